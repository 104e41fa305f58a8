// The chart of the most crossings on one edge against the number of points.

import { formatCount } from '../../common/format.js';
import { CONTENDERS, H2 } from './contest.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { Round } from './contest.js' */
/**
 * @typedef {object} ChartData
 * @property {Round[]} rounds By rising size, with the present one among them.
 * @property {Round} present
 * @property {number} largest The least size that the axis must reach.
 * @property {number} [chosen] The contender that the others give way to.
 */

export const CHART_TITLE = 'Crossings on the worst edge';

/** Round values from 0, about `count` steps to `most`. @param {number} most @param {number} count */
function ticks(most, count) {
  const rough = Math.max(most / Math.max(count, 2.5), 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
}

/**
 * Moves labels apart, upward from the lowest, and back down if they pass the top.
 * @param {number[]} levels In pixels, y down. @param {number} gap @param {number} top @param {number} bottom
 */
function spread(levels, gap, top, bottom) {
  const order = [...levels.keys()].sort((a, b) => levels[b] - levels[a]);
  const placed = [...levels];
  let limit = bottom;
  order.forEach((i, rank) => {
    const highest = top + (order.length - 1 - rank) * gap;
    placed[i] = Math.min(Math.max(levels[i], highest), limit);
    limit = placed[i] - gap;
  });
  return placed;
}

/** Fills the pen's canvas. Lines are bold up to the present size. A graph has none where it misses the wanted stretch. @param {Pen} pen @param {ChartData} data */
export function drawChart(pen, { rounds, present, largest, chosen }) {
  const { camera, theme } = pen;
  // Text grows with the reader's, as far as the six names still fit beside the axis.
  const size = Math.min(12 * pen.textScale, camera.height / 15);
  const counts = rounds.flatMap(({ scores }) => scores.map((score) => score.most));
  const [widest, highest] = [Math.max(largest, present.n), Math.max(...counts, 1)];
  /** @param {string} text */
  const widthOf = (text) => pen.measure([{ text, colour: theme.ink, bold: true }], size);
  const left = widthOf(formatCount(highest)) + 16;
  const right = camera.width - widthOf('Greedy') - 22;
  const [top, bottom] = [3.4 * size, camera.height - 3.3 * size];
  /** @param {number} n */
  const x = (n) => left + ((right - left) * n) / widest;
  /** @param {number} count */
  const y = (count) => bottom - ((bottom - top) * count) / highest;
  /** @param {Point[]} pixels @param {import('../../draw/pen.js').Style} style */
  const path = (pixels, style) =>
    pen.path(
      pixels.map((pixel) => camera.toPlane(pixel)),
      style,
    );
  /** @param {string} text @param {Point} at @param {'left' | 'center' | 'right'} align */
  const note = (text, at, align) =>
    pen.write({
      at,
      runs: [{ text, colour: theme.muted }],
      size,
      align,
      widest: camera.width - 40,
    });

  pen.write({
    at: [10, 1.9 * size],
    runs: [{ text: CHART_TITLE, colour: theme.ink, bold: true }],
    size: 1.17 * size,
    widest: camera.width - 20,
  });
  for (const count of ticks(highest, (bottom - top) / (3.5 * size))) {
    const style = { stroke: count ? theme.rule : theme.edge, width: 1 };
    // prettier-ignore
    path([[left, y(count)], [right, y(count)]], style);
    note(formatCount(count), [left - 6, y(count) + 0.35 * size], 'right');
  }
  for (const n of ticks(widest, (right - left) / (4.2 * size)))
    note(formatCount(n), [x(n), bottom + 1.35 * size], 'center');
  const hasMisses = rounds.some(({ scores }) => scores.some((score) => score.misses));
  const key = hasMisses ? ' (rings miss the stretch)' : '';
  note(`number of points, n${key}`, [(left + right) / 2, bottom + 2.65 * size], 'center');
  // prettier-ignore
  path([[x(present.n), top], [x(present.n), bottom]], { stroke: theme.edge, width: 1, dash: [3, 3] });

  const last = rounds[rounds.length - 1];
  const levels = spread(
    last.scores.map((score) => y(score.most)),
    1.15 * size,
    top,
    bottom,
  );
  CONTENDERS.forEach(({ title, colour, dash }, i) => {
    const [stroke, alpha] = [theme[colour], chosen === undefined || chosen === i ? 1 : 0.4];
    /** @param {Round} round @returns {Point} */
    const spot = ({ n, scores }) => [x(n), y(scores[i].most)];
    rounds.forEach((round, j) => {
      const before = rounds[j - 1];
      const { misses } = round.scores[i];
      if (before && !misses && !before.scores[i].misses) {
        const width = (i === H2 ? 3.5 : 2.5) * (round.n > present.n ? 0.45 : 1);
        path([spot(before), spot(round)], { stroke, width, dash, alpha });
      }
      if (misses) pen.dot(camera.toPlane(spot(round)), 3, { fill: theme.paper, stroke, alpha });
      else if (round === present) pen.dot(camera.toPlane(spot(round)), 4, { fill: stroke, alpha });
    });
    const at = /** @type {const} */ ([x(last.n) + 10, levels[i] + 0.35 * size]);
    pen.write({ at, runs: [{ text: title, colour: stroke, bold: true }], size });
  });
}
