// Figures on paper.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import {
  DESKTOP,
  Figure,
  nextFrames,
  openFigure,
  openPost,
  PHONE,
  sample,
} from '../page/support.js';
import { openHtml, openPage } from '../support/browser.js';
import { recipe } from '../support/docs.js';
import { saveData, waitForResults, watchFigures } from '../support/figures.js';
import { assertRoundAndSharp, CIRCLE, poppler, textOf } from '../support/pdf.js';

const POPPLER = needs('poppler-utils');
const A4 = { format: 'A4', margin: { top: 38, right: 38, bottom: 38, left: 38 } };
const GAP = '<div style="height: 4000px"></div>';

for (const [name, options, style] of [
  ['a wide window', DESKTOP, ''],
  ['a phone', PHONE, ''],
  [
    'a dark page',
    DESKTOP,
    '<style>@media screen { body { background: #000; color: #fff } }</style>',
  ],
]) {
  test(
    `from ${name}, a figure prints round and sharp, and is then as it was`,
    POPPLER,
    async (t) => {
      const { page, figure } = await openPost(t, style + CIRCLE, options);
      const look = async () => (await figure.settled()).canvas().evaluate((it) => it.toDataURL());
      const before = await look();
      assertRoundAndSharp(t, await page.pdf(A4));
      assert.ok((await look()) === before, 'the picture has changed');
    },
  );
}

test('a graph too large to draw in one frame prints whole', POPPLER, async (t) => {
  const { page } = await openFigure(
    t,
    'preset="grid" n="4900" algorithm="delaunay" stats="none" controls="none"',
  );
  assertRoundAndSharp(t, await page.pdf(A4));
});

test(
  'for a reader who saves data, a figure that was never seen prints its still picture, or says why not',
  POPPLER,
  async (t) => {
    const body = `${GAP}<geo-spanner n="20"></geo-spanner>${sample('snippet-v3.html')}`;
    const prepare = (tab) => watchFigures(tab).then(() => saveData(tab));
    const page = await openHtml(t, body, { prepare });
    const first = textOf(t, await page.pdf(A4));
    assert.equal(first.match(/not drawn in time/g).length, 1);
    assert.match(first, /Open the live figure/);
    await waitForResults(page, 2);
    assert.doesNotMatch(textOf(t, await page.pdf(A4)), /not drawn in time|Open the live figure/);
  },
);

test('a post that was read without scrolling prints every figure', POPPLER, async (t) => {
  const { page } = await openPost(t, `${GAP}<geo-spanner n="20"></geo-spanner>`, {
    prepare: watchFigures,
  });
  const [{ stats }] = await waitForResults(page);
  const text = textOf(t, await page.pdf(A4));
  assert.match(text, new RegExp(`${stats.edges} edges`));
  assert.doesNotMatch(text, /not drawn in time/);
});

test('an eager figure is ready wherever it is', POPPLER, async (t) => {
  const page = await openHtml(t, GAP + recipe('Print', 'html')[0], { prepare: watchFigures });
  const [{ stats }] = await waitForResults(page);
  assert.match(textOf(t, await page.pdf(A4)), new RegExp(`${stats.edges} edges`));
});

test('the story, never scrolled, makes a handout', POPPLER, async (t) => {
  const prepare = (tab) =>
    tab.addInitScript(() => {
      window.print = () => (window.printed = true);
      // The reader is quicker than the figures.
      addEventListener('DOMContentLoaded', () =>
        dispatchEvent(new KeyboardEvent('keydown', { key: 'p', ctrlKey: true })),
      );
    });
  const page = await openPage(t, 'story.html', { ...DESKTOP, prepare });
  await page.waitForFunction(() => window.printed, null, { timeout: 300_000 });
  assert.equal(await page.locator('[data-read]', { hasText: '…' }).count(), 0);
  const pdf = await page.pdf(A4);
  const text = textOf(t, pdf);
  assert.doesNotMatch(text, /not drawn in time|Working|Open in the playground|Print as|Press play/);
  assert.match(
    text,
    new RegExp(`${await new Figure(page).result().then(({ stats }) => stats.edges)} of the 1,128`),
  );
  assert.match(textOf(t, await page.pdf({ ...A4, format: 'Letter' })), /Toussaint.*any mistake/s);
  assert.match(String(poppler(t, pdf)('pdfinfo')), /Pages: +[12]\d\n/);
  await page.locator('.fold').evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
  await nextFrames(page);
  for (const format of ['A4', 'Letter']) {
    const whole = textOf(t, await page.pdf({ ...A4, format }));
    assert.match(whole, /The fewest possible.*Toussaint.*any mistake/s, format);
    assert.doesNotMatch(whole, /not drawn in time/);
  }

  await page.emulateMedia({ media: 'print' });
  const colours = await page.locator('geo-spanner canvas').evaluateAll((all) =>
    all.map((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer).filter((_, at) => at % 7 === 0)).size;
    }),
  );
  assert.ok(colours.length > 20 && colours.every((count) => count > 10), String(colours));
});
