// The marks of a class for one assignment.

import { h } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { FULL_MARK, totalOf } from '../assignment/score.js';
import { GOAL_TITLES } from '../assignment/wording.js';
import { pageUrl } from '../page-url.js';
import { csvButton, table } from './table.js';

/** @import { classResults, Entry } from './class-results.js' */
/** @typedef {(entry: Entry, task: number) => void} Review */

/** @param {...(string | number | Node)} values */
function cells(...values) {
  return values.map((value) => h('td', {}, typeof value === 'number' ? String(value) : value));
}

/** @param {Entry} entry @param {Review} review */
function studentRow(entry, review) {
  const { line, student, total, marks, notes, counts } = entry;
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
    ...cells(counts ? total : `(${total})`, ...tasks, totalOf(marks, 'hints'), notes.join(' ')),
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

/** @param {ReturnType<typeof classResults>[number]} results @param {Review} review */
export function classTable({ assignment, entries, students, hardestFirst, most }, review) {
  const title = assignment.title || 'An assignment';
  const average = hardestFirst.reduce((sum, task) => sum + task.average, 0);
  const repeats = entries.length - students;
  const invalid = entries
    .flatMap(({ counts, marks }) => (counts ? marks : []))
    .filter(({ verdict }) => verdict === 'not valid').length;
  const summary = [
    `${counted(students, 'student')}, with an average of ${average.toFixed(1)} out of ${most}.`,
    `The table has ${counted(invalid, 'invalid graph')} and ${counted(repeats, 'duplicate')}.`,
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
      ['Line', 'Student', `Total of ${most}`, ...numbers, 'Hints', 'Notes'],
      entries.map((entry) => studentRow(entry, review)),
    ),
    csvButton(
      'Download the marks as CSV',
      'marks.csv',
      entries.map((entry) => record(entry, most)),
    ),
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
