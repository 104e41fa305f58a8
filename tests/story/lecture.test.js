// What a lecture needs: the paper's steps, the counting argument, and an animation that can be seen.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../www/engine/index.js';
import { assertAccessible, openPlayground, press } from '../page/support.js';
import { Animation, openAnimation } from './support.js';

const LAPTOP = { viewport: { width: 1366, height: 768 } };

async function openFirstScreen(t, options) {
  const { page } = await openPlayground(t, undefined, { ...LAPTOP, ...options });
  const animation = new Animation(page);
  const choose = (name) => press(page, name).then(() => animation.settled());
  return { page, animation, choose };
}

test('one click walks through the paper’s steps, each of which does its job', async (t) => {
  const { page, animation, choose } = await openFirstScreen(t);
  const opening = await animation.result();
  await choose('The paper’s steps');
  const points = await animation.points();
  const lean = await build(points, { algorithm: 'lean' });
  const graphs = [];
  for (const [algorithm, cones] of [
    ['theta', 6],
    ['h0', 6],
    ['h1', 6],
    ['h2', 6],
    ['h2', lean.cones],
  ])
    graphs.push(await build(points, { algorithm, cones }));
  const sets = [...graphs, lean].map(
    ({ edges }) => new Set([...edges].join(' ').match(/\d+ \d+/g)),
  );
  const captions = await animation.captions();
  assert.equal(captions.length, sets.length);
  for (let i = 1; i < sets.length; i++) {
    const said = (verb) =>
      Number(captions[i].match(`${verb} ([\\d,]+)`)?.[1].replace(',', '') ?? 0);
    const lacking = (a, b) => [...a].filter((edge) => !b.has(edge)).length;
    assert.deepEqual(
      [said('adds'), said('removes')],
      [lacking(sets[i], sets[i - 1]), lacking(sets[i - 1], sets[i])],
    );
  }
  const [theta, h0, h1, h2] = graphs.map(({ stats }) => stats.maxCrossingsPerEdge);
  assert.ok(h0 < theta && h1 > theta && h2 < h0 / 2, String([theta, h0, h1, h2]));
  assert.match(captions[3], new RegExp(`worst edge has ${h2} crossings, down from ${h1}`));
  const firstFigures = animation.element.locator('tr > :nth-child(2)');
  assert.deepEqual(await firstFigures.allTextContents(), [
    'most on one edge',
    ...[theta, h0, h1, h2, lean.stats.maxCrossingsPerEdge].map(String),
  ]);
  await animation.set({ step: 'h1' });
  assert.ok((await animation.painted('forced')) > 100);
  assert.ok((await animation.painted('route')) > 200);
  assert.match(await animation.element.locator('tr[aria-current]').innerText(), /^H1/);
  await assertAccessible(page);
  await choose('Side by side');
  assert.deepEqual((await animation.result()).edges, opening.edges);
});

test('the walk plays by itself, and halts at H2', async (t) => {
  const { page, animation } = await openFirstScreen(t, { reducedMotion: 'no-preference' });
  await press(page, 'The paper’s steps');
  await animation.element
    .getByText(/^H0 slides/)
    .first()
    .waitFor();
  await animation.element.getByLabel('Speed').selectOption('4');
  await animation.button('Play').waitFor();
  await animation.settled();
  assert.equal(await animation.attribute('step'), 'h2');
});

test('the animation opens large, on few points and cones, and gives the first screen back', async (t) => {
  const { page, animation, choose } = await openFirstScreen(t);
  await choose('How it is built');
  assert.equal((await animation.points()).length / 2, 20);
  assert.match(await animation.caption(), /into 6 cones/);
  assert.ok((await animation.canvas().boundingBox()).height >= 0.6 * 768);
  const { y, height } = await animation.element.locator('.caption').boundingBox();
  assert.ok(y + height <= 768);
  assert.ok(await page.locator('#statistics').isHidden());
  for (const name of ['Next arc that moves', 'Next arc pruned']) {
    await animation.press(name);
    assert.doesNotMatch(await animation.caption(), /^No arc/);
  }
  await choose('Side by side');
  const { algorithm, points } = await animation.result();
  assert.deepEqual([algorithm, points.length / 2], ['lean', 60]);
});

test('the theorem’s groups add up to the crossings of the picked edge', async (t) => {
  const animation = await openAnimation(t, 'n="30" algorithm="h2" cones="6" scene="crossers"');
  const total = async () =>
    (await animation.element.locator('tbody td:last-child').allTextContents()).reduce(
      (sum, text) => sum + Number(text),
      0,
    );
  const { stats, edges, edgeCrossings } = await animation.result();
  assert.equal(await total(), stats.maxCrossingsPerEdge);
  const position = edgeCrossings.indexOf(3);
  await animation.set({ edge: edges.slice(2 * position, 2 * position + 2).join(' ') });
  assert.equal(await total(), 3);

  await animation.press('Example points');
  await animation.set({ step: 'largest' });
  assert.match(await animation.caption(), /4 crossers/);
  assert.ok((await animation.painted('separator')) > 40);
  await animation.set({ step: 'rectangles' });
  assert.match(await animation.caption(), /room for at most [\d,]{4,} such rectangles/);
  await animation.set({ step: 'edge', edge: '' });
  await animation.canvas().press('e');
  await animation.settled();
  assert.match(await animation.attribute('edge'), /^\d+ \d+$/);
  assert.match(await animation.caption(), /this edge/i);
});
