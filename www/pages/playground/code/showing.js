// Puts the reader's algorithm into the figure, and takes it out again.

import { CODE_NAME } from '../../../share/code-field.js';
import { NO_SELECTION } from '../../../state/attributes.js';
import { withSide } from '../../../state/sides.js';
import { EPS, SUITE_VERSION } from './suite.js';

/** @import { App } from '../state/app.js' */
/** @import { Outcome } from './suite.js' */

const PANES = ['algorithm', 'compare'];

/**
 * Whether the state names it, and so needs its code.
 * @param {App} app
 */
export function showsCode({ element }) {
  return PANES.some((name) => element.getAttribute(name) === CODE_NAME);
}

/**
 * It takes the first pane, unless that holds edges that the reader drew.
 * @param {App} app
 */
export function putOnShow(app) {
  const { graphs, settings, set } = app.snapshot;
  if (graphs.some(({ options }) => options.algorithm === CODE_NAME)) return;
  if (settings.view === 'theorem') app.set({ view: undefined });
  app.element.choose(set.edges ? 1 : 0, { algorithm: CODE_NAME });
}

/** @param {App} app */
export function takeOffShow(app) {
  const panes = PANES.filter((name) => app.element.getAttribute(name) === CODE_NAME);
  app.set(Object.fromEntries(panes.map((name) => [name, undefined])));
}

/**
 * Opens a set of the suite, with its worst pair lit if it failed.
 * @param {App} app
 * @param {Outcome} outcome
 */
export function showSet(app, { title, points, passes }) {
  if (!points) return;
  const changes = {
    ...(!showsCode(app) && withSide(app.snapshot.settings.sides, 0, { algorithm: CODE_NAME })),
    ...NO_SELECTION,
    witness: passes ? undefined : 'stretch',
    view: undefined,
    eps: EPS,
    label: `${title} (test suite ${SUITE_VERSION})`,
  };
  app.load(changes, { points });
}
