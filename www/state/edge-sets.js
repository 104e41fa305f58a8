// Compares two graphs on the same points.

import { filterEdges } from './own-graph.js';

/**
 * The edges of one graph that another lacks. Both are flat, with each edge's lower end first.
 * @param {Uint32Array} edges
 * @param {Uint32Array} other
 */
export function edgesNotIn(edges, other) {
  const known = new Set();
  for (let i = 0; i < other.length; i += 2) known.add(`${other[i]} ${other[i + 1]}`);
  return filterEdges(edges, (a, b) => !known.has(`${a} ${b}`));
}
