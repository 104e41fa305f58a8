// The point sets that the playground offers.

import { USUAL_GRAPHS } from './opening.js';

/** @import { PresetOptions } from '../../../engine/index.js' */
/** @import { Changes } from '../../../state/attributes.js' */
/** @import { State } from '../../../state/figure-state.js' */
/**
 * @typedef {object} Entry
 * @property {string} title
 * @property {string} about The points, whichever graphs are on show.
 * @property {number} [n] What it opens on, if not the preset's own default.
 * @property {PresetOptions} [picture] How to make its picture.
 * @property {Changes} [opens] The graphs and the highlight that it was made for.
 * @property {string} [shows] What those graphs show.
 */

/** @type {Record<string, Entry>} */
export const CATALOGUE = {
  uniform: {
    title: 'Random',
    about: 'Points spread evenly at random.',
    n: 120,
    picture: { n: 20, seed: 4 },
  },
  clusters: { title: 'Clusters', about: 'Tight groups, far apart.', n: 160, picture: { n: 120 } },
  germany: {
    title: 'Germany',
    about: 'The larger towns of Germany. Point at one, or tap it, for its name.',
  },
  italy: {
    title: 'Italy',
    about: 'The larger towns of Italy. Point at one, or tap it, for its name.',
  },
  grid: {
    title: 'Grid',
    about: 'Below ε = 0.41, every square of a grid needs both its diagonals.',
    n: 100,
    picture: { n: 16 },
    opens: { ...USUAL_GRAPHS, witness: 'floor' },
  },
  circle: {
    title: 'Circle',
    about: 'Short cuts across a circle are bound to cross.',
    n: 48,
    picture: { n: 14 },
    opens: USUAL_GRAPHS,
  },
  zigzag: {
    title: 'Zigzag',
    about: 'Along this zigzag, only the route between the two ends is too long.',
    n: 24,
    picture: { n: 7 },
    opens: { ...USUAL_GRAPHS, witness: 'most-crossed' },
    shows: 'Greedy joins them straight through everything.',
  },
  funnel: {
    title: 'Funnel',
    about: 'The points close in on a tip, which you can zoom into.',
    n: 100,
    picture: { n: 30 },
    opens: {
      algorithm: 'h2',
      cones: 14,
      compare: 'theta',
      'compare-cones': 14,
      witness: 'most-crossed',
    },
    shows:
      'Both graphs look in the same number of directions, k. One edge of the Θ-graph cuts across the whole funnel, and gains crossings with every point. The worst edge of H2 levels off.',
  },
  corridor: {
    title: 'Corridor',
    about: 'Two rows line one long edge. It is the worst trap for H2 that we know.',
    n: 800,
    picture: { n: 16 },
    opens: { view: 'theorem', cones: undefined, eps: 0.5 },
  },
  traps: {
    title: 'Traps',
    about: 'A fan traps the cone graphs, and a zigzag traps greedy.',
    picture: { n: 24 },
    opens: { view: 'theorem' },
  },
  koch: {
    title: 'Koch curve',
    about: 'The points lie along a curve that bends at every scale.',
    picture: { n: 17 },
    opens: { algorithm: 'lean', compare: 'beta-skeleton', witness: 'stretch' },
    shows: 'The β-skeleton follows every bend, so its stretch keeps growing as points are added.',
  },
  'lower-total': {
    title: 'Many forced',
    about:
      'The paper’s first lower bound: on these n points, the edges that every spanner must have make on the order of n/ε³ crossings.',
    opens: { algorithm: 'lean', witness: 'floor' },
  },
  'lower-edge': {
    title: 'Busy edge',
    about:
      'The paper’s second lower bound: every spanner of these points has an edge with on the order of 1/(ε²√ε) crossings.',
    opens: { algorithm: 'lean', witness: 'most-crossed' },
  },
  'lower-ratio': {
    title: 'Long × short',
    about:
      'The paper’s third lower bound: in every spanner of these points, an edge crosses one that is on the order of 1/ε times as long.',
    opens: { algorithm: 'lean', witness: 'ratio' },
  },
};

/** The name of the entry that some attributes show. @param {State} state */
export function entryName({ attributes: { preset }, own }) {
  const name = preset ?? (own ? '' : 'uniform');
  return Object.hasOwn(CATALOGUE, name) ? name : undefined;
}
