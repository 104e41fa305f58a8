// Many figures on one page, and what one figure costs to download.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { MODULES } from '../../www/engine/catalogue.js';
import { holdJobs } from '../page/held-jobs.js';
import { eventually, nextFrames, openFigure } from '../page/support.js';
import { DIST, blogPost, openHtml, openPage, serve } from '../support/browser.js';
import { saveData, waitForResults, watchFigures } from '../support/figures.js';

const SCRIPT = '<script src="few-crossings.embed.js"></script>';
const BUDGET_BYTES = 200_000;
const TEN = Array.from({ length: 10 }, (_, at) => 20 + at);
const figure = (n, more = '') => `<geo-spanner id="f${n}" n="${n}" ${more}></geo-spanner>`;

test('ten figures share one engine, and each gets its own result', async (t) => {
  const viewport = { width: 600, height: 6000 };
  const page = await openHtml(t, SCRIPT + TEN.map((n) => figure(n)).join(''), {
    viewport,
    prepare: watchFigures,
  });
  const results = await waitForResults(page, 10);
  assert.deepEqual(
    results.map(({ id, n }) => [id, n]).sort(),
    TEN.map((n) => [`f${n}`, n]),
  );
  assert.equal(page.requested.filter((url) => url.includes('.core.')).length, 1);
  // A second worker may start if the machine is slow, and ends when it is idle.
  await eventually(() => page.workers().length <= 1);
  assert.equal(page.workers().length, 1);
});

/** Two figures far down a page whose timers the test moves. */
function openLongPost(t, savesData) {
  const gap = '<div style="height: 4000px"></div>';
  const prepare = async (page) => {
    await watchFigures(page);
    await page.clock.install();
    if (savesData) await saveData(page);
  };
  return openHtml(t, SCRIPT + gap + figure(20) + gap + figure(21), { prepare });
}

test('figures out of sight are drawn when the page is idle, so that they can be printed', async (t) => {
  const page = await openLongPost(t, false);
  await page.clock.fastForward(10_000);
  assert.deepEqual(
    (await waitForResults(page, 2)).map(({ id }) => id),
    ['f20', 'f21'],
  );
  await eventually(async () => (await page.locator('.undrawn').count()) === 0);
  assert.deepEqual(
    [await page.locator('.frame').count(), await page.evaluate(() => scrollY)],
    [2, 0],
  );
});

test('for a reader who saves data, nothing loads or runs until a figure is near the viewport', async (t) => {
  const page = await openLongPost(t, true);
  const started = async () => {
    await page.clock.fastForward(10_000);
    await nextFrames(page);
    return page
      .locator('geo-spanner')
      .evaluateAll((all) => all.map(({ figure }) => figure.shown.isStarted));
  };
  assert.deepEqual(await started(), [false, false]);
  assert.deepEqual(
    [page.workers().length, page.requested.filter((url) => url.includes('.core.'))],
    [0, []],
  );
  await page.locator('#f20').scrollIntoViewIfNeeded();
  await waitForResults(page);
  assert.deepEqual(await started(), [true, false]);
  assert.deepEqual(
    (await waitForResults(page)).map(({ id }) => id),
    ['f20'],
  );
});

test('a slow figure holds up no other, and removing it frees its worker', async (t) => {
  const page = await openHtml(t, SCRIPT + figure(20), { prepare: watchFigures });
  await waitForResults(page);
  await holdJobs(page, { call: 'build', n: 99 });
  await page.evaluate((html) => document.body.insertAdjacentHTML('afterbegin', html), figure(99));
  await page.locator('#f99').getByRole('progressbar').waitFor();
  await page.locator('#f20').evaluate((element) => element.setAttribute('n', '30'));
  assert.deepEqual(
    (await waitForResults(page, 2)).map(({ n }) => n),
    [20, 30],
  );
  const closed = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
  await page.evaluate(() => document.getElementById('f99').remove());
  await closed;
  await page.locator('#f20').evaluate((element) => element.setAttribute('n', '40'));
  assert.deepEqual(
    (await waitForResults(page, 3)).map(({ n }) => n),
    [20, 30, 40],
  );
});

