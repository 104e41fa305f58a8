// The playground loses nothing of what it shows, and says nothing that is no longer true.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, promise, write } from '../../www/engine/index.js';
import { EPS_LIMITS, MOST_CONES } from '../../www/state/ranges.js';
import { holdJobs } from './held-jobs.js';
import {
  download,
  eventually,
  openFigure,
  openFile,
  openPlayground,
  press,
  sample,
  SQUARE,
} from './support.js';

const TOWNS =
  'name,lat,lon\nBern,46.94809123456,7.44744\nGenf,46.2,6.14\nChur,46.85,9.53\nBasel,47.56,7.59';

async function saved(page, format) {
  await press(page, 'Download');
  const choose = () => page.getByRole('button', { name: new RegExp(`^${format} `) }).click();
  const { content } = await download(page, choose);
  await page.keyboard.press('Escape');
  return JSON.parse(content);
}

async function placesOf(page) {
  const { features } = await saved(page, 'GeoJSON');
  return features
    .filter(({ geometry }) => geometry.type === 'Point')
    .map(({ geometry }) => geometry.coordinates);
}

test('towns keep their degrees through edits and a reload, and a moved one gets its own', async (t) => {
  const opened = await openPlayground(t, { n: 5 });
  const { page, figure } = opened;
  await openFile(opened, 'towns.csv', TOWNS);
  await press(page, 'Close the message');
  const [, , x, y] = await figure.points();
  await figure.click(1, { button: 'right' });
  await figure.drag(2, [x, y]);
  await eventually(async () => {
    await page.reload();
    return (await (await figure.settled()).points()).length === 6;
  });
  const [bern, chur, moved] = await placesOf(page);
  assert.deepEqual(
    [bern, chur],
    [
      [7.44744, 46.94809123456],
      [9.53, 46.85],
    ],
  );
  assert.ok(Math.hypot(moved[0] - 6.14, moved[1] - 46.2) < 0.02, String(moved));
});

test('towns from a link of the first release keep their degrees through an edit', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 5 });
  await page.evaluate((link) => (location.hash = link), sample('link-v1.txt').trim());
  await eventually(async () => (await figure.points()).length === 8);
  await figure.settled();
  await figure.click(3, { button: 'right' });
  assert.deepEqual(await placesOf(page), [
    [8, 47],
    [9, 47],
    [9, 48],
  ]);
});

test('a saved graph is saved again as it was, and an empty file changes nothing', async (t) => {
  const opened = await openPlayground(t, { n: 5 });
  const { page, figure } = opened;
  const options = { algorithm: 'theta', cones: 6, eps: 0.5 };
  const text = await write(await build([0, 0, 4, 0, 4, 3, 0, 3, 1, 1], options), 'json');
  await openFile(opened, 'theta.json', text);
  assert.deepEqual(await saved(page, 'JSON'), JSON.parse(text));
  assert.match(await openFile(opened, 'empty.csv', 'name,x,y\n'), /Your points are unchanged/);
  assert.equal((await figure.points()).length, 10);
  await figure.set({ eps: 0.3 });
  assert.equal((await saved(page, 'JSON')).algorithm, null);
});

test('the rival comes back with its options, and no caption outlives its points', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 10, compare: 'yao', 'compare-cones': 7 });
  await press(page, 'One graph');
  await press(page, 'Side by side');
  const { algorithm, cones } = await (await figure.settled()).result(1);
  assert.deepEqual([algorithm, cones], ['yao', 7]);

  const caption = () => page.locator('#about').textContent();
  await press(page, 'Fool greedy');
  await figure.settled();
  assert.match(await caption(), /On this zigzag/);
  await figure.drag(0, 5);
  assert.doesNotMatch(await caption(), /zigzag/);
  await press(page, 'Grid');
  await figure.settled();
  assert.match(await caption(), /every square/);
  await figure.click(0, { button: 'right' });
  assert.equal(await caption(), 'Your points: 99 points.');
});

test('the snippet and both one-file routes have the statistics and sliders of the screen', async (t) => {
  const settings = { n: 12, algorithm: 'h2', cones: 6, view: 'construction', scene: 'slide' };
  const { page } = await openPlayground(t, settings);
  const tagOf = (text) => /<geo-spanner [^>]*?(?= loading=|>)/.exec(String(text))[0];
  await press(page, 'Download');
  const first = await download(page, () => page.getByRole('button', { name: /^HTML/ }).click());
  await page.keyboard.press('Escape');
  await press(page, 'Embed');
  const box = page.getByRole('textbox', { name: 'The snippet' });
  await eventually(async () => (await box.inputValue()).includes('<geo-spanner'));
  const tag = tagOf(await box.inputValue());
  assert.match(tag, /controls="[^"]*cones[^"]*" stats="crossings most-crossed stretch"/);
  await page.getByLabel('Where is it going?').selectOption('file');
  const second = await download(page, () => press(page, 'Download the figure'));
  assert.deepEqual([tagOf(first.content), tagOf(second.content)], [tag, tag]);
});

