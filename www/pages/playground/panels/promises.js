// For each graph: its options, and what is proved of it beside what was measured.

import { h, setText } from '../../../common/dom.js';
import { formatCount, formatStretch, formatWanted } from '../../../common/format.js';
import { Latest } from '../../../common/latest.js';
import { guarantee as guaranteeOf } from '../../../engine/index.js';
import { aimsAtEps, ALGORITHMS, isDefined, LEAST_PROVED_CONES } from '../../../state/algorithms.js';
import { describeOptimum } from '../../../state/optimum.js';
import { statisticText } from '../../../state/statistics.js';
import { makeOptionFields } from './option-fields.js';

/** @import { Guarantee } from '../../../engine/index.js' */
/** @import { Graph } from '../../../state/graph.js' */
/** @import { App } from '../state/app.js' */

/**
 * The promised stretch, and where the promise comes from.
 * @param {Graph} graph
 * @param {Guarantee} guarantee
 * @returns {[figure: string, reason: string]}
 */
function describe({ options, result, status }, guarantee) {
  const { stretch, cones, separation } = guarantee;
  const wanted = formatWanted(options.eps);
  const { basis, boundsCrossings, numbers, parameters } = ALGORITHMS[options.algorithm];
  const promised = stretch ? `≤ ${aimsAtEps(options) ? wanted : formatStretch(stretch)}` : 'none';
  if (isDefined(options.algorithm))
    return [promised, 'Nothing is proved of it, so only the measured stretch counts.'];
  if (parameters.includes('objective')) {
    const optimum = status === 'ready' && result?.optimum;
    return [promised, optimum ? describeOptimum(optimum, options.eps) : ''];
  }
  if (basis === 'checked' && boundsCrossings)
    return [
      promised,
      'It checks every pair as it builds, and inherits H2’s bounds on crossings. That it has few is measured, not proved.',
    ];
  if (basis === 'fixed')
    return [
      promised,
      stretch
        ? 'No choice of ε changes it.'
        : 'Its stretch has no bound that holds for all points.',
    ];

  if (options.fit) {
    const k = status === 'ready' ? result?.cones : undefined;
    const bound = boundsCrossings
      ? ` The bound on crossings is proved from k = ${LEAST_PROVED_CONES}.`
      : '';
    const needs = guarantee.proofCones
      ? ` For all points, the proof needs k = ${formatCount(guarantee.proofCones)}.`
      : '';
    return [
      'checked only',
      `It has the least k${k ? `, ${formatCount(k)},` : ''} that reaches ${wanted}. That is checked on these points, not proved.${needs}${bound}`,
    ];
  }

  /** The parameter that the proof derives from ε. @param {number | null | undefined} value */
  const setting = (value) =>
    value && `${cones ? 'k' : numbers[0].label} = ${formatCount(Number(value.toPrecision(6)))}`;
  const used = setting(cones ?? separation);
  const bound =
    boundsCrossings && (cones ?? 0) >= LEAST_PROVED_CONES
      ? ' Crossings on an edge are bounded in terms of k alone.'
      : '';
  if (stretch) return [promised, `Proved for all points${used ? ` at ${used}` : ''}.${bound}`];
  const implied = setting(guarantee.proofCones ?? guarantee.proofSeparation);
  const needs = implied ? ` For ${wanted} it needs ${implied}.` : '';
  const given = guarantee.stretchAtCones ?? guarantee.stretchAtSeparation;
  if (given)
    return [
      `≤ ${formatStretch(given)}`,
      `That is what the proof gives at ${used}.${needs}${bound}`,
    ];
  return ['none', `At ${used} the proof does not bound the stretch.${needs}${bound}`];
}

/** @param {App} app @param {number} side */
function makeCard(app, side) {
  const title = h('h3');
  const [promised, measured] = [h('dd'), h('dd')];
  const [about, reason] = [h('span'), h('span')];
  const fields = makeOptionFields(app, side);
  const figures = h(
    'dl',
    {},
    h('div', {}, h('dt', {}, 'stretch promised'), promised),
    h('div', {}, h('dt', {}, 'measured here'), measured),
  );
  const element = h(
    'div',
    { class: 'promise', role: 'group' },
    h('div', { class: 'promise-head' }, title, figures),
    h('p', {}, about, ' ', reason),
    fields.element,
  );

  /** @type {{ key: string, guarantee?: Guarantee }} */
  let known = { key: '' };
  // The figure shows why options are refused.
  const questions = new Latest(() => {});

  function render() {
    const graph = app.snapshot.graphs.at(side);
    element.hidden = !graph || graph.options.algorithm === 'own';
    if (!graph) return;
    const { algorithm, fit, ...options } = graph.options;
    if (algorithm === 'own') return;
    const info = ALGORITHMS[algorithm];
    const key = JSON.stringify(graph.options);
    if (known.key !== key) {
      const asked = (known = /** @type {typeof known} */ ({ key }));
      questions.run(async (signal) => {
        try {
          asked.guarantee = await guaranteeOf({ algorithm, ...options, signal });
        } catch (error) {
          if (asked === known) setText(reason, '');
          throw error;
        }
        render();
      });
    }
    const { guarantee } = known;
    const [figure, why] = guarantee ? describe(graph, guarantee) : ['…', reason.textContent ?? ''];
    element.setAttribute('aria-label', `${info.title}, ${side ? 'second' : 'first'} graph`);
    setText(title, info.title);
    setText(about, info.about);
    setText(promised, figure);
    setText(reason, why.replaceAll(' = ', '\u00a0=\u00a0'));
    setText(measured, statisticText(graph, 'stretch'));
    measured.classList.toggle('stale', graph.status === 'working');
    fields.render({ algorithm, fit, ...options }, guarantee);
  }
  app.watch(render);
  return element;
}

/** @param {App} app @param {HTMLElement} place */
export function mountPromises(app, place) {
  place.append(makeCard(app, 0), makeCard(app, 1));
}
