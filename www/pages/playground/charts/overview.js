// Every graph on the present points, by stretch and crossings. Choosing one opens it.

import { h } from '../../../common/dom.js';
import { formatWanted } from '../../../common/format.js';
import { GROUPS } from '../../../engine/catalogue.js';
import { ALGORITHM_NAMES, ALGORITHMS, canFit, GROUP_TITLES } from '../../../state/algorithms.js';
import { field, options } from '../widgets/widgets.js';
import { swatch } from './chart.js';
import { describeSample, GROUP_COLOURS, MEASURES, overviewPlot } from './overview-plot.js';
import { attempt, Series, statsRow } from './series.js';

/** @import { Side } from '../../../state/sides.js' */
/** @import { App } from '../state/app.js' */
/** @import { MeasureName, Sample } from './overview-plot.js' */

/** On more points than this, where the dense graphs take seconds each, the chart waits for Run. */
const MOST_AUTOMATIC = 200;
/** A search that has taken this many milliseconds gives the graph that it has. */
const SEARCH_TIME = 4000;
/** A graph that has orders is also shown at this many above its least. */
const HIGHER_ORDER = 2;

/** Each algorithm with its defaults and a fitted k, the sparse ones first. @type {{ label: string, side: Side }[]} */
const GRAPHS = ALGORITHM_NAMES.flatMap((algorithm) => {
  const { title, numbers } = ALGORITHMS[algorithm];
  const rule = numbers.find(({ parameter }) => parameter === 'order');
  const higher = rule ? [rule.least + HIGHER_ORDER] : [];
  return [
    { label: title, side: { algorithm, ...(canFit(algorithm) && { fit: true }) } },
    ...higher.map((order) => ({ label: `${title}, order ${order}`, side: { algorithm, order } })),
  ];
}).sort((a, b) => Number(isDense(a.side)) - Number(isDense(b.side)));

/** A proof's parameters make a dense graph. @param {Side} side */
function isDense({ algorithm, fit }) {
  return ALGORITHMS[algorithm].basis === 'proved' && !fit;
}

/** @param {Float64Array} points @param {number} eps @returns {import('./series.js').Source<Sample>} */
function samplesOf(points, eps) {
  return async function* (signal) {
    for (const [i, { label, side }] of GRAPHS.entries()) {
      const done = (i + 1) / GRAPHS.length;
      const result = await attempt(points, { ...side, eps, timeLimit: SEARCH_TIME }, signal);
      if (typeof result === 'string') yield { done, note: `${label} is left out: ${result}.` };
      else {
        const { stats, cones, finishedEarly } = result;
        const note = finishedEarly && `${label} was stopped early.`;
        yield { done, note, sample: { label, side, eps, cones, stats } };
      }
    }
  };
}

/** @param {App} app @param {HTMLElement} place */
export function mountOverview(app, place) {
  /** @param {Side} side */
  const open = (side) => {
    app.element.choose(0, side);
    // The chart's graphs have the default effort.
    app.set({ view: undefined, effort: undefined });
    app.reveal();
  };
  const measure = h(
    'select',
    { onchange: () => series.render() },
    ...options(Object.entries(MEASURES).map(([name, { title }]) => [name, title])),
  );
  const chosen = () => /** @type {MeasureName} */ (measure.value);
  const list = h('ul');
  /** @type {Series<Sample>} */
  const series = new Series(place, {
    name: 'overview',
    plot: (width) => overviewPlot(series.samples, chosen(), width, open),
    row: ({ side: { algorithm, order }, eps, cones, stats }) => ({
      algorithm,
      order,
      eps,
      cones,
      ...statsRow(stats),
    }),
    describe: () =>
      `The points above. The cone graphs have the least k that reaches stretch ${formatWanted(app.snapshot.eps)} here, and WSPD, SSPD and LSO the separation that their proofs need. ` +
      'Left of the dashed line, lower is better. The hollow dots miss that stretch, and are not compared. Choose a graph to open it.',
    onChange() {
      // Items are only ever added during a run, so that the keyboard keeps its place.
      if (series.samples.length === 0) list.replaceChildren();
      for (const sample of series.samples.slice(list.children.length)) {
        const onclick = () => open(sample.side);
        const choose = h('button', { type: 'button', onclick }, sample.label);
        list.append(h('li', {}, choose, ` ${describeSample(sample)}`));
      }
    },
  });
  const legend = GROUPS.map((group) =>
    h('span', {}, swatch(GROUP_COLOURS[group]), GROUP_TITLES[group]),
  );
  place.append(
    series.csv,
    h('div', { class: 'row' }, field('Stretch against', measure), ...series.controls),
    h('p', { class: 'legend' }, ...legend),
    series.chart.element,
    series.caption,
    h('details', { class: 'graph-list' }, h('summary', {}, 'As a list'), list),
  );
  app.watch(() => {
    const { set, eps } = app.snapshot;
    const isAutomatic = set.points.length / 2 <= MOST_AUTOMATIC;
    series.follow([set.points, eps], samplesOf(set.points, eps), isAutomatic);
  });
}
