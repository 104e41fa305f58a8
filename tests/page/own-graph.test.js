// The reader's own graph: given, drawn, undone and shared.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertAccessible,
  bruteForce,
  download,
  openFigure,
  openPlayground,
  PHONE,
  press,
  SQUARE,
} from './support.js';

const BLANK = `points="${SQUARE}" edges="" tool="edge"`;
const edgesOf = async (figure) => (await figure.result()).edges.join('');

test('given edges are measured, and the worst pair shows while the stretch is too high', async (t) => {
  const { page, figure } = await openFigure(
    t,
    'points="0,0 3,0 3,4" edges="0,1 1,2" compare="greedy"',
  );
  const { algorithm, edges, stats } = await figure.result();
  assert.deepEqual([algorithm, edges, stats.stretch], [null, [0, 1, 1, 2], 1.4]);
  assert.equal((await figure.result(1)).edges.length, 6);
  assert.match(await figure.note(), /^Not a spanner yet.* 1.400 ×/);
  assert.ok((await figure.painted('region')) > 100);
  await assertAccessible(page);
  await figure.set({ eps: 0.4 });
  assert.match(await figure.note(), /^A spanner/);
  assert.equal(await figure.painted('region'), 0);
  await figure.set({ edges: '0,1' });
  assert.equal(await figure.stat('stretch'), '∞');
  for (const [bad, message] of [
    ['0,3', /edge 0 ends at "3"; it must be a point number below 3/],
    ['0,1 x,2', /edge 1 ends at "x"/],
    ['0,1 2', /two points for each edge/],
    ['1,1', /joins point 1 to itself/],
  ]) {
    await figure.set({ edges: bad });
    assert.match(await figure.element.locator('.error').textContent(), message);
  }
});

test('the mouse draws by two clicks or a drag, and erases by a click', async (t) => {
  const { page, figure } = await openFigure(t, BLANK);
  await figure.click(0);
  await figure.click(2);
  await figure.drag(1, 3);
  await figure.drag(0, [0.2, 0.6]);
  assert.deepEqual([await edgesOf(figure), await figure.stat('crossings')], ['0213', '1']);
  assert.deepEqual(await figure.points(), [0, 0, 1, 0, 1, 1, 0, 1]);
  await figure.click([0.25, 0.25]);
  assert.equal(await edgesOf(figure), '13');
  await press(page, 'Clear edges');
  for (const edges of ['', '13', '0213', '02']) {
    assert.equal(await edgesOf(await figure.settled()), edges);
    await press(page, 'Undo');
  }
});

test('a finger draws by two taps or a drag that starts sideways', async (t) => {
  const { page, figure } = await openFigure(t, BLANK, PHONE);
  await figure.swipe(0, 1);
  for (const point of [1, 2]) await page.touchscreen.tap(...(await figure.pixel(point)));
  assert.equal(await edgesOf(figure), '0112');
});

test('the keyboard draws, erases and undoes', async (t) => {
  const { page, figure } = await openFigure(t, BLANK);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name).then(() => figure.settled());
    return edgesOf(figure);
  };
  await figure.canvas().focus();
  await keys('ArrowLeft', 'ArrowDown');
  assert.equal(await keys('Enter', 'ArrowRight', 'Enter'), '01');
  assert.equal(await keys('Enter', 'Escape', 'ArrowUp', 'Enter', 'ArrowLeft', 'Enter'), '0123');
  assert.equal(await keys('e', 'Delete'), '01');
  assert.equal(await keys('Control+z'), '0123');
});

test('edges follow their points through a move and a deletion', async (t) => {
  const { figure } = await openFigure(t, `points="${SQUARE}" edges="0,1 1,2 2,3 0,3"`);
  await figure.drag(2, [0.8, 0.7]);
  const result = await figure.result();
  assert.ok(Math.abs(result.stats.stretch - bruteForce(result).stretch) < 1e-12);
  await figure.click(1, { button: 'right' });
  assert.equal(await edgesOf(figure), '0212');
});

test('an edge at a repeated location can be erased', async (t) => {
  const { figure } = await openFigure(t, 'points="0,0 1,1 0,0" edges="2,1" tool="edge"');
  await figure.click([0.5, 0.5]);
  assert.equal(await edgesOf(figure), '');
});

test('the playground starts from an algorithm’s graph, and undo, a reload and a download keep the edges', async (t) => {
  const { page, figure } = await openPlayground(t, { points: SQUARE, compare: 'greedy' });
  await press(page, 'Draw your own edges');
  await figure.settled();
  await figure.click([0.25, 0.25]);
  const drawn = '0103121323';
  assert.equal(await edgesOf(figure), drawn);
  assert.equal((await figure.result(1)).edges.length, 12);
  await figure.element.getByLabel('Algorithm', { exact: true }).selectOption('lean');
  assert.equal((await (await figure.settled()).result()).algorithm, 'lean');
  await page.waitForURL(/v=1/);
  await press(page, 'Undo');
  assert.equal(await edgesOf(await figure.settled()), drawn);
  await page.waitForURL(/v=2/);
  await page.reload();
  assert.equal(await edgesOf(await figure.settled()), drawn);
  await press(page, 'Download');
  const { content } = await download(page, () =>
    page.getByRole('button', { name: /^JSON/ }).click(),
  );
  const saved = JSON.parse(content);
  assert.deepEqual([saved.algorithm, saved.edges.flat().join('')], [null, drawn]);
});
