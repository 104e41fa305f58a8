// The puzzles, played through the page.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../../scripts/lib/setup/shell.js';
import { build } from '../../www/engine/index.js';
import { readPuzzleLink } from '../../www/puzzle/link.js';
import { openPage } from '../support/browser.js';
import { until } from '../support/until.js';
import {
  assertAccessible,
  bruteForce,
  DESKTOP,
  Figure,
  importSource,
  openFigure,
  openPost,
  PHONE,
  press,
  sample,
  SQUARE,
} from './support.js';

const { PUZZLES } = await importSource('pages/puzzles/puzzles.js');
const byId = Object.fromEntries(PUZZLES.map((puzzle) => [puzzle.id, puzzle]));
const pairs = (edges) => [...edges].join(' ').match(/\d+ \d+/g) ?? [];

function solve({ points, eps, objective }) {
  return build(points, { algorithm: 'optimal', eps, objective });
}

class Board extends Figure {
  async open(id) {
    await this.page.evaluate((hash) => (location.hash = hash), `id=${id}`);
    await this.page.locator(`geo-spanner[label="${byId[id].title}"]`).waitFor();
    await this.settled();
  }

  /** Adds or removes an edge by a click on each end. */
  async toggle(ends) {
    for (const end of ends) await this.page.mouse.click(...(await this.pixel(end)));
  }

  verdict() {
    return this.element.locator('.verdict').textContent();
  }
}

async function openPuzzles(t, hash = '', options = DESKTOP) {
  const page = await openPage(t, `puzzles.html${hash}`, options);
  return { page, board: await new Board(page).settled() };
}

test('every puzzle has a proved best, and is solved by drawing it', async (t) => {
  const { page, board } = await openPuzzles(t);
  for (const puzzle of PUZZLES) {
    const best = await solve(puzzle);
    assert.ok(best.optimum.proved, puzzle.id);
    await board.open(puzzle.id);
    assert.doesNotMatch(await board.verdict(), /Solved/, puzzle.id);
    const [have, want] = [pairs((await board.result()).edges), pairs(best.edges)];
    for (const pair of new Set([...have, ...want]))
      if (have.includes(pair) !== want.includes(pair))
        await board.toggle(pair.split(' ').map(Number));
    await board.element.getByText('No graph does better').waitFor();
    await page.getByText(puzzle.lesson).waitFor();
    const { crossings, stretch } = bruteForce(await board.result());
    if (puzzle.objective === 'plane') assert.equal(crossings, 0);
    else assert.ok(stretch <= 1 + puzzle.eps, puzzle.id);
  }
  await page.reload();
  await page.getByText(`${PUZZLES.length} of ${PUZZLES.length} solved`).waitFor();
});

test('what the puzzles say is true of their points', async () => {
  const figures = async (id) => {
    const { crossings, forcedCrossings } = (await solve(byId[id])).stats;
    return [forcedCrossings, crossings];
  };
  for (const id of ['ellipse', 'hub', 'hexagon']) assert.deepEqual(await figures(id), [0, 0]);
  assert.deepEqual(
    [await figures('square'), await figures('hidden')],
    [
      [1, 1],
      [0, 1],
    ],
  );
  const { points, eps } = byId.zigzag;
  const greedy = await build(points, { algorithm: 'greedy', eps });
  assert.deepEqual(
    [greedy.edges[1], greedy.witnesses.edgeCrossings[0]],
    [1, points.length / 2 - 3],
  );
  assert.equal((await solve(byId.zigzag)).stats.crossings, 0);
});

for (const id of ['hidden', 'greedy', 'busiest', 'delaunay']) {
  test(`hints come in steps, and following them solves "${id}"`, async (t) => {
    const { board } = await openPuzzles(t, `#id=${id}`);
    const hint = board.element.getByRole('button', { name: /hint/i });
    for (let moves = 0; moves < 60 && !/Solved/.test(await board.verdict()); moves++) {
      const said = [];
      while (said.length < 3 && !/^(Add|Remove) the/.test(said.at(-1))) {
        await hint.click();
        said.push(await (await board.settled()).verdict());
      }
      assert.ok(said.length >= 2 && new Set(said).size === said.length, String(said));
      // Unlike the free caption, even the first says at which point to act.
      assert.match(said[0], / at [A-Z]\b/);
      const [, verb, ...names] = said.at(-1).match(/^(Add|Remove) the edge from (\w) to (\w)/);
      const ends = names.map((name) => byId[id].names.indexOf(name)).sort((a, b) => a - b);
      assert.equal(pairs((await board.result()).edges).includes(ends.join(' ')), verb === 'Remove');
      await board.toggle(ends);
      await board.settled();
    }
    assert.match(await board.verdict(), /Solved/);
  });
}

