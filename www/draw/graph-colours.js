// How each graph looks on every chart and page: its colour, the dash of its line and its mark.
//
// The graphs that are compared most have a colour each. These stay apart from each other, and from
// the crossing's orange, under the three kinds of colour blindness, and have a contrast of at least
// 3:1 with the default papers. Any other graph borrows the colour of its nearest relative, and
// differs from it by both dash and mark.

/** @import { Theme } from './theme.js' */
/** @typedef {'circle' | 'square' | 'triangle' | 'diamond' | 'cross' | 'star'} Mark */
/** @typedef {{ light: string, dark: string }} Shades A colour for light paper and one for dark. */

const BLUE = { light: '#0046b4', dark: '#1e78f0' };
const GOLD = { light: '#a58c1e', dark: '#ffc800' };
const GREEN = { light: '#2da087', dark: '#78d2b4' };
const PLUM = { light: '#781e69', dark: '#b45a96' };
const MOSS = { light: '#004600', dark: '#698200' };
const TEAL = { light: '#0f7896', dark: '#2daad2' };
const VIOLET = { light: '#966eff', dark: '#d2b4ff' };
const BROWN = { light: '#96644b', dark: '#b49687' };
const CRIMSON = { light: '#960a3c', dark: '#f0145a' };
const GREY = { light: '#7d8590', dark: '#8b939e' };

/** The dash that goes with each mark, in pixels. @type {Record<Mark, number[]>} */
const DASHES = {
  circle: [],
  square: [9, 5],
  triangle: [2, 4],
  diamond: [9, 4, 2, 4],
  cross: [16, 5],
  star: [9, 4, 2, 4, 2, 4],
};

/**
 * A graph without shades takes the theme's ink.
 * @type {Record<string, { shades?: Shades, mark: Mark }>}
 */
const LOOKS = {
  lean: { shades: BLUE, mark: 'circle' },
  greedy: { shades: GOLD, mark: 'circle' },
  h2: { shades: GREEN, mark: 'circle' },
  theta: { shades: PLUM, mark: 'circle' },
  optimal: { mark: 'circle' },
  h0: { shades: MOSS, mark: 'circle' },
  h1: { shades: TEAL, mark: 'circle' },
  // Its line often lies on Θ's, which shows through the gaps.
  yao: { shades: VIOLET, mark: 'square' },
  delaunay: { shades: BROWN, mark: 'circle' },
  own: { shades: CRIMSON, mark: 'circle' },
  'ordered-theta': { shades: PLUM, mark: 'triangle' },
  'gap-greedy': { shades: GOLD, mark: 'square' },
  'approx-greedy': { shades: GOLD, mark: 'triangle' },
  wspd: { shades: GREY, mark: 'square' },
  sspd: { shades: GREY, mark: 'triangle' },
  lso: { shades: GREY, mark: 'diamond' },
  'td-delaunay': { shades: BROWN, mark: 'triangle' },
  gabriel: { shades: BROWN, mark: 'square' },
  rng: { shades: BROWN, mark: 'diamond' },
  'beta-skeleton': { shades: BROWN, mark: 'cross' },
  knn: { shades: BROWN, mark: 'star' },
};

/**
 * A name that is not listed is a reader's algorithm. Its letters choose its mark, which is
 * therefore the same on every visit.
 * @param {string} name
 */
function lookOf(name) {
  if (Object.hasOwn(LOOKS, name)) return LOOKS[name];
  const marks = /** @type {Mark[]} */ (Object.keys(DASHES).filter((mark) => mark !== 'circle'));
  const sum = [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return { shades: CRIMSON, mark: marks[sum % marks.length] };
}

/** @param {string} colour As `#rrggbb`. */
function isDark(colour) {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/**
 * @param {string} name An algorithm's, or `own`.
 * @param {Pick<Theme, 'paper' | 'ink'>} theme
 * @returns {string} In hex.
 */
export function graphColour(name, theme) {
  return lookOf(name).shades?.[isDark(theme.paper) ? 'dark' : 'light'] ?? theme.ink;
}

/**
 * The lengths of the dashes and gaps in a graph's line on a chart. A solid line has none.
 * @param {string} name
 */
export function graphDash(name) {
  return DASHES[lookOf(name).mark];
}

/**
 * The shape of a graph's dots on a chart.
 * @param {string} name
 */
export function graphMark(name) {
  return lookOf(name).mark;
}
