// Which graphs the theorem's figure compares on which points, and their scores.

import { build } from '../../engine/index.js';
import { LEAST_PROVED_CONES, OPENING_CONES } from '../../state/algorithms.js';
import { exceedsStretch } from '../../state/statistics.js';
import { CONTENDERS } from '../../state/views/theorem.js';

/** @import { Algorithm, Spanner, Stats } from '../../engine/index.js' */
/** @import { ViewInput } from '../view.js' */
/**
 * The terms of a comparison, whatever the number of points.
 * @typedef {object} Contest
 * @property {readonly Algorithm[]} field The graphs, with H2 last.
 * @property {number} cones The k of all that have one.
 * @property {number} eps
 * @property {boolean} isCorridor
 * @property {number} largest How many points the slider and the chart reach.
 */
/**
 * One graph's figures on one point set.
 * @typedef {object} Score
 * @property {Algorithm} algorithm
 * @property {number} most The crossings on its worst edge.
 * @property {number | null} stretch
 * @property {boolean} misses Whether it is over the wanted stretch, and so out of the comparison.
 */
/**
 * @typedef {object} Round
 * @property {number} n
 * @property {Score[]} scores In the order of the field.
 */

/** Up to six graphs' crossings are counted at every change, and they can grow as n². */
export const MOST_POINTS = 6400;

/**
 * For each k, the most crossings that we have seen on an edge of H2. They were on the corridors
 * that bench/worst-cases.js measures.
 * @type {Record<number, number>}
 */
export const WORST_KNOWN = { [OPENING_CONES]: 260, [LEAST_PROVED_CONES]: 4774 };

/**
 * Enough points to see H2's line bend and then stay level.
 * @param {string | undefined} preset
 * @param {number} cones
 */
function largestFor(preset, cones) {
  // A longer zigzag is drawn as a straight line.
  if (preset === 'zigzag') return 96;
  return preset === 'corridor' && cones === LEAST_PROVED_CONES ? MOST_POINTS : 1600;
}

/**
 * On the corridor only the two graphs on show are compared, and elsewhere all six.
 * @param {ViewInput} input
 * @returns {Contest}
 */
export function contestOf({ set: { preset }, settings: { sides }, eps }) {
  const isCorridor = preset?.name === 'corridor';
  const cones = Number(sides[1].cones);
  return {
    field: isCorridor ? sides.map(({ algorithm }) => algorithm) : CONTENDERS,
    cones,
    eps,
    isCorridor,
    largest: largestFor(preset?.name, cones),
  };
}

/**
 * @param {Contest} contest
 * @param {Float64Array} points
 * @param {AbortSignal} signal
 * @param {(Spanner | undefined)[]} [built] Graphs on these points that need not be built again.
 * @returns {Promise<Round>}
 */
export async function playRound({ field, cones, eps }, points, signal, built = []) {
  const scores = field.map(async (algorithm) => {
    const graph =
      built.find((other) => other?.algorithm === algorithm) ??
      (await build(points, { algorithm, eps, cones, signal }));
    const stats = /** @type {Stats} */ (graph.stats);
    const { maxCrossingsPerEdge: most, stretch } = stats;
    return { algorithm, most, stretch, misses: exceedsStretch(stats, eps) };
  });
  return { n: points.length / 2, scores: await Promise.all(scores) };
}
