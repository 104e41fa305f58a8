// From disk, with no network.

import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually } from '../page/support.js';
import { DIST, blogPost, openPage } from '../support/browser.js';
import { FIGURE, expectFigure, waitForResults, watchFigures } from '../support/figures.js';
import { temporaryFolder } from '../support/temporary.js';

test('offline.html alone holds the playground, the readers, the story and the puzzles', async (t) => {
  const file = join(temporaryFolder(t), 'spanners for class.html');
  copyFileSync(join(DIST, 'offline.html'), file);
  const { href } = pathToFileURL(file);
  const page = await openPage(t, href, { offline: true, prepare: watchFigures });
  await waitForResults(page);
  assert.ok(page.workers().length >= 1, 'the engine is not in a worker');

  const buffer = Buffer.from('x,y\n0,0\n3,0\n3,4\n0,4\n1,1\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'five.csv', mimeType: 'text/csv', buffer });
  await page.waitForFunction(() => window.results.at(-1).n === 5);

  await page.locator('a[href*="story"]').first().click();
  await page.waitForURL(`${href}?page=story`);
  await page.locator('geo-spanner').first().scrollIntoViewIfNeeded();
  await waitForResults(page);

  await page.getByText('Questions for a class').click();
  await page.locator('a[href*="index.html#"]').last().click();
  await page.waitForURL((url) => url.href.startsWith(`${href}#`));
  await waitForResults(page);

  await page.getByRole('link', { name: 'Puzzles', exact: true }).click();
  await page.getByRole('link', { name: 'Beat greedy' }).click();
  await page.getByText(/best possible \d+, proved/).waitFor();
  await page.getByRole('button', { name: 'Hand in…' }).click();
  const link = page.getByLabel('The link to hand in');
  await eventually(() => link.inputValue());
  const answer = await link.inputValue();
  assert.ok(answer.startsWith(`${href}?page=puzzles#puzzle=1`));
  await page.getByRole('link', { name: 'For teachers' }).click();
  await page.locator('#answers').fill(answer);
  await page.getByText('1 valid but not the best').waitFor();
  assert.deepEqual(
    page.requested.filter((url) => !url.startsWith(href) && !/^(blob|data):/.test(url)),
    [],
  );
});

test('the embed works in a page opened from disk', async (t) => {
  const folder = temporaryFolder(t);
  for (const name of readdirSync(DIST).filter((other) => other.startsWith('few-crossings.'))) {
    copyFileSync(join(DIST, name), join(folder, name));
  }
  writeFileSync(
    join(folder, 'slides.html'),
    blogPost(`<script src="few-crossings.embed.js"></script>${FIGURE}`),
  );
  const { href } = pathToFileURL(join(folder, 'slides.html'));
  const page = await openPage(t, href, { offline: true, prepare: watchFigures });
  await expectFigure(page);
  await page
    .locator('geo-spanner')
    .evaluate((figure) => figure.setAttribute('view', 'construction'));
  await page.getByText('Stand at a point').first().waitFor();
});
