// Finds the links in pasted text, each with the name that stands before it.

import { findFragment, restoreAmpersands } from '../../common/transit.js';

/** @typedef {{ line: number, name: string, fragment?: string }} Submission */

const KINDS = ['answers', 'assignment', 'puzzle', 'id', 'v'];

/** A name without the marks that part it from a link. @param {string} words */
export function tidyName(words) {
  return words
    .replace(/[\s,;:<>()[\]"]+/g, ' ')
    .trim()
    .slice(0, 100);
}

/** A line with no link gives one without a fragment. @param {string} text @returns {Submission[]} */
export function findSubmissions(text) {
  return restoreAmpersands(text)
    .split(/\r\n?|\n/)
    .flatMap((content, i) => {
      /** @type {Submission[]} */
      const found = [];
      let end = 0;
      for (const { 0: word, index } of content.matchAll(/[^\s<>("',;]+/g)) {
        const fragment = findFragment(word, KINDS);
        if (!fragment) continue;
        const name = tidyName(content.slice(end, index));
        // Mail and Markdown write a link twice: as its text, and as its target.
        if (name || fragment !== found.at(-1)?.fragment)
          found.push({ line: i + 1, name, fragment });
        end = index + word.length;
      }
      return found.length || !content.trim()
        ? found
        : [{ line: i + 1, name: tidyName(content.slice(0, 40)) }];
    });
}
