// The paper's first two lower bounds, to scale. The slider adds the forced edges between the two
// rows, those of one point at a time.

import { counted, formatCount } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { crossingPoints, forcedEdges, generate, route } from '../../../engine/index.js';

/** @import { Point } from '../../../draw/camera.js' */
/** @import { Pair, Preset } from '../../../engine/index.js' */
/** @import { Sketch } from './mount.js' */
/** @import { Sheet } from './sheet.js' */

/** Large, since the sets grow as it shrinks. The captions state it. */
const EPS = 0.06;

/**
 * A lower bound's points, and for each point of its upper row the forced edges to the lower one.
 * @param {Preset} preset
 */
async function twoRows(preset) {
  const flat = await generate(preset, { eps: EPS });
  const forced = await forcedEdges(flat, { eps: EPS });
  const points = Array.from({ length: flat.length / 2 }, (_, index) => pointAt(flat, index));
  const heights = points.map(([, y]) => y);
  const [upper, lower] = [Math.max(...heights), Math.min(...heights)].map((height) =>
    [...points.keys()].filter((index) => heights[index] === height),
  );
  const edges = Array.from({ length: forced.length / 2 }, (_, i) => pointAt(forced, i));
  const fans = upper.map((a) =>
    lower
      .filter((b) => edges.some((edge) => edge.includes(a) && edge.includes(b)))
      .map((b) => /** @type {Pair} */ ([a, b])),
  );
  /** @param {Pair} pair */
  const ellipseOf = async ([from, to]) => (await route(flat, [], { from, to, eps: EPS })).ellipse;
  return { flat, points, fans, ellipseOf };
}

/**
 * Draws the last fan in full, over the earlier ones.
 * @param {Sheet} sheet
 * @param {Point[]} points
 * @param {Pair[][]} fans
 */
function drawFans(sheet, points, fans) {
  fans.forEach((fan, i) => {
    const look = i === fans.length - 1 ? 'forced arc' : 'forced thin faint';
    for (const [a, b] of fan) sheet.line(points[a], points[b], look);
  });
}

/** @returns {Promise<Sketch>} */
export async function twoRowsSketch() {
  const { flat, points, fans, ellipseOf } = await twoRows('lower-total');
  const stages = await Promise.all(
    fans.map(async (fan, i) => {
      const shown = fans.slice(0, i + 1);
      const pair = fan[fan.length - 1 - i];
      const marks = await crossingPoints(flat, shown.flat(2), { limit: 1000 });
      return { shown, pair, marks, ellipse: await ellipseOf(pair) };
    }),
  );
  return {
    box: { left: -0.2, right: 1.1, bottom: -0.17, top: 1.17 },
    last: stages.length - 1,
    draw(sheet, value) {
      const { shown, pair, marks, ellipse } = stages[value];
      sheet.polygon(ellipse, 'region wash');
      drawFans(sheet, points, shown);
      for (let i = 0; i < marks.length / 2; i++) sheet.dot(pointAt(marks, i), 'crossing small');
      for (const point of points) sheet.dot(point);
      sheet.label(points[pair[0]], 'a', [0, -24], 'symbol');
      sheet.label(points[pair[1]], 'b', [0, 24], 'symbol');
      const spoken = counted(shown.length, 'point');
      return {
        spoken,
        readings: { points: spoken, crossings: counted(marks.length / 2, 'crossing') },
      };
    },
  };
}

/** @returns {Promise<Sketch>} */
export async function longEdgeSketch() {
  const { points, fans, ellipseOf } = await twoRows('lower-edge');
  const [p, q] = points;
  const ellipse = await ellipseOf([0, 1]);
  // Outwards from the middle, where a fan is whole.
  const offCentre = (/** @type {Pair[]} */ [[a]]) => Math.abs(points[a][0] - 0.5);
  fans.sort((first, second) => offCentre(first) - offCentre(second));
  return {
    box: { left: -0.09, right: 1.09, bottom: -0.2, top: 0.24 },
    last: fans.length - 1,
    draw(sheet, value) {
      const shown = fans.slice(0, value + 1);
      sheet.polygon(ellipse, 'region wash');
      drawFans(sheet, points, shown);
      sheet.line(p, q, 'route bold');
      for (const point of points.slice(2)) sheet.dot(point);
      for (const point of [p, q]) sheet.dot(point, 'route');
      sheet.label(p, 'p', [-22, 0], 'route symbol');
      sheet.label(q, 'q', [22, 0], 'route symbol');
      sheet.label(points[shown[value][0][0]], 'a', [0, -20], 'symbol');
      const spoken = counted(shown.length, 'point');
      return { spoken, readings: { points: spoken, crossings: formatCount(shown.flat().length) } };
    },
  };
}
