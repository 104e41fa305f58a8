// The chart's data: the contest on one preset at a row of sizes, worked out in the background.

import { generate } from '../../engine/index.js';
import { followedEps } from '../../state/point-set.js';
import { contestOf, playRound } from './contest.js';

/** @import { ViewInput } from '../view.js' */
/** @import { Round } from './contest.js' */
/** @typedef {ReturnType<typeof recipeOf>} Recipe */

/** The sizes, as shares of the largest. They lie closer where H2's line bends. */
const SHARES = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 3 / 4, 1];

/**
 * All that a series depends on. Points that cannot grow have no sizes.
 * @param {ViewInput} input
 */
export function recipeOf(input) {
  const { set, settings } = input;
  const contest = contestOf(input);
  if (!set.preset || set.preset.info.minN === set.preset.info.maxN) return { contest, sizes: [] };
  const { name, info, cones } = set.preset;
  const sizes = SHARES.map((share) => share * contest.largest);
  return {
    contest,
    sizes: sizes.filter((n) => n >= info.minN && n <= info.maxN),
    name,
    options: {
      seed: settings.seed,
      eps: settings.presetEps ?? followedEps(info, settings.eps),
      cones,
    },
  };
}

export class Series {
  /**
   * By rising size.
   * @type {Round[]}
   */
  rounds = [];

  /** @param {Recipe} recipe */
  constructor(recipe) {
    this.recipe = recipe;
  }

  /**
   * Plays the rounds that are still missing.
   * @param {Round} known One that need not be played again.
   * @param {() => void} onRound
   * @param {AbortSignal} signal
   */
  async fill(known, onRound, signal) {
    const { contest, name, sizes, options } = this.recipe;
    if (!name) return;
    for (const n of sizes.slice(this.rounds.length)) {
      const points = await generate(name, { ...options, n, signal });
      const isKnown = points.length / 2 === known.n;
      this.rounds.push(isKnown ? known : await playRound(contest, points, signal));
      onRound();
    }
  }
}
