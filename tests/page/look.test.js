// A figure in its host's colours and type, and the map behind its points.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeProperties, PARTS } from '../../scripts/lib/build/manifest.js';
import { COLOURS, THEMES } from '../../www/draw/theme.js';
import { openHtml } from '../support/browser.js';
import {
  download,
  eventually,
  Figure,
  openFigure,
  openFile,
  openPlayground,
  openPost,
  press,
  sample,
  SQUARE,
  stopClock,
} from './support.js';

const themeOf = (figure) => figure.element.evaluate((element) => element.figure.frame.theme);
const coloursOf = (theme) => COLOURS.map((name) => theme[name]);
const styleOf = (locator, name) =>
  locator.evaluate((item, key) => getComputedStyle(item)[key], name);
const cornerOf = (figure) =>
  figure.canvas().evaluate((canvas) => [...canvas.getContext('2d').getImageData(2, 2, 1, 1).data]);

test('colours and the font are inherited in any notation, and followed when a style sheet changes', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}"`);
  assert.deepEqual(coloursOf(await themeOf(figure)), coloursOf(THEMES.light));
  const sheet = await page.addStyleTag({
    content: `body { color: rgb(10 20 30); --geo-spanner-ink: currentcolor; --geo-spanner-paper: hsl(60 100% 90%);
      --geo-spanner-crossing: color-mix(in srgb, lime, black); --geo-spanner-font: Georgia, serif }`,
  });
  // Nothing tells the figure, and no ancestor's attribute changes.
  await eventually(async () => String(await cornerOf(figure)) === '255,255,204,255');
  const { ink, crossing, panel, font } = await themeOf(figure);
  assert.deepEqual(
    [ink, crossing, panel, font],
    ['#0a141e', '#008000', '#f5f6c5', 'Georgia, serif'],
  );
  assert.ok((await figure.painted('crossing', { spot: [0.5, 0.5] })) > 5);
  const figures = figure.element.locator('[data-stat=crossings] b');
  assert.equal(await styleOf(figures, 'fontFamily'), 'Georgia, serif');

  const html = await figure.element.evaluate(async (element) =>
    (await element.toBlob({ format: 'html' })).text(),
  );
  assert.match(
    html,
    /style="--geo-spanner-paper:#ffffcc;--geo-spanner-ink:#0a141e;--geo-spanner-crossing:#008000;--geo-spanner-font:Georgia, serif"/,
  );
  await sheet.evaluate((style) => (style.textContent = 'body { --geo-spanner-paper: black }'));
  await eventually(async () => (await themeOf(figure)).ink === THEMES.dark.ink);
});

test('without a frame the page shows through, a heading is the author’s text, and parts can be styled', async (t) => {
  const { figure } = await openPost(
    t,
    `<style>body { background: #fdf6e3 } ${PARTS.map(({ name }) => `geo-spanner::part(${name})`)} { letter-spacing: 3px }</style>
    <geo-spanner n="12" compare="greedy" frame="none" heading="<b>Mine</b>" compare-heading="Theirs"></geo-spanner>`,
  );
  await figure.settled();
  const frame = figure.element.locator('.frame');
  assert.deepEqual(
    [
      await styleOf(frame, 'borderTopWidth'),
      await styleOf(frame, 'backgroundColor'),
      (await cornerOf(figure))[3],
    ],
    ['0px', 'rgba(0, 0, 0, 0)', 0],
  );
  assert.equal((await themeOf(figure)).paper, '#fdf6e3');
  assert.deepEqual(await figure.element.locator('.head').allInnerTexts(), [
    '<b>Mine</b>',
    'Theirs',
  ]);
  for (const { name } of PARTS)
    assert.equal(
      await styleOf(figure.element.locator(`[part=${name}]`).first(), 'letterSpacing'),
      '3px',
      name,
    );
});

test('the manifest describes every colour', () => {
  const described = describeProperties().filter(({ description }) => description);
  assert.deepEqual(
    described.slice(0, COLOURS.length + 1).map(({ name }) => name),
    [...COLOURS, 'font'].map((name) => `--geo-spanner-${name}`),
  );
});

