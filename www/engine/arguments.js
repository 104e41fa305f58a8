// Checks the types of what callers pass. Ranges and names are checked once, in Rust.

import { SpannerError } from './errors.js';

/** @typedef {{ accepts: (value: unknown) => boolean, wanted: string }} Rule */

const MAX_INDEX = 2 ** 32 - 1;

/**
 * A short description of any value, for a message.
 * @param {unknown} value
 * @returns {string}
 */
function show(value) {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (typeof value === 'function') return 'a function';
  if (value === null || typeof value !== 'object') return String(value);
  if (isList(value)) return `an array of length ${value.length}`;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return kind === 'Object' ? 'an object' : `an instance of ${kind}`;
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {string} wanted
 * @returns {SpannerError}
 */
export function wrong(name, value, wanted) {
  return new SpannerError('argument', `${name} is ${show(value)}; it must be ${wanted}`);
}

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
function isList(value) {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/**
 * @param {number} least
 * @param {number} most
 * @returns {Rule}
 */
export function wholeNumber(least, most) {
  return {
    accepts: (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
    wanted: `a whole number from ${least} to ${most}`,
  };
}

/** @type {Rule} */
export const NUMBER = { accepts: (value) => typeof value === 'number', wanted: 'a number' };
/** @type {Rule} */
export const TEXT = { accepts: (value) => typeof value === 'string', wanted: 'a string' };
/** @type {Rule} */
export const FLAG = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };
export const INDEX = wholeNumber(0, MAX_INDEX);
/** @type {Rule} */
export const INDEX_PAIR = {
  accepts: (value) => isList(value) && value.length === 2 && Array.from(value).every(INDEX.accepts),
  wanted: 'a pair of whole numbers',
};
/** @type {Rule} */
export const SIGNAL = {
  // Not `instanceof`, which would refuse a signal from another frame.
  accepts: (value) => typeof value === 'object' && 'aborted' in Object(value),
  wanted: 'an AbortSignal',
};

/** @type {Record<string, Rule>} */
const CONTROL = {
  signal: SIGNAL,
  onProgress: { accepts: (value) => typeof value === 'function', wanted: 'a function' },
};

/**
 * Checks an options object, and returns a copy without the options that are null or undefined.
 * @param {unknown} options
 * @param {Record<string, Rule>} required
 * @param {Record<string, Rule>} [optional] `signal` and `onProgress` are always allowed.
 * @returns {Record<string, any>}
 */
export function checkOptions(options, required, optional = {}) {
  const given = options ?? {};
  if (typeof given !== 'object' || isList(given)) throw wrong('options', given, 'an object');
  const rules = { ...required, ...optional, ...CONTROL };
  /** @type {Record<string, unknown>} */
  const checked = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, name)) {
      const choices = Object.keys(rules).join(', ');
      throw new SpannerError('argument', `unknown option "${name}"; choose from ${choices}`);
    }
    if (value === undefined || value === null) continue;
    if (!rules[name].accepts(value)) throw wrong(name, value, rules[name].wanted);
    checked[name] = isList(value) ? Array.from(value) : value;
  }
  for (const [name, rule] of Object.entries(required)) {
    if (!(name in checked)) throw wrong(name, undefined, rule.wanted);
  }
  return checked;
}

/**
 * Copies pairs, or a flat list of them, into a new typed array.
 * @template {Float64ArrayConstructor | Uint32ArrayConstructor} Kind
 * @param {string} name
 * @param {unknown} list
 * @param {Kind} Flat
 * @param {Rule} rule
 * @returns {InstanceType<Kind>}
 */
function flatten(name, list, Flat, rule) {
  if (!isList(list)) throw wrong(name, list, 'an array of pairs, or a flat array of numbers');
  const nested = list.length > 0 && typeof list[0] === 'object';
  if (!nested && list.length % 2 !== 0) {
    throw wrong(name, list, 'of even length when it is flat, with two numbers for each');
  }
  const flat = new Flat(nested ? 2 * list.length : list.length);
  if (list instanceof Flat) {
    flat.set(list);
  } else {
    for (let at = 0; at < flat.length; at++) {
      const pair = nested ? list[at >> 1] : list;
      if (!isList(pair) || (nested && pair.length !== 2)) {
        throw wrong(`${name}[${at >> 1}]`, pair, 'a pair of numbers');
      }
      const value = pair[nested ? at & 1 : at];
      if (!rule.accepts(value)) {
        throw wrong(
          nested ? `${name}[${at >> 1}][${at & 1}]` : `${name}[${at}]`,
          value,
          rule.wanted,
        );
      }
      flat[at] = /** @type {number} */ (value);
    }
  }
  return /** @type {InstanceType<Kind>} */ (flat);
}

/**
 * @param {unknown} points
 * @param {string} [name]
 * @returns {Float64Array} A copy, so the caller may change its own array while a job waits.
 */
export function checkPoints(points, name = 'points') {
  return flatten(name, points, Float64Array, NUMBER);
}

/**
 * @param {unknown} edges
 * @returns {Uint32Array} A copy.
 */
export function checkEdges(edges) {
  return flatten('edges', edges, Uint32Array, INDEX);
}
