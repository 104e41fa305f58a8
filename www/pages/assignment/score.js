// What an answer is worth. The class table and a SCORM package both mark by this.

import { measure } from '../../engine/index.js';
import { pairsOf } from '../../puzzle/graph-text.js';
import { judge } from '../../puzzle/rules.js';
import { isQuestion } from './generator/index.js';

/** @import { Stats } from '../../engine/index.js' */
/** @import { Answer } from './formats.js' */
/** @import { Drawing } from './generator/drawings.js' */
/** @import { Task } from './generator/index.js' */
/** @typedef {keyof typeof POINTS} Verdict */
/** @typedef {{ verdict: Verdict, hints: number, points: number }} Mark */

export const FULL_MARK = 10;

const POINTS = {
  best: FULL_MARK,
  'beats the baseline': 7,
  'equals the baseline': 5,
  valid: 2,
  'not valid': 0,
  right: FULL_MARK,
  wrong: 0,
  'no answer': 0,
};

/** The rule in words, for students and teachers alike. */
export const RULE = [
  `Each task is worth ${FULL_MARK} marks. A question is right or wrong.`,
  `A graph gets ${POINTS.best} if it is a best one, ${POINTS['beats the baseline']} if it beats the baseline,`,
  `${POINTS['equals the baseline']} if it equals it, and ${POINTS.valid} if it is valid but worse.`,
  'The baseline is the greedy spanner, or the Delaunay triangulation where no crossing is allowed.',
].join(' ');
export const HINT_COST = '1 mark';
export const HINT_RULE = `Each hint takes ${HINT_COST} off its task.`;

/** Whether some picks are edges among the task's points. @param {Task} task @param {number[]} picks */
export function areEdges({ points }, picks) {
  return (
    picks.length % 2 === 0 &&
    pairsOf(picks).every(([a, b]) => a !== b && Math.max(a, b) < points.length / 2)
  );
}

/** @param {Drawing} task @param {number[]} picks @param {AbortSignal} [signal] @returns {Promise<Verdict>} */
async function judgeDrawing(task, picks, signal) {
  if (!areEdges(task, picks)) return 'not valid';
  const { edges, stats } = await measure(task.points, picks, { signal });
  if (String(edges) === String(task.start)) return 'no answer';
  const puzzle = { ...task, objective: task.goal };
  const { valid, solved, value } = judge(puzzle, /** @type {Stats} */ (stats), task.optimum);
  if (!valid) return 'not valid';
  if (solved) return 'best';
  // The margin is for the rounding of two stretches.
  if (Math.abs(value - task.baseline) < 1e-9) return 'equals the baseline';
  return value < task.baseline ? 'beats the baseline' : 'valid';
}

/** @param {number[]} picks */
function inOrder(picks) {
  return String([...picks].sort((a, b) => a - b));
}

/** @param {Task[]} tasks @param {Answer[]} answers @param {AbortSignal} [signal] @returns {Promise<Mark[]>} */
export function markAnswers(tasks, answers, signal) {
  return Promise.all(
    tasks.map(async (task, i) => {
      const { picks, hints } = answers[i];
      /** @type {Verdict} */
      let verdict;
      if (picks.length === 0) verdict = 'no answer';
      else if (isQuestion(task))
        verdict = inOrder(picks) === inOrder(task.answer) ? 'right' : 'wrong';
      else verdict = await judgeDrawing(task, picks, signal);
      return { verdict, hints, points: Math.max(0, POINTS[verdict] - hints) };
    }),
  );
}

/** @param {Mark[]} marks @param {'points' | 'hints'} figure */
export function totalOf(marks, figure) {
  return marks.reduce((sum, mark) => sum + mark[figure], 0);
}
