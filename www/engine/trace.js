// The steps of a construction, from the same code that builds the graph.

import { isDefined } from './algorithm.js';
import { INDEX, INDEX_PAIR, TEXT, checkOptions, checkPoints } from './arguments.js';
import { GRAPH_RULES } from './graphs.js';
import { submit } from './pool.js';

/** @import { Rule } from './arguments.js' */
/** @import { Control, GraphOptions, Pair, Points } from './types.js' */
/** @import { ArcSummary, ArcTrace, ConeTrace, GroupTrace, ProofRoute, RunTrace } from './trace-types.js' */
/** @typedef {{ cones: number } & Control} TraceOptions */

/**
 * @param {string} call
 * @param {Points} points
 * @param {unknown} options
 * @param {Record<string, Rule>} required
 * @param {Record<string, Rule>} [optional]
 * @returns {Promise<any>}
 */
function trace(call, points, options, required, optional) {
  const checked = checkOptions(options, { cones: INDEX, ...required }, optional);
  return submit(call, { points: checkPoints(points), ...checked }, { module: 'traces' });
}

/**
 * One arc from its cone to its edge, or null if the cone holds no point.
 * @param {Points} points
 * @param {{ source: number, cone: number } & TraceOptions} options
 * @returns {Promise<ArcTrace | null>}
 */
export async function traceArc(points, options) {
  return trace('traceArc', points, options, { source: INDEX, cone: INDEX });
}

/**
 * All 3k cones around one point.
 * @param {Points} points
 * @param {{ source: number } & TraceOptions} options
 * @returns {Promise<ConeTrace[]>}
 */
export async function traceFan(points, options) {
  return trace('traceFan', points, options, { source: INDEX });
}

/**
 * The pruning group of one arc, or null if the cone holds no point.
 * @param {Points} points
 * @param {{ source: number, cone: number } & TraceOptions} options
 * @returns {Promise<GroupTrace | null>}
 */
export async function traceGroup(points, options) {
  return trace('traceGroup', points, options, { source: INDEX, cone: INDEX });
}

/**
 * At most `limit` arcs in the order of `[source, cone]`, starting past `after`.
 * @param {Points} points
 * @param {{ limit: number, filter?: 'all' | 'moved' | 'pruned', after?: Pair | null } & TraceOptions} options
 * @returns {Promise<ArcSummary[]>}
 */
export async function traceArcs(points, options) {
  return trace('traceArcs', points, options, { limit: INDEX }, { filter: TEXT, after: INDEX_PAIR });
}

/**
 * The arcs that slid onto the edge between two points.
 * @param {Points} points
 * @param {{ edge: Pair } & TraceOptions} options
 * @returns {Promise<ArcSummary[]>}
 */
export async function arcsOfEdge(points, options) {
  return trace('arcsOfEdge', points, options, { edge: INDEX_PAIR });
}

/**
 * The edges of H2 that cross the segment between two points, by cone and length class. Each is
 * listed once, as a surviving arc.
 * @param {Points} points
 * @param {{ edge: Pair } & TraceOptions} options
 * @returns {Promise<GroupTrace[]>}
 */
export async function traceCrossers(points, options) {
  return trace('traceCrossers', points, options, { edge: INDEX_PAIR });
}

/**
 * The recursive route s → s′ → p′ → t of the stretch proof.
 * @param {Points} points
 * @param {{ from: number, to: number } & TraceOptions} options
 * @returns {Promise<ProofRoute>}
 */
export async function proofRoute(points, options) {
  return trace('proofRoute', points, options, { from: INDEX, to: INDEX });
}

/**
 * Every step of `greedy`, `lean` or a defined algorithm.
 * @param {Points} points
 * @param {GraphOptions & Control} [options]
 * @returns {Promise<RunTrace>}
 */
export async function traceRun(points, options) {
  const checked = checkOptions(options, {}, GRAPH_RULES);
  const request = { points: checkPoints(points), ...checked };
  if (isDefined(checked.algorithm)) return (await import('./defined/run.js')).traceRun(request);
  return submit('traceRun', request);
}
