// What the theorem's figure makes of its attributes. It shows H2 beside one rival, at one k.

import { hasFixedCones, LEAST_PROVED_CONES, OPENING_CONES } from '../algorithms.js';

/** @import { Side } from '../sides.js' */
/** @typedef {typeof CONTENDERS[number]} Contender */

/** The graphs that the figure can show. H2 comes last, so that a chart draws it on top. */
export const CONTENDERS = /** @type {const} */ (['greedy', 'theta', 'yao', 'h0', 'h1', 'h2']);

/** On the corridor, Θ and H2 both keep this detour at either k. */
const CORRIDOR_EPS = 0.5;

/**
 * @param {object} given
 * @param {string} [given.preset]
 * @param {string} [given.points]
 * @param {number} [given.n]
 * @param {number} [given.eps]
 * @param {number} [given.cones]
 * @param {Contender} [given.step] The rival.
 */
export function theoremSettings({ preset: named, points, n, eps, cones = OPENING_CONES, step }) {
  // Released snippets that name a step and no preset are of the traps.
  const preset = named || (step ? 'traps' : 'corridor');
  const isCorridor = preset === 'corridor' && points === undefined;
  const k = isCorridor && cones === OPENING_CONES ? cones : LEAST_PROVED_CONES;
  const usualRival = preset === 'zigzag' ? 'greedy' : 'theta';
  const rival = step && step !== 'h2' ? step : usualRival;
  return {
    preset,
    // With more cones, H2 levels off later.
    n: n ?? (isCorridor && k === LEAST_PROVED_CONES ? 3200 : 800),
    eps: eps ?? (isCorridor ? CORRIDOR_EPS : undefined),
    /** @type {Side[]} */
    sides: [
      { algorithm: rival, cones: hasFixedCones(rival) ? k : undefined },
      { algorithm: 'h2', cones: k },
    ],
  };
}
