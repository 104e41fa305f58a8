// The Embed dialog's choice of a look: a few to start from, their main colours, and a preview.

import { contrast } from '../../../common/colour.js';
import { h, setText } from '../../../common/dom.js';
import { THEMES } from '../../../draw/theme.js';
import { GeoSpanner } from '../../../element/index.js';
import { withAttributes } from '../../../state/figure-state.js';
import { field, options } from '../widgets/widgets.js';

/** @import { Colour } from '../../../draw/theme.js' */
/** @import { State } from '../../../state/figure-state.js' */
/** @import { Look } from '../../../state/look.js' */

/** @type {Record<string, { title: string, frame?: 'none', look?: Look }>} */
const LOOKS = {
  box: { title: 'A box that suits a light or a dark page' },
  bare: { title: 'No box, on the page’s own background', frame: 'none' },
  book: {
    title: 'Cream paper and a serif face',
    look: {
      paper: '#fbf6ea',
      ink: '#33291c',
      edge: '#8a7b63',
      route: '#1f5f70',
      crossing: '#a8341f',
      font: 'Charter, Georgia, serif',
    },
  },
  night: {
    title: 'Night, in a typewriter face',
    look: {
      paper: '#10141f',
      ink: '#e6f1ff',
      edge: '#5f8fa8',
      route: '#5eead4',
      crossing: '#ff7ab8',
      font: 'ui-monospace, Menlo, Consolas, monospace',
    },
  },
};

/**
 * The colours that can be picked, and the contrast with the paper that WCAG 2 asks of each: 4.5
 * where it is also used for text, and 3 for lines.
 * @type {{ name: Colour, label: string, least?: number, warning?: string }[]}
 */
const FIELDS = [
  { name: 'paper', label: 'Paper' },
  {
    name: 'ink',
    label: 'Text',
    least: 4.5,
    warning: 'The text has too little contrast with the paper.',
  },
  {
    name: 'edge',
    label: 'Edges',
    least: 3,
    warning: 'The edges have too little contrast with the paper.',
  },
  {
    name: 'crossing',
    label: 'Crossings',
    least: 4.5,
    warning: 'The crossings have too little contrast with the paper.',
  },
  {
    name: 'route',
    label: 'Highlight',
    least: 4.5,
    warning: 'The highlight has too little contrast with the paper.',
  },
];

export class LookChooser {
  /** The figure as it will look. It is on the page only between `show` and `hide`. */
  preview = new GeoSpanner();
  /** @type {Look | undefined} */
  #look;
  #menu;
  #inputs;
  #warning = h('p', { class: 'contrast', role: 'status' });
  #stage = h('div', { class: 'look-preview', inert: true });

  /** @param {() => void} onChange */
  constructor(onChange) {
    const choose = () => {
      this.#look = LOOKS[this.#menu.value].look;
      onChange();
    };
    // All the colours are set together, so that the warning holds on any page.
    const pick = () => {
      const picked = FIELDS.map(({ name }, i) => [name, this.#inputs[i].value]);
      this.#look = { ...this.#look, ...Object.fromEntries(picked) };
      onChange();
    };
    this.#menu = h(
      'select',
      { onchange: choose },
      ...options(Object.entries(LOOKS).map(([name, { title }]) => [name, title])),
    );
    /** @type {HTMLInputElement[]} */
    this.#inputs = FIELDS.map(() => h('input', { type: 'color', oninput: pick }));
    const colours = FIELDS.map(({ label }, i) =>
      h('label', { class: 'check' }, this.#inputs[i], label),
    );
    this.element = h(
      'div',
      { class: 'look' },
      field('How should it look?', this.#menu),
      h('div', { class: 'row', role: 'group', 'aria-label': 'Colours' }, ...colours),
      this.#warning,
      this.#stage,
    );
  }

  /**
   * @param {State} state
   * @returns {State} The same in the chosen look.
   */
  dress(state) {
    const { frame } = LOOKS[this.#menu.value];
    return { ...withAttributes(state, { frame }), look: this.#look };
  }

  /** @param {State} state */
  show(state) {
    this.preview.state = withAttributes(state, { loading: 'eager' });
    if (!this.preview.isConnected) this.#stage.append(this.preview);
    const usual = matchMedia('(prefers-color-scheme: dark)').matches ? THEMES.dark : THEMES.light;
    const colours = { ...usual, ...this.#look };
    FIELDS.forEach(({ name }, i) => (this.#inputs[i].value = colours[name]));
    const weak = FIELDS.filter(
      ({ name, least = 0 }) => contrast(colours[name], colours.paper) < least,
    );
    setText(this.#warning, weak.map(({ warning }) => warning).join(' '));
  }

  hide() {
    this.preview.remove();
  }
}
