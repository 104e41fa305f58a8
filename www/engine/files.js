// Reading and writing files. These calls load a second wasm module on first use.

import { isDefined } from './algorithm.js';
import {
  FLAG,
  INDEX,
  NUMBER,
  TEXT,
  checkEdges,
  checkOptions,
  checkPoints,
  wrong,
} from './arguments.js';
import { PARAMETERS } from './catalogue.js';
import { SpannerError } from './errors.js';
import { measure } from './graphs.js';
import { submit } from './pool.js';

/** @import { Rule } from './arguments.js' */
/** @import { Backdrop, Distortion, Format, FormatInfo, LonLat, PointFile, Preview, Projected, ReadOptions, WriteOptions } from './file-types.js' */
/** @import { Control, Edges, Points, Spanner } from './types.js' */

/** @type {Rule} */
const COLUMN = {
  accepts: (value) => TEXT.accepts(value) || INDEX.accepts(value),
  wanted: 'a name or a column number',
};
const READ_RULES = {
  x: COLUMN,
  y: COLUMN,
  name: COLUMN,
  coordinates: TEXT,
  decimal: TEXT,
  encoding: TEXT,
  sheet: { ...COLUMN, wanted: 'a name or a sheet number' },
  header: TEXT,
  transpose: FLAG,
  hidden: FLAG,
  missing: {
    accepts: (/** @type {unknown} */ value) => TEXT.accepts(value) || NUMBER.accepts(value),
    wanted: 'a number',
  },
  ends: TEXT,
  skipBadRows: FLAG,
};

/** @type {Rule} */
const CENTRE = {
  accepts: (value) => {
    const { length, 0: lon, 1: lat } = Object(value);
    const isPair = length === 2 && NUMBER.accepts(lon) && NUMBER.accepts(lat);
    return isPair && Math.abs(lon) <= 360 && Math.abs(lat) <= 90;
  },
  wanted: 'a longitude within ±360 and a latitude within ±90',
};

/** @type {Record<string, Rule>} */
const WRITE_RULES = {
  names: {
    accepts: (value) => Array.isArray(value) && Array.from(value).every(TEXT.accepts),
    wanted: 'an array of strings',
  },
  lonLat: { accepts: (value) => typeof value === 'object', wanted: 'an array' },
  centre: CENTRE,
  backdrop: {
    accepts: (value) => typeof value === 'object' && !Array.isArray(value),
    wanted: 'an object with lines and polygons',
  },
  onWarning: { accepts: (value) => typeof value === 'function', wanted: 'a function' },
};

/**
 * @param {unknown} centre
 * @returns {Float64Array}
 */
function checkCentre(centre) {
  if (!CENTRE.accepts(centre)) throw wrong('centre', centre, CENTRE.wanted);
  return checkPoints(centre, 'centre');
}

/**
 * @param {Backdrop} backdrop Its lines may also be typed arrays.
 * @returns {string} JSON, which Rust checks.
 */
function backdropText({ lines, polygons }) {
  return JSON.stringify({ lines, polygons }, (_, value) =>
    value instanceof Float64Array || value instanceof Float32Array ? [...value] : value,
  );
}

/**
 * @param {unknown} data
 * @returns {Blob} An immutable copy, which workers can read without blocking the caller.
 */
function toBlob(data) {
  const kind = Object.prototype.toString.call(data).slice(8, -1);
  if (kind === 'Blob' || kind === 'File') return /** @type {Blob} */ (data);
  if (kind === 'String' || kind === 'ArrayBuffer' || kind === 'Uint8Array') {
    return new Blob([/** @type {BlobPart} */ (data)]);
  }
  throw wrong('data', data, 'a string, a Uint8Array, an ArrayBuffer or a Blob');
}

/**
 * @param {'read' | 'preview'} call
 * @param {unknown} data
 * @param {ReadOptions | undefined} options
 */
async function open(call, data, options) {
  const blob = toBlob(data);
  const { signal, onProgress, ...choices } = checkOptions(options, {}, READ_RULES);
  for (const [name, value] of Object.entries(choices)) {
    if (typeof value === 'number') choices[name] = String(value);
  }
  // A string is decoded already, and its blob is in UTF-8.
  if (typeof data === 'string') delete choices.encoding;
  await submit('checkSize', { size: blob.size, signal }, { module: 'files' });
  const buffer = await blob.arrayBuffer().catch((cause) => {
    throw new SpannerError('file-unreadable', `the file could not be read: ${cause.message}`, {
      cause,
    });
  });
  const bytes = new Uint8Array(buffer);
  return submit(call, { bytes, ...choices, signal, onProgress }, { module: 'files' });
}

