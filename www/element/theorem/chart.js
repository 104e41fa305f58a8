// The chart of the most crossings on one edge against the number of points. Its lines reach only
// as far as the points on show, so that they grow with the slider.

import { formatCount } from '../../common/format.js';
import { graphColour, graphDash } from '../../draw/graph-colours.js';
import { spread } from '../../draw/spread.js';
import { WORST_KNOWN } from './contest.js';
import { shortTitle } from './words.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen, Style } from '../../draw/pen.js' */
/** @import { Algorithm } from '../../engine/index.js' */
/** @import { Contest, Round } from './contest.js' */
/**
 * @typedef {object} ChartData
 * @property {Contest} contest
 * @property {Round[]} rounds By rising size, up to the present one.
 * @property {Round[]} ahead Larger ones, which the axes must have room for.
 * @property {Algorithm[]} shown The graphs in the panes, whose lines are bold.
 */

export const CHART_TITLE = 'Crossings on the worst edge';

const LEVEL_DASH = [5, 4];

/**
 * Round values from 0, about `count` steps to `most`.
 * @param {number} most
 * @param {number} count
 */
function ticks(most, count) {
  const rough = Math.max(most / Math.max(count, 2), 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
}

/** The frame of the chart on a pen's canvas, and marks in its pixels. */
class Axes {
  /**
   * @param {Pen} pen
   * @param {ChartData} data
   */
  constructor(pen, { contest, rounds, ahead }) {
    const { width, height } = pen.camera;
    const all = [...rounds, ...ahead];
    this.pen = pen;
    this.widest = Math.max(...all.map(({ n }) => n), 1);
    this.highest = Math.max(...all.flatMap(({ scores }) => scores.map(({ most }) => most)), 1);
    // Text grows with the reader's, as far as all the lines of it still fit.
    const size = (this.size = Math.min(12 * pen.textScale, height / 14, width / 18));
    /** @param {string} text */
    const widthOf = (text) => pen.measure([{ text, colour: pen.theme.ink, bold: true }], size);
    this.left = widthOf(formatCount(this.highest)) + 16;
    this.right = width - Math.max(...contest.field.map(shortTitle).map(widthOf)) - 18;
    this.top = (contest.isCorridor ? 5.4 : 3.2) * size;
    this.bottom = height - 3.2 * size;
  }

  /** @param {number} n */
  x(n) {
    return this.left + ((this.right - this.left) * n) / this.widest;
  }

  /** @param {number} count */
  y(count) {
    return this.bottom - ((this.bottom - this.top) * count) / this.highest;
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {Style} style
   */
  line(from, to, style) {
    const { pen } = this;
    pen.line(pen.camera.toPlane(from), pen.camera.toPlane(to), style);
  }

  /**
   * @param {number} count
   * @param {Style} style
   */
  rule(count, style) {
    this.line([this.left, this.y(count)], [this.right, this.y(count)], style);
  }

  /**
   * @param {string} text
   * @param {Point} at
   * @param {'left' | 'center' | 'right'} align
   */
  note(text, at, align) {
    const { pen, size } = this;
    const widest = pen.camera.width - (align === 'left' ? at[0] + 6 : 40);
    pen.write({ at, runs: [{ text, colour: pen.theme.muted }], size, align, widest });
  }

  /** @param {string} legend Under the horizontal axis. */
  draw(legend) {
    const { pen, size, left, right, top, bottom } = this;
    const { theme, camera } = pen;
    pen.write({
      at: [10, 1.8 * size],
      runs: [{ text: CHART_TITLE, colour: theme.ink, bold: true }],
      size: 1.15 * size,
      widest: camera.width - 20,
    });
    for (const count of ticks(this.highest, (bottom - top) / (2.5 * size))) {
      this.rule(count, { stroke: count ? theme.rule : theme.edge, width: 1 });
      this.note(formatCount(count), [left - 6, this.y(count) + 0.35 * size], 'right');
    }
    for (const n of ticks(this.widest, (right - left) / (3.6 * size)))
      this.note(formatCount(n), [this.x(n), bottom + 1.3 * size], 'center');
    this.note(legend, [camera.width / 2, bottom + 2.6 * size], 'center');
  }
}

/**
 * Its key stands under the title, where no line or label comes.
 * @param {Axes} axes
 * @param {number} level
 */
function drawLevel(axes, level) {
  const { size, pen } = axes;
  const style = { stroke: pen.theme.muted, width: 1.25, dash: LEVEL_DASH };
  axes.rule(level, style);
  axes.line([10, 2.8 * size], [24, 2.8 * size], style);
  axes.note(`${formatCount(level)} is the worst H2 that we know`, [29, 3.15 * size], 'left');
  axes.note('at this k, not the proved ceiling.', [29, 4.3 * size], 'left');
}

/**
 * Fills the pen's canvas. A graph has no line where it misses the wanted stretch.
 * @param {Pen} pen
 * @param {ChartData} data
 */
export function drawChart(pen, data) {
  const { camera, theme } = pen;
  const { contest, rounds, shown } = data;
  const present = rounds[rounds.length - 1];
  const axes = new Axes(pen, data);
  const { size } = axes;
  const hasMisses = rounds.some(({ scores }) => scores.some(({ misses }) => misses));
  axes.draw(
    hasMisses
      ? `points, at k = ${contest.cones}; rings miss the stretch`
      : `number of points, at k = ${contest.cones}`,
  );
  // Until a graph has reached the level, it would give away what is to come.
  const level = WORST_KNOWN[contest.cones];
  if (contest.isCorridor && present.scores.some(({ most }) => most >= level))
    drawLevel(axes, level);

  const ends = present.scores.map(({ most }) => axes.y(most));
  const labelLevels = spread(ends, 1.15 * size, axes.top, axes.bottom - 0.5 * size);
  contest.field.forEach((algorithm, i) => {
    const stroke = graphColour(algorithm, theme);
    const style = {
      stroke,
      width: shown.includes(algorithm) ? 3 : 1.25,
      dash: graphDash(algorithm),
    };
    /**
     * @param {Round} round
     * @returns {Point}
     */
    const spot = ({ n, scores }) => [axes.x(n), axes.y(scores[i].most)];
    rounds.forEach((round, j) => {
      const before = rounds[j - 1];
      const { misses } = round.scores[i];
      if (before && !misses && !before.scores[i].misses)
        axes.line(spot(before), spot(round), style);
      if (misses) pen.dot(camera.toPlane(spot(round)), 3, { fill: theme.paper, stroke });
      else if (round === present) pen.dot(camera.toPlane(spot(round)), 4, { fill: stroke });
    });
    pen.write({
      at: [axes.x(present.n) + 9, labelLevels[i] + 0.35 * size],
      runs: [{ text: shortTitle(algorithm), colour: stroke, bold: true }],
      size,
      halo: theme.paper,
    });
  });
}
