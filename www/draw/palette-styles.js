// The theme as CSS. Each colour gets a short name, whose value is the host's custom property if it
// has set one. The figure and the site's pages use these same declarations.

import { COLOURS, FONTS, THEMES } from './theme.js';

/** @import { Colour, Palette } from './theme.js' */

/**
 * A host that sets only the paper or the ink gets the shades between them to match. Each is this
 * share of ink on paper, and is mixed only if the colour that it is nearer to was set.
 * @type {Partial<Record<Colour, number>>}
 */
const SHADES = { panel: 4, land: 6, rule: 15, faint: 22, coast: 28, edge: 58, muted: 74 };

/**
 * @param {Colour} name
 * @param {string} usual
 */
function declare(name, usual) {
  const share = SHADES[name];
  // `--behind` is the page's background, in a figure that has none of its own.
  const paper = 'var(--geo-spanner-paper,var(--behind))';
  if (name === 'paper') return `--paper:var(--geo-spanner-paper,var(--behind,${usual}));`;
  if (!share) return `--${name}:var(--geo-spanner-${name},${usual});`;
  // A value that names a property which is not set is invalid, and so gives way to the usual one.
  const mix =
    share < 50
      ? `color-mix(in srgb,var(--ink) ${share}%,${paper})`
      : `color-mix(in srgb,var(--geo-spanner-ink) ${share}%,var(--paper))`;
  return `--mixed-${name}:${mix};--${name}:var(--geo-spanner-${name},var(--mixed-${name},${usual}));`;
}

/**
 * @param {Partial<Palette>} palette
 * @returns {string} Declarations for the colours that it has.
 */
export function declareColours(palette) {
  return COLOURS.map((name) => (palette[name] ? declare(name, palette[name]) : '')).join('');
}

/**
 * @param {keyof typeof THEMES} scheme
 * @returns {string} Declarations for all its colours and fonts.
 */
export function declareTheme(scheme) {
  return (
    declareColours(THEMES[scheme]) +
    `--sans:var(--geo-spanner-font,${FONTS.font});` +
    `--variable:var(--geo-spanner-font,${FONTS.variableFont});`
  );
}