test('removed figures and their results are collected', async (t) => {
  const page = await openHtml(t, SCRIPT);
  await page.evaluate(async () => {
    window.references = [];
    addEventListener('spanner-result', ({ detail }) =>
      window.references.push(new WeakRef(detail.edges)),
    );
    for (let i = 0; i < 10; i++) {
      const element = document.body.appendChild(document.createElement('geo-spanner'));
      await element.settled();
      window.references.push(new WeakRef(element));
      element.remove();
    }
  });
  let alive;
  await eventually(async () => {
    await page.requestGC();
    alive = await page.evaluate(
      () => window.references.filter((reference) => reference.deref()).length,
    );
    return alive === 0;
  });
  assert.deepEqual([await page.evaluate(() => window.references.length), alive], [20, 0]);
});

const HEAVIEST =
  'points="0,0 4,0 4,3 0,3 1,2" compare="greedy" layers="all" controls="all" stats="all"';

for (const isForeign of [false, true]) {
  test(`one figure from ${isForeign ? 'another' : 'the same'} origin fits the download budget`, async (t) => {
    const remote = isForeign ? await serve(t, { folder: DIST }) : '';
    const post = blogPost(
      `<script src="${remote}few-crossings.embed.js"></script><geo-spanner ${HEAVIEST}></geo-spanner>`,
    );
    const url = await serve(t, {
      folder: DIST,
      find: (path) => (path === '' || path === 'index.html' ? post : undefined),
    });
    const page = await openPage(t, url, { prepare: watchFigures });
    await waitForResults(page);
    await page.locator('geo-spanner').evaluate((element) => element.settled());

    const fetched = page.requested.filter(
      (other) => other !== url && !/^blob:|favicon/.test(other),
    );
    const names = [...new Set(fetched.map((other) => basename(other)))];
    assert.deepEqual(
      names.filter((name) => name.includes('.files.')),
      [],
      'inline points need no reader',
    );
    const sizes = names.map((name) => gzipSync(readFileSync(join(DIST, name))).length);
    const total = sizes.reduce((a, b) => a + b);
    t.diagnostic(
      `${total} bytes gzipped: ${names.map((name, at) => `${name} ${sizes[at]}`).join(', ')}`,
    );
    assert.ok(names.some((name) => name.includes('.core.')));
    assert.ok(total <= BUDGET_BYTES, `${total} bytes`);
  });
}

test('the traces are loaded when an edge is first picked', async (t) => {
  const { page, figure: shown } = await openFigure(t, 'n="20"', { prepare: watchFigures });
  const hasTraces = () => page.requested.some((url) => url.includes('.traces.'));
  assert.equal(hasTraces(), false);
  await shown.set({ edge: (await shown.result()).edges.slice(0, 2).join(' ') });
  assert.match(await shown.note(), /empty region/);
  assert.equal(hasTraces(), true);
});

test('a module is loaded when a figure first asks for one of its graphs', async (t) => {
  const page = await openHtml(t, SCRIPT + figure(20), { prepare: watchFigures });
  const loaded = () =>
    MODULES.filter((name) => page.requested.some((url) => url.includes(`.${name}.`)));
  await waitForResults(page);
  assert.deepEqual(loaded(), ['core']);
  await page
    .locator('geo-spanner')
    .evaluate((element) => element.setAttribute('algorithm', 'delaunay'));
  await waitForResults(page, 2);
  assert.deepEqual(loaded(), ['core', 'graphs']);
});

test('on paper there are values and captions, but no controls', async (t) => {
  const { page, figure } = await openFigure(
    t,
    'n="12" eps="0.3" view="construction" controls="all"',
  );
  const roles = ['button', 'slider'];
  for (const role of roles) assert.ok((await page.getByRole(role).count()) > 0, role);
  await page.emulateMedia({ media: 'print' });
  for (const role of roles) assert.equal(await page.getByRole(role).count(), 0, role);
  assert.ok(await figure.element.locator('.caption').isVisible());
  assert.equal(await page.getByRole('spinbutton').first().inputValue(), '0.3');
});
