// One script tag and one element give a live figure, however the script is hosted.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { DIST, blogPost, openHtml, openPage, serve } from '../support/browser.js';
import { FIGURE, expectFigure, waitForResults, watchFigures } from '../support/figures.js';
import { until } from '../support/until.js';

const SCRIPT = 'few-crossings.embed.js';

/**
 * Opens a post with one figure. With `foreign`, the script is on a second origin.
 * `site` holds server options for the script's host, and SCRIPTS in `policy` stands for it.
 */
async function openPost(t, { foreign, site = {}, policy = '', tags, ...options } = {}) {
  const remote = foreign && (await serve(t, { folder: DIST, ...site }));
  const src = `${remote || ''}${SCRIPT}`;
  const post = blogPost(`${tags?.(src) ?? `<script src="${src}"></script>`}${FIGURE}`);
  const header = { 'content-security-policy': policy.replaceAll('SCRIPTS', remote || "'self'") };
  const url = await serve(t, {
    ...(foreign ? {} : { folder: DIST, ...site }),
    find: (path) => (path === 'post.html' ? post : site.find?.(path)),
    headers: (path) => ({ ...header, ...(foreign ? {} : site.headers?.(path)) }),
  });
  const page = await openPage(t, `${url}post.html`, { prepare: watchFigures, ...options });
  page.hosts = [url, remote].filter(Boolean);
  return page;
}

/** The animation is in a chunk that loads on demand. */
async function expectAnimation(page) {
  const isChunk = (url) => url.includes('.construction.');
  assert.ok(!page.requested.some(isChunk));
  await page
    .locator('geo-spanner')
    .evaluate((figure) => figure.setAttribute('view', 'construction'));
  await page.getByText('Stand at a point').first().waitFor();
  assert.ok(page.requested.some(isChunk));
}

const CORS = { headers: () => ({ 'access-control-allow-origin': '*' }) };
const isWasm = (path) => path.endsWith('.wasm');
const WASM_AS_TEXT = {
  headers: (path) =>
    isWasm(path) ? { 'content-type': 'text/plain', 'x-content-type-options': 'nosniff' } : {},
};
const documented = readFileSync(new URL('../../docs/embedding.md', import.meta.url), 'utf8');
const [SAME_ORIGIN_POLICY, FOREIGN_POLICY] = [
  ...documented.matchAll(/^Content-Security-Policy: (.+)$/gm),
].map((match) => `default-src 'none'; ${match[1].replaceAll('https://HOST', 'SCRIPTS')}`);

const WITH_A_WORKER = {
  'the same origin': {},
  'another origin with CORS': { foreign: true, site: CORS },
  'another origin without CORS': { foreign: true },
  'a sub-path': { site: { base: '/blog/2026/assets/' } },
  'a sub-path of another origin': { foreign: true, site: { base: '/lib/v1/' } },
  'a host that serves wasm as text': { site: WASM_AS_TEXT },
  'such a host, which has also lost the packed module': {
    site: { ...WASM_AS_TEXT, find: (path) => (path.endsWith('.packed.js') ? '' : undefined) },
  },
  'a host that serves scripts as Latin-1': {
    site: {
      headers: (path) =>
        path.endsWith('.js') ? { 'content-type': 'text/javascript; charset=iso-8859-1' } : {},
    },
  },
  'the least policy for the same origin': { policy: SAME_ORIGIN_POLICY },
  'the least policy for another origin': { foreign: true, policy: FOREIGN_POLICY },
  'a policy of nonces': {
    foreign: true,
    policy: "script-src 'nonce-abc' 'wasm-unsafe-eval'; worker-src blob:",
    tags: (src) => `<script nonce="abc" src="${src}"></script>`,
  },
  'an async script': { foreign: true, tags: (src) => `<script async src="${src}?v=1"></script>` },
  'a module script': {
    foreign: true,
    site: CORS,
    tags: (src) => `<script type="module" src="${src}"></script>`,
  },
  'a script that import() loads': {
    foreign: true,
    site: { ...CORS, base: '/lib(2)/' },
    tags: (src) => `<script>import('${src}?v=1')</script>`,
  },
};

for (const [name, setting] of Object.entries(WITH_A_WORKER)) {
  test(name, async (t) => {
    const page = await openPost(t, setting);
    await expectFigure(page);
    assert.ok(page.workers().length >= 1, 'the engine is not in a worker');
    await expectAnimation(page);
    const isOurs = (url) =>
      url.startsWith('blob:') || page.hosts.some((host) => url.startsWith(host));
    assert.deepEqual(
      page.requested.filter((url) => !isOurs(url) && !url.endsWith('/favicon.ico')),
      [],
    );
  });
}

for (const [name, policy] of [
  ['workers', "worker-src 'none'"],
  ['untrusted URLs', "require-trusted-types-for 'script'"],
]) {
  test(`a policy that bars ${name} leaves the engine on the main thread`, async (t) => {
    const page = await openPost(t, { policy, allowErrors: /worker-src|TrustedScriptURL/ });
    await expectFigure(page);
    await expectAnimation(page);
    assert.equal(page.workers().length, 0);
  });
}

test('a PDF and its fonts load from another origin under the least policy', async (t) => {
  const page = await openPost(t, { foreign: true, policy: FOREIGN_POLICY });
  await expectFigure(page);
  const { text, added } = await page.locator('geo-spanner').evaluate(async (figure) => {
    const before = Object.keys(window);
    const blob = await figure.toBlob({ format: 'pdf', figures: true });
    const added = Object.keys(window).filter((name) => !before.includes(name));
    return { text: await blob.text(), added };
  });
  assert.match(text, /FontFile2/);
  assert.deepEqual(added, [], 'global names');
});

