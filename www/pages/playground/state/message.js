// The one message that the playground shows at a time.

import { h, iconButton, messageOf } from '../../../common/dom.js';

/** How long a message with nothing to read or do stays, in milliseconds. */
const BRIEF = 3500;

/**
 * @param {string} title
 * @param {{ lines?: string[], actions?: HTMLElement[], problem?: boolean }} [more]
 */
export function showMessage(title, { lines = [], actions = [], problem = false } = {}) {
  const text = h(
    'div',
    {},
    h('p', {}, h('b', {}, title)),
    ...lines.map((line) => h('p', {}, line)),
  );
  if (actions.length > 0) text.append(h('div', { class: 'row' }, ...actions));
  const close = iconButton('Close the message', 'M4 4l8 8M12 4l-8 8', () => box.remove());
  const box = h(
    'div',
    { class: problem ? 'message problem' : 'message', role: problem ? 'alert' : undefined },
    text,
    close,
  );
  document.getElementById('message')?.replaceChildren(box);
  if (!problem && lines.length + actions.length === 0) setTimeout(() => box.remove(), BRIEF);
}

export function clearMessage() {
  document.getElementById('message')?.replaceChildren();
}

/** @param {unknown} error @returns {undefined} */
export function showError(error) {
  showMessage(messageOf(error), { problem: true });
  return undefined;
}
