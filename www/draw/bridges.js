// Crossings as a map shows bridges: one road passes over the other, between two parapets.

import { pointAt } from './camera.js';
import { pickEdge } from './pick.js';

/** @import { Point } from './camera.js' */
/** @import { Pen, Style } from './pen.js' */

/**
 * The parts of a bridge, along and across its road, in half lengths of its deck.
 * @type {Record<string, Point[]>}
 */
// prettier-ignore
const SHAPES = {
  deck: [[-1, -0.5], [1, -0.5], [1, 0.5], [-1, 0.5]],
  road: [[-1.05, 0], [1.05, 0]],
  leftParapet: [[-1.3, -0.9], [-0.9, -0.5], [0.9, -0.5], [1.3, -0.9]],
  rightParapet: [[-1.3, 0.9], [-0.9, 0.5], [0.9, 0.5], [1.3, 0.9]],
};

/**
 * @param {Pen} pen
 * @param {{ ends: ArrayLike<number>, edges: ArrayLike<number>, crossings: ArrayLike<number> }} graph
 * @param {number} size Half the length of a deck, in pixels.
 * @param {Style} road
 */
export function drawBridges(pen, { ends, edges, crossings }, size, road) {
  const { camera, theme } = pen;
  /** @type {((part: Point) => Point)[]} */
  const placings = [];
  for (let i = 0; i < crossings.length / 2; i++) {
    if (!camera.shows(pointAt(crossings, i), -size)) continue;
    const [x, y] = camera.toScreen(pointAt(crossings, i));
    const over = pickEdge(ends, edges, camera, [x, y], Infinity);
    if (over === undefined) continue;
    const [a, b] = [0, 1].map((end) => camera.toScreen(pointAt(ends, edges[2 * over + end])));
    const unit = size / Math.hypot(b[0] - a[0], b[1] - a[1]);
    const [dx, dy] = [unit * (b[0] - a[0]), unit * (b[1] - a[1])];
    placings.push(([along, across]) => [
      x + along * dx - across * dy,
      y + along * dy + across * dx,
    ]);
  }
  /** @param {...Point[]} shapes */
  const placed = (...shapes) =>
    placings.flatMap((place) => shapes.map((shape) => shape.map(place)));
  pen.symbols(placed(SHAPES.deck), { fill: theme.paper });
  pen.symbols(placed(SHAPES.road), road);
  pen.symbols(placed(SHAPES.leftParapet, SHAPES.rightParapet), {
    stroke: theme.crossing,
    width: size / 3,
  });
}
