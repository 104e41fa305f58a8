// Misuse gives an error with a code and a message that names the cause.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as engine from '../../www/engine/index.js';

const { build, crossers, generate, measure, read, route, traceArc, traceArcs, write } = engine;
const P = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const E = [[0, 1]];

// prettier-ignore
const MISUSES = [
  [() => build(), 'argument', /^points is undefined; it must be an array/],
  [() => build('0,0 1,1'), 'argument', /^points is the string "0,0 1,1"/],
  [() => build(new Set(P)), 'argument', /^points is an instance of Set/],
  [() => build(new Float64Array(3)), 'argument', /length 3; it must be of even length/],
  [() => build([[0, 0], [1, 2, 3]]), 'argument', /^points\[1\] is an array of length 3/],
  [() => build([[0, 0], 1, 2]), 'argument', /^points\[1\] is 1; it must be a pair/],
  [() => build([{ x: 0, y: 0 }]), 'argument', /^points\[0\] is an object; it must be a pair/],
  [() => build([[0, 0], [1, '2']]), 'argument', /^points\[1\]\[1\] is the string "2"/],
  [() => build([0, 0, null, 1]), 'argument', /^points\[2\] is null/],
  [() => build(new BigInt64Array(2)), 'argument', /BigInt 0; it must be a number/],
  [() => build([[0, 0], [NaN, 1]]), 'coordinate', /^point 1 has x = NaN/],
  [() => build([[0, Infinity]]), 'coordinate', /^point 0 has y = inf/],
  [() => build(P, 'lean'), 'argument', /^options is the string "lean"/],
  [() => build(P, { epsilon: 0.1 }), 'argument', /^unknown option "epsilon"; choose from algorithm, eps/],
  [() => build(P, { toString: 1 }), 'argument', /^unknown option "toString"/],
  [() => build(P, { eps: '0.1' }), 'argument', /^eps is the string "0.1"; it must be a number/],
  [() => build(P, { eps: 0 }), 'eps', /^eps is 0/],
  [() => build(P, { eps: NaN }), 'eps', /^eps is NaN/],
  [() => build(P, { algorithm: 'H2' }), 'unknown-name', /"H2"; choose one of lean, h2/],
  [() => build(P, { algorithm: 'h2', cones: 14.5 }), 'argument', /^cones is 14.5; it must be a whole/],
  [() => build(P, { algorithm: 'h2', cones: -14 }), 'argument', /^cones is -14/],
  [() => build(P, { algorithm: 'h2', cones: 2 ** 32 + 14 }), 'argument', /^cones is 4294967310/],
  [() => build(P, { algorithm: 'h2', cones: 15 }), 'cones', /nearest valid value is 14/],
  [() => build(P, { stats: true }), 'argument', /^stats is true/],
  [() => build(P, { workers: 0 }), 'argument', /^workers is 0/],
  [() => build(P, { timeLimit: NaN }), 'argument', /^timeLimit is NaN/],
  [() => build(P, { signal: new AbortController() }), 'argument', /must be an AbortSignal/],
  [() => build(P, { onProgress: true }), 'argument', /must be a function/],
  [() => measure(P), 'argument', /^edges is undefined/],
  [() => measure(P, [[0, 1.5]]), 'argument', /^edges\[0\]\[1\] is 1.5/],
  [() => measure(P, new Int32Array([0, -1])), 'argument', /^edges\[1\] is -1/],
  [() => measure(P, [[0, 3]]), 'edge', /^edge 0 is \[0, 3\]/],
  [() => generate(), 'argument', /^preset is undefined/],
  [() => generate('spiral'), 'unknown-name', /"spiral"; choose one of uniform/],
  [() => generate('uniform', { n: 2.5 }), 'argument', /^n is 2.5/],
  [() => generate('uniform', { n: 4e9 }), 'out-of-range', /4000000000/],
  [() => route(P, E, { from: 0 }), 'argument', /^to is undefined/],
  [() => route(P, E, { from: 0, to: 3 }), 'out-of-range', /is 3/],
  [() => crossers(P, E, { edge: 1 }), 'out-of-range', /is 1/],
  [() => traceArc(P, { cones: 14, source: 0, cone: 42 }), 'out-of-range', /is 42/],
  [() => traceArcs(P, { cones: 14, limit: 1, after: [0] }), 'argument', /^after is an array of length 1/],
  [() => read(P), 'argument', /^data is an array of length 3/],
  [() => read('1,2', { decimal: 'dot' }), 'unknown-name', /"dot"/],
  [() => write(P, 'json'), 'argument', /^points is undefined/],
  [() => write({ points: P, edges: E }, 'pdf'), 'unknown-name', /"pdf"; choose one of json/],
  [() => write({ points: P, edges: E }, 'csv', { names: [1, 2, 3] }), 'argument', /array of strings/],
];

test('each misuse rejects, and none throws', async () => {
  for (const [misuse, code, message] of MISUSES) {
    const error = await misuse().then(
      () => assert.fail(`${misuse} was accepted`),
      (reason) => reason,
    );
    assert.ok(error instanceof engine.SpannerError, `${misuse}: ${error}`);
    assert.match(error.message, message, `${misuse}: ${error.message}`);
    assert.equal(error.code, code, `${misuse}: ${error.code}`);
  }
});

test('points may be pairs or flat, in any kind of array', async () => {
  const expected = await build(P);
  const padded = Float64Array.of(9, 9, ...P.flat(), 9).subarray(2, 8);
  const foreign = runInNewContext('new Float64Array([0, 0, 1, 0, 0, 1])');
  const typedPairs = P.map((pair) => Float32Array.from(pair));
  for (const points of [P.flat(), Int8Array.from(P.flat()), typedPairs, padded, foreign]) {
    assert.deepEqual(await build(points), expected);
  }
  assert.deepEqual(await build(P, { eps: undefined, cones: null }), expected);
});

test('the caller keeps its input and owns the output', async () => {
  const points = Float64Array.from(P.flat());
  const pending = build(points);
  points[0] = 99;
  const result = await pending;
  assert.equal(points.length, 6);
  // Growing the wasm memory would empty a view into it.
  await build(await generate('uniform', { n: 20_000 }), { algorithm: 'delaunay', stats: 'none' });
  assert.deepEqual([...result.points], P.flat());
  for (const array of [result.points, result.edges, result.witnesses.edgeCrossings]) {
    assert.equal(array.buffer.byteLength, array.byteLength);
  }
});
