// Large jobs: progress, cancel, previews, and statistics that never pass for current.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { holdJobs, releaseJobs } from './held-jobs.js';
import { openFigure, press } from './support.js';

test('a slow graph hides the old statistics, shows progress, and can be cancelled', async (t) => {
  const { page, figure } = await openFigure(t, 'n="30" algorithm="h2" cones="6" layers="none"');
  assert.match(await figure.stat('edges'), /^[\d,]+$/);
  await holdJobs(page, { cones: 14 });
  const busy = await figure.element.evaluate(async (element) => {
    element.setAttribute('cones', '14');
    await new Promise((resolve) => setTimeout(resolve));
    return element.shadowRoot.querySelector('.stats').ariaBusy;
  });
  assert.equal(busy, 'true');
  await figure.element.getByRole('progressbar').waitFor();
  assert.equal(await figure.stat('edges'), '…');
  await press(page, 'Cancel');
  await figure.element.getByText(/^Stopped/).waitFor();
  assert.equal(await figure.stat('edges'), '–');

  await press(page, 'Resume');
  await figure.element.getByRole('progressbar').waitFor();
  await figure.set({ cones: 10 });
  const { cones, stats } = await figure.result();
  assert.deepEqual([cones, await figure.stat('edges')], [10, stats.edges.toLocaleString('en-US')]);
});

test('a drag on a slow graph shows labelled previews, then the full graph', async (t) => {
  const { page, figure } = await openFigure(t, 'n="400" layers="none"');
  // Progress shows only once a build has taken longer than a drag allows.
  await holdJobs(page, { effort: 0.5 });
  await figure.element.evaluate((element) => element.setAttribute('effort', '0.5'));
  await figure.element.getByRole('progressbar').waitFor();
  await releaseJobs(page);
  await figure.settled();
  await figure.element.evaluate((element) => {
    window.seen = { previews: new Set(), labels: new Set(), finals: [] };
    element.addEventListener('spanner-result', ({ detail }) =>
      window.seen.finals.push(detail.stats.crossings),
    );
    element.addEventListener('spanner-status', () => {
      const [{ isPreview, result }] = element.snapshot.graphs;
      if (!isPreview) return;
      window.seen.previews.add(result.edges);
      window.seen.labels.add(
        element.shadowRoot.querySelector('.detail').textContent.split(' · ')[0],
      );
    });
  });
  const [x, y] = await figure.pixel(0);
  await page.mouse.move(x, y);
  await page.mouse.down();
  // Moves come from inside the page, so that a busy machine cannot make the pointer seem at rest.
  const seen = await figure.canvas().evaluate(
    async (canvas, [clientX, top]) => {
      for (let i = 0; i < 3000 && window.seen.previews.size < 3; i++) {
        canvas.dispatchEvent(
          new PointerEvent('pointermove', {
            pointerId: 1,
            pointerType: 'mouse',
            clientX,
            clientY: top + 5 + (i % 20),
          }),
        );
        await new Promise((resolve) => setTimeout(resolve, 16));
      }
      const { previews, labels, finals } = window.seen;
      return [previews.size >= 3, [...labels], finals.length];
    },
    [x, y],
  );
  assert.deepEqual(seen, [true, ['quick preview'], 0]);
  // The button is still down: resting is enough.
  await page.waitForFunction(() => window.seen.finals.length === 1);
  assert.deepEqual((await figure.result()).points, await figure.points());
  assert.match(await figure.element.locator('.detail').textContent(), /^by few-crossings/);
});

test('a large graph is drawn over several frames, and ends sharp after a zoom', async (t) => {
  const { page, figure } = await openFigure(
    t,
    'n="20000" algorithm="delaunay" stats="none" layers="none"',
  );
  const drawn = () => figure.element.locator('[data-drawing]').waitFor({ state: 'detached' });
  await drawn();
  const spot = (await figure.points()).slice(0, 2);
  await figure.set({ camera: `${spot.join(' ')} 0.03` });
  await drawn();
  const dot = await figure.painted('ink', { spot });
  assert.ok(dot > 20 && dot < 130, `the point covers ${dot} pixels`);
  assert.ok((await figure.painted('edge')) > 1000);
  await press(page, 'Show all the points');
  await figure.settled();
  await drawn();
  assert.ok((await figure.camera()).span > 1);
});

test('a slow drawing can be cancelled, and the figure says what is missing', async (t) => {
  // Each reading of the clock moves it on, so that a frame draws one piece on any machine.
  const prepare = (page) =>
    page.addInitScript(() => {
      const now = performance.now.bind(performance);
      let skew = 0;
      performance.now = () => now() + (skew += window.realClock ? 0 : 6);
    });
  const { page, figure } = await openFigure(
    t,
    'n="50000" algorithm="delaunay" stats="none" layers="none"',
    { prepare },
  );
  await figure.element.getByText(/^Drawing [\d,]+ edges/).waitFor();
  await press(page, 'Cancel');
  await figure.element.getByText('edges are missing').waitFor();
  await page.evaluate(() => (window.realClock = true));
  await press(page, 'Resume');
  await figure.settled();
  await figure.element.locator('[data-drawing]').waitFor({ state: 'detached' });
  assert.ok(await figure.element.locator('.status').isHidden());
});

test('lean can be told that it is good enough, and is then still a spanner', async (t) => {
  const { page, figure } = await openFigure(t, 'n="200" eps="0.15" effort="0" layers="none"');
  await holdJobs(page, { effort: 100 }, 'untangle');
  await figure.element.evaluate((element) => element.setAttribute('effort', '100'));
  await press(page, 'Good enough');
  await figure.settled();
  assert.ok((await figure.result()).stats.stretch <= 1.15 + 1e-12);
  assert.match(await figure.element.locator('.detail').textContent(), /^stopped early/);
});
