// The map behind the points: its lines and polygons, its scale bar and its credit.

import { boxAround, pointAt } from './camera.js';

/** @import { Box } from './camera.js' */
/** @import { Pen } from './pen.js' */
/**
 * Each line and ring is flat, in the plane of the points.
 * @typedef {object} Backdrop
 * @property {number[][]} lines
 * @property {number[][][]} polygons Each is its outer ring, and then its holes.
 * @property {string} [credit] Whose data it is.
 */

/** How far beyond the points a backdrop is kept in view, as a share of their box's longer side. */
const REACH = 0.15;
// In pixels.
const LONGEST_BAR = 80;
const INSET = 14;

/** @param {number[]} flat */
function cornersOf(flat) {
  return Array.from({ length: flat.length / 2 }, (_, i) => pointAt(flat, i));
}

/**
 * A box around some points, widened to show their country, but not the rest of the world.
 * @param {Box} box
 * @param {Backdrop} backdrop
 * @returns {Box}
 */
export function withBackdrop({ left, right, bottom, top }, { lines, polygons }) {
  const all = boxAround([left, bottom, right, top].concat(lines.flat(), polygons.flat(2)));
  const reach = REACH * Math.max(right - left, top - bottom);
  return {
    left: Math.max(all.left, left - reach),
    right: Math.min(all.right, right + reach),
    bottom: Math.max(all.bottom, bottom - reach),
    top: Math.min(all.top, top + reach),
  };
}

/**
 * @param {Pen} pen
 * @param {Backdrop} backdrop
 */
export function drawBackdrop(pen, { lines, polygons }) {
  const { land, paper, coast } = pen.theme;
  for (const rings of polygons)
    for (const [i, ring] of rings.entries())
      pen.polygon(cornersOf(ring), { fill: i === 0 ? land : paper, stroke: coast, width: 1 });
  for (const line of lines) pen.path(cornersOf(line), { stroke: coast, width: 1.25 });
}

/**
 * The room that the scale bar and the credit take, in pixels with y down.
 * @param {Pen} pen
 * @returns {Box[]}
 */
export function marginalia({ camera: { width, height }, textScale }) {
  return [
    { left: 0, right: INSET + LONGEST_BAR, top: height - INSET - 26 * textScale, bottom: height },
    { left: 0, right: width, top: height - 6 - 10 * textScale, bottom: height },
  ];
}

/**
 * For points in kilometres. The scale is true at the centre of the map.
 * @param {Pen} pen
 */
export function drawScaleBar(pen) {
  const { camera, theme, textScale } = pen;
  const most = LONGEST_BAR / camera.scale;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  const [left, right] = [INSET, INSET + length * camera.scale];
  const y = camera.height - INSET - 8 * textScale;
  /** @type {[number, number][]} */
  const bar = [
    [left, y - 4],
    [left, y],
    [right, y],
    [right, y - 4],
  ];
  pen.symbols([bar], { stroke: theme.muted, width: 1 });
  const [value, unit] = length < 1 ? [1000 * length, 'm'] : [length, 'km'];
  const runs = [{ text: `${Number(value.toPrecision(1))} ${unit}`, colour: theme.muted }];
  pen.write({ at: [left + 4, y - 5], runs, size: 11 * textScale });
}

/**
 * @param {Pen} pen
 * @param {string} credit
 */
export function drawCredit(pen, credit) {
  const { camera, theme, textScale } = pen;
  pen.write({
    at: [INSET, camera.height - 6],
    runs: [{ text: credit, colour: theme.muted }],
    size: 9.5 * textScale,
    widest: camera.width - 2 * INSET,
  });
}
