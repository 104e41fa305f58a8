// The playground's panels.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertAccessible,
  bruteForce,
  chartRows,
  DESKTOP,
  openPlayground,
  PHONE,
  press,
  SQUARE,
  stopClock,
  tableRow,
} from './support.js';

test('it opens on lean beside greedy, and the slider updates both', async (t) => {
  const { page, figure } = await openPlayground(t);
  const [lean, greedy] = [await figure.result(0), await figure.result(1)];
  assert.deepEqual(
    [lean.algorithm, greedy.algorithm, lean.points],
    ['lean', 'greedy', greedy.points],
  );
  const crossings = [lean, greedy].map((result) => bruteForce(result).crossings);
  assert.ok(crossings[0] < crossings[1]);
  assert.deepEqual(await tableRow(page, 'crossings'), crossings.map(String));
  await page.getByRole('slider', { name: /^ε/ }).press('End');
  await figure.settled();
  assert.deepEqual([(await figure.result(0)).eps, (await figure.result(1)).eps], [2, 2]);
  assert.deepEqual(await tableRow(page, 'crossings'), ['0', '0']);
});

test('each statistic shows its witness, and each layer its marks', async (t) => {
  const { page, figure } = await openPlayground(t, {
    n: 60,
    algorithm: 'greedy',
    eps: 0.15,
    layers: 'none',
  });
  const { stats } = await figure.result();
  const witnesses = [
    ['crossings', `make ${stats.crossings} crossings`, 'crossing'],
    ['floor', `and so ${stats.forcedCrossings} crossings`, 'forced'],
    ['most-crossed', `crosses ${stats.maxCrossingsPerEdge} others`, 'crossing'],
    ['stretch', `route is ${stats.stretch.toFixed(3)} ×`, 'region'],
    ['edges', `${stats.edges} edges, out of 1,770 pairs`, 'route'],
    ['ratio', `${stats.maxCrossingRatio.toPrecision(3)} × as long`, 'crossing'],
    ['degree', `${stats.maxDegree} edges at`, 'route'],
    ['lightness', `${stats.lightness.toPrecision(3)} × as long`, 'route'],
  ];
  for (const [name, words, colour] of witnesses) {
    const row = page.locator(`#statistics [data-stat=${name}] button`);
    assert.equal(await figure.painted(colour), 0);
    await row.click();
    await figure.settled();
    assert.ok((await figure.note()).includes(words), await figure.note());
    assert.ok((await figure.painted(colour)) > 0, name);
    await row.click();
    await figure.settled();
  }
  const layers = {
    'Crossing marks': 'crossing',
    'Colour by crossings': 'crossing',
    'Forced edges': 'forced',
    Separator: 'separator',
  };
  for (const [label, colour] of Object.entries(layers)) {
    assert.equal(await figure.painted(colour), 0);
    await page.getByLabel(label).check();
    await figure.settled();
    assert.ok((await figure.painted(colour)) > 0, label);
    await page.getByLabel(label).uncheck();
    await figure.settled();
  }
});

test('every point set has a picture and builds', async (t) => {
  const { page, figure } = await openPlayground(t, { algorithm: 'greedy' });
  await page.waitForFunction(() => document.querySelectorAll('svg.thumb').length === 14);
  const seen = new Set();
  for (const tile of await page.locator('#presets button:not(.opener)').all()) {
    await tile.click();
    await tile.and(page.locator('[aria-pressed=true]')).waitFor();
    await figure.settled();
    const { points, stats, eps } = await figure.result();
    assert.ok(stats.stretch <= 1 + eps + 1e-12);
    seen.add(String(points));
  }
  assert.equal(seen.size, 14);
  await press(page, 'Italy');
  await figure.settled();
  const picture = await figure.element.evaluate(async (element) =>
    (await element.toBlob({ format: 'svg' })).text(),
  );
  assert.match(picture, /GeoNames, CC BY 4\.0/);
  await page.getByRole('link', { name: 'GeoNames' }).waitFor();
  await figure.set({ route: '0 1' });
  assert.match(await figure.note(), /^From Rome to Milan/);
  assert.equal((await figure.result()).eps, 0.25);
});

