// One button that runs the same search against several figures, each with its own points.

import { button, h, setText } from '../../common/dom.js';
import { Search } from './search.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/**
 * @param {HTMLElement} place Holds the figures. The search is for their length ratio.
 * @returns {() => Promise<void>} Finishes the figures.
 */
export function mountSideBySide(place) {
  const elements = /** @type {GeoSpanner[]} */ ([...place.querySelectorAll('geo-spanner')]);
  const openings = elements.map(({ state }) => state);
  const searches = elements.map((element) => new Search(element, render));
  const toggle = button('', startOrStop);
  toggle.className = 'primary';
  elements.forEach((element, i) => element.after(searches[i].report));
  place.prepend(h('div', { class: 'search-buttons' }, toggle, button('Start again', reset)));
  render();
  return settled;

  async function settled() {
    await Promise.all(elements.map((element) => element.settled()));
  }

  function isRunning() {
    return searches.some((search) => search.isRunning);
  }

  function render() {
    setText(toggle, isRunning() ? 'Stop' : 'Make them worse');
  }

  async function startOrStop() {
    if (isRunning()) return searches.forEach((search) => search.stop());
    await settled();
    for (const search of searches) void search.start({ target: 'ratio' });
  }

  function reset() {
    elements.forEach((element, i) => (element.state = openings[i]));
  }
}
