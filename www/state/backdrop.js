// Lines and polygons that are drawn behind the points. No graph takes any notice of them.

/** @import { Backdrop } from '../draw/backdrop.js' */

/** The readers and writers of files have the same limit. */
export const MOST_VERTICES = 20_000;

/** @param {Backdrop} backdrop */
export function countVertices({ lines, polygons }) {
  return [...lines, ...polygons.flat()].reduce((count, flat) => count + flat.length / 2, 0);
}

/** @param {unknown} list */
function isChain(list) {
  return Array.isArray(list) && list.length % 2 === 0 && list.every(Number.isFinite);
}

/**
 * @param {any} value
 * @returns {Backdrop}
 */
export function checkBackdrop(value) {
  const { lines = [], polygons = [], credit } = value ?? {};
  const isValid =
    value?.constructor === Object &&
    Array.isArray(lines) &&
    Array.isArray(polygons) &&
    lines.every(isChain) &&
    polygons.every((rings) => Array.isArray(rings) && rings.every(isChain)) &&
    (credit === undefined || typeof credit === 'string');
  if (!isValid)
    throw new Error(
      'backdrop must be JSON such as {"lines": [[x, y, x, y]], "polygons": [[[x, y, x, y, x, y]]]}',
    );
  const backdrop = { lines, polygons, ...(credit && { credit }) };
  const count = countVertices(backdrop);
  if (count > MOST_VERTICES)
    throw new Error(`backdrop has ${count} vertices; the limit is ${MOST_VERTICES}`);
  return backdrop;
}

/**
 * Reads the `backdrop` attribute.
 * @param {string} text
 */
export function parseBackdrop(text) {
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    // The check says what is wanted.
  }
  return checkBackdrop(value);
}
