// What stands around the playground's picture, on the page and wherever it is taken.

import { settingsOf, withAttributes } from '../../../state/figure-state.js';
import { coneMode } from '../../../state/sides.js';
import { withoutCode } from '../../../share/without-code.js';
import { SIMPLE_STATS } from './mode.js';
import { exampleOf } from './opening.js';

/** @import { Snapshot } from '../../../element/index.js' */
/** @import { State } from '../../../state/figure-state.js' */
/** @typedef {'first screen' | 'all tools' | 'elsewhere'} Place */

/**
 * Among all the tools, the page has its own Undo and its own slider for n. Only there does a pane
 * have the menu of graphs.
 * @param {State} state
 * @param {Place} place
 */
function controlsOf(state, place) {
  const { view, sides } = settingsOf(state);
  const { attributes } = state;
  if (view === 'theorem') return place === 'first screen' ? ['none'] : ['zoom', 'present'];
  const ofExample = exampleOf(attributes)?.controls ?? [];
  if (place === 'first screen') return ['eps', 'reset', ...ofExample];
  const cones = view !== 'graph' || coneMode(sides) === 'same' ? ['cones'] : [];
  const usual = ['eps', ...cones, 'zoom', 'present'];
  if (place === 'elsewhere') return [...usual, ...ofExample, 'reset', 'undo'];
  return attributes.scene === 'walk' ? usual : ['algorithm', ...usual];
}

/**
 * @param {State} state
 * @param {Place} place
 */
export function presentationOf(state, place) {
  return {
    controls: controlsOf(state, place).join(' '),
    stats: SIMPLE_STATS.join(' '),
    notes: place === 'first screen' ? 'everyday' : undefined,
  };
}

/**
 * The figure that a snippet, an iframe or a file holds.
 * @param {{ state: State, snapshot: Snapshot }} app
 */
export function takenAway({ state: { attributes, own }, snapshot }) {
  const picture = withoutCode({ attributes, own }, snapshot, snapshot.graphs);
  return withAttributes(picture, presentationOf(picture, 'elsewhere'));
}
