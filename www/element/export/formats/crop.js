// Cuts shapes to a box, for programs that cannot clip.

/** @import { Point } from '../../../draw/camera.js' */
/** @import { Box } from '../sheet.js' */
/** @import { Shape } from '../vector.js' */
/**
 * A part of a shape's outline.
 * @typedef {object} Piece
 * @property {Point[]} points
 * @property {false} closed
 * @property {number} start How far along the outline it begins, which a dashed line must know.
 */

/** The corners of the polygon that stands in for a circle which is cut. */
const CIRCLE_CORNERS = 64;

/**
 * @param {Box} box
 * @param {Point} point
 * @param {number} [margin] The room that it must have on all sides.
 */
function holds({ x, y, width, height }, point, margin = 0) {
  return (
    Math.abs(point[0] - (x + width / 2)) <= width / 2 - margin &&
    Math.abs(point[1] - (y + height / 2)) <= height / 2 - margin
  );
}

/**
 * @param {Box} box
 * @param {number} margin
 * @returns {Box}
 */
export function widened({ x, y, width, height }, margin) {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/**
 * @param {Shape} shape
 * @param {Box} box
 */
export function isInside(shape, box) {
  if ('centre' in shape) return holds(box, shape.centre, shape.radius);
  return shape.points.every((point) => holds(box, point));
}

/**
 * @param {Shape} shape
 * @param {boolean} isFilled An open chain is filled as if it were closed.
 * @returns {Point[]} If the outline is closed, the first is also the last.
 */
function cornersOf(shape, isFilled) {
  if ('points' in shape)
    return shape.closed || isFilled ? [...shape.points, shape.points[0]] : shape.points;
  const { centre, radius } = shape;
  return Array.from({ length: CIRCLE_CORNERS + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / CIRCLE_CORNERS;
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  });
}

/**
 * Adds a corner wherever a chain meets the line through a side of the box. Each segment is then
 * wholly inside the box or wholly outside it.
 * @param {Point[]} corners
 * @param {Box} box
 * @returns {Point[]}
 */
function splitAtSides(corners, { x, y, width, height }) {
  return corners.flatMap((corner, i) => {
    if (i === 0) return [corner];
    const [fromX, fromY] = corners[i - 1];
    const [dx, dy] = [corner[0] - fromX, corner[1] - fromY];
    const meetings = [
      ...[x, x + width].map((side) => (side - fromX) / dx),
      ...[y, y + height].map((side) => (side - fromY) / dy),
    ]
      .filter((share) => share > 0 && share < 1)
      .sort((a, b) => a - b)
      .map((share) => /** @type {Point} */ ([fromX + share * dx, fromY + share * dy]));
    return [...meetings, corner];
  });
}

/**
 * The part of a shape's area that is in the box. What was outside lies flat along its sides.
 * @param {Shape} shape
 * @param {Box} box
 * @returns {Shape}
 */
export function cropArea(shape, box) {
  /** @type {Point[]} */
  const points = splitAtSides(cornersOf(shape, true), box).map(([x, y]) => [
    Math.min(Math.max(x, box.x), box.x + box.width),
    Math.min(Math.max(y, box.y), box.y + box.height),
  ]);
  return { points, closed: true };
}

/**
 * The parts of a shape's outline that are in the box.
 * @param {Shape} shape
 * @param {Box} box
 */
export function cropOutline(shape, box) {
  const corners = splitAtSides(cornersOf(shape, false), box);
  /** @type {Piece[]} */
  const pieces = [];
  let travelled = 0;
  for (let i = 1; i < corners.length; i++) {
    const [from, to] = [corners[i - 1], corners[i]];
    if (holds(box, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2])) {
      const last = pieces.at(-1)?.points;
      if (last?.at(-1) === from) last.push(to);
      else pieces.push({ points: [from, to], closed: false, start: travelled });
    }
    travelled += Math.hypot(to[0] - from[0], to[1] - from[1]);
  }
  return pieces;
}
