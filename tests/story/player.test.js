// The animation's controls, and its attributes.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, openPlayground, openPost, PHONE, press } from '../page/support.js';
import { Animation, openAnimation } from './support.js';

const SLIDE = 'preset="uniform" n="30" algorithm="h2" cones="6" scene="slide"';
const MOVING = { reducedMotion: 'no-preference' };

test('steps go both ways, and the pseudocode, the attribute and the voice follow', async (t) => {
  const film = await openAnimation(t, SLIDE);
  assert.deepEqual(await film.lines(), ['for each arc s → p:']);
  await film.press('Step forward');
  await film.press('Step forward');
  assert.equal(await film.attribute('step'), 'place');
  assert.match((await film.lines())[0], /3k-gon/);
  const voice = await film.element.getByRole('status').allTextContents();
  assert.ok(voice.includes(await film.caption()));
  await film.press('Step back');
  assert.equal(await film.attribute('step'), 'triangle');
  assert.equal(await film.scrubber.getAttribute('aria-valuetext'), 'Step 2 of 7');
  await film.set({ step: 'last' });
  await film.press('Step forward');
  assert.equal(await film.attribute('scene'), 'families');
  await film.press('Step back');
  assert.deepEqual([await film.attribute('scene'), await film.position()], ['slide', 7]);
});

test('it plays, pauses in the middle of a step, and plays on to the end', async (t) => {
  const film = await openAnimation(t, `${SLIDE} step="place" speed="0.25"`, MOVING);
  await film.button('Play').click();
  await film.page.waitForFunction(
    (input) => input.value > 3.02,
    await film.scrubber.elementHandle(),
  );
  await film.press('Pause');
  const paused = await film.position();
  assert.ok(paused < 4);
  await film.page.waitForTimeout(150);
  assert.equal(await film.position(), paused);
  assert.equal(await film.attribute('step'), 'slide-s');
  await film.element.getByLabel('Speed').selectOption('4×');
  assert.equal(await film.attribute('speed'), '4');
  await film.set({ speed: 16 });
  await film.button('Play').click();
  await film.page.locator('geo-spanner[step=region]').waitFor();
  assert.equal(await film.position(), 7);
  assert.ok(await film.button('Play').isVisible());
});

test('with reduced motion, playing shows only finished steps', async (t) => {
  const film = await openAnimation(t, `${SLIDE} step="slide-s"`);
  const finished = await film.canvas().screenshot();
  await film.set({ step: 'place', speed: 0.1 });
  await film.press('Play');
  assert.ok((await film.position()) < 4);
  assert.ok(finished.equals(await film.canvas().screenshot()));
});

test('the scrubber stops anywhere, and the camera goes to the action', async (t) => {
  const film = await openAnimation(t, SLIDE, MOVING);
  const wide = (await film.camera()).span;
  const { x, y, width, height } = await film.scrubber.boundingBox();
  await film.page.mouse.click(x + width / 2, y + height / 2);
  await film.page.waitForFunction(
    ({ figure: { viewport } }) => viewport.target === viewport.camera,
    await film.element.elementHandle(),
  );
  assert.ok(Math.abs((await film.position()) - 3.5) < 0.05);
  assert.equal(await film.attribute('step'), 'slide-s');
  assert.ok((await film.camera()).span < wide / 2);
});

test('the keyboard alone steps, plays and picks', async (t) => {
  const film = await openAnimation(t, SLIDE);
  const key = (name) => film.page.keyboard.press(name).then(() => film.settled());
  await film.canvas().focus();
  for (const name of ['.', 'PageDown', 'PageDown', ',']) await key(name);
  assert.equal(await film.position(), 3);
  await key('Enter');
  assert.match(await film.attribute('arc'), /^\d+$/);
  assert.equal(await film.position(), 3);
  await film.scrubber.focus();
  await key('ArrowLeft');
  assert.equal(await film.position(), 2);
  await key('End');
  assert.equal(await film.position(), 7);
  await key(' ');
  assert.ok(await film.button('Pause').isVisible());
});

