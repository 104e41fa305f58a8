// The points that a figure shows: where they come from, and the reader's edits to them.

import { DEFAULTS } from '../engine/catalogue.js';
import { generate, presets } from '../engine/index.js';
import { hasFixedCones } from './algorithms.js';
import { checkBackdrop, parseBackdrop } from './backdrop.js';
import { isMap, loadMap, MAPS } from './maps.js';
import { checkEdges, filterEdges, parseEdges } from './own-graph.js';
import { checkNames, parseNames, parsePoints } from './settings.js';

/** @import { Backdrop } from '../draw/backdrop.js' */
/** @import { Camera, Point } from '../draw/camera.js' */
/** @import { Pair, Preset, PresetInfo } from '../engine/index.js' */
/** @import { Settings } from './settings.js' */
/**
 * A point set never changes; an edit makes a new one.
 * @typedef {object} PointSet
 * @property {Float64Array} points Flat.
 * @property {string[]} [names]
 * @property {Uint32Array} [edges] Flat. The reader's own graph, which stands in for that of `algorithm`.
 * @property {Pair} [centre] The longitude and latitude about which the points were projected to kilometres.
 * @property {Float64Array} [lonLat] Flat. The degrees that they were projected from, and NaN for a point that has moved since.
 * @property {Backdrop} [backdrop]
 * @property {{ name: Preset, info: PresetInfo, n: number, cones: number | undefined }} [preset] What made the points, if they are still as it made them.
 */

export const DEFAULT_EPS = DEFAULTS.eps;
/** The engine's limits on the magnitude of a coordinate other than 0. */
const [LEAST_COORDINATE, GREATEST_COORDINATE] = [1e-120, 1e120];

/** @type {Record<string, PresetInfo | undefined> | undefined} */
let catalogue;
/** What each point set was made from, so that it is kept while that stays the same. @type {WeakMap<PointSet, string>} */
const cacheKeys = new WeakMap();

/**
 * The points that the attributes ask for.
 * @param {Settings} settings
 * @param {PointSet | undefined} present Given back if it is what they ask for.
 * @param {AbortSignal} signal
 * @returns {Promise<PointSet>}
 */
export async function pointsFor(settings, present, signal) {
  const { points: inline, names, edges, centre, backdrop, seed, preset } = settings;
  /** @param {unknown[]} parts @param {() => Promise<PointSet>} make */
  const cached = async (parts, make) => {
    const key = JSON.stringify([names, edges, centre, backdrop, ...parts]);
    if (present && cacheKeys.get(present) === key) return present;
    const made = await make();
    cacheKeys.set(made, key);
    return made;
  };
  if (inline !== undefined) return cached([inline], async () => inlinePoints(settings));
  if (isMap(preset))
    return cached([preset], async () => annotated(await loadMap(preset), settings));

  catalogue ??= await presets({ signal });
  const name = /** @type {Preset} */ (preset);
  const info = Object.hasOwn(catalogue, name) ? catalogue[name] : undefined;
  if (!info)
    throw new Error(
      `preset is "${name}"; it must be one of ${Object.keys({ ...catalogue, ...MAPS }).join(', ')}`,
    );
  const n = settings.n ?? info.n;
  const followed = followedEps(info, settings.eps);
  const eps = followed && (settings.presetEps ?? followed);
  const [first] = settings.sides;
  const firstCones = hasFixedCones(first.algorithm) ? first.cones : undefined;
  const cones =
    info.cones === null ? undefined : (settings.presetCones ?? firstCones ?? info.cones);
  const options = { n: settings.n, seed: info.seeded ? seed : undefined, eps, cones };
  return cached([name, options], async () => ({
    ...annotated({ points: await generate(name, { ...options, signal }) }, settings),
    preset: { name, info, n, cones },
  }));
}

/**
 * The points that stand in the attributes themselves.
 * @param {Settings} settings
 */
export function inlinePoints(settings) {
  return annotated({ points: parsePoints(settings.points ?? '') }, settings);
}

/**
 * Some points with what the attributes say about them.
 * @param {PointSet} set
 * @param {Settings} settings
 * @returns {PointSet}
 */