test('the site follows the same properties, and the Embed dialog previews a look and warns of low contrast', async (t) => {
  const { page } = await openPlayground(t, { n: 10 });
  await page.evaluate(() =>
    document.documentElement.style.setProperty('--geo-spanner-route', 'rgb(1, 2, 3)'),
  );
  assert.equal(
    await styleOf(page.getByRole('link', { name: 'Licences' }), 'color'),
    'rgb(1, 2, 3)',
  );
  await press(page, 'Embed');
  const preview = Object.assign(new Figure(page), {
    element: page.locator('.look-preview geo-spanner'),
  });
  const warning = page.locator('.contrast');
  for (const look of ['bare', 'night', 'book']) {
    await page.getByLabel('How should it look?').selectOption(look);
    assert.equal(await warning.textContent(), '', look);
  }
  assert.equal((await themeOf(await preview.settled())).paper, '#fbf6ea');
  await page.getByRole('dialog').getByLabel('Edges', { exact: true }).fill('#eeeeee');
  assert.equal(await warning.textContent(), 'The edges have too little contrast with the paper.');
  const snippet = page.getByRole('textbox', { name: 'The snippet' });
  await eventually(async () => (await snippet.inputValue()).includes('--geo-spanner-edge:#eeeeee'));

  await page.getByLabel('Where is it going?').selectOption('course');
  const iframe = page.getByRole('textbox', { name: 'The iframe' });
  await eventually(async () => (await iframe.inputValue()).includes('src='));
  await page.goto(/src="([^"]*)"/.exec(await iframe.inputValue())[1].replaceAll('&amp;', '&'));
  const { paper, edge } = await themeOf(await new Figure(page).settled());
  assert.deepEqual([paper, edge], ['#fbf6ea', '#eeeeee']);
});

