// The sweep's choices: their controls, and their words in the `sweep` field of a link.

import { button, h } from '../../../../common/dom.js';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../../../state/algorithms.js';
import { field, options } from '../../widgets/widgets.js';
import { pageColour } from '../medium.js';
import { MEASURES } from './measures.js';

/** @import { Algorithm } from '../../../../engine/index.js' */
/** @import { Plan } from './run.js' */
/**
 * @typedef {object} Choices
 * @property {Plan['axis']} axis
 * @property {string} measure
 * @property {number} seeds How many to repeat over.
 * @property {Algorithm[]} algorithms
 */

const AXES = { n: 'n grows', eps: 'ε shrinks' };
const SEED_COUNTS = [1, 3, 5, 10];

/**
 * Reads words for the axis, the measure, the seeds and the algorithms, in any order.
 * @param {string} text
 * @returns {Choices}
 */
export function parseChoices(text) {
  const words = text.split(' ');
  /**
   * Takes out the first word that is a key, since a reader's algorithm may have the same name.
   * @param {object} table
   */
  const take = (table) => {
    const at = words.findIndex((word) => Object.hasOwn(table, word));
    return at < 0 ? undefined : words.splice(at, 1)[0];
  };
  return {
    axis: take(AXES) === 'eps' ? 'eps' : 'n',
    measure: take(MEASURES) ?? 'crossings',
    seeds: SEED_COUNTS.find((count) => words.includes(`seeds=${count}`)) ?? 1,
    algorithms: ALGORITHM_NAMES.filter((name) => words.includes(name)),
  };
}

export class SweepControls {
  #measure = h(
    'select',
    { onchange: () => this.#changed() },
    ...options(Object.entries(MEASURES).map(([name, { title }]) => [name, title])),
  );
  #axis = h('select', { onchange: () => this.#changed() }, ...options(Object.entries(AXES)));
  #seeds = h(
    'select',
    { onchange: () => this.#changed() },
    ...options(SEED_COUNTS.map((count) => [String(count), String(count)])),
  );
  #seedsField = field('Seeds', this.#seeds);
  /** @type {Map<Algorithm, { box: HTMLInputElement, label: HTMLLabelElement }>} */
  #offers = new Map();
  #more = button('More…', () => this.#offerAll());
  #onChange;

  fields = [field('Plot', this.#measure), field('as', this.#axis), this.#seedsField];
  algorithms = h(
    'div',
    { class: 'legend', role: 'group', 'aria-label': 'Algorithms in the sweep' },
    this.#more,
  );

  /** @param {(text: string) => void} onChange Gets the new choices as words. */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /**
   * @param {Choices} choices
   * @param {boolean} isRandom Whether a seed makes any difference to the points.
   */
  show({ axis, measure, seeds, algorithms }, isRandom) {
    this.#axis.value = axis;
    this.#measure.value = measure;
    this.#seeds.value = String(seeds);
    this.#seedsField.hidden = !isRandom;
    for (const name of ALGORITHM_NAMES) {
      const { box, label } = this.#offers.get(name) ?? this.#addOffer(name);
      box.checked = algorithms.includes(name);
      if (box.checked) label.hidden = false;
    }
    this.#more.hidden = this.#hiddenLabels().length === 0;
  }

  /**
   * A graph outside the main group is hidden until it is ticked or all are asked for.
   * @param {Algorithm} name
   */
  #addOffer(name) {
    const { title, group } = ALGORITHMS[name];
    const box = h('input', { type: 'checkbox', onchange: () => this.#changed() });
    box.style.accentColor = pageColour(name);
    const offer = { box, label: h('label', { hidden: group !== 'main' }, box, title) };
    this.#more.before(offer.label);
    this.#offers.set(name, offer);
    return offer;
  }

  #hiddenLabels() {
    return [...this.#offers.values()].map(({ label }) => label).filter(({ hidden }) => hidden);
  }

  #offerAll() {
    const labels = this.#hiddenLabels();
    for (const label of labels) label.hidden = false;
    this.#more.hidden = true;
    labels[0]?.control?.focus();
  }

  #changed() {
    // One seed has no word, so that such a link still opens whole in an earlier release.
    const seeds = this.#seeds.value === '1' ? [] : [`seeds=${this.#seeds.value}`];
    const ticked = [...this.#offers].filter(([, { box }]) => box.checked).map(([name]) => name);
    this.#onChange([this.#axis.value, this.#measure.value, ...seeds, ...ticked].join(' '));
  }
}
