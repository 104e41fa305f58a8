// The strength of `worstCase` at its default budget, and our own claims under its attack.
// records.json holds the worst points that a separate search found.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { WORST_KNOWN } from '../../www/element/theorem/contest.js';
import { ALGORITHM_NAMES } from '../../www/engine/catalogue.js';
import { build, generate, guarantee, worstCase } from '../../www/engine/index.js';

const RECORDS = JSON.parse(readFileSync(new URL('records.json', import.meta.url), 'utf8'));

/** The stretch is exact to this relative error. */
const ROUNDING = 1e-12;

test('every record has the value that is written beside it', async () => {
  for (const { options, statistic, value, points } of RECORDS) {
    const { stats } = await build(points, options);
    assert.ok(Math.abs(stats[statistic] / value - 1) < 1e-6, JSON.stringify(options));
  }
});

for (const { options, statistic, value, points } of RECORDS) {
  const isStretch = statistic === 'stretch';
  if (!isStretch && !(statistic === 'maxCrossingRatio' && options.algorithm === 'h2')) continue;
  test(`it comes within 10% of the record ${statistic} of ${JSON.stringify(options)}`, async () => {
    const { stats } = await worstCase({ ...options, statistic, n: points.length });
    // Of a stretch, only the detour counts.
    const share = isStretch ? (stats.stretch - 1) / (value - 1) : stats[statistic] / value;
    assert.ok(share >= 0.9, `it found ${stats[statistic]}, and the record is ${value}`);
  });
}

for (const cones of [6, 10, 14]) {
  test(`on Θ with ${cones} cones it nears the published worst stretch, and stays under it`, async () => {
    const detour = 2 * Math.sin(Math.PI / cones);
    const { stats } = await worstCase({ algorithm: 'theta', cones, statistic: 'stretch', n: 10 });
    assert.ok(stats.stretch >= 1 + 0.9 * detour, String(stats.stretch));
    assert.ok(stats.stretch <= (1 + detour) * (1 + ROUNDING), String(stats.stretch));
  });
}

test('it pushes no graph past the stretch that is guaranteed', async (t) => {
  const attacked = new Set();
  for (const algorithm of ALGORITHM_NAMES) {
    // A large eps makes a graph sparse, so that eight points can come near its bound.
    for (const eps of [0.25, 0.9]) {
      const { stretch } = await guarantee({ algorithm, eps });
      if (stretch === null) continue;
      attacked.add(algorithm);
      await t.test(`${algorithm} at eps ${eps}`, async () => {
        const search = { statistic: 'stretch', n: 8, builds: 1500 };
        const { stats, points } = await worstCase({ algorithm, eps, ...search });
        assert.notEqual(stats.stretch, null, `it came apart on ${points}`);
        assert.ok(stats.stretch <= stretch * (1 + ROUNDING), `${stats.stretch} on ${points}`);
      });
    }
  }
  for (const algorithm of ['lean', 'optimal', 'h2', 'greedy', 'delaunay'])
    assert.ok(attacked.has(algorithm), algorithm);
});

test('the levels that the theorem’s figure marks are reached, and no doubling passes them', async () => {
  const doublings = Array.from({ length: 12 }, (_, at) => 50 * 2 ** at);
  for (const [cones, record] of [
    [6, 4640],
    [14, 204_800],
  ]) {
    const levelAt = async (n) => {
      const points = await generate('corridor', { n, cones });
      return (await build(points, { algorithm: 'h2', cones })).stats.maxCrossingsPerEdge;
    };
    assert.equal(await levelAt(record), WORST_KNOWN[cones]);
    for (const n of doublings) assert.ok((await levelAt(n)) <= WORST_KNOWN[cones], `n = ${n}`);
  }
});
