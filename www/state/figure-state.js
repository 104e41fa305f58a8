// The one value that says what a figure shows. Links, snippets, files and Undo are made from it.

import { pairsText } from '../common/markup.js';
import { POINT_ATTRIBUTES, SOURCE_ATTRIBUTES } from './attributes.js';
import { styleOf } from './look.js';
import { inlinePoints } from './point-set.js';
import { readSettings } from './settings.js';

/** @import { Changes } from './attributes.js' */
/** @import { Look } from './look.js' */
/** @import { PointSet } from './point-set.js' */
/**
 * Nothing in a state is ever written to.
 * @typedef {object} State
 * @property {Record<string, string>} attributes Those of the element.
 * @property {PointSet} [own] Points that stand in for those that the attributes give.
 * @property {Look} [look] Custom properties of its own.
 */

/**
 * @param {State} state
 * @param {Changes} changes
 * @returns {State}
 */
export function withAttributes(state, changes) {
  const entries = Object.entries({ ...state.attributes, ...changes }).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return { ...state, attributes: Object.fromEntries(entries) };
}

/**
 * The same points with only some of the attributes.
 * @param {State} state
 * @param {string[]} names
 * @returns {State}
 */
export function keeping(state, names) {
  const kept = Object.entries(state.attributes).filter(([name]) => names.includes(name));
  const own =
    state.own ?? ('points' in state.attributes ? inlinePoints(settingsOf(state)) : undefined);
  return { attributes: Object.fromEntries(kept), ...(own && { own }) };
}

/** @param {State} state */
export function settingsOf({ attributes }) {
  return readSettings((name) => attributes[name]);
}

/**
 * The attributes of a tag that shows a state, with its points among them.
 * @param {State} state
 */
export function tagAttributes(state) {
  const style = styleOf(state.look ?? {}) || undefined;
  return withAttributes(state.own ? withInline(state, state.own) : state, { style }).attributes;
}

/**
 * @param {State} state
 * @param {PointSet} set
 */
function withInline(state, { points, names, edges, centre, backdrop }) {
  const replaced = [...SOURCE_ATTRIBUTES, ...POINT_ATTRIBUTES, 'preset-eps', 'preset-cones'];
  const rest = withAttributes(state, Object.fromEntries(replaced.map((name) => [name, undefined])));
  return withAttributes(rest, {
    points: pairsText(points),
    edges: edges && pairsText(edges),
    names: names && JSON.stringify(names),
    'map-centre': centre?.join(' '),
    backdrop: backdrop && JSON.stringify(backdrop),
  });
}

/**
 * What a page or a frame that holds only this figure is called.
 * @param {State} state
 */
export function pageTitle({ attributes: { label } }) {
  return label ? `A spanner of ${label}` : 'A geometric spanner';
}
