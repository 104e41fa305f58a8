// Cuts the fonts of saved PDFs down to the scripts that they are for. A whole one is six times the size.

import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import subsetFont from 'subset-font';

/** The first and last code point of each run of Unicode's blocks that is kept. */
const BLOCKS = [
  [0x20, 0x36f], // Latin, and accents
  [0x370, 0x3ce], // Greek
  [0x400, 0x4ff], // Cyrillic
  [0x1e00, 0x1eff], // More Latin, as for Vietnamese
  [0x2000, 0x22ff], // Punctuation, currencies, arrows and mathematics
  [0x25a0, 0x25ff], // Squares and other shapes
];

const CHARACTERS = BLOCKS.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
).join('');

/**
 * A font imported from JavaScript becomes the base64 of its deflated subset. It has no kerning and
 * no ligatures, so each character is one glyph of a fixed width.
 * @type {import('esbuild').Plugin}
 */
export const fontsAsSubsets = {
  name: 'fonts as subsets',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ttf$/ }, async ({ path }) => {
      const subset = await subsetFont(readFileSync(path), CHARACTERS, {
        noHinting: true,
        noLayoutClosure: true,
        dropTables: ['GDEF', 'GPOS', 'GSUB', 'kern'],
      });
      return { contents: deflateSync(subset), loader: 'base64' };
    });
  },
};
