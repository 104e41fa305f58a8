// What the charts share: a place that redraws when it must, colours, and CSV.

import { plot } from '@observablehq/plot';
import { button, h } from '../../../common/dom.js';
import { saveFile } from '../../../common/save.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { showMessage } from '../state/message.js';

/** @import { PlotOptions, ScaleOptions } from '@observablehq/plot' */
/** @import { GraphName } from '../../../state/algorithms.js' */
/** @typedef {Record<string, string | number | null | undefined>} Row */

/** @type {Partial<Record<GraphName, string>>} */
const CHOSEN_COLOURS = {
  lean: 'route',
  greedy: 'crossing',
  h2: 'forced',
  theta: 'separator',
  yao: 'region',
  optimal: 'ink',
  h1: 'edge',
  own: 'ink',
};

export const COLOURS = /** @type {Record<GraphName, string>} */ (
  Object.fromEntries(
    Object.keys(ALGORITHMS).map((name) => [
      name,
      `var(--${CHOSEN_COLOURS[/** @type {GraphName} */ (name)] ?? 'muted'})`,
    ]),
  )
);

const HEIGHT = 300;
/** The narrowest layout that leaves room for the axes and labels. */
const LEAST_WIDTH = 280;

export class Chart {
  element = h('div', { class: 'chart' });
  /** Whether it is in the viewport. Out of it, a chart does no work. */
  visible = false;
  #describe;
  #dirty = true;

  /**
   * @param {(width: number) => PlotOptions | string} describe The chart, or the words to show in its place.
   * @param {() => void} [onVisible]
   */
  constructor(describe, onVisible) {
    this.#describe = describe;
    new ResizeObserver(() => this.redraw()).observe(this.element);
    new IntersectionObserver((entries) => {
      this.visible = entries[entries.length - 1].isIntersecting;
      if (!this.visible) return;
      onVisible?.();
      this.#draw();
    }).observe(this.element);
  }

  redraw() {
    if (!this.#dirty) requestAnimationFrame(() => this.#draw());
    this.#dirty = true;
  }

  #draw() {
    if (!this.visible || !this.#dirty) return;
    this.#dirty = false;
    // With larger text, the chart is laid out narrower and magnified.
    const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const width = Math.max(this.element.clientWidth / scale, LEAST_WIDTH);
    const options = this.#describe(width);
    if (typeof options === 'string') {
      this.element.replaceChildren(h('p', { class: 'muted' }, options));
      return;
    }
    const svg = plot({
      width,
      height: HEIGHT,
      marginTop: 28,
      marginBottom: 40,
      style: { font: '12px var(--sans)', color: 'var(--muted)', overflow: 'visible' },
      ...options,
    });
    // It is one image to a screen reader, which gets the figures from its label and the CSV.
    svg.setAttribute('role', 'img');
    for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    this.element.replaceChildren(svg);
  }
}

/** A button that saves rows of numbers and of this project's own words. @param {string} name @param {() => Row[]} getRows */
export function csvButton(name, getRows) {
  const save = button('CSV', () => {
    const rows = getRows();
    const lines = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))];
    const text = lines.map(
      (cells) => `${cells.join(',')}
`,
    );
    showMessage(saveFile(`${name}.csv`, new Blob(text, { type: 'text/csv' })));
  });
  save.setAttribute('aria-label', `CSV of the ${name}`);
  save.className = 'csv';
  return save;
}

/** @param {string} colour */
export function swatch(colour) {
  const mark = h('i', { class: 'swatch' });
  mark.style.background = colour;
  return mark;
}

/** @param {number} value */
export function compact(value) {
  return value >= 1e15
    ? value.toExponential(0)
    : value.toLocaleString('en-US', { notation: 'compact' });
}

/** A y axis for counts: logarithmic, but with a place for 0. @param {string} label @param {number} most */
export function countAxis(label, most) {
  const top = Math.max(most, 10) * 1.2;
  const powers = Array.from({ length: Math.floor(Math.log10(top)) + 1 }, (_, i) => 10 ** i);
  return /** @satisfies {ScaleOptions} */ ({
    type: 'symlog',
    domain: [0, top],
    label,
    labelArrow: 'none',
    grid: true,
    ticks: [0, ...powers],
    tickSize: 0,
    tickFormat: compact,
  });
}
