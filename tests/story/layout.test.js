// The story is short enough to finish, and links into it arrive.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DESKTOP, eventually, PHONE } from '../page/support.js';
import { openPage } from '../support/browser.js';
import { Animation, figureOf } from './support.js';

/** The sections and figures of the released story. */
const RELEASED = `opening greedy zigzag result picture stretch ellipse greedy-run square forced
  theta cones funnel slide sliding blunt pruning families group counting
  theorem rectangles level separator proof recursion regions skeleton shapes lower-bounds
  lower-total lower-edge lower-ratio constants price fitted untangling contest rematch optimal
  minimum polygon questions sources`.split(/\s+/);

test('the main path is short, and the first slider is in view', async (t) => {
  for (const [width, height] of [
    [360, 640],
    [1366, 657],
    [1400, 900],
  ]) {
    const options = { ...(width < 500 ? PHONE : DESKTOP), viewport: { width, height } };
    const page = await openPage(t, 'story.html', options);
    const figure = await new Animation(page).settled();
    const slider = await figure.element.getByRole('slider').boundingBox();
    assert.ok(slider.y + slider.height <= height, `${slider.y} at ${width} × ${height}`);
    assert.ok((await page.locator('figure:not(details figure)').count()) <= 15);
    if (width > 500) assert.ok((await page.locator('#further').boundingBox()).y < 15_000);
  }
});

test('every released link arrives, also in a fold', async (t) => {
  const page = await openPage(t, 'story.html#separator', DESKTOP);
  for (const id of ['separator', ...RELEASED]) {
    await page.evaluate((hash) => (location.hash = hash), id);
    await eventually(() =>
      page.locator(`#${id}`).evaluate((target) => {
        const { top } = target.getBoundingClientRect();
        return target.closest('details')?.open !== false && top > -1 && top < innerHeight / 2;
      }),
    );
  }
});

test('after a link to a figure, the clicker and F work, and a scene is at its start', async (t) => {
  const page = await openPage(t, 'story.html#group', DESKTOP);
  const hasFocus = (id) =>
    eventually(() => page.locator(`#${id}`).evaluate((it) => it.matches(':focus-within')));
  const fillsScreen = () => page.evaluate(() => document.fullscreenElement?.closest('figure').id);
  const toggleFullScreen = async (id) => {
    await page.keyboard.press('f');
    await eventually(async () => (await fillsScreen()) === id);
    await page.keyboard.press('f');
    await eventually(async () => !(await fillsScreen()));
  };
  for (const [id, first, second] of [
    ['group', /^A group/, /^A line sweeps/],
    ['sliding', /^A sweep/, /^The triangle/],
  ]) {
    await page.evaluate((hash) => (location.hash = hash), id);
    await hasFocus(id);
    const figure = await figureOf(page, id);
    assert.match(await figure.caption(), first);
    await page.keyboard.press('PageDown');
    await eventually(async () => second.test(await figure.caption()));
    await toggleFullScreen(id);
  }
  for (const id of ['zigzag', 'room']) {
    await page.evaluate((hash) => (location.hash = hash), id);
    await hasFocus(id);
    await toggleFullScreen(id);
  }
  await page.keyboard.press('PageDown');
  assert.equal(await page.locator('#room input').inputValue(), '20');
});
