// Keeps a figure on the pair of points that its text is about, while a slider makes new points.

import { setAttributes } from '../../common/dom.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/** @param {GeoSpanner} element Its `data-edge` or `data-route` names the pair, in which `last` is the last point. */
export function keepPair(element) {
  for (const name of ['edge', 'route']) {
    const pair = element.dataset[name];
    if (!pair) continue;
    element.addEventListener('spanner-status', () => {
      const count = element.points.length / 2;
      if (count > 1) setAttributes(element, { [name]: pair.replace('last', String(count - 1)) });
    });
  }
}