test('a policy that bars wasm is named in the figure', async (t) => {
  const page = await openPost(t, { policy: "default-src 'self'", allowErrors: /WebAssembly/ });
  await page
    .getByRole('alert')
    .getByText(/blocks WebAssembly; add 'wasm-unsafe-eval'/)
    .waitFor();
});

test('a browser without wasm is named in the figure', async (t) => {
  const page = await openPost(t, {
    prepare: (tab) => tab.addInitScript(() => delete window.WebAssembly),
  });
  await page
    .getByRole('alert')
    .getByText(/WebAssembly is turned off/)
    .waitFor();
});

test('a failed download is named in the figure, and tried again', async (t) => {
  const page = await openPost(t, {
    allowErrors: /ERR_FAILED/,
    prepare: (tab) => watchFigures(tab).then(() => tab.route(/\.core\./, (route) => route.abort())),
  });
  await page
    .getByRole('alert')
    .getByText(/could not be loaded/)
    .waitFor();
  await page.unrouteAll();
  await page.locator('geo-spanner').evaluate((figure) => figure.setAttribute('seed', '2'));
  await expectFigure(page);
});

test('a script that was copied into the page says how to prevent that', async (t) => {
  const code = readFileSync(`${DIST}/${SCRIPT}`);
  for (const tag of [
    `<script>${code}</script>`,
    `<script src="data:text/javascript;base64,${code.toString('base64')}"></script>`,
  ]) {
    const url = await serve(t, {
      find: (path) => (path === 'index.html' ? blogPost(tag + FIGURE) : undefined),
    });
    const page = await openPage(t, url, { allowErrors: /404/ });
    assert.match(
      await page.getByRole('alert').first().textContent(),
      /give its tag data-external="1"/,
    );
  }
});

test('a script that an optimiser has moved says how to prevent that', async (t) => {
  const code = readFileSync(`${DIST}/${SCRIPT}`);
  for (const path of [`cache/min/${SCRIPT}`, 'cache/combined-1a2b.js']) {
    const files = {
      'index.html': blogPost(`<script src="${path}"></script>${FIGURE}`),
      [path]: code,
    };
    const url = await serve(t, { find: (wanted) => files[wanted] });
    const page = await openPage(t, url, { allowErrors: /404/ });
    assert.match(
      await page.getByRole('alert').first().textContent(),
      /cache\/.* did not load.*optimiser has moved it, exclude few-crossings from the plug-in/,
    );
  }
});

test('the script included twice loads one engine', async (t) => {
  const page = await openPost(t, {
    tags: (src) => `<script src="${src}"></script><script src="${src}?again"></script>`,
  });
  await expectFigure(page);
  assert.equal(page.requested.filter((url) => url.includes('.core.')).length, 1);
  assert.equal((await waitForResults(page)).length, 1);
});

test('the script leaves no global name behind', async (t) => {
  const prepare = (page) => page.addInitScript(() => (window.before = Object.keys(window)));
  const page = await openHtml(t, `<script src="${SCRIPT}"></script>`, { prepare });
  const added = await page.evaluate(() =>
    Object.keys(window).filter((name) => !window.before.includes(name)),
  );
  assert.deepEqual(added, ['before']);
});

/** The box and every computed style of each element in a figure. */
function describeInside({ shadowRoot }) {
  return [...shadowRoot.querySelectorAll('*')].flatMap((element) => {
    const style = getComputedStyle(element);
    const values = Array.from(style, (name) => `${name}: ${style.getPropertyValue(name)}`);
    return [JSON.stringify(element.getBoundingClientRect()), ...values.sort()];
  });
}

test("a host page's styles do not change the figure", async (t) => {
  const aggressive = `<style>
    * { font: italic 40px/3 serif !important; color: red !important; letter-spacing: 9px !important;
        text-transform: uppercase !important; text-align: right !important; box-sizing: content-box !important }
    div, p, span, button, input, label, canvas { display: none !important; border: 9px solid red !important }
  </style>`;
  const looks = [];
  for (const styles of ['', aggressive]) {
    const page = await openHtml(t, `${styles}<script src="${SCRIPT}"></script>${FIGURE}`, {
      prepare: watchFigures,
    });
    await expectFigure(page);
    looks.push(await page.locator('geo-spanner').evaluate(describeInside));
  }
  assert.ok(looks[0].length > 1000);
  assert.deepEqual(looks[1], looks[0]);
});

for (const [name, site] of Object.entries({
  'serves wasm as text': WASM_AS_TEXT,
  'answers for wasm with a page': { find: (path) => (isWasm(path) ? '<html>' : undefined) },
})) {
  test(`the playground works on a host that ${name}`, async (t) => {
    const page = await openPage(t, await serve(t, { folder: DIST, ...site }), {
      prepare: watchFigures,
    });
    await waitForResults(page);
    await page.getByRole('button', { name: 'All tools' }).click();
    await page.getByRole('cell', { name: '6, proved' }).waitFor();
    // The tools ask the readers' module how far the map distorts the stretch.
    const modules = () => page.requested.filter(isWasm).map((url) => url.split('.').at(-3));
    await until(() => modules().includes('files'));
    assert.deepEqual(modules().sort(), ['core', 'files', 'optimal']);
  });
}

test('every page of the site works under a sub-path', async (t) => {
  const url = await serve(t, { folder: DIST, base: '/few-crossings/' });
  for (const name of ['', 'story.html', 'figure.html#v=1&n=20']) {
    const page = await openPage(t, url + name, { prepare: watchFigures });
    await page.locator('geo-spanner').first().scrollIntoViewIfNeeded();
    await waitForResults(page);
    assert.deepEqual(
      page.requested.filter((other) => /^https?:/.test(other) && !other.startsWith(url)),
      [],
    );
    await page.close();
  }
});
