// A run of builds behind a chart: when it starts, its Run and Stop button, and what it has found.

import { button, h, messageOf, setText } from '../../../common/dom.js';
import { Latest } from '../../../common/latest.js';
import { sameItems } from '../../../common/same-items.js';
import { build } from '../../../engine/index.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { Chart } from './chart.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { BuildOptions, Spanner, Stats } from '../../../engine/index.js' */
/** @import { App } from '../state/app.js' */
/** @import { Medium } from './medium.js' */
/** @import { Row } from './save.js' */
/** @typedef {'waiting' | 'running' | 'stopped' | 'done'} Phase */
/**
 * Yields each sample, or why one is missing, with the share of the run that is done.
 * @template Sample
 * @typedef {(signal: AbortSignal) => AsyncGenerator<{ done: number, sample?: Sample, note?: string }>} Source
 */

/** How long the figure must be still before a run follows it, in milliseconds. */
const REST = 500;
/** A graph that takes this many milliseconds is given up. */
const TOO_SLOW = 15_000;

const EMPTY = {
  waiting: 'Press Run to measure.',
  running: 'Measuring…',
  stopped: 'Stopped.',
  done: 'Nothing above zero to plot.',
};

/**
 * What the caption says of a chart that has only some of its samples.
 * @type {Partial<Record<Phase, string[]>>}
 */
const UNFINISHED = { running: ['The run has not ended.'], stopped: ['Stopped early.'] };

/** The statistics in a CSV, in the order of its columns. */
const CSV_STATS = /** @type {const} */ ([
  'edges',
  'stretch',
  'crossings',
  'forcedCrossings',
  'maxCrossingsPerEdge',
  'maxCrossingRatio',
  'maxDegree',
  'lightness',
]);

/**
 * @param {Stats} stats
 * @param {number} eps
 * @returns {Row}
 */
export function statsRow(stats, eps) {
  const cells = Object.fromEntries(CSV_STATS.map((name) => [name, stats[name]]));
  return { ...cells, missesStretch: exceedsStretch(stats, eps) };
}

/**
 * Builds and measures a graph, or says why not. It throws only when `signal` has fired.
 * @param {Float64Array} points
 * @param {BuildOptions} options
 * @param {AbortSignal} signal
 * @returns {Promise<(Spanner & { stats: Stats }) | string>}
 */
export async function attempt(points, options, signal) {
  signal.throwIfAborted();
  const job = new AbortController();
  const abort = () => job.abort();
  const timer = setTimeout(abort, TOO_SLOW);
  signal.addEventListener('abort', abort);
  try {
    const result = await build(points, { ...options, signal: job.signal });
    return { ...result, stats: /** @type {Stats} */ (result.stats) };
  } catch (error) {
    signal.throwIfAborted();
    return job.signal.aborted ? 'it took too long' : messageOf(error);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** @template Sample */
export class Series {
  /** @type {Sample[]} */
  samples = [];
  /** @type {string[]} */
  #notes = [];
  /** @type {Phase} */
  #phase = 'waiting';
  /** @type {{ inputs: unknown[], source: Source<Sample>, isAutomatic: boolean } | undefined} */
  #plan;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #runs = new Latest((error) => {
    this.#notes.push(`The run ended: ${messageOf(error)}.`);
    this.#stop('done');
  });
  #toggle = button('Run', () => (this.#phase === 'running' ? this.#stop('stopped') : this.#run()));
  #place;
  #describe;
  #onChange;
  /** Whether the reader has cancelled the figure's work, and not taken it up again. */
  #isCancelled = false;

  /**
   * @param {App} app
   * @param {HTMLElement} place Gets the phase as `data-phase`.
   * @param {object} chart
   * @param {string} chart.name
   * @param {(medium: Medium) => PlotOptions | undefined} chart.plot
   * @param {() => Row[]} chart.rows
   * @param {() => string[]} chart.describe The caption's paragraphs.
   * @param {() => void} [chart.onChange]
   */
  constructor(app, place, { name, plot, rows, describe, onChange }) {
    this.#place = place;
    this.#describe = describe;
    this.#onChange = onChange;
    this.bar = h('progress', { 'aria-label': `Progress of the ${name}` });
    this.controls = [this.#toggle, this.bar];
    this.chart = new Chart(place, {
      name,
      plot: (medium) => (this.samples.length > 0 && plot(medium)) || EMPTY[this.#phase],
      rows,
      onVisible: () => this.#schedule(),
    });
    app.watch(() => {
      const { graphs, fewest } = app.snapshot;
      this.#followCancel(fewest.isStopped || graphs.some(({ status }) => status === 'stopped'));
    });
  }

  /**
   * Starts afresh if the inputs have changed, and tells whether they have.
   * @param {unknown[]} inputs
   * @param {Source<Sample>} source
   * @param {boolean} isAutomatic Whether it is cheap enough to run without the button.
   */
  follow(inputs, source, isAutomatic) {
    if (this.#plan && sameItems(inputs, this.#plan.inputs)) return false;
    this.#plan = { inputs, source, isAutomatic };
    [this.samples, this.#notes] = [[], []];
    this.#stop('waiting');
    this.#schedule();
    return true;
  }

  render() {
    const phase = this.#phase;
    const notes = [...this.#notes, ...(this.samples.length > 0 ? (UNFINISHED[phase] ?? []) : [])];
    const remarks = notes.length > 0 ? [notes.join(' ')] : [];
    this.chart.describe([...this.#describe(), ...remarks], this.samples.length > 0);
    setText(this.#toggle, phase === 'running' ? 'Stop' : 'Run');
    this.bar.hidden = phase !== 'running';
    this.#place.dataset.phase = phase;
    this.chart.redraw();
    this.#onChange?.();
  }

  /**
   * The figure's Cancel ends a run, and until the figure works again only the Run button starts one.
   * @param {boolean} isCancelled
   */
  #followCancel(isCancelled) {
    if (isCancelled === this.#isCancelled) return;
    this.#isCancelled = isCancelled;
    if (isCancelled && this.#phase === 'running') this.#stop('stopped');
    this.#schedule();
  }

  /** @param {Phase} next */
  #stop(next) {
    clearTimeout(this.#timer);
    this.#runs.cancel();
    this.#phase = next;
    this.render();
  }

  #schedule() {
    clearTimeout(this.#timer);
    const isAutomatic = this.#plan?.isAutomatic && !this.#isCancelled;
    if (this.#phase === 'waiting' && this.chart.visible && isAutomatic)
      this.#timer = setTimeout(() => this.chart.visible && this.#run(), REST);
  }

  #run() {
    const source = this.#plan?.source;
    if (!source) return;
    [this.samples, this.#notes, this.bar.value] = [[], [], 0];
    this.#stop('running');
    this.#runs.run(async (signal) => {
      for await (const { done, sample, note } of source(signal)) {
        if (signal.aborted) return;
        if (sample) this.samples.push(sample);
        if (note) this.#notes.push(note);
        this.bar.value = done;
        this.render();
      }
      if (!signal.aborted) this.#stop('done');
    });
  }
}
