// Keeps one pane's graph up to date. The newest request wins, but while the reader drags, a job
// that has been overtaken still ends and is shown, so that the picture keeps moving.

import { messageOf } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { build, measure, SpannerError } from '../../engine/index.js';
import { ALGORITHMS } from '../../state/algorithms.js';

/** @import { Progress, Spanner } from '../../engine/index.js' */
/** @import { Graph, Request } from '../../state/graph.js' */
/** @typedef {{ points: Float64Array, edges?: Uint32Array }} Input The edges are those of the graph `own`. */
/** @typedef {Input & { options: Request, revision?: number, preview: boolean }} Job The revision is that of a defined algorithm. */

// All in milliseconds.
/** Work that takes longer than this holds up a drag: a search is then previewed, and statistics wait. */
const SLOW = 80;
/** The same for the first run on few points, which a cold start slows down. The search around a hole takes longer still. */
const SLOW_IF_COLD = 160;
/** Work that takes longer than this shows progress. */
const LATE = 300;
/** How long an overtaken job may run while the reader drags. */
const LIVE_GRACE = 4000;

const SMALL = 300;

export class Solver {
  /** @type {Graph} */
  graph;
  #tasks = new Latest((error) => this.#fail(error));
  /** @type {Job | undefined} */
  #wanted;
  /** Results of jobs from before this changed are not worth showing. */
  #generation = 0;
  /** How long the last full job and the last measuring took, and when the present job began. */
  #cost = { whole: 0, measuring: 0 };
  #began = 0;
  #fullRuns = 0;
  /** @type {AbortController | undefined} */
  #finish;
  /** The present points' graph, while it waits for its statistics. @type {Spanner | undefined} */
  #unmeasured;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #lateTimer;
  #onChange;

  /** @param {Request} options @param {(graph: Graph) => void} onChange */
  constructor(options, onChange) {
    this.graph = { options, status: 'working' };
    this.#onChange = onChange;
  }

  /**
   * @param {Input} input
   * @param {Request} options
   * @param {{ live: boolean, related: boolean }} change `live` while a point or slider is held; `related` unless the points are a new set.
   */
  request({ points, edges }, options, { live, related }) {
    const wanted = this.#wanted;
    const { parameters, revision } = ALGORITHMS[options.algorithm];
    const same =
      wanted?.points === points &&
      wanted.edges === edges &&
      wanted.revision === revision &&
      JSON.stringify(wanted.options) === JSON.stringify(options);
    if (same && (live || !wanted.preview)) return;
    const cost = Math.max(
      this.#cost.whole,
      this.#tasks.busy && !wanted?.preview ? performance.now() - this.#began : 0,
    );
    this.#cost.whole = cost;
    const preview =
      live &&
      parameters.includes('effort') &&
      options.effort !== 0 &&
      cost > (points.length / 2 <= SMALL && this.#fullRuns <= 1 ? SLOW_IF_COLD : SLOW);
    let { result, late, isPreview } = this.graph;
    if (!related || options.algorithm !== this.graph.options.algorithm) {
      this.#generation++;
      this.#tasks.cancel();
      [result, late, isPreview] = [undefined, false, false];
    }
    const job = (this.#wanted = { points, edges, options, revision, preview });
    const generation = this.#generation;
    this.#unmeasured = undefined;
    this.#tasks.run(
      (signal) => this.#solve(job, generation, live, signal),
      live ? LIVE_GRACE : undefined,
    );
    this.#publish({ options, status: 'working', result, late, isPreview });
  }

  /** Cancels the work, and keeps the graph if it is the present one. */
  stop() {
    if (this.graph.status !== 'working') return;
    const result = this.#unmeasured;
    this.#tasks.cancel();
    const message = result
      ? 'Stopped. The graph is complete but was not measured.'
      : 'Stopped before the graph was built.';
    this.#publish({ status: 'stopped', result, message });
  }

  /** Lets a search stop and give the valid graph that it has. */
  finish() {
    this.#finish?.abort();
  }

  /** Runs the last request again. */
  retry() {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.request(wanted, wanted.options, { live: false, related: true });
  }

  /** Drops the graph and all work on it. @param {string} [message] Why, if it is a failure. */
  reset(message) {
    this.#tasks.cancel();
    this.#wanted = this.#unmeasured = undefined;
    this.#publish({ status: message ? 'failed' : 'stopped', message });
  }

  /** The points that were last asked for. */
  get points() {
    return this.#wanted?.points;
  }

  get busy() {
    return this.#tasks.busy;
  }

  idle() {
    return this.#tasks.idle();
  }

  /** @param {Job} job @param {number} generation @param {boolean} live @param {AbortSignal} signal */
  async #solve(job, generation, live, signal) {
    const { points, edges, options, preview } = job;
    const began = (this.#began = performance.now());
    const current = () => job === this.#wanted;
    /** @param {Progress} progress */
    const onProgress = (progress) => {
      if (current() && !signal.aborted && this.graph.late)
        this.#onChange((this.graph = { ...this.graph, progress }));
    };
    /** @param {Spanner} result @param {boolean} complete */
    const show = (result, complete) => {
      if (signal.aborted || generation !== this.#generation) return;
      if (current() && complete)
        this.#publish({ status: preview ? 'preview' : 'ready', result, isPreview: preview });
      else
        this.#publish({
          status: 'working',
          result,
          isPreview: preview,
          late: current() && this.graph.late,
        });
    };

    this.#finish = new AbortController();
    const effort = preview ? 0 : options.effort;

    const { algorithm, eps } = options;
    let result = await (algorithm === 'own'
      ? measure(points, edges ?? [], { eps, stats: 'none', signal })
      : build(points, {
          ...options,
          algorithm,
          effort,
          stats: 'none',
          finish: this.#finish.signal,
          signal,
          onProgress,
        }));
    const skipped = live && !current() && this.#cost.measuring > SLOW;
    if (options.stats === 'all' && !skipped) {
      const graph = result;
      if (current()) this.#unmeasured = graph;
      const measuring = performance.now();
      const timer = setTimeout(() => show(graph, false), SLOW);
      try {
        const { stats, witnesses } = await measure(points, graph.edges, {
          eps,
          signal,
          onProgress,
        });
        result = { ...graph, stats, witnesses };
      } catch (error) {
        if (signal.aborted || !current()) throw error;
        this.#publish({
          status: 'stopped',
          result: graph,
          message: `The graph is complete but was not measured: ${messageOf(error)}`,
        });
        return;
      } finally {
        clearTimeout(timer);
        this.#cost.measuring = performance.now() - measuring;
      }
    }
    if (!preview) {
      this.#cost.whole = performance.now() - began;
      this.#fullRuns++;
    }
    show(result, true);
  }

  /**
   * A defined algorithm may be half written, so its last good graph stays beside the message.
   * @param {unknown} error
   */
  #fail(error) {
    const isFromDefined = error instanceof SpannerError && error.code === 'algorithm';
    const result = isFromDefined ? this.graph.result : undefined;
    this.#publish({ status: 'failed', result, message: messageOf(error) });
  }

  /** @param {Omit<Graph, 'options'> & { options?: Request }} graph */
  #publish(graph) {
    if (graph.status !== 'working' || graph.result !== this.graph.result) {
      clearTimeout(this.#lateTimer);
      this.#lateTimer = undefined;
    }
    this.graph = { options: this.graph.options, ...graph };
    if (graph.status === 'working') {
      this.#lateTimer ??= setTimeout(
        () => this.#onChange((this.graph = { ...this.graph, late: true })),
        LATE,
      );
    }
    this.#onChange(this.graph);
  }
}
