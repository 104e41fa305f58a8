// A slider over a list of round values, beside a box for an exact one.

import { h } from './dom.js';

export class Slider {
  /** @type {number[]} */
  #values = [];
  #value = NaN;
  #range;
  #box;
  #hint = h('span', { class: 'hint' });

  /**
   * @param {string} symbol Shown before the slider.
   * @param {string} label Its name for a screen reader.
   * @param {(value: number, live: boolean) => void} onChange `live` while the thumb is held.
   */
  constructor(symbol, label, onChange) {
    const slid = () => this.#values[this.#range.valueAsNumber];
    const typed = () => {
      if (Number.isFinite(this.#box.valueAsNumber)) onChange(this.#box.valueAsNumber, false);
      else this.#box.value = String(this.#value);
    };
    this.#range = h('input', {
      type: 'range',
      'aria-label': label,
      oninput: () => onChange(slid(), true),
      onchange: () => onChange(slid(), false),
    });
    this.#box = h('input', {
      type: 'number',
      step: 'any',
      'aria-label': `${label}, exact value`,
      onchange: typed,
    });
    this.element = h(
      'div',
      { class: 'slider' },
      h('var', { 'aria-hidden': 'true' }, symbol),
      this.#range,
      this.#box,
      this.#hint,
    );
  }

  /** @param {number} value @param {number[]} values Rising. @param {string} hint */
  show(value, values, hint) {
    const distances = values.map((other) => Math.abs(other - value));
    this.#values = values;
    this.#range.max = String(values.length - 1);
    this.#range.value = String(distances.indexOf(Math.min(...distances)));
    this.#range.setAttribute('aria-valuetext', String(value));
    this.#range.disabled = values.length < 2;
    if (value !== this.#value) this.#box.value = String(value);
    this.#value = value;
    this.#hint.textContent = hint;
  }
}
