// A sweep on log axes, with the paper's growth rates as reference slopes.

import { areaY, axisX, axisY, dot, gridY, line, text } from '@observablehq/plot';
import { formatCount, formatRatio } from '../../../../common/format.js';
import { graphDash, graphMark } from '../../../../draw/graph-colours.js';
import { spread } from '../../../../draw/spread.js';
import { ALGORITHMS } from '../../../../state/algorithms.js';
import { TICK_GAP, compact, logTicks, spacedTicks, xAxis, yAxis } from '../axes.js';
import { shortened } from '../labels.js';
import { FONT_SIZE, FRAME, LINE_HEIGHT, textWidth } from '../medium.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { Line, Stop } from './growth.js' */
/** @import { Medium } from '../medium.js' */
/** @import { Slopes } from './measures.js' */
/** @import { Plan } from './run.js' */

/** The pixels from the end of the x axis to the names, in which each line's mark stands. */
const NAME_INDENT = 24;
/** The most of the width that the names may take. */
const NAMES_SHARE = 0.42;

/**
 * A stop's n or eps, as text.
 * @param {number} x
 * @param {Plan['axis']} axis
 */
export function formatStop(x, axis) {
  return axis === 'n' ? formatCount(x) : String(Number((1 / x).toPrecision(3)));
}

/** @param {number} value */
function formatValue(value) {
  return Number.isInteger(value) ? formatCount(value) : formatRatio(value);
}

/**
 * The band of one algorithm's seeds, its line and its dots.
 * @param {Line} subject
 * @param {number} bottom The foot of the y axis, where a band that reaches zero ends.
 * @param {Medium} medium
 */
function lineMarks({ algorithm, stops }, bottom, medium) {
  const colour = medium.colourOf(algorithm);
  /** @param {Stop} stop */
  const isJoined = ({ mean, misses }) => mean > 0 && !misses;
  const repeated = stops.filter(({ values }) => values.length > 1);
  return [
    areaY(repeated, {
      x: 'x',
      y1: (stop) => (isJoined(stop) ? Math.max(Math.min(...stop.values), bottom) : NaN),
      y2: (stop) => (isJoined(stop) ? Math.max(...stop.values) : NaN),
      fill: colour,
      fillOpacity: 0.2,
    }),
    line(stops, {
      x: 'x',
      y: (stop) => (isJoined(stop) ? stop.mean : NaN),
      stroke: colour,
      strokeWidth: 2,
      strokeLinecap: 'butt',
      strokeDasharray: graphDash(algorithm).join() || undefined,
    }),
    dot(
      stops.filter(({ mean }) => mean > 0),
      {
        x: 'x',
        y: 'mean',
        symbol: graphMark(algorithm),
        fill: ({ misses }) => (misses ? medium.paper : colour),
        stroke: colour,
        r: 2.5,
        title: ({ mean }) => `${ALGORITHMS[algorithm].title}: ${formatValue(mean)}`,
      },
    ),
  ];
}

/**
 * @param {Line[]} lines
 * @param {{ axis: Plan['axis'], title: string, slopes: Slopes }} quantity
 * @param {Medium} medium
 * @returns {PlotOptions | undefined} None if no stop has a value that a log axis can show.
 */
export function sweepPlot(lines, { axis, title, slopes }, medium) {
  const all = lines.flatMap(({ stops }) => stops);
  const shown = all.filter(({ mean }) => mean > 0);
  if (shown.length === 0) return undefined;
  const xs = [...new Set(all.map(({ x }) => x))].sort((a, b) => a - b);
  const [left, right] = [xs[0], Math.max(...xs, xs[0] * 2)];
  const heights = shown.flatMap(({ mean, values }) => [mean, ...values]).filter((y) => y > 0);
  const low = Math.min(...heights);

  // Only a slope means anything, so the lines start from one spot, clear of the data where they can be.
  const start =
    axis === 'n'
      ? 2.5 * Math.max(...shown.map(({ x, mean }) => mean * (left / x) ** slopes[0][0]))
      : low;
  const bounds = slopes.map(([power, label]) => ({ label, y: start * (right / left) ** power }));
  const [bottom, top] = [low / 1.3, Math.max(...heights, ...bounds.map(({ y }) => y)) * 1.3];

  const ends = lines.flatMap(({ algorithm, stops }) => {
    const last = stops.filter(({ mean }) => mean > 0).at(-1);
    if (!last) return [];
    const { title: name } = ALGORITHMS[algorithm];
    return [{ algorithm, label: last.misses ? `${name} (misses)` : name, y: last.mean }];
  });
  const named = [...ends, ...bounds];
  const size = medium.width < 480 ? 10 : FONT_SIZE;
  /** @param {string} label */
  const widthOf = (label) => textWidth(label, medium, { size });
  const nameRoom = Math.min(
    Math.max(...named.map(({ label }) => widthOf(label))),
    NAMES_SHARE * medium.width - NAME_INDENT,
  );
  const marginRight = NAME_INDENT + nameRoom;
  const margins = FRAME.marginTop + FRAME.marginBottom;
  const room = {
    width: medium.width - FRAME.marginLeft - marginRight,
    height: Math.max(FRAME.height - margins, named.length * LINE_HEIGHT),
  };
  /** @param {number} x */
  const across = (x) => (room.width * Math.log(x / left)) / Math.log(right / left);
  /** @param {number} y */
  const down = (y) => (room.height * Math.log(top / y)) / Math.log(top / bottom);
  const levels = spread(
    named.map(({ y }) => down(y)),
    LINE_HEIGHT,
    0,
    room.height,
  );
  const names = named.map(({ label }, i) => ({
    text: shortened(label, nameRoom, widthOf),
    y: top * (bottom / top) ** (levels[i] / room.height),
  }));
  const widestTick = Math.max(...xs.map((x) => textWidth(formatStop(x, axis), medium)));
  const xTicks = spacedTicks(xs, across, () => widestTick + TICK_GAP);
  const yTicks = spacedTicks(logTicks(bottom, top), down);

  return {
    ariaLabel: `${title} against ${axis === 'n' ? 'n' : '1/ε'}, on log axes. Last values: ${ends
      .map(({ label, y }) => `${label} ${formatRatio(y)}`)
      .join(', ')}.`,
    height: room.height + margins,
    marginRight,
    x: { type: 'log', domain: [left, right] },
    y: { type: 'log', domain: [bottom, top] },
    marks: [
      // A log scale's own axis would leave some of these ticks without a label.
      axisX(xTicks, {
        ...xAxis(axis === 'n' ? 'number of points, n' : 'ε, shrinking'),
        text: (x) => formatStop(x, axis),
      }),
      axisY(yTicks, { ...yAxis(title), text: compact }),
      gridY(yTicks),
      ...bounds.map(({ y }) =>
        line(
          [
            [left, start],
            [right, y],
          ],
          { stroke: medium.muted, strokeWidth: 1, strokeDasharray: '4 4' },
        ),
      ),
      ...lines.flatMap((subject) => lineMarks(subject, bottom, medium)),
      ...ends.map(({ algorithm }, i) =>
        dot([names[i]], {
          y: 'y',
          frameAnchor: 'right',
          dx: NAME_INDENT - 9,
          symbol: graphMark(algorithm),
          fill: medium.colourOf(algorithm),
          r: 4.5,
        }),
      ),
      text(names, {
        y: 'y',
        text: 'text',
        frameAnchor: 'right',
        textAnchor: 'start',
        dx: NAME_INDENT,
        fill: (_, i) => (i < ends.length ? medium.ink : medium.muted),
        fontSize: size,
      }),
    ],
  };
}
