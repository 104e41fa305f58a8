// The story's sketches are of real graphs, and say when they are not to scale.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, forcedEdges, generate, traceCrossers } from '../../www/engine/index.js';
import { COUNTING_POINTS, forEngine } from '../../www/pages/story/sketches/rectangles.js';
import { DESKTOP } from '../page/support.js';
import { openPage } from '../support/browser.js';

async function openSketch(t, id) {
  const page = await openPage(t, 'story.html', DESKTOP);
  const figure = page.locator(`#${id}`);
  await figure.locator('circle').first().waitFor();
  return {
    press: (key) => figure.getByRole('slider').press(key),
    caption: async () => (await figure.locator('figcaption').innerText()).replace(/\s+/g, ' '),
    boxes: (selector) =>
      figure.locator(`svg ${selector}`).evaluateAll((all) =>
        all.map((shape) => {
          const { x, y, width, height } = shape.getBBox();
          return { x, y, width, height };
        }),
      ),
  };
}

function overlaps(boxes) {
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return boxes.flatMap((a, i) => boxes.slice(0, i).filter((b) => meet(a, b))).length;
}

test('the pruning’s rectangles overlap and their thirds do not, at either scale', async (t) => {
  const sketch = await openSketch(t, 'claims');
  for (const scale of ['3 times too large', 'to scale']) {
    assert.match(await sketch.caption(), new RegExp(`removes 2 arcs.* drawn ${scale}\\.`));
    assert.equal(overlaps(await sketch.boxes('.wash')), 1);
    assert.equal(overlaps(await sketch.boxes('.solid')), 0);
    await sketch.press('End');
  }
  const [, rectangle] = await sketch.boxes('.wash');
  const [, arc] = await sketch.boxes('polyline.arc');
  assert.ok(Math.abs(arc.width / rectangle.width - 10) < 0.01, 'a tenth as long as its arc');
});

test('the count shows one group of crossers of an edge of H2, and its true room', async (t) => {
  const points = forEngine(COUNTING_POINTS);
  const { edges } = await build(points, { algorithm: 'h2', cones: 6 });
  assert.ok(
    edges
      .join(' ')
      .match(/\d+ \d+/g)
      .includes('1 2'),
  );
  const [{ arcs, capacity }] = await traceCrossers(points, { cones: 6, edge: [1, 2] });
  assert.equal(arcs.length, 5);
  for (const { source, target, edge } of arcs) assert.deepEqual(edge, [source, target]);

  const sketch = await openSketch(t, 'room');
  assert.match(await sketch.caption(), /7 times too large/);
  const plots = await sketch.boxes('.solid');
  const [region] = await sketch.boxes('.wash');
  assert.equal(overlaps(plots), 0);
  for (const { x, y, width, height } of plots)
    assert.ok(width > 35 && x > region.x && y > region.y && y + height < region.y + region.height);
  await sketch.press('End');
  assert.match(
    await sketch.caption(),
    new RegExp(`to scale.* ${capacity.toLocaleString('en')} plots`),
  );
});

test('the lower bounds start with few edges, and end with all that are forced', async (t) => {
  const rows = await openSketch(t, 'rows');
  assert.equal((await rows.boxes('.forced')).length, 8);
  await rows.press('End');
  assert.match(await rows.caption(), /of 4 points .* 36 crossings/);

  const long = await openSketch(t, 'long-edge');
  assert.ok((await long.boxes('.forced')).length < 12);
  await long.press('End');
  const points = await generate('lower-edge', { eps: 0.06 });
  const forced = await forcedEdges(points, { eps: 0.06 });
  const across = forced.filter(
    (a, i) => i % 2 === 0 && points[2 * a + 1] * points[2 * forced[i + 1] + 1] < 0,
  );
  assert.deepEqual([...forced.slice(0, 2)], [0, 1]);
  assert.match(await long.caption(), new RegExp(`put ${across.length} crossings`));
});
