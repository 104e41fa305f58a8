// A state as the fragment of a URL, and back. The format is in docs/playground.md.

import { messageOf } from '../element/dom.js';
import { checkNames, parsePoints, readSettings, STATE_ATTRIBUTES } from '../element/settings.js';

/** @import { OwnPoints, State } from './state.js' */

const VERSION = 1;
/** The longest fragment that is written or read. Chromium refuses a URL of over 2 MiB. */
export const MAX_LINK_LENGTH = 1_000_000;
/** The most bytes that the points of a link may unpack to. */
const MAX_UNPACKED = 16_000_000;

/** Why a link cannot be read or made, in words for the reader. */
export class LinkError extends Error {}

/** @param {string} cause */
function damaged(cause) {
  return new LinkError(`This link is damaged: ${cause}.`);
}

/** @type {WeakMap<Float64Array, { own: OwnPoints, text: Promise<string> }>} */
const packed = new WeakMap();

/**
 * @param {State} state
 * @param {string} [stored] The key under which this browser keeps the points, in place of the points.
 */
export async function encodeLink({ attributes, own, sweep }, stored) {
  const fields = new URLSearchParams({ v: String(VERSION), ...attributes });
  if (sweep) fields.set('sweep', sweep);
  if (stored) {
    fields.set('stored', stored);
  } else if (own) {
    const known = packed.get(own.points);
    const text =
      known && known.own.names === own.names && known.own.lonLat === own.lonLat
        ? known.text
        : pack(own);
    packed.set(own.points, { own, text });
    fields.set('data', await text);
  }
  const fragment = fields.toString();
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
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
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
    else if (!['v', 'data', 'points'].includes(name))
      throw damaged(`"${name.slice(0, 40)}" is not a setting`);
  }
  const [data, inline] = [fields.get('data'), fields.get('points')];
  try {
    readSettings((name) => state.attributes[name]);
    if (data !== null) state.own = await unpack(data);
    else if (inline !== null) state.own = { points: parsePoints(inline) };
  } catch (error) {
    throw damaged(messageOf(error));
  }
  return state;
}

function tooLarge() {
  return new LinkError(
    'These points are too many for a link. Download them as JSON, which this page opens.',
  );
}

/** JSON, deflated with a checksum, in URL-safe base64. @param {OwnPoints} own */
async function pack({ points, names, lonLat }) {
  if (points.length > MAX_LINK_LENGTH) throw tooLarge();
  const json = new Blob([
    JSON.stringify({ points: Array.from(points), names, lonLat: lonLat && Array.from(lonLat) }),
  ]);
  if (json.size > MAX_UNPACKED) throw tooLarge();
  const bytes = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @param {string} text @returns {Promise<OwnPoints>} */
async function unpack(text) {
  let size = 0;
  let content;
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    const limit = new TransformStream({
      transform(chunk, stream) {
        size += chunk.length;
        if (size > MAX_UNPACKED) stream.error(new RangeError());
        else stream.enqueue(chunk);
      },
    });
    content = await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).json();
  } catch {
    throw new Error(
      size > MAX_UNPACKED
        ? 'it holds more points than a link may'
        : 'its points are cut short or altered',
    );
  }
  const points = coordinates(content?.points);
  const lonLat = content.lonLat === undefined ? undefined : coordinates(content.lonLat);
  if (lonLat && lonLat.length !== points.length)
    throw new Error('its longitudes and latitudes do not match its points');
  return {
    points,
    names: content.names === undefined ? undefined : checkNames(content.names, points.length / 2),
    lonLat,
  };
}

/** @param {unknown} list */
function coordinates(list) {
  if (Array.isArray(list) && list.length % 2 === 0 && list.every(Number.isFinite))
    return Float64Array.from(list);
  throw new Error('its points are not pairs of numbers');
}
