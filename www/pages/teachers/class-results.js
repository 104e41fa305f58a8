// What a class's papers say together: which ones count, what needs a look, and which tasks were hard.

import { listed } from '../../puzzle/graph-text.js';
import { writeAnswers } from '../assignment/formats.js';
import { isQuestion } from '../assignment/generator/index.js';
import { studentKey } from '../assignment/generator/student.js';
import { FULL_MARK, totalOf } from '../assignment/score.js';
import { fullKey } from './assignments.js';
import { isSamePerson } from './mail/names.js';

/** @import { Submission } from './mail/submissions.js' */
/** @import { Paper } from './marking.js' */
/**
 * @typedef {object} Standing
 * @property {number} total
 * @property {boolean} counts
 * @property {boolean} isFromOther Whether the text names a sender who is not the link's student.
 * @property {boolean} canBeChosen Whether it is one of a student's different answers.
 * @property {string[]} notes
 */
/** @typedef {Paper & Standing} Entry */
/**
 * What bears on the papers, besides themselves.
 * @typedef {object} Context
 * @property {string[]} [chosen] The fragments of the links that the teacher made count, the latest last.
 * @property {Submission[]} [unmarked] The links that could not be marked.
 */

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

/** @param {{ line: number }[]} entries */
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

/**
 * The last link that a student sent themselves. Links hold no time, so unless every message has a
 * date, that is the last in the text.
 * @param {Entry[]} entries Those of one student.
 */
function latestOf(entries) {
  const own = entries.filter(({ isFromOther }) => !isFromOther);
  // Where links hold ids and the mail holds names, the first sender is taken for the student.
  const first = entries[0].sender;
  const trusted = own.length
    ? own
    : entries.filter(({ sender }) => isSamePerson(sender, first) || isSamePerson(first, sender));
  if (trusted.every(({ time }) => time)) trusted.sort((a, b) => Number(a.time) - Number(b.time));
  return trusted.findLast(({ isQuoted }) => !isQuoted) ?? trusted[0];
}

/**
 * Makes one of a student's entries count, and notes why.
 * @param {Entry[]} entries
 * @param {Context} context
 */
function settle(entries, { chosen = [], unmarked = [] }) {
  const choice = chosen.findLast((one) => entries.some(({ fragment }) => fragment === one));
  const counting = latestOf(entries.filter(({ fragment }) => !choice || fragment === choice));
  const others = entries.filter((entry) => entry !== counting);
  const different = others.filter(
    ({ answers }) => writeAnswers(answers) !== writeAnswers(counting.answers),
  );
  counting.counts = true;
  if (different.length) for (const entry of [counting, ...different]) entry.canBeChosen = true;
  for (const { notes, isQuoted } of others) {
    if (isQuoted) notes.push('It is quoted in a reply.');
    notes.push(`Line ${counting.line} counts instead.`);
  }
  const { notes, student, total } = counting;
  if (choice) notes.push('You chose this link.');
  if (others.length) notes.push(`Also on ${lines(others)}.`);
  const better = others.filter((other) => other.total > total);
  if (better.length) notes.push(`There are more marks on ${lines(better)}.`);
  const lost = unmarked.filter((link) => isSamePerson(link.student || link.sender, student));
  if (lost.length)
    notes.push(`This student may also have sent ${lines(lost)}, which is not marked.`);
}

/**
 * @param {Paper[]} papers To one assignment.
 * @param {Context} context
 */
function annotate(papers, context) {
  /** @type {Entry[]} */
  const entries = papers.map((paper) => {
    const isFromOther = paper.sender !== '' && !isSamePerson(paper.sender, paper.student);
    return {
      ...paper,
      total: totalOf(paper.marks, 'points'),
      counts: false,
      isFromOther,
      canBeChosen: false,
      notes: isFromOther ? [`The sender seems to be ${paper.sender}.`] : [],
    };
  });
  for (const same of groups(entries, ({ student }) => studentKey(student))) settle(same, context);
  for (const same of groups(entries.filter(drawings), drawings))
    for (const entry of same) {
      const others = same.filter(
        ({ student }) => studentKey(student) !== studentKey(entry.student),
      );
      if (others.length) entry.notes.push(`The same edges as on ${lines(others)}.`);
    }
  return entries;
}

/**
 * For each assignment, its entries, and figures for each task over the entries that count.
 * @param {Paper[]} papers
 * @param {Context} [context]
 */
export function classResults(papers, context = {}) {
  return groups(papers, ({ assignment }) => fullKey(assignment)).map((group) => {
    const entries = annotate(group, context);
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
