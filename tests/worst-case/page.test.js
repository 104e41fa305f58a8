// "Make it worse" in the playground and in the story.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../www/engine/index.js';
import { assertAccessible, DESKTOP, eventually, Figure, openFigure } from '../page/support.js';
import { openPage } from '../support/browser.js';

const THETA = { algorithm: 'theta', cones: 14 };

async function openPanel(t) {
  const link =
    'index.html#v=1&preset=uniform&n=8&algorithm=h2&cones=14&compare=theta&compare-cones=14&eps=0.5';
  const page = await openPage(t, link, DESKTOP);
  const figure = await new Figure(page).settled();
  const tools = page.getByRole('button', { name: 'All tools' });
  if ((await tools.getAttribute('aria-expanded')) === 'false') await tools.click();
  await page.getByText('Make it worse').click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const record = async () => {
    const text = await page.locator('.search-report').innerText();
    return Number(text.match(/The record is (\S+)\.(?: |$)/)?.[1].replaceAll(',', ''));
  };
  return { page, figure, press, record };
}

test('the search moves the points, lights the witness, and is one step of Undo', async (t) => {
  const { page, figure, press, record } = await openPanel(t);
  const before = await figure.points();
  await page.locator('#worst-case').getByLabel('Graph').selectOption({ label: 'Θ-graph' });
  await page.getByLabel('Raise').selectOption('ratio');
  await page.getByLabel('Start from').selectOption('5');
  await press('Search');
  await eventually(async () => (await record()) > 1000);
  await page.setViewportSize({ width: 1366, height: 600 });
  await page.evaluate(() => scrollTo(0, 0));
  const { y, height } = await page.locator('.search-report').boundingBox();
  assert.ok(y + height <= 600, 'the record is out of sight');
  await press('Stop');
  await page.setViewportSize(DESKTOP.viewport);
  await figure.settled();

  const found = await figure.points();
  const { maxCrossingRatio } = (await build(found, THETA)).stats;
  assert.equal(found.length, 10);
  assert.ok(Math.abs((await record()) / maxCrossingRatio - 1) < 0.05);
  assert.match(await figure.note(1), /as long as one that it crosses/);
  // The short edge is far under a pixel long, so only the inset can show its colour.
  assert.ok((await figure.painted('crossing', { pane: 1 })) > 30);
  await assertAccessible(page);

  await press('Undo');
  await figure.settled();
  assert.deepEqual(await figure.points(), before);
  assert.equal(await page.locator('.search-report').innerText(), '');
  await press('Redo');
  await figure.settled();
  assert.deepEqual(await figure.points(), found);
});

test('Undo, or a change of graph, ends a running search', async (t) => {
  const { page, figure, press, record } = await openPanel(t);
  const before = await figure.points();
  await page.getByLabel('Raise').selectOption('ratio');
  const ended = () => page.getByRole('button', { name: 'Search', exact: true }).waitFor();
  const start = async () => {
    await press('Search');
    await eventually(async () => String(await figure.points()) !== String(before));
    assert.ok((await record()) > 0);
  };
  await start();
  await press('Undo');
  await ended();
  await figure.settled();
  assert.deepEqual(await figure.points(), before);

  await start();
  await figure.element.getByLabel('Algorithm', { exact: true }).selectOption('greedy');
  await ended();
  await figure.settled();
  assert.equal((await figure.result()).algorithm, 'greedy');
});

test('in the story, one button drives Θ past a million while H2 stays under 200', async (t) => {
  const page = await openPage(t, 'story.html#break', DESKTOP);
  const place = page.locator('.worst-cases');
  await place.scrollIntoViewIfNeeded();
  const press = (name) => place.getByRole('button', { name, exact: true }).click();
  const ratios = () =>
    place.locator('geo-spanner').evaluateAll(async (figures) => {
      await Promise.all(figures.map((figure) => figure.settled()));
      return figures.map(({ snapshot }) => snapshot.graphs[0].result.stats.maxCrossingRatio);
    });
  const before = await ratios();

  await press('Make them worse');
  await eventually(async () => {
    const [theta, h2] = await ratios();
    return theta > 1e6 && h2 > 10 * before[1];
  });
  assert.ok((await ratios())[1] < 200);

  await press('Start again');
  assert.deepEqual(await ratios(), before);
  await place.getByRole('button', { name: 'Make them worse' }).waitFor();
});

test('a plain figure does not download the search', async (t) => {
  const scripts = [];
  const prepare = (page) =>
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.text()),
    );
  await openFigure(t, 'n="20"', { prepare });
  assert.ok(scripts.length > 0);
  for (const text of await Promise.all(scripts))
    assert.doesNotMatch(text, /expm1|either n or points/);
});
