// A figure in a sandbox, from disk, in another document, without script, and in an old browser.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Linter } from 'eslint';
import { OLDEST } from '../../www/common/browsers.js';
import { Figure, openFigure, openPlayground, press, sample } from '../page/support.js';
import { DIST, openHtml, openPage, siteUrl } from '../support/browser.js';
import { recipe } from '../support/docs.js';
import { expectFigure, FIGURE, waitForResults, watchFigures } from '../support/figures.js';
import { until } from '../support/until.js';

const PAGES = ['index.html', 'story.html', 'puzzles.html', 'figure.html#v=1&n=20'];

test('every page works in a sandboxed frame, from a host without CORS', async (t) => {
  const frame = recipe('Course sites', 'html')[0].replace('https://HOST/', await siteUrl());
  assert.match(frame, /sandbox="allow-scripts"/);
  const others = [...PAGES, 'figure.html#v=1&n=20&view=construction'];
  for (const html of [frame, ...others.map((name) => frame.replace(/figure\.html[^"]*/, name))]) {
    const page = await openHtml(t, html, { prepare: watchFigures });
    const [, inner] = page.frames();
    await inner.locator('geo-spanner').first().scrollIntoViewIfNeeded();
    await waitForResults(inner);
    await new Figure(inner).settled();
    assert.equal(await inner.getByRole('alert').count(), 0, html);
    await page.close();
  }
});

test('every page works from disk', async (t) => {
  for (const name of PAGES) {
    const url = `${pathToFileURL(DIST)}/${name}`;
    const page = await openPage(t, url, { offline: true, prepare: watchFigures });
    await waitForResults(page);
    if (name === 'index.html') {
      await press(page, 'All tools');
      await page.locator('#charts').scrollIntoViewIfNeeded();
      await page.locator('#histogram .chart svg').first().waitFor();
    }
    await page.close();
  }
});

test('a figure goes on working in another window, and survives a document with none', async (t) => {
  const { page, figure } = await openFigure(t, 'n="12"');
  await figure.drag(0, [0.5, 0.5]);
  const points = await figure.points();
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => {
      const element = document.querySelector('geo-spanner');
      document.implementation.createHTMLDocument().body.append(element);
      open().document.body.append(element);
      // A hidden window gets no frames.
      window.requestAnimationFrame = () => 0;
    }),
  ]);
  const moved = await new Figure(popup).settled();
  assert.deepEqual(await moved.points(), points);
  await popup.setViewportSize({ width: 700, height: 600 });
  await until(async () => (await moved.camera()).width < 700);
  await moved.set({ route: '0 1' });
  assert.ok((await moved.painted('route')) > 20);
  await moved.set({ view: 'puzzle' });
  assert.equal(
    await moved.element.locator('.puzzle').evaluate((it) => getComputedStyle(it).display),
    'grid',
  );
});

test('without script, a snippet is a picture with a caption and a link', async (t) => {
  const label = '<b>*a_b*</b>';
  const { page, figure } = await openPlayground(t, { n: 120, compare: 'greedy', label });
  await press(page, 'Embed');
  const snippet = await until(() => page.getByLabel('The snippet').inputValue());
  assert.ok(snippet.length < 24_000, `${snippet.length} characters`);
  const feed = await openHtml(t, snippet.replace(/<script.*\n|<\/?geo-spanner[^>]*>/g, ''));
  const { stats } = await figure.result();
  const caption = await feed.locator('small').textContent();
  assert.ok(caption.includes(label) && caption.includes(`${stats.edges} edges`), caption);
  assert.doesNotMatch(/<small>(.*?)<a /.exec(snippet)[1], /[*_<]/);
  assert.match(await feed.getByRole('link').getAttribute('href'), /index\.html#v=1&.*n=120/);
  const darkInHalves = await feed.getByRole('img', { name: /on 120 points/ }).evaluate((image) => {
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [0, width / 2].map(
      (x) =>
        context.getImageData(x, 0, width / 2, height).data.filter((value) => value < 100).length,
    );
  });
  assert.ok(
    darkInHalves.every((count) => count > 300),
    String(darkInHalves),
  );
});

test('the still picture holds the place until the graph is drawn', async (t) => {
  let resolve;
  const promise = new Promise((open) => (resolve = open));
  const prepare = (tab) => tab.route(/\.core\./, (route) => promise.then(() => route.continue()));
  const page = await openHtml(t, sample('snippet-v3.html'), { prepare, waitUntil: 'commit' });
  const figure = new Figure(page);
  await figure.canvas().waitFor();
  await page.locator('img').waitFor();
  const box = await figure.element.boundingBox();
  resolve();
  await figure.settled();
  assert.deepEqual(
    [await page.locator('img').isVisible(), await figure.element.boundingBox()],
    [false, box],
  );
  assert.equal(await figure.stat('crossings'), '1');
});

test('where wasm is off, the still picture stays beside the message', async (t) => {
  const prepare = (tab) => tab.addInitScript(() => delete window.WebAssembly);
  const page = await openHtml(t, sample('snippet-v3.html'), { prepare });
  await page
    .getByRole('alert')
    .getByText(/turned off/)
    .first()
    .waitFor();
  assert.ok(await page.locator('img').isVisible());
});

test('an older browser is told what it needs', async (t) => {
  const prepare = (tab) =>
    tab.addInitScript(() => {
      CSS.supports = (text) => !text.includes(':has');
      delete window.ResizeObserver;
    });
  const needed = /too old .* Chrome or Edge 111, Firefox 121, or Safari or iPadOS 16\.4/;
  for (const name of [...PAGES, 'teachers.html', 'offline.html'])
    assert.match(
      await (await openPage(t, name, { prepare })).getByRole('alert').textContent(),
      needed,
    );
  const page = await openHtml(t, sample('snippet-v3.html'), { prepare });
  assert.match(await page.getByRole('alert').textContent(), needed);
  assert.ok(await page.locator('img').isVisible());

  const docs = readFileSync(join(DIST, '../docs/embedding.md'), 'utf8');
  for (const version of Object.values(OLDEST)) assert.ok(docs.includes(`| ${version} |`), version);
});

test('a browser of 2018 can parse the scripts that tell it so', () => {
  for (const name of ['few-crossings.embed.js', 'story/main.js']) {
    const code = readFileSync(join(DIST, name), 'utf8').replace(/\bimport\(/g, 'load(');
    const languageOptions = { ecmaVersion: 2018, sourceType: 'script' };
    assert.deepEqual(new Linter().verify(code, { languageOptions }), [], name);
  }
});

test('under a CSS scale, the canvas has a pixel for each of the screen', async (t) => {
  const body = `<script src="few-crossings.embed.js"></script><div style="width: 400px; transform-origin: 0 0">${FIGURE}</div>`;
  const page = await openHtml(t, body, { prepare: watchFigures, deviceScaleFactor: 2 });
  await expectFigure(page);
  for (const style of [{ scale: 1.5 }, { transition: 'scale 0.1s', scale: 2 }, { zoom: 1.25 }]) {
    await page.locator('body > div').evaluate((it, more) => Object.assign(it.style, more), style);
    await page.waitForFunction(() => document.getAnimations().length === 0);
    const canvas = new Figure(page).canvas();
    await until(() =>
      canvas.evaluate((it) => Math.abs(it.width - 2 * it.getBoundingClientRect().width) < 2),
    );
  }
});
