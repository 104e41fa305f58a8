// Finds what is drawn at a pixel.

import { pointAt } from './camera.js';

/** @import { Camera, Point } from './camera.js' */

/**
 * The point that scores least, by its offset in pixels from a pixel; none if no score is under `limit`.
 * @param {ArrayLike<number>} points @param {Camera} camera @param {Point} pixel
 * @param {number} limit @param {(dx: number, dy: number) => number} score
 */
function bestPoint(points, camera, [x, y], limit, score) {
  let best;
  for (let i = 0; i < points.length; i += 2) {
    const value = score(camera.screenX(points[i]) - x, camera.screenY(points[i + 1]) - y);
    if (value < limit) [best, limit] = [i / 2, value];
  }
  return best;
}

/** The nearest point within `reach` pixels. @param {ArrayLike<number>} points @param {Camera} camera @param {Point} pixel @param {number} reach */
export function pickPoint(points, camera, pixel, reach) {
  return bestPoint(points, camera, pixel, reach * reach, (dx, dy) => dx * dx + dy * dy);
}

/**
 * The point that an arrow key leads to from another: near, and not far to the side.
 * @param {ArrayLike<number>} points @param {Camera} camera @param {number} from @param {Point} direction On the screen.
 */
export function pickAhead(points, camera, from, [ux, uy]) {
  return bestPoint(points, camera, camera.toScreen(pointAt(points, from)), Infinity, (dx, dy) => {
    const ahead = dx * ux + dy * uy;
    return ahead > 0 ? ahead + 2 * Math.abs(dx * uy - dy * ux) : Infinity;
  });
}

/**
 * The position in `edges` of the nearest edge within `reach` pixels.
 * @param {ArrayLike<number>} points @param {ArrayLike<number>} edges @param {Camera} camera @param {Point} pixel @param {number} reach
 */
export function pickEdge(points, edges, camera, [x, y], reach) {
  let best;
  let least = reach * reach;
  for (let i = 0; i < edges.length; i += 2) {
    const ax = camera.screenX(points[2 * edges[i]]) - x;
    const ay = camera.screenY(points[2 * edges[i] + 1]) - y;
    const dx = camera.screenX(points[2 * edges[i + 1]]) - x - ax;
    const dy = camera.screenY(points[2 * edges[i + 1] + 1]) - y - ay;
    const t = Math.min(Math.max(-(ax * dx + ay * dy) / (dx * dx + dy * dy), 0), 1);
    const gap = (ax + t * dx) ** 2 + (ay + t * dy) ** 2;
    // Of two edges that cross at the pixel, rounding must not choose now one and now the other.
    if (gap < least - 1e-6) [best, least] = [i / 2, gap];
  }
  return best;
}

/**
 * Where to zoom for a pointer at a pixel: the median of the points close to it, or else the spot
 * itself. An anchor that is one pixel off would lose a funnel's tip after a few steps.
 * @param {ArrayLike<number>} points @param {Camera} camera @param {Point} pixel @param {number} reach
 * @returns {Point}
 */
export function zoomAnchor(points, camera, pixel, reach) {
  /** @type {[number[], number[]]} */
  const [xs, ys] = [[], []];
  for (let i = 0; i < points.length && xs.length < 5000; i += 2) {
    if (Math.abs(camera.screenX(points[i]) - pixel[0]) > reach) continue;
    if (Math.abs(camera.screenY(points[i + 1]) - pixel[1]) > reach) continue;
    xs.push(points[i]);
    ys.push(points[i + 1]);
  }
  /** @param {number[]} values */
  const median = (values) => Float64Array.from(values).sort()[values.length >> 1];
  return xs.length > 0 ? [median(xs), median(ys)] : camera.toPlane(pixel);
}
