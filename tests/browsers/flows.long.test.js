// The main flows in Firefox and in WebKit, which is Safari's engine.

import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startServer } from '../../scripts/lib/serve/server.js';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { build } from '../../www/engine/index.js';
import { recipe } from '../support/docs.js';
import { assertRoundAndSharp, CIRCLE } from '../support/pdf.js';
import { blogPost, DIST } from '../support/site.js';
import { startFirefox, startWebKit } from './drivers.js';
import { KEYS, Tab, watched } from './tab.js';

const BROWSERS = {
  Firefox: [startFirefox, needs('firefox-esr')],
  WebKit: [startWebKit, needs('webkit2gtk-driver', 'xvfb')],
};

/** Each gets a `Tab`, the site's address, that of a copy that is `shared` by CORS, a scratch folder, and `post(body)`, which opens a page on another origin. */
const FLOWS = {
  async 'a drag in the playground gives the graph that Node does, and a reload keeps it'({
    tab,
    site,
  }) {
    await tab.open(`${site}index.html#v=1&n=40&compare=greedy`);
    const before = await tab.figure();
    const [x, y] = await tab.pixel(3);
    await tab.mouse([x, y], [x + 10, y + 10], [x + 25, y + 15]);
    await tab.until(() => location.hash.includes('data='));
    const after = await tab.figure();
    assert.ok(after.points[6] > before.points[6] && after.points[7] < before.points[7]);
    assert.deepEqual(after.edges, [...(await build(after.points)).edges]);
    await tab.open(await tab.evaluate(() => location.href));
    assert.deepEqual(await tab.figure(), after);
  },

  async 'the charts are drawn'({ tab, site }) {
    await tab.open(`${site}index.html#v=1&n=12`);
    await tab.figure();
    await tab.evaluate(() => document.getElementById('histogram').scrollIntoView());
    assert.ok(await tab.until(() => window.all('#histogram .chart svg').length));
  },

  async 'a large file is opened, saved, and copied as a link'({ tab, site, folder }) {
    const points = Array.from({ length: 6000 }, (_, i) => [i / 7, ((i * i) % 6007) / 7]);
    writeFileSync(join(folder, 'many.csv'), `x,y\n${points.join('\n')}`);
    await tab.open(`${site}index.html#v=1&algorithm=delaunay&layers=none`);
    await tab.figure();
    await tab.chooseFile(join(folder, 'many.csv'));
    await tab.until(() => location.hash.includes('stored='));
    await tab.open(await tab.evaluate(() => location.href));
    const graph = await tab.figure();
    assert.deepEqual(graph.points, points.flat());

    await tab.click('button', 'Copy link');
    await tab.read('.message', 'Link copied');
    await tab.click('button', 'Download');
    assert.ok(await tab.evaluate(() => window.all('dialog')[0].offsetHeight < 0.6 * innerHeight));
    await tab.click('dialog button', 'JSON');
    const saved = JSON.parse(await tab.until(() => window.saved[0]));
    assert.deepEqual(saved.edges.flat(), graph.edges);

    await tab.open(`${site}blank.html`);
    await tab.click('textarea');
    await tab.press(KEYS.control, 'v');
    const link = await tab.read('textarea');
    assert.match(link, /data=/);
    await tab.open(link);
    assert.deepEqual(await tab.figure(), graph);
  },

  async 'a snippet shows the same graph on another site'({ tab, site, post }) {
    await tab.open(`${site}index.html#v=1&preset=zigzag&n=20&compare=greedy`);
    const graph = await tab.figure();
    await tab.click('button', 'Embed');
    await post(await tab.read('dialog textarea'));
    assert.deepEqual(await tab.figure(), graph);
    assert.equal(await tab.evaluate(() => document.images[0].naturalWidth), 640);
    assert.equal(await tab.evaluate(() => window.all('img').length), 0);
  },

  async 'a figure that import() loads is saved as one file, which works from disk'({
    tab,
    shared,
    folder,
    post,
  }) {
    await post(
      `<script>import('${shared}few-crossings.embed.js')</script><geo-spanner n="20"></geo-spanner>`,
    );
    const graph = await tab.figure();
    const html = await tab.evaluate(async () =>
      (await document.querySelector('geo-spanner').toBlob({ format: 'html' })).text(),
    );
    writeFileSync(join(folder, 'saved.html'), html);
    await tab.open(pathToFileURL(join(folder, 'saved.html')).href);
    const edges = await tab.until(() =>
      document.querySelector('geo-spanner').snapshot.graphs[0].result?.edges.join(),
    );
    assert.equal(edges, graph.edges.join());
  },

  async 'the story finishes every figure, and its animation steps'({ tab, site }) {
    await tab.open(`${site}story.html`);
    await tab.until(() => document.getElementById('print').ariaBusy === 'false');
    const problems = await tab.evaluate(() =>
      [...window.all('.error, .failed, .undrawn'), ...window.all('[data-read]', '…')].map(
        (it) => it.outerHTML,
      ),
    );
    assert.deepEqual(problems, []);
    await tab.evaluate(() => {
      const element = document.querySelector('#group geo-spanner');
      element.closest('details').open = true;
      element.scrollIntoView({ block: 'center' });
      element.shadowRoot.querySelector('[type=range]').focus();
    });
    assert.ok(await tab.evaluate(() => document.querySelector('#group [step="6"]') !== null));
    await tab.press(KEYS.right);
    await tab.until(() => !document.querySelector('#group [step="6"]'));
  },

  async 'a scene is saved as pictures, slides and films'({ tab, site, post }) {
    const figure = '<geo-spanner view="construction" scene="slide" n="20"></geo-spanner>';
    await post(`<script src="${site}few-crossings.embed.js"></script>${figure}`);
    const types = { png: /png/, svg: /svg/, gif: /gif/, pdf: /pdf/, tikz: /tex/, ipe: /xml/ };
    // Debian's WebKit can crash on being asked which video encoders it has.
    if (await tab.evaluate(() => navigator.userAgent.includes('Firefox'))) types.video = /mp4|webm/;
    for (const [format, wanted] of Object.entries(types)) {
      const [type, size] = await tab.evaluate(
        async (options) => {
          const blob = await document.querySelector('geo-spanner').toBlob(options);
          if (blob.type.startsWith('image/'))
            await Object.assign(new Image(), { src: URL.createObjectURL(blob) }).decode();
          return [blob.type, blob.size];
        },
        { format, width: 320, seconds: 2 },
      );
      assert.ok(wanted.test(type) && size > 1000, `${format}: ${size} bytes of ${type}`);
    }
  },

  async 'a puzzle is solved, handed in and marked'({ tab, site }) {
    await tab.open(`${site}puzzles.html#id=square`);
    const { points } = await tab.figure();
    const eps = await tab.evaluate(() => document.querySelector('geo-spanner').snapshot.eps);
    for (const end of (await build(points, { algorithm: 'optimal', eps })).edges)
      await tab.mouse(await tab.pixel(end));
    await tab.read('.verdict', 'No graph does better');
    await tab.click('button', 'Hand in');
    await tab.click('button', 'Copy the link');
    await tab.read('.hand-in', 'Copied');
    await tab.open(`${site}teachers.html`);
    await tab.click('#answers');
    await tab.press(KEYS.control, 'v');
    assert.match(await tab.read('#summary', 'solved'), /\b1 solved/);
  },

  async 'a sandboxed frame shows its figure'({ tab, site, post }) {
    await post(recipe('Course sites', 'html')[0].replace('https://HOST/', site));
    await tab.send('frame', { id: 0 });
    assert.equal((await tab.figure()).points.length, 48);
    await tab.send('frame', { id: null });
  },

  async 'the site works from disk'({ tab }) {
    for (const page of ['index.html', 'offline.html']) {
      await tab.open(`${pathToFileURL(join(DIST, page))}#v=1&preset=circle&n=12`);
      const edges = await tab.until(
        () => document.querySelector('#statistics [data-stat=edges]').textContent.match(/\d+/)?.[0],
      );
      assert.ok(edges >= 12, page);
    }
  },
};