function annotated(set, { names, edges, centre, backdrop }) {
  const count = set.points.length / 2;
  return {
    ...set,
    ...(names !== undefined && { names: parseNames(names, count) }),
    ...(edges !== undefined && { edges: parseEdges(edges, count) }),
    ...(centre && { centre }),
    ...(backdrop && { backdrop: parseBackdrop(backdrop) }),
  };
}

/** What to call a point. @param {PointSet} set @param {number} index */
export function nameOf({ names }, index) {
  return names?.[index] || `point ${index}`;
}

/** Rounds a number to a fraction of `unit`, which keeps links and files short. @param {number} value @param {number} unit */
export function tidy(value, unit) {
  const size = Math.min(Math.abs(value), GREATEST_COORDINATE);
  if (size < Math.max(unit / 10, LEAST_COORDINATE)) return 0;
  const digits = Math.ceil(Math.log10(size / unit)) + 2;
  return Math.sign(value) * Number(size.toPrecision(Math.min(Math.max(digits, 1), 17)));
}

/** The spot in the plane under a pixel. @param {Camera} camera @param {Point} pixel @returns {Point} */
export function spotAt(camera, pixel) {
  const [x, y] = camera.toPlane(pixel);
  return [tidy(x, 1 / camera.scale), tidy(y, 1 / camera.scale)];
}

/**
 * An edit keeps all that it does not change, but the points are no longer a preset's.
 * @param {PointSet} set
 * @param {Partial<PointSet>} changes
 * @returns {PointSet}
 */
export function edited(set, changes) {
  return { ...set, preset: undefined, ...changes };
}

/**
 * A copy of flat pairs with one of them set, which may be one past the last.
 * @param {Float64Array} flat
 * @param {number} index
 * @param {Point} pair
 */
function withPair(flat, index, pair) {
  const copy = new Float64Array(Math.max(flat.length, 2 * index + 2));
  copy.set(flat);
  copy.set(pair, 2 * index);
  return copy;
}

/**
 * @param {PointSet} set
 * @param {number} index
 * @param {Point} spot
 */
export function withMoved(set, index, spot) {
  return edited(set, {
    points: withPair(set.points, index, spot),
    lonLat: set.lonLat && withPair(set.lonLat, index, [NaN, NaN]),
  });
}

/**
 * @param {PointSet} set
 * @param {Point} spot
 */
export function withAdded(set, spot) {
  const longer = withMoved(set, set.points.length / 2, spot);
  return edited(longer, { names: set.names && [...set.names, ''] });
}

/**
 * @param {PointSet} set
 * @param {number} index
 */
export function withRemoved(set, index) {
  const { points, names, lonLat, edges } = set;
  /** @param {Float64Array} flat */
  const without = (flat) => flat.filter((_, i) => i >> 1 !== index);
  return edited(set, {
    points: without(points),
    lonLat: lonLat && without(lonLat),
    names: names?.filter((_, i) => i !== index),
    edges:
      edges &&
      filterEdges(edges, (a, b) => a !== index && b !== index).map((end) =>
        end > index ? end - 1 : end,
      ),
  });
}

/**
 * The eps that a preset is laid out for: the wanted one, kept within the preset's range.
 * @param {PresetInfo} info
 * @param {number} [wanted]
 */
export function followedEps({ eps, minEps, maxEps }, wanted) {
  return eps && Math.min(Math.max(wanted ?? eps, minEps), maxEps);
}

/** @param {unknown} list */
function checkCoordinates(list) {
  if (Array.isArray(list) && list.length % 2 === 0 && list.every(Number.isFinite))
    return Float64Array.from(list);
  throw new Error('its points are not pairs of numbers');
}

/** The points, names and edges of unpacked data. @param {any} content */
export function checkPointSet(content) {
  const points = checkCoordinates(content?.points);
  const { names, edges, backdrop } = content;
  if (edges !== undefined && !Array.isArray(edges)) throw new Error('its edges are not a list');
  return {
    points,
    names: names === undefined ? undefined : checkNames(names, points.length / 2),
    ...(edges && { edges: checkEdges(edges, points.length / 2) }),
    ...(backdrop !== undefined && { backdrop: checkBackdrop(backdrop) }),
  };
}
