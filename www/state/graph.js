// What a figure has worked out from its state.

/** @import { Algorithm, Progress, Spanner } from '../engine/index.js' */
/** @import { GraphName } from './algorithms.js' */
/** @import { SideOptions } from './sides.js' */
/** @typedef {Partial<Spanner> & { algorithm: Algorithm }} Origin How the given edges were made, as their file recorded it. */
/** @typedef {{ algorithm: GraphName, eps: number, origin?: Origin, cones?: number, fit?: boolean, effort?: number, stats: 'all' | 'none' } & SideOptions} Request */
/**
 * A pane's graph. It never changes; each step makes a new one.
 * @typedef {object} Graph
 * @property {Request} options What was last asked for.
 * @property {'working' | 'preview' | 'ready' | 'stopped' | 'failed'} status With `preview`, the result was built with effort 0 for the present points.
 * @property {Spanner} [result] While `working` it may belong to older points or options.
 * @property {boolean} [isPreview] Whether the result was built with effort 0, to keep up with a drag.
 * @property {boolean} [late] Whether the result has been out of date for long enough to notice.
 * @property {Progress} [progress]
 * @property {string} [message] Why it failed, or what a stop left undone.
 */
/**
 * What is known for the present points and eps. It never changes; each step makes a new one.
 * @typedef {object} Fewest
 * @property {{ lower: number, upper: number }} [bounds] Proved. They only ever narrow.
 * @property {Spanner} [best] The measured graph with the fewest crossings so far.
 * @property {boolean} [isSkipped] Whether the points are too many to search unasked.
 * @property {boolean} [isSlow] Whether a search has been running for long enough to notice.
 * @property {boolean} [isStopped] Whether the reader cancelled the figure's work.
 * @property {string} [message] Why the search was refused.
 */

export {};
