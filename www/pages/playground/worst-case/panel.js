// "Make it worse": moves the points to hurt one of the graphs on show, as one step of Undo.

import { button, h, setText } from '../../../common/dom.js';
import { titleOf } from '../../../state/algorithms.js';
import { withAttributes } from '../../../state/figure-state.js';
import { STATISTICS } from '../../../state/statistics.js';
import { Search, TARGETS } from '../../worst-case/search.js';

/** @import { Target } from '../../worst-case/search.js' */
/** @import { App } from '../state/app.js' */

/** The search is strong on few points. */
const FRESH_SIZES = [5, 10, 20];

/** In pixels, above a picture that is scrolled into view. */
const HEADING_ROOM = 56;

/** The moved points are no longer what these attributes say. */
const NO_PRESET = { preset: undefined, n: undefined, seed: undefined, label: undefined };

/**
 * @param {string} value
 * @param {string} text
 */
function option(value, text) {
  return h('option', { value }, text);
}

/**
 * @param {App} app
 * @param {HTMLElement} place
 */
export function mountWorstCase(app, place) {
  const targets = /** @type {Target[]} */ (Object.keys(TARGETS));
  const fold = /** @type {HTMLElement} */ (place.closest('details'));
  const pane = h('select');
  const target = h('select', {}, ...targets.map((name) => option(name, STATISTICS[name].title)));
  const start = h(
    'select',
    {},
    option('', 'These points'),
    ...FRESH_SIZES.map((n) => option(String(n), `${n} random points`)),
  );
  const toggle = button('', startOrStop);
  toggle.className = 'primary';
  const about = h('p', { class: 'muted' });
  const search = new Search(app.element, follow);
  /** Whether the running search has its step in the history yet. */
  let hasStep = false;
  /** What the menu of panes was made for. */
  let offered = '';

  place.append(
    h(
      'div',
      { class: 'row' },
      h('label', {}, 'Graph ', pane),
      h('label', {}, 'Raise ', target),
      h('label', {}, 'Start from ', start),
      toggle,
    ),
    search.report,
    about,
  );
  app.watch(render);

  function startOrStop() {
    if (search.isRunning) return search.stop();
    hasStep = false;
    void search.start({
      pane: Number(pane.value),
      target: targets[target.selectedIndex],
      n: Number(start.value) || undefined,
    });
    const { top } = app.element.pictureBoxes()[Number(pane.value)];
    if (top < HEADING_ROOM) scrollBy(0, top - HEADING_ROOM);
  }

  /** Each record replaces the one before it, so Undo and a reload work at any moment. */
  function follow() {
    if (search.isRunning) {
      if (hasStep) app.history.present = app.state;
      else app.element.state = withAttributes(app.element.state, NO_PRESET);
      app.commit();
      hasStep = true;
    }
    render();
  }

  function render() {
    const { graphs, settings } = app.snapshot;
    const panes = graphs.flatMap(({ options }, i) =>
      options.algorithm === 'own' ? [] : [option(String(i), titleOf(options))],
    );
    fold.hidden = settings.view !== 'graph';
    fold.classList.toggle('is-running', search.isRunning);
    const titles = String(panes.map(({ value, text }) => value + text));
    if (titles !== offered) pane.replaceChildren(...panes);
    offered = titles;
    toggle.disabled = panes.length === 0;
    setText(toggle, search.isRunning ? 'Stop' : 'Search');
    setText(
      about,
      panes.length > 0
        ? 'The search moves points at random, and keeps the moves that hurt. It gets furthest on a few points. Undo goes back.'
        : 'The search needs an algorithm, since drawn edges cannot follow the points.',
    );
  }
}
