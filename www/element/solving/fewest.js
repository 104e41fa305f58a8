// The fewest crossings possible on a figure's points, sought while the figure is at rest.

import { messageOf } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { build } from '../../engine/index.js';
import { ALGORITHMS } from '../../state/algorithms.js';

/** @import { Spanner } from '../../engine/index.js' */
/** @import { Fewest, Request } from '../../state/graph.js' */
/** @import { Solver } from './solver.js' */

/** The most points that are searched unasked. */
const MOST_UNASKED = 3000;
/** A search that nobody asked for gives up after a few seconds. */
const UNASKED_EFFORT = 0.1;
/** A search that takes longer than this, in milliseconds, says so and offers Cancel. */
const SLOW = 1500;

/** Whether a pane is itself looking for the fewest crossings. @param {Request} options */
export function seeksFewest({ algorithm, objective = 'total' }) {
  return ALGORITHMS[algorithm].parameters.includes('objective') && objective === 'total';
}

export class FewestSearch {
  /** @type {Fewest} */
  state = {};
  /** @type {{ points: Float64Array, eps: number } | undefined} */
  #subject;
  /** The greatest effort that has been given to the subject. */
  #effort = 0;
  #tasks = new Latest((error) => this.#publish({ message: messageOf(error) }));
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** Drops all that is known, unless it is about this. @param {Float64Array} points @param {number} eps */
  aim(points, eps) {
    if (this.#subject?.points === points && this.#subject.eps === eps) return;
    this.clear();
    this.#subject = { points, eps };
  }

  clear() {
    this.#tasks.cancel();
    this.#subject = undefined;
    this.#effort = 0;
    this.state = {};
  }

  /** Ends the search, and starts none on these points until `resume`. What is known stays. */
  stop() {
    this.#tasks.cancel();
    this.#publish({ isStopped: true, isSlow: false });
  }

  resume() {
    if (!this.state.isStopped) return;
    this.#effort = 0;
    this.#publish({ isStopped: false });
  }

  /**
   * Learns from the panes, and searches once they are idle.
   * @param {Solver[]} solvers
   * @param {boolean} isChosen Whether the reader has asked, which is worth a full effort at any size.
   */
  follow(solvers, isChosen) {
    if (!this.#subject) return;
    const { points, eps } = this.#subject;
    for (const solver of solvers) {
      const { options, status, progress, result } = solver.graph;
      if (solver.points !== points || options.eps !== eps || !seeksFewest(options)) continue;
      if (status === 'working') this.#learn(progress);
      if (status !== 'ready') continue;
      this.#learn(result?.optimum, result);
      if (result?.witnesses) this.#effort = Math.max(this.#effort, options.effort ?? 1);
    }
    const { bounds, best, message, isStopped } = this.state;
    const isKnown = best && best.optimum?.upper === bounds?.lower;
    const isWaiting = solvers.some(({ graph }) => graph.status === 'working');
    if (isKnown || message || isStopped || isWaiting) return;
    const isSkipped = !isChosen && points.length / 2 > MOST_UNASKED && this.#effort === 0;
    if (isSkipped !== Boolean(this.state.isSkipped)) this.#publish({ isSkipped });
    // The quick search comes first even when asked, so that there is soon a graph to show.
    const effort = isChosen && best ? 1 : UNASKED_EFFORT;
    if (isSkipped || effort <= this.#effort) return;
    this.#effort = effort;
    this.#tasks.replace(async (signal) => {
      /** @type {(bounds?: { lower?: number, upper?: number }, result?: Spanner) => void} */
      const learn = (...found) => void (signal.aborted || this.#learn(...found));
      const options = { eps, effort, signal, onProgress: learn };
      const timer = setTimeout(() => signal.aborted || this.#publish({ isSlow: true }), SLOW);
      try {
        const result = await build(points, { algorithm: 'optimal', ...options });
        learn(result.optimum, result);
      } finally {
        clearTimeout(timer);
        if (this.state.isSlow) this.#publish({ isSlow: false });
      }
    });
  }

  /** Whether there is no graph to show yet, but will be. */
  get isPending() {
    return this.#tasks.busy && !this.state.best;
  }

  idle() {
    return this.#tasks.current();
  }

  /** @param {{ lower?: number, upper?: number } | undefined} found @param {Spanner} [result] */
  #learn({ lower = 0, upper = Infinity } = {}, result) {
    if (upper === Infinity) return;
    const { bounds: known, best } = this.state;
    const bounds = {
      lower: Math.max(lower, known?.lower ?? 0),
      upper: Math.min(upper, known?.upper ?? Infinity),
    };
    const { lower: least = -1, upper: most = Infinity } = best?.optimum ?? {};
    if (result?.witnesses && (upper < most || (upper === most && lower > least)))
      this.#publish({ bounds, best: result });
    else if (bounds.lower !== known?.lower || bounds.upper !== known.upper)
      this.#publish({ bounds });
  }

  /** @param {Fewest} changes */
  #publish(changes) {
    this.state = { ...this.state, ...changes };
    this.#onChange();
  }
}
