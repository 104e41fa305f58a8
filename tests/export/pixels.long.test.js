// The SVG against the canvas on the screen, for every scene, layer and highlight that there is.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCENE_NAMES } from '../../www/engine/catalogue.js';
import { ATTRIBUTES } from '../../www/state/attributes.js';
import { LAYERS } from '../../www/state/settings.js';
import { STATISTIC_NAMES } from '../../www/state/statistics.js';
import { openFigure } from '../page/support.js';
import { openAnimation } from '../story/support.js';
import { compareWithScreen } from './support.js';

const SCREEN = { viewport: { width: 700, height: 900 }, deviceScaleFactor: 2 };
const POINTS = 'n="20" seed="52" eps="0.2" height="300"';
/** Of a run's many steps, this many at its start are compared, and its last. */
const MOST_STEPS = 9;

async function assertSame(figure, what, pane = 0) {
  const { colours, shapes, text } = await figure.element.evaluate(compareWithScreen, pane);
  assert.ok(colours > 10, `${what} is blank`);
  // Smoothing gives up to 10 in shapes, and one edge missing from a faded graph 18.
  assert.ok(
    shapes <= 12 && text <= 45,
    `${what} differs by ${shapes} in shapes and ${text} in text`,
  );
}

for (const scene of SCENE_NAMES) {
  test(`every step of the scene ${scene}, at its end and on its way`, async (t) => {
    const animation = await openAnimation(
      t,
      `${POINTS} algorithm="h2" cones="6" scene="${scene}" step="1"`,
      SCREEN,
    );
    const length = await animation.length();
    const steps = Array.from({ length: Math.min(length, MOST_STEPS) }, (_, i) => i + 1);
    for (const step of new Set([...steps, length])) {
      await animation.set({ step });
      await assertSame(animation, `step ${step}`);
      await animation.scrubber.evaluate((scrubber, value) => {
        scrubber.value = value;
        scrubber.dispatchEvent(new Event('input'));
      }, step - 0.4);
      await assertSame(animation, `step ${step}, on its way`);
    }
  });
}

test('every layer, witness and pick, in both panes and themes', async (t) => {
  const { figure } = await openFigure(
    t,
    `${POINTS} algorithm="h2" cones="6" compare="greedy"`,
    SCREEN,
  );
  const [a, b] = (await figure.result()).edges;
  const names = JSON.stringify(Array.from({ length: 20 }, (_, i) => `Town ${i}`));
  const cases = [
    ...LAYERS.map((layers) => ({ layers })),
    ...STATISTIC_NAMES.map((witness) => ({ witness })),
    ...['3', '3 11'].map((route) => ({ route })),
    { edge: `${a} ${b}` },
    {
      edge: `${a} ${b}`,
      camera: `${(await figure.points()).slice(2 * a, 2 * a + 2).join(' ')} 1e-7`,
    },
    { names },
    { names, route: '3 11' },
  ];
  for (const [i, attributes] of cases.entries()) {
    const plain = { layers: 'crossings', witness: '', route: '', edge: '', camera: '' };
    await figure.set({ ...plain, theme: i % 2 ? 'dark' : 'light', ...attributes });
    for (const pane of [0, 1]) await assertSame(figure, JSON.stringify(attributes), pane);
  }
});

test('every view as it opens', async (t) => {
  for (const view of ATTRIBUTES.view) {
    const points = view === 'puzzle' ? 'n="8" start="greedy"' : '';
    const { figure } = await openFigure(t, `view="${view}" ${points} height="300"`, SCREEN);
    await assertSame(figure, view);
  }
});

test('the comparison sees one missing edge or label', async (t) => {
  // The handles of points that can be dragged would cover all of the first edge, which is short.
  const { figure } = await openFigure(t, `${POINTS} route="3 11" interact="none"`, SCREEN);
  for (const part of [/(?<= d=")M[^M]*/, /<text.*<\/text>/]) {
    await figure.element.evaluate((element, pattern) => {
      element.toBlob = async (options) => {
        const blob = await Object.getPrototypeOf(element).toBlob.call(element, options);
        return new Blob([(await blob.text()).replace(pattern, '')]);
      };
    }, part);
    await assert.rejects(assertSame(figure, 'the cut file'), /the cut file differs/);
  }
});
