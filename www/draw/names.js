// Writes the names of the points where they cover nothing else. Earlier names come first, so a
// list of towns by size gets its larger ones named.

import { pointAt } from './camera.js';
import { pointRadius, spacing } from './scene.js';

/** @import { Box, Camera, Point } from './camera.js' */
/** @import { Pen } from './pen.js' */
/**
 * @typedef {object} Obstacles What the names keep clear of, besides the points and each other.
 * @property {ArrayLike<number>} [edges]
 * @property {ArrayLike<number>} [crossings]
 * @property {Box[]} [boxes] In pixels.
 */

// In pixels.
const SIZE = 11.5;
const CELL = 2;
/** The least room between points at which any are named. */
const ROOM = 24;
/** This many points or fewer all get their names, whatever those cover. */
const HANDFUL = 12;
/** Beyond a handful, the names take at most this share of the picture. */
const MOST_COVER = 0.035;
/** A name may lie across an edge or two: this many cells of it, for each cell of its own height. */
const MOST_CROSSED = 2.5;
/** The same for the first handful of names, which a reader would miss most. */
const MOST_CROSSED_BY_FIRST = 5;
/** More edges than this are too many to keep clear of in every frame. */
const MOST_EDGES = 5000;
/** What a cell costs a name that covers it, if it holds a point, a crossing or another name. */
const TAKEN = 200;
/**
 * Where a name may stand from its point, in the order that cartographers prefer.
 * @type {Point[]}
 */
// prettier-ignore
const SIDES = [[1, -1], [-1, -1], [1, 1], [-1, 1], [1, 0], [-1, 0], [0, -1], [0, 1]];

/** What each small cell of the canvas holds. In its boxes, y runs down from `top` to `bottom`. */
class Occupancy {
  /** @param {Camera} camera */
  constructor({ width, height }) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /**
   * @param {Box} box
   * @param {(cell: number) => void} visit Gets -1 for a cell off the canvas.
   */
  #cover({ left, right, top, bottom }, visit) {
    for (let row = Math.floor(top / CELL); row < bottom / CELL; row++)
      for (let column = Math.floor(left / CELL); column < right / CELL; column++) {
        const isOn = row >= 0 && row < this.rows && column >= 0 && column < this.columns;
        visit(isOn ? row * this.columns + column : -1);
      }
  }

  /** @param {Box} box */
  take(box) {
    this.#cover(box, (cell) => (this.cells[cell] = TAKEN));
  }

  /**
   * @param {Point} a
   * @param {Point} b
   */
  cross([ax, ay], [bx, by]) {
    // An edge that runs far off the canvas is only sampled.
    const steps = Math.min(Math.hypot(bx - ax, by - ay) / CELL, 4 * (this.columns + this.rows));
    for (let i = 0; i < steps; i++) {
      const column = Math.floor((ax + ((bx - ax) * i) / steps) / CELL);
      const row = Math.floor((ay + ((by - ay) * i) / steps) / CELL);
      if (column >= 0 && column < this.columns) this.cells[row * this.columns + column] ||= 1;
    }
  }

  /** @param {Box} box */
  cost(box) {
    let sum = 0;
    this.#cover(box, (cell) => (sum += this.cells[cell] ?? TAKEN));
    return sum;
  }
}

/**
 * @param {Pen} pen
 * @param {Float64Array} points
 * @param {Obstacles} obstacles
 * @param {number} radius What each point and crossing takes up.
 */
function occupancyOf({ camera }, points, { edges = [], crossings = [], boxes = [] }, radius) {
  const occupancy = new Occupancy(camera);
  for (const box of boxes) occupancy.take(box);
  /** @param {number} index */
  const pixelOf = (index) => camera.toScreen(pointAt(points, index));
  if (edges.length / 2 <= MOST_EDGES)
    for (let i = 0; i < edges.length; i += 2)
      occupancy.cross(pixelOf(edges[i]), pixelOf(edges[i + 1]));
  for (const marks of [points, crossings])
    for (let i = 0; i < marks.length / 2; i++) {
      if (!camera.shows(pointAt(marks, i))) continue;
      const [x, y] = camera.toScreen(pointAt(marks, i));
      occupancy.take({ left: x - radius, right: x + radius, top: y - radius, bottom: y + radius });
    }
  return occupancy;
}

/**
 * @param {Box} box
 * @param {Point} spot
 */
function distanceFrom({ left, right, top, bottom }, [x, y]) {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/**
 * Whether a name in this box would be nearer to another point than to its own.
 * @param {Box} box
 * @param {Point} own
 * @param {Point[]} spots The points near it, in pixels.
 */
function isAmbiguous(box, own, spots) {
  const reach = distanceFrom(box, own);
  return spots.some((spot) => distanceFrom(box, spot) < reach);
}

/**
 * @param {Pen} pen
 * @param {Float64Array} points
 * @param {string[]} names
 * @param {number[]} except Points that have a label already.
 * @param {Obstacles} [obstacles]
 */
export function drawNames(pen, points, names, except, obstacles = {}) {
  const { camera, theme, textScale } = pen;
  const shown = [...names.keys()].filter((i) => camera.shows(pointAt(points, i)));
  const named = shown.filter((i) => names[i]);
  const isHandful = named.length <= HANDFUL;
  if (!isHandful && spacing(points, camera) < ROOM) return;
  const radius = pointRadius(points, camera) + 2;
  const occupancy = occupancyOf(pen, points, obstacles, radius);
  const size = SIZE * textScale;
  const spots = shown.map((i) => camera.toScreen(pointAt(points, i)));
  let area = MOST_COVER * camera.width * camera.height;
  for (const [rank, index] of named.filter((i) => !except.includes(i)).entries()) {
    if (!isHandful && area < 0) break;
    const runs = [{ text: names[index], colour: theme.ink, bold: isHandful }];
    const width = Math.min(pen.measure(runs, size), camera.width / 2);
    const [x, y] = camera.toScreen(pointAt(points, index));
    const near = spots.filter(([u, v]) => Math.abs(u - x) + Math.abs(v - y) < width + 6 * size);
    const places = SIDES.map(([dx, dy]) => {
      const gap = radius + 2 * CELL;
      const left = x - width / 2 + dx * (width / 2 + (dy ? 0.3 : 1) * gap);
      const top = y - size / 2 + dy * (size / 2 + gap);
      const box = { left, right: left + width, top, bottom: top + size };
      return { box, cost: occupancy.cost(box) + (isAmbiguous(box, [x, y], near) ? TAKEN : 0) };
    });
    const { box, cost } = places.reduce((best, place) => (place.cost < best.cost ? place : best));
    const mostCrossed = rank < HANDFUL ? MOST_CROSSED_BY_FIRST : MOST_CROSSED;
    if (!isHandful && cost > (mostCrossed * size) / CELL) continue;
    area -= width * size;
    occupancy.take({ ...box, left: box.left - CELL, right: box.right + CELL });
    // A saved file may be shown in a wider or a narrower font.
    pen.write({
      at: [box.left + width / 2, box.top + 0.85 * size],
      runs,
      size,
      align: 'center',
      widest: width,
    });
  }
}
