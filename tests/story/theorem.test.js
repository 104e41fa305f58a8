// The theorem in one picture: what it shows is what the engine finds, and it compares on equal terms.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, generate } from '../../www/engine/index.js';
import { assertAccessible, openFigure, PHONE } from '../page/support.js';
import { Animation } from './support.js';

const GRAPHS = ['greedy', 'theta', 'yao', 'h0', 'h1', 'h2'];

const numbers = (texts) => texts.map((text) => Number(text.replaceAll(',', '')));

async function openTheorem(t, attributes, options) {
  const { page } = await openFigure(t, `view="theorem" ${attributes}`, options);
  const figure = new Animation(page);
  const read = (selector) => figure.element.locator(selector).allTextContents();
  return Object.assign(figure, {
    titles: () => read('.head strong'),
    panes: async () => numbers(await read('[data-stat=most-crossed] b')),
    scores: async () => numbers(await read('.scores strong')),
    words: () => figure.element.locator('.claims').innerText(),
    chart: () => figure.canvas(2).getAttribute('aria-label'),
    /** The text of the saved picture. */
    saved: (options) =>
      figure.element.evaluate(async (element, given) => {
        const svg = await (await element.toBlob({ format: 'svg', ...given })).text();
        const { documentElement } = new DOMParser().parseFromString(svg, 'image/svg+xml');
        const lines = [...documentElement.querySelectorAll('text')];
        return lines
          .map((line) => line.textContent)
          .join(' ')
          .replace(/\s+/g, ' ');
      }, options),
  });
}

async function truth(preset, n, { graphs = GRAPHS, cones = 14, eps } = {}) {
  const points = await generate(preset, { n, cones });
  const built = graphs.map((algorithm) => build(points, { algorithm, cones, eps }));
  return (await Promise.all(built)).map(({ stats }) => stats.maxCrossingsPerEdge);
}

test('one tag shows Θ climb while H2 levels off, by keyboard on a phone', async (t) => {
  const figure = await openTheorem(t, '', PHONE);
  assert.deepEqual(await figure.titles(), ['Θ-graph', 'H2']);
  assert.deepEqual(await figure.panes(), [394, 214]);
  assert.match(
    await figure.words(),
    /^Proved: .*\s+Measured: On 800 points.* 214 .* Θ has 394\. Both keep detours within 50%\..*k\s=\s6 .*too few for the proof.* 260: the worst that we know, not the proved ceiling.*millions/s,
  );
  for (const pane of [0, 1])
    for (const colour of ['route', 'crossing'])
      assert.ok((await figure.painted(colour, { pane })) > 50, colour);

  const slider = figure.element.getByRole('slider');
  await slider.press('End');
  await figure.settled();
  assert.match(
    await figure.chart(),
    /At 50, 400 and 1,600 points\. Θ: 24, 196 and 790\. H2: 68, 210 and 235\./,
  );

  // A lesson can ask before it shows.
  await slider.press('Home');
  await figure.settled();
  assert.equal(await figure.attribute('n'), '50');
  assert.match(await figure.chart(), /At 50 points\. Θ: 24\. H2: 68\.$/);
  assert.equal(await figure.page.evaluate(() => document.documentElement.scrollWidth), 360);
  await assertAccessible(figure.page);

  await figure.press('Greedy on its zigzag');
  assert.deepEqual(await figure.titles(), ['greedy', 'H2']);
  assert.deepEqual(await figure.scores(), await truth('zigzag', 36, { eps: 0.5 }));
  assert.match(await figure.words(), /It is beaten by Θ, Yao and H0\..*drives it to 4,774/s);
});

test('at the k of the proof, the slider reaches well past the bend', async (t) => {
  const figure = await openTheorem(t, 'n="50"');
  await figure.press('Corridor, k = 14');
  const [theta, h2] = await figure.panes();
  assert.deepEqual([theta, h2], await truth('corridor', 3200, { graphs: ['theta', 'h2'] }));
  await figure.element.getByRole('slider').press('End');
  await figure.settled();
  const [laterTheta, laterH2] = await figure.panes();
  assert.ok(laterTheta > 1.9 * theta && laterH2 < 1.05 * h2 && laterH2 < 4684);
});

test('a saved picture has both graphs, the chart and the small print', async (t) => {
  const figure = await openTheorem(t, '');
  const text = await figure.saved();
  for (const part of [
    'Θ-graph',
    '394',
    '214',
    'Proved:',
    'too few for the proof',
    'often does not win',
  ])
    assert.ok(text.includes(part), part);
  assert.match(
    await figure.saved({ caption: false, figures: false }),
    /k = 6 260 is the worst H2 that we know at this k, not the proved ceiling/,
  );
});

test('tags that name the traps or a step keep their points and figures', async (t) => {
  const figure = await openTheorem(t, 'step="yao" cones="6"');
  assert.deepEqual(await figure.points(), [...(await generate('traps', { n: 800 }))]);
  assert.deepEqual(await figure.titles(), ['Yao graph', 'H2']);
  assert.deepEqual(await figure.scores(), await truth('traps', 800));

  await figure.set({ preset: 'traps', step: 'h2', n: 100 });
  assert.deepEqual(await figure.scores(), await truth('traps', 100));
  await figure.element.getByRole('button', { name: /^H1/ }).click();
  await figure.settled();
  assert.deepEqual(await figure.titles(), ['H1', 'H2']);
  assert.deepEqual(await figure.panes(), (await figure.scores()).slice(-2));
});

test('in full screen nothing is cut off, and a clicker adds points', async (t) => {
  const figure = await openTheorem(t, 'n="100"', PHONE);
  await figure.element.evaluate((element) => {
    element.requestFullscreen = () => Promise.reject(new Error('as on a phone'));
    element.present();
  });
  await figure.page.keyboard.press('PageDown');
  assert.equal(await figure.attribute('n'), '200');
  for (const preset of ['corridor', 'zigzag', 'traps']) {
    await figure.set({ preset, n: 48 });
    for (const [width, height] of [
      [360, 740],
      [844, 390],
      [1280, 800],
    ]) {
      await figure.page.setViewportSize({ width, height });
      await figure.settled();
      const spill = await figure.element
        .locator('.frame')
        .evaluate((frame) => frame.scrollHeight - frame.clientHeight);
      assert.equal(spill, 0, `${preset} at ${width}`);
      assert.ok((await figure.canvas(2).boundingBox()).height > 120, `${preset} at ${width}`);
    }
  }
});

test('a graph that misses the wanted stretch is not compared, and bad settings are named', async (t) => {
  const points = (await generate('uniform', { n: 100 })).join(' ');
  const figure = await openTheorem(t, `points="${points}" eps="0.02" algorithm="lean" cones="6"`);
  assert.match(
    await figure.words(),
    /Measured: A detour of over 2% rules out Θ, Yao, H0, H1 and H2\./,
  );
  assert.equal(await figure.element.locator('.scores .misses').count(), 5);
  assert.match(await figure.chart(), /H2: not compared/);

  for (const few of [' ', '0,0', '0,0 0,0 1,1']) {
    await figure.set({ points: few });
    assert.deepEqual([await figure.error(), await figure.scores()], ['', [0, 0, 0, 0, 0, 0]]);
  }
  await figure.set({ step: 'slide' });
  assert.match(await figure.error(), /step is "slide"; it must be one of greedy, theta/);
  await figure.element.evaluate((element) => element.removeAttribute('points'));
  await figure.set({ step: '', n: 6401 });
  assert.match(await figure.error(), /up to 6,400 points, and these are 6,401/);
});
