// The messages between the page and the worker that runs a reader's code, and the limits of a run.

/** @import { Pair } from '../../../../engine/index.js' */

/** docs/own-algorithm.md states each of these. */
export const LIMITS = {
  seconds: 10,
  /** A list of all pairs of many more would fill the tab's memory before the time is up. */
  points: 2000,
  edges: 200_000,
  logLines: 200,
  lineLength: 500,
  builtInCalls: 20,
};

/** @typedef {{ type: 'run', points: Pair[], eps: number }} Run */
/** @typedef {{ type: 'answer', id: number, edges?: Uint32Array, message?: string }} Answer */
/** @typedef {Run | Answer} ToWorker */

/** @typedef {{ type: 'ask', id: number, name: unknown, options: unknown }} Question For a built-in graph's edges. */
/** @typedef {{ type: 'failed', message: string, line?: number }} Failure */
/** @typedef {{ type: 'done', edges: Uint32Array }} Success */
/** @typedef {{ type: 'ready' } | { type: 'log', text: string } | Question | Failure | Success} FromWorker */
