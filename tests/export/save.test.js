// `toBlob` and the Download dialog, as far as Chromium alone can judge their files.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { THEMES } from '../../www/draw/theme.js';
import {
  assertAccessible,
  download,
  openFigure,
  openPlayground,
  press,
  SQUARE,
} from '../page/support.js';
import { watchFigures } from '../support/figures.js';
import { DIST } from '../support/site.js';
import { readSvg, save, sizeOfPng, SLIDE, WALK } from './support.js';

test('the file holds the step on the screen, and each library loads only for its format', async (t) => {
  const { page, figure } = await openFigure(t, `${WALK} step="theta"`, { prepare: watchFigures });
  const loaded = () =>
    page.requested.flatMap((url) => /few-crossings\.(gif|pdf|video)\b/.exec(url)?.[1] ?? []);
  const { paths, lines } = await readSvg(
    page,
    (await save(figure, { format: 'svg', figures: true })).bytes,
  );
  const edges = paths.filter(({ stroke }) => stroke === THEMES.light.edge);
  assert.equal(
    edges
      .map(({ d }) => d)
      .join('')
      .match(/M/g).length,
    56,
  );
  assert.equal((await figure.result()).edges.length / 2, 74);
  assert.match(lines.join('\n'), /Θ.*56/);
  assert.deepEqual(loaded(), []);
  assert.equal((await save(figure, { format: 'pdf' })).type, 'application/pdf');
  assert.deepEqual(loaded(), ['pdf']);
});

test('panes, colours and words are as asked, names stay text, and a plain call gives the bare pane', async (t) => {
  const name = '</text><script>&\u0001';
  const { page, figure } = await openFigure(t, `points="${SQUARE}" compare="delaunay" route="0 2"`);
  await figure.set({ names: JSON.stringify([name, 'b', 'Łódź', 'd']) });
  const { width, height } = await figure.camera();
  const sizeAt = (scale) => [Math.round(scale * width), Math.round(scale * height)];
  assert.deepEqual(sizeOfPng((await save(figure, {})).bytes), sizeAt(2));
  assert.deepEqual(sizeOfPng((await save(figure, { pane: 1, scale: 0.5 })).bytes), sizeAt(0.5));

  const svg = async (options) =>
    readSvg(page, (await save(figure, { format: 'svg', ...options })).bytes);
  const bare = await svg({});
  assert.deepEqual(bare.lines, ['b', 'd', name.replace('\u0001', '␁'), 'Łódź']);
  assert.deepEqual(bare.tags, ['clipPath', 'defs', 'g', 'path', 'rect', 'svg', 'text', 'tspan']);
  const both = await svg({ pane: 'all', theme: 'dark', figures: true });
  assert.deepEqual([bare.paper, both.paper], [THEMES.light.paper, THEMES.dark.paper]);
  assert.ok(both.width > 2 * width);
  assert.match(
    both.lines.join('\n'),
    /^lean.*\n1 crossing · 6 edges[^]*^Delaunay.*\n0 crossings · 5 edges/m,
  );
  assert.doesNotMatch(both.lines.join(' '), /From /);
  const captioned = (await svg({ pane: 1, caption: true })).lines.join(' ');
  assert.ok(captioned.includes((await figure.note(1)).replace('\u0001', '␁')), captioned);
  assert.doesNotMatch(captioned, /5 edges/);

  for (const [options, message] of [
    [{ format: 'jpeg' }, /RangeError: format is "jpeg"; it must be one of png, svg/],
    [{ pane: 2 }, /RangeError: the figure has no pane 2/],
    [{ scale: 1000 }, /too large at scale 1000/],
    [{ format: 'gif', width: 1e5 }, /width is "100000"; it must be a number from 200 to 3840/],
    [{ format: 'svg', sweep: 'eps' }, /a sweep is saved as gif/],
    [{ format: 'gif', sweep: 'n' }, /needs the points of a preset/],
    [{ format: 'gif', from: 1000 }, /the sweep failed at eps = 1000: .*100/],
  ])
    await assert.rejects(save(figure, options), message);
  await figure.set({ algorithm: 'gabriel', route: '' });
  await assert.rejects(save(figure, { format: 'gif', sweep: 'eps' }), /would change nothing/);
});

test('a film is the same on a slow machine, and leaves the figure alone', async (t) => {
  const { page, figure } = await openFigure(t, `${SLIDE} step="place"`, { prepare: watchFigures });
  const state = () =>
    figure.element.evaluate((element) => [
      element.outerHTML,
      window.results.length,
      element.figure.viewport.camera,
    ]);
  const before = await state();
  const options = { format: 'gif', width: 300, seconds: 2 };
  const quick = await save(figure, options);
  assert.deepEqual([quick.type, quick.bytes.readUInt16LE(6)], ['image/gif', 300]);
  assert.ok(quick.fractions.length > 7);
  assert.deepEqual(
    [quick.fractions.at(-1), quick.fractions],
    [1, quick.fractions.toSorted((a, b) => a - b)],
  );
  await save(figure, { ...options, sweep: 'n', from: 10, to: 12 });
  assert.deepEqual(await state(), before);

  await page.evaluate(() => {
    let now = performance.now();
    performance.now = () => (now += 500);
  });
  assert.ok(quick.bytes.equals((await save(figure, options)).bytes));
});

