// Tasks in words. Unlike the generator's choices, these may change from one release to the next.

import { formatWanted } from '../../common/format.js';
import { describePoints, listed } from '../../puzzle/graph-text.js';
import { OBJECTIVE_RULES } from '../../puzzle/rules.js';
import { letterOf } from './formats.js';
import { CONES } from './generator/questions.js';
import { totalOf } from './score.js';

/** @import { Drawing } from './generator/drawings.js' */
/** @import { Goal, Task } from './generator/index.js' */
/** @import { Question } from './generator/questions.js' */
/** @import { Mark, Verdict } from './score.js' */
/**
 * @typedef {object} Wording
 * @property {string} prompt
 * @property {{ picks: number[], label: string }[]} choices
 * @property {string[]} facts All that the picture shows.
 */

/** @type {Record<Goal, string>} */
export const GOAL_TITLES = {
  total: OBJECTIVE_RULES.total.task,
  'per-edge': OBJECTIVE_RULES['per-edge'].task,
  plane: 'Least stretch with no crossing',
  worst: 'Find the worst pair',
  forced: 'Is the edge forced?',
  cone: 'Which point does the cone pick?',
  prune: 'Which arc does pruning remove?',
};

/** @param {Task} task */
export function namesOf({ points }) {
  return Array.from({ length: points.length / 2 }, (_, i) => letterOf(i));
}

/** @param {Drawing} task */
export function drawingPrompt({ goal, eps }) {
  const limit = `Make every route at most ${formatWanted(eps)} times the straight line`;
  const task = {
    total: `${limit}, with as few crossings as possible.`,
    'per-edge': `${limit}, with as few crossings as possible on the most-crossed edge.`,
    plane: 'Join the points with no crossing, so that the worst detour is as small as possible.',
  }[goal];
  return `${task} Some edges that every best graph needs are drawn already.`;
}

/**
 * The numbers of the tasks that pass a test, as the student sees them.
 * @template T
 * @param {T[]} items One for each task.
 * @param {(item: T, index: number) => boolean} test
 */
export function taskNumbers(items, test) {
  return items.flatMap((item, i) => (test(item, i) ? [String(i + 1)] : []));
}

/**
 * What would get no marks, as far as a student may know: it does not tell whether a question's answer is right.
 * @param {Mark[]} marks
 */
export function describeProgress(marks) {
  /** @param {Verdict} wanted */
  const having = (wanted) => taskNumbers(marks, ({ verdict }) => verdict === wanted);
  const [open, invalid] = [having('no answer'), having('not valid')];
  const sentences = [];
  if (open.length === 1) sentences.push(`You have not yet answered task ${open[0]}.`);
  if (open.length > 1) sentences.push(`You have not yet answered tasks ${listed(open)}.`);
  if (invalid.length === 1)
    sentences.push(`Your graph in task ${invalid[0]} is not valid yet, and would get no marks.`);
  if (invalid.length > 1)
    sentences.push(
      `Your graphs in tasks ${listed(invalid)} are not valid yet, and would get no marks.`,
    );
  if (sentences.length === 0) sentences.push('You have an answer to every task.');
  const hints = totalOf(marks, 'hints');
  if (hints) sentences.push(`Hints used: ${hints}.`);
  return sentences.join(' ');
}

/** The directions that a cone holds. @param {number} cone */
function directions(cone) {
  const first = (cone * 120) / CONES;
  return `from ${first}° to ${first + 360 / CONES}°, counterclockwise from the x axis`;
}

/** @param {Question} question @returns {Wording} */
export function wordQuestion(question) {
  const names = namesOf(question);
  const set = { points: question.points, names };
  const all = [...names.keys()];
  /** @param {number[]} points @param {string} lead */
  const each = (points, lead) => points.map((i) => ({ picks: [i], label: lead + names[i] }));
  /** @param {number[]} points */
  const inOrder = (points) => [...points].sort((a, b) => a - b);
  switch (question.goal) {
    case 'worst':
      return {
        prompt:
          'Which two points have the greatest stretch in this graph? That is the length of their shortest route, divided by the straight line between them.',
        choices: all.flatMap((a) =>
          all.slice(a + 1).map((b) => ({ picks: [a, b], label: `${names[a]} and ${names[b]}` })),
        ),
        facts: describePoints(set, question.edges),
      };
    case 'forced': {
      const { pair, eps } = question;
      const others = all.filter((i) => !pair.includes(i));
      return {
        prompt: `Must every graph with stretch at most ${formatWanted(eps)} on these points have the edge from ${names[pair[0]]} to ${names[pair[1]]}? If not, pick the point by way of which the route is short enough.`,
        choices: [
          { picks: pair, label: 'Yes, it is forced' },
          ...each(others, 'No, go by way of '),
        ],
        facts: describePoints(set),
      };
    }
    case 'cone': {
      const { source, trace } = question;
      const held = listed(inOrder(trace.members).map(letterOf));
      const others = all.filter((i) => i !== source);
      return {
        prompt: `The construction starts, as the Θ-graph does, with one arc in each cone. To which point does the arc of this cone of ${names[source]} go?`,
        choices: each(others, ''),
        facts: [
          `The cone holds the directions ${directions(trace.cone)}. In it are ${held}.`,
          ...describePoints(set),
        ],
      };
    }
    case 'prune': {
      const { group, remover, spared, answer } = question;
      const sources = group.arcs.map(({ source }) => source);
      const inside = [
        [answer[0], remover],
        [spared, answer[0]],
      ].sort((a, b) => a[0] - b[0]);
      return {
        prompt:
          'These four arcs have the same cone and the same class of length. The picture magnifies their starts, each with the rectangle behind it. Which arc does pruning remove?',
        choices: each(inOrder(sources), 'The arc from '),
        facts: [
          `From front to back, in the cone’s direction, the arcs start at ${listed(sources.map(letterOf))}.`,
          ...inside.map(([a, b]) => `${names[a]} lies in the rectangle of ${names[b]}.`),
          'No other start lies in a rectangle.',
        ],
      };
    }
  }
}
