// The further graphs on the page: their menu, options, regions and chart.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../www/engine/catalogue.js';
import {
  bruteForce,
  chartRows,
  openFigure,
  openPlayground,
  press,
  SQUARE,
  tableRow,
} from './support.js';

const menu = (page, name = 'Algorithm') => page.getByRole('combobox', { name, exact: true });

test('every graph can be chosen, shows just its own options, and its edges their region', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 12 });
  // The playground's slider also serves its search for the fewest crossings, so it always shows.
  const embedded = await openFigure(t, 'n="12"');
  const first = await menu(page).locator('optgroup').first().locator('option').allTextContents();
  assert.deepEqual(first, ['lean', 'H2', 'greedy', 'optimal', 'Your graph']);
  for (const algorithm of ALGORITHM_NAMES) {
    const { title, parameters, shape } = ALGORITHMS[algorithm];
    await figure.set({ edge: '' });
    await menu(page).selectOption(algorithm);
    await figure.settled();
    const result = await figure.result();
    assert.equal(result.algorithm, algorithm);
    const card = page.getByRole('group', { name: `${title}, first graph`, exact: true });
    const others = parameters.filter((name) => name !== 'eps');
    assert.equal(await card.getByRole('combobox').count(), others.length, algorithm);
    await embedded.figure.set({ algorithm });
    const sliders = await embedded.page.getByRole('slider', { name: /^ε/ }).count();
    assert.equal(sliders, parameters.includes('eps') ? 1 : 0, algorithm);

    await figure.set({ edge: result.edges.slice(0, 2).join(' ') });
    const words = shape ? /inside its empty region, a |which this graph allows/ : /no empty region/;
    assert.match(await figure.note(), words, algorithm);
    assert.equal((await figure.painted('region')) > 0, shape !== null, algorithm);
  }
});

test('an option of one pane leaves the other alone', async (t) => {
  const settings = { n: 30, algorithm: 'gabriel', compare: 'knn', order: 2 };
  const { page, figure } = await openPlayground(t, settings);
  const orders = async () => {
    await figure.settled();
    return [(await figure.result(0)).order, (await figure.result(1)).order];
  };
  assert.deepEqual(await orders(), [2, 2]);
  await page.getByLabel('Points allowed inside').first().selectOption('0');
  assert.deepEqual(await orders(), [0, 2]);
  await page.getByRole('combobox', { name: 'Neighbours' }).selectOption('1');
  await page.getByLabel('Points allowed inside').first().selectOption('3');
  assert.deepEqual(await orders(), [3, 1]);
  await menu(page, 'Algorithm to compare').selectOption('rng');
  assert.deepEqual(await orders(), [3, 0]);
  await menu(page).selectOption('knn');
  assert.deepEqual(await orders(), [1, 0]);
  assert.equal((await tableRow(page, 'stretch'))[0], '∞');
});

test('an embed can offer a slider for an option, and shows the points that a region holds', async (t) => {
  const points = '0,0 4,0 2,1 2,9';
  const { page, figure } = await openFigure(
    t,
    `points="${points}" algorithm="gabriel" controls="all" edge="0 1"`,
  );
  assert.match(await figure.note(), /^No such edge/);
  assert.equal(await page.getByRole('slider').count(), 1);
  await page.getByRole('slider', { name: 'Order' }).press('ArrowRight');
  await figure.settled();
  assert.match(await figure.note(), /Its disc holds 1 point/);
  await figure.set({ order: -1 });
  await page.getByText('order is "-1"; it must be a whole number').waitFor();
});

test('a stretch above the wanted one is flagged, and no other', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE, compare: 'delaunay' });
  const flags = async () => [
    await figure.element.locator('[data-stat=stretch] span').allTextContents(),
    await page.locator('#statistics td.missed').allTextContents(),
  ];
  assert.deepEqual(await flags(), [['stretch', 'stretch, over 1.25'], ['1.414']]);
  await figure.set({ eps: 0.5 });
  assert.deepEqual(await flags(), [['stretch', 'stretch'], []]);
});

test('one chart has every graph, and a click or a key opens the one that it plots', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 14, sweep: 'n crossings' });
  await page.locator('#overview').scrollIntoViewIfNeeded();
  await page.locator('#overview[data-phase=done]').waitFor();
  const rows = await chartRows(page, 'overview');
  assert.deepEqual(new Set(rows.map((row) => row.algorithm)), new Set(ALGORITHM_NAMES));
  const opens = async (algorithm, order) => {
    await figure.settled();
    const result = await figure.result();
    const row = rows.find((other) => other.algorithm === algorithm && other.order === order);
    assert.equal(result.algorithm, algorithm);
    assert.deepEqual(
      [bruteForce(result).crossings, result.edges.length / 2],
      [Number(row.crossings), Number(row.edges)],
    );
  };
  await page.getByLabel('Spanners only').uncheck();
  await page.locator('#overview svg text', { hasText: /^Gabriel, order 2/ }).click();
  await opens('gabriel', '2');
  await page.getByText('As a list').click();
  await page.locator('#overview').getByRole('button', { name: 'H2' }).press('Enter');
  await opens('h2', '');
});

test('the sweep offers the main graphs first, and all on request', async (t) => {
  const { page } = await openPlayground(t, { n: 14, sweep: 'n edges' });
  await page.locator('#sweep').scrollIntoViewIfNeeded();
  const boxes = page.locator('#sweep').getByRole('checkbox');
  await boxes.first().waitFor();
  assert.equal(await boxes.count(), 4);
  await press(page, 'More…');
  assert.equal(await boxes.count(), ALGORITHM_NAMES.length);
  await page.getByRole('checkbox', { name: 'nearest neighbours' }).check();
  await page.locator('#sweep svg').getByText('nearest neighbours (misses)').waitFor();
});
