// The reader's own graph: its edges as data.

/** @import { Pair } from '../engine/index.js' */

export const NO_EDGES = new Uint32Array();

/** Checks flat point numbers as edges among `count` points. @param {ArrayLike<unknown>} flat @param {number} count */
export function checkEdges(flat, count) {
  if (flat.length % 2)
    throw new Error(`edges has ${flat.length} numbers; it needs two points for each edge`);
  for (let i = 0; i < flat.length; i++) {
    const end = flat[i];
    if (typeof end !== 'number' || !Number.isInteger(end) || end < 0 || end >= count) {
      const shown = String(end).slice(0, 40);
      throw new Error(
        `edge ${i >> 1} ends at "${shown}"; it must be a point number below ${count}`,
      );
    }
    if (i % 2 && end === flat[i - 1])
      throw new Error(`edge ${i >> 1} joins point ${end} to itself`);
  }
  return flat instanceof Uint32Array ? flat : new Uint32Array(/** @type {number[]} */ (flat));
}

/** Reads the `edges` attribute: "i,j i,j …", or a JSON list of pairs. @param {string} text @param {number} count */
export function parseEdges(text, count) {
  const words = text.match(/[^\s,;[\]()]+/g) ?? [];
  return checkEdges(
    words.map((word) => (/^\d+$/.test(word) ? Number(word) : word)),
    count,
  );
}

/** The flat edges that pass a test. @param {Uint32Array} edges @param {(a: number, b: number) => boolean} keep */
export function filterEdges(edges, keep) {
  return edges.filter((_, i) => keep(edges[i & ~1], edges[i | 1]));
}

/**
 * Removes an edge, or adds it if it is missing.
 * @param {Uint32Array} edges
 * @param {Pair} pair
 * @param {Pair[]} duplicates A repeated location counts as its first occurrence.
 */
export function toggled(edges, pair, duplicates) {
  const firsts = new Map(duplicates);
  /** @param {number} index */
  const first = (index) => firsts.get(index) ?? index;
  const ends = pair.map(first).sort((a, b) => a - b);
  if (ends[0] === ends[1]) return edges;
  const rest = filterEdges(edges, (a, b) => !ends.includes(first(a)) || !ends.includes(first(b)));
  if (rest.length < edges.length) return rest;
  const longer = new Uint32Array(edges.length + 2);
  longer.set(edges);
  longer.set(ends, edges.length);
  return longer;
}
