// A chart as a file that stands alone: plain SVG 1.1, with its title and its caption.
//
// Office suites and the Qt and Cairo renderers know little CSS and no `paint-order`, and some
// ignore lengths in em. So the file has only presentation attributes, in pixels.

import { FILE_MEDIUM, FONT_SIZE, LINE_HEIGHT, drawPlot, textWidth } from './medium.js';

/** @import { PlotOptions } from '@observablehq/plot' */

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 16;
const TITLE_SIZE = 16;
/** The attributes that serve only the page. */
const PAGE_ONLY = /^(class|style|aria-.*|font-variant)$/;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function node(tag, attributes, ...children) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * The groups of marks in a plot, without what only a browser understands.
 * @param {Element} plot
 */
function plainMarks(plot) {
  for (const element of plot.querySelectorAll('style, title')) element.remove();
  for (const element of plot.querySelectorAll('*')) {
    // Without this order, the halo of a label would cover its letters.
    if (element.hasAttribute('paint-order')) {
      element.removeAttribute('paint-order');
      element.removeAttribute('stroke');
    }
    const size = Number(element.closest('[font-size]')?.getAttribute('font-size'));
    for (const { name, value } of [...element.attributes]) {
      if (PAGE_ONLY.test(name)) element.removeAttribute(name);
      else if (value === 'currentColor') element.setAttribute(name, FILE_MEDIUM.muted);
      else if (/^[\d.-]+em$/.test(value))
        element.setAttribute(name, (parseFloat(value) * size).toFixed(2));
    }
  }
  return [...plot.children];
}

/**
 * A paragraph in lines as wide as the chart.
 * @param {string} paragraph
 */
function wrapped(paragraph) {
  /** @type {string[]} */
  const lines = [];
  // A caption may quote the error of a reader's code, and XML cannot hold control characters.
  for (const word of paragraph.split(/[\s\p{Cc}\p{Cs}]+/u)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && textWidth(longer, FILE_MEDIUM) <= FILE_MEDIUM.width;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * @param {string} title
 * @param {PlotOptions} options Made for `FILE_MEDIUM`.
 * @param {string[]} caption Its paragraphs.
 */
export function plainSvg(title, options, caption) {
  const { font, paper, ink, muted } = FILE_MEDIUM;
  const plot = drawPlot(options, FILE_MEDIUM);
  plot.setAttribute('font-size', String(FONT_SIZE));
  const plotTop = MARGIN + 2 * TITLE_SIZE;
  const captionTop = plotTop + Number(plot.getAttribute('height')) + LINE_HEIGHT / 2;
  const lines = caption.flatMap(wrapped);
  const width = FILE_MEDIUM.width + 2 * MARGIN;
  const height = captionTop + lines.length * LINE_HEIGHT + MARGIN;
  const heading = { 'font-size': TITLE_SIZE, 'font-weight': 'bold', fill: ink };
  const svg = node(
    'svg',
    { version: '1.1', width, height, viewBox: `0 0 ${width} ${height}` },
    node('title', {}, title),
    node('rect', { width, height, fill: paper }),
    node(
      'g',
      { 'font-family': font, 'font-size': FONT_SIZE, fill: muted },
      node('text', { x: MARGIN, y: MARGIN + TITLE_SIZE, ...heading }, title),
      node(
        'g',
        { transform: `translate(${MARGIN},${plotTop})`, 'text-anchor': 'middle' },
        ...plainMarks(plot),
      ),
      ...lines.map((line, i) =>
        node('text', { x: MARGIN, y: captionTop + (i + 1) * LINE_HEIGHT }, line),
      ),
    ),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}