for (const [name, [startBrowser, options]] of Object.entries(BROWSERS)) {
  test(`in ${name}`, options, async (t) => {
    const endings = [];
    const defer = (end) => endings.unshift(end);
    t.after(async () => {
      for (const end of endings) await Promise.resolve().then(end).catch(console.error);
    });
    const folder = mkdtempSync(join(tmpdir(), 'few-crossings-'));
    defer(() => rmSync(folder, { recursive: true, maxRetries: 10 }));

    const pages = { 'blank.html': blogPost('<textarea></textarea>') };
    const find = (path) =>
      path.endsWith('.html') ? watched(pages[path] ?? readFileSync(join(DIST, path))) : undefined;
    const [site, blog] = [await startServer({ folder: DIST, find }), await startServer({ find })];
    const headers = () => ({ 'access-control-allow-origin': '*' });
    const shared = await startServer({ folder: DIST, headers });
    for (const server of [site, blog, shared]) defer(server.close);
    const tab = new Tab(await startBrowser(folder, defer));
    await tab.send('resize', { width: 1400, height: 1000 });
    const post = (body) => {
      pages['post.html'] = blogPost(body);
      return tab.open(`${blog.url}post.html`);
    };

    for (const [title, flow] of Object.entries(FLOWS)) {
      await t.test(title, async () => {
        await flow({ tab, site: site.url, shared: shared.url, folder, post });
        await tab.assertNoErrors();
      });
    }

    // WebKit's driver cannot print.
    if (name !== 'Firefox') return;
    await t.test('a figure prints round and sharp', needs('poppler-utils'), async (inner) => {
      await post(`<script src="${site.url}few-crossings.embed.js"></script>${CIRCLE}`);
      await tab.figure();
      const pdf = await tab.send('print', { page: { width: 21, height: 29.7 } });
      assertRoundAndSharp(inner, Buffer.from(pdf, 'base64'));
    });
  });
}