test('a GeoJSON file’s polygon is drawn behind its points, and is kept by a reload and a saved result', async (t) => {
  const feature = (type, coordinates) => ({
    type: 'Feature',
    properties: {},
    geometry: { type, coordinates },
  });
  const features = [
    ...[
      [8, 47],
      [9, 47],
      [9, 48],
    ].map((place) => feature('Point', place)),
    feature('Polygon', [
      [
        [7.9, 46.9],
        [9.1, 46.9],
        [9.1, 48.1],
        [7.9, 48.1],
        [7.9, 46.9],
      ],
    ]),
  ];
  const opened = await openPlayground(t, { n: 5 });
  const { page, figure } = opened;
  await openFile(opened, 'land.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  await page.waitForURL(/v=4.*data=/);
  await page.reload();
  await page.addStyleTag({ content: ':root { --geo-spanner-land: #00ff00 }' });
  await figure.settled();
  assert.ok((await figure.painted('land')) > 20_000);
  await figure.element.getByText('take no notice of the map').waitFor();
  const svg = await figure.element.evaluate(async (element) =>
    (await element.toBlob({ format: 'svg' })).text(),
  );
  assert.match(svg, /#00ff00.*>\d+ km</s);
  await press(page, 'Download');
  const { content } = await download(page, () =>
    page.getByRole('button', { name: /^JSON/ }).click(),
  );
  assert.equal(JSON.parse(content).backdrop.polygons.length, 1);
});

test('a backdrop that is malformed or too large is named', async (t) => {
  const { figure } = await openFigure(t, 'n="5"');
  const alert = () => figure.element.getByRole('alert').first().textContent();
  for (const backdrop of ['[', '[]', '{"lines":[[1]]}', '{"polygons":[[1,2]]}']) {
    await figure.set({ backdrop });
    assert.match(await alert(), /backdrop must be JSON such as/);
  }
  await figure.set({ backdrop: JSON.stringify({ lines: [Array(40_002).fill(0)] }) });
  assert.match(await alert(), /20001 vertices; the limit is 20000/);
});

/** The boxes of the names that one painting writes. */
function namesDrawn(figure) {
  return figure.element.evaluate((element) => {
    const context = element.figure.panes[0].surface.canvas.getContext('2d');
    const boxes = [];
    context.fillText = (text, left, y, width) =>
      boxes.push({ text, left, right: left + width, top: y - 9, bottom: y + 1 });
    element.figure.painter.paintNow();
    delete context.fillText;
    return boxes.filter(({ text }) => element.snapshot.set.names.includes(text));
  });
}

test('names cover no point and no other name, stand nearest to their own, the largest towns come first, and a handful all show', async (t) => {
  const { figure } = await openFigure(t, 'preset="germany" height="480"');
  const boxes = await namesDrawn(figure);
  assert.deepEqual(
    boxes.slice(0, 3).map(({ text }) => text),
    ['Berlin', 'Hamburg', 'Munich'],
  );
  const { x, y, scale, width, height } = await figure.camera();
  const points = await figure.points();
  const spots = Array.from({ length: 60 }, (_, i) => {
    const [left, top] = [
      (points[2 * i] - x) * scale + width / 2,
      (y - points[2 * i + 1]) * scale + height / 2,
    ];
    return { left: left - 3, right: left + 3, top: top - 3, bottom: top + 3 };
  });
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  assert.deepEqual(
    boxes.filter((box) => [...boxes, ...spots].some((other) => overlap(box, other))),
    [],
  );
  const towns = await figure.element.evaluate(({ snapshot }) => snapshot.set.names);
  for (const box of boxes) {
    const gaps = spots.map(({ left, top }) =>
      Math.hypot(
        Math.max(box.left - left - 3, 0, left + 3 - box.right),
        Math.max(box.top - top - 3, 0, top + 3 - box.bottom),
      ),
    );
    assert.equal(towns[gaps.indexOf(Math.min(...gaps))], box.text);
  }

  const names = ['Alpha', 'Bravo', 'Charlie', 'Delta', 'Echo'];
  await figure.set({ points: '0,0 1,0 0,1 1,1 40,20', names: JSON.stringify(names), height: 120 });
  assert.deepEqual(
    (await namesDrawn(figure)).map(({ text }) => text),
    names,
  );
});

test('the camera takes in a route’s ellipse, and a slider that would change nothing is left out', async (t) => {
  const { figure } = await openFigure(t, 'points="0,0 1,0.1 2,0" eps="1"');
  const before = await figure.camera();
  await figure.set({ route: '0 2' });
  const isWhole = await figure.element.evaluate(({ figure: { panes, viewport } }) =>
    panes[0].picture.inspection.finding.highlight.region.every((corner) =>
      viewport.camera.shows(corner),
    ),
  );
  assert.ok(isWhole);
  await figure.set({ route: '' });
  assert.deepEqual(await figure.camera(), before);

  const hasSlider = async (attributes) => {
    await figure.set(attributes);
    return figure.element.getByRole('slider', { name: /detour/ }).isVisible();
  };
  assert.equal(await hasSlider({ algorithm: 'h2', cones: 6 }), false);
  assert.equal(await hasSlider({ view: 'construction', scene: 'slide' }), false);
  assert.equal(await hasSlider({ scene: 'walk' }), true);
  assert.equal(await hasSlider({ view: 'graph', cones: '', fit: 'true' }), true);
});

for (const reducedMotion of ['no-preference', 'reduce'])
  test(`a graph fades into the next only if motion is welcome: ${reducedMotion}`, async (t) => {
    const { page, figure } = await openFigure(t, `points="${SQUARE}" layers="none"`, {
      reducedMotion,
    });
    await stopClock(page);
    await figure.set({ eps: 1 });
    const hasDiagonals = (await figure.painted('edge', { spot: [0.5, 0.5] })) > 0;
    assert.equal(hasDiagonals, reducedMotion === 'no-preference');
    await page.evaluate(() => {
      const later = performance.now() + 1000;
      performance.now = () => later;
    });
    await eventually(async () => (await figure.painted('edge', { spot: [0.5, 0.5] })) === 0);
  });

test('a snippet of version 5 opens in its look, with its map and its origin', async (t) => {
  const figure = await new Figure(await openHtml(t, sample('snippet-v5.html'))).settled();
  const { set, graphs } = await figure.element.evaluate((element) => element.snapshot);
  assert.deepEqual(
    [set.centre, set.backdrop.credit, graphs[0].options.origin, (await themeOf(figure)).paper],
    [[8.5, 47.5], 'A sketch', { algorithm: 'theta', eps: 0.5, cones: 6 }, '#fbf6ea'],
  );
  assert.equal(await figure.element.locator('.head').innerText(), 'Roads & <bridges>');
});
