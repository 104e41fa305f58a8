// The marks of a class for one assignment.

import { h } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { FULL_MARK, totalOf } from '../assignment/score.js';
import { GOAL_TITLES } from '../assignment/wording.js';
import { pageUrl } from '../page-url.js';
import { csvButton, table } from './table.js';

/** @import { classResults, Entry } from './class-results.js' */
/** @import { Row } from './marking.js' */
/**
 * @typedef {object} Actions
 * @property {(entry: Entry, task: number) => void} review
 * @property {(entry: Entry) => void} choose Makes it the one of its student's that counts.
 */

/** @param {...(string | number | Node)} values */
function cells(...values) {
  return values.map((value) => h('td', {}, typeof value === 'number' ? String(value) : value));
}

/**
 * @param {Entry} entry
 * @param {Actions['choose']} choose
 */
function notesCell(entry, choose) {
  const { line, student, notes, counts, canBeChosen } = entry;
  const cell = h('td', { class: notes.length ? 'notes' : undefined }, notes.join(' '));
  const text = counts ? 'This link counts' : 'Count this link';
  const attributes = {
    type: 'button',
    'data-line': line,
    'aria-pressed': String(counts),
    'aria-label': `${text}: line ${line}, of ${student}`,
    onclick: () => choose(entry),
  };
  if (canBeChosen) cell.append(h('button', attributes, text));
  return cell;
}

/** @param {Entry} entry @param {Actions} actions */
function studentRow(entry, { review, choose }) {
  const { line, student, total, marks, counts } = entry;
  const tasks = marks.map(({ points, verdict, hints }, i) => {
    const words = verdict + (hints ? `, ${counted(hints, 'hint')}` : '');
    return h(
      'button',
      {
        type: 'button',
        'data-verdict': verdict,
        'aria-label': `${points} ${words}: task ${i + 1} of ${student}`,
        onclick: () => review(entry, i),
      },
      h('b', {}, String(points)),
      ' ',
      h('small', {}, words),
    );
  });
  return h(
    'tr',
    { class: counts ? undefined : 'muted' },
    ...cells(line),
    h('th', { scope: 'row' }, student),
    ...cells(counts ? total : `(${total})`),
    // Before the tasks, which may not all fit on the screen.
    notesCell(entry, choose),
    ...cells(...tasks, totalOf(marks, 'hints')),
  );
}

/** @param {Entry} entry @param {number} outOf */
function record({ line, student, total, marks, notes, counts, fragment }, outOf) {
  const tasks = marks.flatMap(({ points, verdict, hints }, i) => [
    [`task${i + 1}`, points],
    [`task${i + 1}Result`, verdict],
    [`task${i + 1}Hints`, hints],
  ]);
  return {
    line,
    student,
    counts,
    mark: total,
    outOf,
    hints: totalOf(marks, 'hints'),
    ...Object.fromEntries(tasks),
    notes: notes.join(' '),
    link: pageUrl('assignment') + fragment,
  };
}

/**
 * A record for each link, in the order of the text. One that could not be marked has no marks.
 * @param {Entry[]} entries At least one.
 * @param {Row[]} unmarked
 * @param {number} outOf
 */
function records(entries, unmarked, outOf) {
  const marked = entries.map((entry) => record(entry, outOf));
  const empty = Object.fromEntries(Object.keys(marked[0]).map((column) => [column, undefined]));
  const rest = unmarked.map(({ line, student, problem }) => ({
    ...empty,
    line,
    student,
    counts: false,
    outOf,
    notes: problem,
  }));
  return [...marked, ...rest].sort((a, b) => a.line - b.line);
}

/**
 * @param {ReturnType<typeof classResults>[number]} results
 * @param {Row[]} unmarked The links that could not be marked.
 * @param {Actions} actions
 */
export function classTable(
  { assignment, entries, students, hardestFirst, most },
  unmarked,
  actions,
) {
  const title = assignment.title || 'An assignment';
  const average = hardestFirst.reduce((sum, task) => sum + task.average, 0);
  const repeats = entries.length - students;
  const invalid = entries
    .flatMap(({ counts, marks }) => (counts ? marks : []))
    .filter(({ verdict }) => verdict === 'not valid').length;
  const summary = [
    `${counted(students, 'student')}, with an average of ${average.toFixed(1)} out of ${most}.`,
    `The table has ${counted(invalid, 'invalid graph')} and ${counted(repeats, 'other link')} from the same students.`,
    `Hints were ${assignment.hints}. Press a mark to see the answer beside a best one.`,
  ];
  const taskRows = hardestFirst.map((task) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, `${task.index + 1}. ${GOAL_TITLES[task.goal]}`),
      ...cells(task.average.toFixed(1), task.solved, task.invalid, task.missing, task.hints),
    ),
  );
  const numbers = assignment.tasks.map((_, i) => `Task ${i + 1}`);
  return h(
    'section',
    {},
    h('h3', {}, title),
    h('p', {}, summary.join(' ')),
    table(
      `Marks for ${title}`,
      ['Line', 'Student', `Total of ${most}`, 'Notes', ...numbers, 'Hints'],
      entries.map((entry) => studentRow(entry, actions)),
    ),
    csvButton('Download the marks as CSV', 'marks.csv', records(entries, unmarked, most)),
    table(
      `Tasks of ${title}`,
      [
        'Task, hardest first',
        `Average of ${FULL_MARK}`,
        'Best or right',
        'Not valid or wrong',
        'No answer',
        'Hints',
      ],
      taskRows,
    ),
  );
}
