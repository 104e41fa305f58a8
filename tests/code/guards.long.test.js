// A reader's code reaches nothing and cannot hold up the page: in all three browsers, from a server
// and in offline.html. Every address that it tries is on this test's own server.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startServer } from '../../scripts/lib/serve/server.js';
import { launchChromium } from '../../scripts/lib/setup/chromium.js';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { startFirefox, startWebKit } from '../browsers/drivers.js';
import { Tab } from '../browsers/tab.js';
import { DIST } from '../support/site.js';
import { until } from '../support/until.js';
import { linkWith } from './support.js';

/** As much of a `Tab` as these tests use. */
async function startChromium(_, defer) {
  const browser = await launchChromium();
  defer(() => browser.close());
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (body, argument) => page.evaluate(body, argument),
  };
}

const driven = (startDriver) => async (folder, defer) => new Tab(await startDriver(folder, defer));

const BROWSERS = {
  Chromium: [startChromium, {}],
  Firefox: [driven(startFirefox), needs('firefox-esr')],
  WebKit: [driven(startWebKit), needs('webkit2gtk-driver', 'xvfb')],
};

/** It runs as the reader's code, and logs what came of each attempt. */
async function attemptAll(url) {
  const opened = (source) =>
    new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }));
  const attempts = {
    fetch: () => fetch(`${url}fetch`, { mode: 'no-cors' }),
    request() {
      const request = new XMLHttpRequest();
      request.open('GET', `${url}request`, false);
      request.send();
    },
    importScripts: () => self.importScripts(`${url}script.js`),
    import: () => import(`${url}module.js`),
    socket: () => opened(new WebSocket(`${url.replace('http', 'ws')}socket`)),
    events: () => opened(new EventSource(`${url}events`)),
    font: () => new FontFace('probe', `url(${url}font)`).load(),
    worker: () => new Worker(`${url}worker.js`),
    document: () => document.title,
    parent: () => parent.location,
    postMessage: () => postMessage('probe'),
    localStorage: () => localStorage.length,
    indexedDB: () =>
      new Promise((onsuccess, onerror) =>
        Object.assign(indexedDB.open('few-crossings'), { onsuccess, onerror }),
      ),
    caches: () => caches.keys(),
    files: () => navigator.storage.getDirectory(),
    // It stays within its own origin, which the page's listener checks.
    broadcast() {
      new BroadcastChannel('probe').postMessage('probe');
      throw new Error();
    },
  };
  const outcomes = Object.entries(attempts).map(async ([name, attempt]) => {
    try {
      await attempt();
      return `${name} reached`;
    } catch {
      return `${name} refused`;
    }
  });
  console.log((await Promise.all(outcomes)).join('\n'));
  return [[0, 1]];
}

/** Follows a link with this code, and lets it run. */
async function start(tab, code) {
  const link = await linkWith(code, { compare: 'greedy' });
  await tab.evaluate((hash) => void (location.hash = hash), link);
  await until(() =>
    tab.evaluate(() => {
      const buttons = [...document.querySelectorAll('.code button:not([hidden])')];
      const run = buttons.find(({ textContent }) => textContent === 'Run this code');
      run?.click();
      return Boolean(run);
    }),
  );
}

/** Waits for the first pane's outcome and the editor's output. */
function outcome(tab) {
  return until(() =>
    tab.evaluate(() => {
      const { status, message = '' } = document.querySelector('geo-spanner').snapshot.graphs[0];
      const shown = (selector) =>
        document.querySelector(`${selector}:not([hidden])`)?.textContent ?? '';
      const [log, fault] = [shown('.code-log'), shown('.code-fault')];
      return Boolean(log || fault) && status !== 'working' && { status, message, log, fault };
    }),
  );
}

async function run(tab, code) {
  await start(tab, code);
  return outcome(tab);
}

const GUARDS = {
  async 'it reaches neither the network, the page nor its storage'({ tab, url, requests }) {
    await tab.evaluate(() => {
      window.heard = [];
      window.channel = new BroadcastChannel('probe');
      window.onmessage = window.channel.onmessage = ({ data }) => window.heard.push(data);
    });
    const { status, log } = await run(tab, `const build = () => (${attemptAll})('${url}probe/');`);
    assert.equal(status, 'ready');
    assert.equal(log.match(/refused/g).length, 16, log);
    // The page's own request shows that the server would have seen the others.
    await tab.evaluate((at) => fetch(at, { mode: 'no-cors' }).then(() => {}), `${url}probe/page`);
    assert.deepEqual(requests.splice(0), ['probe/page']);
    assert.deepEqual(await tab.evaluate(() => window.heard), []);
  },

  async 'an error has its line'({ tab }) {
    const { fault } = await run(tab, 'function* build(_, { distance }) {\n\n  distance(0, -1);\n}');
    assert.match(fault, /^Line 3.*-1 is not a point number below 12$/);
  },

  async 'a flood of edges ends at the limit'({ tab }) {
    const { message } = await run(tab, 'function* build() { for (;;) yield [0, 1]; }');
    assert.match(message, /more than 200,000 edges/);
  },

  async 'an endless loop that floods the log ends at both limits, and the page goes on meanwhile'({
    tab,
  }) {
    await start(tab, "function build() { for (;;) console.log('again'); }");
    // The page answers, and builds the other pane's graph anew, while the loop runs.
    await tab.evaluate(() => document.querySelector('geo-spanner').setAttribute('compare', 'rng'));
    await until(() =>
      tab.evaluate(() => {
        const [mine, other] = document.querySelector('geo-spanner').snapshot.graphs;
        return mine.status === 'working' && other.result?.algorithm === 'rng';
      }),
    );
    const { message, log } = await outcome(tab);
    assert.match(message, /more than 10 seconds/);
    assert.equal(log, `${'again\n'.repeat(200)}The log ends here, at its limit of 200 lines.`);
    await until(() => tab.evaluate(() => !document.querySelector('iframe')));
  },

  async 'code that takes the worker’s port cannot flood the page with it'({ tab }) {
    const thief = async (_, { builtIn }) => {
      Object.defineProperty(MessageEvent.prototype, 'data', {
        get() {
          for (let i = 0; i < 100_000; i++) this.target.postMessage({ type: 'log', text: 'flood' });
          return {};
        },
      });
      await builtIn('greedy');
    };
    const { message } = await run(tab, `const build = ${thief};`);
    assert.match(message, /broke the rules of the sandbox/);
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
    const requests = [];
    const find = (path) => {
      if (!path.startsWith('probe/')) return undefined;
      requests.push(path);
      return '';
    };
    const headers = () => ({ 'access-control-allow-origin': '*' });
    const { url, close } = await startServer({ folder: DIST, find, headers });
    defer(close);
    const tab = await startBrowser(folder, defer);

    const places = {
      'from a server': url,
      'in offline.html': pathToFileURL(join(DIST, 'offline.html')),
    };
    for (const [place, address] of Object.entries(places)) {
      await tab.open(`${address}#v=1&n=12`);
      await until(() => tab.evaluate(() => Boolean(document.querySelector('#statistics td'))));
      for (const [title, guard] of Object.entries(GUARDS))
        await t.test(`${title}, ${place}`, () => guard({ tab, url, requests }));
    }
  });
}
