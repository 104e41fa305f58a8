// The search for points that are bad for a graph. The search itself loads when it is first called.

import { NUMBER, SIGNAL, checkOptions, checkPoints, wholeNumber, wrong } from '../arguments.js';
import { SpannerError } from '../errors.js';

/** @import { Rule } from '../arguments.js' */
/** @import { Spanner } from '../types.js' */
/** @import { WorstCaseOptions, WorstCaseStatistic } from './types.js' */

/** @type {WorstCaseStatistic[]} */
const STATISTICS = [
  'stretch',
  'crossings',
  'maxCrossingsPerEdge',
  'maxCrossingRatio',
  'edges',
  'maxDegree',
  'lightness',
  'forcedCrossings',
];

/** @type {Rule} */
const STATISTIC = {
  accepts: (value) => STATISTICS.some((name) => name === value),
  wanted: `one of ${STATISTICS.join(', ')}`,
};

const SEARCH_RULES = {
  n: wholeNumber(2, 2 ** 32 - 1),
  seed: wholeNumber(0, Number.MAX_SAFE_INTEGER),
  builds: wholeNumber(1, Number.MAX_SAFE_INTEGER),
  finish: SIGNAL,
  timeLimit: NUMBER,
};

/**
 * Moves points to make one statistic of one graph as great as it can. What it finds is a floor
 * under the true worst case, and proves nothing about the ceiling.
 * @param {WorstCaseOptions} options
 * @returns {Promise<Spanner>} What `build` gives on the worst points found.
 */
export async function worstCase(options) {
  const { statistic, n, seed, builds, finish, timeLimit, signal, onProgress, points, ...graph } =
    options ?? {};
  const given = { statistic, n, seed, builds, finish, timeLimit, signal, onProgress };
  const checked = checkOptions(given, { statistic: STATISTIC }, SEARCH_RULES);
  const start = points === undefined || points === null ? undefined : checkPoints(points);
  if ((start === undefined) === (checked.n === undefined))
    throw new SpannerError('argument', 'the search needs either n or points to start from');
  if (start && start.length < 4) throw wrong('points', points, 'at least two points');
  if (graph.stats === 'none') throw wrong('stats', graph.stats, '"all" for a search');
  const { search } = await import('./search.js');
  return search({ seed: 1, builds: 20_000, ...checked, statistic, start, graph });
}
