// The playground's charts: their labels, their axes, their files, and when they work.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { graphColour } from '../../www/draw/graph-colours.js';
import { THEMES } from '../../www/draw/theme.js';
import { ALGORITHM_NAMES } from '../../www/engine/catalogue.js';
import { build, generate } from '../../www/engine/index.js';
import { CHARTS, finished } from './chart-support.js';
import { holdJobs } from './held-jobs.js';
import {
  chartRows,
  download,
  eventually,
  nextFrames,
  openPlayground,
  press,
  SQUARE,
  stopClock,
} from './support.js';

const NO_SWEEP = 'n crossings';
const ZIGZAG = { preset: 'zigzag', n: 24, eps: 0.5, algorithm: 'greedy' };

/** The texts of a chart, without their tooltips. */
function labelsOf(card) {
  return card
    .locator('.chart svg text')
    .evaluateAll((texts) => texts.map((text) => text.firstChild.textContent));
}

/** The labels that overlap, and the marks and labels that leave the picture or the x axis. */
function faultsOf(card) {
  return card.locator('.chart svg').evaluate((svg) => {
    const faults = [];
    const frame = svg.getBoundingClientRect();
    const name = (element) => element.firstChild?.textContent ?? element.tagName;
    for (const element of svg.querySelectorAll('text, circle, path, rect')) {
      const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
      const beyond = Math.max(
        frame.left - left,
        right - frame.right,
        frame.top - top,
        bottom - frame.bottom,
      );
      if (width + height > 0 && beyond > 3) faults.push(`${name(element)} leaves the picture`);
    }
    const [from, to] = svg.scale('x').range;
    for (const dot of svg.querySelectorAll('circle[cx]')) {
      const x = Number(dot.getAttribute('cx'));
      if (x < from - 0.5 || x > to + 0.5) faults.push(`${name(dot)} is off the axis`);
    }
    const texts = [...svg.querySelectorAll('text')];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    for (const [i, a] of boxes.entries()) {
      for (const [j, b] of boxes.slice(0, i).entries()) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 0 && down > 2) faults.push(`${name(texts[i])} is on ${name(texts[j])}`);
      }
    }
    return faults;
  });
}

/** Runs `check` with the window at the widths of a laptop and of a small phone. */
async function atEachWidth(page, id, check) {
  for (const width of [1366, 320]) {
    await page.setViewportSize({ width, height: 768 });
    await nextFrames(page);
    await check(await finished(page, id), width);
  }
}

const assertClear = async (card, width) =>
  assert.deepEqual(await faultsOf(card), [], `${width} px`);

test('the histogram names both ends of every bin, at any width', async (t) => {
  const { page, figure } = await openPlayground(t, { ...ZIGZAG, sweep: NO_SWEEP });
  await atEachWidth(page, 'histogram', async (card, width) => {
    const labels = await labelsOf(card);
    if (width === 1366) assert.ok(labels.includes('2–3') && labels.includes('4–7'), `${labels}`);
    await assertClear(card, width);
  });

  await figure.set({ preset: 'circle', n: 120, algorithm: 'wspd' });
  const { edgeCrossings } = await figure.result();
  await atEachWidth(page, 'histogram', async (card, width) => {
    const spoken = await card.locator('svg').getAttribute('aria-label');
    const labels = await labelsOf(card);
    let total = 0;
    for (const [, label, from, to = from, edges] of spoken.matchAll(
      /, ((\d+)(?:–(\d+))?): (\d+)/g,
    )) {
      const inside = edgeCrossings.filter((count) => count >= from && count <= to);
      assert.ok(labels.includes(label), label);
      assert.equal(inside.length, Number(edges), label);
      total += inside.length;
    }
    assert.equal(total, edgeCrossings.length);
    await assertClear(card, width);
  });
});

test('the fewest possible stays on its axis when a tiny eps needs no crossing', async (t) => {
  const { page } = await openPlayground(t, { ...ZIGZAG, eps: 0.25, sweep: NO_SWEEP });
  await atEachWidth(page, 'fewest', assertClear);
  const rows = await chartRows(page, 'fewest crossings');
  assert.ok(rows.some(({ eps }) => eps < 0.07));
});

