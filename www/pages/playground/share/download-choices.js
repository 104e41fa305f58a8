// The Download dialog's controls, and the options of `toBlob` that they stand for.

import { h } from '../../../common/dom.js';
import { titleOf } from '../../../state/algorithms.js';
import { LONGEST_FILM, MOST_SLIDES, sweepRange } from '../../../state/ranges.js';
import { field, options, setPressed } from '../widgets/widgets.js';

/** @import { SaveOptions, Snapshot } from '../../../element/index.js' */
/** @typedef {keyof typeof KINDS} Kind */

const KINDS = { view: 'This view', film: 'Film or slides', bare: 'Bare graph' };

export class DownloadChoices {
  /** @type {Kind} */
  kind = 'view';
  #kinds;
  #pane = h('select');
  #theme = h(
    'select',
    {},
    ...options([
      ['', 'As on screen'],
      ['light', 'Light'],
      ['dark', 'Dark'],
    ]),
  );
  #caption = h('input', { type: 'checkbox', checked: true });
  #figures = h('input', { type: 'checkbox', checked: true });
  #subject = h('select', { onchange: () => this.#fillRange() });
  #from = h('input', { type: 'number', step: 'any' });
  #to = h('input', { type: 'number', step: 'any' });
  #parts = {
    pane: field('Graph', this.#pane),
    theme: field('Colours', this.#theme),
    subject: field('What to play', this.#subject),
    from: field('From', this.#from),
    to: field('To', this.#to),
    caption: h('label', { class: 'check' }, this.#caption, 'Caption'),
    figures: h('label', { class: 'check' }, this.#figures, 'Figures'),
    limits: h(
      'p',
      { class: 'muted' },
      `A long scene is shortened to ${LONGEST_FILM} seconds, or to ${MOST_SLIDES} slides.`,
    ),
  };
  /** @type {Snapshot | undefined} */
  #snapshot;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#kinds = Object.entries(KINDS).map(([kind, title]) => {
      const onclick = () => {
        this.kind = /** @type {Kind} */ (kind);
        this.#render();
      };
      return h('button', { type: 'button', 'data-kind': kind, onclick }, title);
    });
    this.elements = [
      h(
        'div',
        { class: 'segments kinds', role: 'group', 'aria-label': 'What to save' },
        ...this.#kinds,
      ),
      h('div', { class: 'save-options' }, ...Object.values(this.#parts)),
    ];
    this.#pane.onchange = onChange;
  }

  /** Offers what suits a figure, and keeps the choices that still apply. @param {Snapshot} snapshot */
  follow(snapshot) {
    const { graphs, settings, set, usesEps } = (this.#snapshot = snapshot);
    /** @type {[string, string][]} */
    const panes = graphs.map((graph, i) => [
      String(i),
      `${titleOf(graph.options)} (${i ? 'second' : 'first'})`,
    ]);
    this.#pane.replaceChildren(...options(graphs.length > 1 ? [['all', 'Both'], ...panes] : panes));
    /** @type {[string, string][]} */
    const subjects = [];
    if (usesEps) subjects.push(['eps', 'A sweep of ε, the detour allowed']);
    if (set.preset) subjects.push(['n', 'A sweep of n, the number of points']);
    if (settings.view === 'theorem') subjects.reverse();
    if (settings.view === 'construction') subjects.unshift(['', 'This scene']);
    this.#subject.replaceChildren(...options(subjects));
    if (subjects.length === 0 && this.kind === 'film') this.kind = 'view';
    this.#fillRange();
  }

  /** The pane of the files that hold one graph. */
  get pane() {
    return Number(this.#pane.value) || 0;
  }

  /** @returns {SaveOptions} */
  get options() {
    const sweep = this.#sweep;
    /** @param {HTMLInputElement} box An empty one stands for the default. */
    const end = (box) => (sweep && box.value ? box.valueAsNumber : undefined);
    return {
      pane: this.#pane.value === 'all' ? 'all' : this.pane,
      theme: /** @type {SaveOptions['theme']} */ (this.#theme.value || undefined),
      caption: this.#caption.checked,
      figures: this.#figures.checked,
      slides: this.kind === 'film',
      sweep,
      from: end(this.#from),
      to: end(this.#to),
    };
  }

  get #sweep() {
    const name = this.kind === 'film' && this.#subject.value;
    return name === 'eps' || name === 'n' ? name : undefined;
  }

  #fillRange() {
    const name = this.#subject.value === 'n' ? 'n' : 'eps';
    const [from, to] = (this.#snapshot && sweepRange(name, this.#snapshot.set)) ?? [];
    [this.#from.value, this.#to.value] = [String(from), String(to)];
    this.#render();
  }

  #render() {
    const { pane, theme, subject, from, to, caption, figures, limits } = this.#parts;
    for (const button of this.#kinds) {
      setPressed(button, button.dataset.kind === this.kind);
      button.hidden = button.dataset.kind === 'film' && this.#subject.length === 0;
    }
    pane.hidden = this.#pane.length < 2;
    theme.hidden = caption.hidden = figures.hidden = this.kind === 'bare';
    subject.hidden = this.kind !== 'film';
    limits.hidden = subject.hidden || Boolean(this.#sweep);
    from.hidden = to.hidden = !this.#sweep;
    this.#onChange();
  }
}
