// What a sweep can plot, and the paper's growth rates for each.

/** @import { Plan, Sample } from './run.js' */
/** @typedef {[power: number, label: string][]} Slopes */
/**
 * @typedef {object} Measure
 * @property {string} title
 * @property {(sample: Sample) => number | null} value
 * @property {boolean} [isTotal] Whether it counts over the whole graph.
 * @property {Slopes} n
 * @property {Slopes} eps
 */

/**
 * The upper bound's slope comes first. Over eps, the first two leave out a logarithmic factor.
 * @type {Record<string, Measure>}
 */
export const MEASURES = {
  crossings: {
    title: 'crossings',
    value: ({ stats }) => stats.crossings,
    isTotal: true,
    n: [[1, 'both bounds: n']],
    eps: [
      [4, 'upper: 1/ε⁴'],
      [3, 'lower: 1/ε³'],
    ],
  },
  'most-crossed': {
    title: 'most on one edge',
    value: ({ stats }) => stats.maxCrossingsPerEdge,
    n: [[0, 'both bounds: level']],
    eps: [
      [3, 'upper: 1/ε³'],
      [2.5, 'lower: 1/(ε²√ε)'],
    ],
  },
  ratio: {
    title: 'length ratio',
    value: ({ stats }) => stats.maxCrossingRatio,
    n: [[0, 'both bounds: level']],
    eps: [
      [2, 'upper: 1/ε²'],
      [1, 'lower: 1/ε'],
    ],
  },
  edges: {
    title: 'edges',
    value: ({ stats }) => stats.edges,
    isTotal: true,
    n: [[1, 'upper: n']],
    eps: [[1, 'upper: 1/ε']],
  },
};

/**
 * What a sweep plots for a measure. Over eps a total is per point, since the paper's bounds are,
 * and some presets grow as eps shrinks.
 * @param {string} name
 * @param {Plan['axis']} axis
 */
export function quantityOf(name, axis) {
  const { title, value, isTotal, [axis]: slopes } = MEASURES[name];
  const isPerPoint = axis === 'eps' && isTotal;
  return {
    title: isPerPoint ? `${title} per point` : title,
    /** @param {Sample} sample */
    x: (sample) => (axis === 'n' ? sample.n : 1 / sample.eps),
    /** @param {Sample} sample */
    y: (sample) => (value(sample) ?? 0) / (isPerPoint ? sample.n : 1),
    slopes,
  };
}
