// A sketch is a figure with few, large parts and one slider. The engine works out all that it shows.

import { setText } from '../../../common/dom.js';
import { offerFullScreen } from './full-screen.js';
import { countingSketch, pruningSketch } from './rectangles.js';
import { longEdgeSketch, twoRowsSketch } from './rows.js';
import { Sheet } from './sheet.js';

/** @import { Box } from '../../../draw/camera.js' */
/**
 * @typedef {object} Drawing
 * @property {string} spoken The slider's value, for a screen reader.
 * @property {Record<string, string>} readings What `data-read` may name in the caption.
 */
/**
 * @typedef {object} Sketch
 * @property {Box} box The part of the plane to show.
 * @property {number} last The slider goes from 0 to this.
 * @property {(sheet: Sheet, value: number) => Drawing} draw
 */

/** What `data-sketch` may name. @type {Record<string, () => Promise<Sketch>>} */
const SKETCHES = {
  pruning: pruningSketch,
  counting: countingSketch,
  'two-rows': twoRowsSketch,
  'long-edge': longEdgeSketch,
};

/**
 * Resolves once the sketch is drawn.
 * @param {HTMLElement} figure
 */
export async function mountSketch(figure) {
  const svg = /** @type {SVGSVGElement} */ (figure.querySelector('svg'));
  const slider = /** @type {HTMLInputElement} */ (figure.querySelector('input'));
  offerFullScreen(figure, slider);
  const { box, last, draw } = await SKETCHES[figure.dataset.sketch ?? '']();
  const render = () => {
    const { spoken, readings } = draw(new Sheet(svg, box), slider.valueAsNumber);
    slider.setAttribute('aria-valuetext', spoken);
    for (const span of figure.querySelectorAll('span')) {
      if (span.dataset.read) setText(span, readings[span.dataset.read]);
    }
  };
  slider.max = String(last);
  slider.addEventListener('input', render);
  render();
}
