// Why a graph has an edge.

import { infoOf, isDefined } from './algorithm.js';
import { INDEX_PAIR, checkOptions, checkPoints } from './arguments.js';
import { GRAPH_RULES } from './graphs.js';
import { submit } from './pool.js';

/** @import { Control, GraphOptions, Pair, Points, Region } from './types.js' */

/**
 * The region that certifies an edge of the graph which these options give. It is null if the graph
 * lacks the edge, or has no such regions. `lean` needs the `cones` of its result, and gives a
 * region for every edge of the H2 that it chose from.
 * @param {Points} points
 * @param {GraphOptions & { edge: Pair } & Control} options
 * @returns {Promise<Region | null>}
 */
export async function emptyRegion(points, options) {
  const checked = checkOptions(options, { edge: INDEX_PAIR }, GRAPH_RULES);
  const request = { points: checkPoints(points), ...checked };
  if (isDefined(checked.algorithm)) return null;
  const { module } = infoOf(checked.algorithm);
  // The regions of the core's graphs are with the traces, in a module that builds no graph.
  if (checked.fit) {
    const { cones } = await submit('build', { ...request, stats: 'none' }, { module });
    Object.assign(request, { cones, fit: false });
  }
  return submit('emptyRegion', request, { module: module === 'core' ? 'traces' : module });
}