test('no labels pile up with every graph on a chart', async (t) => {
  const sweep = `eps edges ${ALGORITHM_NAMES.join(' ')}`;
  const { page } = await openPlayground(t, { n: 12, sweep });
  await stopClock(page);
  await atEachWidth(page, 'sweep', assertClear);
  await atEachWidth(page, 'overview', assertClear);
  await page.getByLabel('Spanners only').uncheck();
  await atEachWidth(page, 'overview', assertClear);
});

test('the sweep over eps keeps given points, and its CSV has what it plots', async (t) => {
  const { page } = await openPlayground(t, { points: SQUARE, sweep: 'eps crossings greedy' });
  const card = await finished(page, 'sweep');
  const rows = await chartRows(page, 'sweep');
  assert.deepEqual(
    [rows.at(-1).crossings, rows.at(-1).crossingsPerPoint, rows.at(-1).edgesPerPoint],
    ['1', '0.25', '1.5'],
  );
  assert.match(await card.locator('svg').getAttribute('aria-label'), /per point.*greedy 0\.250/);
  assert.equal(await card.getByLabel('Seeds').isVisible(), false);

  await page.getByLabel('as', { exact: true }).selectOption('n');
  await card.getByText('The points above cannot grow').waitFor();
  await card.getByText('Measured on the set “Random” (seed 1).').waitFor();
});

test('the sweep repeats over seeds, which a link keeps, and fits an exponent', async (t) => {
  const { page } = await openPlayground(t, { n: 20, seed: 7, sweep: 'n edges delaunay greedy' });
  await stopClock(page);
  await page.locator('#sweep').scrollIntoViewIfNeeded();
  await page.getByLabel('Seeds').selectOption('3');
  const card = await finished(page, 'sweep');
  await eventually(() => new URLSearchParams(page.url()).get('sweep')?.includes('seeds=3'));

  const rows = (await chartRows(page, 'sweep')).filter((row) => row.algorithm === 'greedy');
  assert.equal(rows.length, 21);
  for (const seed of [7, 8, 9]) {
    const points = await generate('uniform', { n: 50, seed });
    const { stats } = await build(points, { algorithm: 'greedy' });
    const row = rows.find((other) => other.n === '50' && other.seed === String(seed));
    assert.equal(Number(row.edges), stats.edges);
  }
  const fit = await card.getByText(/^greedy: exponent/).textContent();
  assert.match(
    fit,
    /exponent 1\.0\d, fitted on 7 values of n from 25 to 1,600\. Single seeds give 1\.\d\d to 1\.\d\d/,
  );
  await card.getByText('Delaunay: too few full dots for an exponent.').waitFor();
  assert.ok(await card.locator('svg [fill-opacity="0.2"] path').count());
});

test('the overview opens with the spanners and the reader’s graph, which stays', async (t) => {
  const settings = { points: SQUARE, edges: '0,1 1,2 2,3', sweep: NO_SWEEP };
  const { page, figure } = await openPlayground(t, settings);
  const card = await finished(page, 'overview');
  const has = async (...names) => {
    const labels = await labelsOf(card);
    return names.map((name) => labels.includes(name));
  };
  assert.deepEqual(await has('Your graph', 'greedy', 'Delaunay'), [true, true, false]);
  const own = (await chartRows(page, 'overview')).find((row) => row.algorithm === 'own');
  assert.deepEqual([own.edges, own.stretch, own.missesStretch], ['3', '3', 'true']);

  await page.getByLabel('Spanners only').uncheck();
  await eventually(async () => (await has('Delaunay'))[0]);
  await card.locator('svg text', { hasText: /^Delaunay(?!,)/ }).click();
  await figure.settled();
  assert.equal((await figure.result(0)).edges.length, 6);
  assert.equal((await figure.result(1)).algorithm, 'delaunay');
});

