// Links, reloads and snippets, in the browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openHtml, openPage } from '../support/browser.js';
import {
  DESKTOP,
  Figure,
  openFile,
  openPlayground,
  press,
  randomNumbers,
  sample,
  SQUARE,
} from './support.js';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

async function copied(page, button, confirmation) {
  await press(page, button);
  await confirmation.waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a link and a reload keep hand-placed points, the camera and the selection', async (t) => {
  const { page, figure } = await openPlayground(
    t,
    { n: 20, compare: 'theta', 'compare-cones': 8 },
    CLIPBOARD,
  );
  await figure.drag(3, [0.5, 0.5]);
  await page.getByLabel('Forced edges').check();
  await page.locator('#statistics [data-stat=degree] button').click();
  await figure.element.locator('.tools').getByRole('button', { name: 'Zoom in' }).click();
  await page.waitForURL(/camera=/);
  const look = async (shown) => [
    await shown.result(0),
    await shown.result(1),
    await shown.note(),
    (await shown.camera()).span.toPrecision(3),
    await shown.element.getAttribute('layers'),
  ];
  const expected = await look(figure);
  const link = await copied(page, 'Copy link', page.getByText('Link copied'));
  await page.reload();
  assert.deepEqual(await look(await figure.settled()), expected);
  assert.deepEqual(
    await look(await new Figure(await openPage(t, link, DESKTOP)).settled()),
    expected,
  );
});

test('a reload keeps a large file, and another browser is told why it cannot have it', async (t) => {
  const opened = await openPlayground(t, { algorithm: 'delaunay', layers: 'none' });
  const { page, figure } = opened;
  const random = randomNumbers(1);
  await openFile(
    opened,
    'many.csv',
    `name,x,y\n${Array.from({ length: 6000 }, (_, i) => `p${i},${random()},${random()}`).join('\n')}`,
  );
  const points = await figure.points();
  await page.waitForURL(/stored=/);
  await page.reload();
  await figure.settled();
  assert.deepEqual(await figure.points(), points);
  await figure.set({ route: '5999' });
  assert.match(await figure.note(), /p5999/);
  const other = await openPage(t, page.url(), DESKTOP);
  assert.match(await other.getByRole('alert').textContent(), /this browser does not hold them/);
});

test('a damaged link gives a message, and leaves the address and the points alone', async (t) => {
  const cut = `#${sample('link-v1.txt').trim().slice(0, -9)}`;
  const page = await openPage(t, `index.html${cut}`, DESKTOP);
  const figure = await new Figure(page).settled();
  assert.match(
    await page.getByRole('alert').textContent(),
    /This link is damaged: its points are cut short/,
  );
  assert.equal(new URL(page.url()).hash, cut);
  await page.evaluate(() => (location.hash = 'v=1&preset=circle&n=9'));
  await page.waitForFunction(() => document.querySelector('geo-spanner').points.length === 18);
  await page.evaluate(() => (location.hash = 'v=5&preset=grid'));
  await page.getByText('newer release').waitFor();
  assert.equal((await figure.points()).length, 18);
});

test('the copied snippet and iframe show the same graph on another site', async (t) => {
  const opened = await openPlayground(
    t,
    { points: SQUARE, compare: 'greedy', eps: 0.1 },
    CLIPBOARD,
  );
  const { page, figure } = opened;
  const name = '"></geo-spanner><script>throw 1</script>';
  await openFile(
    opened,
    'named.json',
    JSON.stringify([
      { x: 0.1, y: 0, name },
      { x: 1, y: 1 / 3, name: 'b' },
      { x: 0, y: 1, name: 'c' },
    ]),
  );
  await figure.click(0);
  const expected = [await figure.result(), await figure.note()];
  assert.ok(expected[1].includes(name));
  await press(page, 'Embed');
  await page.getByLabel('With its sliders').uncheck();

  const snippet = await copied(page, 'Copy the snippet', page.getByText('Copied.').first());
  const embedded = await new Figure(await openHtml(t, snippet, DESKTOP)).settled();
  assert.deepEqual([await embedded.result(), await embedded.note()], expected);
  assert.equal(await embedded.element.getByRole('slider').count(), 0);

  await page.getByLabel('Where is it going?').selectOption('course');
  const iframe = await copied(page, 'Copy the iframe', page.getByText('Copied.'));
  const framed = await new Figure(
    (await openHtml(t, iframe, DESKTOP)).frameLocator('iframe'),
  ).settled();
  assert.deepEqual([await framed.result(), await framed.note()], expected);
  const { height } = await framed.element.boundingBox();
  assert.ok(height > 550 && height <= 560, `the figure is ${height} px high in a frame of 560`);
});
