// The charts' SVG files in programs that read less of SVG than a browser does.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { graphColour } from '../../www/draw/graph-colours.js';
import { THEMES } from '../../www/draw/theme.js';
import { renderSvg, SVG_RENDERERS, SVG_TOOLS } from '../support/svg.js';
import { CHARTS, finished } from './chart-support.js';
import { download, openPlayground, press } from './support.js';

const SCALE = 2;

/** Where a browser puts each text of an SVG. */
function textBoxes(page, svg) {
  return page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    document.body.append(picture);
    const frame = picture.getBoundingClientRect();
    const boxes = [...picture.querySelectorAll('text')].map((text) => {
      const { x, y, width, height } = text.getBoundingClientRect();
      return { text: text.textContent, x: x - frame.x, y: y - frame.y, width, height };
    });
    picture.remove();
    return boxes;
  }, svg);
}

function hasInk({ width, rgb }, box) {
  for (let y = Math.round(box.y * SCALE); y < (box.y + box.height) * SCALE; y++)
    for (let x = Math.round(box.x * SCALE); x < (box.x + box.width) * SCALE; x++)
      if (rgb[3 * (y * width + x) + 1] < 140) return true;
  return false;
}

test('other renderers draw every chart’s words and colours', needs(...SVG_TOOLS), async (t) => {
  const settings = {
    n: 30,
    algorithm: 'lean',
    compare: 'greedy',
    sweep: 'eps edges seeds=3 greedy',
  };
  const { page } = await openPlayground(t, settings);
  const gold = Buffer.from(graphColour('greedy', THEMES.light).slice(1), 'hex');
  for (const [id, name] of Object.entries(CHARTS)) {
    await finished(page, id);
    const svg = String((await download(page, () => press(page, `SVG of the ${name}`))).content);
    const boxes = await textBoxes(page, svg);
    assert.ok(boxes.length > 10);
    for (const renderer of SVG_RENDERERS) {
      const image = renderSvg(renderer, svg, SCALE);
      const lost = boxes.filter((box) => !hasInk(image, box)).map(({ text }) => text);
      assert.deepEqual(lost, [], `${id} in ${renderer}`);
      assert.ok(image.rgb.includes(gold), `${id} in ${renderer}`);
    }
  }
});