test('every chart saves as plain SVG and as PNG, on white, with each graph in its colour', async (t) => {
  const settings = { n: 12, algorithm: 'lean', compare: 'greedy', sweep: 'eps edges lean greedy' };
  const { page } = await openPlayground(t, settings, { colorScheme: 'dark' });
  for (const [id, name] of Object.entries(CHARTS)) {
    const card = await finished(page, id);
    const painted = await card.locator('.chart svg *').evaluateAll((elements) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      return elements.map((element) => {
        context.fillStyle = getComputedStyle(element).stroke;
        context.fillRect(0, 0, 1, 1);
        const bytes = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
        return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
      });
    });
    const svg = String((await download(page, () => press(page, `SVG of the ${name}`))).content);
    for (const graph of ['lean', 'greedy']) {
      assert.ok(painted.includes(graphColour(graph, THEMES.dark)), `${graph} on the page's ${id}`);
      assert.ok(svg.includes(graphColour(graph, THEMES.light)), `${graph} in the ${id}'s file`);
      assert.ok(svg.includes(`>${graph}</text>`));
    }
    assert.ok(svg.includes(`>${await card.locator('h2').textContent()}</text>`));
    assert.match(svg, /Measured on the set “Random” \(12 points, seed 1\)/);
    assert.equal(svg.match(/<svg/g).length, 1);
    assert.doesNotMatch(svg, /paint-order|var\(|color-mix|currentColor|style|<tspan|\dem"|NaN/);

    const { content } = await download(page, () => press(page, `PNG of the ${name}`));
    const size = / width="(\d+)" height="(\d+)"/.exec(svg).slice(1);
    assert.deepEqual(
      [String(content.subarray(1, 4)), content.readUInt32BE(16), content.readUInt32BE(20)],
      ['PNG', ...size.map((length) => 3 * length)],
    );
  }
});

test('the figure’s Cancel stops the charts, and none then starts by itself', async (t) => {
  const settings = { n: 12, algorithm: 'h2', cones: 6, sweep: 'n crossings greedy' };
  const { page, figure } = await openPlayground(t, settings);
  await holdJobs(page, { call: 'build' });
  await page.locator('#sweep').scrollIntoViewIfNeeded();
  await figure.element.evaluate((element) => element.setAttribute('n', '13'));
  await page.locator('#sweep[data-phase=running]').waitFor();
  await figure.element.getByRole('button', { name: 'Cancel' }).click();
  await page.locator('#sweep[data-phase=stopped]').waitFor();

  await page.clock.install();
  const sweep = page.locator('#sweep');
  await sweep.getByLabel('lean').check();
  await sweep.locator('.chart').scrollIntoViewIfNeeded();
  await sweep.getByText('Press Run to measure.').waitFor();
  await page.clock.runFor(2000);
  assert.equal(await sweep.getAttribute('data-phase'), 'waiting');
  await sweep.getByRole('button', { name: 'Run' }).click();
  await page.locator('#sweep[data-phase=running]').waitFor();
});

test('a defined algorithm joins the charts, and is measured again when it is redefined', async (t) => {
  const { page } = await openPlayground(t, { points: SQUARE, sweep: 'eps edges greedy' });
  /** It joins the pairs of points whose numbers differ by at most `reach`, and fails without one. */
  const define = (reach) =>
    page.evaluate((most) => {
      customElements.get('geo-spanner').defineAlgorithm('near', function* (points) {
        if (!most) throw new Error('no reach');
        for (const i of points.keys()) for (let j = Math.max(i - most, 0); j < i; j++) yield [i, j];
      });
    }, reach);
  const edgesIn = async (id) => {
    await finished(page, id);
    const rows = await chartRows(page, id);
    assert.ok(rows.some((row) => row.algorithm === 'greedy'));
    return rows.find((row) => row.algorithm === 'near')?.edges;
  };
  await finished(page, 'sweep');
  await define(1);
  await page.locator('#sweep').getByLabel('near', { exact: true }).check();
  assert.deepEqual([await edgesIn('sweep'), await edgesIn('overview')], ['3', '3']);
  assert.ok((await labelsOf(page.locator('#overview'))).includes('near'));

  await define(3);
  assert.deepEqual([await edgesIn('sweep'), await edgesIn('overview')], ['6', '6']);
  await define(0);
  assert.equal(await edgesIn('sweep'), undefined);
  assert.match(
    await page.locator('#sweep .caption').textContent(),
    /near stops short: .*no reach[^.]*\.$/,
  );
});
