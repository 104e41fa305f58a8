// Printing cannot wait for a figure, so the story draws them all in the background, one at a time.

import { setText } from '../../common/dom.js';

/** @param {(() => Promise<void>)[]} figures Each finishes a figure and its caption. @param {HTMLElement} button */
export async function mountHandout(figures, button) {
  const label = button.textContent ?? '';
  let isWanted = false;
  const request = () => {
    if (button.ariaBusy === 'false') return print();
    isWanted = true;
    setText(button, 'Drawing the figures…');
    button.focus();
  };
  button.addEventListener('click', request);
  addEventListener('keydown', (event) => {
    const isPrint = event.key === 'p' && (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!isPrint || button.ariaBusy === 'false') return;
    event.preventDefault();
    request();
  });

  button.ariaBusy = 'true';
  for (const finish of figures) await finish();
  button.ariaBusy = 'false';
  setText(button, label);
  if (isWanted) print();
}
