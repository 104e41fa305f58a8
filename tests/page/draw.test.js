// The camera, clipping and colours, without a browser.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Camera } from '../../www/draw/camera.js';
import { addSegment, clipPolygon } from '../../www/draw/clip.js';
import { COLOURS, THEMES } from '../../www/draw/theme.js';
import { History } from '../../www/pages/playground/state/history.js';

const camera = new Camera({ x: 0, y: 0, span: 1 }, 200, 100);

function clipped(...ends) {
  const drawn = [];
  const add = (x, y) => drawn.push(Math.round(x), Math.round(y));
  addSegment({ moveTo: add, lineTo: add }, camera, ...ends);
  return drawn;
}

test('a segment to a very distant end keeps its direction', () => {
  assert.deepEqual(clipped(2e90, 1e90, 10, 10), [10, 10, 240, 125]);
  assert.deepEqual(clipped(50, -1e6, 50, 2e6), [50, -40, 50, 140]);
  assert.deepEqual(clipped(-1e6, 0, 0, 1e6), []);
});

test('a polygon around the canvas is cut to it', () => {
  const corners = clipPolygon(
    [
      [-1e9, -1e9],
      [1e9, -1e9],
      [0, 1e9],
    ],
    camera,
  ).map(String);
  assert.deepEqual(corners.sort(), ['-40,-40', '-40,140', '240,-40', '240,140']);
});

test('a zoom keeps its anchor still, and stops where doubles run out', () => {
  const anchor = [1e9 + 0.25, 7];
  const start = new Camera({ x: 1e9, y: 7, span: 2 }, 200, 100);
  const deep = start.zoomed(1e30, anchor);
  assert.ok(deep.span > 1e-6);
  assert.ok(Math.abs(deep.screenX(anchor[0]) - start.screenX(anchor[0])) < 1);
});

test('a glide to a tiny shot keeps its target in view all the way', () => {
  const to = { x: 3e-60, y: 0, span: 1e-60 };
  const from = new Camera({ x: 0.4, y: 0.1, span: 1 }, 200, 100);
  for (let t = 0; t <= 1; t += 1 / 64)
    assert.ok(from.towards(to, t).shows([to.x, to.y]), `at ${t}`);
});

test('the pages and the canvas use the same colours', () => {
  const read = (path) => readFileSync(new URL(`../../www/${path}`, import.meta.url), 'utf8');
  const palette = read('engine/generated/palette.css');
  for (const name of COLOURS) {
    const declared = palette.matchAll(new RegExp(`[{;]--${name}:[^;#]*(#\\w+)`, 'g'));
    const values = [...declared].map((match) => match[1]);
    assert.deepEqual(values, [THEMES.light[name], THEMES.dark[name]], name);
    assert.doesNotMatch(read('pages/site.css'), new RegExp(`--${name}: *#`));
  }
});

test('undo forgets old steps when they are large, but never the last', () => {
  const history = new History('a', () => 2 ** 30);
  for (const step of 'bcd') history.push(step);
  assert.deepEqual(
    [history.travel(-1), history.travel(-1), history.travel(1)],
    ['c', undefined, 'd'],
  );
});
