// A sweep's samples as one line for each algorithm, with its spread over seeds and its exponent.

import { exceedsStretch } from '../../../../state/statistics.js';

/** @import { Algorithm } from '../../../../engine/index.js' */
/** @import { Sample } from './run.js' */
/**
 * One algorithm at one value of n or eps.
 * @typedef {object} Stop
 * @property {number} x n, or 1/eps.
 * @property {number[]} values One for each seed.
 * @property {number} mean
 * @property {boolean} misses Whether any seed's graph misses the wanted stretch.
 */
/**
 * @typedef {object} Fit
 * @property {number} exponent The slope of the least-squares line through the means, on log axes.
 * @property {number[]} xs The stops that it was fitted on.
 * @property {number[]} bySeed The same for each seed alone. None if one of them has a zero.
 */
/** @typedef {{ algorithm: Algorithm, stops: Stop[], fit: Fit | undefined }} Line */

/** A line through fewer stops than this would fit whatever they were. */
const LEAST_FITTED = 3;

/** @param {number[]} values */
function meanOf(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * @param {Stop[]} stops
 * @param {(stop: Stop) => number} valueOf
 */
function logSlope(stops, valueOf) {
  const xs = stops.map(({ x }) => Math.log(x));
  const ys = stops.map((stop) => Math.log(valueOf(stop)));
  const [middleX, middleY] = [meanOf(xs), meanOf(ys)];
  const covariance = meanOf(xs.map((x, i) => (x - middleX) * (ys[i] - middleY)));
  return covariance / meanOf(xs.map((x) => (x - middleX) ** 2));
}

/**
 * Fits the stops that the chart joins: those above zero that reach the wanted stretch.
 * @param {Stop[]} stops
 * @returns {Fit | undefined}
 */
function fitOf(stops) {
  const used = stops.filter(({ mean, misses }) => mean > 0 && !misses);
  if (used.length < LEAST_FITTED) return undefined;
  const bySeed = used[0].values.map((_, seed) => logSlope(used, ({ values }) => values[seed]));
  return {
    exponent: logSlope(used, ({ mean }) => mean),
    xs: used.map(({ x }) => x),
    bySeed: bySeed.every(Number.isFinite) ? bySeed : [],
  };
}

/**
 * @param {Sample[]} samples In the order of the run.
 * @param {object} view
 * @param {(sample: Sample) => number} view.x
 * @param {(sample: Sample) => number} view.y
 * @param {number} view.seeds How many samples a stop has. One with fewer so far is left out.
 * @returns {Line[]}
 */
export function linesOf(samples, { x, y, seeds }) {
  const algorithms = new Set(samples.map(({ algorithm }) => algorithm));
  return [...algorithms].map((algorithm) => {
    const own = samples.filter((sample) => sample.algorithm === algorithm);
    const stops = [...new Set(own.map(x))].flatMap((at) => {
      const here = own.filter((sample) => x(sample) === at).slice(0, seeds);
      if (here.length < seeds) return [];
      const values = here.map(y);
      const misses = here.some(({ stats, eps }) => exceedsStretch(stats, eps));
      return [{ x: at, values, mean: meanOf(values), misses }];
    });
    return { algorithm, stops, fit: fitOf(stops) };
  });
}
