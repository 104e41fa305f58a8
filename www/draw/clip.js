// Cuts shapes to the canvas. A canvas rounds to 32-bit floats, so at a deep zoom it would bend or
// drop a line whose end is far outside.

/** @import { Camera, Point } from './camera.js' */

/** How far outside the canvas shapes are cut, so that the cut never shows. */
const MARGIN = 40;

/**
 * Adds the visible part of a segment, given in pixels, to the present path.
 * @param {CanvasPath} path
 * @param {Camera} camera
 * @param {number} ax @param {number} ay @param {number} bx @param {number} by
 */
export function addSegment(path, camera, ax, ay, bx, by) {
  const right = camera.width + MARGIN;
  const bottom = camera.height + MARGIN;
  if ((ax < -MARGIN && bx < -MARGIN) || (ax > right && bx > right)) return;
  if ((ay < -MARGIN && by < -MARGIN) || (ay > bottom && by > bottom)) return;
  const reachA = Math.abs(ax) + Math.abs(ay);
  const reachB = Math.abs(bx) + Math.abs(by);
  if (reachA + reachB < 4 * (right + bottom)) {
    path.moveTo(ax, ay);
    path.lineTo(bx, by);
    return;
  }
  // Walk from the nearer end: the farther one has lost the digits that matter.
  const [x, y, dx, dy] = reachA < reachB ? [ax, ay, bx - ax, by - ay] : [bx, by, ax - bx, ay - by];
  const [x0, x1] = dx ? [(-MARGIN - x) / dx, (right - x) / dx] : [0, 1];
  const [y0, y1] = dy ? [(-MARGIN - y) / dy, (bottom - y) / dy] : [0, 1];
  const enter = Math.max(0, Math.min(x0, x1), Math.min(y0, y1));
  const leave = Math.min(1, Math.max(x0, x1), Math.max(y0, y1));
  if (enter > leave) return;
  path.moveTo(x + enter * dx, y + enter * dy);
  path.lineTo(x + leave * dx, y + leave * dy);
}

/**
 * The visible part of a polygon given in pixels (Sutherland–Hodgman).
 * @param {Point[]} corners
 * @param {Camera} camera
 */
export function clipPolygon(corners, camera) {
  const inX = keepSide(keepSide(corners, 0, -MARGIN, 1), 0, camera.width + MARGIN, -1);
  return keepSide(keepSide(inX, 1, -MARGIN, 1), 1, camera.height + MARGIN, -1);
}

/** @param {Point[]} corners @param {0 | 1} axis @param {number} limit @param {1 | -1} side */
function keepSide(corners, axis, limit, side) {
  /** @type {Point[]} */
  const kept = [];
  corners.forEach((a, i) => {
    const b = corners[(i + 1) % corners.length];
    const inside = (a[axis] - limit) * side >= 0;
    if (inside) kept.push(a);
    if (inside === (b[axis] - limit) * side >= 0) return;
    const [near, far] = Math.abs(a[axis] - limit) < Math.abs(b[axis] - limit) ? [a, b] : [b, a];
    const t = (limit - near[axis]) / (far[axis] - near[axis]);
    const across = near[1 - axis] + t * (far[1 - axis] - near[1 - axis]);
    kept.push(axis === 0 ? [limit, across] : [across, limit]);
  });
  return kept;
}
