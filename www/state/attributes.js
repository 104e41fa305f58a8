// Every attribute of <geo-spanner>, defined once. The element watches these names, and the build
// turns each entry and its comment into the package's types and manifest.

import { ALGORITHM_NAMES, OBJECTIVES } from '../engine/catalogue.js';

/**
 * What an attribute takes: any text, a number, a number or a word, its mere presence, or one of some words.
 * @typedef {'text' | 'number' | 'number or text' | 'flag' | readonly string[]} Accepts
 */
/** @typedef {Record<string, string | number | undefined>} Changes New values of attributes; `undefined` removes one. */

/**
 * Which picture a figure shows.
 * @satisfies {Record<string, Accepts>}
 */
const PICTURE = /** @type {const} */ ({
  /** A ready-made set of points. */
  preset: 'text',
  /** How many points the preset has. */
  n: 'number',
  /** The seed of a random preset. */
  seed: 'number',
  /** The eps that the preset's points are laid out for. */
  'preset-eps': 'number',
  /** The k that the funnel is laid out for. */
  'preset-cones': 'number',
  /** What the points are, for screen readers. */
  label: 'text',
  /** The algorithm that made the given `edges`, whose name their pane then bears. */
  'edges-by': ALGORITHM_NAMES,
  /** The options that `edges-by` made the edges with, as a JSON object. A saved result records them. */
  'edges-options': 'text',
  /** The graph to build. */
  algorithm: ALGORITHM_NAMES,
  /** The number of cones, k, of a cone graph. */
  cones: 'number',
  /** Gives a cone graph the least k that reaches the wanted stretch on these points. */
  fit: 'flag',
  /** A second graph, shown in a pane beside the first. */
  compare: ALGORITHM_NAMES,
  /** The second pane's number of cones. */
  'compare-cones': 'number',
  /** Whether the second pane is fitted. Without it or `compare-cones`, it follows `fit`. */
  'compare-fit': 'flag',
  /** The second pane's `objective`. An empty value means the default. */
  'compare-objective': OBJECTIVES,
  /** The second pane's `order`. An empty value means the default. */
  'compare-order': 'number',
  /** The second pane's `beta`. An empty value means the default. */
  'compare-beta': 'number',
  /** The second pane's `separation`. An empty value means the default. */
  'compare-separation': 'number',
  /** The detour allowed: every route should be at most 1 + eps times the straight line. */
  eps: 'number',
  /** How hard `lean` and `optimal` search. */
  effort: 'number',
  /** What `optimal` makes least. */
  objective: OBJECTIVES,
  /** The order of a graph that has one, such as the number of neighbours in `knn`. */
  order: 'number',
  /** The width of the empty region in `beta-skeleton`. */
  beta: 'number',
  /** The separation of a graph that has one, such as `wspd`. */
  separation: 'number',
  /** A list of what is drawn over the graph: `crossings`, `heat`, `forced`, `separator` and `difference`. */
  layers: 'text',
  /** A statistic whose witness, the part of the graph that it comes from, is highlighted. */
  witness: 'text',
  /** Two points whose shortest route is shown, or one point that is picked. */
  route: 'number or text',
  /** The two ends of an edge whose crossers and empty region are shown. */
  edge: 'text',
  /** The centre's x and y, and the length that fills the shorter side of a pane. */
  camera: 'text',
  /** Whether the figure shows the graph, its construction, the theorem or a puzzle. */
  view: ['graph', 'construction', 'theorem', 'puzzle'],
  /** The scene of the animation. */
  scene: 'text',
  /** The point, and perhaps the cone, that the animation follows. */
  arc: 'number or text',
  /** The name or number of the animation's step. */
  step: 'number or text',
  /** The pace of the animation. */
  speed: 'number',
});

/**
 * Points that no preset gives, and what goes with them.
 * @satisfies {Record<string, Accepts>}
 */
const POINTS = /** @type {const} */ ({
  /** The points, as `x,y x,y …` or a JSON list of pairs. It overrides `preset`. */
  points: 'text',
  /** A JSON list with a name for each point. */
  names: 'text',
  /** A graph to show in place of that of `algorithm`, as `i,j i,j …` or a JSON list of pairs. */
  edges: 'text',
  /** The longitude and latitude about which the points were projected to kilometres. */
  'map-centre': 'text',
  /** Lines and polygons to draw behind the points, as JSON. The graph takes no notice of them. */
  backdrop: 'text',
});

/**
 * What stands around the picture.
 * @satisfies {Record<string, Accepts>}
 */
const PRESENTATION = /** @type {const} */ ({
  /** A list of the figure's own sliders and buttons. */
  controls: 'text',
  /** A list of the animation's controls. */
  player: 'text',
  /** Whether legends and the sentence about what is picked are shown. `everyday` puts the statistics in the words of roads and bridges. */
  notes: ['all', 'none', 'everyday'],
  /** A list of the statistics under each pane. */
  stats: 'text',
  /** The title of the first pane, in place of its algorithm's name and tag. */
  heading: 'text',
  /** The title of the second pane. */
  'compare-heading': 'text',
  /** With `none`, the figure has no border and no background. */
  frame: ['box', 'none'],
  /** The colours that no custom property sets. With `auto` they suit the page around the figure. */
  theme: ['auto', 'light', 'dark'],
});

/** @satisfies {Record<string, Accepts>} */
export const ATTRIBUTES = /** @type {const} */ ({
  ...PICTURE,
  ...POINTS,
  ...PRESENTATION,
  /** The graph that a puzzle starts from. */
  start: [...ALGORITHM_NAMES, 'forced'],
  /** Whether a puzzle offers hints. */
  hints: ['all', 'none'],
  /** What a puzzle's hint costs, in words for its button. */
  'hint-cost': 'text',
  /** The ids, as `spanner-hint` gives them, of a puzzle's hints that are paid for. */
  'hints-paid': 'text',
  /** The address of the page that a puzzle's handed-in links open, or `none`. */
  'hand-in': 'text',
  /** A list of what the reader may do: `drag`, `edit`, `connect`, `pick` and `zoom`. */
  interact: 'text',
  /** What a click does. */
  tool: ['select', 'add', 'erase', 'edge'],
  /** Each picture's height in pixels. */
  height: 'number',
  /** Whether the figure starts at once, or when it comes near the viewport. */
  loading: ['lazy', 'eager'],
});

export const PICTURE_ATTRIBUTES = Object.keys(PICTURE);
export const POINT_ATTRIBUTES = Object.keys(POINTS);
export const PRESENTATION_ATTRIBUTES = Object.keys(PRESENTATION);

/** The attributes that say which points and edges to show. Setting one discards the reader's edits. */
export const SOURCE_ATTRIBUTES = ['preset', 'n', 'seed', 'points', 'edges'];

/** The attributes that only the animation reads. */
export const VIEW_ATTRIBUTES = ['scene', 'arc', 'step', 'speed'];

/** Clears what is picked. The reader sets at most one of these at a time. */
export const NO_SELECTION = { witness: undefined, route: undefined, edge: undefined };

/** Clears the place in the animation. */
export const NO_SCENE = { scene: undefined, arc: undefined, step: undefined };

/** Clears what is known of where the given edges came from. */
export const NO_ORIGIN = { 'edges-by': undefined, 'edges-options': undefined };
