// A scene turns the engine's traces into a timeline: a list of steps, and a way to draw any moment.

/** @import { Point } from '../../draw/camera.js' */
/** @import { Algorithm, Pair } from '../../engine/index.js' */
/** @import { Diagram } from './diagram.js' */

/**
 * @typedef {object} Subject What a timeline is made of.
 * @property {Float64Array} points
 * @property {Algorithm} algorithm
 * @property {number} cones
 * @property {{ eps: number, cones?: number, effort?: number }} run The options of `lean` or greedy.
 * @property {number} centre A point near the middle, to start from if nothing is chosen.
 * @property {number[]} [arc] A source, and perhaps one of its cones.
 * @property {Pair} [edge]
 * @property {number[]} [route]
 */

/**
 * @typedef {object} Step
 * @property {string} caption The caption. `*s*` is a variable, and `{route|words}` take a colour.
 * @property {number[]} lines The lines of pseudocode that it carries out.
 * @property {number} [row] The row of the table that it is about.
 * @property {string} [name] What the `step` attribute may call it.
 * @property {readonly Point[]} [focus] What the camera shows. Default: all the points.
 * @property {number} [room] How many times as wide as the focus the camera looks, to keep its surroundings in view.
 * @property {number} [seconds] How long it moves.
 * @property {boolean} [local] Whether the focus is a small part of a graph, to be zoomed to only if it is hard to see.
 * @property {boolean} [halts] Whether playing stops after it, as at the end, until the reader goes on.
 * @property {number} [pace] For one of very many: its seconds while playing, when neither camera nor clock waits for it.
 */

/**
 * @typedef {object} Timeline
 * @property {Step[]} steps At least one.
 * @property {(diagram: Diagram, index: number, t: number) => void} draw A step, `t` of the way through.
 * @property {{ head: string[], rows: string[][] }} [table] Figures to show beside the picture.
 * @property {boolean} [autoplay] Whether it plays at once, unless a step is named.
 * @property {Pair} [arc] The source and cone that it follows.
 * @property {number} [opening] The step to open on.
 * @property {number} [action] The step in which its arc moves or is pruned.
 * @property {boolean} [blank] Whether it only says why there is nothing to show.
 * @property {(index: number, signal: AbortSignal) => Promise<void>} [detail] Fetches what is too dear to have for every step. It may rewrite the caption.
 */

/** Whole graphs with more edges than this are left out: they could not be redrawn in every frame. */
export const MOST_EDGES = 20_000;

/** @param {string} caption @returns {Timeline} */
export function blankTimeline(caption) {
  return { steps: [{ caption, lines: [] }], draw() {}, blank: true };
}

/** How far along a step is: 0 before it, 1 after. @param {number} step @param {number} index @param {number} t */
export function progress(step, index, t) {
  return index === step ? t : Number(index > step);
}

/** The progress of each of a timeline's first `count` steps. @param {number} count @param {number} index @param {number} t */
export function progresses(count, index, t) {
  return Array.from({ length: count }, (_, step) => progress(step, index, t));
}

/** How far along one of `count` turns is, when they share `t` in order. @param {number} turn @param {number} count @param {number} t */
export function turnProgress(turn, count, t) {
  return Math.min(Math.max(t * count - turn, 0), 1);
}

/** Starts and ends a motion gently. @param {number} t */
export function ease(t) {
  return t * t * (3 - 2 * t);
}

/** @param {Point} a @param {Point} b @param {number} t @returns {Point} */
export function mix([ax, ay], [bx, by], t) {
  return t === 1 ? [bx, by] : [ax + (bx - ax) * t, ay + (by - ay) * t];
}

/**
 * For laying out a picture.
 * @param {Point} a
 * @param {Point} b
 */
export function distance([ax, ay], [bx, by]) {
  return Math.hypot(bx - ax, by - ay);
}
