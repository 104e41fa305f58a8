// The catalogue as it stands: the crate's algorithms, and those that a program has defined.

import { wrong } from './arguments.js';
import * as crate from './catalogue.js';

/** @import { AlgorithmInfo } from './catalogue.js' */
/** @import { Algorithm, Builder, DefinedName } from './types.js' */
/**
 * @typedef {object} Definition What a defined algorithm's entry has besides the usual.
 * @property {Builder} build
 * @property {number} revision It differs for each definition, so it can key what was built.
 */
/** @typedef {Omit<AlgorithmInfo, 'scenes'> & Partial<Definition> & { scenes: Scene[] }} Entry */
/** @typedef {crate.Scene | 'yielded'} Scene The last shows a defined algorithm's edges in their order. */

/** Names go into attributes, links, captions and file names as they are. */
const NAME = /^\p{L}[\p{L}\d_-]{0,39}$/u;
/** Where an algorithm is chosen, these two stand for the reader's edges and for the forced ones. */
const RESERVED = [...crate.ALGORITHM_NAMES, 'own', 'forced'];

/**
 * The entry of a graph that the crate only measures.
 * @type {Entry}
 */
const MEASURED = {
  title: 'Your graph',
  origin: '',
  about: 'Its edges are given or drawn, and only measured.',
  group: 'main',
  module: 'core',
  parameters: [],
  cones: null,
  numbers: [],
  basis: 'fixed',
  boundsCrossings: false,
  isAnytime: false,
  arcs: null,
  shape: null,
  scenes: [],
  splits: false,
};

/**
 * It grows with each new name.
 * @type {Algorithm[]}
 */
export const ALGORITHM_NAMES = [...crate.ALGORITHM_NAMES];

/**
 * The entry of each of those names, and of the reader's own graph.
 * @type {Record<Algorithm | 'own', Entry>}
 */
export const ALGORITHMS = { ...crate.ALGORITHMS, own: MEASURED };

/** @type {Set<(name: DefinedName) => void>} */
const listeners = new Set();
let revisions = 0;

/**
 * Adds an algorithm to the catalogue, or replaces one that was added before.
 * @param {string} name
 * @param {Builder} build
 * @returns {DefinedName} The name, with a type that the options accept.
 */
export function defineAlgorithm(name, build) {
  if (typeof name !== 'string' || !NAME.test(name))
    throw wrong('name', name, 'up to 40 letters, digits, hyphens or underscores, a letter first');
  if (RESERVED.includes(name)) throw wrong('name', name, 'a name that is not built in');
  if (typeof build !== 'function') throw wrong('build', build, 'a function');
  const defined = /** @type {DefinedName} */ (name);
  if (!ALGORITHM_NAMES.includes(defined)) ALGORITHM_NAMES.push(defined);
  ALGORITHMS[defined] = {
    ...MEASURED,
    title: name,
    about: 'A JavaScript function chooses its edges.',
    parameters: ['eps'],
    scenes: ['yielded'],
    build,
    revision: ++revisions,
  };
  for (const listener of listeners) listener(defined);
  return defined;
}

/**
 * Tells of each definition from now on, also of a name that is defined again.
 * @param {(name: DefinedName) => void} listener
 * @returns {() => void} Stops that.
 */
export function onDefinition(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/**
 * An algorithm's entry. An unknown name gets the default's, so that the call reaches Rust, which
 * says what is wrong with it.
 * @param {string | null} [name]
 * @returns {Entry}
 */
export function infoOf(name) {
  return ALGORITHMS[ALGORITHM_NAMES.find((known) => known === name) ?? crate.DEFAULTS.algorithm];
}

/**
 * Whether a name is that of a defined algorithm, which the crate does not know.
 * @param {string | null} [name]
 */
export function isDefined(name) {
  return infoOf(name).build !== undefined;
}
