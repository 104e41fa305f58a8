// Stretch against crossings: one labelled dot for each graph.

import { dot, link, rectX, ruleX, text } from '@observablehq/plot';
import { counted, formatCount, formatStretch } from '../../../common/format.js';
import { graphMark } from '../../../draw/graph-colours.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { TICK_GAP, countAxis, spacedTicks, xAxis } from './axes.js';
import { placeLabels, shortened } from './labels.js';
import { FONT_SIZE, FRAME, textWidth } from './medium.js';

/** @import { PlotOptions, RenderFunction } from '@observablehq/plot' */
/** @import { Stats } from '../../../engine/index.js' */
/** @import { GraphName } from '../../../state/algorithms.js' */
/** @import { Side } from '../../../state/sides.js' */
/** @import { Medium } from './medium.js' */
/**
 * @typedef {object} Sample
 * @property {string} label
 * @property {GraphName} algorithm
 * @property {Side} [side] How to show it in a pane. The reader's own graph is there already.
 * @property {number} eps
 * @property {number | null} cones
 * @property {Stats} stats
 */
/** @typedef {keyof typeof MEASURES} MeasureName */

export const MEASURES = {
  crossings: { title: 'crossings' },
  maxCrossingsPerEdge: { title: 'most on one edge' },
};

const LEAST_HEIGHT = 380;
/** The chart grows taller until its labels cover at most this share of it. */
const LABELS_SHARE = 0.22;
/** Where things stand on the x axis, which runs from 0 to 1. */
const PLACES = { one: 0.03, wantedAmongMisses: 0.5, wantedAlone: 0.8, widest: 0.86, none: 0.97 };

/** @param {Sample} sample */
export function misses({ stats, eps }) {
  return exceedsStretch(stats, eps);
}

/** @param {Sample} sample */
export function describeSample(sample) {
  const { stretch, crossings, maxCrossingsPerEdge } = sample.stats;
  const reach = stretch === null ? 'disconnected' : `stretch ${formatStretch(stretch)}`;
  const verdict = misses(sample) ? ' (misses the wanted one, so not compared)' : '';
  return `${sample.side?.fit ? `k = ${sample.cones}, ` : ''}${reach}${verdict}, ${counted(crossings, 'crossing')}, at most ${formatCount(maxCrossingsPerEdge)} on one edge`;
}

/**
 * The x axis: linear up to the wanted stretch, logarithmic beyond it, and with the disconnected
 * graphs at its end.
 * @param {Sample[]} samples
 */
function stretchAxis(samples) {
  const { eps } = samples[0];
  const wanted = 1 + eps;
  const hasMisses = samples.some(misses);
  const hasDisconnected = samples.some(({ stats }) => stats.stretch === null);
  const border = hasMisses ? PLACES.wantedAmongMisses : PLACES.wantedAlone;
  const widest = Math.max(1 + 4 * eps, ...samples.map(({ stats }) => stats.stretch ?? 1));
  /** @param {number | null} stretch */
  const across = (stretch) => {
    if (stretch === null) return PLACES.none;
    const excess = (stretch - 1) / eps;
    if (excess <= 1) return PLACES.one + (border - PLACES.one) * excess;
    return border + ((PLACES.widest - border) * Math.log(excess)) / Math.log((widest - 1) / eps);
  };
  const within = [0.4, 0.8, 0.2, 0.6].map((share) => 1 + share * eps);
  const beyond = [2, 10, 100, 4, 30, 1.5, 1.1].filter((step) => step > wanted && step <= widest);
  // Those that matter most come first.
  const ticks = [
    wanted,
    1,
    ...(hasDisconnected ? [null] : []),
    ...within,
    ...(hasMisses ? beyond : []),
  ];
  const label = hasDisconnected ? 'stretch (∞: disconnected)' : 'stretch';
  return { across, border, ticks, label };
}

/** @param {number | null} stretch */
function formatTick(stretch) {
  return stretch === null ? '∞' : String(Number(stretch.toPrecision(12)));
}

