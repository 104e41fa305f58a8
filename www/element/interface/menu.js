// The menu of graphs, in groups.

import { h } from '../../common/dom.js';
import { GROUPS } from '../../engine/catalogue.js';
import { ALGORITHM_NAMES, ALGORITHMS, algorithmsOf, GROUP_TITLES } from '../../state/algorithms.js';

/** One `<optgroup>` for each group. */
export function menuGroups() {
  return GROUPS.map((group) =>
    h(
      'optgroup',
      { label: GROUP_TITLES[group] },
      ...algorithmsOf(group).map((value) => h('option', { value }, ALGORITHMS[value].title)),
    ),
  );
}

/**
 * Adds to a menu the algorithms that were defined since it was made.
 * @param {HTMLSelectElement} menu
 */
export function addNewAlgorithms(menu) {
  const listed = Array.from(menu.options, ({ value }) => value);
  for (const value of ALGORITHM_NAMES.filter((name) => !listed.includes(name))) {
    const { group, title } = ALGORITHMS[value];
    menu.children[GROUPS.indexOf(group)].append(h('option', { value }, title));
  }
}
