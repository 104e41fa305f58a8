// <geo-spanner> in someone else's page: attributes, events and life cycle.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ALGORITHM_NAMES } from '../../www/engine/catalogue.js';
import { saveData } from '../support/figures.js';
import { holdJobs } from './held-jobs.js';
import {
  bruteForce,
  eventually,
  Figure,
  nextFrames,
  openFigure,
  openPost,
  press,
  sample,
  SQUARE,
} from './support.js';

test('inline points give the statistics of a square, and follow an attribute', async (t) => {
  const { figure } = await openFigure(t, `points="${SQUARE}" stats="all"`);
  const shown = async () =>
    Promise.all(
      ['crossings', 'floor', 'edges', 'stretch', 'ratio'].map((name) => figure.stat(name)),
    );
  assert.deepEqual(await shown(), ['1', '1', '6', '1.000', '1.00']);
  assert.ok((await figure.painted('crossing', { spot: [0.5, 0.5] })) > 0);
  await figure.set({ eps: 0.5 });
  assert.deepEqual(await shown(), ['0', '0', '4', '1.414', 'none']);
  assert.equal(await figure.painted('crossing'), 0);
});

test('spanner-result bubbles once, with the result for `algorithm` and the newest attributes', async (t) => {
  const { page, figure } = await openFigure(
    t,
    'preset="zigzag" n="60" eps="0.5" algorithm="lean" compare="greedy"',
  );
  assert.equal((await figure.result(1)).stats.maxCrossingsPerEdge, 57);
  const seen = await page.evaluate(async () => {
    const details = [];
    document.addEventListener('spanner-result', ({ detail }) =>
      details.push([
        detail.algorithm,
        detail.points.length / 2,
        detail.stats.edges === detail.edges.length / 2,
      ]),
    );
    const element = document.querySelector('geo-spanner');
    for (const n of [500, 30, 400, 20]) {
      element.setAttribute('n', n);
      await Promise.resolve();
    }
    await element.settled();
    return details;
  });
  assert.deepEqual(seen, [['lean', 20, true]]);
});

test('a graph that ends while newer points are on their way is not announced', async (t) => {
  const { page, figure } = await openFigure(t, 'n="10"');
  await page.evaluate(() => {
    window.sizes = [];
    addEventListener('spanner-result', ({ detail }) => window.sizes.push(detail.points.length / 2));
  });
  const set = (n) => figure.element.evaluate((element, to) => element.setAttribute('n', to), n);
  const first = () => figure.element.evaluate((element) => element.snapshot.graphs[0]);
  await holdJobs(page, { call: 'measure', n: 20 }, 'stretch');
  await set(20);
  await eventually(async () => (await first()).progress?.stage === 'stretch');
  await page.evaluate(() => {
    // The next points arrive only once the older graph has ended.
    const post = Worker.prototype.postMessage;
    const element = document.querySelector('geo-spanner');
    Worker.prototype.postMessage = function (message) {
      if (message.call !== 'generate') return post.call(this, message);
      element.addEventListener('spanner-status', () => {
        if (element.snapshot.graphs[0].status !== 'ready' || window.isSent) return;
        window.isSent = true;
        post.call(this, message);
      });
      window.jobs.release();
    };
  });
  await set(30);
  await figure.settled();
  assert.deepEqual(await page.evaluate('sizes'), [30]);
});

test('every algorithm shows figures that brute force confirms', async (t) => {
  const { figure } = await openFigure(t, 'n="24" controls="algorithm"');
  const select = figure.element.getByRole('combobox');
  for (const name of ALGORITHM_NAMES) {
    await select.selectOption(name);
    await figure.settled();
    const result = await figure.result();
    const { crossings, stretch } = bruteForce(result);
    assert.equal(result.algorithm, name);
    assert.equal(await figure.stat('crossings'), crossings.toLocaleString('en-US'), name);
    if (stretch === Infinity) assert.equal(await figure.stat('stretch'), '∞', name);
    else assert.ok(Math.abs((await figure.stat('stretch')) - stretch) < 6e-4, name);
  }
});

test('a bad attribute is named in the figure, which recovers', async (t) => {
  const { figure } = await openFigure(t, 'n="12"');
  const cases = [
    [{ eps: 'soon' }, /eps is "soon"; it must be a number/, { eps: '0.25' }],
    [{ eps: '-1' }, /eps is -1/, { eps: '0.25' }],
    [
      { preset: 'constructor' },
      /preset is "constructor"; it must be one of uniform/,
      { preset: 'uniform' },
    ],
    [{ algorithm: 'h2', cones: '8' }, /cones is 8.*nearest valid/, { cones: '6' }],
    [{ points: '0,0 1' }, /an x and a y for each point/, { points: SQUARE }],
    [{ names: '["a"]' }, /list of 4 strings/, { names: '["a","b","c","d"]' }],
  ];
  for (const [bad, message, good] of cases) {
    await figure.set(bad);
    assert.match(await figure.element.getByRole('alert').textContent(), message);
    assert.equal(await figure.stat('edges'), '–');
    await figure.set(good);
    assert.equal(await figure.element.getByRole('alert').count(), 0);
    assert.match(await figure.stat('edges'), /^\d+$/);
  }
});

