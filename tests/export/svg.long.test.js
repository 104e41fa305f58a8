// Saved SVG in programs that are not browsers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { THEMES } from '../../www/draw/theme.js';
import { openFigure, SQUARE } from '../page/support.js';
import { renderSvg, SVG_RENDERERS, SVG_TOOLS } from '../support/svg.js';
import { readSvg, save } from './support.js';

const TOOLS = needs(...SVG_TOOLS);
const SCALE = 2;
/** The side of the squares whose mean colours are compared, so that smoothing counts for little. */
const CELL = 16;

/** The same as `renderSvg`, by the browser. */
async function renderInPage(page, svg, { width, height }) {
  const base64 = await page.evaluate(
    async ([text, size]) => {
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
      await image.decode();
      const context = new OffscreenCanvas(...size).getContext('2d');
      context.drawImage(image, 0, 0, ...size);
      const rgb = context.getImageData(0, 0, ...size).data.filter((_, at) => at % 4 < 3);
      return btoa(Array.from(rgb, (value) => String.fromCharCode(value)).join(''));
    },
    [svg, [width, height]],
  );
  return Buffer.from(base64, 'base64');
}

/** The greatest difference, of 255, between the mean colours of a cell in two pictures. */
function difference({ width, rgb }, other) {
  const sums = new Map();
  rgb.forEach((value, at) => {
    const pixel = Math.floor(at / 3);
    const [column, row] = [pixel % width, pixel / width].map((place) => Math.floor(place / CELL));
    const cell = 3 * (row * width + column) + (at % 3);
    sums.set(cell, (sums.get(cell) ?? 0) + value - other[at]);
  });
  return Math.max(...Array.from(sums.values(), Math.abs)) / CELL ** 2;
}

test('two zoomed panes keep to their frames, as in a browser', TOOLS, async (t) => {
  const { page, figure } = await openFigure(
    t,
    'n="40" compare="theta" compare-cones="6" layers="all" route="3 11" theme="dark" height="300"',
  );
  const { x, y, span } = await figure.camera();
  await figure.set({ camera: `${x} ${y} ${0.4 * span}` });
  const { bytes } = await save(figure, { format: 'svg', pane: 'all' });
  // Each program has its own fonts.
  const svg = String(bytes).replace(/<text.*<\/text>/g, '');
  for (const renderer of SVG_RENDERERS) {
    const picture = renderSvg(renderer, svg, SCALE);
    assert.ok(new Set(picture.rgb).size > 100, `${renderer} draws nothing`);
    const found = difference(picture, await renderInPage(page, svg, picture));
    t.diagnostic(`${renderer} differs by ${found}`);
    assert.ok(found <= 8, `${renderer} differs by ${found}`);
  }
});

test('each name shows, with a halo or without, centred on its place', TOOLS, async (t) => {
  const names = JSON.stringify(['Aberdeen', 'Łódź', 'Москва', 'Αθήνα']);
  const { page, figure } = await openFigure(
    t,
    `points="${SQUARE}" names='${names}' route="0 2" stats="none" height="400"`,
  );
  const { bytes } = await save(figure, { format: 'svg' });
  const { texts } = await readSvg(page, bytes);
  assert.equal(texts.length, 4);
  assert.match(String(bytes), /<tspan fill="none" stroke=/, 'the route’s ends have halos');
  const isNear = (rgb, at, colour) =>
    Buffer.from(colour.slice(1), 'hex').every((value, i) => Math.abs(value - rgb[at + i]) < 12);
  for (const renderer of SVG_RENDERERS) {
    const { width, rgb } = renderSvg(renderer, bytes, SCALE);
    for (const { text, colour, x, y } of texts) {
      assert.notEqual(colour, THEMES.light.paper);
      const inked = { left: 0, right: 0 };
      for (let row = Math.round(SCALE * (y - 8)); row < SCALE * y; row++)
        for (let step = -15 * SCALE; step < 15 * SCALE; step++)
          if (isNear(rgb, 3 * (row * width + Math.round(SCALE * x) + step), colour))
            inked[step < 0 ? 'left' : 'right']++;
      assert.ok(
        inked.left > 40 && inked.right > 40,
        `${renderer} draws ${text} with ${JSON.stringify(inked)} pixels`,
      );
    }
  }
});
