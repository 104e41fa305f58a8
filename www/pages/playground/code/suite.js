// The fixed point sets of "Test it". A class compares its results, so any change to a set, to eps
// or to the search needs a new version.

import { build, generate, SpannerError, worstCase } from '../../../engine/index.js';
import { exceedsStretch } from '../../../state/statistics.js';

/** @import { Algorithm, Preset, PresetOptions, Stats } from '../../../engine/index.js' */
/**
 * @typedef {object} TestSet
 * @property {string} title
 * @property {(algorithm: Algorithm, signal: AbortSignal) => Promise<Float64Array>} make
 */
/**
 * @typedef {object} Outcome
 * @property {string} title
 * @property {boolean} passes Whether the algorithm reached the stretch.
 * @property {Float64Array} [points] Absent if the algorithm failed during the search for them.
 * @property {Stats} [stats] The algorithm's, unless it failed.
 * @property {string} [failure]
 * @property {(Stats | undefined)[]} rivals Those of `RIVALS`.
 * @property {number} [minimum] The fewest crossings of any graph with that stretch, if proved.
 */

export const SUITE_VERSION = 1;
export const EPS = 0.25;
export const RIVALS = /** @type {const} */ (['greedy', 'lean']);
/** Enough to prove the minima of the fixed sets, and to give up on another within seconds. */
const PROOF_EFFORT = 0.1;

/**
 * @param {string} title
 * @param {Preset} preset
 * @param {PresetOptions} options
 * @returns {TestSet}
 */
function presetSet(title, preset, options) {
  return { title, make: (_, signal) => generate(preset, { ...options, signal }) };
}

/** @type {TestSet[]} */
export const SETS = [
  presetSet('Small cloud', 'uniform', { n: 30, seed: 1 }),
  presetSet('Large cloud', 'uniform', { n: 120, seed: 2 }),
  presetSet('Clusters', 'clusters', { n: 60, seed: 3 }),
  presetSet('Grid', 'grid', { n: 36 }),
  presetSet('Circle', 'circle', { n: 16 }),
  presetSet('Zigzag', 'zigzag', { n: 40, eps: EPS }),
  presetSet('Funnel', 'funnel', { n: 30, cones: 14 }),
  presetSet('Corridor', 'corridor', { n: 40, cones: 6 }),
  {
    title: 'Worst case found',
    async make(algorithm, signal) {
      const search = { n: 8, seed: 1, builds: 400, eps: EPS, signal };
      return (await worstCase({ algorithm, statistic: 'stretch', ...search })).points;
    },
  },
];

/**
 * By their points. They are most of the work, and the same for any code.
 * @type {Map<string, Pick<Outcome, 'rivals' | 'minimum'>>}
 */
const knownYardsticks = new Map();

/**
 * @param {Float64Array} points
 * @param {AbortSignal} signal
 */
async function yardsticks(points, signal) {
  const known = knownYardsticks.get(String(points));
  if (known) return known;
  const options = { eps: EPS, signal };
  const rivals = [];
  for (const algorithm of RIVALS)
    rivals.push((await build(points, { algorithm, ...options })).stats);
  const { optimum } = await build(points, {
    algorithm: 'optimal',
    effort: PROOF_EFFORT,
    ...options,
  });
  const found = { rivals, minimum: optimum?.proved ? optimum.upper : undefined };
  knownYardsticks.set(String(points), found);
  return found;
}

/**
 * @param {TestSet} set
 * @param {Algorithm} algorithm
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function runSet({ title, make }, algorithm, signal) {
  /** @type {Outcome} */
  const outcome = { title, passes: false, rivals: RIVALS.map(() => undefined) };
  try {
    outcome.points = await make(algorithm, signal);
    const { stats } = await build(outcome.points, { algorithm, eps: EPS, signal });
    outcome.stats = stats;
    outcome.passes = stats !== undefined && !exceedsStretch(stats, EPS);
  } catch (error) {
    if (!(error instanceof SpannerError) || error.code !== 'algorithm') throw error;
    outcome.failure = error.message;
  }
  return { ...outcome, ...(outcome.points && (await yardsticks(outcome.points, signal))) };
}

/**
 * The cells of one graph in the CSV.
 * @param {string} graph
 * @param {Stats | undefined} stats
 */
function cellsOf(graph, stats) {
  return {
    [`${graph}_stretch`]: stats && (stats.stretch ?? Infinity),
    [`${graph}_crossings`]: stats?.crossings,
    [`${graph}_most_on_one_edge`]: stats?.maxCrossingsPerEdge,
  };
}

/**
 * An outcome as a row of the CSV.
 * @param {Outcome} outcome
 * @returns {Record<string, unknown>}
 */
export function rowOf({ title, passes, points, stats, failure, rivals, minimum }) {
  return {
    suite: SUITE_VERSION,
    set: title,
    n: points && points.length / 2,
    eps: EPS,
    passes,
    ...cellsOf('mine', stats),
    ...Object.assign({}, ...RIVALS.map((name, at) => cellsOf(name, rivals[at]))),
    proved_minimum: minimum,
    failure,
  };
}
