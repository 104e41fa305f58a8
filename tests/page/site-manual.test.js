// The manual as pages of the site: served, from disk and inside offline.html.

import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/setup/shell.js';
import { DIST, openPage } from '../support/browser.js';
import { assertAccessible } from './support.js';

const read = (name) => readFileSync(join(DIST, name), 'utf8');
const PAGES = readdirSync(DIST).filter((name) => name.endsWith('.html'));
const MANUAL = PAGES.filter((name) => name.startsWith('manual'));

test('every page of docs/ is in the site, and in the list on every other', () => {
  const wanted = readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `manual-${name.replace('.md', '.html')}`);
  for (const page of ['manual.html', ...wanted]) {
    const [contents] = /<nav id="manual-contents".*?<\/nav>/s.exec(read(page));
    assert.deepEqual(
      wanted.filter((name) => !contents.includes(`href="${name}"`)),
      [],
    );
  }
});

test('every link and image in the built manual leads to a file and a heading that exist', () => {
  const links = MANUAL.flatMap((page) =>
    [...read(page).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)].map(
      ([, file, anchor]) => ({ page, file: file || page, anchor: decodeURIComponent(anchor) }),
    ),
  );
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(DIST, file)) || (anchor && !read(file).includes(` id="${anchor}"`));
  assert.ok(links.some(({ page, file, anchor }) => anchor && file !== page));
  assert.deepEqual(links.filter(isBroken), []);
});

test('no page of the manual is wider than a phone, and axe finds nothing serious', async (t) => {
  const page = await openPage(t, 'manual.html', { viewport: { width: 320, height: 640 } });
  for (const name of MANUAL) {
    await page.goto(new URL(name, page.url()).href);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, name);
  }
  await page.goto(new URL('manual-element.html', page.url()).href);
  await assertAccessible(page);
});

for (const [file, query] of [
  ['manual.html', ''],
  ['offline.html', '?page=manual'],
]) {
  test(`from disk, ${file} shows the manual’s picture, pages and sections`, async (t) => {
    const page = await openPage(t, pathToFileURL(join(DIST, file)).href + query);
    await page.waitForFunction(() => document.querySelector('main img')?.naturalWidth > 0);
    const contents = page.getByRole('navigation', { name: 'Manual' });
    await contents.getByRole('link', { name: 'Architecture' }).click();
    await page.getByRole('heading', { name: 'Architecture', level: 1 }).waitFor();
    assert.equal(page.url().includes('offline.html'), file === 'offline.html');

    const address = await contents.getByRole('link', { name: 'Layers' }).evaluate((a) => a.href);
    await page.goto('about:blank');
    await page.goto(address);
    await page.waitForFunction(
      () => Math.abs(document.getElementById('layers')?.getBoundingClientRect().top) < 40,
    );
  });
}

test('every page of the site links to the manual from its header', () => {
  // The first holds the others, and the second is a bare figure for frames on other sites.
  const pages = PAGES.filter((name) => !['offline.html', 'figure.html'].includes(name));
  const isLinked = (name) =>
    /<header class="site-header">.*?<\/header>/s
      .exec(read(name))?.[0]
      .includes('href="manual.html"');
  assert.ok(pages.includes('index.html'));
  assert.deepEqual(
    pages.filter((name) => !isLinked(name)),
    [],
  );
});
