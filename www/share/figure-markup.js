// A figure's state as the attributes of its tag.

import { pairsText } from '../common/markup.js';
import { SOURCE_ATTRIBUTES } from '../state/attributes.js';

/** @import { Attributes } from '../common/markup.js' */

/**
 * The attributes of a figure that shows these points in place of its own.
 * @param {Attributes} attributes
 * @param {{ points: Float64Array, names?: string[], edges?: Uint32Array }} [own]
 * @returns {Attributes}
 */
export function withPoints(attributes, own) {
  if (!own) return attributes;
  const { points, names, edges } = own;
  const all = { ...attributes };
  for (const name of [...SOURCE_ATTRIBUTES, 'preset-eps', 'preset-cones']) delete all[name];
  all.points = pairsText(points);
  all.edges = edges && pairsText(edges);
  all.names = names && JSON.stringify(names);
  return all;
}

/** @param {Attributes} attributes */
export function titleOf({ label }) {
  return label ? `A spanner of ${label}` : 'A geometric spanner';
}
