// "How it grows": what its choices and the figure ask to be measured, and when that runs.

import { h } from '../../../../common/dom.js';
import { presets } from '../../../../engine/index.js';
import { ALGORITHMS, canFit, LEAST_PROVED_CONES } from '../../../../state/algorithms.js';
import { coneMode } from '../../../../state/sides.js';
import { linesOf } from './growth.js';
import { Series, statsRow } from '../series.js';
import { DEFAULT_SEED } from '../subject.js';
import { describeSweep } from './caption.js';
import { parseChoices, SweepControls } from './choices.js';
import { quantityOf } from './measures.js';
import { sweepPlot } from './plot.js';
import { runSweep } from './run.js';

/** @import { Snapshot } from '../../../../element/index.js' */
/** @import { Preset, PresetInfo } from '../../../../engine/index.js' */
/** @import { Settings } from '../../../../state/settings.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Choices } from './choices.js' */
/** @import { Plan, Sample } from './run.js' */

const OPENING = 'n crossings lean h2 greedy theta';
/** A sweep over eps on more points than this waits for the Run button. */
const MOST_AUTOMATIC = 1000;
/** A preset that cannot have this many points is no use for a sweep over n. */
const LEAST_GROWTH = 100;

/**
 * The cone graphs get their k as those in the figure do.
 * @param {Settings} settings
 * @returns {Plan['cones']}
 */
function conesOf({ sides }) {
  const mode = coneMode(sides) ?? 'fitted';
  if (mode !== 'same') return mode;
  return sides.find(({ algorithm }) => canFit(algorithm))?.cones ?? LEAST_PROVED_CONES;
}

/**
 * A sweep over eps uses the figure's points. One over n needs a preset that can grow, and falls
 * back on random points.
 * @param {Choices} choices
 * @param {Snapshot} snapshot
 * @param {Record<Preset, PresetInfo>} infos
 * @returns {Plan}
 */
function planOf({ axis, algorithms, seeds }, { settings, set, eps }, infos) {
  const named = /** @type {Preset} */ (set.preset?.name ?? settings.preset);
  const isUsable =
    Object.hasOwn(infos, named) && (axis === 'eps' || infos[named].maxN >= LEAST_GROWTH);
  const name = isUsable ? named : 'uniform';
  const info = infos[name];
  const points = axis === 'eps' && !set.preset ? set.points : undefined;
  // A preset that is laid out for its eps chooses its own size.
  const n = axis === 'eps' && !info.eps ? set.preset?.n : undefined;
  const first = settings.seed ?? DEFAULT_SEED;
  return {
    axis,
    algorithms,
    eps,
    cones: conesOf(settings),
    points,
    preset: { name, info, n, cones: set.preset?.cones },
    seeds: info.seeded && !points ? Array.from({ length: seeds }, (_, i) => first + i) : [],
  };
}

/**
 * What a run depends on. An algorithm that is defined anew has a new entry.
 * @param {Plan} plan
 */
function inputsOf({ axis, algorithms, eps, cones, points, preset, seeds }) {
  const values = [axis, cones, axis === 'n' && eps, !points && preset, seeds];
  return [points, JSON.stringify(values), ...algorithms.map((name) => ALGORITHMS[name])];
}

/** @param {Sample} sample */
function rowOf({ algorithm, n, eps, seed, cones, stats }) {
  return {
    algorithm,
    n,
    eps,
    cones,
    ...statsRow(stats, eps),
    crossingsPerPoint: stats.crossings / n,
    edgesPerPoint: stats.edges / n,
    seed,
  };
}

/**
 * @param {App} app
 * @param {HTMLElement} place
 */
export async function mountSweep(app, place) {
  const infos = await presets();
  let choices = parseChoices(app.sweep ?? OPENING);
  let plan = planOf(choices, app.snapshot, infos);
  const quantity = () => ({ axis: plan.axis, ...quantityOf(choices.measure, plan.axis) });
  const lines = () => linesOf(series.samples, { ...quantity(), seeds: plan.seeds.length || 1 });

  const controls = new SweepControls((text) => {
    app.sweep = text;
    app.commit();
  });
  /** @type {Series<Sample>} */
  const series = new Series(app, place, {
    name: 'sweep',
    plot: (medium) => sweepPlot(lines(), quantity(), medium),
    rows: () => series.samples.map(rowOf),
    describe: () => describeSweep(plan, lines()),
  });
  const substitute = h(
    'p',
    { class: 'muted' },
    'The points above cannot grow, so this uses a set that can.',
  );
  place.append(
    h('div', { class: 'row' }, ...controls.fields, ...series.controls),
    controls.algorithms,
    substitute,
    series.chart.element,
    series.chart.caption,
  );

  app.watch(() => {
    const { snapshot } = app;
    const { measure } = choices;
    choices = parseChoices(app.sweep ?? OPENING);
    const next = (plan = planOf(choices, snapshot, infos));
    controls.show(choices, plan.seeds.length > 0);
    substitute.hidden = plan.axis === 'eps' || snapshot.set.preset?.name === plan.preset.name;
    const isAutomatic = plan.axis === 'n' || snapshot.set.points.length / 2 <= MOST_AUTOMATIC;
    const isNew = series.follow(inputsOf(plan), (signal) => runSweep(next, signal), isAutomatic);
    if (!isNew && measure !== choices.measure) series.render();
  });
}
