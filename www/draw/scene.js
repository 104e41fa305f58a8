// The layers that can hold very many marks. They are drawn a piece at a time, so that a caller
// can spread the work over frames.

import { drawBackdrop } from './backdrop.js';
import { drawBridges } from './bridges.js';
import { pointAt } from './camera.js';
import { heatRamp } from './theme.js';

/** @import { Backdrop } from './backdrop.js' */
/** @import { Camera } from './camera.js' */
/** @import { Pen, Style } from './pen.js' */
/**
 * Flat arrays throughout. A scene never changes; a new picture is a new scene.
 * @typedef {object} Scene
 * @property {Float64Array} points
 * @property {Float64Array} ends The points that the edges index: `points`, or what they were when the edges were built.
 * @property {ArrayLike<number>} edges
 * @property {Backdrop} [backdrop]
 * @property {boolean} [isDraggable] Whether the points should look as if they can be picked up.
 * @property {{ counts: ArrayLike<number>, most: number }} [heat] Crossings on each edge, and the top of the scale.
 * @property {ArrayLike<number>} [forced] Edges to mark as forced.
 * @property {ArrayLike<number>} [crossings] Where to put crossing marks.
 * @property {{ mostEdges: number, marks: ArrayLike<number>[], unmarked: boolean }} [scale] Of all the scenes that are compared, this one included: the most edges, their crossing marks, and whether marks are left out.
 * @property {ArrayLike<number>} [sides] For each point, its side of the separator: 0, 1, or 2 if it is in it.
 * @property {{ edges: ArrayLike<number>, colour: 'route' | 'crossing' | 'forced', crossings?: ArrayLike<number> }} [emphasis] Edges to emphasise in a faded graph.
 */

/** How many marks go into one piece. */
const PIECE = 250;
/** Above this many edges in view, lines are one device pixel wide, which a canvas draws far faster. */
const HAIRLINE_EDGES = 2500;
/** The least room, in pixels, between points that get a handle, and whose crossings may be bridges. */
const HANDLE_ROOM = 21;
/** The least room between crossings that are drawn as bridges. */
const BRIDGE_ROOM = 30;

/** How many marks a scene has. @param {Scene} scene */
export function sceneSize({ points, edges, forced, crossings, emphasis, backdrop }) {
  const lists = [points, edges, forced, crossings, emphasis?.edges, emphasis?.crossings];
  const chains = backdrop ? [...backdrop.lines, ...backdrop.polygons.flat()] : [];
  return [...lists, ...chains].reduce((sum, list) => sum + (list?.length ?? 0) / 2, 0);
}

/** Where a few hundred of some points are, if in view, and how many were tried. @param {ArrayLike<number>} points @param {Camera} camera */
function sampleInView(points, camera) {
  const stride = Math.ceil(points.length / 1000);
  const pixels = [];
  let tried = 0;
  for (let i = 0; i < points.length / 2; i += stride, tried++) {
    if (camera.shows(pointAt(points, i))) pixels.push(camera.toScreen(pointAt(points, i)));
  }
  return { pixels, tried };
}

/** Roughly what share of some points is in view. @param {ArrayLike<number>} points @param {Camera} camera */
function shareInView(points, camera) {
  const { pixels, tried } = sampleInView(points, camera);
  return tried && pixels.length / tried;
}

/** The pixels between some points, were those in view spread evenly. @param {ArrayLike<number>} points @param {Camera} camera */
export function spacing(points, camera) {
  return Math.sqrt(
    (camera.width * camera.height) / Math.max(1, (points.length / 2) * shareInView(points, camera)),
  );
}

/** Roughly the pixels between neighbouring points. @param {ArrayLike<number>} points @param {Camera} camera */
function pointRoom(points, camera) {
  // Clustered points share only the part of the canvas that they cover, counted in coarse cells.
  const { pixels } = sampleInView(points, camera);
  const cell = 2 * Math.sqrt((camera.width * camera.height) / pixels.length);
  const cells = new Set(pixels.map(([x, y]) => `${Math.floor(x / cell)} ${Math.floor(y / cell)}`));
  const covered = pixels.length > 0 ? Math.min(1, (4 * cells.size) / pixels.length) : 1;
  return spacing(points, camera) * covered ** 0.75;
}

/** The radius to draw some points with. @param {ArrayLike<number>} points @param {Camera} camera */
export function pointRadius(points, camera) {
  const room = pointRoom(points, camera);
  return clamp(Math.min(0.1 + 0.42 * Math.sqrt(room), room / 6), 0.4, 4.5);
}

/** The step of the heat ramp for a count of at least 1, on a log scale. @param {number} count @param {number} most @param {number} steps */
export function heatStep(count, most, steps) {
  return most <= steps ? count - 1 : Math.round(((steps - 1) * Math.log(count)) / Math.log(most));
}

/**
 * Draws a scene, yielding the share that is done after each piece.
 * @param {Pen} pen
 * @param {Scene} scene
 * @returns {Generator<number, void>}
 */
