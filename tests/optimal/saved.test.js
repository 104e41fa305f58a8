// A proof does not outlive its graph, in JavaScript and in the playground.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, read, write } from '../../www/engine/index.js';
import { openFile, openPlayground } from '../page/support.js';

const square = await build([0, 0, 1, 0, 1, 1, 0, 1], { algorithm: 'optimal' });
const saved = await write(square, 'json');
/** It lacks a side, which nothing crosses. */
const edited = await write({ ...square, edges: square.edges.slice(2) }, 'json');
const NOTE = /Left out the file's optimum, because the graph's stretch is 2\.414/;

test('read drops the claim of an edited result, and keeps its graph', async () => {
  assert.deepEqual((await read(saved)).optimum, square.optimum);
  const { optimum, algorithm, edges, notes } = await read(edited);
  assert.deepEqual([optimum, algorithm, edges], [null, null, square.edges.slice(2)]);
  assert.match(notes.join(), NOTE);
});

test('a proof that JavaScript saves is tied to its eps', async () => {
  const { optimum, notes } = await read(await write({ ...square, eps: 0.3 }, 'json'));
  assert.equal(optimum, null);
  assert.match(notes.join(), /have changed since it was proved/);
});

test('the playground says so, and no longer calls the graph optimal', async (t) => {
  const playground = await openPlayground(t);
  const author = () => playground.page.locator('geo-spanner').first().getAttribute('edges-by');
  assert.doesNotMatch(await openFile(playground, 'saved.json', saved), /Left out/);
  assert.equal(await author(), 'optimal');
  assert.match(await openFile(playground, 'edited.json', edited), NOTE);
  assert.equal(await author(), null);
});
