// The sweep chart's choices, and when it runs.

import { button, h } from '../../../common/dom.js';
import { presets } from '../../../engine/index.js';
import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  algorithmsOf,
  canFit,
  LEAST_PROVED_CONES,
} from '../../../state/algorithms.js';
import { coneMode } from '../../../state/sides.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { CATALOGUE } from '../state/catalogue.js';
import { field, options } from '../widgets/widgets.js';
import { COLOURS } from './chart.js';
import { Series, statsRow } from './series.js';
import { MEASURES, sweepPlot } from './sweep-plot.js';
import { runSweep } from './sweep-run.js';

/** @import { Preset } from '../../../engine/index.js' */
/** @import { Settings } from '../../../state/settings.js' */
/** @import { App } from '../state/app.js' */
/** @import { Plan, Sample } from './sweep-run.js' */

const OPENING = 'n crossings lean h2 greedy theta';
/** A sweep on more of the reader's points than this waits for the Run button. */
const MOST_AUTOMATIC = 1000;

/** Reads the `sweep` field of a link: words for the axis, the measure and the algorithms. @param {string} text */
function parseChoices(text) {
  const words = text.split(' ');
  return {
    axis: /** @type {Plan['axis']} */ (words.includes('eps') ? 'eps' : 'n'),
    measure: Object.keys(MEASURES).find((name) => words.includes(name)) ?? 'crossings',
    algorithms: ALGORITHM_NAMES.filter((name) => words.includes(name)),
  };
}

/** The cone graphs get their k as those in the figure do. @param {Settings} settings @returns {Plan['cones']} */
function conesOf({ view, sides }) {
  if (view === 'theorem') return LEAST_PROVED_CONES;
  const mode = coneMode(sides) ?? 'fitted';
  if (mode !== 'same') return mode;
  return sides.find(({ algorithm }) => canFit(algorithm))?.cones ?? LEAST_PROVED_CONES;
}

/** @param {Plan} plan */
function describe({ axis, eps, cones, points, preset }) {
  const subject = points ? 'The points above' : `The set “${CATALOGUE[preset.name].title}”`;
  const k = { fitted: 'a fitted k', proof: 'the proof’s k' }[cones] ?? `k = ${cones}`;
  return `${subject}${axis === 'n' ? ` at ε = ${eps}` : ''}, with ${k} for the cone graphs. Dashed: the slopes, not the heights, of the paper’s worst-case bounds${axis === 'eps' ? ', without log factors' : ''}.`;
}

/** @param {App} app @param {HTMLElement} place */
export async function mountSweep(app, place) {
  const infos = await presets();
  const chosen = () => parseChoices(app.sweep ?? OPENING);
  /** @type {Plan | undefined} */
  let plan;

  const changed = () => {
    app.sweep = [
      axis.value,
      measure.value,
      ...ALGORITHM_NAMES.filter((_, i) => boxes[i].checked),
    ].join(' ');
    app.commit();
  };
  const measure = h(
    'select',
    { onchange: changed },
    ...options(Object.entries(MEASURES).map(([name, { title }]) => [name, title])),
  );
  const axis = h(
    'select',
    { onchange: changed },
    ...options([
      ['n', 'n grows'],
      ['eps', 'ε shrinks'],
    ]),
  );
  const boxes = ALGORITHM_NAMES.map((name) => {
    const box = h('input', { type: 'checkbox', onchange: changed });
    box.style.accentColor = COLOURS[name];
    return box;
  });
  const labels = ALGORITHM_NAMES.map((name, i) => h('label', {}, boxes[i], ALGORITHMS[name].title));
  /** Of the graphs outside the main group, only those that have been ticked are offered at first. */
  const offered = new Set(algorithmsOf('main'));
  const more = button('More…', () => {
    const first = labels.find((label) => label.hidden);
    for (const name of ALGORITHM_NAMES) offered.add(name);
    renderOffer();
    first?.control?.focus();
  });
  function renderOffer() {
    labels.forEach((label, i) => (label.hidden = !offered.has(ALGORITHM_NAMES[i])));
    more.hidden = offered.size === ALGORITHM_NAMES.length;
  }
  /** @type {Series<Sample>} */
  const series = new Series(place, {
    name: 'sweep',
    plot: (width) => plan && sweepPlot(series.samples, plan.axis, chosen().measure, width),
    row: ({ algorithm, n, eps, cones, stats }) => ({
      algorithm,
      n,
      eps,
      cones,
      ...statsRow(stats),
    }),
    describe() {
      const zeros = series.samples.some((sample) => !MEASURES[chosen().measure].value(sample));
      const remark = zeros ? ' Zeros are left out, as a log axis has no place for them.' : '';
      const misses = series.samples.some(({ stats, eps }) => exceedsStretch(stats, eps));
      const hollow = misses
        ? ' A hollow dot misses the wanted stretch, and is left off its line.'
        : '';
      return plan ? describe(plan) + remark + hollow : '';
    },
  });
  place.append(
    series.csv,
    h('div', { class: 'row' }, field('Plot', measure), field('as', axis), ...series.controls),
    h(
      'div',
      { class: 'legend', role: 'group', 'aria-label': 'Algorithms in the sweep' },
      ...labels,
      more,
    ),
    series.chart.element,
    series.caption,
  );

  app.watch(() => {
    const { settings, set, eps } = app.snapshot;
    const choices = chosen();
    // A sweep over n needs a preset that can grow; the reader's own points fall back on random ones.
    const named = Object.hasOwn(infos, settings.preset)
      ? infos[/** @type {Preset} */ (settings.preset)]
      : undefined;
    const name = /** @type {Preset} */ (
      named && (choices.axis === 'eps' || named.maxN >= 100) ? settings.preset : 'uniform'
    );
    const preset = {
      name,
      info: infos[name],
      seed: infos[name].seeded ? settings.seed : undefined,
      cones: set.preset?.cones,
    };
    const points = choices.axis === 'eps' && !set.preset?.info.eps ? set.points : undefined;
    if (measure.value !== choices.measure) measure.value = choices.measure;
    axis.value = choices.axis;
    boxes.forEach((box, i) => (box.checked = choices.algorithms.includes(ALGORITHM_NAMES[i])));
    for (const algorithm of choices.algorithms) offered.add(algorithm);
    renderOffer();
    const next = (plan = {
      axis: choices.axis,
      algorithms: choices.algorithms,
      eps,
      cones: conesOf(settings),
      points,
      preset,
    });
    const key = [
      choices.axis,
      choices.algorithms,
      next.cones,
      choices.axis === 'n' && eps,
      !points && preset,
    ];
    const isNew = series.follow(
      [points, JSON.stringify(key)],
      (signal) => runSweep(next, signal),
      (points?.length ?? 0) / 2 <= MOST_AUTOMATIC,
    );
    if (!isNew && place.dataset.measure !== choices.measure) series.render();
    place.dataset.measure = choices.measure;
  });
}
