// What a puzzle asks for, and how a graph is judged against it.

import { formatCount, formatStretch, formatWanted } from '../common/format.js';
import { build } from '../engine/index.js';
import { exceedsStretch } from '../state/statistics.js';

/** @import { Objective } from '../engine/catalogue.js' */
/** @import { Optimum, Spanner, Stats } from '../engine/index.js' */
/**
 * @typedef {object} Puzzle
 * @property {Float64Array} points
 * @property {number} eps Of no account for the objective `plane`.
 * @property {Objective} objective
 */
/** @typedef {Spanner & { optimum: Optimum }} Best */

/** More points than this cannot be joined by hand. */
export const MOST_POINTS = 500;
/** A few seconds for a set that the solver cannot finish. */
const EFFORT = 0.1;

/** @type {Record<Objective, { task: string, value: (stats: Stats) => number }>} */
export const OBJECTIVE_RULES = {
  total: { task: 'Fewest crossings', value: (stats) => stats.crossings },
  'per-edge': {
    task: 'Fewest crossings on any one edge',
    value: (stats) => stats.maxCrossingsPerEdge,
  },
  plane: { task: 'Least stretch', value: (stats) => stats.stretch ?? Infinity },
};

/** @param {Float64Array} points */
export function checkSize(points) {
  const count = points.length / 2;
  if (count < 2 || count > MOST_POINTS)
    throw new Error(`a puzzle takes 2 to ${MOST_POINTS} points, not ${formatCount(count)}`);
}

/** The same text for the same task, whatever its title. @param {Puzzle} puzzle */
export function puzzleKey({ points, eps, objective }) {
  return `${objective} ${objective === 'plane' ? '' : eps} ${points}`;
}

/** What a graph must do before its figure counts. @param {Puzzle} puzzle */
export function conditionOf({ objective, eps }) {
  return objective === 'plane'
    ? 'Connect all points with no crossing'
    : `Stretch at most ${formatWanted(eps)}`;
}

/** @param {Puzzle} puzzle @param {AbortSignal} signal */
export async function findBest({ points, eps, objective }, signal) {
  const options = { objective, eps, effort: EFFORT, signal };
  return /** @type {Best} */ (await build(points, { algorithm: 'optimal', ...options }));
}

/**
 * Whether a graph meets the condition, and whether it also matches the best that is known.
 * With `tooCrossed`, crossings are the next thing to mend, and not a route.
 * @param {Puzzle} puzzle @param {Stats} stats @param {Optimum} [optimum]
 */
export function judge({ objective, eps }, stats, optimum) {
  const value = OBJECTIVE_RULES[objective].value(stats);
  const valid =
    objective === 'plane'
      ? stats.stretch !== null && stats.crossings === 0
      : !exceedsStretch(stats, eps);
  // The margin is for the rounding of two stretches.
  const solved = valid && optimum !== undefined && value <= optimum.upper * (1 + 1e-11);
  const tooCrossed = objective === 'plane' ? stats.crossings > 0 : valid && !solved;
  return { value, valid, solved, tooCrossed };
}

/** A stretch with enough digits to tell it from one that it exceeds. @param {number | null} stretch @param {number} target */
export function formatBeside(stretch, target) {
  if (stretch === null || stretch === Infinity) return '∞';
  const excess = stretch - target;
  if (excess >= 1e-3 || excess <= 1e-12 * target) return formatStretch(stretch);
  return stretch.toFixed(Math.ceil(-Math.log10(excess)) + 1);
}

/** The bounds in words, which keep a proof apart from the best that was found. @param {Optimum} optimum */
export function describeBest({ objective, lower, upper, proved }) {
  const format = objective === 'plane' ? formatStretch : formatCount;
  return proved
    ? `best possible ${format(upper)}, proved`
    : `best found ${format(upper)}, and none is below ${format(lower)}`;
}
