// The lines of "How it grows": their means, and their fitted exponents.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linesOf } from '../../www/pages/playground/charts/sweep/growth.js';

const sample = (n, crossings, stretch = 1.1) => ({
  algorithm: 'lean',
  n,
  eps: 0.25,
  stats: { crossings, stretch },
});
const lineOf = (samples, seeds = 1) =>
  linesOf(samples, { x: ({ n }) => n, y: ({ stats }) => stats.crossings, seeds })[0];
const rounded = (value) => Number(value.toFixed(9));

test('a power law gives its power, for the mean and for each seed', () => {
  const samples = [10, 20, 80].flatMap((n) => [sample(n, n ** 1.5), sample(n, 3 * n ** 1.5)]);
  const { stops, fit } = lineOf(samples, 2);
  assert.equal(rounded(stops[0].mean), rounded(2 * 10 ** 1.5));
  assert.deepEqual([fit.exponent, ...fit.bySeed].map(rounded), [1.5, 1.5, 1.5]);
});

test('the fit leaves out zeros, misses and a stop that lacks a seed, and says what it used', () => {
  const pair = (n, crossings, stretch) => [sample(n, crossings), sample(n, crossings, stretch)];
  const samples = [
    ...pair(5, 0),
    ...[10, 20, 40].flatMap((n) => pair(n, n * n)),
    ...pair(80, 1, 1.3),
    sample(160, 1),
  ];
  const { stops, fit } = lineOf(samples, 2);
  assert.equal(stops.length, 5);
  assert.deepEqual([rounded(fit.exponent), fit.xs], [2, [10, 20, 40]]);
});

test('two stops give no exponent, and a seed with a zero gives no range', () => {
  assert.equal(lineOf([sample(10, 1), sample(20, 2)]).fit, undefined);
  const samples = [10, 20, 40].flatMap((n) => [sample(n, 0), sample(n, n)]);
  const { fit } = lineOf(samples, 2);
  assert.deepEqual([rounded(fit.exponent), fit.bySeed], [1, []]);
});
