// The editor's helpers agree with what Rust measures, and its starters with the built-in graphs.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInThisContext } from 'node:vm';
import { build, crossers, defineAlgorithm, generate, route } from '../../www/engine/index.js';
import { Helpers } from '../../www/pages/playground/code/sandbox/helpers.js';
import { STARTERS } from '../../www/pages/playground/code/starters.js';
import { pairs } from '../support/pairs.js';

/** Defines a starter, with no sandbox around it. */
function starter(title) {
  const { code } = STARTERS.find((one) => one.title === title);
  const make = runInThisContext(`(() => { ${code}; return build; })()`);
  return defineAlgorithm('starter', function* (points, { eps }) {
    const helpers = new Helpers(points);
    const bound = ['distance', 'crosses', 'route'].map((name) => [
      name,
      helpers[name].bind(helpers),
    ]);
    for (const edge of make(points, { eps, ...Object.fromEntries(bound) })) {
      helpers.add(edge);
      yield edge;
    }
  });
}

const allPairs = (n) =>
  [...Array(n).keys()].flatMap((j) => [...Array(j).keys()].map((i) => [i, j]));

/** Clouds, ties, points that are on a line but for rounding, and the extremes of scale. */
async function awkwardSets() {
  const cloud = await generate('uniform', { n: 12 });
  const line = Array.from({ length: 12 }, (_, i) => [0.1 * i + 0.3, 0.3 * i + 0.7]).flat();
  const scaled = [1e-110, 1e110].map((scale) => line.map((value) => value * scale));
  const presets = ['grid', 'circle', 'funnel'].map((name) => generate(name, { n: 16 }));
  return [cloud, line, ...scaled, ...(await Promise.all(presets))];
}

test('crosses finds just the crossings that Rust does', async () => {
  for (const points of await awkwardSets()) {
    const helpers = new Helpers(pairs(points));
    const edges = allPairs(points.length / 2);
    for (const [edge, pair] of edges.entries()) {
      const found = [...edges.keys()].filter((other) => helpers.crosses(pair, edges[other]));
      assert.deepEqual(found, [...(await crossers(points, edges, { edge })).sort()]);
    }
  }
});

test('distance and route give what Rust does, as edges are added', async () => {
  for (const points of await awkwardSets()) {
    const helpers = new Helpers(pairs(points));
    const all = allPairs(points.length / 2);
    const edges = all.map((_, at) => all[(at * 37) % all.length]).slice(0, 30);
    for (const [at, edge] of edges.entries()) {
      helpers.add(edge);
      for (const [from, to] of [all[at], [0, 11], [7, 2]]) {
        const { length, straight } = await route(points, edges.slice(0, at + 1), { from, to });
        assert.equal(helpers.distance(from, to), straight);
        // Of two routes that tie, each may add up a different one.
        if (length) assert.ok(Math.abs(helpers.route(from, to) / length - 1) < 1e-15);
        else assert.equal(helpers.route(from, to), Infinity);
      }
    }
  }
});

test('a helper names a point that does not exist', () => {
  const helpers = new Helpers(pairs([0, 0, 1, 1]));
  assert.throws(() => helpers.distance(0, 2), /2 is not a point number below 2/);
  assert.throws(() => helpers.route(0, [1, 1]), /1,1 is not a point number/);
  assert.throws(() => helpers.crosses(0, 1, 1, 0), /crosses takes two edges/);
});

for (const [title, options] of [
  ['Nearest neighbours', { algorithm: 'knn', order: 3 }],
  ['Greedy', { algorithm: 'greedy' }],
  ['Yao', { algorithm: 'yao', cones: 12 }],
  ['Θ', { algorithm: 'theta', cones: 12 }],
]) {
  test(`the starter ${title} makes the built-in graph on points in general position`, async () => {
    const algorithm = starter(title);
    for (let seed = 1; seed <= 12; seed++) {
      const points = await generate(seed % 2 ? 'uniform' : 'clusters', { n: 10 * seed, seed });
      const eps = [0.05, 0.25, 1][seed % 3];
      const expected = await build(points, { ...options, eps, stats: 'none' });
      assert.deepEqual((await build(points, { algorithm, eps })).edges, expected.edges);
    }
  });
}

test('the last starter is a spanner, and crosses less than greedy over all', async (t) => {
  const algorithm = starter('Greedy that crosses less');
  const totals = { starter: 0, greedy: 0 };
  for (let seed = 1; seed <= 10; seed++) {
    const points = await generate('uniform', { n: 60, seed });
    const { stats } = await build(points, { algorithm });
    assert.ok(stats.stretch <= 1.25 + 1e-12);
    totals.starter += stats.crossings;
    totals.greedy += (await build(points, { algorithm: 'greedy' })).stats.crossings;
  }
  t.diagnostic(JSON.stringify(totals));
  assert.ok(totals.starter < totals.greedy);
});