test('a step that a scene leaves out means the next, before a reload and after it', async (t) => {
  const scene = 'n="30" algorithm="h2" cones="6" view="construction" scene="walk"';
  const { figure } = await openFigure(t, `${scene} step="candidates"`);
  const count = () => figure.element.locator('.count').textContent();
  assert.equal(await count(), '5 / 6');
  await figure.set({ cones: 26 });
  assert.equal(await count(), '5 / 5');
  await figure.set({ algorithm: 'lean', cones: '', eps: 1, scene: 'untangle', step: 'anneal' });
  assert.equal(await figure.element.getByRole('alert').count(), 0);
  const [place, total] = (await count()).split(' / ');
  assert.equal(place, total);
});

test('the step attribute follows the animation while it plays', async (t) => {
  const scene = 'n="12" algorithm="h2" cones="6" view="construction" scene="slide" speed="4"';
  const { page, figure } = await openFigure(t, `${scene} step="sweep"`);
  await figure.element.evaluate((element) => {
    window.played = [];
    element.addEventListener('spanner-change', () => {
      if (element.shadowRoot.querySelector('[aria-label=Pause]'))
        window.played.push(element.getAttribute('step'));
    });
  });
  await press(page, 'Play');
  await page.waitForFunction(() => window.played.length >= 3);
  assert.deepEqual(await page.evaluate(() => window.played.slice(0, 2)), ['triangle', 'place']);
});

test('Cancel stops both pictures and the search for the fewest, and that search has a Cancel', async (t) => {
  const { page, figure } = await openFigure(t, 'n="30" compare="greedy"');
  const running = () => figure.element.getByRole('progressbar').count();
  const isIdle = () => figure.element.evaluate(({ figure: { fewest } }) => !fewest.isPending);
  await holdJobs(page, { call: 'build', n: 40 });
  await figure.element.evaluate((element) => {
    element.setAttribute('n', '40');
    element.setAttribute('witness', 'fewest');
  });
  await eventually(async () => (await running()) === 2);
  await press(page, 'Cancel');
  await figure.settled();
  assert.deepEqual([await running(), await isIdle()], [0, true]);

  await holdJobs(page, { algorithm: 'optimal' }, 'search');
  await press(page, 'Resume');
  await figure.element.locator('.status', { hasText: 'Searching for the fewest' }).waitFor();
  await press(page, 'Cancel');
  await figure.settled();
  assert.deepEqual([await running(), await isIdle()], [0, true]);
  assert.match(await figure.note(), /was stopped/);
});

test('a typed value past a slider’s limits is refused, and those limits are the engine’s', async (t) => {
  const { figure } = await openFigure(t, 'preset="lower-ratio" witness="ratio"');
  const box = figure.element.getByLabel('the detour allowed, exact value');
  const before = await box.inputValue();
  for (const value of ['-1', '0.5']) {
    await box.fill(value);
    await box.press('Enter');
    assert.match(
      await figure.element.getByRole('alert').textContent(),
      /^ε must be a number from .* to 0.0625\.$/,
    );
    assert.deepEqual(
      [await box.inputValue(), await figure.element.getAttribute('eps')],
      [before, null],
    );
  }
  const [least, most] = EPS_LIMITS;
  for (const eps of EPS_LIMITS) await promise({ algorithm: 'greedy', eps });
  for (const eps of [0.99 * least, 1.01 * most])
    await assert.rejects(promise({ algorithm: 'greedy', eps }));
  await promise({ algorithm: 'theta', cones: MOST_CONES });
  await assert.rejects(promise({ algorithm: 'theta', cones: MOST_CONES + 1 }));
});

test('the worst pair and the most crossed edge are named by their towns', async (t) => {
  const names = `names='["Aa", "Bb", "Cc", "Dd"]'`;
  const { figure } = await openFigure(t, `points="${SQUARE}" ${names} witness="most-crossed"`);
  assert.match(await figure.note(), /edge, from (Aa to Cc|Bb to Dd), crosses 1 other/);
  await figure.set({ eps: 1, witness: 'stretch' });
  assert.match(
    await figure.note(),
    /^For the worst pair, (Aa and Cc|Bb and Dd), the route is 1\.414/,
  );
});
