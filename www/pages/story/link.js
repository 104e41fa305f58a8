// A link under each figure that opens the playground on what the figure now shows.

import { h } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { encodeLink } from '../../share/link.js';
import { PICTURE_ATTRIBUTES } from '../../state/attributes.js';
import { keeping } from '../../state/figure-state.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/** @param {HTMLElement} figure @param {GeoSpanner} element */
export function linkToPlayground(figure, element) {
  const label = `Open in the playground: ${element.getAttribute('label')}`;
  const link = h('a', { href: 'index.html', 'aria-label': label }, 'Open in the playground');
  const tasks = new Latest(reportError);
  const follow = async () => {
    const state = keeping(element.state, PICTURE_ATTRIBUTES);
    link.href = `index.html#${await encodeLink(state)}`;
  };
  figure.querySelector('figcaption')?.append(' ', link);
  for (const type of ['spanner-result', 'spanner-change'])
    element.addEventListener(type, () => tasks.run(follow));
}
