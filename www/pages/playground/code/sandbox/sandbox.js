// The page's side of one worker: it runs the code on one set of points at a time, holds it to the
// limits, and trusts none of its messages.

import { messageOf } from '../../../../common/dom.js';
import { build } from '../../../../engine/index.js';
import { isDefined } from '../../../../state/algorithms.js';
import { CodeError } from './code-error.js';
import { openFrame } from './frame.js';
import { LIMITS } from './protocol.js';

/** @import { Pair } from '../../../../engine/index.js' */
/** @import { FromWorker, Question } from './protocol.js' */
/**
 * @typedef {object} Task
 * @property {Pair[]} points
 * @property {number} eps
 * @property {AbortSignal} signal
 * @property {(line: string) => void} log Gets at most one line more than the limit.
 */
/**
 * @typedef {object} Progress
 * @property {Task} task
 * @property {(edges: Uint32Array) => void} resolve
 * @property {(error: unknown) => void} reject
 * @property {AbortSignal} ended Fires when the run is over.
 * @property {number} lines
 * @property {number} calls
 */

/** After this many milliseconds without a run it closes, which ends any timers of the code's. */
const IDLE = 5000;
/** How long the browser may take to start the worker. That is not the code's time. */
const START = 60_000;

/** @param {unknown} text */
function shortened(text) {
  return typeof text === 'string' ? text.slice(0, LIMITS.lineLength) : '';
}

export class Sandbox {
  isClosed = false;
  #frame;
  #isReady = false;
  /** @type {Progress | undefined} */
  #run;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {string} code */
  constructor(code) {
    this.#frame = openFrame(code, (message) => this.#receive(Object(message)));
  }

  get isBusy() {
    return this.#run !== undefined;
  }

  /**
   * Any failure closes the sandbox, since the code may still be running.
   * @param {Task} task
   * @returns {Promise<Uint32Array>} The edges in their order.
   */
  run(task) {
    const ending = new AbortController();
    const { signal: ended } = ending;
    task.signal.addEventListener('abort', () => this.close(task.signal.reason), { signal: ended });
    this.#frame.post({ type: 'run', points: task.points, eps: task.eps });
    this.#startClock();
    return new Promise((resolve, reject) => {
      this.#run = { task, resolve, reject, ended, lines: 0, calls: 0 };
    }).finally(() => ending.abort());
  }

  /** @param {unknown} [reason] What a run in progress rejects with. */
  close(reason) {
    clearTimeout(this.#timer);
    this.isClosed = true;
    this.#frame.close();
    this.#run?.reject(reason);
    this.#run = undefined;
  }

  #startClock() {
    const late = new CodeError(
      `it ran for more than ${LIMITS.seconds} seconds, which is the limit`,
    );
    if (this.#isReady) this.#closeAfter(1000 * LIMITS.seconds, late);
    else this.#closeAfter(START, new CodeError('this browser did not start its sandbox'));
  }

  /**
   * @param {number} milliseconds
   * @param {CodeError} [reason]
   */
  #closeAfter(milliseconds, reason) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.close(reason), milliseconds);
  }

  /** @param {FromWorker} message */
  #receive(message) {
    const run = this.#run;
    if (!run) {
      this.close();
    } else if (message.type === 'ready' && !this.#isReady) {
      this.#isReady = true;
      this.#startClock();
    } else if (message.type === 'log' && run.lines++ <= LIMITS.logLines) {
      run.task.log(shortened(message.text));
    } else if (message.type === 'ask' && run.calls++ < LIMITS.builtInCalls) {
      this.#answer(message, run);
    } else if (message.type === 'failed') {
      const line = Number.isInteger(message.line) ? message.line : undefined;
      this.close(new CodeError(shortened(message.message), line));
    } else if (message.type === 'done' && isWithinLimit(message.edges)) {
      this.#run = undefined;
      this.#closeAfter(IDLE);
      run.resolve(message.edges);
    } else {
      this.close(new CodeError('it broke the rules of the sandbox that it runs in'));
    }
  }

  /**
   * Builds a built-in graph on the run's own points.
   * @param {Question} question
   * @param {Progress} run
   */
  async #answer({ id, name, options }, { task: { points, eps }, ended: signal }) {
    try {
      if (typeof name !== 'string' || isDefined(name))
        throw new Error('builtIn takes the name of a built-in graph, such as "delaunay"');
      const fixed = { algorithm: name, stats: 'none', workers: 1, signal };
      const { edges } = await build(points, { eps, ...Object(options), ...fixed });
      this.#frame.post({ type: 'answer', id, edges });
    } catch (error) {
      if (!signal.aborted) this.#frame.post({ type: 'answer', id, message: messageOf(error) });
    }
  }
}

/** @param {unknown} edges */
function isWithinLimit(edges) {
  return edges instanceof Uint32Array && edges.length <= 2 * LIMITS.edges;
}
