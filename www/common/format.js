// Numbers as the reader sees them.

/** @import { Objective } from '../engine/index.js' */

/** @param {number} value */
export function formatCount(value) {
  return value.toLocaleString('en-US');
}

/** "1.06", "19,046" or "150 billion". Past the trillions, English has no usual word. @param {number} value */
export function formatRatio(value) {
  if (value >= 1e15) return value.toExponential(1);
  if (value >= 1e7)
    return value.toLocaleString('en-US', { notation: 'compact', compactDisplay: 'long' });
  return value >= 1000 ? formatCount(Math.round(value)) : value.toPrecision(3);
}

/** Shows a stretch close to 1 with enough digits to tell it from 1. @param {number} value */
export function formatStretch(value) {
  if (value >= 100) return formatRatio(value);
  return value.toFixed(
    value - 1 < 1e-9 ? 3 : Math.min(Math.max(3, Math.ceil(-Math.log10(value - 1)) + 1), 9),
  );
}

/** A wanted stretch, without the noise of adding 1 in binary. @param {number} eps */
export function formatWanted(eps) {
  return String(Number((1 + eps).toPrecision(12)));
}

/** A detour as a share of the straight line: "25%". @param {number} eps */
export function formatDetour(eps) {
  return `${Number((100 * eps).toPrecision(12))}%`;
}

/**
 * "12", or "between 14 and 17". Bounds on a stretch are rounded outward, so that they stay true.
 * @param {{ lower: number, upper: number }} bounds
 * @param {Objective} [objective]
 */
export function formatBounds({ lower, upper }, objective = 'total') {
  /** @type {(value: number, round: (value: number) => number) => string} */
  const format = (value, round) =>
    objective === 'plane' ? (round(value * 1e4) / 1e4).toFixed(4) : formatCount(value);
  if (lower === upper) return format(upper, Math.round);
  return `between ${format(lower, Math.floor)} and ${format(upper, Math.ceil)}`;
}

/** "1 edge", "2 edges". @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
