// A slider over a list of round values, beside a box for an exact one.

import { h, setText } from './dom.js';

export class Slider {
  /** @type {number[]} */
  #values = [];
  #value = NaN;
  #limits = [NaN, NaN];
  #refusal = h('span', { class: 'refusal', role: 'alert', hidden: true });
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
      const value = this.#box.valueAsNumber;
      const [least, most] = this.#limits;
      if (value >= least && value <= most) return onChange(value, false);
      this.#box.value = String(this.#value);
      this.#refusal.hidden = false;
      return setText(this.#refusal, `${symbol} must be a number from ${least} to ${most}.`);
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
      this.#refusal,
    );
  }

  /**
   * @param {number} value
   * @param {number[]} values Rising.
   * @param {string} hint
   * @param {number[]} [limits] The least and the greatest that may be typed. By default, those of `values`.
   */
  show(value, values, hint, limits = [values[0], values[values.length - 1]]) {
    const distances = values.map((other) => Math.abs(other - value));
    this.#values = values;
    this.#range.max = String(values.length - 1);
    this.#range.value = String(distances.indexOf(Math.min(...distances)));
    this.#range.setAttribute('aria-valuetext', String(value));
    this.#range.disabled = values.length < 2;
    this.#limits = limits;
    if (value !== this.#value) {
      this.#box.value = String(value);
      this.#refusal.hidden = true;
      setText(this.#refusal, '');
    }
    this.#value = value;
    this.#hint.textContent = hint;
  }
}
