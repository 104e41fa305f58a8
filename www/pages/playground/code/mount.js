// The button "Write your own". All else in this folder loads when it is pressed, or for a link with code.

import { button } from '../../../common/dom.js';
import { showError } from '../state/message.js';

/** @import { App } from '../state/app.js' */
/** @import { CodePanel } from './panel.js' */

/**
 * @param {App} app
 * @param {HTMLElement} place For the button.
 * @param {HTMLElement} bench Holds the figure.
 */
export function mountCode(app, place, bench) {
  /** @type {Promise<CodePanel | undefined> | undefined} */
  let loading;
  /** @param {(panel: CodePanel) => void} action */
  async function withPanel(action) {
    loading ??= import('./panel.js')
      .then(({ CodePanel }) => new CodePanel(app, bench, opener))
      .catch((error) => (loading = showError(error)));
    const panel = await loading;
    if (panel) action(panel);
  }

  const opener = button(
    'Write your own',
    () => withPanel((panel) => panel.toggle()),
    'M6 2.5c-3 0-.5 5.5-3.5 5.5C5.5 8 3 13.5 6 13.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5',
  );
  place.append(opener);
  app.watch(() => {
    const isOpen = app.code !== undefined;
    opener.setAttribute('aria-expanded', String(isOpen));
    if (isOpen || loading) withPanel((panel) => panel.follow());
  });
}
