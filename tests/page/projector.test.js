// A figure that fills the screen.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFigure, openPlayground, PHONE, press, SQUARE } from './support.js';

const SCREEN = { viewport: { width: 1920, height: 1080 } };
const FULL = { x: 0, y: 0, width: 1920, height: 1080 };

test('one button fills the screen with larger, sharp marks that can still be dragged', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}"`, SCREEN);
  const frame = figure.element.locator('.frame');
  const before = await frame.boundingBox();
  const dot = () => figure.painted('ink', { spot: [0, 0] });
  const small = await dot();
  await press(page, 'Full screen');
  await page.locator('geo-spanner:fullscreen').waitFor();
  await figure.settled();
  assert.deepEqual(await frame.boundingBox(), FULL);
  assert.equal(await figure.canvas().evaluate((canvas) => canvas.width), 1920);
  assert.ok((await dot()) > 2.5 * small);
  await figure.drag(2, [0.6, 0.7]);
  assert.deepEqual(
    (await figure.points()).slice(4, 6).map((value) => value.toFixed(2)),
    ['0.60', '0.70'],
  );
  await page.evaluate(() => document.exitFullscreen());
  await figure.element.locator('.projecting').waitFor({ state: 'detached' });
  assert.deepEqual(await frame.boundingBox(), before);
});

test('two pictures keep one size when only one has a note', async (t) => {
  const { page, figure } = await openFigure(
    t,
    `points="${SQUARE}" edges="" compare="greedy"`,
    SCREEN,
  );
  await press(page, 'Full screen');
  await page.locator('geo-spanner:fullscreen').waitFor();
  await figure.settled();
  const [first, second] = [
    await figure.canvas(0).boundingBox(),
    await figure.canvas(1).boundingBox(),
  ];
  assert.deepEqual([first.y, first.height], [second.y, second.height]);
});

test('where full screen is refused, it fills the window, even from a transformed slide', async (t) => {
  const { page, figure } = await openFigure(t, 'n="10"', SCREEN);
  await page.evaluate(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('refused'));
    document.body.style.transform = 'scale(0.5)';
  });
  await figure.canvas().press('f');
  await figure.settled();
  assert.deepEqual(await figure.element.locator('.frame').boundingBox(), FULL);
  await page.keyboard.press('Escape');
  assert.equal(await figure.element.locator('.projecting').count(), 0);
});

test('a clicker steps the animation wherever the focus is', async (t) => {
  const settings = { n: 12, algorithm: 'h2', cones: 6, view: 'construction', scene: 'slide' };
  const { page, figure } = await openPlayground(t, settings, SCREEN);
  await page.keyboard.press('f');
  await figure.settled();
  await figure.canvas().blur();
  const steps = [];
  for (const key of ['PageDown', 'ArrowRight', 'PageUp']) {
    await page.keyboard.press(key);
    steps.push(await figure.element.getAttribute('step'));
  }
  assert.deepEqual(steps, ['triangle', 'place', 'triangle']);
  assert.ok((await figure.canvas().boundingBox()).height > 0.7 * 1080);
});

test('after the button, Space plays, stops step, and going back restores the graph that was left', async (t) => {
  const scene = 'n="12" algorithm="h2" cones="6" view="construction" scene="proof" step="goal"';
  const { page, figure } = await openFigure(t, scene, SCREEN);
  const attribute = (name) => figure.element.getAttribute(name);
  const graph = () => figure.element.locator('.graph').innerText();
  const key = async (name) => {
    await page.keyboard.press(name);
    await figure.settled();
  };
  await press(page, 'Full screen');
  await page.locator('geo-spanner:fullscreen').waitFor();
  await key('.');
  assert.equal(await attribute('step'), '2');
  await key(',');
  assert.equal(await attribute('step'), 'goal');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await key('Space');
  assert.equal(await figure.element.locator('.projecting').count(), 1);

  await figure.set({ step: 'last' });
  assert.equal(await graph(), 'H2, k = 6');
  await key('PageDown');
  assert.deepEqual([await attribute('scene'), await graph()], ['thin', 'lean, ε = 0.25']);
  await figure.set({ step: 1 });
  await key('PageUp');
  assert.deepEqual([await attribute('scene'), await graph()], ['proof', 'H2, k = 6']);
});

test('no picture shrinks on an upright phone, and no column is cut off at 1280 by 800', async (t) => {
  const { figure } = await openFigure(t, 'n="20" compare="greedy" witness="stretch"', PHONE);
  const walk = { algorithm: 'h2', cones: 6, view: 'construction', scene: 'walk', step: 'h2' };
  const height = async () => (await figure.canvas().boundingBox()).height;
  for (const attributes of [{}, walk]) {
    await figure.set(attributes);
    const before = await height();
    await figure.canvas().press('f');
    await figure.settled();
    assert.ok((await height()) >= before, `${await height()} against ${before}`);
    await figure.canvas().press('f');
    await figure.element.locator('.projecting').waitFor({ state: 'detached' });
  }
  const wide = await openFigure(t, 'n="20"', { viewport: { width: 1280, height: 800 } });
  await wide.figure.set({ ...walk, preset: 'traps', n: 120 });
  await press(wide.page, 'Full screen');
  await wide.figure.settled();
  const table = wide.figure.element.locator('.table');
  assert.equal(await table.evaluate((box) => box.scrollWidth - box.clientWidth), 0);
});
