// The calls for a defined algorithm. Its function chooses the edges on the caller's thread, and
// Rust checks the points and measures the graph. This folder loads on demand.

import { infoOf } from '../algorithm.js';
import { DEFAULTS } from '../catalogue.js';
import { SpannerError } from '../errors.js';
import { submit } from '../pool.js';
import { takeEdges } from './edges.js';

/** @import { JobArguments } from '../runtime/job.js' */
/** @import { RunStep, RunTrace } from '../trace-types.js' */
/** @import { Builder, Guarantee, Pair, Spanner } from '../types.js' */

/** An endless generator ends here, repeated edges included, before it has filled the memory. */
const MOST_EDGES = 10_000_000;
/** A trace counts the crossings of each step anew. */
const MOST_STEPS = 20_000;

/**
 * Rejects as soon as the signal fires, whether or not the work heeds it.
 * @param {AbortSignal} signal
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
function untilCancelled(signal, work) {
  return new Promise((resolve, reject) => {
    const cancel = () =>
      reject(new SpannerError('cancelled', 'cancelled', { cause: signal.reason }));
    if (signal.aborted) return cancel();
    signal.addEventListener('abort', cancel);
    return work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', cancel));
  });
}

/**
 * Runs the function on the distinct points.
 * @param {JobArguments} request
 * @returns {Promise<Uint32Array>} The edges in its order, as positions in the input.
 */
async function edgesOf(request) {
  const { algorithm, points, eps = DEFAULTS.eps, signal = new AbortController().signal } = request;
  const build = /** @type {Builder} */ (infoOf(algorithm).build);
  const bare = { points, edges: new Uint32Array(), eps, stats: 'none', signal };
  const { duplicates } = /** @type {Spanner} */ (await submit('measure', bare));
  const repeats = new Map(duplicates);
  const positions = [...Array(points.length / 2).keys()].filter((at) => !repeats.has(at));
  /** @type {Pair[]} */
  const distinct = positions.map((at) => [points[2 * at], points[2 * at + 1]]);

  /** @type {number[]} */
  const flat = [];
  await untilCancelled(signal, async () => {
    try {
      const limits = { pointCount: positions.length, most: MOST_EDGES };
      await takeEdges(build(distinct, { eps, signal }), limits, ([from, to]) => {
        signal.throwIfAborted();
        flat.push(positions[from], positions[to]);
      });
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new SpannerError('algorithm', `${algorithm} gave no graph: ${reason}`, { cause });
    }
  });
  return Uint32Array.from(flat);
}

/**
 * @param {JobArguments} request Checked points and options of `build`.
 * @returns {Promise<Spanner>}
 */
export async function build(request) {
  const { algorithm, points, eps = DEFAULTS.eps, stats, signal, onProgress } = request;
  const edges = await edgesOf(request);
  const measured = await submit('measure', { points, edges, eps, stats, signal, onProgress });
  return { ...measured, algorithm };
}

/**
 * Nothing is proved, but Rust still checks the options.
 * @param {JobArguments} request Checked options of `guarantee`.
 * @returns {Promise<Guarantee>}
 */
export async function guarantee({ eps, stats, signal }) {
  const empty = { points: new Float64Array(), edges: new Uint32Array() };
  await submit('measure', { ...empty, eps, stats, signal });
  return { stretch: null, cones: null, proofCones: null, stretchAtCones: null };
}

/**
 * Leaves out each edge that has come before, in either direction.
 * @param {Uint32Array} flat
 * @returns {Pair[]}
 */
function firstTimes(flat) {
  /** @type {Map<string, Pair>} */
  const edges = new Map();
  for (let at = 0; at < flat.length; at += 2) {
    const [from, to] = flat.subarray(at, at + 2);
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (!edges.has(key)) edges.set(key, [from, to]);
    if (edges.size > MOST_STEPS) {
      const message = `a graph of over ${MOST_STEPS.toLocaleString('en-US')} edges is too large to trace`;
      throw new SpannerError('too-much-work', message);
    }
  }
  return [...edges.values()];
}

/**
 * One step for each edge, in the order that the function gave them.
 * @param {JobArguments} request Checked points and options of `traceRun`.
 * @returns {Promise<RunTrace>}
 */
export async function traceRun(request) {
  const { points, signal } = request;
  const pairs = firstTimes(await edgesOf(request));
  const flat = Uint32Array.from(pairs.flat());
  /** @type {RunStep[]} */
  const steps = [];
  let crossings = 0;
  for (const [edge, pair] of pairs.entries()) {
    const edges = flat.slice(0, 2 * edge + 2);
    crossings += (await submit('crossers', { points, edges, edge, signal })).length;
    steps.push({ stage: 'edges', pair, added: [pair], removed: [], annealed: false, crossings });
  }
  return { cones: null, steps };
}
