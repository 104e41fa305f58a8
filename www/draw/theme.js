// The colours and type of every figure and page. A host page sets each by the custom property
// `--geo-spanner-NAME`. The hues follow Okabe and Ito's set for colour-blind readers, and marks that
// appear together also differ in shape or weight. The build lists the comments in the manifest.

const LIGHT = {
  /** Behind the picture. */
  paper: '#ffffff',
  /** Behind controls. */
  panel: '#f6f5f1',
  /** Borders. */
  rule: '#dedbd2',
  /** Points and text. */
  ink: '#1b2330',
  /** Lesser text. */
  muted: '#586273',
  /** The edges. */
  edge: '#74849b',
  /** What is in the background of a highlight. */
  faint: '#c9d0db',
  /** Paths, controls, and whatever is picked. */
  route: '#0666b8',
  /** Crossings and warnings. */
  crossing: '#c8420a',
  /** Ellipses, empty regions and cones. */
  region: '#946200',
  /** Forced edges. */
  forced: '#00795c',
  /** The separator. */
  separator: '#a23c8c',
  /** The inside of a backdrop's polygons. */
  land: '#f4f1e6',
  /** A backdrop's lines and outlines. */
  coast: '#c4bea8',
  /** The edges with the fewest crossings, in the layer `heat`. */
  'heat-1': '#e3a72f',
  /** The second step of the layer `heat`. */
  'heat-2': '#e27a1d',
  /** The third step of the layer `heat`. */
  'heat-3': '#c8420a',
  /** The fourth step of the layer `heat`. */
  'heat-4': '#94204a',
  /** The edges with the most crossings, in the layer `heat`. */
  'heat-5': '#4f1263',
  /** `lean`, in a chart. */
  lean: '#0046b4',
  /** Greedy and its variants, in a chart. */
  greedy: '#a58c1e',
  /** H0, in a chart. */
  h0: '#004600',
  /** H1, in a chart. */
  h1: '#0f7896',
  /** H2, in a chart. */
  h2: '#2da087',
  /** The Θ-graphs, in a chart. */
  theta: '#781e69',
  /** The Yao graph, in a chart. */
  yao: '#966eff',
  /** Delaunay and the graphs of near neighbours, in a chart. */
  delaunay: '#96644b',
  /** WSPD and its relatives, in a chart. */
  wspd: '#7d8590',
  /** The reader's own graph or algorithm, in a chart. */
  own: '#960a3c',
};

/** @typedef {keyof typeof LIGHT} Colour */
/** @typedef {Record<Colour, string>} Palette Each is opaque, as `#rrggbb`. */
/**
 * @typedef {object} Fonts
 * @property {string} font A CSS list of families.
 * @property {string} variableFont The same for variables, which are in italics.
 */
/**
 * With the background `none` the page shows through the picture, and `paper` is the page's colour.
 * @typedef {Palette & Fonts & { background: 'paper' | 'none' }} Theme
 */

/** @type {Palette} */
const DARK = {
  paper: '#141922',
  panel: '#1c232e',
  rule: '#323c4b',
  ink: '#e9edf3',
  muted: '#a2adbd',
  edge: '#7889a2',
  faint: '#3a4555',
  route: '#62b8f7',
  crossing: '#ff8a52',
  region: '#ecc94b',
  forced: '#3fd0a4',
  separator: '#ee9bd8',
  land: '#1f2732',
  coast: '#46536a',
  'heat-1': '#9a5a9c',
  'heat-2': '#d4607a',
  'heat-3': '#ff8a52',
  'heat-4': '#ffc15e',
  'heat-5': '#fff3b0',
  lean: '#1e78f0',
  greedy: '#ffc800',
  h0: '#698200',
  h1: '#2daad2',
  h2: '#78d2b4',
  theta: '#b45a96',
  yao: '#d2b4ff',
  delaunay: '#b49687',
  wspd: '#8b939e',
  own: '#f0145a',
};

export const COLOURS = /** @type {Colour[]} */ (Object.keys(LIGHT));

/** @type {Fonts} */
export const FONTS = {
  font: 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  variableFont: 'Georgia, serif',
};

/** @type {Record<'light' | 'dark', Theme>} */
export const THEMES = {
  light: { ...LIGHT, ...FONTS, background: 'paper' },
  dark: { ...DARK, ...FONTS, background: 'paper' },
};

/** A projector washes out pale lines. */
export const PROJECTOR_COLOURS = {
  light: { edge: LIGHT.muted, faint: '#a9b3c3' },
  dark: { edge: DARK.muted, faint: '#526078' },
};

/**
 * Colours for rising crossing counts, ever further from the paper in lightness.
 * @param {Theme} theme
 */
export function heatRamp(theme) {
  return [theme['heat-1'], theme['heat-2'], theme['heat-3'], theme['heat-4'], theme['heat-5']];
}
