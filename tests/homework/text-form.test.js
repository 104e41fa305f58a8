// A puzzle for someone who cannot see it: keys go in, and only the accessibility tree comes out.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelsOf, pathName, readEdges } from '../../www/puzzle/graph-text.js';
import { assertAccessible, DESKTOP } from '../page/support.js';
import { openPage } from '../support/browser.js';
import { until } from '../support/until.js';

/** What Chromium tells a screen reader. */
async function listen(page) {
  const session = await page.context().newCDPSession(page);
  const nodes = async () =>
    (await session.send('Accessibility.getFullAXTree')).nodes.filter(({ ignored }) => !ignored);
  const text = async () => {
    const all = await nodes();
    return all
      .filter(({ role }) => role.value === 'StaticText')
      .map(({ name }) => name.value)
      .join('\n');
  };
  const focused = async () =>
    (await nodes()).findLast(({ properties = [] }) =>
      properties.some(({ name, value }) => name === 'focused' && value.value),
    ).name.value;
  return {
    text,
    hear: (pattern) => until(async () => (await text()).match(pattern), String(pattern)),
    async tabTo(name) {
      for (let presses = 0; !(await focused()).startsWith(name); presses++) {
        assert.ok(presses < 30, `Tab never reaches ${name}`);
        await page.keyboard.press('Tab');
      }
    },
  };
}

test('a puzzle is solved from the keyboard and the accessibility tree, with no hint', async (t) => {
  const page = await openPage(t, 'puzzles.html#id=hidden', DESKTOP);
  const { text, hear, tabTo } = await listen(page);
  await hear(/Yours: not connected/);
  await tabTo('Skip to the puzzle');
  await page.keyboard.press('Enter');
  await tabTo('The graph as text');
  await page.keyboard.press('Enter');
  await tabTo('Edge to add or remove');
  await hear(/^A is at 2, 70, with no edge\.$/m);
  await page.keyboard.type('a z\n');
  await hear(/There is no point "z"\. Nothing was changed\./);
  for (let i = 0; i < 3; i++) await page.keyboard.press('Backspace');

  let told = await text();
  const has = ([a, b]) => new RegExp(`^${a} is at .*joined to .*${b}`, 'm').test(told);
  const toggle = async (edge) => {
    const had = has(edge);
    await page.keyboard.type(`${edge[0].toLowerCase()} ${edge[1]}\n`);
    await until(async () => (told = await text()) && has(edge) !== had);
    assert.match(told, new RegExp(`${had ? 'Removed' : 'Added'} the edge`));
  };
  const isSpanner = () => Number(told.match(/is ([\d.]+) times as long/)?.[1]) <= 1.25;
  const crossed = () => [...told.matchAll(/^(\w) to (\w) crosses/gm)].map(([, a, b]) => a + b);
  /** The missing edges that could shorten the worst route: by way of a point in the ellipse, or straight. */
  const shortCuts = () => {
    const [, from, to, inside] = told.match(/worst pair is (\w) and (\w),.* holds (.*)\./);
    const vias = inside.match(/\b[A-Z]\b/g) ?? [];
    return [...vias.flatMap((via) => [from + via, to + via]), from + to].filter(
      (edge) => !has(edge),
    );
  };

  while (!isSpanner()) await toggle(shortCuts()[0]);
  await hear(/No graph does better/);
  await hear(/1 of 12 solved/);

  const [edge] = crossed();
  await toggle(edge);
  assert.match(told, /No edges cross/);
  await hear(/^\w to \w$/m);
  await hear(/Yours: 0 · best possible 1, proved/);
  await assertAccessible(page);
});

test('typed edges are read leniently, and a mistake is named', () => {
  const letters = ['A', 'B', 'C'];
  assert.deepEqual(readEdges(' b–a; CB\nA-B,', letters), [
    [0, 1],
    [1, 2],
  ]);
  assert.deepEqual(readEdges('', letters), []);
  assert.throws(() => readEdges('A B C', letters), /needs two points/);
  assert.throws(() => readEdges('AA', letters), /join A to itself/);
  const labels = (names) => labelsOf({ points: new Float64Array(4), names });
  assert.deepEqual(readEdges('bern-Zürich', labels(['Zürich', 'Bern'])), [[0, 1]]);
  for (const names of [undefined, ['New York', 'Bern'], ['a', 'A'], ['a', '']])
    assert.deepEqual(labels(names), ['0', '1']);
});

test('edges can be typed as the sentences write them, and with any dash', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTU'];
  const read = (text, labels = letters) => readEdges(text, labels).join(' ');
  for (const dash of '-‐‑‒–—―−﹣－') assert.equal(read(`A${dash}B, C ${dash} D`), '0,1 2,3', dash);
  assert.equal(read('A to B, c TO d and E to F.'), '0,1 2,3 4,5');
  assert.equal(read('A to B to C to D'), '0,1 1,2 2,3');
  assert.equal(read('AB TO CD'), '0,1 14,19 2,3');
  for (const names of [undefined, ['Bern', 'St.', 'Chur'], ['and', 'point', 'x']]) {
    const set = { points: new Float64Array(6), names };
    assert.equal(read(pathName(set, [0, 1, 2]), labelsOf(set)), '0,1 1,2');
  }
  assert.equal(read('to fro', ['to', 'fro']), '0,1');
  assert.throws(() => read('A to Z'), /no point "Z"/);
});