export function* drawScene(pen, scene) {
  const { theme, camera, hairline } = pen;
  const { points, ends, edges, heat, forced, crossings, sides, emphasis, scale } = scene;
  const radius = pointRadius(points, camera);
  const isRoomy = pointRoom(points, camera) >= HANDLE_ROOM;
  const inView = shareInView(ends, camera);
  const total = sceneSize(scene) + ((heat ? heatRamp(theme).length : 0) * edges.length) / 2;
  let done = 0;

  /** @param {ArrayLike<number>} list @param {(part: { start: number, end: number }) => void} draw */
  function* pieces(list, draw) {
    for (let start = 0; start < list.length / 2; start += PIECE) {
      const end = Math.min(start + PIECE, list.length / 2);
      draw({ start, end });
      done += end - start;
      yield Math.min(done / total, 1);
    }
  }
  /** @param {ArrayLike<number>} list @param {string} stroke @param {number} weight @returns {Style} */
  function lineStyle(list, stroke, weight) {
    const most = Math.max(list.length / 2, (list === edges && scale?.mostEdges) || 0);
    const count = most * inView;
    const degree = (2 * most) / Math.max(1, ends.length / 2);
    const width =
      count > HAIRLINE_EDGES
        ? hairline
        : weight * clamp(radius / 2.5, 0.6, 1.3) * clamp(12 / degree, 0.6, 1);
    return { stroke, width, alpha: clamp(Math.sqrt(24 / degree), 0.25, 1) };
  }
  /** @param {ArrayLike<number>} list @param {string} stroke @param {number} weight @param {(position: number) => boolean} [keep] */
  function lines(list, stroke, weight, keep) {
    const style = { ...lineStyle(list, stroke, weight), ...(keep && { alpha: 1 }) };
    return pieces(list, (part) => pen.edges(ends, list, style, { ...part, keep }));
  }
  /** @param {ArrayLike<number>} list @param {number} size @param {Style} style @param {(index: number) => boolean} [keep] */
  function dots(list, size, style, keep) {
    return pieces(list, (part) => pen.dots(list, size, style, { ...part, keep }));
  }
  /** Bridges where there is room, or else rings, so that they differ from points in shape too. @param {ArrayLike<number>} list */
  function marks(list) {
    const room = Math.min(...(scale?.marks ?? [list]).map((other) => spacing(other, camera)));
    const isSparse = Math.max(edges.length / 2, scale?.mostEdges ?? 0) <= HAIRLINE_EDGES;
    if (isSparse && isRoomy && room >= BRIDGE_ROOM) {
      const roads = emphasis?.edges ?? edges;
      const road = emphasis
        ? lineStyle(roads, theme[emphasis.colour], 1.7)
        : lineStyle(roads, theme.edge, 1);
      drawBridges(pen, { ends, edges: roads, crossings: list }, clamp(1.5 * radius, 4, 8), road);
      return [];
    }
    if (room < 16) return dots(list, clamp(room / 7, 0.5, 1.8), { fill: theme.crossing });
    const size = clamp(Math.min(room / 9, radius * 1.3), 1.8, 5);
    return dots(list, size, {
      stroke: theme.crossing,
      fill: theme.crossing,
      fillAlpha: 0.18,
      width: size / 2.4,
    });
  }

  if (scene.backdrop) drawBackdrop(pen, scene.backdrop);
  yield* lines(edges, heat || emphasis ? theme.faint : theme.edge, 1);
  if (forced) yield* lines(forced, theme.forced, 1.9);
  if (heat) {
    const ramp = heatRamp(theme);
    for (const [step, colour] of ramp.entries()) {
      /** @param {number} i */
      const keep = (i) =>
        heat.counts[i] > 0 && heatStep(heat.counts[i], heat.most, ramp.length) === step;
      yield* lines(edges, colour, 1.3 + 0.25 * step, keep);
    }
  }
  if (emphasis) yield* lines(emphasis.edges, theme[emphasis.colour], 1.7);
  const marked = emphasis ? emphasis.crossings : crossings;
  if (marked && !scale?.unmarked) yield* marks(marked);
  if (scene.isDraggable && isRoomy) {
    const handle = { fill: theme.paper, stroke: theme.muted, width: 1 };
    yield* dots(points, radius + 2, handle);
  }
  if (!sides) {
    // Points closer than a pixel fade, so that their density still shows.
    const alpha = clamp(spacing(points, camera) ** 2 / 3, 0.05, 1);
    yield* dots(points, radius, { fill: theme.ink, alpha });
    return;
  }
  yield* dots(points, radius, { fill: theme.ink }, (i) => sides[i] === 0);
  yield* dots(
    points,
    radius,
    { fill: theme.paper, stroke: theme.ink, width: radius / 2.4 },
    (i) => sides[i] === 1,
  );
  yield* dots(points, radius * 1.6 + 1, { fill: theme.separator }, (i) => sides[i] === 2);
}

/** @param {number} value @param {number} least @param {number} most */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}
