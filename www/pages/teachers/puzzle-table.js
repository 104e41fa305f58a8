// The table of answers to single puzzles, and of lines that cannot be marked.

import { h } from '../../common/dom.js';
import { counted, formatStretch } from '../../common/format.js';
import { pageUrl } from '../page-url.js';
import { csvButton, table } from './table.js';

/** @import { Row } from './marking.js' */

const HEAD = [
  'Line',
  'Student',
  'Result',
  'Puzzle',
  'Stretch',
  'Crossings',
  'Most on one edge',
  'Best',
];

/** @type {Record<Row['result'], string>} */
const RESULTS = {
  solved: 'solved',
  valid: 'valid but not the best',
  'not valid': 'not valid',
  'another puzzle': 'for another puzzle',
  'another assignment': 'for another assignment',
  'broken link': 'broken',
};

/** @param {Row} row */
function linkOf({ fragment }) {
  return fragment && pageUrl('puzzles') + fragment;
}

/** @param {Row} row */
function tableRow(row) {
  const { line, student, result, problem = '', puzzle = '', stats, optimum } = row;
  const name = student || 'No name';
  const best = optimum?.objective === 'plane' ? formatStretch(optimum.upper) : optimum?.upper;
  const figures = stats && [
    puzzle,
    stats.stretch === null ? 'not connected' : formatStretch(stats.stretch),
    stats.crossings,
    stats.maxCrossingsPerEdge,
    optimum ? `${best}${optimum.proved ? '' : ', not proved'}` : '',
  ];
  return h(
    'tr',
    { 'data-result': result },
    h('td', {}, String(line)),
    h('th', { scope: 'row' }, stats ? h('a', { href: linkOf(row), target: '_blank' }, name) : name),
    h('td', { class: 'result' }, result),
    ...(figures?.map((value) => h('td', {}, String(value))) ?? [h('td', { colspan: 5 }, problem)]),
  );
}

/** How many rows have each result. @param {Row[]} rows */
export function countResults(rows) {
  return Object.entries(RESULTS).flatMap(([result, words]) => {
    const count = rows.filter((row) => row.result === result).length;
    return count ? [`${count} ${words}`] : [];
  });
}

/** @param {Row[]} rows At least one. */
export function puzzleTable(rows) {
  const records = rows.map((row) => ({
    line: row.line,
    student: row.student,
    result: row.result,
    puzzle: row.puzzle,
    stretch: row.stats?.stretch,
    crossings: row.stats?.crossings,
    maxCrossingsPerEdge: row.stats?.maxCrossingsPerEdge,
    edges: row.stats?.edges,
    objective: row.optimum?.objective,
    best: row.optimum?.upper,
    proved: row.optimum?.proved,
    problem: row.problem,
    link: linkOf(row),
  }));
  const puzzles = new Set(rows.flatMap((row) => row.puzzle?.split('.')[0] ?? [])).size;
  const title = puzzles ? `Answers to ${counted(puzzles, 'puzzle')}` : 'Lines that were not marked';
  return h(
    'section',
    {},
    h('h3', {}, title),
    table(title, puzzles ? HEAD : [...HEAD.slice(0, 3), 'Why'], rows.map(tableRow)),
    csvButton('Download CSV', 'class.csv', records),
  );
}
