// Every graph on the present points, by stretch and crossings. Choosing one opens it.

import { h } from '../../../common/dom.js';
import { formatWanted } from '../../../common/format.js';
import { ALGORITHM_NAMES, ALGORITHMS, canFit, titleOf } from '../../../state/algorithms.js';
import { field, options } from '../widgets/widgets.js';
import { describeSample, MEASURES, misses, overviewPlot } from './overview-plot.js';
import { attempt, Series, statsRow } from './series.js';
import { describeShownPoints } from './subject.js';

/** @import { Snapshot } from '../../../element/index.js' */
/** @import { Side } from '../../../state/sides.js' */
/** @import { App } from '../state/app.js' */
/** @import { MeasureName, Sample } from './overview-plot.js' */

/** On more points than this, where the dense graphs take seconds each, the chart waits for Run. */
const MOST_AUTOMATIC = 200;
/** A search that has taken this many milliseconds gives the graph that it has. */
const SEARCH_TIME = 4000;
/** A graph that has orders is also shown at this many above its least. */
const HIGHER_ORDER = 2;

/**
 * Each algorithm with its defaults and a fitted k, the sparse ones first.
 * @returns {{ label: string, side: Side }[]}
 */
function allGraphs() {
  return ALGORITHM_NAMES.flatMap((algorithm) => {
    const { title, numbers } = ALGORITHMS[algorithm];
    const rule = numbers.find(({ parameter }) => parameter === 'order');
    const higher = rule ? [rule.least + HIGHER_ORDER] : [];
    return [
      { label: title, side: { algorithm, ...(canFit(algorithm) && { fit: true }) } },
      ...higher.map((order) => ({ label: `${title}, order ${order}`, side: { algorithm, order } })),
    ];
  }).sort((a, b) => Number(isDense(a.side)) - Number(isDense(b.side)));
}

/** A proof's parameters make a dense graph. @param {Side} side */
function isDense({ algorithm, fit }) {
  return ALGORITHMS[algorithm].basis === 'proved' && !fit;
}

/** @param {Float64Array} points @param {number} eps @returns {import('./series.js').Source<Sample>} */
function samplesOf(points, eps) {
  return async function* (signal) {
    const graphs = allGraphs();
    for (const [i, { label, side }] of graphs.entries()) {
      const done = (i + 1) / graphs.length;
      const result = await attempt(points, { ...side, eps, timeLimit: SEARCH_TIME }, signal);
      if (typeof result === 'string') yield { done, note: `${label} is left out: ${result}.` };
      else {
        const { stats, cones, finishedEarly } = result;
        const note = finishedEarly && `${label} was stopped early.`;
        yield { done, note, sample: { label, algorithm: side.algorithm, side, eps, cones, stats } };
      }
    }
  };
}

/**
 * The reader's own graph, as the figure measured it. So a change of its edges starts no new run.
 * @param {Snapshot} snapshot
 * @returns {Sample | undefined}
 */
function ownSample({ graphs, eps }) {
  const own = graphs.find((graph) => graph.options.algorithm === 'own');
  const stats = own?.status === 'ready' && own.result?.stats;
  if (!stats) return undefined;
  return { label: titleOf(own.options), algorithm: 'own', eps, cones: null, stats };
}

/**
 * @param {Snapshot} snapshot
 * @param {Sample[]} shown
 */
function describe(snapshot, shown) {
  const sentences = [
    describeShownPoints(snapshot),
    `The dashed line is the wanted stretch, ${formatWanted(snapshot.eps)}. Up to it, lower is better.`,
    'The cone graphs have the least k that reaches it here, and WSPD, SSPD and LSO the separation that their proofs need.',
    shown.some(misses) &&
      'The hollow dots miss it, and are not compared. On their side the axis is logarithmic.',
  ];
  return [sentences.filter(Boolean).join(' ')];
}

/** @param {App} app @param {HTMLElement} place */
export function mountOverview(app, place) {
  /** @type {Sample | undefined} */
  let own;
  /** @param {Sample} sample */
  const open = ({ side }) => {
    if (side) {
      // The reader's own graph stays, and gets the chosen one beside it.
      app.element.choose(own ? 1 : 0, side);
      // The chart's graphs have the default effort.
      app.set({ view: undefined, effort: undefined });
    }
    app.reveal();
  };
  const measure = h(
    'select',
    { onchange: () => series.render() },
    ...options(Object.entries(MEASURES).map(([name, { title }]) => [name, title])),
  );
  const spannersOnly = h('input', {
    type: 'checkbox',
    checked: true,
    onchange: () => series.render(),
  });
  const measured = () => [...(own ? [own] : []), ...series.samples];
  // What the reader made is in the main group, and stays even if it misses the stretch.
  const shown = () =>
    measured().filter(
      (sample) =>
        !spannersOnly.checked || !misses(sample) || ALGORITHMS[sample.algorithm].group === 'main',
    );

  const list = h('ul');
  /** @type {Sample[]} */
  let listed = [];
  /** Keeps the items that stay, so that the keyboard keeps its place during a run. */
  function renderList() {
    const samples = shown();
    const changed = listed.findIndex((sample, i) => sample !== samples[i]);
    const kept = changed < 0 ? listed.length : changed;
    for (const item of [...list.children].slice(kept)) item.remove();
    for (const sample of samples.slice(kept)) {
      const choose = h('button', { type: 'button', onclick: () => open(sample) }, sample.label);
      list.append(h('li', {}, choose, ` ${describeSample(sample)}`));
    }
    listed = samples;
  }

  /** @type {Series<Sample>} */
  const series = new Series(app, place, {
    name: 'overview',
    plot(medium) {
      const samples = shown();
      if (samples.length === 0) return undefined;
      return overviewPlot(samples, /** @type {MeasureName} */ (measure.value), medium, open);
    },
    rows: () =>
      measured().map(({ algorithm, side, eps, cones, stats }) => ({
        algorithm,
        order: side?.order,
        eps,
        cones,
        ...statsRow(stats, eps),
      })),
    describe: () => describe(app.snapshot, shown()),
    onChange: renderList,
  });
  place.append(
    h(
      'div',
      { class: 'row' },
      field('Stretch against', measure),
      h('label', { class: 'check' }, spannersOnly, 'Spanners only'),
      ...series.controls,
    ),
    h('p', { class: 'muted screen-only' }, 'Choose a graph to open it.'),
    series.chart.element,
    series.chart.caption,
    h('details', { class: 'graph-list' }, h('summary', {}, 'As a list'), list),
  );
  app.watch(() => {
    const { snapshot } = app;
    const { set, eps } = snapshot;
    const next = ownSample(snapshot);
    const isOwnNew = next?.stats !== own?.stats;
    if (isOwnNew) own = next;
    // An algorithm that is defined anew has a new entry.
    const inputs = [set.points, eps, ...ALGORITHM_NAMES.map((name) => ALGORITHMS[name])];
    const isAutomatic = set.points.length / 2 <= MOST_AUTOMATIC;
    const isNew = series.follow(inputs, samplesOf(set.points, eps), isAutomatic);
    if (isOwnNew && !isNew) series.render();
  });
}
