// The options and the empty regions of the graphs, through the JavaScript API.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ALGORITHMS } from '../../www/engine/catalogue.js';
import { build, emptyRegion, generate, promise } from '../../www/engine/index.js';
import { submit } from '../../www/engine/pool.js';
import { native } from '../support/native.js';
import { asJson, pairs } from '../support/pairs.js';

const points = await generate('uniform', { n: 20 });
const others = Object.entries(ALGORITHMS).filter(([, { module }]) => module === 'graphs');

test('ties and huge spreads are settled as in the native program', async () => {
  const grid = (await generate('grid', { n: 36 })).map((value) => value * 0.1);
  const spread = points.map((value, i) => value * [1e-45, 1, 1e45][(i >> 1) % 3]);
  for (const set of [grid, spread]) {
    for (const [algorithm] of others) {
      const flags = ['--algorithm', algorithm, '--order', 2, '--beta', 0.3, '--stats', 'none'];
      assert.deepEqual(
        asJson(await build(set, { algorithm, order: 2, beta: 0.3, stats: 'none' })),
        JSON.parse(native(['build', '-', ...flags], JSON.stringify(pairs(set)))),
      );
    }
  }
});

test('a result has the default of each option, or the value that was promised', async () => {
  for (const [algorithm, { numbers }] of others) {
    const [result, promised] = [await build(points, { algorithm }), await promise({ algorithm })];
    for (const { parameter, default: fixed } of numbers)
      assert.equal(result[parameter], fixed ?? promised[parameter], algorithm);
  }
  const given = await promise({ algorithm: 'wspd', separation: 8 });
  assert.deepEqual(
    [given.stretch, given.separation, given.proofSeparation, given.stretchAtSeparation],
    [null, 8, 36, 3],
  );
  await assert.rejects(build(points, { algorithm: 'knn', order: 0 }), { code: 'out-of-range' });
  await assert.rejects(build(points, { algorithm: 'knn', order: 1.5 }), { code: 'argument' });
});

test('an edge has a region of the shape that the catalogue names', async () => {
  for (const [algorithm, { shape }] of Object.entries(ALGORITHMS)) {
    const options = { algorithm, eps: 1, beta: 1.5, effort: 0 };
    const { edges, cones } = await build(points, { ...options, stats: 'none' });
    const region = await emptyRegion(points, { ...options, cones, edge: edges.subarray(0, 2) });
    assert.equal(region && region.shape, shape, algorithm);
    if (region) assert.ok(region.outline.length >= 3 && region.outline[0].length === 2);
  }
  await assert.rejects(emptyRegion(points, { algorithm: 'rng' }), /edge is undefined/);
});

test('a region comes from the module of its algorithm, or for the core from the traces', async () => {
  const ask = (algorithm) =>
    submit(
      'emptyRegion',
      { points: Float64Array.of(0, 0, 3, 1), algorithm, edge: [0, 1] },
      { module: 'traces' },
    );
  assert.deepEqual((await ask('h2')).holds, []);
  await assert.rejects(ask('gabriel'), /built by the module graphs/);
});

test('a region with `fit` is that of the cone count which the fit finds', async () => {
  const options = { algorithm: 'theta', eps: 0.5, fit: true };
  const { edges, cones } = await build(points, options);
  assert.ok(cones < (await promise({ ...options, fit: false })).cones);
  const edge = edges.subarray(0, 2);
  const region = await emptyRegion(points, { ...options, edge });
  assert.equal(region.shape, ALGORITHMS.theta.shape);
  assert.deepEqual(region, await emptyRegion(points, { algorithm: 'theta', cones, edge }));
});
