// Stretch against crossings: one labelled dot for each graph.

import { dot, link, rectX, ruleX, text } from '@observablehq/plot';
import { counted, formatCount, formatStretch } from '../../../common/format.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { countAxis } from './chart.js';
import { placeLabels, textWidth } from './labels.js';

/** @import { PlotOptions, RenderFunction } from '@observablehq/plot' */
/** @import { Group } from '../../../engine/catalogue.js' */
/** @import { Stats } from '../../../engine/index.js' */
/** @import { Side } from '../../../state/sides.js' */
/** @typedef {{ label: string, side: Side, eps: number, cones: number | null, stats: Stats }} Sample */
/** @typedef {keyof typeof MEASURES} MeasureName */

export const MEASURES = {
  crossings: { title: 'crossings' },
  maxCrossingsPerEdge: { title: 'most on one edge' },
};

/** @type {Record<Group, string>} */
export const GROUP_COLOURS = {
  main: 'var(--route)',
  paper: 'var(--forced)',
  spanners: 'var(--separator)',
  proximity: 'var(--region)',
};

const HEIGHT = 380;
const MARGIN = { marginLeft: 44, marginRight: 12, marginTop: 28, marginBottom: 40 };
/** The share of the axis that the connected graphs take. The others stand at its end. */
const CONNECTED = 0.84;
/** The axis is linear up to about this much over stretch 1, and logarithmic beyond. */
const LINEAR = 0.01;

/** @param {Sample} sample */
export function describeSample({ stats, eps, side, cones }) {
  const { stretch, crossings, maxCrossingsPerEdge } = stats;
  const reach = stretch === null ? 'disconnected' : `stretch ${formatStretch(stretch)}`;
  const verdict = exceedsStretch(stats, eps) ? ' (misses the wanted one, so not compared)' : '';
  return `${side.fit ? `k = ${cones}, ` : ''}${reach}${verdict}, ${counted(crossings, 'crossing')}, at most ${formatCount(maxCrossingsPerEdge)} on one edge`;
}

/**
 * @param {Sample[]} samples
 * @param {MeasureName} measure
 * @param {number} width
 * @param {(side: Side) => void} open
 * @returns {PlotOptions}
 */
export function overviewPlot(samples, measure, width, open) {
  const wanted = 1 + samples[0].eps;
  const widest = Math.max(2, wanted, ...samples.map(({ stats }) => stats.stretch ?? 1));
  const most = Math.max(10, ...samples.map(({ stats }) => stats[measure]));
  const y = countAxis(MEASURES[measure].title, most * 4);
  /** From 0 to 1. @param {number | null} stretch */
  const across = (stretch) =>
    stretch === null
      ? 0.97
      : 0.03 + (CONNECTED * Math.log1p((stretch - 1) / LINEAR)) / Math.log1p((widest - 1) / LINEAR);
  const room = {
    width: width - MARGIN.marginLeft - MARGIN.marginRight,
    height: HEIGHT - MARGIN.marginTop - MARGIN.marginBottom,
  };
  const top = Math.log1p(y.domain[1]);
  const fontSize = width < 480 ? 10 : 12;
  const labels = placeLabels(
    samples.map(({ label, stats }) => ({
      x: across(stats.stretch) * room.width,
      y: (Math.log1p(stats[measure]) / top) * room.height,
      width: textWidth(label, `600 ${fontSize}px`) + 6,
    })),
    { ...room, lineHeight: fontSize + 2 },
  );
  const dots = samples.map((sample, i) => ({
    sample,
    x: across(sample.stats.stretch),
    y: sample.stats[measure],
    colour: GROUP_COLOURS[ALGORITHMS[sample.side.algorithm].group],
    misses: exceedsStretch(sample.stats, sample.eps),
    labelX: labels[i].x / room.width,
    labelY: Math.expm1((labels[i].y / room.height) * top),
    endX: labels[i].nearX / room.width,
  }));

  /** Makes each of a mark's elements open its graph. @type {RenderFunction} */
  const render = (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [i, child] of [...(group?.children ?? [])].entries())
      child.addEventListener('click', () => open(samples[index[i]].side));
    group?.classList.add('choosable');
    return group;
  };
  /** @param {(typeof dots)[number]} item */
  const title = ({ sample }) => `${sample.label}: ${describeSample(sample)}`;
  const steps = width < 480 ? [1, 1.1, 2, 10, 100] : [1, 1.01, 1.03, 1.1, 1.3, 2, 4, 10, 30, 100];
  const stretches = [...steps.filter((step) => step <= widest), null];
  const ticks = new Map(stretches.map((stretch) => [across(stretch), String(stretch ?? '∞')]));
  return {
    ariaLabel: `Stretch against ${MEASURES[measure].title} for ${samples.length} graphs. The list below has the figures.`,
    height: HEIGHT,
    ...MARGIN,
    x: {
      domain: [0, 1],
      label: 'stretch (∞: disconnected)',
      labelAnchor: 'center',
      labelArrow: 'none',
      ticks: [...ticks.keys()],
      tickFormat: (at) => ticks.get(at),
    },
    y,
    marks: [
      rectX([0], { x1: across(wanted), x2: 1, fill: 'var(--panel)' }),
      text(['misses the wanted stretch'], {
        frameAnchor: 'top-right',
        dy: -16,
        fill: 'var(--muted)',
      }),
      ruleX([across(wanted)], { stroke: 'var(--muted)', strokeDasharray: '4 4' }),
      link(dots, {
        x1: 'x',
        y1: 'y',
        x2: 'endX',
        y2: 'labelY',
        stroke: 'colour',
        strokeOpacity: 0.35,
        strokeWidth: 1,
      }),
      dot(dots, {
        x: 'x',
        y: 'y',
        fill: ({ misses, colour }) => (misses ? 'var(--paper)' : colour),
        stroke: 'colour',
        r: 4.5,
        title,
        render,
      }),
      text(dots, {
        x: 'labelX',
        y: 'labelY',
        text: ({ sample }) => sample.label,
        fill: ({ misses, colour }) => (misses ? 'var(--muted)' : colour),
        stroke: 'var(--paper)',
        fontSize,
        fontWeight: 600,
        title,
        render,
      }),
    ],
  };
}
