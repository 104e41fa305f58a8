// `worstCase` on small budgets. Its strength is tested in records.long.test.js.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, generate, worstCase } from '../../www/engine/index.js';

const THETA = { algorithm: 'theta', cones: 14 };
const RATIO = { ...THETA, statistic: 'maxCrossingRatio', n: 5 };

test('it gives what build gives on the points that it found, and the seed decides which', async () => {
  const search = (seed) => worstCase({ ...RATIO, builds: 200, seed });
  const found = await search(7);
  assert.equal(found.points.length, 10);
  assert.deepEqual(found, await build(found.points, THETA));
  assert.deepEqual(found, await search(7));
  for (const seed of [8, 7 + 2 ** 32])
    assert.notDeepEqual(found.points, (await search(seed)).points);
});

test('it drives the length ratio of Θ past a million, and that of H2 nowhere near', async () => {
  const ratio = async (algorithm) =>
    (await worstCase({ ...RATIO, algorithm, builds: 2000 })).stats.maxCrossingRatio;
  assert.ok((await ratio('theta')) > 1e6);
  const h2 = await ratio('h2');
  assert.ok(h2 > 50 && h2 < 200, String(h2));
});

test('from given points it never does worse than they do, and leaves them alone', async () => {
  const points = await generate('zigzag', { n: 12 });
  const options = { algorithm: 'greedy', eps: 0.5, statistic: 'maxCrossingsPerEdge', points };
  assert.deepEqual((await worstCase({ ...options, builds: 1 })).points, points);
  assert.ok((await worstCase({ ...options, builds: 100 })).stats.maxCrossingsPerEdge >= 9);
  assert.deepEqual(points, await generate('zigzag', { n: 12 }));
});

test('a move past the greatest coordinate is skipped', async () => {
  const points = [-1, -1, 1, -1, 1, 1, -1, 1].map((sign) => sign * 9e119);
  const { stats } = await worstCase({ ...RATIO, n: null, points, builds: 300 });
  assert.ok(stats.maxCrossingRatio > 1);
});

test('a disconnected graph has the worst stretch, and ends the search', async () => {
  const options = { algorithm: 'knn', statistic: 'stretch', n: 6, builds: 1e6 };
  assert.equal((await worstCase(options)).stats.stretch, null);
});

test('progress carries a rising record, and the search can be finished or cancelled', async () => {
  const endless = { ...RATIO, builds: 1e9 };
  const finish = new AbortController();
  const reports = [];
  const onProgress = (progress) => reports.push(progress) === 3 && finish.abort();
  const found = await worstCase({ ...endless, onProgress, finish: finish.signal });
  const ratios = reports.map(({ record }) => record.stats.maxCrossingRatio ?? 0);
  assert.ok(ratios[0] <= ratios[1] && ratios[1] <= ratios[2]);
  assert.ok(reports[0].fraction > 0 && reports[2].fraction > reports[0].fraction);
  assert.equal(found, reports[2].record);

  assert.equal((await worstCase({ ...endless, timeLimit: 0 })).points.length, 10);
  const cancel = new AbortController();
  const cancelled = worstCase({
    ...endless,
    signal: cancel.signal,
    onProgress: () => cancel.abort(),
  });
  await assert.rejects(cancelled, { code: 'cancelled' });
});

test('bad options are named', async () => {
  for (const [options, message] of [
    [{ statistic: undefined }, /statistic is undefined; it must be one of stretch, crossings/],
    [{ statistic: 'stretchPair' }, /statistic is the string "stretchPair"/],
    [{ n: undefined }, /either n or points/],
    [{ points: [0, 0, 1, 1] }, /either n or points/],
    [{ n: undefined, points: [[0, 0]] }, /at least two points/],
    [{ n: undefined, points: [0, 0, NaN, 1] }, /NaN/],
    [{ n: 1 }, /n is 1/],
    [{ n: 1e9 }, /n is 1000000000/],
    [{ builds: 0 }, /builds is 0/],
    [{ stats: 'none' }, /stats is the string "none"/],
    [{ cones: 2 }, /cones/],
    [{ colour: 'red' }, /unknown option "colour"/],
  ])
    await assert.rejects(worstCase({ ...RATIO, ...options }), { name: 'SpannerError', message });
});
