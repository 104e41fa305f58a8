// A state as the fragment of a URL, and back. The format is in docs/playground.md.

import { messageOf } from '../common/dom.js';
import { pack, unpack } from '../common/packing.js';
import { fieldsOf, withoutClosingMark } from '../common/transit.js';
import { STATE_ATTRIBUTES } from '../state/attributes.js';
import { parseEdges } from '../state/own-graph.js';
import { checkCoordinates, checkPointSet } from '../state/point-set.js';
import { parsePoints, readSettings } from '../state/settings.js';
import { SIDE_OPTIONS } from '../state/sides.js';

/** @import { OwnPoints, State } from '../pages/state.js' */

const VERSION = 3;
/** The longest fragment that is written or read. Chromium refuses a URL of over 2 MiB. */
export const MAX_LINK_LENGTH = 1_000_000;

/** Why a link cannot be read or made, in words for the reader. */
export class LinkError extends Error {}

/** @param {string} cause */
function damaged(cause) {
  return new LinkError(`This link is damaged: ${cause}.`);
}

/** A link is written in the oldest version that can hold it, so that older pages read it too. @param {State} state */
function leastVersion({ attributes, own }) {
  /** @param {string} name */
  const has = (name) => name in attributes || `compare-${name}` in attributes;
  const { view, preset } = attributes;
  if (has('fit') || has('edges-by') || view === 'theorem' || preset === 'traps') return 3;
  return own?.edges || SIDE_OPTIONS.some(has) ? 2 : 1;
}

/** @type {WeakMap<Float64Array, { own: OwnPoints, text: Promise<string> }>} */
const packed = new WeakMap();

/**
 * @param {State} state
 * @param {string} [stored] The key under which this browser keeps the points, in place of the points.
 */
export async function encodeLink({ attributes, own, sweep }, stored) {
  const fields = new URLSearchParams({
    v: String(leastVersion({ attributes, own })),
    ...attributes,
  });
  if (sweep) fields.set('sweep', sweep);
  if (stored) {
    fields.set('stored', stored);
  } else if (own) {
    const known = packed.get(own.points);
    const text =
      known &&
      known.own.names === own.names &&
      known.own.lonLat === own.lonLat &&
      known.own.edges === own.edges
        ? known.text
        : packPoints(own);
    packed.set(own.points, { own, text });
    fields.set('data', await text);
  }
  const fragment = withoutClosingMark(fields.toString());
  if (fragment.length > MAX_LINK_LENGTH) throw tooLarge();
  return fragment;
}

/**
 * Throws a LinkError, and nothing else, for a fragment that cannot be read.
 * @param {string} fragment With or without its `#`.
 * @returns {Promise<State & { stored?: string }>}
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
  /** @type {State & { stored?: string }} */
  const state = { attributes: {} };
  for (const [name, value] of fields) {
    if (fields.getAll(name).length > 1) throw damaged(`it has "${name.slice(0, 40)}" twice`);
    if (STATE_ATTRIBUTES.includes(name)) state.attributes[name] = value;
    else if (name === 'sweep' || name === 'stored') state[name] = value;
    else if (!['v', 'data', 'points', 'edges'].includes(name))
      throw damaged(`"${name.slice(0, 40)}" is not a setting`);
  }
  const [data, inline, edges] = ['data', 'points', 'edges'].map((name) => fields.get(name));
  try {
    readSettings((name) => state.attributes[name]);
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

/** @param {OwnPoints} own */
async function packPoints({ points, names, lonLat, edges }) {
  const fits = points.length <= MAX_LINK_LENGTH && (edges?.length ?? 0) <= 2 * MAX_LINK_LENGTH;
  const text = fits && (await pack({ points, names, lonLat, edges }));
  if (!text) throw tooLarge();
  return text;
}

/** @param {string} text @returns {Promise<OwnPoints>} */
async function unpackPoints(text) {
  const content = await unpack(text);
  const set = checkPointSet(content);
  const lonLat = content.lonLat === undefined ? undefined : checkCoordinates(content.lonLat);
  if (lonLat && lonLat.length !== set.points.length)
    throw new Error('its longitudes and latitudes do not match its points');
  return { ...set, lonLat };
}
