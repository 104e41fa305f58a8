// How each graph looks on every chart and page: its colour, the dash of its line and its mark.
//
// The graphs that are compared most have a colour each in the theme. By default these stay apart
// from each other, and from the crossing's orange, under the three kinds of colour blindness, and
// have a contrast of at least 3:1 with the paper. Any other graph borrows the colour of its nearest
// relative, and differs from it by both dash and mark.

/** @import { Colour, Palette } from './theme.js' */
/** @typedef {'circle' | 'square' | 'triangle' | 'diamond' | 'cross' | 'star'} Mark */

/** The dash that goes with each mark, in pixels. @type {Record<Mark, number[]>} */
const DASHES = {
  circle: [],
  square: [9, 5],
  triangle: [2, 4],
  diamond: [9, 4, 2, 4],
  cross: [16, 5],
  star: [9, 4, 2, 4, 2, 4],
};

/** @type {Record<string, { colour: Colour, mark: Mark }>} */
const LOOKS = {
  lean: { colour: 'lean', mark: 'circle' },
  greedy: { colour: 'greedy', mark: 'circle' },
  h2: { colour: 'h2', mark: 'circle' },
  theta: { colour: 'theta', mark: 'circle' },
  optimal: { colour: 'ink', mark: 'circle' },
  h0: { colour: 'h0', mark: 'circle' },
  h1: { colour: 'h1', mark: 'circle' },
  // Its line often lies on Θ's, which shows through the gaps.
  yao: { colour: 'yao', mark: 'square' },
  delaunay: { colour: 'delaunay', mark: 'circle' },
  own: { colour: 'own', mark: 'circle' },
  'ordered-theta': { colour: 'theta', mark: 'triangle' },
  'gap-greedy': { colour: 'greedy', mark: 'square' },
  'approx-greedy': { colour: 'greedy', mark: 'triangle' },
  wspd: { colour: 'wspd', mark: 'square' },
  sspd: { colour: 'wspd', mark: 'triangle' },
  lso: { colour: 'wspd', mark: 'diamond' },
  'td-delaunay': { colour: 'delaunay', mark: 'triangle' },
  gabriel: { colour: 'delaunay', mark: 'square' },
  rng: { colour: 'delaunay', mark: 'diamond' },
  'beta-skeleton': { colour: 'delaunay', mark: 'cross' },
  knn: { colour: 'delaunay', mark: 'star' },
};

/**
 * A name that is not listed is a reader's algorithm. Its letters choose its mark, which is
 * therefore the same on every visit.
 * @param {string} name
 * @returns {(typeof LOOKS)[string]}
 */
function lookOf(name) {
  if (Object.hasOwn(LOOKS, name)) return LOOKS[name];
  const marks = /** @type {Mark[]} */ (Object.keys(DASHES).filter((mark) => mark !== 'circle'));
  const sum = [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return { colour: 'own', mark: marks[sum % marks.length] };
}

/**
 * Which of the theme's colours a graph has. In CSS it is `var(--NAME)`.
 * @param {string} name An algorithm's, or `own`.
 */
export function graphColourName(name) {
  return lookOf(name).colour;
}

/**
 * @param {string} name
 * @param {Palette} theme
 */
export function graphColour(name, theme) {
  return theme[graphColourName(name)];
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
