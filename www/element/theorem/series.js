// The chart's data: the contest on one preset at a row of sizes, worked out in the background.

import { generate } from '../../engine/index.js';
import { followedEps } from '../../state/point-set.js';
import { playRound } from './contest.js';

/** @import { ViewInput } from '../view.js' */
/** @import { Round } from './contest.js' */

/** They lie closer where H2's line bends. */
const SIZES = [50, 100, 200, 400, 800, 1200, 1600];

/** The greatest size on the chart and the slider, unless `n` asks for more. */
export const LARGEST = Math.max(...SIZES);

/** All that a series depends on, or nothing if the points cannot grow. @param {ViewInput} input */
export function recipeOf({ set: { preset }, settings, eps }) {
  if (!preset || preset.info.minN === preset.info.maxN) return undefined;
  const { name, info, cones } = preset;
  return {
    name,
    eps,
    sizes: SIZES.filter((n) => n >= info.minN && n <= info.maxN),
    options: {
      seed: settings.seed,
      eps: settings.presetEps ?? followedEps(info, settings.eps),
      cones,
    },
  };
}

export class Series {
  /** By rising size. @type {Round[]} */
  rounds = [];

  /** @param {ReturnType<typeof recipeOf>} recipe */
  constructor(recipe) {
    this.recipe = recipe;
  }

  /** Plays the rounds that are still missing. @param {Round} known One that need not be played again. @param {() => void} onRound @param {AbortSignal} signal */
  async fill(known, onRound, signal) {
    if (!this.recipe) return;
    const { name, eps, sizes, options } = this.recipe;
    for (const n of sizes.slice(this.rounds.length)) {
      const points = await generate(name, { ...options, n, signal });
      const isKnown = points.length / 2 === known.n;
      this.rounds.push(isKnown ? known : (await playRound(points, eps, signal)).round);
      onRound();
    }
  }
}
