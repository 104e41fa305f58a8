// The values that sliders offer, and the extent of sweeps and films.

import { ALGORITHMS, takesCones } from './algorithms.js';

/** @import { Algorithm, PresetInfo } from '../engine/index.js' */
/** @import { PointSet } from './point-set.js' */

/** A sweep of n reaches at least this, so that it shows something from a handful of points too. */
const FEW_POINTS = 50;

/** Unless more is asked for. */
export const LONGEST_FILM = 60;

export const MOST_SLIDES = 60;

const MANTISSAS = [
  10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90,
];

/** Round values from one positive number to another, about evenly spaced on a log scale. @param {number} least @param {number} most */
export function roundValues(least, most) {
  const values = [least];
  for (let power = Math.floor(Math.log10(least)) - 1; power < Math.log10(most); power++) {
    values.push(
      ...MANTISSAS.map((mantissa) => Number(`${mantissa}e${power}`)).filter(
        (value) => value > least && value < most,
      ),
    );
  }
  return least < most ? [...values, most] : values;
}

/** The least and the greatest eps that the engine takes. */
export const EPS_LIMITS = [1e-6, 100];
/** The most cones that it takes. */
export const MOST_CONES = 200_002;

/**
 * What may be typed for eps. Beyond a preset's own range, its points no longer make their point.
 * @param {PointSet} set
 */
export function epsLimits({ preset }) {
  return preset?.info.eps ? [preset.info.minEps, preset.info.maxEps] : EPS_LIMITS;
}

/** The values that an eps slider offers: those at which the points make their point. @param {PointSet} set */
export function epsValues({ preset }) {
  const info = preset?.info;
  if (!info?.eps) return roundValues(0.02, 2);
  return roundValues(Math.max(info.minEps, Math.min(info.eps / 4, 0.02)), Math.min(info.maxEps, 2));
}

/** The values that a slider for the number of points offers. @param {PresetInfo} info @param {number} most */
export function countValues({ minN, maxN }, most) {
  const least = Math.min(Math.max(minN, 3), maxN);
  return roundValues(least, Math.max(least, Math.min(maxN, most))).filter(Number.isInteger);
}

/** Valid cone counts to offer for an algorithm. @param {Algorithm} algorithm */
export function coneValues(algorithm) {
  const { step = 1 } = ALGORITHMS[algorithm].cones ?? {};
  const counts =
    step === 1
      ? [4, 5, 6, 7, 8, 9, 10, 12, 14, 18, 22, 26, 32, 40, 50, 64]
      : [6, 10, 14, 18, 22, 26, 30, 38, 46, 62, 82, 102, 150, 202];
  return counts.filter((cones) => takesCones(algorithm, cones));
}

/**
 * The ends of a sweep: eps falls, and n rises to the present count.
 * @param {'eps' | 'n'} name
 * @param {PointSet} set
 * @returns {[from: number, to: number] | undefined} Nothing for n if the points are not a preset's.
 */
export function sweepRange(name, set) {
  if (name === 'eps') {
    const values = epsValues(set);
    const from = Math.min(values[values.length - 1], 1);
    return [from, values.find((value) => value >= from / 20) ?? from];
  }
  if (!set.preset) return undefined;
  const values = countValues(set.preset.info, Math.max(set.preset.n, FEW_POINTS));
  const to = values[values.length - 1];
  return [values.find((value) => value >= to / 10) ?? to, to];
}
