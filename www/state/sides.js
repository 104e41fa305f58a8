// The options that each pane has for itself, and the attributes that hold them.

import { ALGORITHMS, canFit } from './algorithms.js';

/** @import { Algorithm, Objective } from '../engine/index.js' */
/** @import { GraphName } from './algorithms.js' */
/** @import { Changes } from './attributes.js' */
/** @typedef {{ objective?: Objective, order?: number, beta?: number, separation?: number }} SideOptions */
/** @typedef {{ algorithm: Algorithm, cones?: number, fit?: boolean } & SideOptions} Side */
/** @typedef {'fitted' | 'same' | 'proof'} ConeMode How cone graphs get their k. */

/** Each is an attribute. The second pane has the same value unless `compare-NAME` is present. */
export const SIDE_OPTIONS = /** @type {const} */ (['objective', 'order', 'beta', 'separation']);

export const COMPARE_ATTRIBUTES = [
  'compare',
  ...['cones', 'fit', ...SIDE_OPTIONS].map((name) => `compare-${name}`),
];

/** The options that an algorithm takes, out of some. @param {GraphName} algorithm @param {SideOptions} options @returns {SideOptions} */
export function optionsOf(algorithm, options) {
  const taken = SIDE_OPTIONS.filter((name) => ALGORITHMS[algorithm].parameters.includes(name));
  return Object.fromEntries(taken.map((name) => [name, options[name]]));
}

/** Whether a pane's k is fitted to the points. @param {{ algorithm: GraphName, fit?: boolean }} side */
export function isFitted({ algorithm, fit }) {
  return Boolean(fit) && canFit(algorithm);
}

/**
 * The attributes that give one pane a new graph, and leave the other as it is.
 * @param {Side[]} sides
 * @param {number} index
 * @param {Side} side
 * @returns {Changes}
 */
export function withSide(sides, index, side) {
  const [first, second] = index ? [sides[0], side] : [side, sides.at(1)];
  const own = optionsOf(first.algorithm, first);
  const other = second && optionsOf(second.algorithm, second);
  /** @type {Changes} */
  const changes = index
    ? { compare: side.algorithm, 'compare-cones': side.cones }
    : { algorithm: side.algorithm, cones: side.cones };
  changes.fit = isFitted(first) ? 'true' : undefined;
  if (second) {
    const follows = isFitted(first) && second.cones === undefined;
    const differs = canFit(second.algorithm) && isFitted(second) !== follows;
    changes['compare-fit'] = differs ? String(!follows) : undefined;
  }
  for (const name of SIDE_OPTIONS) {
    changes[name] = own[name];
    // An empty value stands for the default, where none at all would mean the first pane's.
    const differs = other && name in other && other[name] !== own[name];
    if (other) changes[`compare-${name}`] = differs ? (other[name] ?? '') : undefined;
  }
  return changes;
}

/**
 * Adds to some changes what must go with them: a pane that is given a k is no longer fitted, and
 * the other pane stays as it was.
 * @param {Changes} changes
 * @param {Element} element Has the present attributes.
 * @returns {Changes}
 */
export function withoutFitWhereChosen(changes, element) {
  /** @param {string} name */
  const has = (name) => element.hasAttribute(name);
  /** @type {Changes} */
  const implied = {};
  if (changes.cones !== undefined && has('fit') && !('fit' in changes)) {
    implied.fit = undefined;
    if (has('compare') && !has('compare-cones') && !has('compare-fit'))
      implied['compare-fit'] = element.getAttribute('fit') || 'true';
  }
  if (changes['compare-cones'] !== undefined) implied['compare-fit'] = undefined;
  return { ...implied, ...changes };
}

/** The way that all the cone graphs on show have in common, if there are any and they have one. @param {Side[]} sides @returns {ConeMode | undefined} */
export function coneMode(sides) {
  const graphs = sides.filter(({ algorithm }) => canFit(algorithm));
  if (graphs.length === 0) return undefined;
  if (graphs.every(isFitted)) return 'fitted';
  if (graphs.some((side) => isFitted(side) || side.cones !== graphs[0].cones)) return undefined;
  return graphs[0].cones === undefined ? 'proof' : 'same';
}
