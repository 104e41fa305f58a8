// How many edges have how many crossings, for each graph on show.

import { rectY, ruleY, text } from '@observablehq/plot';
import { formatCount, formatWanted } from '../../../common/format.js';
import { sameItems } from '../../../common/same-items.js';
import { titleOf } from '../../../state/algorithms.js';
import { missedStretch } from '../../../state/statistics.js';
import { TICK_GAP, xAxis, yAxis } from './axes.js';
import { Chart } from './chart.js';
import { PALE, chartKey } from './labels.js';
import { FRAME, textWidth } from './medium.js';
import { describeShownPoints } from './subject.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { Graph } from '../../../state/graph.js' */
/** @import { App } from '../state/app.js' */
/** @import { Medium } from './medium.js' */
/** @typedef {{ from: number, to: number }} Bin The numbers of crossings that it holds, both ends included. */

const [LEAST_BINS, MOST_BINS] = [3, 9];
/** The share of a bin's width that its bars fill. */
const FILLED = 0.82;
const COUNT_SIZE = 11;

/**
 * For each number of crossings, the edges that have it.
 * @param {Graph} graph
 */
function tally({ result }) {
  const counts = new Uint32Array((result?.stats?.maxCrossingsPerEdge ?? 0) + 1);
  for (const crossings of result?.witnesses?.edgeCrossings ?? []) counts[crossings]++;
  return counts;
}

/**
 * At most `count` bins that cover 0 to `most`: single numbers if they fit, and else ever wider ones.
 * @param {number} most
 * @param {number} count
 * @returns {Bin[]}
 */
function binsUpTo(most, count) {
  if (most < count)
    return Array.from({ length: Math.max(most + 1, 4) }, (_, i) => ({ from: i, to: i }));
  const base = Math.max(2, Math.ceil((most + 1) ** (1 / (count - 1))));
  const bins = [{ from: 0, to: 0 }];
  for (let from = 1; from <= most; from *= base)
    bins.push({ from, to: Math.min(from * base - 1, most) });
  return bins;
}

/** @param {Bin} bin */
function binLabel({ from, to }) {
  return from === to ? String(from) : `${from}–${to}`;
}

/**
 * The finest bins whose labels stand side by side in full.
 * @param {number} most
 * @param {number} room In pixels.
 * @param {Medium} medium
 */
function fittingBins(most, room, medium) {
  for (let count = MOST_BINS; count > LEAST_BINS; count--) {
    const bins = binsUpTo(most, count);
    const widest = Math.max(...bins.map((bin) => textWidth(binLabel(bin), medium)));
    if (widest + TICK_GAP <= room / bins.length) return bins;
  }
  return binsUpTo(most, LEAST_BINS);
}

/**
 * @param {Graph[]} graphs
 * @param {Medium} medium
 * @returns {PlotOptions}
 */
function histogramPlot(graphs, medium) {
  const colours = graphs.map(({ options }) =>
    medium.colourOf((options.origin ?? options).algorithm),
  );
  const entries = graphs.map(({ options }, side) => ({
    label: titleOf(options),
    colour: colours[side],
    // Of two graphs with one colour, the second is pale.
    isPale: colours.indexOf(colours[side]) < side,
  }));
  const tallies = graphs.map(tally);
  const room = medium.width - FRAME.marginLeft - FRAME.marginRight;
  const bins = fittingBins(Math.max(...tallies.map(({ length }) => length - 1)), room, medium);
  const barWidth = FILLED / graphs.length;
  const bars = tallies.flatMap((counts, side) =>
    bins.map((bin, i) => ({
      ...entries[side],
      bin: binLabel(bin),
      middle: i + (side + 0.5) * barWidth - FILLED / 2,
      edges: counts.subarray(bin.from, bin.to + 1).reduce((sum, count) => sum + count, 0),
    })),
  );
  const filled = bars.filter(({ edges }) => edges > 0);
  const most = Math.max(1, ...bars.map(({ edges }) => edges));
  const countWidth = textWidth(formatCount(most), medium, { size: COUNT_SIZE });
  const hasRoomForCounts = countWidth + 2 <= (barWidth * room) / bins.length;
  const key = chartKey(entries, medium);
  return {
    ariaLabel: `Edges by their number of crossings. ${bars.map(({ label, bin, edges }) => `${label}, ${bin}: ${edges}`).join('; ')}.`,
    ...key.frame,
    x: {
      ...xAxis('crossings on an edge'),
      domain: [-0.5, bins.length - 0.5],
      ticks: [...bins.keys()],
      tickFormat: (i) => binLabel(bins[i]),
      tickSize: 0,
    },
    y: {
      ...yAxis('edges (square-root scale)'),
      type: 'sqrt',
      domain: [0, most * 1.2],
      // No tick stands for a part of an edge.
      ticks: Math.min(most, 4),
    },
    marks: [
      rectY(filled, {
        x1: ({ middle }) => middle - barWidth / 2,
        x2: ({ middle }) => middle + barWidth / 2,
        y: 'edges',
        fill: 'colour',
        stroke: 'colour',
        insetLeft: 1.5,
        insetRight: 1.5,
        fillOpacity: ({ isPale }) => (isPale ? PALE : 1),
      }),
      text(hasRoomForCounts ? filled : [], {
        x: 'middle',
        y: 'edges',
        text: ({ edges }) => formatCount(edges),
        dy: -8,
        fill: medium.ink,
        fontSize: COUNT_SIZE,
      }),
      ruleY([0], { strokeOpacity: 0.4 }),
      ...key.marks,
    ],
  };
}

/**
 * @param {App} app
 * @param {HTMLElement} place
 */
export function mountHistogram(app, place) {
  /**
   * The measured graphs, or none while any is out of date.
   * @type {Graph[]}
   */
  let shown = [];
  const chart = new Chart(place, {
    name: 'histogram',
    plot: (medium) =>
      shown.length > 0
        ? histogramPlot(shown, medium)
        : 'This chart appears once the graphs are measured.',
    rows: () =>
      shown.flatMap((graph) =>
        Array.from(tally(graph), (edges, crossings) => ({
          algorithm: graph.options.algorithm,
          cones: graph.result?.cones,
          crossings,
          edges,
          picture: app.snapshot.graphs.indexOf(graph) + 1,
        })).filter(({ edges }) => edges > 0),
      ),
  });
  place.append(chart.element, chart.caption);

  app.watch(() => {
    const { snapshot } = app;
    const { graphs } = snapshot;
    const isReady = graphs.every(({ status }) => status === 'ready');
    const isMeasured = graphs.every(({ result, late }) => result?.stats && !late);
    // A graph that misses the wanted stretch is not set beside one that reaches it.
    const missing = graphs.filter(missedStretch);
    const isMixed = missing.length < graphs.length;
    const next = isMeasured ? graphs.filter((graph) => !isMixed || !missing.includes(graph)) : [];
    const results = [shown, next].map((list) => list.map(({ result }) => result));
    if (!sameItems(results[0], results[1])) chart.redraw();
    shown = next;
    const sentences = [
      describeShownPoints(snapshot),
      `The wanted stretch is ${formatWanted(snapshot.eps)}.`,
      'The paper’s aim is a short tail: no edge with many crossings.',
      ...missing.map(
        (graph) =>
          `${titleOf(graph.options)} misses stretch ${missedStretch(graph)}${isMixed ? ', and is left out' : ''}.`,
      ),
    ];
    chart.element.classList.toggle('stale', !isReady);
    chart.describe([sentences.join(' ')], isReady && shown.length > 0);
  });
}
