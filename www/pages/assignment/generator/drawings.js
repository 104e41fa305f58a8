// Tasks in which the student draws a graph, and what makes one fair.

import { build, forcedEdges, measure } from '../../../engine/index.js';
import { judge, OBJECTIVE_RULES } from '../../../puzzle/rules.js';
import { isWithin } from './range.js';

/** @import { Objective, Optimum, Spanner, Stats } from '../../../engine/index.js' */
/** @import { Range } from './range.js' */
/**
 * @typedef {object} Drawing
 * @property {Objective} goal
 * @property {Float64Array} points
 * @property {number} eps
 * @property {Uint32Array} start The forced edges, which are drawn already.
 * @property {number} baseline The figure of greedy's graph, or of Delaunay's for `plane`.
 * @property {Optimum} optimum Proved.
 */
/**
 * What all students' tasks of one goal and size have in common.
 * @typedef {object} Profile
 * @property {Range} best The optimum. For `total`, this and the next count only crossings beyond those of the forced edges.
 * @property {Range} baseline
 * @property {Range} [open] How many of greedy's edges are not forced: about the number of choices to make.
 */

export const DRAWING_GOALS = /** @type {const} */ (['total', 'per-edge', 'plane']);

/** For `plane` it is above every optimum, so that the edges that it forces are in each best graph. */
const EPS = { total: 0.25, 'per-edge': 0.2, plane: 0.5 };

/** @type {Profile} */
const PLANE = { best: [1.17, 1.24], baseline: [1.28, 1.36] };

/** About one candidate in thirty fits. A narrower profile would be fairer, and slower. @type {Record<Objective, Record<number, Profile>>} */
const PROFILES = {
  total: {
    9: { best: [0, 0], baseline: [2, 3], open: [2, 3] },
    12: { best: [1, 1], baseline: [3, 4], open: [2, 3] },
    15: { best: [1, 1], baseline: [3, 4], open: [3, 4] },
  },
  'per-edge': {
    9: { best: [1, 1], baseline: [2, 3], open: [2, 3] },
    12: { best: [1, 1], baseline: [3, 4], open: [2, 3] },
    15: { best: [1, 1], baseline: [3, 4], open: [3, 4] },
  },
  plane: { 9: PLANE, 12: PLANE, 15: PLANE },
};

/** @param {Spanner} graph */
function statsOf({ stats }) {
  return /** @type {Stats} */ (stats);
}

/**
 * The task on these points, if it is a fair one. The quick tests come first.
 * @param {Objective} goal @param {Float64Array} points @param {AbortSignal} [signal]
 * @returns {Promise<Drawing | undefined>}
 */
export async function tryDrawing(goal, points, signal) {
  const profile = PROFILES[goal][points.length / 2];
  const eps = EPS[goal];
  const algorithm = goal === 'plane' ? 'delaunay' : 'greedy';
  const stats = statsOf(await build(points, { algorithm, eps, signal }));
  const baseline = OBJECTIVE_RULES[goal].value(stats);
  const floor = goal === 'total' ? Number(stats.forcedCrossings) : 0;
  if (!isWithin(baseline - floor, profile.baseline)) return undefined;
  const start = await forcedEdges(points, { eps, signal });
  if (profile.open && !isWithin(stats.edges - start.length / 2, profile.open)) return undefined;

  const options = { objective: goal, eps, signal };
  const { optimum } = await build(points, { algorithm: 'optimal', stats: 'none', ...options });
  // Passing over these points would let the solver's budget choose the task.
  if (!optimum?.proved) throw new Error('The solver could not prove the best graph of a task.');
  if (!isWithin(optimum.upper - floor, profile.best)) return undefined;

  const giveaways = await Promise.all([
    measure(points, start, { signal }),
    build(points, { algorithm: 'greedy', eps: EPS.total, signal }),
  ]);
  const puzzle = { points, eps, objective: goal };
  if (giveaways.some((graph) => judge(puzzle, statsOf(graph), optimum).solved)) return undefined;
  return { goal, points, eps, start, baseline, optimum };
}
