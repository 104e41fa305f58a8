// A figure saved as one HTML file.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ATTRIBUTES } from '../../www/state/attributes.js';
import { DESKTOP, Figure, openFigure, SQUARE } from '../page/support.js';
import { blogPost, openPage, serve } from '../support/browser.js';
import { watchFigures } from '../support/figures.js';
import { temporaryFolder } from '../support/temporary.js';

const MOST_BYTES = 500_000;

async function htmlOf(figure) {
  const [type, text] = await figure.element.evaluate(async (element) => {
    const blob = await element.toBlob({ format: 'html' });
    return [blob.type, await blob.text()];
  });
  assert.equal(type, 'text/html');
  return text;
}

/** Opens a page from disk with no network, and fails the test if it asks for any other file. */
async function openAlone(t, html) {
  const file = join(temporaryFolder(t), 'my figure.html');
  writeFileSync(file, html);
  const { href } = pathToFileURL(file);
  const page = await openPage(t, href, { ...DESKTOP, offline: true, prepare: watchFigures });
  t.after(() =>
    assert.deepEqual(
      page.requested.filter((url) => !/^(blob|data):/.test(url)),
      [href],
    ),
  );
  return new Figure(page).settled();
}

test('a plain figure, as edited, works from disk, on a course site and in a notebook', async (t) => {
  const label = '</title></script><!--<script>"é';
  const { figure } = await openFigure(t, 'preset="zigzag" n="20" compare="greedy" controls="all"');
  await figure.drag(
    0,
    (await figure.points()).slice(10, 12).map((value) => value * 0.9),
  );
  await figure.set({ label, route: '0 7' });
  const look = async (shown) => [await shown.result(0), await shown.result(1), await shown.note()];
  const expected = await look(figure);
  const html = await htmlOf(figure);
  t.diagnostic(`${Buffer.byteLength(html)} bytes`);
  t.diagnostic(`${Buffer.byteLength(html)} bytes`);
  assert.ok(Buffer.byteLength(html) <= MOST_BYTES);
  assert.match(html, /== .*\brobust\b.* ==/, 'the licences are missing');

  const saved = await openAlone(t, html);
  assert.deepEqual(await look(saved), expected);
  assert.equal(await saved.page.title(), `A spanner of ${label}`);
  assert.equal(await saved.element.getByRole('combobox').count(), 0);
  await saved.set({ view: 'construction', route: '' });
  await saved.element.locator('.caption').waitFor();

  const frames = [
    '<iframe src="figure.html" sandbox="allow-scripts" width="900" height="500"></iframe>',
    `<iframe width="900" height="500" srcdoc="${html.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`,
  ];
  const files = { 'index.html': blogPost(frames.join('')), 'figure.html': html };
  const host = await openPage(t, await serve(t, { find: (path) => files[path] }), DESKTOP);
  for (const at of frames.keys()) {
    const framed = await new Figure(host.locator('iframe').nth(at).contentFrame()).settled();
    assert.deepEqual(await look(framed), expected);
  }
});

test('each view, and each module, comes along when it is needed', async (t) => {
  const { figure } = await openFigure(t, `points="${SQUARE}"`);
  for (const attributes of [
    { algorithm: 'gap-greedy', stats: 'fewest' },
    ...ATTRIBUTES.view.slice(1).map((view) => ({ algorithm: 'lean', stats: 'edges', view })),
  ]) {
    await figure.set(attributes);
    const saved = await openAlone(t, await htmlOf(figure));
    assert.equal(await saved.element.getAttribute('view'), attributes.view ?? null);
    assert.deepEqual(await saved.result(), await figure.result());
    if (!attributes.view) await saved.element.getByText('1, proved').waitFor();
    assert.deepEqual(await saved.element.getByRole('alert').allTextContents(), []);
    await saved.page.close();
  }
});
