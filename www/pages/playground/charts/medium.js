// What a chart is drawn for, the page or a file: its width, its type and its colours.

import { plot } from '@observablehq/plot';
import { graphColour, graphColourName } from '../../../draw/graph-colours.js';
import { THEMES } from '../../../draw/theme.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/**
 * @typedef {object} Medium
 * @property {number} width In pixels.
 * @property {string} font The typefaces.
 * @property {string} paper
 * @property {string} panel
 * @property {string} ink
 * @property {string} muted
 * @property {(graph: string) => string} colourOf
 */

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 16;
/** A chart's height and margins, unless it needs more. */
export const FRAME = {
  height: 300,
  marginTop: 28,
  marginRight: 16,
  marginBottom: 40,
  marginLeft: 44,
};

/**
 * A graph's colour in CSS, which follows the colour scheme and print with no redrawing.
 * @param {string} graph
 */
export function pageColour(graph) {
  return `var(--${graphColourName(graph)})`;
}

/**
 * @param {number} width
 * @returns {Medium}
 */
export function pageMedium(width) {
  return {
    width,
    font: getComputedStyle(document.body).fontFamily,
    paper: 'var(--paper)',
    panel: 'var(--panel)',
    ink: 'var(--ink)',
    muted: 'var(--muted)',
    colourOf: pageColour,
  };
}

/**
 * A file is for a report, so it is the same from every screen, and on white.
 * @type {Medium}
 */
export const FILE_MEDIUM = {
  ...THEMES.light,
  width: 720,
  font: 'Arial, Helvetica, sans-serif',
  colourOf: (graph) => graphColour(graph, THEMES.light),
};

const ruler = document.createElement('canvas').getContext('2d');

/**
 * The pixels that some text takes.
 * @param {string} text
 * @param {Medium} medium
 * @param {{ size?: number, isBold?: boolean }} [type]
 */
export function textWidth(text, medium, { size = FONT_SIZE, isBold = false } = {}) {
  if (!ruler) return 0;
  ruler.font = `${isBold ? 'bold' : 'normal'} ${size}px ${medium.font}`;
  return ruler.measureText(text).width;
}

/**
 * @param {PlotOptions} options
 * @param {Medium} medium
 */
export function drawPlot(options, { width, font, muted }) {
  const style = { font: `${FONT_SIZE}px ${font}`, color: muted, overflow: 'visible' };
  return plot({ width, ...FRAME, style, ...options });
}