/**
 * Reads points from the content of a file, in any supported format. If the file is refused, the
 * error's `alternatives` are ways to read it after all.
 * @param {string | Uint8Array | ArrayBuffer | Blob} data
 * @param {ReadOptions} [options]
 * @returns {Promise<PointFile>}
 */
export async function read(data, options) {
  const file = await open('read', data, options);
  if (!file.refusal) return file;
  const { code, message, line, alternatives } = file.refusal;
  throw new SpannerError(code, message, { line, alternatives });
}

/**
 * The first rows of a table or a sheet, with the columns that `read` would take. It has the rows
 * even if `read` would fail, so that a user can choose.
 * @param {string | Uint8Array | ArrayBuffer | Blob} data
 * @param {ReadOptions} [options]
 * @returns {Promise<Preview | null>} Null for a file of another kind, or one without rows.
 */
export async function preview(data, options) {
  return open('preview', data, options);
}

/**
 * How far the flat map that `read` projects these places to is from the globe.
 * @param {Points} lonLat Longitudes and latitudes, as `read` gives them.
 * @param {{ centre?: LonLat | null } & Control} [options] The map's centre, if it is not theirs.
 * @returns {Promise<Distortion>}
 */
export async function distortion(lonLat, options) {
  const { centre, ...control } = checkOptions(options, {}, { centre: CENTRE });
  const request = { lonLat: checkPoints(lonLat, 'lonLat'), centre: centre && checkCentre(centre) };
  return submit('distortion', { ...request, ...control }, { module: 'files' });
}

/**
 * Projects places to a flat map in kilometres, as `read` does.
 * @param {Points} lonLat
 * @param {LonLat | null} [centre] By default it is the places' mean direction.
 * @param {Control} [options]
 * @returns {Promise<Projected>}
 */
export async function project(lonLat, centre, options) {
  const request = {
    lonLat: checkPoints(lonLat, 'lonLat'),
    centre: centre === undefined || centre === null ? null : checkCentre(centre),
  };
  return submit('project', { ...request, ...checkOptions(options, {}) }, { module: 'files' });
}

/**
 * The places that points on the map about `centre` stand for.
 * @param {Points} points
 * @param {LonLat} centre
 * @param {Control} [options]
 * @returns {Promise<Float64Array>} Flat longitudes and latitudes, to six decimals.
 */
export async function unproject(points, centre, options) {
  const request = { points: checkPoints(points), centre: checkCentre(centre) };
  return submit('unproject', { ...request, ...checkOptions(options, {}) }, { module: 'files' });
}

/**
 * Writes a result, or any `{ points, edges }`, as the text of a file.
 * @param {Spanner | { points: Points, edges: Edges }} graph
 * @param {Format} format
 * @param {WriteOptions} [options]
 * @returns {Promise<string>}
 */
export async function write(graph, format, options) {
  if (typeof graph !== 'object' || graph === null) {
    throw wrong('graph', graph, 'a result, or an object with points and edges');
  }
  if (!TEXT.accepts(format)) throw wrong('format', format, 'the name of a format');
  const { lonLat, centre, backdrop, onWarning, ...rest } = checkOptions(options, {}, WRITE_RULES);
  const result =
    'version' in graph
      ? graph
      : await measure(graph.points, graph.edges, { stats: 'none', signal: rest.signal });
  const { points, edges, version, algorithm, duplicates, stats } = result;
  const { optimum, fingerprint, lowerFromFile } = result;
  const recorded = Object.fromEntries(PARAMETERS.map((name) => [name, result[name]]));
  const header = {
    version,
    // A file cannot hold a defined algorithm's code, so its edges are the reader's own graph.
    algorithm: isDefined(algorithm) ? null : algorithm,
    ...recorded,
    duplicates,
    optimum,
    fingerprint,
    lowerFromFile,
    stats,
    points: [],
    edges: [],
  };
  const request = {
    header: JSON.stringify(header),
    points: checkPoints(points),
    edges: checkEdges(edges),
    lonLat: lonLat && checkPoints(lonLat, 'lonLat'),
    centre: centre && checkCentre(centre),
    backdrop: backdrop && backdropText(backdrop),
    format,
    ...rest,
  };
  const { text, warning } = await submit('write', request, { module: 'files' });
  if (warning) onWarning?.(warning);
  return text;
}

/**
 * Every format that `write` knows, by name.
 * @param {Control} [options]
 * @returns {Promise<Record<Format, FormatInfo>>}
 */
export async function formats(options) {
  return submit('formats', checkOptions(options, {}), { module: 'files' });
}