test('undo and redo take a drag as one step', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 20 });
  const steps = [await figure.points()];
  for (const act of [
    () => figure.drag(3, [0.5, 0.5]),
    () => press(page, 'Circle'),
    () => press(page, 'Clear'),
  ]) {
    await act();
    await figure.settled();
    steps.push(await figure.points());
  }
  for (const step of [2, 1, 0, 0]) {
    await page.keyboard.press('Control+z');
    await figure.settled();
    assert.deepEqual((await figure.result()).points, steps[step]);
  }
  await press(page, 'Redo');
  await figure.settled();
  assert.deepEqual(await figure.points(), steps[1]);
});

test('an edge picked in the second pane jumps to its construction, and back', async (t) => {
  const { page, figure } = await openPlayground(t, {
    points: SQUARE,
    algorithm: 'delaunay',
    compare: 'h2',
    'compare-cones': 14,
  });
  const shown = () =>
    Promise.all(
      ['view', 'algorithm', 'cones', 'edge'].map((name) => figure.element.getAttribute(name)),
    );
  await figure.click([0.5, 0], { pane: 1 });
  await press(page, 'How was it made?');
  await figure.settled();
  assert.deepEqual((await shown()).slice(0, 3), ['construction', 'h2', '14']);
  await figure.element.getByText('Your edge').first().waitFor();
  await press(page, '← Back to the graph');
  await figure.settled();
  assert.deepEqual(await shown(), [null, 'delaunay', null, '0 1']);
  assert.match(await figure.note(1), /empty region/);
});

test('the add and delete tools act on a click, even over an edge', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE });
  await press(page, 'Add points');
  await figure.click([0.5, 0.5]);
  assert.deepEqual(await tableRow(page, 'edges'), ['8']);
  await press(page, 'Delete points');
  await figure.click(4);
  assert.deepEqual(await tableRow(page, 'edges'), ['6']);
});

test('the charts plot exact figures and give them as CSV', async (t) => {
  const { page, figure } = await openPlayground(t, {
    preset: 'zigzag',
    n: 24,
    eps: 0.5,
    algorithm: 'greedy',
    sweep: 'n most-crossed greedy',
  });
  // A sweep drops an algorithm that the clock finds slow.
  await stopClock(page);
  await page.locator('#sweep').scrollIntoViewIfNeeded();
  await page.locator('#histogram svg').waitFor();
  const { edgeCrossings } = await figure.result();
  const counts = [0, 1, 21].map((value) => [
    String(value),
    String(edgeCrossings.filter((count) => count === value).length),
  ]);
  assert.deepEqual(
    (await chartRows(page, 'histogram')).map(({ crossings, edges }) => [crossings, edges]),
    counts,
  );

  await page.locator('#sweep[data-phase=done]').waitFor();
  const samples = await chartRows(page, 'sweep');
  assert.equal(samples.length, 7);
  for (const { n, maxCrossingsPerEdge } of samples)
    assert.equal(Number(maxCrossingsPerEdge), n - 3);
  await page.locator('#sweep svg').getByText('both bounds: level').waitFor();

  await press(page, 'Circle');
  await page.getByLabel('as', { exact: true }).selectOption('eps');
  await page.locator('#sweep').scrollIntoViewIfNeeded();
  await page.locator('#sweep svg').getByText('upper: 1/ε³').waitFor();
  await page.locator('#sweep[data-phase=done]').waitFor();
  assert.deepEqual([...new Set((await chartRows(page, 'sweep')).map(({ n }) => n))], ['48']);
});

for (const [name, options] of Object.entries({
  'light desktop': DESKTOP,
  'dark 360 px phone': { ...PHONE, colorScheme: 'dark' },
})) {
  test(`nothing overflows and axe finds nothing serious: ${name}`, async (t) => {
    const { page } = await openPlayground(
      t,
      {
        n: 30,
        compare: 'h2',
        'compare-cones': 14,
        witness: 'stretch',
        layers: 'all',
        sweep: 'n crossings greedy',
      },
      options,
    );
    for (const chart of ['#histogram', '#sweep', '#fewest', '#overview']) {
      await page.locator(chart).scrollIntoViewIfNeeded();
      await page.locator(`${chart} svg`).waitFor();
    }
    await page.getByText('Mouse, touch and keys').click();
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      options.viewport.width,
    );
    await assertAccessible(page);
    for (const opener of ['Embed', 'Download', 'Your own…']) {
      await press(page, opener);
      await page.getByRole('dialog').waitFor();
      await assertAccessible(page);
      await page.keyboard.press('Escape');
    }
  });
}
