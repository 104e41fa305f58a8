// Building and measuring graphs, and the point sets to try them on.

import { isDefined } from './algorithm.js';
import { FLAG, INDEX, NUMBER, SIGNAL, TEXT } from './arguments.js';
import { checkEdges, checkOptions, checkPoints, wholeNumber, wrong } from './arguments.js';
import { MAX_WORKERS, submit } from './pool.js';
import { buildOverWorkers } from './split.js';

/** @import { Rule } from './arguments.js' */
/** @import { BuildOptions, Control, Edges, GraphOptions, Guarantee, MeasureOptions } from './types.js' */
/** @import { Points, Preset, PresetInfo, PresetOptions, Spanner } from './types.js' */

export const GRAPH_RULES = {
  algorithm: TEXT,
  eps: NUMBER,
  cones: INDEX,
  fit: FLAG,
  stats: TEXT,
  effort: NUMBER,
  objective: TEXT,
  order: INDEX,
  beta: NUMBER,
  separation: NUMBER,
};

/** @type {Record<string, Rule>} */
const BUILD_RULES = {
  ...GRAPH_RULES,
  workers: wholeNumber(1, MAX_WORKERS),
  finish: SIGNAL,
  timeLimit: {
    accepts: (value) => typeof value === 'number' && value >= 0,
    wanted: 'a number of milliseconds, 0 or more',
  },
};

const PRESET_RULES = {
  n: INDEX,
  seed: wholeNumber(0, Number.MAX_SAFE_INTEGER),
  eps: NUMBER,
  cones: INDEX,
};

/**
 * Builds a graph on the points and measures it.
 * @param {Points} points
 * @param {BuildOptions} [options]
 * @returns {Promise<Spanner>}
 */
export async function build(points, options) {
  const request = { points: checkPoints(points), ...checkOptions(options, {}, BUILD_RULES) };
  if (isDefined(options?.algorithm)) return (await import('./defined/run.js')).build(request);
  return buildOverWorkers(request);
}

/**
 * Measures any straight-line graph. With `eps`, the statistics include `forcedCrossings`.
 * @param {Points} points
 * @param {Edges} edges
 * @param {MeasureOptions} [options]
 * @returns {Promise<Spanner>}
 */
export async function measure(points, edges, options) {
  const graph = { points: checkPoints(points), edges: checkEdges(edges) };
  return submit('measure', {
    ...graph,
    ...checkOptions(options, {}, { eps: NUMBER, stats: TEXT }),
  });
}

/**
 * What is proved for these options. It rejects options that `build` would reject.
 * @param {GraphOptions & Control} [options]
 * @returns {Promise<Guarantee>}
 */
export async function guarantee(options) {
  const request = checkOptions(options, {}, GRAPH_RULES);
  if (isDefined(options?.algorithm)) return (await import('./defined/run.js')).guarantee(request);
  return submit('promise', request);
}

/** Another name for `guarantee`. */
export const promise = guarantee;

/**
 * The flat coordinates of a preset, which are the same on every platform.
 * @param {Preset} preset
 * @param {PresetOptions} [options]
 * @returns {Promise<Float64Array>}
 */
export async function generate(preset, options) {
  if (!TEXT.accepts(preset)) throw wrong('preset', preset, 'the name of a preset');
  return submit('generate', { preset, ...checkOptions(options, {}, PRESET_RULES) });
}

/**
 * Every preset, by name.
 * @param {Control} [options]
 * @returns {Promise<Record<Preset, PresetInfo>>}
 */
export async function presets(options) {
  return submit('presets', checkOptions(options, {}));
}
