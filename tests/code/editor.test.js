// "Write your own" in the playground, as a student and a teacher meet it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../www/engine/index.js';
import { LIMITS } from '../../www/pages/playground/code/sandbox/protocol.js';
import { MAX_CODE_LENGTH } from '../../www/share/code-field.js';
import { decodeLink } from '../../www/share/link.js';
import {
  assertAccessible,
  download,
  eventually,
  Figure,
  openPlayground,
  press,
} from '../page/support.js';
import { codeBlocks, readPage } from '../support/docs.js';
import { linkWith, sample } from './support.js';

const KEY = 'few-crossings.code';
const ONE_EDGE = 'function build() { return [[0, 1]]; }';

const text = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key))?.code, KEY);
const status = ({ element }) => element.evaluate(({ snapshot }) => snapshot.graphs[0].status);

async function type(page, code) {
  await page.getByRole('textbox', { name: 'The code' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

/** Waits until the first pane has finished with these edges. */
function showsEdges(figure, edges) {
  return eventually(
    async () =>
      (await status(figure)) === 'ready' && `${(await figure.result()).edges}` === `${edges}`,
  );
}

/** The playground with its editor open, on the stored sample. */
async function openEditor(t, settings = { n: 12 }) {
  const requested = [];
  const prepare = async (page) => {
    page.on('request', (request) => requested.push(request.url()));
    await page.addInitScript(
      ([key, record]) => window === top && (localStorage[key] ??= record),
      [KEY, sample('code-v1.json')],
    );
  };
  // The link opens the tools. A stored choice would be written in the sandbox's frame too, and fail.
  const { page, figure } = await openPlayground(t, settings, { prepare, isNewcomer: true });
  assert.ok(!requested.some((url) => url.includes('/panel-')), 'the editor loaded unasked');
  await press(page, 'Write your own');
  await showsEdges(figure, [0, 1, 1, 2]);
  assert.ok(requested.some((url) => url.includes('/panel-')));
  return { page, figure };
}

test('the graph follows typing and dragging, and a reload keeps the code', async (t) => {
  const { page, figure } = await openEditor(t);
  await assertAccessible(page);
  await page.getByLabel('Starter').selectOption({ index: 1 });
  await press(page, 'Start from it');
  await press(page, 'Replace it');
  const greedy = async () => (await build(await figure.points(), { algorithm: 'greedy' })).edges;
  const before = await greedy();
  await showsEdges(figure, before);
  await figure.drag(0, [500, 500]);
  assert.notDeepEqual(await greedy(), before);
  await showsEdges(figure, await greedy());

  await type(page, ONE_EDGE);
  await page.keyboard.type(' // f');
  await eventually(async () => (await decodeLink(new URL(page.url()).hash)).code.endsWith('// f'));
  assert.equal(await page.evaluate(() => document.fullscreenElement), null);
  await page.reload();
  await showsEdges(await figure.settled(), [0, 1]);
  assert.equal(await text(page), `${ONE_EDGE} // f`);

  await press(page, 'Close the editor');
  await eventually(() => !/code=|mine/.test(page.url()));
  assert.equal(await stored(page), `${ONE_EDGE} // f`);
});

test('an error points at its line, the log shows, and the last good graph stays', async (t) => {
  const { page, figure } = await openEditor(t);
  const cases = [
    ['function build() {\n  return [[0, 1];\n}', 'Line 2', 'Unexpected token'],
    ['function build() {\n\n  missing();\n}', 'Line 3', 'missing is not defined'],
    [
      'function build(_, { route }) {\n  route(0, 99);\n}',
      'Line 2',
      '99 is not a point number below 12',
    ],
    [
      'async function build(_, { builtIn }) {\n  await builtIn("mine");\n}',
      'Line 2',
      'builtIn takes the name',
    ],
    ['const build = () => [[3, 3]];', undefined, 'edge 0 joins point 3 to itself'],
    ['// Nothing yet.', undefined, 'the code has no function named build'],
  ];
  const fault = page.locator('.code-fault');
  for (const [code, line, message] of cases) {
    await type(page, code);
    await fault.getByText(message).waitFor();
    assert.deepEqual(await fault.getByRole('button').allTextContents(), line ? [line] : []);
    assert.equal(await page.locator('.cm-lintRange-error').count(), line ? 1 : 0);
    await figure.element.getByRole('alert').getByText(message).waitFor();
    assert.deepEqual((await figure.result()).edges, [0, 1, 1, 2]);
  }
  await type(page, `console.log('<b>', [1, Infinity], new Set([2]), { a: 1 });\n${ONE_EDGE}`);
  await showsEdges(figure, [0, 1]);
  assert.equal(await page.locator('.code-log').innerText(), '<b> [1,"Infinity"] [2] {"a":1}');
  assert.ok(await fault.isHidden());

  await type(page, 'x'.repeat(MAX_CODE_LENGTH + 1));
  await page.getByText('The editor holds at most 50,000 characters').waitFor();
  assert.ok((await text(page)).endsWith(ONE_EDGE));
});

test('the manual’s example is a spanner, and the manual states the limits', async (t) => {
  const { page, figure } = await openEditor(t, { n: 30, eps: 0.1 });
  await type(page, codeBlocks('own-algorithm.md', 'js')[0]);
  await eventually(
    async () =>
      (await figure.result()).stats?.stretch <= 1.1 && (await figure.result()).stats.stretch,
  );
  const limits = readPage('own-algorithm.md').split('## Limits')[1];
  for (const limit of [...Object.values(LIMITS), MAX_CODE_LENGTH])
    assert.match(limits, new RegExp(` ${limit.toLocaleString('en-US')}\\b(?!,\\d)`));
});

test('a link’s code is shown, runs only after a click, and replaces the reader’s only if they agree', async (t) => {
  const { page, figure } = await openEditor(t);
  const own = await stored(page);
  const link = sample('link-v4.txt').trim();
  for (const arrive of [
    () => page.evaluate((hash) => (location.hash = hash), link),
    () => page.reload(),
  ]) {
    await arrive();
    await figure.element.getByRole('alert').getByText('waits for you to press').waitFor();
    assert.match(await text(page), /yield \[0, i\]/);
  }
  await type(page, ONE_EDGE);
  assert.match(await text(page), /yield \[0, i\]/);
  assert.equal(await page.locator('iframe').count(), 0);

  await press(page, 'Run this code');
  await showsEdges(figure, [0, 1, 0, 2, 0, 3]);
  await type(page, ONE_EDGE);
  await showsEdges(figure, [0, 1]);
  await press(page, 'Make it my code');
  await press(page, 'Keep it');
  await press(page, 'Back to my code');
  await page.getByRole('textbox', { name: 'The code' }).press('ControlOrMeta+z');
  assert.deepEqual([await text(page), await stored(page)], [own, own]);

  await page.evaluate((hash) => (location.hash = hash), await linkWith(ONE_EDGE));
  for (const name of ['Run this code', 'Make it my code', 'Replace it']) await press(page, name);
  assert.equal(await stored(page), ONE_EDGE);
});

test('a link whose code is damaged or too long is refused, as is the name without its code', async () => {
  const link = await linkWith(ONE_EDGE);
  await assert.rejects(decodeLink(link.slice(0, -6)), /its code is cut short or altered/);
  await assert.rejects(decodeLink(await linkWith({})), /its code is cut short or altered/);
  await assert.rejects(
    decodeLink(await linkWith('x'.repeat(50_001))),
    /longer than the editor allows/,
  );
  await assert.rejects(decodeLink('#v=4&algorithm=mine'), /algorithm is "mine"/);
});

test('a second tab follows the code, so neither overwrites the other', async (t) => {
  const { page } = await openEditor(t);
  await eventually(() => page.url().includes('algorithm=mine'));
  const second = await page.context().newPage();
  await second.goto(page.url());
  await showsEdges(await new Figure(second).settled(), [0, 1, 1, 2]);
  await type(second, ONE_EDGE);
  await eventually(async () => (await text(page)) === ONE_EDGE);
});

test('a snippet holds the edges and no code', async (t) => {
  const { page } = await openEditor(t);
  await press(page, 'Embed');
  const snippet = await eventually(() => page.getByLabel('The snippet').inputValue());
  assert.match(snippet, /edges="0,1 1,2"/);
  assert.doesNotMatch(snippet, /algorithm=.?mine|code=/);
});

test('"Test it" gives the table of suite 1, and a failing set opens with its worst pair', async (t) => {
  const { page, figure } = await openEditor(t);
  await page.getByLabel('Starter').selectOption({ index: 2 });
  for (const name of ['Start from it', 'Replace it', 'Test it']) await press(page, name);
  await page.getByText('The code passes 7 of 9 sets.').waitFor({ timeout: 0 });
  await assertAccessible(page);
  const { name, content } = await download(page, () => press(page, 'Download as CSV'));
  assert.equal(name, 'test-suite-1.csv');
  // A later lean may find better graphs. All else follows from the suite's points.
  const withoutLean = (csv) => {
    const rows = csv
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    return rows.map((cells) => cells.filter((_, at) => !rows[0][at].startsWith('lean_')));
  };
  assert.deepEqual(withoutLean(String(content)), withoutLean(sample('suite-v1.csv')));

  await press(page, 'Corridor (40)');
  await figure.settled();
  const { algorithm, points, stats } = await figure.result();
  assert.deepEqual([algorithm, points.length, stats.stretch.toFixed(3)], ['mine', 80, '1.331']);
  assert.match(await figure.note(), /1\.331/);

  await type(page, 'function build() { throw new Error("no, \\"never\\""); }');
  await page.getByText('The code has changed since these tests.').waitFor();
  await press(page, 'Test it');
  await page.getByText('The code passes 0 of 9 sets.').waitFor({ timeout: 0 });
  const failed = await download(page, () => press(page, 'Download as CSV'));
  assert.match(String(failed.content), /,"mine gave no graph: no, ""never"""\r\n/);
});
