// A timeline without the player's clock, for saving as pictures, slides or a film.

import { formatCount } from '../../common/format.js';
import { boxAround } from '../../draw/camera.js';
import { Diagram } from './diagram.js';
import { aimOf, MARGIN } from './framing.js';
import { ease } from './timeline.js';

/** @import { Description, Film } from '../view.js' */
/** @import { Timeline } from './timeline.js' */

/** @param {string} title @param {Timeline} timeline @param {number} index @returns {Description} */
export function describeStep(title, { steps, table }, index) {
  const { caption, row } = steps[index];
  const cells = row === undefined ? undefined : table?.rows[row];
  return {
    title,
    detail: `step ${formatCount(index + 1)} of ${formatCount(steps.length)}`,
    caption,
    figures: cells?.map((cell, column) => [table?.head[column] ?? '', cell]),
  };
}

/**
 * @param {Timeline} timeline
 * @param {Float64Array} points
 * @param {{ title: string, speed: number, dots: boolean }} look With `dots`, the plain points are its to draw.
 * @returns {Film}
 */
export function filmOf(timeline, points, { title, speed, dots }) {
  return {
    steps: timeline.steps,
    speed,
    detail: timeline.detail,
    describe: (index) => describeStep(title, timeline, index),
    camera(index, home, wide) {
      const aim = !wide && aimOf(timeline.steps[index], home);
      return aim ? home.fitted(boxAround(aim.flat()), MARGIN) : home;
    },
    draw(pen, index, t, fastForward) {
      const diagram = new Diagram(pen, points, fastForward);
      timeline.draw(diagram, index, ease(t));
      diagram.finish(dots);
    },
  };
}
