// Builds and measures several algorithms over a range of n or of eps, and over seeds.

import { generate } from '../../../../engine/index.js';
import { ALGORITHMS, canFit } from '../../../../state/algorithms.js';
import { followedEps } from '../../../../state/point-set.js';
import { attempt } from '../series.js';

/** @import { Algorithm, Preset, PresetInfo, Stats } from '../../../../engine/index.js' */
/**
 * @typedef {object} Plan
 * @property {'n' | 'eps'} axis
 * @property {Algorithm[]} algorithms
 * @property {'fitted' | 'proof' | number} cones How the cone graphs get their k, or the k itself.
 * @property {number} eps For a sweep over n.
 * @property {Float64Array} [points] Points that no preset made, for a sweep over eps.
 * @property {{ name: Preset, info: PresetInfo, n?: number, cones?: number }} preset What makes the points otherwise.
 * @property {number[]} seeds Each stop is measured once with each. None if nothing is random.
 */
/** @typedef {{ algorithm: Algorithm, n: number, eps: number, seed?: number, cones: number | null, stats: Stats }} Sample */

/** After a graph that took this many milliseconds, an algorithm goes no further. */
const SLOW = 2500;

/** @param {Plan} plan @returns {{ n?: number, eps: number }[]} */
function stops({ axis, eps, points, preset: { info, n: size } }) {
  if (axis === 'n') {
    const first = Math.max(info.minN, 25);
    const sizes = Array.from({ length: 7 }, (_, i) => first * 2 ** i).filter((n) => n <= info.maxN);
    return sizes.map((n) => ({ n, eps }));
  }
  const [least, most] = points ? [0, 1] : [info.minEps, Math.min(info.maxEps, 1)];
  return Array.from({ length: 9 }, (_, i) => ({
    n: size,
    eps: Number((most / Math.SQRT2 ** i).toPrecision(3)),
  })).filter((stop) => stop.eps >= least);
}

/** @param {Algorithm} algorithm @param {Plan} plan */
function coneOptions(algorithm, { cones }) {
  if (!canFit(algorithm) || cones === 'proof') return {};
  return cones === 'fitted' ? { fit: true } : { cones };
}

/**
 * Yields each sample, or why an algorithm stops short, with the share of the sweep that is done.
 * @param {Plan} plan
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<{ done: number, sample?: Sample, note?: string }>}
 */
export async function* runSweep(plan, signal) {
  const { name, info, cones: presetCones } = plan.preset;
  const seeds = plan.seeds.length > 0 ? plan.seeds : [undefined];
  const rounds = stops(plan).flatMap((stop) => seeds.map((seed) => ({ ...stop, seed })));
  const running = new Set(plan.algorithms);
  /** @type {Set<Algorithm>} */
  const slow = new Set();
  for (const [i, { n, eps, seed }] of rounds.entries()) {
    if (running.size === 0) return;
    const presetEps = followedEps(info, eps);
    const points =
      plan.points ??
      (await generate(name, { n, seed, eps: presetEps, cones: presetCones, signal }));
    for (const algorithm of running) {
      const { title } = ALGORITHMS[algorithm];
      const done =
        (i + (plan.algorithms.indexOf(algorithm) + 1) / plan.algorithms.length) / rounds.length;
      // A slow algorithm still has all the seeds of its last stop.
      if (slow.has(algorithm) && seed === seeds[0]) {
        running.delete(algorithm);
        yield { done, note: `${title} stops short, because its next graph would be slow.` };
        continue;
      }
      const began = performance.now();
      const result = await attempt(
        points,
        { algorithm, eps, ...coneOptions(algorithm, plan) },
        signal,
      );
      if (performance.now() - began > SLOW) slow.add(algorithm);
      if (typeof result === 'string') {
        running.delete(algorithm);
        yield { done, note: `${title} stops short: ${result}.` };
      } else {
        const { cones, stats } = result;
        yield { done, sample: { algorithm, n: points.length / 2, eps, seed, cones, stats } };
      }
    }
  }
}
