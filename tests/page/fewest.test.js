// "Fewest possible" and `optimal` on the page.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { watchFigures } from '../support/figures.js';
import { holdJobs, releaseJobs } from './held-jobs.js';
import {
  bruteForce,
  chartRows,
  eventually,
  openFigure,
  openPlayground,
  press,
  SQUARE,
  tableRow,
} from './support.js';

async function rowBecomes(page, text) {
  await eventually(async () => (await tableRow(page, 'fewest'))[0] === text);
  assert.deepEqual(await tableRow(page, 'fewest'), [text]);
}

test('the 12 crossings on 120 random points are shown to be the minimum, over a floor of 4', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 120, seed: 1, compare: 'greedy' });
  await rowBecomes(page, '12, proved');
  assert.deepEqual(await tableRow(page, 'floor'), ['4', '4']);

  await figure.set({ eps: 0.1, layers: 'none' });
  assert.equal(await figure.painted('crossing'), 0);
  await page.locator('#statistics [data-stat=fewest] button').click();
  await figure.settled();
  const minimum = Number(/^(\d+) crossings is the proved minimum/.exec(await figure.note())[1]);
  assert.ok((await figure.painted('crossing')) > 0);
  await press(page, 'Show that graph');
  await figure.settled();
  const result = await figure.result();
  const { crossings, stretch } = bruteForce(result);
  assert.deepEqual([result.algorithm, crossings, stretch <= 1.1], ['optimal', minimum, true]);
  await page.getByText(`the minimum for stretch 1.1 is ${minimum} crossings`).waitFor();
  await rowBecomes(page, `${minimum}, proved`);
});

test('the figure is never that of other points, and no search runs during a drag', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE });
  await rowBecomes(page, '1, proved');
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.searches = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.args?.algorithm === 'optimal') window.searches++;
      post.call(this, message);
    };
    // The pointer never counts as resting, however slowly the test moves it.
    const wait = window.setTimeout;
    window.setTimeout = (action, delay) =>
      window.isHeld && delay === 250 ? 0 : wait(action, delay);
    window.isHeld = true;
  });
  await page.mouse.move(...(await figure.pixel(2)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.pixel([0.4, 0.4])), { steps: 5 });
  await figure.settled();
  assert.deepEqual(await tableRow(page, 'fewest'), ['…']);
  assert.equal(await page.evaluate('searches'), 0);
  await page.mouse.up();
  await rowBecomes(page, '0, proved');
  assert.ok((await page.evaluate('searches')) > 0, 'the searches were not seen');
});

test('while it works it gives the range proved so far, and drops it for a new eps', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE });
  await rowBecomes(page, '1, proved');
  await holdJobs(page, { algorithm: 'optimal', eps: 0.1 }, 'search', { lower: 0, upper: 3 });
  await figure.set({ eps: 0.1 });
  await rowBecomes(page, 'between 0 and 3');
  await holdJobs(page, { algorithm: 'optimal', eps: 0.5 });
  await figure.set({ eps: 0.5 });
  assert.deepEqual(await tableRow(page, 'fewest'), ['…']);
  await releaseJobs(page);
  await rowBecomes(page, '0, proved');
});

test('a large set is searched only when the reader asks', async (t) => {
  const { page } = await openPlayground(t, { n: 3001, eps: 1, algorithm: 'greedy' });
  await rowBecomes(page, 'not sought');
  await page.locator('#statistics [data-stat=fewest] button').click();
  await rowBecomes(page, '0, proved');
});

test('an embedded figure loads the solver only if it names the statistic', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}" stats="all"`, {
    prepare: watchFigures,
  });
  const isLoaded = () => page.requested.some((url) => url.includes('.optimal.'));
  assert.equal(await figure.element.locator('[data-stat=fewest]').count(), 0);
  assert.equal(isLoaded(), false);
  await figure.set({ stats: 'crossings fewest' });
  await figure.element.getByText('1, proved').waitFor();
  assert.equal(isLoaded(), true);
});

test('each pane has its own objective', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE, compare: 'greedy' });
  for (const name of ['Algorithm', 'Algorithm to compare'])
    await page.getByRole('combobox', { name, exact: true }).selectOption('optimal');
  await page.getByRole('group', { name: 'optimal, first' }).getByLabel('Aim').selectOption('plane');
  await figure.settled();
  const [plane, total] = [await figure.result(0), await figure.result(1)];
  assert.deepEqual([plane.objective, plane.stats.crossings], ['plane', 0]);
  assert.deepEqual(total.optimum, { objective: 'total', lower: 1, upper: 1, proved: true });
  await page.getByText('the least stretch with no crossing is 1.4142.').waitFor();
  assert.match(page.url(), /#v=2&/);
  await page.reload();
  await figure.settled();
  assert.deepEqual([await figure.result(0), await figure.result(1)], [plane, total]);
});

test('the chart runs down to the eps at which no crossing is needed', async (t) => {
  const { page } = await openPlayground(t, { preset: 'circle', n: 5, sweep: 'n crossings' });
  await page.locator('#fewest').scrollIntoViewIfNeeded();
  await page.locator('#fewest[data-phase=done] svg').getByText('none needed').waitFor();
  const rows = await chartRows(page, 'fewest crossings');
  const threshold = Math.sqrt(5) - 2;
  assert.ok(rows.some(({ eps }) => Math.abs(eps - threshold) < 1e-12));
  assert.ok(rows.length > 5);
  for (const { eps, lower, upper } of rows) {
    const fewest = eps < threshold - 1e-12 ? '5' : '0';
    assert.deepEqual([lower, upper], [fewest, fewest], eps);
  }
  await page.getByText('From ε = 0.237 on, no crossing is needed.').waitFor();
});
