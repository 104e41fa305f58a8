// Reads a figure's attributes. A value that makes no sense is an error that names it.

import { DEFAULTS, OBJECTIVES } from '../engine/catalogue.js';
import { ALGORITHM_NAMES } from './algorithms.js';
import { ATTRIBUTES } from './attributes.js';
import { EPS_LIMITS } from './ranges.js';
import { STATISTIC_NAMES } from './statistics.js';
import { CONTENDERS, theoremSettings } from './views/theorem.js';

/** @import { Framing } from '../draw/camera.js' */
/** @import { Pair, Spanner } from '../engine/index.js' */
/** @import { Side } from './sides.js' */
/** @typedef {ReturnType<typeof readSettings>} Settings */

export const LAYERS = /** @type {const} */ ([
  'crossings',
  'heat',
  'forced',
  'separator',
  'difference',
]);
const CONTROLS = /** @type {const} */ ([
  'algorithm',
  'eps',
  'n',
  'cones',
  'order',
  'beta',
  'separation',
  'zoom',
  'reset',
  'draw',
  'undo',
  'present',
]);
const GESTURES = /** @type {const} */ (['drag', 'edit', 'connect', 'pick', 'zoom']);

/** @param {string} name @param {string} value @param {string} wanted */
function refuse(name, value, wanted) {
  return new Error(
    `${name} is "${value.length > 40 ? `${value.slice(0, 40)}…` : value}"; it must be ${wanted}`,
  );
}

/** @param {string} text */
function words(text) {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** @param {string} word */
function toNumber(word) {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word) ? Number(word) : NaN;
}

/** @param {number} value */
function isIndex(value) {
  return Number.isSafeInteger(value) && value >= 0;
}

/**
 * Words are made from eps before the engine sees it, so it is checked here too.
 * @param {number | undefined} eps
 */
function checkEps(eps) {
  const [least, most] = EPS_LIMITS;
  if (eps === undefined || (eps >= least && eps <= most)) return eps;
  throw new Error(`eps is ${eps}; it must be from ${least} to ${most}`);
}

/** @param {unknown} values */
export function isLonLat(values) {
  return (
    Array.isArray(values) &&
    values.length === 2 &&
    values.every(Number.isFinite) &&
    Math.abs(values[0]) <= 360 &&
    Math.abs(values[1]) <= 90
  );
}

/**
 * Reads `edges-options`. Rust checks the values when a result is written with them.
 * @param {string | null | undefined} text
 * @returns {Partial<Spanner>}
 */
function parseOptions(text) {
  if (!text?.trim()) return {};
  try {
    const options = JSON.parse(text);
    if (options.constructor === Object) return options;
  } catch {
    // The error below names the attribute.
  }
  throw refuse('edges-options', text, 'a JSON object');
}