test('the dialog saves the view and a sweep, and Cancel stops a film', async (t) => {
  const { page, figure } = await openPlayground(t, {
    preset: 'uniform',
    n: 12,
    algorithm: 'greedy',
    compare: 'theta',
  });
  const format = (name) => page.getByRole('button', { name: new RegExp(`^${name} `) }).click();
  const outcome = page.locator('dialog[open] [role=status]');
  await press(page, 'Download');
  const both = await download(page, () => format('SVG'));
  assert.equal(both.name, 'uniform-greedy-theta.svg');
  assert.match(
    (await readSvg(page, both.content)).lines.join(' '),
    /Greedy.*crossing.*Θ.*crossing/i,
  );

  await page.getByLabel('Graph', { exact: true }).selectOption('1');
  for (const name of ['Caption', 'Figures']) await page.getByLabel(name, { exact: true }).uncheck();
  const png = await download(page, () => format('PNG'));
  assert.deepEqual(
    [png.name, sizeOfPng(png.content)[0]],
    ['uniform-theta.png', Math.round(3 * (await figure.camera()).width)],
  );

  await press(page, 'Film or slides');
  await assertAccessible(page);
  await page.getByLabel('What to play').selectOption('n');
  await page.getByLabel('To', { exact: true }).fill('8');
  assert.equal((await download(page, () => format('GIF'))).name, 'uniform-theta-n.gif');
  assert.equal(await outcome.textContent(), 'Saved uniform-theta-n.gif.');

  await page.getByLabel('To', { exact: true }).fill('500000');
  await format('GIF');
  await page.locator('dialog[open] progress[value]').waitFor();
  await page.locator('dialog[open]').getByRole('button', { name: 'Cancel' }).click();
  assert.equal(await outcome.textContent(), 'Cancelled. Nothing was saved.');
  assert.match(await page.evaluate(() => document.activeElement.textContent), /^GIF/);
});

test('the dialog offers only the sweeps that change the picture', async (t) => {
  const { page, figure } = await openPlayground(t, {
    preset: 'uniform',
    n: 20,
    algorithm: 'delaunay',
    compare: 'gabriel',
  });
  await press(page, 'Download');
  await press(page, 'Film or slides');
  assert.deepEqual(await page.getByLabel('What to play').locator('option').allTextContents(), [
    'A sweep of n, the number of points',
  ]);
  await page.keyboard.press('Escape');
  await figure.drag(
    0,
    (await figure.points()).slice(0, 2).map((value) => value * 0.9),
  );
  await press(page, 'Download');
  assert.equal(await page.getByRole('button', { name: 'Film or slides' }).count(), 0);
  await page.getByRole('button', { name: /^PNG / }).waitFor();
});

test('an aborted film rejects, and draws no further frame', async (t) => {
  const { figure } = await openFigure(t, SLIDE);
  const ends = await figure.element.evaluate(async (element) => {
    const found = [];
    for (const format of ['gif', 'video', 'pdf']) {
      const controller = new AbortController();
      let frames = 0;
      const onProgress = () => ++frames === 3 && controller.abort();
      const { name } = await element
        .toBlob({ format, signal: controller.signal, onProgress })
        .catch((error) => error);
      found.push(`${name} ${frames}`);
    }
    return found;
  });
  assert.deepEqual(ends, Array(3).fill('AbortError 3'));
});

test('labels on the canvas grow with the reader’s text, and take forced colours', async (t) => {
  const names = JSON.stringify(['Aberdeen', 'Bristol', 'Cardiff', 'Dundee']);
  const { page, figure } = await openFigure(
    t,
    `points="${SQUARE}" names='${names}' edges="" stats="none" height="400"`,
  );
  const usual = await figure.painted('ink');
  await page.evaluate(() => document.body.style.setProperty('--geo-spanner-text-size', '32px'));
  await figure.settled();
  assert.ok(usual > 50 && (await figure.painted('ink')) > 3 * usual);
  assert.match(String((await save(figure, { format: 'svg' })).bytes), /font-size="23"/);

  await figure.set({ theme: 'light' });
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  await figure.settled();
  const black = await figure.canvas().evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff000000).length;
  });
  assert.ok(black > 4 * 60 * 15, `the four backplates have ${black} pixels`);
});

test('the site and the embed carry the licences of the encoders and the fonts', () => {
  for (const file of ['licences.txt', 'few-crossings.licences.txt']) {
    const notices = readFileSync(join(DIST, file), 'utf8');
    for (const name of ['gifenc', 'mediabunny', 'pdf-lib', 'pako', '@pdf-lib/fontkit'])
      assert.match(notices, new RegExp(`^==.* ${name}[, ]`, 'm'), file);
    for (const font of ['Arimo', 'Tinos'])
      assert.match(
        notices,
        new RegExp(`The ${font} Project Authors.*\\s+.*Open Font License`),
        file,
      );
  }
});
