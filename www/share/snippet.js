// A state as HTML for another page.

import { escape, markup } from '../common/markup.js';
import { pageTitle, tagAttributes } from '../state/figure-state.js';

/** @import { State } from '../state/figure-state.js' */
/**
 * A picture of a figure, and words for it, for places where no script runs.
 * @typedef {object} Still
 * @property {string} src A data URL.
 * @property {number} width
 * @property {number} height
 * @property {string} alt
 * @property {string} caption
 * @property {string} [href] Where the live figure is.
 */

/** The most points that go into a snippet. */
export const MOST_INLINE = 20_000;

/** It has no block elements, since Markdown puts the whole figure in a paragraph. @param {Still} still */
function stillMarkup({ src, width, height, alt, caption, href }) {
  const picture = markup('img', { alt, width, height, style: 'max-width:100%;height:auto', src });
  const link = href ? ` ${markup('a', { href }, 'Open the live figure')}` : '';
  return `${picture}<br>${markup('small', {}, escape(caption) + link)}`;
}

/** `data-external` keeps Pandoc and Quarto from copying the script away from its files. @param {string} src */
export function scriptTag(src) {
  return markup('script', { src, 'data-external': 1 });
}

/** @param {State} state @param {Still} [still] */
export function elementTag(state, still) {
  const { points = [], edges = [] } = state.own ?? {};
  if (points.length / 2 > MOST_INLINE || edges.length / 2 > 5 * MOST_INLINE)
    throw new Error(
      'These points or edges are too many for a snippet. Download a picture of them instead.',
    );
  return markup('geo-spanner', tagAttributes(state), still && stillMarkup(still));
}

/**
 * @param {State} state
 * @param {{ script: string, still?: Still }} options `script` is the address of the embed script.
 */
export function elementSnippet(state, { script, still }) {
  return `${scriptTag(script)}\n${elementTag(state, still)}`;
}

/** @param {State} state @param {string} src The address of a page that shows the state. */
export function iframeSnippet(state, src) {
  return markup('iframe', {
    src,
    title: pageTitle(state),
    width: '100%',
    height: state.attributes.view ? 720 : 560,
    loading: 'lazy',
    allow: 'fullscreen',
    frameborder: 0,
  });
}
