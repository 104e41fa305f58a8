// How many edges have how many crossings, for each graph on show.

import { barY, ruleY, text } from '@observablehq/plot';
import { h, setText } from '../../../common/dom.js';
import { formatCount } from '../../../common/format.js';
import { sameItems } from '../../../common/same-items.js';
import { titleOf } from '../../../state/algorithms.js';
import { missedStretch } from '../../../state/statistics.js';
import { Chart, COLOURS, csvButton, swatch } from './chart.js';

/** @import { Spanner } from '../../../engine/index.js' */
/** @import { App } from '../state/app.js' */

const MOST_BINS = 9;

/** For each number of crossings, the edges that have it. @param {Spanner} result */
function tally({ stats, witnesses }) {
  const counts = new Uint32Array((stats?.maxCrossingsPerEdge ?? 0) + 1);
  for (const crossings of witnesses?.edgeCrossings ?? []) counts[crossings]++;
  return counts;
}

/** Ranges that cover 0 to `most`: single numbers if they fit, and else ever wider ones. @param {number} most @returns {[number, number][]} */
function binsUpTo(most) {
  if (most < MOST_BINS)
    return Array.from({ length: Math.max(most + 1, 4) }, (_, value) => [value, value]);
  const base = Math.max(2, Math.ceil((most + 1) ** (1 / (MOST_BINS - 1))));
  /** @type {[number, number][]} */
  const bins = [[0, 0]];
  for (let from = 1; from <= most; from *= base) bins.push([from, Math.min(from * base - 1, most)]);
  return bins;
}

/** @param {App} app @param {HTMLElement} place */
export function mountHistogram(app, place) {
  /** The measured graphs, or none while any is out of date. @type {Spanner[]} */
  let results = [];
  /** Their names. @type {string[]} */
  let titles = [];
  /** An algorithm has its colour of the sweep, unless both sides would share one. @param {number} side */
  const colourOf = (side) => {
    const colours = results.map(({ algorithm }) => COLOURS[algorithm ?? 'own']);
    return colours.indexOf(colours[side]) === side ? colours[side] : 'var(--faint)';
  };
  const legend = h('p', { class: 'legend' });
  const chart = new Chart((width) => {
    legend.replaceChildren(
      ...titles.map((title, side) => h('span', {}, swatch(colourOf(side)), title)),
    );
    if (results.length === 0) return 'This chart appears once the graphs are measured.';
    const tallies = results.map(tally);
    const bins = binsUpTo(Math.max(...tallies.map(({ length }) => length - 1)));
    const labels = bins.map(([from, to]) =>
      from === to ? String(from) : width < 480 ? `${from}+` : `${from}–${to}`,
    );
    const bars = tallies.flatMap((counts, side) =>
      bins.map(([from, to], i) => ({
        side,
        bin: labels[i],
        edges: counts.subarray(from, to + 1).reduce((sum, count) => sum + count, 0),
      })),
    );
    const position = { fx: 'bin', x: 'side', y: 'edges' };
    const roomy =
      width / bars.length > 7 * String(Math.max(...bars.map((bar) => bar.edges))).length;
    return {
      ariaLabel: `Edges by their number of crossings. ${bars.map(({ side, bin, edges }) => `${titles[side]}, ${bin}: ${edges}`).join('; ')}.`,
      marginLeft: 44,
      fx: {
        domain: labels,
        label: 'crossings on an edge',
        axis: 'bottom',
        tickSize: 0,
        padding: 0.18,
      },
      x: { type: 'band', axis: null, padding: 0.08 },
      y: {
        type: 'sqrt',
        label: 'edges (square-root scale)',
        labelArrow: 'none',
        grid: true,
        ticks: 5,
        tickSize: 0,
        tickFormat: '~s',
        domain: [0, Math.max(1, ...bars.map((bar) => bar.edges)) * 1.12],
      },
      marks: [
        barY(bars, { ...position, fill: (bar) => colourOf(bar.side), ry2: 3 }),
        text(bars, {
          ...position,
          filter: (bar) => roomy && bar.edges > 0,
          text: (bar) => formatCount(bar.edges),
          dy: -8,
          fill: 'var(--ink)',
          fontSize: 11,
        }),
        ruleY([0], { strokeOpacity: 0.4 }),
      ],
    };
  });
  const csv = csvButton('histogram', () =>
    results.flatMap((result) =>
      Array.from(tally(result), (edges, crossings) => ({
        algorithm: result.algorithm ?? 'own',
        cones: result.cones,
        crossings,
        edges,
      })).filter(({ edges }) => edges > 0),
    ),
  );
  const caption = h('p', { class: 'muted caption' });
  place.append(csv, legend, chart.element, caption);

  app.watch(() => {
    const { graphs } = app.snapshot;
    chart.element.classList.toggle(
      'stale',
      graphs.some(({ status }) => status !== 'ready'),
    );
    csv.disabled = graphs.some(({ status }) => status !== 'ready');
    const isMeasured = graphs.every(({ result, late }) => result?.stats && !late);
    // A graph that misses the wanted stretch is not set beside one that reaches it.
    const missing = graphs.filter(missedStretch);
    const isMixed = missing.length < graphs.length;
    const shown = isMeasured ? graphs.filter((graph) => !isMixed || !missing.includes(graph)) : [];
    const remarks = missing.map(
      (graph) =>
        ` ${titleOf(graph.options)} misses stretch ${missedStretch(graph)}${isMixed ? ', and is left out' : ''}.`,
    );
    setText(
      caption,
      `The paper’s aim is a short tail: no edge with many crossings.${remarks.join('')}`,
    );
    titles = shown.map((graph) => titleOf(graph.options));
    const next = shown.flatMap(({ result }) => result ?? []);
    if (!sameItems(next, results)) chart.redraw();
    results = next;
  });
}
