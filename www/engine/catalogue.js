// Written by `npm run generate` from the Rust crate. Do not edit.

export const ALGORITHM_NAMES = /** @type {const} */ ([
  'lean',
  'h2',
  'h1',
  'h0',
  'theta',
  'yao',
  'greedy',
  'wspd',
  'delaunay',
  'optimal',
  'ordered-theta',
  'gap-greedy',
  'approx-greedy',
  'lso',
  'sspd',
  'td-delaunay',
  'gabriel',
  'rng',
  'beta-skeleton',
  'knn',
]);
/** @typedef {(typeof ALGORITHM_NAMES)[number]} Algorithm */

export const PRESETS = /** @type {const} */ ([
  'uniform',
  'clusters',
  'grid',
  'circle',
  'zigzag',
  'funnel',
  'lower-total',
  'lower-edge',
  'lower-ratio',
  'koch',
  'traps',
  'corridor',
]);
/** @typedef {(typeof PRESETS)[number]} Preset */

export const STAGES = /** @type {const} */ ([
  'edges',
  'thin',
  'untangle',
  'stretch',
  'crossings',
  'forced',
  'search',
  'fit',
]);
/** @typedef {(typeof STAGES)[number]} Stage */

export const OBJECTIVES = /** @type {const} */ (['total', 'per-edge', 'plane']);
/** @typedef {(typeof OBJECTIVES)[number]} Objective */

export const FORMATS = /** @type {const} */ ([
  'json',
  'csv',
  'svg',
  'graphml',
  'geojson',
  'ipe',
  'tikz',
]);
/** @typedef {(typeof FORMATS)[number]} Format */

export const FILE_KINDS = /** @type {const} */ ([
  'table',
  'tuples',
  'json',
  'geojson',
  'tsplib',
  'ipe',
  'xlsx',
  'wkt',
  'gpx',
  'kml',
  'graphml',
  'triangle',
  'dimacs',
]);
/** @typedef {(typeof FILE_KINDS)[number]} FileKind */

export const MODULES = /** @type {const} */ (['core', 'files', 'graphs', 'optimal', 'traces']);
/** @typedef {(typeof MODULES)[number]} Module */

export const GROUPS = /** @type {const} */ (['main', 'paper', 'spanners', 'proximity']);
/** @typedef {(typeof GROUPS)[number]} Group */

export const PARAMETERS = /** @type {const} */ ([
  'eps',
  'cones',
  'effort',
  'objective',
  'order',
  'beta',
  'separation',
]);
/** @typedef {(typeof PARAMETERS)[number]} Parameter */

export const BASES = /** @type {const} */ (['checked', 'proved', 'fixed']);
/** @typedef {(typeof BASES)[number]} Basis */

export const SCENE_NAMES = /** @type {const} */ ([
  'walk',
  'cones',
  'slide',
  'families',
  'prune',
  'crossers',
  'proof',
  'thin',
  'untangle',
  'greedy',
]);
/** @typedef {(typeof SCENE_NAMES)[number]} Scene */

export const SHAPES = /** @type {const} */ ([
  'disc',
  'lens',
  'lune',
  'triangle',
  'sector',
  'blunt hull',
]);
/** @typedef {(typeof SHAPES)[number]} Shape */

export const DEFAULTS = /** @type {const} */ ({
  algorithm: 'lean',
  effort: 1.0,
  eps: 0.25,
  objective: 'total',
});

/**
 * The values that an algorithm accepts for one option.
 * @typedef {object} NumberRule
 * @property {'order' | 'beta' | 'separation'} parameter
 * @property {string} label
 * @property {number | null} default Null if it follows from eps: `promise` then gives it, under its name.
 * @property {boolean} isWhole
 * @property {number} least
 * @property {number} most
 * @property {number[]} choices A few values for a menu.
 */

/**
 * An algorithm's options, its guarantee and what can be shown of it: `catalogue::Info` in Rust.
 * @typedef {object} AlgorithmInfo
 * @property {string} title
 * @property {string} origin
 * @property {string} about
 * @property {Group} group
 * @property {Module} module
 * @property {Parameter[]} parameters
 * @property {{ least: number, step: number, isFirstTry: boolean } | null} cones
 * @property {NumberRule[]} numbers
 * @property {Basis} basis
 * @property {boolean} boundsCrossings
 * @property {boolean} isAnytime
 * @property {{ kind: 'theta' | 'yao' } | { kind: 'slid', families: number, pruned: boolean } | null} arcs
 * @property {Shape | null} shape
 * @property {Scene[]} scenes
 * @property {boolean} splits Whether a build can be shared among workers.
 */

