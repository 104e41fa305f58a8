import { test } from 'node:test';
import { walk } from './walk.js';

test('on a short random walk, the address, the snippet and the JSON show what the screen does', (t) =>
  walk(t, 1, 5));
