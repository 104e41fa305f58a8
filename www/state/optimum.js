// What `optimal` proved, in words.

import { counted, formatBounds, formatWanted } from '../common/format.js';

/** @import { Objective, Optimum } from '../engine/index.js' */

/** @type {Record<Objective, string>} */
export const OBJECTIVE_TITLES = {
  total: 'fewest crossings',
  'per-edge': 'fewest on one edge',
  plane: 'least stretch uncrossed',
};

/** One sentence on an optimum. @param {Optimum} optimum @param {number} eps */
export function describeOptimum(optimum, eps) {
  const { objective, proved, upper } = optimum;
  const figure = formatBounds(optimum, objective);
  const count = proved ? counted(upper, 'crossing') : `${figure} crossings`;
  const claim = {
    total: `the minimum for stretch ${formatWanted(eps)} is ${count}`,
    'per-edge': `the minimum for stretch ${formatWanted(eps)} is ${count} on the worst edge`,
    plane: `the least stretch with no crossing is ${figure}`,
  }[objective];
  return `Proved on these points: ${claim}.${proved ? '' : ' More effort may close the gap.'}`;
}
