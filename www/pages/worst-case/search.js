// Runs `worstCase` against a figure's graph, and moves the figure's points to each new record.

import { h, messageOf, setText } from '../../common/dom.js';
import { worstCase } from '../../engine/index.js';
import { NO_SELECTION } from '../../state/attributes.js';
import { STATISTICS } from '../../state/statistics.js';

/** @import { GeoSpanner } from '../../element/index.js' */
/** @import { Spanner, WorstCaseStatistic } from '../../engine/index.js' */
/** @typedef {keyof typeof TARGETS} Target */

/**
 * The statistics on offer, with their names in the engine.
 * @satisfies {Record<string, WorstCaseStatistic>}
 */
export const TARGETS = /** @type {const} */ ({
  'most-crossed': 'maxCrossingsPerEdge',
  ratio: 'maxCrossingRatio',
  stretch: 'stretch',
  crossings: 'crossings',
});

/**
 * @param {Target} target
 * @param {Spanner} first The graph that the search began with.
 * @param {Spanner} record
 */
function recordText(target, first, record) {
  const { format } = STATISTICS[target];
  const [from, to] = [first, record].map(({ stats }) => stats?.[TARGETS[target]]);
  if (typeof to !== 'number')
    return target === 'stretch'
      ? 'The graph has come apart, which is as bad as it gets.'
      : 'No two edges have crossed.';
  if (typeof from !== 'number') return `The record is ${format(to)}.`;
  return `The record is ${format(to)}. The search began at ${format(from)}.`;
}

export class Search {
  #text = h('span', { role: 'status' });
  #bar = h('progress', { 'aria-label': 'Progress of the search', hidden: true });
  /** Tells the record, wherever the page puts it. */
  report = h('p', { class: 'search-report' }, this.#text, this.#bar);
  #element;
  #onChange;
  /** @type {AbortController | undefined} */
  #running;
  /**
   * What the search last left in the figure. Anything else there is the reader's doing.
   * @type {{ points: Float64Array, pane: number, options: string } | undefined}
   */
  #left;
  /** Each search tries other moves. */
  #seed = 0;

  /**
   * @param {GeoSpanner} element
   * @param {() => void} onChange Called when it starts or ends, and after it has moved the points.
   */
  constructor(element, onChange) {
    this.#element = element;
    this.#onChange = onChange;
    element.showCloseUps();
    element.addEventListener('spanner-status', () => this.#yieldToReader());
  }

  get isRunning() {
    return this.#running !== undefined;
  }

  /**
   * @param {object} task
   * @param {Target} task.target
   * @param {number} [task.pane]
   * @param {number} [task.n] How many random points to start from, in place of the figure's.
   */
  async start({ target, pane = 0, n }) {
    const element = this.#element;
    const { set, graphs } = element.snapshot;
    const { algorithm, ...options } = graphs[pane].options;
    if (this.#running || algorithm === 'own') return;
    const { signal } = (this.#running = new AbortController());
    element.change({ ...NO_SELECTION, witness: target, camera: undefined });
    this.#bar.value = 0;
    this.#bar.hidden = false;
    // A screen reader waits for the last record.
    this.#text.ariaBusy = 'true';
    this.#move(set.points, pane);

    /** @type {Spanner | undefined} */
    let first;
    /** @param {Spanner} record */
    const show = (record) => {
      this.#yieldToReader();
      if (signal.aborted) return;
      first ??= record;
      setText(this.#text, recordText(target, first, record));
      if (record.points !== this.#left?.points) this.#move(record.points, pane);
    };
    try {
      const found = await worstCase({
        ...options,
        ...(n ? { n } : { points: set.points }),
        algorithm,
        stats: 'all',
        statistic: TARGETS[target],
        seed: ++this.#seed,
        signal,
        onProgress: ({ fraction, record }) => {
          this.#bar.value = fraction;
          show(record);
        },
      });
      show(found);
    } catch (error) {
      if (!signal.aborted) setText(this.#text, `The search failed: ${messageOf(error)}.`);
    }
    if (!signal.aborted) this.stop();
  }

  /** Ends the search, and leaves the record in the figure. */
  stop() {
    if (!this.#running || !this.#left) return;
    this.#element.movePoints(this.#left.points, false);
    this.#end();
  }

  #end() {
    this.#running?.abort();
    this.#running = undefined;
    this.#bar.hidden = true;
    this.#text.ariaBusy = 'false';
    this.#onChange();
  }

  /** @param {number} pane */
  #optionsOf(pane) {
    const { graphs, settings } = this.#element.snapshot;
    return JSON.stringify([settings.view, graphs.at(pane)?.options]);
  }

  /**
   * @param {Float64Array} points
   * @param {number} pane
   */
  #move(points, pane) {
    this.#left = { points, pane, options: this.#optionsOf(pane) };
    this.#element.movePoints(points, true);
    this.#onChange();
  }

  /** After a drag, an Undo or a change of graph, the record is no longer about what is on show. */
  #yieldToReader() {
    if (!this.#left) return;
    const { points, pane, options } = this.#left;
    if (this.#element.state.own?.points === points && this.#optionsOf(pane) === options) return;
    this.#left = undefined;
    setText(this.#text, '');
    this.#end();
  }
}
