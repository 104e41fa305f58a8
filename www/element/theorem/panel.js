// The slider, buttons and sentences under the theorem's figure.

import { typeset } from '../../common/caption.js';
import { button, h, setText } from '../../common/dom.js';
import { formatCount } from '../../common/format.js';
import { Slider } from '../../common/slider.js';
import { CONTENDERS } from './contest.js';
import { LARGEST } from './series.js';
import { measured, PROVED, smallPrint, stretchText } from './words.js';

/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { Round } from './contest.js' */

/** The slider's steps are even, as the chart's axis is. */
const STEP = 50;
const SIZES = Array.from({ length: LARGEST / STEP }, (_, i) => (i + 1) * STEP);
const PRESETS = { traps: 'Traps', uniform: 'Random points' };

export class TheoremPanel {
  #slider;
  #presets;
  #cards;
  #scores;
  #measured = h('span');
  #smallPrint = h('p', { class: 'small-print' });

  /** @param {ViewHost} host @param {(contender: number) => void} onToggle */
  constructor(host, onToggle) {
    this.#slider = new Slider('n', 'Number of points', (n, live) =>
      host.setAttributes({ n }, live),
    );
    this.#presets = Object.entries(PRESETS).map(([preset, title]) => ({
      preset,
      element: button(title, () => host.setAttributes({ preset, points: undefined })),
    }));
    this.#cards = CONTENDERS.map(({ title, colour }, i) => {
      const [most, stretch] = [h('strong', {}, '…'), h('small', {}, '…')];
      const element = h(
        'button',
        { type: 'button', class: 'stat', onclick: () => onToggle(i) },
        h('b', { class: colour }, title),
        ' ',
        most,
        h('span', { class: 'unseen' }, ' crossings on its worst edge, '),
        stretch,
      );
      return { element, most, stretch };
    });
    this.#scores = h(
      'div',
      { class: 'scores', role: 'group', 'aria-label': 'Show one graph alone' },
      ...this.#cards.map(({ element }) => element),
    );
    const presets = h(
      'div',
      { class: 'choices', role: 'group', 'aria-label': 'Points' },
      ...this.#presets.map(({ element }) => element),
    );
    host.controls.append(
      h('div', { class: 'growth' }, this.#slider.element, presets),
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

  /** Follows the attributes at once; the scores come later. @param {ViewInput} input @param {number | undefined} chosen */
  arrange({ set: { preset } }, chosen) {
    const { minN = 0, maxN = 0 } = preset?.info ?? {};
    const sizes = SIZES.filter((n) => n >= minN && n <= maxN);
    this.#slider.element.hidden = sizes.length < 2;
    if (preset) this.#slider.show(preset.n, sizes, 'points');
    for (const { preset: name, element } of this.#presets)
      element.ariaPressed = String(name === preset?.name);
    this.#cards.forEach(({ element }, i) => (element.ariaPressed = String(i === chosen)));
    this.#smallPrint.replaceChildren(...typeset(smallPrint(preset?.name)));
  }

  markStale() {
    this.#scores.ariaBusy = 'true';
  }

  /** @param {Round} round @param {number} eps */
  showRound(round, eps) {
    this.#scores.ariaBusy = 'false';
    this.#cards.forEach(({ element, most, stretch }, i) => {
      const score = round.scores[i];
      element.classList.toggle('misses', score.misses);
      setText(most, formatCount(score.most));
      setText(stretch, stretchText(score));
    });
    this.#measured.replaceChildren(...typeset(measured(round, eps)));
  }
}
