// A blogger's own algorithm in a figure.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, serve } from '../support/browser.js';
import { Figure, openFigure, openPost, SQUARE } from './support.js';

/** Defines `mine` as a function that gives these edges, each as two digits, or throws this text. */
async function define({ page, figure }, outcome) {
  await page.evaluate((edges) => {
    customElements.get('geo-spanner').defineAlgorithm('mine', () => {
      if (typeof edges === 'string') throw new Error(edges);
      return edges.map((edge) => [...edge].map(Number));
    });
  }, outcome);
  await figure.settled();
}

test('a figure follows an algorithm that is defined later and again, and keeps the last good graph', async (t) => {
  const opened = await openPost(
    t,
    `<geo-spanner points="${SQUARE}" compare="mine" controls="algorithm"></geo-spanner>`,
  );
  const { figure } = opened;
  await figure.element.getByText('compare is "mine"').waitFor();
  await define(opened, ['01', '12', '23']);
  assert.deepEqual((await figure.result(1)).edges, [0, 1, 1, 2, 2, 3]);
  assert.match(await figure.element.locator('.miss').nth(1).textContent(), /Misses stretch 1.25/);
  assert.equal(await figure.element.locator('select').nth(1).inputValue(), 'mine');

  await define(opened, ['02', '13']);
  assert.equal(await figure.stat('crossings', 1), '1');
  await define(opened, 'half written');
  assert.equal(
    await figure.element.getByRole('alert').innerText(),
    'mine gave no graph: half written',
  );
  assert.deepEqual((await figure.result(1)).edges, [0, 2, 1, 3]);
});

test('the order of its edges is its animation', async (t) => {
  const opened = await openFigure(t, `points="${SQUARE}"`);
  const { figure } = opened;
  const caption = () => figure.element.locator('.caption p').textContent();
  await define(opened, ['13', '02', '01', '03']);
  await figure.set({ algorithm: 'mine', view: 'construction', step: 3 });
  assert.equal(
    await caption(),
    'The code adds this edge. Its ends had no route yet. Crossings: 1.',
  );
  await figure.set({ step: 'last' });
  assert.match(
    await caption(),
    /4 edges and 1 crossing\. Its stretch is 2\.414, which misses 1\.25\./,
  );
  await define(opened, ['01', '12', '23', '30', '02', '13']);
  await figure.set({ step: 8 });
  assert.match(await caption(), /6 edges and 1 crossing\. Its stretch is 1\.000, which is within/);
});

test('a one-file page holds its edges as the reader’s own graph, beside the other pane’s', async (t) => {
  const opened = await openFigure(t, 'n="5" algorithm="theta" cones="6"');
  await define(opened, ['01', '24']);
  await opened.figure.set({ compare: 'mine' });
  const html = await opened.figure.element.evaluate(async (element) =>
    (await element.toBlob({ format: 'html' })).text(),
  );
  const saved = new Figure(
    await openPage(
      t,
      await serve(t, { find: (path) => (path === 'index.html' ? html : undefined) }),
    ),
  );
  await saved.settled();
  const { algorithm, points, edges } = await saved.result(0);
  assert.deepEqual([algorithm, points, edges], [null, await opened.figure.points(), [0, 1, 2, 4]]);
  assert.deepEqual(await saved.result(1), await opened.figure.result(0));
});
