// A sweep on log axes, with the paper's growth rates as reference slopes.

import { axisX, dot, line, text } from '@observablehq/plot';
import { formatCount, formatRatio } from '../../../common/format.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { COLOURS, compact } from './chart.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { Sample } from './sweep-run.js' */
/** @typedef {[power: number, label: string][]} Slopes */
/** @typedef {{ title: string, value: (sample: Sample) => number | null, n: Slopes, eps: Slopes }} Measure */

/**
 * The upper bound's slope comes first. Over eps, the first two leave out a logarithmic factor.
 * @type {Record<string, Measure>}
 */
export const MEASURES = {
  crossings: {
    title: 'crossings',
    value: ({ stats }) => stats.crossings,
    n: [[1, 'both bounds: n']],
    eps: [
      [4, 'upper: 1/ε⁴'],
      [3, 'lower: 1/ε³'],
    ],
  },
  'most-crossed': {
    title: 'most on one edge',
    value: ({ stats }) => stats.maxCrossingsPerEdge,
    n: [[0, 'both bounds: level']],
    eps: [
      [3, 'upper: 1/ε³'],
      [2.5, 'lower: 1/(ε²√ε)'],
    ],
  },
  ratio: {
    title: 'length ratio',
    value: ({ stats }) => stats.maxCrossingRatio,
    n: [[0, 'both bounds: level']],
    eps: [
      [2, 'upper: 1/ε²'],
      [1, 'lower: 1/ε'],
    ],
  },
  edges: {
    title: 'edges',
    value: ({ stats }) => stats.edges,
    n: [[1, 'upper: n']],
    eps: [[1, 'upper: 1/ε']],
  },
};

/** Labels closer than this share of the axis are moved apart. */
const LABEL_GAP = 0.062;

/**
 * @param {Sample[]} samples
 * @param {'n' | 'eps'} axis
 * @param {string} measureName
 * @param {number} width
 * @returns {PlotOptions | undefined} None if no sample has a value that a log axis can show.
 */
export function sweepPlot(samples, axis, measureName, width) {
  const measure = MEASURES[measureName];
  // The bounds on totals are per point, and some presets grow as eps shrinks.
  const perPoint = axis === 'eps' && ['crossings', 'edges'].includes(measureName);
  const title = perPoint ? `${measure.title} per point` : measure.title;
  const all = samples.map((sample) => ({
    x: axis === 'n' ? sample.n : 1 / sample.eps,
    y: (measure.value(sample) ?? 0) / (perPoint ? sample.n : 1) || NaN,
    colour: COLOURS[sample.algorithm],
    label: ALGORITHMS[sample.algorithm].title,
    misses: exceedsStretch(sample.stats, sample.eps),
  }));
  const shown = all.filter(({ y }) => y > 0);
  if (shown.length === 0) return undefined;
  const xs = [...new Set(all.map(({ x }) => x))];
  const [left, right] = [Math.min(...xs), Math.max(...xs, Math.min(...xs) * 2)];
  const [low, high] = [Math.min(...shown.map(({ y }) => y)), Math.max(...shown.map(({ y }) => y))];

  // Only a slope means anything, so the lines start from one spot, clear of the data where they can be.
  const start =
    axis === 'n'
      ? 2.5 * Math.max(...shown.map(({ x, y }) => y * (left / x) ** measure.n[0][0]))
      : low;
  const slopes = measure[axis].map(([power, label]) =>
    [left, right].map((x) => ({
      x,
      y: start * (x / left) ** power,
      label,
      colour: 'var(--muted)',
    })),
  );
  const top = Math.max(high, ...slopes.map(([, end]) => end.y)) * 1.3;
  const bottom = low / 1.3;

  const ends = [
    ...[...new Map(shown.map((point) => [point.label, point])).values()].map((end) =>
      end.misses ? { ...end, label: `${end.label} (misses)` } : end,
    ),
    ...slopes.map(([, end]) => end),
  ];
  const labels = ends.map((end) => ({ ...end })).sort((a, b) => b.y - a.y);
  labels.forEach(
    (label, i) =>
      (label.y = Math.min(label.y, (labels[i - 1]?.y ?? Infinity) / (top / bottom) ** LABEL_GAP)),
  );
  const narrow = width < 480;
  const position = { x: 'x', y: 'y' };
  return {
    ariaLabel: `${title} against ${axis === 'n' ? 'n' : '1/ε'}, on log axes. Last values: ${ends
      .slice(0, -slopes.length)
      .map(({ label, y }) => `${label} ${formatRatio(y)}`)
      .join(', ')}.`,
    marginLeft: 44,
    marginRight: narrow ? 92 : 124,
    x: { type: 'log', domain: [left, right] },
    y: {
      type: 'log',
      domain: [bottom, top],
      label: title,
      labelArrow: 'none',
      grid: true,
      ticks: logTicks(bottom, top),
      tickSize: 0,
      tickFormat: compact,
    },
    marks: [
      axisX(
        xs.filter((_, i) => (axis === 'n' && !narrow) || i % 2 === 0),
        {
          label: axis === 'n' ? 'number of points, n' : 'ε, shrinking',
          labelAnchor: 'center',
          labelArrow: 'none',
          text: (x) => (axis === 'n' ? formatCount(x) : String(Number((1 / x).toPrecision(3)))),
        },
      ),
      line(slopes.flat(), {
        ...position,
        z: 'label',
        stroke: 'var(--muted)',
        strokeWidth: 1,
        strokeDasharray: '4 4',
      }),
      line(all, {
        x: 'x',
        y: ({ y, misses }) => (misses ? NaN : y),
        z: 'label',
        stroke: 'colour',
        strokeWidth: 2,
      }),
      dot(shown, {
        ...position,
        fill: ({ misses, colour }) => (misses ? 'var(--paper)' : colour),
        stroke: 'colour',
        r: 2.5,
        title: ({ label, y }) =>
          `${label}: ${Number.isInteger(y) ? formatCount(y) : formatRatio(y)}`,
      }),
      text(labels, {
        ...position,
        text: 'label',
        lineWidth: 11,
        fill: 'colour',
        textAnchor: 'start',
        dx: 8,
        fontWeight: 600,
        fontSize: narrow ? 10 : 12,
      }),
    ],
  };
}

/** Powers of ten in a range, with 2s and 5s if those are too few. @param {number} bottom @param {number} top */
function logTicks(bottom, top) {
  const ticks = [];
  for (let power = Math.floor(Math.log10(bottom)); power <= Math.log10(top); power++) {
    ticks.push(
      ...(top / bottom > 200 ? [1] : [1, 2, 5]).map((digit) => Number(`${digit}e${power}`)),
    );
  }
  return ticks.filter((tick) => tick >= bottom && tick <= top);
}
