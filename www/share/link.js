// A state as the fragment of a URL, and back. The format is in docs/playground.md.

import { messageOf } from '../common/dom.js';
import { pack, unpack } from '../common/packing.js';
import { fieldsOf, withoutClosingMark } from '../common/transit.js';
import { PICTURE_ATTRIBUTES, PRESENTATION_ATTRIBUTES } from '../state/attributes.js';
import { keeping, settingsOf } from '../state/figure-state.js';
import { checkLookValue, LOOK_NAMES } from '../state/look.js';
import { isMap } from '../state/maps.js';
import { parseEdges } from '../state/own-graph.js';
import { checkPointSet } from '../state/point-set.js';
import { isLonLat, parsePoints } from '../state/settings.js';
import { SIDE_OPTIONS } from '../state/sides.js';
import { packCode, unpackCode, withoutCodeName } from './code-field.js';

/** @import { State } from '../state/figure-state.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @typedef {State & { sweep?: string, code?: string }} Linked With the choices of the playground's sweep chart, and the text in its editor. */

const VERSION = 4;
const LINKED_ATTRIBUTES = [...PICTURE_ATTRIBUTES, ...PRESENTATION_ATTRIBUTES];
const OTHER_FIELDS = [
  'v',
  'data',
  'points',
  'edges',
  'code',
  ...LOOK_NAMES.map((name) => `look-${name}`),
];
/** The longest fragment that is written or read. Chromium refuses a URL of over 2 MiB. */
export const MAX_LINK_LENGTH = 1_000_000;

/** Why a link cannot be read or made, in words for the reader. */
export class LinkError extends Error {}

/** @param {string} cause */
function damaged(cause) {
  return new LinkError(`This link is damaged: ${cause}.`);
}

/** A link is written in the oldest version that can hold it, so that older pages read it too. @param {Linked} state */
function leastVersion({ attributes, own, look, sweep, code }) {
  /** @param {string} name */
  const has = (name) => name in attributes || `compare-${name}` in attributes;
  const { view, preset } = attributes;
  if (['edges-options', ...PRESENTATION_ATTRIBUTES].some(has) || look) return 4;
  if (own?.centre || own?.backdrop || isMap(preset) || preset === 'corridor') return 4;
  if (sweep?.includes('seeds=') || attributes.layers?.includes('difference')) return 4;
  if (code !== undefined) return 4;
  if (has('fit') || has('edges-by') || view === 'theorem' || preset === 'traps') return 3;
  return own?.edges || SIDE_OPTIONS.some(has) ? 2 : 1;
}

/** @type {WeakMap<PointSet, Promise<string>>} */
const packed = new WeakMap();

/**
 * @param {Linked} state
 * @param {string} [stored] The key under which this browser keeps the points, in place of the points.
 */
export async function encodeLink({ sweep, look, code, ...state }, stored) {
  const { attributes, own } = keeping(state, LINKED_ATTRIBUTES);
  const fields = new URLSearchParams({
    v: String(leastVersion({ attributes, own, look, sweep, code })),
    ...attributes,
  });
  for (const [name, value] of Object.entries(look ?? {})) fields.set(`look-${name}`, value);
  if (sweep) fields.set('sweep', sweep);
  if (code !== undefined) fields.set('code', await packCode(code));
  if (stored) {
    fields.set('stored', stored);
  } else if (own) {
    const text = packed.get(own) ?? packPoints(own);
    packed.set(own, text);
    fields.set('data', await text);
  }
  const fragment = withoutClosingMark(fields.toString());
  if (fragment.length > MAX_LINK_LENGTH) throw tooLarge();
  return fragment;
}

/**
 * Throws a LinkError, and nothing else, for a fragment that cannot be read.
 * @param {string} fragment With or without its `#`.
 * @returns {Promise<Linked & { stored?: string }>}
 */
export async function decodeLink(fragment) {
  if (fragment.length > MAX_LINK_LENGTH + 1)
    throw damaged('it is longer than any that this page makes');
  const fields = fieldsOf(fragment);
  const version = fields.get('v');
  if (!version || !/^[1-9]\d{0,5}$/.test(version)) throw damaged('its version is missing');
  if (Number(version) > VERSION)
    throw new LinkError(
      `This link was made by a newer release: its version is ${version}, and this page reads up to ${VERSION}.`,
    );
  /** @type {Linked & { stored?: string }} */
  const state = { attributes: {} };
  for (const [name, value] of fields) {
    if (fields.getAll(name).length > 1) throw damaged(`it has "${name.slice(0, 40)}" twice`);
    if (LINKED_ATTRIBUTES.includes(name)) state.attributes[name] = value;
    else if (name === 'sweep' || name === 'stored') state[name] = value;
    else if (!OTHER_FIELDS.includes(name)) throw damaged(`"${name.slice(0, 40)}" is not a setting`);
  }
  const [data, inline, edges] = ['data', 'points', 'edges'].map((name) => fields.get(name));
  try {
    const code = fields.get('code');
    if (code !== null) state.code = await unpackCode(code);
    settingsOf(code === null ? state : withoutCodeName(state));
    for (const name of LOOK_NAMES) {
      const value = fields.get(`look-${name}`);
      if (value !== null) state.look = { ...state.look, [name]: checkLookValue(name, value) };
    }
    if (data !== null) state.own = await unpackPoints(data);
    else if (inline !== null) state.own = { points: parsePoints(inline) };
    if (edges !== null && !state.own) throw new Error('it has edges but no points');
    if (edges !== null && state.own)
      state.own.edges = parseEdges(edges, state.own.points.length / 2);
  } catch (error) {
    throw damaged(messageOf(error));
  }
  return state;
}

function tooLarge() {
  return new LinkError(
    'These points or edges are too many for a link. Download them as JSON, which this page opens.',
  );
}

/** @param {PointSet} own */
async function packPoints({ points, names, lonLat, edges, centre, backdrop }) {
  const fits = points.length <= MAX_LINK_LENGTH && (edges?.length ?? 0) <= 2 * MAX_LINK_LENGTH;
  const text = fits && (await pack({ points, names, lonLat, edges, centre, backdrop }));
  if (!text) throw tooLarge();
  return text;
}

/** @param {string} text @returns {Promise<PointSet>} */
async function unpackPoints(text) {
  const content = await unpack(text);
  const set = checkPointSet(content);
  const { centre } = content;
  const lonLat = content.lonLat === undefined ? undefined : checkDegrees(content.lonLat);
  if (lonLat && lonLat.length !== set.points.length)
    throw new Error('its longitudes and latitudes do not match its points');
  if (centre !== undefined && !isLonLat(centre))
    throw new Error('the centre of its map is not a longitude and a latitude');
  return { ...set, lonLat, ...(centre && { centre }) };
}

/**
 * JSON has null for the NaN of a point that was moved.
 * @param {unknown} list
 */
function checkDegrees(list) {
  if (Array.isArray(list) && list.every((value) => value === null || Number.isFinite(value)))
    return Float64Array.from(list, (value) => value ?? NaN);
  throw new Error('its longitudes and latitudes are not numbers');
}
