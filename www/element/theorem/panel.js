// The slider, buttons and sentences under the theorem's figure.

import { typeset } from '../../common/caption.js';
import { button, h, setText } from '../../common/dom.js';
import { formatCount } from '../../common/format.js';
import { Slider } from '../../common/slider.js';
import { LEAST_PROVED_CONES, OPENING_CONES } from '../../state/algorithms.js';
import { CONTENDERS } from '../../state/views/theorem.js';
import { MOST_POINTS } from './contest.js';
import { measured, PROVED, shortTitle, smallPrint, stretchText } from './words.js';

/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { Contest, Round } from './contest.js' */

/** The slider's steps are even, as the chart's axis is. */
const SLIDER_STEPS = 32;

/** The pictures on offer. Each opens on its own rival, size and eps. */
const CHOICES = [
  { title: `Corridor, k = ${OPENING_CONES}`, preset: 'corridor', cones: OPENING_CONES },
  { title: `Corridor, k = ${LEAST_PROVED_CONES}`, preset: 'corridor', cones: LEAST_PROVED_CONES },
  { title: 'Greedy on its zigzag', preset: 'zigzag', n: 36 },
  { title: 'Six graphs on traps', preset: 'traps' },
  { title: 'Random points', preset: 'uniform' },
];
const AFRESH = Object.fromEntries(
  ['points', 'step', 'eps', 'preset-eps', 'preset-cones', 'camera'].map((name) => [
    name,
    undefined,
  ]),
);

export class TheoremPanel {
  #slider;
  #choices;
  #cards;
  #scores;
  #measured = h('span');
  #smallPrint = h('p', { class: 'small-print' });

  /** @param {ViewHost} host */
  constructor(host) {
    this.#slider = new Slider('n', 'Number of points', (n, live) =>
      host.setAttributes({ n }, live),
    );
    this.#choices = CHOICES.map(({ title, preset, cones: k, n }) => {
      // The default k is left unsaid, since the graph of the plain view may refuse it.
      const cones = k === OPENING_CONES ? undefined : k;
      return button(title, () => host.setAttributes({ ...AFRESH, preset, cones, n }));
    });
    this.#cards = CONTENDERS.map((algorithm) => {
      const [most, stretch] = [h('strong', {}, '…'), h('small', {}, '…')];
      const parts = [
        h('b', {}, shortTitle(algorithm)),
        ' ',
        most,
        h('span', { class: 'unseen' }, ' crossings on its worst edge, '),
        stretch,
      ];
      const onclick = () => host.setAttributes({ step: algorithm });
      const element =
        algorithm === 'h2'
          ? h('span', { class: 'stat' }, ...parts)
          : h('button', { type: 'button', class: 'stat', onclick }, ...parts);
      return { algorithm, element, most, stretch };
    });
    this.#scores = h(
      'div',
      { class: 'scores', role: 'group', 'aria-label': 'The graph to show beside H2' },
      ...this.#cards.map(({ element }) => element),
    );
    const choices = h(
      'div',
      { class: 'choices', role: 'group', 'aria-label': 'Points' },
      ...this.#choices,
    );
    host.controls.append(
      h('div', { class: 'growth' }, this.#slider.element, choices),
      this.#scores,
      h(
        'div',
        { class: 'caption claims' },
        h('p', {}, h('strong', {}, 'Proved: '), ...typeset(PROVED)),
        h('p', {}, h('strong', {}, 'Measured: '), this.#measured),
        this.#smallPrint,
      ),
    );
  }

  /** The measured sentence as plain text. */
  get spoken() {
    return this.#measured.textContent ?? '';
  }

  /**
   * Follows the attributes at once; the scores come later.
   * @param {ViewInput} input
   * @param {Contest} contest
   */
  arrange({ set: { preset }, settings }, contest) {
    const { minN = 0, maxN = 0 } = preset?.info ?? {};
    const step = contest.largest / SLIDER_STEPS;
    const steps = Array.from({ length: SLIDER_STEPS }, (_, i) => (i + 1) * step);
    const sizes = steps.filter((n) => n >= minN && n <= maxN);
    this.#slider.element.hidden = sizes.length < 2;
    if (preset) this.#slider.show(preset.n, sizes, 'points', [minN, Math.min(maxN, MOST_POINTS)]);
    CHOICES.forEach(({ preset: name, cones = contest.cones }, i) => {
      this.#choices[i].ariaPressed = String(name === preset?.name && cones === contest.cones);
    });
    this.#scores.hidden = contest.isCorridor;
    for (const { algorithm, element } of this.#cards)
      if (algorithm !== 'h2')
        element.ariaPressed = String(algorithm === settings.sides[0].algorithm);
    this.#smallPrint.replaceChildren(...typeset(smallPrint(contest)));
  }

  markStale() {
    this.#scores.ariaBusy = this.#measured.ariaBusy = 'true';
  }

  /**
   * @param {Round} round
   * @param {number} eps
   */
  showRound(round, eps) {
    this.#scores.ariaBusy = this.#measured.ariaBusy = 'false';
    for (const { algorithm, element, most, stretch } of this.#cards) {
      const score = round.scores.find((other) => other.algorithm === algorithm);
      element.classList.toggle('misses', score?.misses ?? false);
      setText(most, score ? formatCount(score.most) : '…');
      setText(stretch, score ? stretchText(score) : '…');
    }
    this.#measured.replaceChildren(...typeset(measured(round, eps)));
  }
}
