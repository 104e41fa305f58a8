// Threshold accepting with successive halving. It knows no graph: it only calls `build`.
//
// Each of several walkers moves its points at random, and keeps a move unless the statistic falls
// by more than an allowance, which shrinks to nothing. After each round the worse half drop out,
// and the rest go on from the best that they have seen.

import { SpannerError } from '../errors.js';
import { build, generate } from '../graphs.js';

/** @import { GraphOptions, Scheduling, Spanner } from '../types.js' */
/** @import { WorstCaseSearch, WorstCaseStatistic } from './types.js' */
/** @typedef {{ result: Spanner, value: number }} Trial */
/** @typedef {() => number} Random Uniform from 0 up to 1. */
/**
 * @typedef {object} Task
 * @property {number} seed
 * @property {number} builds
 * @property {Float64Array} [start]
 * @property {GraphOptions} graph
 */

/** The rounds share the builds equally. More of them try more starts, and polish the last less. */
const ROUNDS = 5;

/** The fall that a walker accepts as a round begins, as a share of the statistic's excess over 1. */
const ALLOWANCE = 0.01;

/** Steps span this many powers of ten: large ones change the shape, and small ones polish it. */
const DECADES = 3;

/** How often a move is a jump, and how often a shift. The rest are scalings. */
const JUMPS = 0.15;
const SHIFTS = 0.45;

const REPORT_INTERVAL_MS = 100;

/**
 * A Weyl sequence, mixed by the finaliser of MurmurHash3.
 * @param {number} seed
 * @returns {Random}
 */
function seeded(seed) {
  let state = seed ^ Math.imul(seed / 2 ** 32, 0x85ebca6b);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/**
 * The points after one random move. Its size follows the distance between two of them, so that a
 * tiny detail is worked on as finely as the whole.
 * @param {Float64Array} points
 * @param {Random} random
 */
function moved(points, random) {
  const count = points.length / 2;
  const anyPoint = () => Math.floor(random() * count);
  const chosen = anyPoint();
  /** @param {number} i */
  const distanceTo = (i) =>
    Math.hypot(points[2 * i] - points[2 * chosen], points[2 * i + 1] - points[2 * chosen + 1]);
  const reach = distanceTo((chosen + 1 + Math.floor(random() * (count - 1))) % count);
  const size = 10 ** (-DECADES * random());
  const angle = 2 * Math.PI * random();
  const step = [size * reach * Math.cos(angle), size * reach * Math.sin(angle)];

  const kind = random();
  if (kind < JUMPS) {
    const jumper = anyPoint();
    return points.map((value, at) =>
      at >> 1 === jumper ? points[2 * chosen + (at % 2)] + step[at % 2] : value,
    );
  }
  // The chosen point goes alone, or takes its neighbours along.
  const radius = random() < 0.5 ? 0 : reach;
  /** @param {number} i */
  const goes = (i) => i === chosen || distanceTo(i) < radius;
  if (kind < JUMPS + SHIFTS)
    return points.map((value, at) => (goes(at >> 1) ? value + step[at % 2] : value));
  const centre = anyPoint();
  const growth = Math.expm1(random() < 0.5 ? 2 * size : -2 * size);
  return points.map((value, at) =>
    goes(at >> 1) ? value + growth * (value - points[2 * centre + (at % 2)]) : value,
  );
}

/**
 * Nothing is worse than a disconnected graph, and nothing better than one without crossings.
 * @param {Spanner} result
 * @param {WorstCaseStatistic} statistic
 */
function valueOf({ stats }, statistic) {
  return stats?.[statistic] ?? (statistic === 'stretch' ? Infinity : 0);
}

/**
 * A move may take a point past the engine's limits. It is then simply not made.
 * @param {unknown} error
 */
function skipIfOutOfBounds(error) {
  if (error instanceof SpannerError && error.code === 'coordinate') return undefined;
  throw error;
}

/**
 * @param {Task & WorstCaseSearch & Scheduling} task
 * @returns {Promise<Spanner>}
 */
export async function search(task) {
  const { statistic, n, start, builds, graph, signal, finish, timeLimit = Infinity } = task;
  const random = seeded(task.seed);
  const began = performance.now();
  let reported = -Infinity;
  let done = 0;
  /** @type {Trial | undefined} */
  let record;

  /** @param {Float64Array} points */
  async function attempt(points) {
    done++;
    const result = await build(points, { ...graph, signal });
    const trial = { result, value: valueOf(result, statistic) };
    if (!record || trial.value > record.value) record = trial;
    if (performance.now() - reported >= REPORT_INTERVAL_MS) {
      reported = performance.now();
      task.onProgress?.({ stage: 'search', fraction: done / builds, record: record.result });
    }
    return trial;
  }

  const isOver = () =>
    record !== undefined &&
    (record.value === Infinity || finish?.aborted || performance.now() - began >= timeLimit);

  async function begin() {
    const seed = Math.floor(random() * 2 ** 32);
    return attempt(start ?? (await generate('uniform', { n, seed, signal })));
  }

  /**
   * @param {Trial | undefined} from None starts afresh.
   * @param {number} steps
   * @returns {Promise<Trial | undefined>} The best on the way.
   */
  async function walk(from, steps) {
    let [present, best] = [from, from];
    for (let left = steps; left > 0 && !isOver(); left--) {
      if (!present || !best) {
        present = best = await begin();
        continue;
      }
      const next = await attempt(moved(present.result.points, random)).catch(skipIfOutOfBounds);
      const allowance = ((ALLOWANCE * left) / steps) * Math.max(present.value - 1, 0);
      if (next && next.value >= present.value - allowance) present = next;
      if (present.value >= best.value) best = present;
    }
    return best;
  }

  /** @type {(Trial | undefined)[]} */
  let walkers = Array.from({ length: 2 ** (ROUNDS - 1) });
  for (let roundsLeft = ROUNDS; roundsLeft > 0; roundsLeft--) {
    const steps = Math.floor((builds - done) / roundsLeft / walkers.length);
    for (const [i, walker] of walkers.entries()) walkers[i] = await walk(walker, steps);
    walkers.sort((a, b) => (b?.value ?? 0) - (a?.value ?? 0));
    walkers = walkers.slice(0, walkers.length / 2);
  }
  return /** @type {Trial} */ (record).result;
}
