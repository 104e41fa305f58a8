// Shows the state in the address as one figure that fills an iframe.

import { h, messageOf } from '../common/dom.js';
import { define, GeoSpanner } from '../element/index.js';
import { decodeLink } from '../share/link.js';
import { withAttributes } from '../state/figure-state.js';

/** The least height of a picture, in pixels. In a frame too low for it, the page scrolls. */
const LEAST_HEIGHT = 120;

define();
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const element = new GeoSpanner();
/** Before links held the controls, the query did. */
const isBare = new URLSearchParams(location.search).get('controls') === 'none';

/** Gives the pictures whatever height the text and controls leave. */
function fill() {
  const plots = element.pictureBoxes();
  const rows = new Set(plots.map(({ top }) => top)).size;
  const spare = innerHeight - main.getBoundingClientRect().height;
  if (rows === 0 || (spare >= 0 && spare < 4)) return;
  const height = Math.max(LEAST_HEIGHT, Math.floor(plots[0].height + spare / rows));
  element.setAttribute('height', String(Math.min(height, 4000)));
}

async function show() {
  try {
    const state = await decodeLink(location.hash);
    if (state.stored)
      throw new Error('This address does not hold its points. Use the playground’s Embed button.');
    element.state = isBare ? withAttributes(state, { controls: 'none' }) : state;
    main.replaceChildren(element);
  } catch (error) {
    main.replaceChildren(h('p', { role: 'alert' }, messageOf(error)));
  }
}

new ResizeObserver(() => requestAnimationFrame(fill)).observe(main);
addEventListener('resize', fill);
addEventListener('hashchange', show);
show();
