// A snippet, an iframe or a file cannot run a defined algorithm. It holds that algorithm's edges
// as the reader's own graph, as a saved result does.

import { isDefined } from '../state/algorithms.js';
import { NO_ORIGIN, VIEW_ATTRIBUTES } from '../state/attributes.js';
import { withAttributes } from '../state/figure-state.js';
import { edited } from '../state/point-set.js';
import { COMPARE_ATTRIBUTES, withSide } from '../state/sides.js';

/** @import { State } from '../state/figure-state.js' */
/** @import { Graph } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Settings } from '../state/settings.js' */

/** @param {string[]} names */
function removed(names) {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

/**
 * A state that names no defined algorithm. Only the first pane can hold edges, so such a graph
 * moves there from the second pane, or is left out if the first has edges of its own.
 * @param {State} state
 * @param {{ settings: Settings, set: PointSet, eps: number }} shown What a figure has made of it.
 * @param {Graph[]} graphs One for each of its panes.
 * @returns {State}
 */
export function withoutCode(state, { settings: { sides }, set, eps }, graphs) {
  const named = ['algorithm', 'edges-by'].filter((name) => isDefined(state.attributes[name]));
  if (isDefined(state.attributes.compare)) named.push(...COMPARE_ATTRIBUTES);
  const rest = withAttributes(state, removed(named));
  const pane = graphs.findIndex(({ options }) => isDefined(options.algorithm));
  if (pane < 0 || graphs[0].options.algorithm === 'own') return rest;

  const { status, result, options } = graphs[pane];
  if (status !== 'ready' || !result)
    throw new Error(`${options.algorithm} has given no graph on these points yet.`);
  const changes = {
    ...(pane === 1 && withSide(sides, 1, sides[0])),
    ...removed(['view', ...VIEW_ATTRIBUTES]),
    ...NO_ORIGIN,
    eps,
  };
  return withAttributes({ ...rest, own: edited(set, { edges: result.edges }) }, changes);
}
