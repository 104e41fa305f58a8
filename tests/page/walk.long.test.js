import { test } from 'node:test';
import { walk } from './walk.js';

for (const seed of [2, 3, 4])
  test(`on random walk ${seed}, the address, the snippet and the JSON show what the screen does`, (t) =>
    walk(t, seed, 8));
