// Small parts that the playground's panels share.

import { h, iconButton } from '../../../common/dom.js';

/** @param {Element} element @param {boolean} pressed */
export function setPressed(element, pressed) {
  element.setAttribute('aria-pressed', String(pressed));
}

/** @param {[value: string, text: string][]} choices */
export function options(choices) {
  return choices.map(([value, text]) => h('option', { value }, text));
}

/** @param {string} text @param {HTMLElement} control */
export function field(text, control) {
  const id = (control.id ||= `field-${++fields}`);
  return h('span', { class: 'field' }, h('label', { for: id }, text), control);
}
let fields = 0;

/** A modal dialog, added to the page but not yet shown. @param {string} title @param {...Node} content */
export function dialog(title, ...content) {
  const close = iconButton('Close', 'M4 4l8 8M12 4l-8 8', () => box.close());
  const box = h(
    'dialog',
    { 'aria-label': title, closedby: 'any' },
    h('div', { class: 'dialog-head' }, h('h2', {}, title), close),
    ...content,
  );
  document.body.append(box);
  return box;
}
