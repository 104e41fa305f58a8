// What a sweep measured, and how fast each of its lines grows, in words.

import { ALGORITHMS } from '../../../../state/algorithms.js';
import { describePoints } from '../subject.js';
import { formatStop } from './plot.js';

/** @import { Line } from './growth.js' */
/** @import { Plan } from './run.js' */

const SLOPES = {
  n: 'The grey dashes have the slopes, not the heights, of the paper’s worst-case bounds.',
  eps: 'The grey dashes have the slopes, not the heights, of the paper’s worst-case bounds, without log factors.',
};
const EXPONENTS = {
  n: 'An exponent p means growth like n to the power p. It is a least-squares fit to these runs, not a proof. Small sets, or a fitted k that rises with n, can make it steeper than the bounds.',
  eps: 'An exponent p means growth like 1/ε to the power p. It is a least-squares fit to these runs, not a proof.',
};

/** @param {number} exponent */
function formatExponent(exponent) {
  // Rounding first keeps a level line from showing as −0.00.
  return (Math.round(exponent * 100) / 100).toFixed(2).replace('-', '−');
}

/** @param {Plan['cones']} cones */
function describeCones(cones) {
  if (cones === 'fitted') return 'The cone graphs have a fitted k.';
  if (cones === 'proof') return 'The cone graphs have the proof’s k.';
  return `The cone graphs have k = ${cones}.`;
}

/**
 * @param {Line} line
 * @param {Plan['axis']} axis
 */
function describeFit({ algorithm, fit }, axis) {
  const { title } = ALGORITHMS[algorithm];
  if (!fit) return `${title}: too few full dots for an exponent.`;
  const { exponent, xs, bySeed } = fit;
  const [from, to] = [xs[0], xs[xs.length - 1]].map((x) => formatStop(x, axis));
  const fitted = `${title}: exponent ${formatExponent(exponent)}, fitted on ${xs.length} values of ${axis === 'n' ? 'n' : 'ε'} from ${from} to ${to}.`;
  if (bySeed.length < 2) return fitted;
  const [least, most] = [Math.min(...bySeed), Math.max(...bySeed)].map(formatExponent);
  return `${fitted} Single seeds give ${least} to ${most}.`;
}

/**
 * @param {Plan} plan
 * @param {Line[]} lines
 * @returns {string[]} Paragraphs.
 */
export function describeSweep({ axis, eps, cones, points, preset, seeds }, lines) {
  const stops = lines.flatMap((line) => line.stops);
  const sentences = [
    describePoints(
      points ? { count: points.length / 2 } : { name: preset.name, count: preset.n, seeds },
    ),
    axis === 'n' && `Every graph has ε = ${eps}.`,
    describeCones(cones),
    seeds.length > 1 &&
      'A line joins the seeds’ means, and its band runs from their least to their most.',
    SLOPES[axis],
    stops.some(({ mean }) => mean === 0) &&
      'Zeros are left out, as a log axis has no place for them.',
    stops.some(({ misses }) => misses) &&
      'A hollow dot misses the wanted stretch, and is left off its line.',
    lines.length > 0 && EXPONENTS[axis],
  ];
  return [...lines.map((line) => describeFit(line, axis)), sentences.filter(Boolean).join(' ')];
}