/** @param {(name: string) => string | null | undefined} get Gives an attribute's value. */
export function readSettings(get) {
  /** @param {string} name @param {string} wanted @param {(values: number[]) => boolean} accepts */
  const numbers = (name, wanted, accepts) => {
    const text = get(name)?.trim();
    if (!text) return undefined;
    const values = words(text).map(toNumber);
    if (!values.every(Number.isFinite) || !accepts(values)) throw refuse(name, text, wanted);
    return values;
  };
  /** @param {string} name */
  const number = (name) => numbers(name, 'a number', (values) => values.length === 1)?.[0];
  /** @param {string} name */
  const whole = (name) =>
    numbers(
      name,
      'a whole number, 0 or more',
      (values) => values.length === 1 && isIndex(values[0]),
    )?.[0];
  /** @template {string} T @param {string} name @param {readonly T[]} choices */
  const choice = (name, choices) => {
    const text = get(name)?.trim();
    const found = choices.find((other) => other === text);
    if (text && !found) throw refuse(name, text, `one of ${choices.join(', ')}`);
    return found;
  };
  /** @template {string} T @param {string} name @param {readonly T[]} choices @param {readonly T[]} fallback @returns {readonly T[]} */
  const list = (name, choices, fallback) => {
    const text = get(name)?.trim();
    if (text === undefined) return fallback;
    if (text === 'all') return choices;
    if (text === 'none') return [];
    return [...new Set(words(text))].map((word) => {
      const found = choices.find((other) => other === word);
      if (!found) throw refuse(name, text, `all, none, or some of ${choices.join(', ')}`);
      return found;
    });
  };

  /** On when present, unless it says otherwise, as frameworks may. @param {string} name */
  const flag = (name) =>
    typeof get(name) === 'string' ? choice(name, ['true', 'false', name]) !== 'false' : undefined;

  const camera = numbers(
    'camera',
    'x, y and a positive span',
    (values) => values.length === 3 && values[2] > 0,
  );
  const view = choice('view', ATTRIBUTES.view) ?? 'graph';
  const compare = choice('compare', ALGORITHM_NAMES);
  /** @param {(name: string) => string} attribute Names the attribute for an option. */
  const sideOptions = (attribute) => ({
    objective: choice(attribute('objective'), OBJECTIVES),
    order: whole(attribute('order')),
    beta: number(attribute('beta')),
    separation: number(attribute('separation')),
  });
  /** @param {string} name */
  const compared = (name) =>
    typeof get(`compare-${name}`) === 'string' ? `compare-${name}` : name;
  /** @type {Side[]} */
  const sides = [
    {
      algorithm: choice('algorithm', ALGORITHM_NAMES) ?? DEFAULTS.algorithm,
      cones: whole('cones'),
      fit: flag('fit'),
      ...sideOptions((name) => name),
    },
  ];
  if (compare && view === 'graph') {
    const cones = whole('compare-cones');
    const fit = flag('compare-fit') ?? (cones === undefined && flag('fit'));
    sides.push({ algorithm: compare, cones, fit, ...sideOptions(compared) });
  }
  const settings = {
    preset: get('preset')?.trim() || 'uniform',
    n: whole('n'),
    seed: whole('seed'),
    presetEps: number('preset-eps'),
    presetCones: whole('preset-cones'),
    points: get('points') ?? undefined,
    names: get('names') ?? undefined,
    edges: get('edges') ?? undefined,
    edgesBy: choice('edges-by', ALGORITHM_NAMES),
    edgesOptions: parseOptions(get('edges-options')),
    centre: /** @type {Pair | undefined} */ (
      numbers('map-centre', 'a longitude and a latitude', isLonLat)
    ),
    backdrop: get('backdrop')?.trim() || undefined,
    label: get('label') ?? undefined,
    /** One for each pane. */
    headings: [get('heading') ?? undefined, get('compare-heading') ?? undefined],
    isFramed: choice('frame', ATTRIBUTES.frame) !== 'none',
    /** One for each pane. */
    sides,
    eps: checkEps(number('eps')),
    effort: number('effort'),
    objective: sides[0].objective,
    layers: list('layers', LAYERS, ['crossings']),
    witness: choice('witness', STATISTIC_NAMES),
    route: numbers(
      'route',
      'one or two point numbers',
      (values) => [1, 2].includes(values.length) && values.every(isIndex),
    ),
    edge: /** @type {Pair | undefined} */ (
      numbers('edge', 'two point numbers', (values) => values.length === 2 && values.every(isIndex))
    ),
    /** @type {Framing | undefined} */
    camera: camera && { x: camera[0], y: camera[1], span: camera[2] },
    view,
    /** Whether the panes have their headings, statistics and witness, as they do without a view. */
    hasFullPanes: view === 'graph' || view === 'theorem',
    controls: list('controls', CONTROLS, ['eps', 'zoom', 'reset', 'undo', 'present']),
    interact: list('interact', GESTURES, GESTURES),
    notes: choice('notes', ATTRIBUTES.notes) !== 'none',
    isEveryday: choice('notes', ATTRIBUTES.notes) === 'everyday',
    tool: choice('tool', ATTRIBUTES.tool) ?? 'select',
    // The fewest possible costs a download and a search, so it has to be named.
    stats: list('stats', STATISTIC_NAMES, ['crossings', 'edges', 'stretch']).filter(
      (name) => name !== 'fewest' || get('stats')?.trim() !== 'all',
    ),
    measured: get('stats')?.trim() !== 'none',
    height: numbers(
      'height',
      'a number of pixels from 80 to 4000',
      (values) => values.length === 1 && values[0] >= 80 && values[0] <= 4000,
    )?.[0],
    theme: choice('theme', ATTRIBUTES.theme) ?? 'auto',
    loading: choice('loading', ATTRIBUTES.loading) ?? 'lazy',
  };
  // A puzzle's points and eps are the task, so only its edges and the camera can change.
  if (view === 'puzzle') {
    settings.interact = settings.interact.filter((name) => ['connect', 'zoom'].includes(name));
    settings.controls = settings.controls.filter((name) =>
      ['zoom', 'undo', 'present'].includes(name),
    );
    settings.tool = 'edge';
    settings.measured = true;
  }
  // The theorem's figure chooses its own graphs, and has its own slider and words.
  if (view === 'theorem') {
    settings.controls = list('controls', CONTROLS, ['present']).filter((name) =>
      ['eps', 'zoom', 'present'].includes(name),
    );
    settings.interact = settings.interact.filter((name) => name === 'zoom');
    const chosen = { preset: get('preset')?.trim(), cones: sides[0].cones };
    const step = choice('step', CONTENDERS);
    Object.assign(settings, theoremSettings({ ...settings, ...chosen, step }));
    settings.witness = 'most-crossed';
    settings.stats = ['most-crossed'];
    settings.route = settings.edge = undefined;
    settings.layers = [];
    settings.notes = false;
    settings.measured = true;
  }
  return settings;
}

/** Reads the `points` attribute: "x,y x,y …", or a JSON list of pairs. @param {string} text */
export function parsePoints(text) {
  const items = words(text.replace(/[[\]();]/g, ' '));
  const flat = Float64Array.from(items, toNumber);
  const bad = flat.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw refuse(`${bad % 2 ? 'y' : 'x'} of point ${bad >> 1}`, items[bad], 'a number');
  if (flat.length % 2)
    throw new Error(`points has ${flat.length} numbers; it needs an x and a y for each point`);
  return flat;
}

/** Checks that there is one name for each point. @param {unknown} names @param {number} count @returns {string[]} */
export function checkNames(names, count) {
  if (
    Array.isArray(names) &&
    names.length === count &&
    names.every((name) => typeof name === 'string')
  )
    return names;
  throw new Error(`names must be a list of ${count} strings, one for each point`);
}

/** Reads the `names` attribute, a JSON list. @param {string} text @param {number} count */
export function parseNames(text, count) {
  try {
    return checkNames(JSON.parse(text), count);
  } catch {
    throw refuse('names', text, `a JSON list of ${count} strings, one for each point`);
  }
}
