// An inset that magnifies a pane's witness when that is too small to see.

import { formatRatio } from '../../common/format.js';
import { boxAround, Camera } from '../../draw/camera.js';
import { Pen } from '../../draw/pen.js';
import { drawScene } from '../../draw/scene.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Scene } from '../../draw/scene.js' */

/** A witness that spans fewer pixels than this gets an inset. */
const TINY = 30;
/** The inset's side, as a share of the pane's shorter one. */
const SIDE = 0.44;
/** What the inset leaves free around the witness, as a share of its side. */
const MARGIN = 0.25;
/** In pixels, from the inset to the rim of the pane. */
const RIM = 6;

/**
 * The top left pixel of the inset, in the corner where it hides the fewest points.
 * @param {Camera} camera
 * @param {Float64Array} points
 * @param {number} side
 * @returns {Point}
 */
function freeCorner(camera, points, side) {
  const [right, bottom] = [camera.width - side - RIM, camera.height - side - RIM];
  /** @type {Point[]} */
  const corners = [
    [RIM, bottom],
    [right, bottom],
    [RIM, RIM],
    [right, RIM],
  ];
  const hidden = corners.map(([left, top]) => {
    let count = 0;
    for (let at = 0; at < points.length; at += 2) {
      const [x, y] = [camera.screenX(points[at]) - left, camera.screenY(points[at + 1]) - top];
      if (Math.min(x, y) > -TINY / 2 && Math.max(x, y) < side + TINY / 2) count++;
    }
    return count;
  });
  return corners[hidden.indexOf(Math.min(...hidden))];
}

/**
 * It clips the pen's context, and so is for the screen only.
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Point[]} focus What to magnify.
 * @param {(pen: Pen) => void} drawWitness
 */
export function drawCloseUp(pen, scene, focus, drawWitness) {
  const { context, camera, theme, textScale, forcedColours } = pen;
  const box = boxAround(focus.flat());
  if (Math.max(box.right - box.left, box.top - box.bottom) * camera.scale >= TINY) return;
  const side = Math.round(SIDE * Math.min(camera.width, camera.height));
  const near = new Camera(camera, side, side).fitted(box, MARGIN);
  const rim = { stroke: theme.muted, width: 1.25 };
  pen.dot([near.x, near.y], TINY / 2, rim);

  context.save();
  context.translate(...freeCorner(camera, scene.points, side));
  context.beginPath();
  context.rect(0, 0, side, side);
  context.clip();
  const inset = new Pen(context, near, theme, { textScale, forcedColours });
  inset.fade(1);
  Array.from(drawScene(inset, scene));
  drawWitness(inset);
  inset.write({
    at: [5, side - 6],
    runs: [{ text: `zoomed ${formatRatio(near.scale / camera.scale)} ×`, colour: theme.muted }],
    size: 11 * textScale,
    widest: side - 10,
    halo: theme.paper,
  });
  context.beginPath();
  context.rect(0.5, 0.5, side - 1, side - 1);
  inset.finish(rim);
  context.restore();
}
