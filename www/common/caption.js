// The markup of a view's captions: `*s*` is a variable, and `{route|words}` take a colour.

import { h } from './dom.js';

/** @import { Theme } from '../draw/theme.js' */
/** @typedef {(string | [keyof Theme, string])[]} Caption Text, of which some words take a colour of the picture. */

/** The nodes of a caption or a line of pseudocode. @param {string} text */
export function typeset(text) {
  return text.split(/(\*.+?\*|\{.+?\})/).map((part) => {
    if (part[0] === '*') return h('var', {}, part.slice(1, -1));
    const [colour, words] = part.slice(1, -1).split('|');
    return part[0] === '{' ? h('b', { class: colour }, words) : part;
  });
}

/** The nodes of a caption. @param {Caption} caption */
export function coloured(caption) {
  return caption.map((part) =>
    typeof part === 'string' ? part : h('b', { class: part[0] }, part[1]),
  );
}