/**
 * @param {Sample[]} samples
 * @param {MeasureName} measure
 * @param {Medium} medium
 * @param {(sample: Sample) => void} open
 * @returns {PlotOptions}
 */
export function overviewPlot(samples, measure, medium, open) {
  const { across, border, ticks, label } = stretchAxis(samples);
  const most = Math.max(10, ...samples.map(({ stats }) => stats[measure]));
  const y = countAxis(MEASURES[measure].title, most * 4);
  const top = Math.log1p(y.domain[1]);
  const size = medium.width < 480 ? 10 : FONT_SIZE;
  const lineHeight = size + 3;
  const width = medium.width - FRAME.marginLeft - FRAME.marginRight;
  /** @param {string} name */
  const widthOf = (name) => textWidth(name, medium, { size }) + 6;
  const names = samples.map((sample) => shortened(sample.label, 0.7 * width, widthOf));
  const covered = names.reduce((sum, name) => sum + widthOf(name) * lineHeight, 0);
  const margins = FRAME.marginTop + FRAME.marginBottom;
  const height = Math.max(LEAST_HEIGHT - margins, Math.ceil(covered / LABELS_SHARE / width));
  const labels = placeLabels(
    samples.map(({ stats }, i) => ({
      x: across(stats.stretch) * width,
      y: (Math.log1p(stats[measure]) / top) * height,
      width: widthOf(names[i]),
    })),
    { width, height, lineHeight },
  );
  const dots = samples.map((sample, i) => ({
    sample,
    name: names[i],
    x: across(sample.stats.stretch),
    y: sample.stats[measure],
    colour: medium.colourOf(sample.algorithm),
    labelX: labels[i].x / width,
    labelY: Math.expm1((labels[i].y / height) * top),
    endX: labels[i].nearX / width,
  }));

  /** Makes each of a mark's elements open its graph. @type {RenderFunction} */
  const render = (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [i, child] of [...(group?.children ?? [])].entries())
      child.addEventListener('click', () => open(samples[index[i]]));
    group?.classList.add('choosable');
    return group;
  };
  /** @param {(typeof dots)[number]} item */
  const title = ({ sample }) => `${sample.label}: ${describeSample(sample)}`;
  const spaced = spacedTicks(
    ticks,
    (stretch) => across(stretch) * width,
    (stretch) => textWidth(formatTick(stretch), medium) + 2 * TICK_GAP,
  );
  const tickLabels = new Map(spaced.map((stretch) => [across(stretch), formatTick(stretch)]));
  return {
    ariaLabel: `Stretch against ${MEASURES[measure].title} for ${samples.length} graphs. The list below has the figures.`,
    height: height + margins,
    x: {
      ...xAxis(label),
      domain: [0, 1],
      ticks: [...tickLabels.keys()],
      tickFormat: (at) => tickLabels.get(at),
    },
    y,
    marks: [
      rectX([0], { x1: border, x2: 1, fill: medium.panel }),
      text(['stretch too high'], { frameAnchor: 'top-right', dy: -16, fill: medium.muted }),
      ruleX([border], { stroke: medium.muted, strokeDasharray: '4 4' }),
      link(dots, {
        x1: 'x',
        y1: 'y',
        x2: 'endX',
        y2: 'labelY',
        stroke: 'colour',
        strokeOpacity: 0.5,
        strokeWidth: 1,
      }),
      dot(dots, {
        x: 'x',
        y: 'y',
        symbol: samples.map(({ algorithm }) => graphMark(algorithm)),
        fill: ({ sample, colour }) => (misses(sample) ? medium.paper : colour),
        stroke: 'colour',
        r: 4.5,
        title,
        render,
      }),
      text(dots, {
        x: 'labelX',
        y: 'labelY',
        text: 'name',
        fill: ({ sample }) => (misses(sample) ? medium.muted : medium.ink),
        stroke: medium.paper,
        fontSize: size,
        title,
        render,
      }),
    ],
  };
}
