// What a class's papers say together: which ones count, which are duplicates, and which tasks were hard.

import { listed } from '../../puzzle/graph-text.js';
import { writeAnswers } from '../assignment/formats.js';
import { assignmentKey, isQuestion } from '../assignment/generator/index.js';
import { studentKey } from '../assignment/generator/student.js';
import { FULL_MARK, totalOf } from '../assignment/score.js';
import { tidyName } from './submissions.js';

/** @import { Paper } from './marking.js' */
/** @typedef {Paper & { total: number, counts: boolean, notes: string[] }} Entry */

/** @template T @param {T[]} items @param {(item: T) => string} keyOf */
function groups(items, keyOf) {
  /** @type {Map<string, T[]>} */
  const found = new Map();
  for (const item of items) {
    const key = keyOf(item);
    found.set(key, [...(found.get(key) ?? []), item]);
  }
  return [...found.values()];
}

/** @param {Entry[]} entries */
function lines(entries) {
  const numbers = entries.slice(0, 5).map(({ line }) => String(line));
  if (entries.length > 5) numbers.push('others');
  return `${entries.length > 1 ? 'lines' : 'line'} ${listed(numbers)}`;
}

/** The drawn graphs, which two students never have alike by chance. @param {Paper} paper */
function drawings({ answers, tasks }) {
  const drawn = answers.filter(({ picks }, i) => picks.length && !isQuestion(tasks[i]));
  return writeAnswers(drawn.map(({ picks }) => ({ picks, hints: 0 })));
}

/** @param {Paper[]} papers To one assignment. @returns {Entry[]} */
function annotate(papers) {
  /** @type {Entry[]} */
  const entries = papers.map((paper) => {
    const [outside, inside] = [paper.name, paper.student].map((name) => studentKey(tidyName(name)));
    const notes =
      inside.includes(outside) || outside.includes(inside) ? [] : [`The line names ${paper.name}.`];
    return { ...paper, total: totalOf(paper.marks, 'points'), counts: true, notes };
  });
  for (const same of groups(entries, ({ student }) => studentKey(student))) {
    const [first, ...rest] = same;
    if (rest.length) first.notes.push(`Also on ${lines(rest)}.`);
    for (const entry of rest) {
      entry.counts = false;
      entry.notes.push(`Duplicate: ${lines([first])} counts.`);
    }
  }
  for (const same of groups(entries.filter(drawings), drawings))
    for (const entry of same) {
      const others = same.filter(
        ({ student }) => studentKey(student) !== studentKey(entry.student),
      );
      if (others.length) entry.notes.push(`The same edges as on ${lines(others)}.`);
    }
  return entries;
}

/** For each assignment, its entries, and figures for each task over the entries that count. @param {Paper[]} papers */
export function classResults(papers) {
  return groups(papers, ({ assignment }) => assignmentKey(assignment)).map((group) => {
    const entries = annotate(group);
    const counting = entries.filter(({ counts }) => counts);
    const { assignment } = group[0];
    const tasks = assignment.tasks.map(({ goal }, index) => {
      const marks = counting.map((entry) => entry.marks[index]);
      /** @param {string[]} verdicts */
      const count = (...verdicts) => marks.filter((mark) => verdicts.includes(mark.verdict)).length;
      return {
        index,
        goal,
        average: totalOf(marks, 'points') / marks.length,
        solved: count('best', 'right'),
        invalid: count('not valid', 'wrong'),
        missing: count('no answer'),
        hints: totalOf(marks, 'hints'),
      };
    });
    const hardestFirst = tasks.sort((a, b) => a.average - b.average);
    const most = FULL_MARK * tasks.length;
    return { assignment, entries, students: counting.length, hardestFirst, most };
  });
}