/** @type {Record<Algorithm, AlgorithmInfo>} */
export const ALGORITHMS = {
  lean: {
    title: 'lean',
    origin: 'by few-crossings',
    about: 'Keeps only the edges of H2 that it needs, and swaps crossed ones away.',
    group: 'main',
    module: 'core',
    parameters: ['eps', 'cones', 'effort'],
    cones: { least: 14, step: 4, isFirstTry: true },
    numbers: [],
    basis: 'checked',
    boundsCrossings: true,
    isAnytime: true,
    arcs: { kind: 'slid', families: 3, pruned: true },
    shape: 'blunt hull',
    scenes: ['cones', 'slide', 'families', 'prune', 'proof', 'thin', 'untangle'],
    splits: false,
  },
  h2: {
    title: 'H2',
    origin: 'the paper’s spanner',
    about: 'H1, less the edges that a close, parallel edge makes needless.',
    group: 'main',
    module: 'core',
    parameters: ['eps', 'cones'],
    cones: { least: 6, step: 4, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: true,
    isAnytime: false,
    arcs: { kind: 'slid', families: 3, pruned: true },
    shape: 'blunt hull',
    scenes: ['cones', 'slide', 'families', 'prune', 'crossers', 'proof', 'walk'],
    splits: true,
  },
  h1: {
    title: 'H1',
    origin: 'the paper, before pruning',
    about: 'Three copies of H0, each turned by a third of a cone.',
    group: 'paper',
    module: 'core',
    parameters: ['eps', 'cones'],
    cones: { least: 6, step: 4, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: { kind: 'slid', families: 3, pruned: false },
    shape: 'blunt hull',
    scenes: ['cones', 'slide', 'families'],
    splits: true,
  },
  h0: {
    title: 'H0',
    origin: 'the paper’s first step',
    about: 'The Θ-graph, with each edge slid into an empty region.',
    group: 'paper',
    module: 'core',
    parameters: ['eps', 'cones'],
    cones: { least: 6, step: 4, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: { kind: 'slid', families: 1, pruned: false },
    shape: 'blunt hull',
    scenes: ['cones', 'slide'],
    splits: true,
  },
  theta: {
    title: 'Θ-graph',
    origin: 'cones',
    about: 'Joins each point to the first one ahead in each of k cones.',
    group: 'spanners',
    module: 'core',
    parameters: ['eps', 'cones'],
    cones: { least: 4, step: 1, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: { kind: 'theta' },
    shape: 'triangle',
    scenes: ['cones'],
    splits: true,
  },
  yao: {
    title: 'Yao graph',
    origin: 'cones',
    about: 'Joins each point to the nearest one in each of k cones.',
    group: 'spanners',
    module: 'core',
    parameters: ['eps', 'cones'],
    cones: { least: 4, step: 1, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: { kind: 'yao' },
    shape: 'sector',
    scenes: [],
    splits: true,
  },
  greedy: {
    title: 'greedy',
    origin: 'the classic',
    about: 'Takes pairs by length, and joins those whose route is still too long.',
    group: 'main',
    module: 'core',
    parameters: ['eps'],
    cones: null,
    numbers: [],
    basis: 'checked',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: ['greedy'],
    splits: false,
  },
  wspd: {
    title: 'WSPD',
    origin: 'well-separated pairs',
    about: 'One edge for each pair of far-apart groups of points.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'separation'],
    cones: null,
    numbers: [
      {
        parameter: 'separation',
        label: 'separation',
        default: null,
        isWhole: false,
        least: 1.0,
        most: 67108864.0,
        choices: [1.0, 2.0, 4.0, 8.0, 16.0],
      },
    ],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  delaunay: {
    title: 'Delaunay',
    origin: 'ignores ε',
    about: 'A triangulation: it has no crossings, and ε has no say in it.',
    group: 'proximity',
    module: 'graphs',
    parameters: ['order'],
    cones: null,
    numbers: [
      {
        parameter: 'order',
        label: 'points allowed inside',
        default: 0.0,
        isWhole: true,
        least: 0.0,
        most: 100.0,
        choices: [0.0, 1.0, 2.0, 3.0, 5.0, 10.0],
      },
    ],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'disc',
    scenes: [],
    splits: false,
  },
  optimal: {
    title: 'optimal',
    origin: 'by few-crossings',
    about: 'Searches all edges for the fewest crossings possible, and proves a lower bound.',
    group: 'main',
    module: 'optimal',
    parameters: ['eps', 'effort', 'objective'],
    cones: null,
    numbers: [],
    basis: 'checked',
    boundsCrossings: false,
    isAnytime: true,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  'ordered-theta': {
    title: 'ordered Θ',
    origin: 'cones, point by point',
    about: 'Adds the points one by one, each joined to the first earlier one in each of k cones.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'cones'],
    cones: { least: 4, step: 1, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'triangle',
    scenes: [],
    splits: false,
  },
  'gap-greedy': {
    title: 'gap-greedy',
    origin: 'Arya and Smid',
    about: 'Takes pairs by length, and skips those with a near, almost parallel edge.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'cones'],
    cones: { least: 4, step: 1, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  'approx-greedy': {
    title: 'approximate greedy',
    origin: 'Das and Narasimhan',
    about: 'Thins a Θ-graph greedily, with routes judged between clusters of points.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'cones'],
    cones: { least: 4, step: 1, isFirstTry: false },
    numbers: [],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  lso: {
    title: 'LSO',
    origin: 'locality-sensitive orderings',
    about: 'Joins neighbours along many Z-like curves. For a proof it needs nearly every edge.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'separation'],
    cones: null,
    numbers: [
      {
        parameter: 'separation',
        label: 'cells per side',
        default: null,
        isWhole: true,
        least: 2.0,
        most: 67108864.0,
        choices: [2.0, 4.0, 8.0, 16.0],
      },
    ],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  sspd: {
    title: 'SSPD',
    origin: 'semi-separated pairs',
    about: 'Joins one point of each small group to a group far from it, in each of k cones.',
    group: 'spanners',
    module: 'graphs',
    parameters: ['eps', 'separation'],
    cones: null,
    numbers: [
      {
        parameter: 'separation',
        label: 'separation',
        default: null,
        isWhole: false,
        least: 1.0,
        most: 60000.0,
        choices: [1.0, 2.0, 4.0, 8.0, 16.0],
      },
    ],
    basis: 'proved',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: null,
    scenes: [],
    splits: false,
  },
  'td-delaunay': {
    title: 'triangle Delaunay',
    origin: 'half-Θ6',
    about: 'Delaunay with empty triangles in place of discs: no crossings, and stretch 2.',
    group: 'proximity',
    module: 'graphs',
    parameters: [],
    cones: null,
    numbers: [],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'triangle',
    scenes: [],
    splits: false,
  },
  gabriel: {
    title: 'Gabriel',
    origin: 'empty discs',
    about: 'Joins two points if the disc that has them as its diameter is empty.',
    group: 'proximity',
    module: 'graphs',
    parameters: ['order'],
    cones: null,
    numbers: [
      {
        parameter: 'order',
        label: 'points allowed inside',
        default: 0.0,
        isWhole: true,
        least: 0.0,
        most: 1000.0,
        choices: [0.0, 1.0, 2.0, 3.0, 5.0, 10.0],
      },
    ],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'disc',
    scenes: [],
    splits: false,
  },
  rng: {
    title: 'relative neighbours',
    origin: 'empty lunes',
    about: 'Joins two points unless a third is nearer to both.',
    group: 'proximity',
    module: 'graphs',
    parameters: ['order'],
    cones: null,
    numbers: [
      {
        parameter: 'order',
        label: 'points allowed inside',
        default: 0.0,
        isWhole: true,
        least: 0.0,
        most: 1000.0,
        choices: [0.0, 1.0, 2.0, 3.0, 5.0, 10.0],
      },
    ],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'lune',
    scenes: [],
    splits: false,
  },
  'beta-skeleton': {
    title: 'β-skeleton',
    origin: 'empty lenses and lunes',
    about: 'Joins two points if a region between them is empty; β sets how fat it is.',
    group: 'proximity',
    module: 'graphs',
    parameters: ['beta'],
    cones: null,
    numbers: [
      {
        parameter: 'beta',
        label: 'β',
        default: 1.0,
        isWhole: false,
        least: 0.01,
        most: 100.0,
        choices: [0.25, 0.5, 0.8, 1.0, 1.5, 2.0, 3.0],
      },
    ],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'lune',
    scenes: [],
    splits: false,
  },
  knn: {
    title: 'nearest neighbours',
    origin: 'often disconnected',
    about: 'Joins each point to the k nearest others.',
    group: 'proximity',
    module: 'graphs',
    parameters: ['order'],
    cones: null,
    numbers: [
      {
        parameter: 'order',
        label: 'neighbours',
        default: 1.0,
        isWhole: true,
        least: 1.0,
        most: 1000.0,
        choices: [1.0, 2.0, 3.0, 5.0, 10.0, 20.0],
      },
    ],
    basis: 'fixed',
    boundsCrossings: false,
    isAnytime: false,
    arcs: null,
    shape: 'disc',
    scenes: [],
    splits: false,
  },
};
