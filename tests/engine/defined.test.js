// An algorithm that a program defines goes through the same calls as a built-in one.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as engine from '../../www/engine/index.js';
import { pairs } from '../support/pairs.js';

const { build, defineAlgorithm, generate, guarantee, measure, read, traceRun, write } = engine;
const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];

function* path(points) {
  for (let i = 1; i < points.length; i++) yield [i - 1, i];
}

/** Builds with a function under a name of its own. */
const buildWith = (make, points = SQUARE, options = {}) =>
  build(points, { algorithm: defineAlgorithm('trial', make), ...options });

test('its result is what measuring its edges gives, under its name', async () => {
  const measured = await measure(SQUARE, [0, 1, 1, 2, 2, 3], { eps: 0.5 });
  const forms = [
    path,
    (points) => [...path(points)],
    async (points) => [...path(points), [1, 0]],
    () => Uint32Array.of(3, 2, 2, 1, 1, 0),
    async function* (points) {
      yield* path(points);
    },
  ];
  for (const form of forms) {
    const options = { eps: 0.5, cones: 14, timeLimit: 0 };
    assert.deepEqual(await buildWith(form, SQUARE, options), { ...measured, algorithm: 'trial' });
  }
  assert.ok(!('stats' in (await buildWith(path, SQUARE, { stats: 'none' }))));
});

test('it gets distinct pairs and eps, and its edges are mapped back to the input', async () => {
  let seen;
  const spy = (points, { eps }) => {
    seen = [JSON.stringify(points), eps];
    points[0][0] = 99;
    return path(points);
  };
  const { points, edges, duplicates } = await buildWith(spy, [0, 0, -0, 0, 2, 0, 2, 0, 2, 1]);
  assert.deepEqual(seen, ['[[0,0],[2,0],[2,1]]', 0.25]);
  assert.deepEqual([points[0], edges.join(' '), duplicates.join(' ')], [0, '0 2 2 4', '1,0 3,2']);
});

test('a bad edge or a thrown error is named, with the algorithm', async () => {
  const cases = [
    [() => [[0, 4]], 'an end of edge 0 is 4; it must be a point number below 4'],
    [() => [[0, '1']], 'an end of edge 0 is the string "1"; it must be a point number below 4'],
    [() => [...path([0, 0]), [2, 2]], 'edge 1 joins point 2 to itself'],
    [() => [0, 1], 'edge 0 is 0; it must be a pair of point numbers, such as [0, 1]'],
    [() => {}, 'what it returned is undefined; it must be a list of edges, unless it yields them'],
    [() => Promise.reject('no luck'), 'no luck'],
    [() => assert.fail('on purpose'), 'on purpose'],
  ];
  for (const [make, reason] of cases) {
    const message = `trial gave no graph: ${reason}`;
    await assert.rejects(buildWith(make), { name: 'SpannerError', code: 'algorithm', message });
  }
  const endless = function* () {
    for (;;) yield [0, 1];
  };
  await assert.rejects(buildWith(endless), { message: /more than 10,000,000 edges/ });
});

test('bad points and options are refused before it runs', async () => {
  const never = () => assert.fail('it ran');
  await assert.rejects(buildWith(never, [0, NaN]), { code: 'coordinate' });
  await assert.rejects(buildWith(never, SQUARE, { eps: -1 }), { code: 'eps' });
  await assert.rejects(guarantee({ algorithm: 'trial', eps: -1 }), { code: 'eps' });
});

test('a built-in name, a name that is no word and a missing function are refused', async () => {
  for (const name of ['lean', 'own', 'forced', '', 'two words', '__proto__', '<b>', 7])
    assert.throws(() => defineAlgorithm(name, path), { code: 'argument', message: /^name is/ });
  assert.throws(() => defineAlgorithm('bare'), { message: /^build is undefined/ });
  for (const algorithm of ['bare', 'own', 'constructor'])
    await assert.rejects(build(SQUARE, { algorithm }), { code: 'unknown-name' });
});

test('a signal rejects the call while the function waits, and reaches the function', async () => {
  const controller = new AbortController();
  let heard;
  const waiting = (_, { signal }) => {
    heard = signal;
    controller.abort();
    return new Promise(() => {});
  };
  const call = buildWith(waiting, SQUARE, { signal: controller.signal });
  await assert.rejects(call, { name: 'AbortError', code: 'cancelled' });
  assert.ok(heard.aborted);
});

test('it has no guarantee and no empty regions', async () => {
  const algorithm = defineAlgorithm('path', path);
  const nothing = { stretch: null, cones: null, proofCones: null, stretchAtCones: null };
  assert.deepEqual(await guarantee({ algorithm }), nothing);
  assert.deepEqual(await engine.promise({ algorithm }), nothing);
  assert.equal(await engine.emptyRegion(SQUARE, { algorithm, edge: [0, 1] }), null);
});

test('the trace of greedy’s edges in greedy’s order is greedy’s own trace', async () => {
  const points = await generate('uniform', { n: 40 });
  const expected = await traceRun(points, { algorithm: 'greedy', eps: 0.1 });
  assert.ok(expected.steps.at(-1).crossings > 10);
  const twice = () => expected.steps.flatMap(({ pair }) => [pair, pair.toReversed()]);
  const algorithm = defineAlgorithm('replay', twice);
  assert.deepEqual(await traceRun(points, { algorithm, eps: 0.1 }), expected);
});

test('a saved result holds its edges as a reader’s own graph', async () => {
  const result = await buildWith(path);
  const text = await write(result, 'json');
  assert.equal(JSON.parse(text).algorithm, null);
  assert.deepEqual(pairs((await read(text)).edges), pairs(result.edges));
});
