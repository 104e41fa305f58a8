// The worst that we can make H2, beside the powers of k in the paper's bounds.

import { buildSite } from '../scripts/lib/build/site.js';

/** @import { Printer } from './graphs.js' */

/**
 * For each k, the size of the worst corridor that we have found. Once H2 has levelled off, its
 * worst edge goes up and down a little with n, so the largest corridor need not be the worst.
 */
const CORRIDORS = [
  { cones: 6, size: 4640 },
  { cones: 14, size: 204_800 },
  { cones: 22, size: 102_400 },
  { cones: 30, size: 102_400 },
];

/** @param {Printer} printer */
export async function worstCases({ table, row, duration, count }) {
  await buildSite();
  const { build, generate, worstCase } = await import('../www/engine/index.js');
  table(
    'Worst cases of H2',
    'k',
    'Corridor',
    'On one edge',
    'Over k³',
    'Length ratio',
    'Over k²',
    'Stretch',
    'Time of the longer search',
  );
  for (const { cones, size } of CORRIDORS) {
    /**
     * @param {'maxCrossingRatio' | 'stretch'} statistic
     * @param {number} n
     */
    const search = async (statistic, n) => {
      const began = performance.now();
      const { stats } = await worstCase({ algorithm: 'h2', cones, statistic, n });
      return { value: Number(stats?.[statistic]), ms: performance.now() - began };
    };
    const corridor = await generate('corridor', { n: size, cones });
    const h2 = await build(corridor, { algorithm: 'h2', cones });
    const most = Number(h2.stats?.maxCrossingsPerEdge);
    const ratio = await search('maxCrossingRatio', 5);
    const stretch = await search('stretch', 10);
    row(
      String(cones),
      count(size),
      count(most),
      (most / cones ** 3).toFixed(1),
      count(Math.round(ratio.value)),
      (ratio.value / cones ** 2).toFixed(2),
      stretch.value.toFixed(3),
      duration(Math.max(ratio.ms, stretch.ms)),
    );
  }
}
