// What the tests of the element and the playground share.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/lib/setup/shell.js';
import { openHtml, openPage } from '../support/browser.js';

export { until as eventually } from '../support/until.js';

export const DESKTOP = { viewport: { width: 1400, height: 900 }, reducedMotion: 'reduce' };
export const PHONE = {
  ...DESKTOP,
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  isMobile: true,
};
/** A unit square: at eps 0.25 both diagonals are forced, and they cross. */
export const SQUARE = '0,0 1,0 1,1 0,1';

export function sample(name) {
  return readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
}

/** Imports a module of www/ that may import style sheets. It cannot call the engine. */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [`${ROOT}www/${path}`],
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
    loader: { '.css': 'text' },
    plugins: [
      {
        name: 'no engine',
        setup: (bundler) =>
          bundler.onLoad({ filter: /engine.index\.js$/ }, () => ({
            contents: '',
          })),
      },
    ],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The first figure of a page, as a reader meets it. */
export class Figure {
  constructor(page) {
    this.page = page;
    this.element = page.locator('geo-spanner').first();
  }

  canvas(pane = 0) {
    return this.element.locator('canvas').nth(pane);
  }

  /** Waits until the figure has caught up and is painted. */
  async settled() {
    await this.canvas().waitFor();
    await this.element.evaluate((element) => element.settled());
    await nextFrames(this.element);
    return this;
  }

  async set(attributes) {
    await this.element.evaluate((element, values) => {
      for (const [name, value] of Object.entries(values)) element.setAttribute(name, value);
    }, attributes);
    await this.settled();
  }

  points() {
    return this.element.evaluate((element) => [...element.points]);
  }

  camera() {
    return this.element.evaluate((element) => ({ ...element.figure.viewport.camera }));
  }

  /** What the engine gave for a pane, with plain arrays. */
  result(pane = 0) {
    return this.element.evaluate((element, index) => {
      const { points, edges, witnesses, ...rest } = element.snapshot.graphs[index].result;
      return {
        ...rest,
        points: [...points],
        edges: [...edges],
        edgeCrossings: [...(witnesses?.edgeCrossings ?? [])],
      };
    }, pane);
  }

  /** Where a spot of the plane, or the point with an index, is in the viewport. */
  async pixel(spot, pane = 0) {
    const box = await this.canvas(pane).boundingBox();
    const [x, y] = await this.element.evaluate((element, at) => {
      const place = Array.isArray(at) ? at : element.points.slice(2 * at, 2 * at + 2);
      const { camera } = element.figure.viewport;
      return camera.toScreen(place).map((value) => value / camera.width);
    }, spot);
    return [box.x + x * box.width, box.y + y * box.width];
  }

  async click(spot, { pane, ...options } = {}) {
    await this.page.mouse.click(...(await this.pixel(spot, pane)), options);
    await this.settled();
  }