test('on a phone it works by touch, with the controls next to the picture', async (t) => {
  const film = await openAnimation(t, 'n="12" algorithm="h2" cones="6" step="graph"', PHONE);
  await film.page.touchscreen.tap(...(await film.pixel(5)));
  await film.settled();
  assert.equal(await film.attribute('arc'), '5');
  await film.button('Step back').tap();
  assert.equal(await film.attribute('step'), 'around');
  const top = async (part) => (await film.element.locator(part).boundingBox()).y;
  assert.ok((await top('.transport')) < (await top('.code')));
  assert.equal(await film.page.evaluate(() => document.documentElement.scrollWidth), 360);
  await assertAccessible(film.page);
});

test('the snippet of the manual, and a stored one, open on their steps', async (t) => {
  const manual = readFileSync(new URL('../../docs/animation.md', import.meta.url), 'utf8');
  const stored = readFileSync(new URL('samples/snippet-1.html', import.meta.url), 'utf8');
  const { page } = await openPost(t, manual.match(/<geo-spanner[^`]+<\/geo-spanner>/)[0] + stored);
  const [first, second] = [0, 1].map(
    (i) => new Animation(page, page.locator('geo-spanner').nth(i)),
  );
  await first.settled();
  assert.match(await first.caption(), /^Put two polygons with 18 sides/);
  await second.settled();
  assert.match(await second.caption(), /^Arc 1 removes the arc in its rectangle/);
  assert.equal(await second.element.locator('.code, .scenes').count(), 0);
  await second.press('Play');
  assert.ok((await second.position()) <= 1, 'a poster plays from the start');
});

test('a bad attribute is named, and mending it brings the film back', async (t) => {
  const film = await openAnimation(t, `${SLIDE} arc="0" step="2" speed="1" player="all"`);
  for (const [name, bad, message] of [
    ['scene', 'nope', /scene is "nope"; it must be one of cones, slide/],
    ['step', 'nope', /step is "nope"; it must be a number from 1, last, or one of sweep/],
    ['arc', '-1', /arc is "-1"; it must be a point number/],
    ['arc', '30', /arc starts at point 30; the points go from 0 to 29/],
    ['speed', 'fast', /speed is "fast"/],
    ['player', 'nope', /player is "nope"/],
  ]) {
    const good = await film.attribute(name);
    await film.set({ [name]: bad });
    assert.match(await film.error(), message);
    await film.set({ [name]: good });
    assert.deepEqual([await film.error(), await film.position()], ['', 2]);
  }
});

test('slow traces can be cancelled, and a run past the limit is refused', async (t) => {
  const film = await openAnimation(t, `${SLIDE} stats="none"`);
  await film.element.evaluate((element) => {
    for (const [name, value] of [
      ['algorithm', 'theta'],
      ['n', 50_000],
      ['cones', 202],
    ])
      element.setAttribute(name, value);
  });
  await film.element.locator('.caption').getByRole('button', { name: 'Cancel' }).click();
  await film.element.getByText('Stopped. Choose a scene').waitFor();
  await film.button('Slide').click();
  await film.element.getByText('Working out the steps').waitFor();
  await film.set({ n: 5001, cones: 6, scene: 'greedy' });
  assert.match(await film.error(), /at most 5000/);
});

test('the playground opens it, keeps its place in a reload, and switches graphs with the scene', async (t) => {
  const { page } = await openPlayground(t, { n: 30, algorithm: 'lean', compare: 'greedy' });
  const film = new Animation(page);
  await film.settled();
  await press(page, 'How it is built');
  await film.settled();
  assert.match(await film.caption(), new RegExp(`into ${(await film.result()).cones} cones`));
  await film.press('Greedy');
  assert.deepEqual(
    [await film.attribute('algorithm'), await film.attribute('compare')],
    ['greedy', 'lean'],
  );
  await film.press('Step forward');
  await page.waitForURL(/step=2/);
  const caption = await film.caption();
  await page.reload();
  await film.settled();
  assert.equal(await film.caption(), caption);
  await assertAccessible(page);
  await film.element.getByLabel('Algorithm').selectOption('yao');
  await film.settled();
  assert.match(await film.caption(), /into 14 cones/);
  assert.match(await film.element.locator('.advice').textContent(), /not about the chosen graph/);
});
