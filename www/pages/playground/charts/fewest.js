// The fewest crossings possible against eps, beside what lean and greedy reach.

import { areaY, dot, line, ruleX, text } from '@observablehq/plot';
import { h } from '../../../common/dom.js';
import { formatBounds, formatCount } from '../../../common/format.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { COLOURS, countAxis, swatch } from './chart.js';
import { attempt, Series } from './series.js';

/** @import { PlotOptions } from '@observablehq/plot' */
/** @import { App } from '../state/app.js' */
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

/** @param {Sample[]} samples @returns {PlotOptions} */
function plot(samples) {
  const most = Math.max(...samples.flatMap(({ upper, lean, greedy }) => [upper, lean, greedy]));
  const plane = samples.filter(({ isPlane }) => isPlane);
  /** @param {Sample} sample */
  const title = (sample) =>
    `ε = ${sample.isPlane ? formatPlaneEps(sample.eps) : sample.eps}: fewest ${formatBounds(sample)}, ` +
    RIVALS.map((name) => `${name} ${formatCount(sample[name])}`).join(', ');
  const { optimal: colour } = COLOURS;
  return {
    ariaLabel: `Crossings against ε. ${samples.map(title).join('; ')}.`,
    marginLeft: 44,
    x: {
      domain: [STOPS[STOPS.length - 1] - 0.01, samples[0].eps + 0.01],
      label: 'ε',
      labelAnchor: 'center',
      labelArrow: 'none',
      ticks: 5,
    },
    y: countAxis('crossings', most),
    marks: [
      ruleX(plane, { x: 'eps', stroke: colour, strokeDasharray: '4 4' }),
      text(plane, {
        x: 'eps',
        text: () => 'none needed',
        frameAnchor: 'top',
        textAnchor: 'end',
        dx: -6,
        fill: colour,
      }),
      areaY(samples, { x: 'eps', y1: 'lower', y2: 'upper', fill: colour, fillOpacity: 0.22 }),
      line(samples, { x: 'eps', y: 'upper', stroke: colour, strokeWidth: 4, strokeOpacity: 0.6 }),
      ...RIVALS.map((name) => line(samples, { x: 'eps', y: name, stroke: COLOURS[name] })),
      dot(samples, {
        x: 'eps',
        y: 'upper',
        stroke: colour,
        fill: ({ lower, upper }) => (lower === upper ? colour : 'var(--paper)'),
        r: 3.5,
        title,
      }),
    ],
  };
}

/** @param {Sample[]} samples */
function describe(samples) {
  const plane = samples.find(({ isPlane }) => isPlane);
  const isOpen = samples.some(({ lower, upper }) => lower < upper);
  return [
    'The points above. A full dot is a proved minimum.',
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
  const series = new Series(place, {
    name: 'fewest crossings',
    plot: () => plot(series.samples),
    row: ({ eps, lower, upper, lean, greedy }) => ({ eps, lower, upper, lean, greedy }),
    describe: () => describe(series.samples),
  });
  const legend = [
    h('span', {}, swatch(COLOURS.optimal), 'fewest possible'),
    ...RIVALS.map((name) => h('span', {}, swatch(COLOURS[name]), ALGORITHMS[name].title)),
  ];
  place.append(
    series.csv,
    h('div', { class: 'row' }, h('p', { class: 'legend' }, ...legend), ...series.controls),
    series.chart.element,
    series.caption,
  );
  app.watch(() => {
    const { points } = app.snapshot.set;
    series.follow([points], samplesOf(points), points.length / 2 <= MOST_AUTOMATIC);
  });
}
