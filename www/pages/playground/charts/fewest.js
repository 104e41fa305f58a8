// The fewest crossings possible against eps, beside what lean and greedy reach.

import { areaY, dot, line, ruleX, text } from '@observablehq/plot';
import { h } from '../../../common/dom.js';
import { formatBounds, formatCount } from '../../../common/format.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { countAxis, xAxis } from './axes.js';
import { chartKey } from './labels.js';
import { attempt, Series } from './series.js';
import { describeShownPoints } from './subject.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { App } from '../state/app.js' */
/** @import { Medium } from './medium.js' */
/**
 * @typedef {object} Sample
 * @property {number} eps
 * @property {number} lower The proved bounds on the fewest crossings.
 * @property {number} upper
 * @property {number} lean
 * @property {number} greedy
 * @property {boolean} [isPlane] Whether this is the least eps at which a graph with no crossing was found.
 * @property {boolean} [isLeast] With `isPlane`, whether no smaller eps has one.
 */

const STOPS = [0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.16, 0.13, 0.1, 0.08];
/** Each search gives up after a second or two, and leaves a range. */
const EFFORT = 0.05;
/** On more points than this the chart waits for the Run button. */
const MOST_AUTOMATIC = 500;
const RIVALS = /** @type {const} */ (['lean', 'greedy']);

/** @param {Float64Array} points @returns {import('./series.js').Source<Sample>} */
function samplesOf(points) {
  return async function* (signal) {
    const search = /** @type {const} */ ({ algorithm: 'optimal', effort: EFFORT });
    const plane = await attempt(points, { ...search, objective: 'plane' }, signal);
    if (typeof plane === 'string') return yield { done: 1, note: `No search: ${plane}.` };
    const planeEps = (plane.stats.stretch ?? 1) - 1;
    // Points in a line need no crossing at any eps, and eps cannot be 0.
    const isShown = planeEps >= 0.01;
    const others = STOPS.filter((eps) => eps < Math.max(planeEps + 0.06, 0.21));
    const stops = [...new Set(isShown ? [planeEps, ...others] : others)].sort((a, b) => b - a);
    for (const [i, eps] of stops.entries()) {
      const done = (i + 1) / stops.length;
      const isPlane = eps === planeEps;
      const sample = { eps, lower: 0, upper: 0, lean: 0, greedy: 0 };
      const searched = eps < planeEps ? [search.algorithm] : [];
      for (const algorithm of [...RIVALS, ...searched]) {
        const isSearch = algorithm === search.algorithm;
        const result = await attempt(
          points,
          isSearch ? { ...search, eps } : { algorithm, eps },
          signal,
        );
        if (typeof result === 'string') return yield { done, note: `It stops short: ${result}.` };
        if (!isSearch) sample[algorithm] = result.stats.crossings;
        else [sample.lower, sample.upper] = [result.optimum?.lower ?? 0, result.stats.crossings];
      }
      yield { done, sample: { ...sample, isPlane, isLeast: plane.optimum?.proved } };
    }
  };
}

/** @param {number} eps Rounded up, so that it is still enough. */
function formatPlaneEps(eps) {
  return (Math.ceil(eps * 1000) / 1000).toFixed(3);
}

/**
 * @param {Sample[]} samples
 * @param {Medium} medium
 * @returns {PlotOptions}
 */
function plot(samples, medium) {
  const most = Math.max(...samples.flatMap(({ upper, lean, greedy }) => [upper, lean, greedy]));
  const plane = samples.filter(({ isPlane }) => isPlane);
  /** @param {Sample} sample */
  const title = (sample) =>
    `ε = ${sample.isPlane ? formatPlaneEps(sample.eps) : sample.eps}: fewest ${formatBounds(sample)}, ` +
    RIVALS.map((name) => `${name} ${formatCount(sample[name])}`).join(', ');
  const colour = medium.colourOf('optimal');
  // The axis has room for the stops that are still to come, so that it stands still during a run.
  const covered = [...samples.map(({ eps }) => eps), Math.min(...STOPS)];
  const [least, greatest] = [Math.min(...covered), Math.max(...covered)];
  const isPlaneOnLeft = plane.some(({ eps }) => eps < (least + greatest) / 2);
  const key = chartKey(
    [
      { label: 'fewest possible', colour },
      ...RIVALS.map((name) => ({ label: ALGORITHMS[name].title, colour: medium.colourOf(name) })),
    ],
    medium,
  );
  return {
    ariaLabel: `Crossings against ε. ${samples.map(title).join('; ')}.`,
    ...key.frame,
    x: { ...xAxis('ε'), domain: [least, greatest], inset: 12, ticks: 4 },
    y: countAxis('crossings', most),
    marks: [
      ruleX(plane, { x: 'eps', stroke: colour, strokeDasharray: '4 4' }),
      text(plane, {
        x: 'eps',
        text: () => 'none needed',
        frameAnchor: 'top',
        textAnchor: isPlaneOnLeft ? 'start' : 'end',
        dx: isPlaneOnLeft ? 6 : -6,
        fill: colour,
      }),
      areaY(samples, { x: 'eps', y1: 'lower', y2: 'upper', fill: colour, fillOpacity: 0.22 }),
      line(samples, { x: 'eps', y: 'upper', stroke: colour, strokeWidth: 4, strokeOpacity: 0.6 }),
      ...RIVALS.map((name) =>
        line(samples, { x: 'eps', y: name, stroke: medium.colourOf(name), strokeWidth: 2 }),
      ),
      dot(samples, {
        x: 'eps',
        y: 'upper',
        stroke: colour,
        fill: ({ lower, upper }) => (lower === upper ? colour : medium.paper),
        r: 3.5,
        title,
      }),
      ...key.marks,
    ],
  };
}

/** @param {Sample[]} samples */
function describe(samples) {
  const plane = samples.find(({ isPlane }) => isPlane);
  const isOpen = samples.some(({ lower, upper }) => lower < upper);
  return [
    'A full dot is a proved minimum.',
    isOpen ? 'Under a hollow one the search gave up, and the minimum is in the band.' : '',
    plane && `From ε = ${formatPlaneEps(plane.eps)} on, no crossing is needed.`,
    plane && !plane.isLeast && 'A smaller ε may do.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** @param {App} app @param {HTMLElement} place */
export function mountFewest(app, place) {
  /** @type {Series<Sample>} */
  const series = new Series(app, place, {
    name: 'fewest crossings',
    plot: (medium) => plot(series.samples, medium),
    rows: () =>
      series.samples.map(({ eps, lower, upper, lean, greedy }) => ({
        eps,
        lower,
        upper,
        lean,
        greedy,
      })),
    describe: () => [`${describeShownPoints(app.snapshot)} ${describe(series.samples)}`],
  });
  place.append(
    h('div', { class: 'row' }, ...series.controls),
    series.chart.element,
    series.chart.caption,
  );
  app.watch(() => {
    const { points } = app.snapshot.set;
    series.follow([points], samplesOf(points), points.length / 2 <= MOST_AUTOMATIC);
  });
}
