// Takes in the edges that a defined algorithm gives. The playground's sandbox uses it too, so that
// a bad edge has the same message there.

import { wrong } from '../arguments.js';
import { SpannerError } from '../errors.js';

/** @import { Pair } from '../types.js' */

/**
 * @param {unknown} edge
 * @param {number} position
 * @param {number} pointCount
 * @returns {Pair}
 */
function checkEdge(edge, position, pointCount) {
  const name = `edge ${position}`;
  if (!Array.isArray(edge) || edge.length !== 2)
    throw wrong(name, edge, 'a pair of point numbers, such as [0, 1]');
  const [from, to] = edge;
  for (const end of [from, to]) {
    if (!Number.isInteger(end) || end < 0 || end >= pointCount)
      throw wrong(`an end of ${name}`, end, `a point number below ${pointCount}`);
  }
  if (from === to) throw new SpannerError('edge', `${name} joins point ${from} to itself`);
  return [from, to];
}

/** @param {Uint32Array} flat */
export function* pairsOf(flat) {
  for (let at = 0; at < flat.length; at += 2) yield [flat[at], flat[at + 1]];
}

/**
 * Checks each edge as it comes, and hands it on before it asks for the next.
 * @param {unknown} given What the algorithm's function returned.
 * @param {{ pointCount: number, most: number }} limits
 * @param {(edge: Pair) => void} take
 */
export async function takeEdges(given, { pointCount, most }, take) {
  const value = await given;
  const edges = Object(value instanceof Uint32Array ? pairsOf(value) : value);
  let count = 0;
  /** @param {unknown} edge */
  const next = (edge) => {
    if (count === most) {
      const limit = most.toLocaleString('en-US');
      throw new SpannerError(
        'too-much-work',
        `it gave more than ${limit} edges, which is the limit`,
      );
    }
    take(checkEdge(edge, count++, pointCount));
  };
  if (Symbol.asyncIterator in edges) for await (const edge of edges) next(edge);
  else if (Symbol.iterator in edges) for (const edge of edges) next(edge);
  else throw wrong('what it returned', value, 'a list of edges, unless it yields them');
}
