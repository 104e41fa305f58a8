// Questions about a graph or its points.

import { INDEX, NUMBER, checkEdges, checkOptions, checkPoints } from './arguments.js';
import { submit } from './pool.js';

/** @import { Control, Edges, Points, Route, Separator } from './types.js' */

/**
 * @param {string} call
 * @param {Points} points
 * @param {Edges} edges
 * @param {Record<string, unknown>} options
 * @returns {Promise<any>}
 */
function askGraph(call, points, edges, options) {
  return submit(call, { points: checkPoints(points), edges: checkEdges(edges), ...options });
}

/**
 * The shortest path between two points, with the ellipse for 1 + eps (default 0.25).
 * @param {Points} points
 * @param {Edges} edges
 * @param {{ from: number, to: number, eps?: number | null } & Control} options
 * @returns {Promise<Route>}
 */
export async function route(points, edges, options) {
  const checked = checkOptions(options, { from: INDEX, to: INDEX }, { eps: NUMBER });
  return askGraph('route', points, edges, checked);
}

/**
 * The positions in `edges` of the edges that cross the one at position `edge`.
 * @param {Points} points
 * @param {Edges} edges
 * @param {{ edge: number } & Control} options
 * @returns {Promise<Uint32Array>}
 */
export async function crossers(points, edges, options) {
  return askGraph('crossers', points, edges, checkOptions(options, { edge: INDEX }));
}

/**
 * The flat coordinates of at most `limit` crossings.
 * @param {Points} points
 * @param {Edges} edges
 * @param {{ limit: number } & Control} options
 * @returns {Promise<Float64Array>}
 */
export async function crossingPoints(points, edges, options) {
  return askGraph('crossingPoints', points, edges, checkOptions(options, { limit: INDEX }));
}

/**
 * A set of points whose removal leaves no part with more than two thirds of the points.
 * @param {Points} points
 * @param {Edges} edges
 * @param {Control} [options]
 * @returns {Promise<Separator>}
 */
export async function separator(points, edges, options) {
  return askGraph('separator', points, edges, checkOptions(options, {}));
}

/**
 * The flat edges that every (1+eps)-spanner of the points has. The default eps is 0.25.
 * @param {Points} points
 * @param {{ eps?: number | null } & Control} [options]
 * @returns {Promise<Uint32Array>}
 */
export async function forcedEdges(points, options) {
  const checked = checkOptions(options, {}, { eps: NUMBER });
  return submit('forcedEdges', { points: checkPoints(points), ...checked });
}

/**
 * The flat edges of a Euclidean minimum spanning tree.
 * @param {Points} points
 * @param {Control} [options]
 * @returns {Promise<Uint32Array>}
 */
export async function spanningTree(points, options) {
  return submit('spanningTree', { points: checkPoints(points), ...checkOptions(options, {}) });
}
