// A chart on the page: it redraws when it must, has a caption, and can be saved.

import { h } from '../../../common/dom.js';
import { sameItems } from '../../../common/same-items.js';
import { FILE_MEDIUM, drawPlot, pageMedium } from './medium.js';
import { plainSvg } from './plain-svg.js';
import { saveButtons } from './save.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { Medium } from './medium.js' */
/** @import { Row } from './save.js' */
/**
 * @typedef {object} Content
 * @property {string} name What its buttons and files are called.
 * @property {(medium: Medium) => PlotOptions | string} plot The chart, or the words to show in its place.
 * @property {() => Row[]} rows The figures behind it.
 * @property {() => void} [onVisible]
 */

/** The narrowest layout that leaves room for the axes and labels. */
const LEAST_WIDTH = 280;

export class Chart {
  element = h('div', { class: 'chart' });
  caption = h('div', { class: 'muted caption' });
  /** Whether it is in the viewport. Out of it, a chart is not drawn and starts no work. */
  visible = false;
  #content;
  #buttons;
  /** @type {string[]} */
  #paragraphs = [];
  #dirty = true;
  #hasPlot = false;
  #canSave = false;

  /**
   * @param {HTMLElement} place Has the chart's heading, and gets its buttons.
   * @param {Content} content
   */
  constructor(place, content) {
    this.#content = content;
    const svg = () => {
      const options = content.plot(FILE_MEDIUM);
      if (typeof options === 'string') throw new Error('There is no chart to save yet.');
      return plainSvg(place.querySelector('h2')?.textContent ?? '', options, this.#paragraphs);
    };
    this.#buttons = saveButtons(content.name, { rows: content.rows, svg });
    const { table, pictures } = this.#buttons;
    place.append(h('div', { class: 'chart-saves' }, table, ...pictures));
    new ResizeObserver(() => this.redraw()).observe(this.element);
    new IntersectionObserver((entries) => {
      this.visible = entries[entries.length - 1].isIntersecting;
      if (!this.visible) return;
      content.onVisible?.();
      this.#draw();
    }).observe(this.element);
  }

  /**
   * @param {string[]} paragraphs The caption. It goes into the files too, so it must make sense away from the page.
   * @param {boolean} canSave Whether there are figures, and they are up to date.
   */
  describe(paragraphs, canSave) {
    if (!sameItems(paragraphs, this.#paragraphs))
      this.caption.replaceChildren(...paragraphs.map((words) => h('p', {}, words)));
    this.#paragraphs = paragraphs;
    this.#canSave = canSave;
    this.#enableButtons();
  }

  redraw() {
    if (!this.#dirty) requestAnimationFrame(() => this.#draw());
    this.#dirty = true;
  }

  #enableButtons() {
    const { table, pictures } = this.#buttons;
    table.disabled = !this.#canSave;
    for (const picture of pictures) picture.disabled = !this.#canSave || !this.#hasPlot;
  }

  #draw() {
    if (!this.visible || !this.#dirty) return;
    this.#dirty = false;
    // With larger text, the chart is laid out narrower and magnified.
    const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const medium = pageMedium(Math.max(this.element.clientWidth / scale, LEAST_WIDTH));
    const options = this.#content.plot(medium);
    this.#hasPlot = typeof options !== 'string';
    this.#enableButtons();
    if (typeof options === 'string') {
      this.element.replaceChildren(h('p', { class: 'muted' }, options));
      return;
    }
    const svg = drawPlot(options, medium);
    // It is one image to a screen reader, which gets the figures from its label and the CSV.
    svg.setAttribute('role', 'img');
    for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    this.element.replaceChildren(svg);
  }
}