test('no points, one point and repeats can show every witness and layer', async (t) => {
  const { figure } = await openFigure(t, 'points="" layers="all" stats="all"');
  for (const points of ['', '3,4', '1,1 1,1', '0,0 1e-17,0 0,0']) {
    for (const witness of [
      'crossings',
      'floor',
      'most-crossed',
      'stretch',
      'edges',
      'ratio',
      'degree',
      'lightness',
    ]) {
      await figure.set({ points, witness });
      assert.equal(await figure.stat('crossings'), '0');
      assert.match(await figure.note(), /^[A-Z\d].*\.$/);
    }
  }
});

test('a figure starts only near the viewport, and lets go when removed', async (t) => {
  const { page, figure } = await openPost(
    t,
    '<div style="height: 4000px"></div><geo-spanner n="30"></geo-spanner>',
    { prepare: saveData },
  );
  await nextFrames(page);
  assert.equal(await figure.element.evaluate((element) => element.figure.shown.isStarted), false);
  assert.deepEqual([await figure.points(), page.workers().length], [[], 0]);
  const { height } = await figure.element.boundingBox();
  await figure.element.scrollIntoViewIfNeeded();
  await figure.element.locator('.pane[data-status=ready]').waitFor();
  assert.equal((await figure.element.boundingBox()).height, height);

  await figure.settled();
  await figure.drag(0, [0.5, 0.5]);
  const edited = await figure.points();
  const left = await figure.element.evaluate((element) => {
    const canvas = element.shadowRoot.querySelector('canvas');
    element.remove();
    const remains = [
      element.shadowRoot.childElementCount,
      canvas.width * canvas.height,
      element.figure,
    ];
    document.body.prepend(element);
    return remains;
  });
  assert.deepEqual(left, [0, 1, undefined]);
  await figure.settled();
  assert.deepEqual((await figure.result()).points, edited);
});

test('controls="none" and interact="none" leave a plain picture', async (t) => {
  const { figure } = await openFigure(
    t,
    `points="${SQUARE}" controls="none" interact="none" stats="none"`,
  );
  assert.equal(
    await figure.element.locator('button:visible, input:visible, select:visible').count(),
    0,
  );
  await figure.drag(0, [0.3, 0.4]);
  await figure.click([0.5, 0.2]);
  assert.deepEqual(await figure.points(), [0, 0, 1, 0, 1, 1, 0, 1]);
  assert.equal((await figure.result()).stats, undefined);
});

test('the points property and reset', async (t) => {
  const { page, figure } = await openFigure(t, 'n="10"');
  const preset = await figure.points();
  await figure.drag(0, [0.5, 0.5]);
  await press(page, 'Reset the points');
  await figure.settled();
  assert.deepEqual(await figure.points(), preset);
  await figure.element.evaluate(
    (element) =>
      (element.points = [
        [0, 0],
        [2, 0],
        [4, 0],
      ]),
  );
  await figure.settled();
  assert.deepEqual((await figure.result()).edges, [0, 1, 1, 2]);
  await assert.rejects(
    figure.element.evaluate((element) => (element.points = [[0, 0], [1]])),
    /an x and a y/,
  );
});

test('the theme follows the page around it, not the system', async (t) => {
  const { page, figure } = await openFigure(t, 'n="10"', { colorScheme: 'dark' });
  const background = () =>
    figure.element.locator('.frame').evaluate((frame) => getComputedStyle(frame).backgroundColor);
  assert.equal(await background(), 'rgb(255, 255, 255)');
  await page.evaluate(() => (document.body.style.color = 'oklch(0.95 0 0)'));
  await figure.settled();
  assert.equal(await background(), 'rgb(20, 25, 34)');
  assert.ok((await figure.painted('paper')) > 100_000);
});

test('the canvas has one pixel for each of the screen', async (t) => {
  const { figure } = await openFigure(t, 'n="10" height="200"', { deviceScaleFactor: 2.5 });
  assert.equal(await figure.canvas().evaluate((canvas) => canvas.height), 500);
});

test('a snippet of the first release still shows its figure', async (t) => {
  const { page } = await openPost(t, sample('snippet-v1.html'));
  const figure = await new Figure(page).settled();
  assert.deepEqual(await figure.points(), [0, 0, 1, 0, 1, 1, 0, 1]);
  assert.equal((await figure.result(1)).algorithm, 'greedy');
  assert.match(await figure.note(), /^From <b>A&B<\/b> to "C", the route is 1.414 ×/);
  assert.equal(await figure.element.getByRole('slider').count(), 0);
});

test('the figures in the manual draw without an error', async (t) => {
  const manual = readFileSync(new URL('../../docs/element.md', import.meta.url), 'utf8');
  const { page } = await openPost(t, manual.match(/```html\n([^`]*)```/)[1]);
  const statuses = await page
    .locator('geo-spanner')
    .evaluateAll((all) =>
      Promise.all(
        all.map((element) => element.settled().then(() => element.snapshot.graphs[0].status)),
      ),
    );
  assert.deepEqual(statuses, ['ready', 'ready', 'ready']);
});
