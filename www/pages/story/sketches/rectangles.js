// The pruning's rectangles, and the count that rests on them. Both are real traces, in which the
// starts of the arcs are magnified while all else stays where it is.

import { counted, formatCount } from '../../../common/format.js';
import { boxAround } from '../../../draw/camera.js';
import { traceCrossers, traceGroup } from '../../../engine/index.js';
import { OPENING_CONES } from '../../../state/algorithms.js';

/** @import { Point } from '../../../draw/camera.js' */
/** @import { GroupArc } from '../../../engine/index.js' */
/** @import { Sketch } from './mount.js' */

/** The points are laid out along the middle line of cone 0, which the engine has at this angle. */
const MIDDLE = Math.PI / OPENING_CONES;
const STEPS = 100;

/** The arcs' common end, and then their starts, of which the first is s. @type {Point[]} */
// prettier-ignore
export const PRUNING_POINTS = [[92, 0], [0, 0], [-5.5, 3.8], [-2.5, -3.6], [1.5, 11.5], [-5, -8]];

/**
 * The arcs' common end, the ends of e, and the starts, which are whole small rectangles apart.
 * @type {Point[]}
 */
// prettier-ignore
export const COUNTING_POINTS = [[88, 0], [46, 45], [42, -42], [0, 0], [0, 6.14], [0, -6.14], [-2.93, 12.29], [-2.93, -12.29]];

/**
 * @param {Point} point
 * @param {number} angle
 * @returns {Point}
 */
function turned([x, y], angle) {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

/** @param {Point[]} points */
export function forEngine(points) {
  return points.flatMap((point) => turned(point, MIDDLE));
}

/**
 * An arc's start and rectangles, magnified about the origin.
 * @param {Point[]} points
 * @param {GroupArc} arc
 * @param {number} times
 */
function magnified(points, { source, rectangle, core }, times) {
  /** @type {(point: Point) => Point} */
  const scaled = ([x, y]) => [times * x, times * y];
  /** @param {Point[]} corners */
  const placed = (corners) => corners.map((corner) => scaled(turned(corner, -MIDDLE)));
  return { start: scaled(points[source]), rectangle: placed(rectangle), core: placed(core) };
}

/**
 * The magnification at a place of the slider, which ends at the true scale.
 * @param {number} most
 * @param {number} value
 */
function magnification(most, value) {
  const times = most ** (1 - value / STEPS);
  const spoken =
    value === STEPS ? 'to scale' : `${Number(times.toFixed(value > 90 ? 2 : 1))} times too large`;
  return { times, spoken };
}

/** @returns {Promise<Sketch>} */
export async function pruningSketch() {
  const points = PRUNING_POINTS;
  const [end] = points;
  const options = { cones: OPENING_CONES, source: 1, cone: 0 };
  const arcs = (await traceGroup(forEngine(points), options))?.arcs ?? [];
  return {
    box: { left: -62, right: 104, bottom: -44, top: 53 },
    last: STEPS,
    draw(sheet, value) {
      const { times, spoken } = magnification(3, value);
      const drawn = arcs.map((arc) => ({ ...arc, ...magnified(points, arc, times) }));
      const alive = drawn.filter(({ removedBy }) => removedBy === null);
      const removed = drawn.filter(({ removedBy }) => removedBy !== null);
      for (const { source, rectangle, core } of alive) {
        sheet.polygon(rectangle, source === 1 ? 'separator wash' : 'separator wash faint');
        sheet.polygon(core, 'separator solid');
      }
      for (const { start } of removed) sheet.line(start, end, 'crossing dashed');
      for (const { start } of alive) sheet.arrow(start, end, 'arc');
      for (const { start } of removed) sheet.dot(start, 'crossing');
      for (const { start } of alive) sheet.dot(start);
      sheet.dot(end);
      sheet.label(end, 'p', [12, 0], 'symbol');
      for (const { rectangle, core, start } of alive.filter(({ source }) => source === 1)) {
        const outer = boxAround(rectangle.flat());
        sheet.label(start, 's', [8, -13], 'symbol');
        sheet.label([outer.left, outer.top], 'A(sp)', [-8, 0], 'separator symbol');
        sheet.line([outer.left - 3, 0], [boxAround(core.flat()).left, 0], 'separator thin');
        sheet.label([outer.left - 3, 0], 'B(sp)', [-4, 3], 'separator symbol');
      }
      return { spoken, readings: { scale: spoken, removed: counted(removed.length, 'arc') } };
    },
  };
}

/** @returns {Promise<Sketch>} */
export async function countingSketch() {
  const points = COUNTING_POINTS;
  const [end, top, bottom] = points;
  const groups = await traceCrossers(forEngine(points), { cones: OPENING_CONES, edge: [1, 2] });
  const [{ arcs, region = [], capacity = 0 }] = groups;
  const outline = region.map((corner) => turned(corner, -MIDDLE));
  const box = boxAround(outline.flat());
  return {
    box: { ...box, left: box.left - 50, right: end[0] + 20 },
    last: STEPS,
    draw(sheet, value) {
      const { times, spoken } = magnification(7, value);
      const drawn = arcs.map((arc) => ({ ...arc, ...magnified(points, arc, times) }));
      const [middle] = drawn.filter(({ source }) => source === 3);
      const tile = boxAround(middle.core.flat());
      sheet.polygon(outline, 'region wash');
      sheet.tile(outline, tile, 'region tile');
      for (const { core } of drawn) sheet.polygon(core, 'separator solid');
      for (const { start } of drawn) sheet.arrow(start, end, 'crossing arc');
      sheet.line(top, bottom, 'route bold');
      for (const { start } of drawn) sheet.dot(start, times < 2 ? 'small' : '');
      for (const point of [top, bottom]) sheet.dot(point, 'route');
      sheet.dot(end);
      sheet.label(end, 'p', [12, 0], 'symbol');
      sheet.label(top, 'e', [0, -18], 'route symbol');
      sheet.line([box.left - 8, 0], [tile.left, 0], 'separator thin');
      sheet.label([box.left - 8, 0], 'B(sp)', [-4, 0], 'separator symbol');
      sheet.label([box.left, box.top], 'region', [-8, 24], 'region');
      return {
        spoken,
        readings: { scale: spoken, room: formatCount(Math.floor(capacity / times ** 2)) },
      };
    },
  };
}
