// The whole state of a figure as plain data: what links, undo and snippets are made from.

import { setAttributes } from '../common/dom.js';
import { STATE_ATTRIBUTES } from '../state/attributes.js';

/** @import { GeoSpanner } from '../element/index.js' */
/**
 * @typedef {object} OwnPoints Points that no preset gives. Nothing in it is ever written to.
 * @property {Float64Array} points
 * @property {string[]} [names]
 * @property {Uint32Array} [edges] The reader's own graph on them.
 * @property {Float64Array} [lonLat] Where they were on Earth, if they were projected.
 */
/**
 * @typedef {object} State
 * @property {Record<string, string>} attributes
 * @property {OwnPoints} [own]
 * @property {string} [sweep] The choices of the playground's sweep chart.
 */

/** An edit makes a new array of points, and so leaves their longitudes and latitudes behind. @type {WeakMap<Float64Array, Float64Array>} */
const origins = new WeakMap();

/** @param {GeoSpanner} element @returns {State} */
export function stateOf(element) {
  /** @type {Record<string, string>} */
  const attributes = {};
  for (const name of STATE_ATTRIBUTES) {
    const value = element.getAttribute(name);
    if (value !== null) attributes[name] = value;
  }
  const { own, inheritedEps } = element.snapshot;
  if (!own) return { attributes };
  // Points that were edited from a preset keep its default eps.
  if (inheritedEps) attributes.eps ??= String(inheritedEps);
  return {
    attributes,
    own: {
      points: own.points,
      names: own.names,
      edges: own.edges,
      lonLat: origins.get(own.points),
    },
  };
}

/** @param {GeoSpanner} element @param {State} state */
export function applyState(element, { attributes, own }) {
  setAttributes(
    element,
    Object.fromEntries(STATE_ATTRIBUTES.map((name) => [name, attributes[name]])),
  );
  if (own?.lonLat) origins.set(own.points, own.lonLat);
  element.setPoints(own?.points ?? null, own?.names, own?.edges);
}