test('on a phone, progress survives a reload, and the points stay where they are', async (t) => {
  const { page, board } = await openPuzzles(t, '#id=ellipse', { ...PHONE, colorScheme: 'dark' });
  await board.swipe(0, 2);
  await board.swipe(1, [80, -20]);
  await page.touchscreen.tap(...(await board.pixel([20, -40])));
  await page.reload();
  await board.settled();
  const { points, edges } = await board.result();
  assert.deepEqual([points, edges], [[...byId.ellipse.points], [0, 2]]);
  assert.match(await board.verdict(), /no route yet/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  await board.element.locator('summary').click();
  await page.getByText('A is at 0, 0, joined to C.').waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await assertAccessible(page);
  await press(page, 'Start over');
  assert.deepEqual((await (await board.settled()).result()).edges, []);
  await press(page, 'Undo');
  assert.deepEqual((await (await board.settled()).result()).edges, [0, 2]);
});

test('stored progress of version 1 opens, and a handed-in answer does not replace it', async (t) => {
  const { page, board } = await openPuzzles(t);
  await page.evaluate(
    (records) => {
      for (const [key, value] of Object.entries(records))
        localStorage.setItem(key, JSON.stringify(value));
    },
    JSON.parse(sample('progress-v1.json')),
  );
  await board.open('square');
  assert.deepEqual((await board.result()).edges, [0, 1, 1, 2]);
  await page.getByText(/^1 of \d+ solved/).waitFor();
  const stored = () => page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  const before = await stored();
  await page.evaluate((hash) => (location.hash = hash), sample('puzzle-v1.txt').trim());
  await page.getByText('Handed in by Zoë').waitFor();
  await board.element.getByText('No graph does better').waitFor();
  assert.equal(await stored(), before);
});

test('a puzzle works where storage is barred, and a bad one is named', async (t) => {
  const prepare = (page) =>
    page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('barred', 'SecurityError');
        },
      }),
    );
  const { figure } = await openFigure(t, `view="puzzle" points="${SQUARE}" start="greedy"`, {
    prepare,
  });
  await figure.element.getByText(/Solved.*will not keep your progress/).waitFor();
  await figure.set({ points: '0,0' });
  assert.match(await figure.element.locator('.error').textContent(), /2 to 500 points, not 1/);
});

test('the zigzag does not take a route inside the ellipse for a short enough one', async (t) => {
  const { board } = await openPuzzles(t, '#id=zigzag');
  await board.toggle([0, 1]);
  await board.element.getByText(/worst route, A to B.*winds inside it can be too/).waitFor();
  await board.element.getByText('Yours: 0 · best possible 0, proved').waitFor();
});

test('the docs’ snippet hands in a link to its own page, which opens the answer', async (t) => {
  const [snippet] = readFileSync(`${ROOT}docs/puzzles.md`, 'utf8').match(/<geo-spanner .*/);
  const { page, figure } = await openPost(t, snippet);
  await (await figure.settled()).drag(0, 1);
  await press(page, 'Hand in…');
  await page.getByLabel('Your name').fill('Ann');
  const field = page.getByLabel('The link to hand in');
  const isAnns = async (link) => (await readPuzzleLink(new URL(link).hash)).student === 'Ann';
  await until(async () => isAnns(await field.inputValue()));
  const link = await field.inputValue();
  assert.equal(link.split('#')[0], page.url());

  const teacher = await openPage(t, link, DESKTOP);
  await teacher.getByText('This graph was handed in by Ann.').waitFor();
  assert.deepEqual((await new Figure(teacher).result()).edges, [0, 1]);
  assert.equal(await teacher.evaluate(() => localStorage.length), 0);
});

test('a puzzle can start from the forced edges, with no hints and no handing in', async (t) => {
  const attributes = `view="puzzle" points="${SQUARE}" eps="0.5" start="forced" hints="none" hand-in="none"`;
  const { page, figure } = await openFigure(t, attributes);
  assert.deepEqual((await figure.result()).edges, [0, 1, 0, 3, 1, 2, 2, 3]);
  assert.equal(await page.getByRole('button', { name: /Hint|Hand in/ }).count(), 0);
});
