// What the command line does with an optimum and its formula.

import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { native } from '../support/native.js';
import { temporaryFolder } from '../support/temporary.js';

test('a formula is refused for another algorithm, or in the place of the graph', (t) => {
  const folder = temporaryFolder(t);
  const [input, path] = ['points.json', 'out'].map((name) => join(folder, name));
  writeFileSync(input, '[[0, 0], [1, 1]]');
  const build =
    (...flags) =>
    () =>
      native(['build', input, ...flags]);
  assert.throws(build('--formula', path), /it must be optimal/);
  assert.throws(build('--algorithm=optimal', '--formula', '-'), /same place/);
  assert.throws(build('--algorithm=optimal', '--formula', path, '-o', path), /same place/);
  assert.throws(build('--algorithm=optimal', '--formula', input), /it is the input file/);
  assert.ok(!existsSync(path));
});

test('measure keeps an optimum only for the eps and the graph that it was claimed for', () => {
  const sample = new URL('../files/samples/result-v1-optimum.json', import.meta.url);
  const saved = JSON.parse(readFileSync(sample));
  const measure = (graph, ...flags) =>
    JSON.parse(native(['measure', '-', ...flags], JSON.stringify(graph)));
  const { effort, optimum } = measure(saved);
  assert.deepEqual([effort, optimum], [saved.effort, saved.optimum]);
  assert.equal(measure(saved, '--eps', 1).optimum, undefined);
  const sides = saved.edges.filter(([from, to]) => to - from !== 2);
  assert.equal(measure({ ...saved, edges: sides }).optimum, undefined);
  const open = measure({ ...saved, algorithm: 'optimal', edges: saved.edges.slice(1) });
  assert.deepEqual([open.algorithm, open.optimum, open.stats.crossings], [null, undefined, 1]);
  assert.equal(measure({ ...saved, optimum: { ...optimum, lower: 2 } }).optimum, undefined);
});

test('measure marks a lower bound that it only read, and drops it at a larger eps', () => {
  const points = native(['generate', 'uniform', '--n=40', '--seed=2']);
  const saved = JSON.parse(native(['build', '-', '--algorithm=optimal', '--eps=0.15'], points));
  const measure = (graph) => JSON.parse(native(['measure', '-', '-q'], JSON.stringify(graph)));
  assert.equal(saved.lowerFromFile, undefined);
  assert.deepEqual(measure(saved), { ...saved, lowerFromFile: true });
  for (const fingerprint of [saved.fingerprint, undefined])
    assert.equal(measure({ ...saved, fingerprint, eps: 1 }).optimum, undefined);
});
