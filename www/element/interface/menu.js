// The menu of graphs, in groups.

import { h } from '../../common/dom.js';
import { GROUPS } from '../../engine/catalogue.js';
import { ALGORITHMS, algorithmsOf, GROUP_TITLES } from '../../state/algorithms.js';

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
