// A text to copy, with its button.

import { button, h, messageOf } from '../../../common/dom.js';
import { field } from './widgets.js';

/** @param {string} title @param {string} action */
export function copyBox(title, action) {
  const text = h('textarea', {
    readonly: true,
    rows: 4,
    spellcheck: 'false',
    onfocus: () => text.select(),
  });
  const outcome = h('span', { class: 'muted', role: 'status' });
  const copy = button(action, async () => {
    try {
      await navigator.clipboard.writeText(text.value);
      outcome.textContent = 'Copied.';
    } catch {
      text.focus();
      outcome.textContent =
        'The browser keeps this page from the clipboard. The text is selected for you to copy.';
    }
  });
  let latest = 0;
  /** @param {string} value @param {string} message */
  const fill = (value, message) => {
    [text.value, outcome.textContent] = [value, message];
    copy.disabled = !value;
  };
  /** Shows the text that was asked for last. @param {() => string | Promise<string>} make */
  const show = async (make) => {
    const turn = ++latest;
    fill('', 'Working…');
    try {
      const value = await make();
      if (turn === latest) fill(value, '');
    } catch (error) {
      if (turn === latest) fill('', messageOf(error));
    }
  };
  return {
    show,
    element: h(
      'div',
      { class: 'copy' },
      field(title, text),
      h('div', { class: 'row' }, copy, outcome),
    ),
  };
}

/** Says so if the addresses that this page makes would work for nobody else. */
export function localWarning() {
  const local = /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(location.hostname);
  return h(
    'p',
    { class: 'muted', hidden: !local },
    'These addresses work only on your own computer. To reach others, send a downloaded file, or make them on a published copy of this site.',
  );
}
