// What a pane can show: the catalogue's algorithms, and the reader's own graph.

import { ALGORITHM_NAMES, ALGORITHMS, isDefined, onDefinition } from '../engine/algorithm.js';

/** @import { Group } from '../engine/catalogue.js' */
/** @import { Algorithm } from '../engine/index.js' */
/** @typedef {Algorithm | 'own'} GraphName */

// `defineAlgorithm` adds to the first two, so read them when they are needed, not once.
export { ALGORITHM_NAMES, ALGORITHMS, isDefined, onDefinition };

/** The k that the animation opens on, at which cones and polygons are large enough to see. */
export const OPENING_CONES = 6;

/** The least k for which the paper bounds the crossings on an edge. Every cone graph accepts it. */
export const LEAST_PROVED_CONES = 14;

/** The separation that a graph opens on. At the proof's, its edges fill the picture. */
const OPENING_SEPARATION = 4;

/** Which of the paper's slid arcs an algorithm takes its edges from, if any. @param {GraphName} algorithm */
export function slidArcs(algorithm) {
  const { arcs } = ALGORITHMS[algorithm];
  return arcs?.kind === 'slid' ? arcs : undefined;
}

/** Whether an arc's edge is one that an algorithm may have. @param {GraphName} algorithm @param {{ cone: number, prunedBy: number | null }} arc */
export function keepsArc(algorithm, { cone, prunedBy }) {
  const { families = 3, pruned = true } = slidArcs(algorithm) ?? {};
  return (families === 3 || cone % 3 === 0) && (!pruned || prunedBy === null);
}

/** Whether a graph is meant to reach the stretch that eps sets. @param {{ algorithm: GraphName, objective?: string }} options */
export function aimsAtEps({ algorithm, objective }) {
  const takesEps = ALGORITHMS[algorithm].parameters.includes('eps');
  return algorithm === 'own' || (takesEps && objective !== 'plane');
}

/** Whether an algorithm uses just the cone count that it is given. @param {GraphName} algorithm */
export function hasFixedCones(algorithm) {
  return ALGORITHMS[algorithm].cones?.isFirstTry === false;
}

/** Whether an algorithm takes the option `fit`. @param {GraphName} algorithm */
export function canFit(algorithm) {
  return hasFixedCones(algorithm);
}

/** Whether an algorithm accepts a cone count. @param {GraphName} algorithm @param {number} cones */
export function takesCones(algorithm, cones) {
  const { least = 4, step = 1 } = ALGORITHMS[algorithm].cones ?? {};
  return cones >= least && (cones - least) % step === 0;
}

/**
 * What a pane is called: by its algorithm, or by the one that made its saved edges.
 * @param {{ algorithm: GraphName, origin?: { algorithm: Algorithm } }} options
 */
export function titleOf({ algorithm, origin }) {
  return origin ? `${ALGORITHMS[origin.algorithm].title} (saved)` : ALGORITHMS[algorithm].title;
}

/**
 * The cone count to set when the reader chooses an algorithm in the animation.
 * @param {Algorithm} algorithm
 * @param {number | undefined} presetCones The k that the points were made for, if any.
 */
export function openingCones(algorithm, presetCones) {
  if (!hasFixedCones(algorithm)) return undefined;
  return presetCones ?? (slidArcs(algorithm) && OPENING_CONES);
}

/** The separation to set when the reader chooses an algorithm. @param {Algorithm} algorithm */
export function openingSeparation(algorithm) {
  return ALGORITHMS[algorithm].parameters.includes('separation') ? OPENING_SEPARATION : undefined;
}

/** @type {Record<Group, string>} */
export const GROUP_TITLES = {
  main: 'Start here',
  paper: 'The paper’s steps',
  spanners: 'Other spanners',
  proximity: 'Near neighbours, any stretch',
};

/** @param {Group} group */
export function algorithmsOf(group) {
  return ALGORITHM_NAMES.filter((name) => ALGORITHMS[name].group === group);
}
