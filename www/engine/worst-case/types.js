// What `worstCase` takes and reports.

/** @import { GraphOptions, Points, Scheduling, Spanner, Stats } from '../types.js' */
/** @typedef {Exclude<keyof Stats, 'stretchPair'>} WorstCaseStatistic */
/**
 * @typedef {object} WorstCaseProgress
 * @property {'search'} stage
 * @property {number} fraction The share of the builds that is done.
 * @property {Spanner} record The graph on the worst points so far, which must not be written to. It is the same object until it is beaten.
 */
/**
 * @typedef {object} WorstCaseSearch
 * @property {WorstCaseStatistic} statistic The one to make greatest.
 * @property {number} [n] How many random points to start from.
 * @property {Points} [points] The points to start from, in place of `n`.
 * @property {number} [seed] Default: 1.
 * @property {number} [builds] How many graphs to try. Default: 20,000.
 * @property {AbortSignal} [signal] Rejects the call at once with the code `cancelled`.
 * @property {(progress: WorstCaseProgress) => void} [onProgress] Called a few times a second.
 */
/** @typedef {WorstCaseSearch & GraphOptions & Scheduling} WorstCaseOptions `finish` and `timeLimit` end the whole search. */

export {};
