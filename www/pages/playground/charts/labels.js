// A chart's labels: its key, and names beside dots, clear of each other.

import { dot, text } from '@observablehq/plot';
import { FRAME, LINE_HEIGHT, textWidth } from './medium.js';

/** @import { Medium } from './medium.js' */
/** @typedef {{ x: number, y: number, width: number }} Box By its centre, in pixels, one line high. */
/** @typedef {{ label: string, colour: string, isPale?: boolean }} KeyEntry */

/** The room that a dot takes, in pixels. */
const DOT = 12;
/** How much of its colour a pale bar has. */
export const PALE = 0.35;

/**
 * A label, cut short with an ellipsis if it is wider than `room`.
 * @param {string} label
 * @param {number} room
 * @param {(text: string) => number} widthOf
 */
export function shortened(label, room, widthOf) {
  if (widthOf(label) <= room) return label;
  const letters = [...label];
  while (letters.length > 1 && widthOf(`${letters.join('')}…`) > room) letters.pop();
  return `${letters.join('')}…`;
}

/**
 * A key under the x axis, in as many rows as it needs. It is part of the picture, so a file has it too.
 * @param {KeyEntry[]} entries
 * @param {Medium} medium
 * @returns Its marks, and the chart's frame with room for them.
 */
export function chartKey(entries, medium) {
  const room = medium.width - FRAME.marginLeft;
  /** @param {string} label */
  const widthOf = (label) => textWidth(label, medium);
  let [dx, rows] = [0, 1];
  const marks = entries.flatMap(({ label: whole, colour, isPale }) => {
    const label = shortened(whole, room - DOT, widthOf);
    if (dx > 0 && dx + DOT + widthOf(label) > room) [dx, rows] = [0, rows + 1];
    const dy = FRAME.marginBottom + rows * LINE_HEIGHT - 4;
    const place = /** @type {const} */ ({ frameAnchor: 'bottom-left', dx, dy });
    dx += 3 * DOT + widthOf(label);
    const look = { fill: colour, fillOpacity: isPale ? PALE : 1, stroke: colour };
    return [
      dot([label], { ...place, ...look, symbol: 'square', r: 5 }),
      text([label], { ...place, dx: place.dx + DOT, lineAnchor: 'middle', fill: medium.ink }),
    ];
  });
  const added = rows * LINE_HEIGHT + 6;
  return {
    marks,
    frame: { height: FRAME.height + added, marginBottom: FRAME.marginBottom + added },
  };
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/**
 * Gives each label, in order, the nearest free place beside its dot.
 * @param {Box[]} dots Where each dot is, and how wide its label.
 * @param {{ width: number, height: number, lineHeight: number }} room
 * @returns {(Box & { nearX: number })[]} `nearX` is where it comes nearest to the dot.
 */
export function placeLabels(dots, { width, height, lineHeight }) {
  /** @type {Box[]} */
  const taken = dots.map(({ x, y }) => ({ x, y, width: DOT }));
  /** @param {Box} box */
  const overlaps = (box) =>
    taken.filter(
      (other) =>
        Math.abs(other.x - box.x) < (other.width + box.width) / 2 &&
        Math.abs(other.y - box.y) < lineHeight,
    ).length;
  return dots.map((dot) => {
    const half = dot.width / 2;
    let best = { box: { ...dot, nearX: dot.x }, cost: Infinity };
    for (let y = lineHeight / 4; y < height; y += lineHeight / 4) {
      for (const offset of [1, -1, 4, -4, 9, -9, 16, -16]) {
        const beside = dot.x + (offset * (DOT + 2) + Math.sign(offset) * dot.width) / 2;
        const x = clamp(beside, half, width - half);
        const nearX = clamp(dot.x, x - half, x + half);
        const box = { x, y, width: dot.width, nearX };
        const distance = Math.hypot(nearX - dot.x, y - dot.y);
        const cost = distance < best.cost ? distance + 1000 * overlaps(box) : Infinity;
        if (cost < best.cost) best = { box, cost };
      }
    }
    taken.push(best.box);
    return best.box;
  });
}
