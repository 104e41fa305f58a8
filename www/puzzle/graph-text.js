// A graph in words: what the picture shows, and edges as text that can be typed.

import { pointAt } from '../draw/camera.js';
import { nameOf } from '../state/point-set.js';

/** @import { Pair } from '../engine/index.js' */
/** @import { PointSet } from '../state/point-set.js' */

/** Spaces, commas, semicolons, every kind of dash and the minus sign. */
const SEPARATORS = /[\s,;\p{Dash}]+/u;
/** Words of our own sentences that name no point: "point 0 to point 1 and point 2 to point 3". */
const FILLERS = ['point', 'and'];

/** @param {ArrayLike<number>} flat @returns {Pair[]} */
export function pairsOf(flat) {
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

/** "A, B and C". @param {string[]} items */
export function listed(items) {
  return new Intl.ListFormat('en-GB').format(items);
}

/** "A to B". @param {PointSet} set @param {number[]} path */
export function pathName(set, path) {
  return path.map((index) => nameOf(set, index)).join(' to ');
}

/** What to type for each point: its name if all are distinct words, or else its number. @param {PointSet} set */
export function labelsOf({ points, names = [] }) {
  const words = names.filter((name) => name && !SEPARATORS.test(name));
  const count = points.length / 2;
  const areDistinct = new Set(words.map((word) => word.toLowerCase())).size === count;
  return areDistinct ? names : Array.from({ length: count }, (_, i) => String(i));
}

/** @param {ArrayLike<number>} edges @param {string[]} labels */
export function writeEdges(edges, labels) {
  return pairsOf(edges)
    .map(([a, b]) => `${labels[a]}-${labels[b]}`)
    .join(', ');
}

/**
 * The ends of the edges that a text names, two for each.
 * @param {string} text
 * @param {string[]} labels
 */
function readEnds(text, labels) {
  const known = labels.map((label) => label.toLowerCase());
  const areLetters = labels.every((label) => /^[a-z]$/i.test(label));
  /** A full stop after a label is no part of it. @param {string} word */
  const find = (word) =>
    Math.max(...[word, word.replace(/\.$/, '')].map((form) => known.indexOf(form.toLowerCase())));
  const words = text
    .split(SEPARATORS)
    .filter((word) => word && (find(word) >= 0 || !FILLERS.includes(word.toLowerCase())));
  /** @type {number[]} */
  const ends = [];
  for (const [i, word] of words.entries()) {
    // Among twenty letters or more, TO is also an edge.
    const joinsTwo =
      /^to$/i.test(word) && [words[i - 1], words[i + 1]].every((side) => side && find(side) >= 0);
    if (joinsTwo && find(word) < 0) {
      // In "A to B to C", the second edge starts where the first ends.
      if (ends.length % 2 === 0) ends.push(ends[ends.length - 1]);
      continue;
    }
    for (const part of areLetters ? word.replace(/\.$/, '') : [word]) {
      if (find(part) < 0) throw new Error(`There is no point "${part.slice(0, 40)}".`);
      ends.push(find(part));
    }
  }
  return ends;
}

/**
 * The distinct edges of a text such as "A-B, c d, E to F". With letters for labels, "AB" will do.
 * @param {string} text
 * @param {string[]} labels
 */
export function readEdges(text, labels) {
  const ends = readEnds(text, labels);
  if (ends.length % 2) throw new Error('An edge needs two points, and the last has only one.');
  const pairs = pairsOf(ends).map(([a, b]) => {
    if (a === b) throw new Error(`An edge cannot join ${labels[a]} to itself.`);
    return /** @type {Pair} */ (a < b ? [a, b] : [b, a]);
  });
  return [...new Map(pairs.map((pair) => [String(pair), pair])).values()];
}

/** @param {number} value */
export function rounded(value) {
  return Number(value.toPrecision(4));
}

/** A sentence for each point: where it is and, given edges, its neighbours. @param {PointSet} set @param {ArrayLike<number>} [edges] */
export function describePoints(set, edges) {
  const labels = labelsOf(set);
  const neighbours = labels.map(() => /** @type {string[]} */ ([]));
  for (const [a, b] of pairsOf(edges ?? [])) {
    neighbours[a].push(nameOf(set, b));
    neighbours[b].push(nameOf(set, a));
  }
  return labels.map((label, i) => {
    const number = set.names?.[i] && set.names[i] !== label ? ` (point ${label})` : '';
    const place = `${nameOf(set, i)}${number} is at ${pointAt(set.points, i).map(rounded).join(', ')}`;
    if (!edges) return `${place}.`;
    return `${place}, ${neighbours[i].length ? `joined to ${listed(neighbours[i])}` : 'with no edge'}.`;
  });
}
