// The playground's Embed dialog, and what a page can tell of a download.

import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { build, generate } from '../../www/engine/index.js';
import {
  assertAccessible,
  DESKTOP,
  download,
  Figure,
  importSource,
  press,
  sample,
} from '../page/support.js';
import { blogPost, DIST, openHtml, openPage, siteUrl } from '../support/browser.js';
import { readPage } from '../support/docs.js';
import { temporaryFolder } from '../support/temporary.js';
import { until } from '../support/until.js';

const { DESTINATIONS } = await importSource('pages/playground/share/destinations.js');
const STATE = '#v=1&preset=zigzag&n=20&compare=greedy';

/** Chooses a destination, and gives the text that is to be pasted there. */
async function choose(page, destination) {
  await page.getByLabel('Where is it going?').selectOption(destination);
  if (!DESTINATIONS[destination].snippet) return '';
  return until(() => page.getByLabel(/^The (snippet|iframe)$/).inputValue());
}

test('from offline.html, all that the dialog gives works with no network and no other file', async (t) => {
  const [from, to] = [temporaryFolder(t), temporaryFolder(t)];
  copyFileSync(join(DIST, 'offline.html'), join(from, 'offline.html'));
  const open = (folder, name) =>
    openPage(t, `${pathToFileURL(folder)}/${name}`, { ...DESKTOP, offline: true });
  const page = await open(from, `offline.html${STATE}`);
  const expected = await (await new Figure(page).settled()).result();
  await press(page, 'Embed');
  for (const destination of Object.keys(DESTINATIONS))
    assert.doesNotMatch(await choose(page, destination), /file:|offline\.html/, destination);
  await assertAccessible(page);

  const snippet = await choose(page, 'page');
  const zip = await download(page, () => press(page, 'Download the files as a zip'));
  await page.getByText(`Saved ${zip.name}.`).waitFor();
  const files = unzipSync(zip.content);
  const names = readdirSync(DIST).filter((name) => name.startsWith('few-crossings.'));
  assert.deepEqual(Object.keys(files).sort(), names.map((name) => `few-crossings/${name}`).sort());
  for (const [path, content] of Object.entries(files)) {
    assert.ok(readFileSync(join(DIST, path.split('/')[1])).equals(content), path);
    mkdirSync(dirname(join(to, path)), { recursive: true });
    writeFileSync(join(to, path), content);
  }

  const iframe = await choose(page, 'course');
  const single = await download(page, () => press(page, 'Download the figure'));
  writeFileSync(join(to, single.name), single.content);
  writeFileSync(join(to, 'post.html'), blogPost(snippet + iframe));
  const post = await open(to, 'post.html');
  for (const place of [post, post.frameLocator('iframe')])
    assert.deepEqual(await (await new Figure(place).settled()).result(), expected);

  await choose(page, 'picture');
  await press(page, 'Choose a format…');
  await page.getByRole('dialog', { name: 'Download' }).waitFor();
});

test('the recipes of the manual are those of the dialog', () => {
  const manual = readPage('embedding.md');
  const element = '<geo-spanner n="60" compare="greedy"></geo-spanner>';
  const iframe = '<iframe src="spanner.html" width="100%" height="560"></iframe>';
  for (const name of ['hugo', 'jekyll', 'jupyter', 'mkdocs', 'quarto', 'wordpress']) {
    const { takes, snippet, setUp } = DESTINATIONS[name];
    for (const text of [snippet(takes === 'iframe' ? iframe : element), ...(setUp?.slice(1) ?? [])])
      assert.ok(manual.includes(`\n${text}\n`), text);
  }
});

test('in a sandbox, a download is never said to be saved', async (t) => {
  const site = await siteUrl();
  for (const [sandbox, src, message, isSaved] of [
    ['allow-scripts allow-same-origin', '', /^spanner\.html was not saved, because/, false],
    ['allow-scripts', site, /^Asked the browser .* If nothing came/, false],
    ['allow-scripts allow-downloads', site, /^Asked the browser/, true],
  ]) {
    const frame = `<iframe sandbox="${sandbox}" src="${src}index.html${STATE}" width="1200" height="800"></iframe>`;
    const page = await openHtml(t, frame, { ...DESKTOP, allowErrors: /Download is disallowed/ });
    const inner = page.frameLocator('iframe');
    await press(inner, 'Embed');
    await choose(inner, 'file');
    const save = () => press(inner, 'Download the figure');
    await (isSaved ? download(page, save) : save());
    await inner.getByText(message).waitFor();
    await page.close();
  }
});

test('snippets of version 4, with fitted cones and the theorem, keep their form and open', async (t) => {
  const { elementSnippet } = await importSource('share/snippet.js');
  const traps = { preset: 'traps', n: '40' };
  const written = [
    { ...traps, algorithm: 'h2', fit: 'true', compare: 'theta', eps: '0.5' },
    { ...traps, eps: '0.5', view: 'theorem' },
  ].map((attributes) => elementSnippet({ attributes }, { script: 'few-crossings.embed.js' }));
  assert.deepEqual(written.join('\n'), sample('snippet-v4.html').trim());

  const page = await openHtml(t, sample('snippet-v4.html'), DESKTOP);
  const fitted = await new Figure(page).settled();
  const points = await generate('traps', { n: 40, eps: 0.5 });
  for (const [pane, algorithm] of ['h2', 'theta'].entries()) {
    const { cones, edges } = await build(points, { algorithm, fit: true, eps: 0.5 });
    const shown = await fitted.result(pane);
    assert.deepEqual([shown.cones, shown.edges], [cones, [...edges]]);
  }
  const theorem = page.locator('geo-spanner').last();
  await theorem.evaluate((element) => element.settled());
  await theorem.getByText('Yao').filter({ visible: true }).first().waitFor();
  assert.deepEqual(await page.getByRole('alert').allTextContents(), []);
});
