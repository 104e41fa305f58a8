// Axes whose labels keep clear of each other.

import { FRAME, LINE_HEIGHT } from './medium.js';

/** @import { ScaleOptions } from '@observablehq/plot' */

/** The least room between two labels of an x axis, in pixels. */
export const TICK_GAP = 8;

/** @param {number} value */
export function compact(value) {
  if (value >= 1e15) return value.toExponential(0);
  return value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
}

/**
 * The ticks whose labels have room, the earlier ones first.
 * @template Tick
 * @param {Tick[]} ticks
 * @param {(tick: Tick) => number} position In pixels.
 * @param {(tick: Tick) => number} [size] The pixels that its label needs along the axis.
 */
export function spacedTicks(ticks, position, size = () => LINE_HEIGHT) {
  /** @type {Tick[]} */
  const kept = [];
  for (const tick of ticks) {
    const isClear = kept.every(
      (other) => Math.abs(position(tick) - position(other)) >= (size(tick) + size(other)) / 2,
    );
    if (isClear) kept.push(tick);
  }
  return kept;
}

/**
 * What every y axis has.
 * @param {string} label
 */
export function yAxis(label) {
  return /** @satisfies {ScaleOptions} */ ({
    label,
    labelArrow: 'none',
    grid: true,
    tickSize: 0,
    tickFormat: compact,
  });
}

/**
 * What every x axis has.
 * @param {string} label
 */
export function xAxis(label) {
  return /** @satisfies {ScaleOptions} */ ({
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset: FRAME.marginBottom - 4,
  });
}

/**
 * A y axis for counts: logarithmic, but with a place for 0.
 * @param {string} label
 * @param {number} most
 */
export function countAxis(label, most) {
  const top = Math.max(most, 10) * 1.2;
  const powers = Array.from({ length: Math.floor(Math.log10(top)) + 1 }, (_, i) => 10 ** i);
  const length = FRAME.height - FRAME.marginTop - FRAME.marginBottom;
  const ticks = spacedTicks([0, ...powers], (n) => (length * Math.log1p(n)) / Math.log1p(top));
  return /** @satisfies {ScaleOptions} */ ({
    ...yAxis(label),
    type: 'symlog',
    domain: [0, top],
    ticks,
  });
}

/**
 * Powers of ten in a range, with 2s and 5s if those are too few.
 * @param {number} bottom
 * @param {number} top
 */
export function logTicks(bottom, top) {
  const digits = top / bottom > 200 ? [1] : [1, 2, 5];
  const ticks = [];
  for (let power = Math.floor(Math.log10(bottom)); power <= Math.log10(top); power++)
    ticks.push(...digits.map((digit) => Number(`${digit}e${power}`)));
  return ticks.filter((tick) => tick >= bottom && tick <= top);
}
