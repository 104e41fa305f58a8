// Memory is given back, and the engine outlives a trap.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { build, generate } from '../../www/engine/index.js';
import { poolStatus, submit } from '../../www/engine/pool.js';

const MEBIBYTE = 2 ** 20;

test('the memory of a big job is given back', { timeout: 60_000 }, async () => {
  await build(await generate('uniform', { n: 400_000 }), { algorithm: 'delaunay', stats: 'none' });
  assert.ok(poolStatus().memory > 32 * MEBIBYTE);
  while (poolStatus().memory > 0) await setTimeout(100);
  assert.equal((await build([0, 0, 1, 1])).stats.edges, 1);
});

test('small jobs leak nothing', async () => {
  const points = await generate('uniform', { n: 2000 });
  const repeat = async (times) => {
    for (let i = 0; i < times; i++) await build(points, { algorithm: 'delaunay', stats: 'none' });
    return poolStatus().memory;
  };
  assert.equal(await repeat(5), await repeat(100));
});

test('a panic rejects with its message, and the next call works', async () => {
  // The API never sends an array of odd length.
  const panicking = submit('build', { points: new Float64Array(3) });
  await assert.rejects(panicking, { code: 'internal', message: /panicked at/ });
  assert.equal((await build([0, 0, 1, 1])).stats.edges, 1);
});

test('running out of memory rejects, the next call works, and Node then exits', () => {
  const script = `
    import { build, generate } from '${new URL('../../www/engine/index.js', import.meta.url)}';
    const points = await generate('uniform', { n: 400000 });
    const error = await build(points, { algorithm: 'delaunay' }).catch((reason) => reason);
    console.log(error.code, (await build([0, 0, 1, 1])).stats.edges);`;
  const flags = ['--wasm-max-mem-pages=512', '--input-type=module'];
  const output = execFileSync(process.execPath, [...flags, '-e', script], { timeout: 60_000 });
  assert.equal(String(output), 'out-of-memory 1\n');
});