  async drag(from, to) {
    const [start, end] = [await this.pixel(from), await this.pixel(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 5 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** Drags with one finger. */
  async swipe(from, to) {
    const touch = await this.page.context().newCDPSession(this.page);
    const [[ax, ay], [bx, by]] = [await this.pixel(from), await this.pixel(to)];
    const send = (type, ...touchPoints) =>
      touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', { x: ax, y: ay });
    for (const t of [0.3, 0.6, 1])
      await send('touchMove', { x: ax + t * (bx - ax), y: ay + t * (by - ay) });
    await send('touchEnd');
    await this.settled();
  }

  stat(name, pane = 0) {
    return this.element.locator(`[data-stat=${name}] b`).nth(pane).textContent();
  }

  note(pane = 0) {
    return this.element.locator('.note p').nth(pane).textContent();
  }

  /** How many pixels of a pane have nearly a colour of the theme; with `spot`, within 8 pixels of it. */
  painted(colour, { pane = 0, spot } = {}) {
    return this.element.evaluate(
      ({ figure }, [name, index, at]) => {
        const source = figure.panes[index].surface.canvas;
        const context = new OffscreenCanvas(source.width, source.height).getContext('2d');
        context.drawImage(source, 0, 0);
        const ratio = source.width / figure.viewport.camera.width;
        const corner = at && figure.viewport.camera.toScreen(at).map((value) => value * ratio - 8);
        const { data } = context.getImageData(
          ...(corner ? [...corner, 16, 16] : [0, 0, source.width, source.height]),
        );
        const wanted = figure.frame.theme[name]
          .match(/\w\w/g)
          .map((digits) => parseInt(digits, 16));
        let count = 0;
        for (let i = 0; i < data.length; i += 4)
          if (wanted.every((value, j) => Math.abs(data[i + j] - value) < 24)) count++;
        return count;
      },
      [colour, pane, spot],
    );
  }
}

/** A blog post with the embed script and some markup. */
export async function openPost(t, markup, options) {
  const page = await openHtml(t, `<script src="few-crossings.embed.js"></script>${markup}`, {
    ...DESKTOP,
    ...options,
  });
  return { page, figure: new Figure(page) };
}

export async function openFigure(t, attributes, options) {
  const opened = await openPost(t, `<geo-spanner ${attributes}></geo-spanner>`, options);
  await opened.figure.settled();
  return opened;
}

/** @param settings A link's fields, without the version. With `isNewcomer`, the tools have not been opened before. */
export async function openPlayground(t, settings, { isNewcomer, prepare, ...options } = {}) {
  const fragment = settings ? `#${new URLSearchParams({ v: 1, ...settings })}` : '';
  const page = await openPage(t, `index.html${fragment}`, {
    ...DESKTOP,
    ...options,
    async prepare(opened) {
      if (!isNewcomer)
        await opened.addInitScript(
          (stored) => localStorage.setItem('few-crossings.playground', stored),
          sample('playground-v1.json'),
        );
      await prepare?.(opened);
    },
  });
  return { page, figure: await new Figure(page).settled() };
}

/** Waits until a page, or that of a locator, has been laid out and painted, and its observers have run. */
export function nextFrames(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

/** Stops the clock that the page's animations and time limits read. */
export function stopClock(page) {
  return page.evaluate(() => {
    const now = performance.now();
    performance.now = () => now;
  });
}

export function press(page, name) {
  return page.getByRole('button', { name, exact: true }).first().click();
}

/** The figures in one row of the playground's table. */
export function tableRow(page, name) {
  return page.locator(`#statistics [data-stat=${name}] td:visible`).allTextContents();
}

export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
}

/** The rows of a chart's CSV, as objects of strings. */
export async function chartRows(page, name) {
  const { content } = await download(page, () => press(page, `CSV of the ${name}`));
  const [head, ...rows] = String(content)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(head.map((key, i) => [key, row[i]])));
}

/** Opens a file in the playground, and gives the message that follows. */
export async function openFile({ page, figure }, name, content) {
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  const message = await page
    .locator('.message', { hasText: new RegExp(`(from|not read) ${name}`) })
    .innerText();
  await figure.settled();
  return message;
}

/** Crossings and stretch by brute force, independently of the engine. */
export function bruteForce({ points, edges }) {
  const count = points.length / 2;
  const gap = (a, b) =>
    Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
  const turn = (a, b, c) =>
    Math.sign(
      (points[2 * b] - points[2 * a]) * (points[2 * c + 1] - points[2 * a + 1]) -
        (points[2 * b + 1] - points[2 * a + 1]) * (points[2 * c] - points[2 * a]),
    );
  const pairs = Array.from({ length: edges.length / 2 }, (_, i) => edges.slice(2 * i, 2 * i + 2));
  const route = Array.from({ length: count }, () => new Array(count).fill(Infinity));
  let crossings = 0;
  for (const [i, [a, b]] of pairs.entries()) {
    route[a][b] = route[b][a] = gap(a, b);
    crossings += pairs
      .slice(0, i)
      .filter(
        ([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0,
      ).length;
  }
  for (const via of route.keys()) {
    for (const row of route)
      for (const to of row.keys()) row[to] = Math.min(row[to], row[via] + route[via][to]);
  }
  return {
    crossings,
    stretch: Math.max(
      ...route.flatMap((row, a) => row.slice(0, a).map((length, b) => length / gap(a, b))),
    ),
  };
}

export async function assertAccessible(page) {
  await page.evaluate(
    readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  assert.deepEqual(
    serious.map(
      ({ id, nodes }) =>
        `${id}: ${nodes.map((node) => `${node.target} ${node.failureSummary}`).join('\n')}`,
    ),
    [],
  );
}

/** Seeded numbers in [0, 1). */
export function randomNumbers(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
