// Cutting shapes to a box, against testing sample points one by one.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cropArea, cropOutline } from '../../www/element/export/formats/crop.js';

const BOX = { x: 10, y: 20, width: 30, height: 40 };
const isInBox = ([x, y], slack = 0) =>
  Math.abs(x - 25) <= 15 + slack && Math.abs(y - 40) <= 20 + slack;

function* polygons() {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let i = 0; i < 200; i++) {
    // Multiples of 10 often lie on a side of the box.
    const coordinate = () => (i % 2 ? 80 * random() : 10 * Math.floor(8 * random()));
    const points = Array.from({ length: 3 + (i % 5) }, () => [coordinate(), coordinate()]);
    yield { shape: { points, closed: true }, random };
  }
}

function winding(points, [x, y]) {
  const turns = points.map(([ax, ay], i) => {
    const [bx, by] = points[(i + 1) % points.length];
    const [ux, uy, vx, vy] = [ax - x, ay - y, bx - x, by - y];
    return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
  });
  return Math.round(turns.reduce((a, b) => a + b) / (2 * Math.PI)) + 0;
}

const lengthsOf = (points) =>
  points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
const lengthOf = (points) => lengthsOf(points).reduce((a, b) => a + b, 0);

function pointAlong(points, distance) {
  for (const [i, length] of lengthsOf(points).entries()) {
    if (distance < length)
      return points[i].map(
        (from, axis) => from + ((points[i + 1][axis] - from) * distance) / length,
      );
    distance -= length;
  }
  return points.at(-1);
}

test('a cropped area covers what the shape did inside the box, and nothing outside', () => {
  for (const { shape, random } of polygons()) {
    const { points } = cropArea(shape, BOX);
    for (let i = 0; i < 30; i++) {
      const sample = [80 * random(), 80 * random()];
      assert.equal(winding(points, sample), isInBox(sample) ? winding(shape.points, sample) : 0);
    }
  }
});

test('a cropped outline has the parts inside the box, each at its distance along the whole', () => {
  for (const { shape, random } of polygons()) {
    const whole = [...shape.points, shape.points[0]];
    const pieces = cropOutline(shape, BOX);
    for (let i = 0; i < 30; i++) {
      const distance = random() * lengthOf(whole);
      const wanted = pointAlong(whole, distance);
      const piece = pieces.find(
        ({ points, start }) => distance >= start && distance <= start + lengthOf(points),
      );
      assert.equal(piece !== undefined, isInBox(wanted, 1e-9));
      const found = piece ? pointAlong(piece.points, distance - piece.start) : wanted;
      assert.ok(lengthOf([found, wanted]) < 1e-9);
    }
  }
});

test('a circle on a side keeps half of its outline', () => {
  const pieces = cropOutline({ centre: [10, 40], radius: 5 }, BOX);
  const length = pieces.reduce((sum, { points }) => sum + lengthOf(points), 0);
  assert.ok(Math.abs(length - 5 * Math.PI) < 0.01, String(length));
});
