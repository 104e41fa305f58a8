// The worst that we can make H2, beside the powers of k in the paper's bounds.

import { buildSite } from '../scripts/lib/build/site.js';
import { pointFile, time } from './native.js';

/** @import { Printer } from './graphs.js' */

const CONES = [6, 14, 22, 30];

/** H2's level on the corridor has all but stopped rising by these sizes. */
const CORRIDORS = [25_600, 51_200];

/** @param {number} cones */
function mostOnOneEdge(cones) {
  const levels = CORRIDORS.map((n) => {
    const file = pointFile('corridor', n, cones);
    return time(file, { algorithm: 'h2', cones }, { stats: true, repeats: 1 }).stats
      .maxCrossingsPerEdge;
  });
  return Math.max(...levels);
}

/** @param {Printer} printer */
export async function worstCases({ table, row, duration, count }) {
  await buildSite();
  const { worstCase } = await import('../www/engine/index.js');
  table(
    'Worst cases of H2',
    'k',
    'On one edge',
    'Over k³',
    'Length ratio',
    'Over k²',
    'Stretch',
    'Time of the longer search',
  );
  for (const cones of CONES) {
    /**
     * @param {'maxCrossingRatio' | 'stretch'} statistic
     * @param {number} n
     */
    const search = async (statistic, n) => {
      const began = performance.now();
      const { stats } = await worstCase({ algorithm: 'h2', cones, statistic, n });
      return { value: Number(stats?.[statistic]), ms: performance.now() - began };
    };
    const most = mostOnOneEdge(cones);
    const ratio = await search('maxCrossingRatio', 5);
    const stretch = await search('stretch', 10);
    row(
      String(cones),
      count(most),
      (most / cones ** 3).toFixed(1),
      count(Math.round(ratio.value)),
      (ratio.value / cones ** 2).toFixed(2),
      stretch.value.toFixed(3),
      duration(Math.max(ratio.ms, stretch.ms)),
    );
  }
}
