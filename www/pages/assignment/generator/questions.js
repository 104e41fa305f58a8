// Short questions on a set of points. The engine gives each answer, and a question is asked only if
// that answer is clear enough to be found by eye.

import {
  build,
  forcedEdges,
  measure,
  route,
  traceArc,
  traceArcs,
  traceFan,
  traceGroup,
} from '../../../engine/index.js';
import { detours } from '../../../puzzle/detours.js';
import { pairsOf } from '../../../puzzle/graph-text.js';
import { isWithin } from './range.js';

/** @import { ConeTrace, GroupTrace, Pair } from '../../../engine/index.js' */
/** @import { Random } from './random.js' */
/** @typedef {{ random: Random, coin: boolean, signal?: AbortSignal }} Context `coin` is tossed once for a task, and not for each candidate. */
/** @typedef {{ points: Float64Array, answer: number[] }} Asked The answer is a list of points. */
/** @typedef {Asked & { goal: 'worst', edges: Uint32Array }} WorstPair The answer is the pair. */
/** @typedef {Asked & { goal: 'forced', eps: number, pair: Pair }} ForcedEdge The answer is the pair if it is forced, or else the point to go by. */
/** @typedef {Asked & { goal: 'cone', source: number, trace: ConeTrace }} ConePick */
/** @typedef {Asked & { goal: 'prune', group: GroupTrace, remover: number, spared: number }} Pruning Arcs are named by their sources. The answer is the removed one, and `spared` starts in its rectangle. */
/** @typedef {WorstPair | ForcedEdge | ConePick | Pruning} Question */

/** The fewest that the construction takes, which makes its shapes the widest. */
export const CONES = 6;

/**
 * Whether an answer stands when any one of some points moves a step up, down, left or right.
 * @param {Float64Array} points @param {number[]} movers @param {number} step
 * @param {(points: Float64Array) => Promise<boolean>} stands
 */
async function isClear(points, movers, step, stands) {
  for (const mover of movers)
    for (const coordinate of [2 * mover, 2 * mover + 1])
      for (const shift of [-step, step]) {
        const moved = points.slice();
        moved[coordinate] += shift;
        if (!(await stands(moved))) return false;
      }
  return true;
}

/**
 * A greedy spanner that lacks an edge, in which one pair is worse than any other by a tenth.
 * @param {Float64Array} points @param {Context} context @returns {Promise<WorstPair | undefined>}
 */
async function worstPair(points, { random, signal }) {
  const whole = await build(points, { algorithm: 'greedy', eps: 0.6, stats: 'none', signal });
  const all = [...Array(points.length / 2).keys()];
  const pairs = all.flatMap((to) => all.slice(0, to).map((from) => ({ from, to })));
  for (const gap of random.shuffled(Array(whole.edges.length / 2).keys())) {
    const edges = whole.edges.filter((_, i) => i >> 1 !== gap);
    const most = (await measure(points, edges, { signal })).stats?.stretch;
    if (!most || !isWithin(most, [1.8, 2.3])) continue;
    const routes = await Promise.all(
      pairs.map((ends) => route(points, edges, { ...ends, signal })),
    );
    const near = pairs.filter((_, i) => !isWithin(1.1 * Number(routes[i].stretch), [0, most]));
    if (near.length === 1)
      return { goal: 'worst', points, edges, answer: [near[0].from, near[0].to] };
  }
  return undefined;
}

/**
 * A pair whose best detour is near the limit of 1.4, with no detour within 0.05 of it. Every such
 * pair is forced in the drawing tasks, so that their pictures do not tell.
 * @param {Float64Array} points @param {Context} context @returns {Promise<ForcedEdge | undefined>}
 */
async function forcedEdge(points, { random, coin: isForced, signal }) {
  for (const pair of random.shuffled(pairsOf(await forcedEdges(points, { eps: 0.25, signal })))) {
    const all = await detours(points, pair, signal);
    const short = all.filter(({ stretch }) => isWithin(stretch, [0, 1.45]));
    const isFair = isForced
      ? short.length === 0 && all.some(({ stretch }) => isWithin(stretch, [0, 1.6]))
      : short.length === 1 && isWithin(short[0].stretch, [0, 1.35]);
    if (isFair)
      return { goal: 'forced', points, eps: 0.4, pair, answer: isForced ? pair : [short[0].via] };
  }
  return undefined;
}

/**
 * A cone that holds several points, and whose pick is not the nearest of them.
 * @param {Float64Array} points @param {Context} context @returns {Promise<ConePick | undefined>}
 */
async function conePick(points, { random, signal }) {
  for (const source of random.shuffled(Array(points.length / 2).keys())) {
    const options = { cones: CONES, source, signal };
    for (const trace of random.shuffled(await traceFan(points, options))) {
      const { cone, members } = trace;
      if (members.length < 3) continue;
      const [first, second] = await Promise.all(
        members.slice(0, 2).map((to) => route(points, [], { from: source, to, signal })),
      );
      if (isWithin(first.straight, [0, second.straight])) continue;
      /** @param {Float64Array} moved */
      const stands = async (moved) => {
        const [pick, ...rest] = (await traceFan(moved, options))[cone].members;
        return pick === members[0] && rest.includes(members[1]);
      };
      if (await isClear(points, [source, members[0]], 1.5, stands))
        return { goal: 'cone', points, source, trace, answer: [members[0]] };
    }
  }
  return undefined;
}

/**
 * The points and three more, in a row with an arc's source across its cone. Pruning acts only on
 * arcs that start within a tenth of their length of each other, which scattered points never do.
 * @param {Float64Array} points @param {number} source @param {{ length: number, bisector: Pair }} arc @param {Random} random
 */
function withNeighbours(points, source, { length, bisector: [x, y] }, random) {
  // In thousandths of the length. A rectangle reaches 100 back, and 52 to each side.
  const side = random.below(2) ? 1 : -1;
  const step = () => [random.between(16, 30), side * random.between(34, 42)];
  const [second, third] = [step(), step()];
  const chain = [[0, 0], second, [second[0] + third[0], second[1] + third[1]]];
  const [anchor, outwards] = random.below(2) ? [chain[0], -side] : [chain[2], side];
  const apart = [
    anchor[0] + random.between(-35, 35),
    anchor[1] + outwards * random.between(64, 76),
  ];
  const [origin, ...others] = random.shuffled([...chain, apart]);
  const added = others.flatMap(([back, across]) => {
    const [u, v] = [origin[0] - back, across - origin[1]].map((part) => (part * length) / 1000);
    const spot = [points[2 * source] + u * x - v * y, points[2 * source + 1] + u * y + v * x];
    return spot.map((value) => Math.round(10 * value) / 10);
  });
  return Float64Array.of(...points, ...added);
}

/**
 * A group of four arcs of which pruning removes one. Another starts in that one's rectangle, and
 * survives only because a removed arc removes nothing.
 * @param {Float64Array} scattered @param {Context} context @returns {Promise<Pruning | undefined>}
 */
async function pruning(scattered, { random, signal }) {
  const arcs = await traceArcs(scattered, { cones: CONES, limit: 1000, signal });
  const count = scattered.length / 2;
  for (const { source, cone } of random.shuffled(arcs)) {
    const options = { cones: CONES, source, cone, signal };
    const arc = await traceArc(scattered, options);
    if (!arc || !isWithin(arc.length, [35, 100])) continue;
    const points = withNeighbours(scattered, source, arc, random);
    const sources = [source, count, count + 1, count + 2];
    /** The sources of the removed arcs and their removers, if the four are one group. @param {Float64Array} at @param {number[]} members */
    const prune = async (at, members) => {
      const group = await traceGroup(at, { ...options, source: members[0] });
      const all = group?.arcs ?? [];
      const ours = all.filter((member) => members.includes(member.source));
      if (!group || ours.length < members.length) return { removed: [] };
      const removed = ours.flatMap(({ source: victim, removedBy }) =>
        removedBy === null ? [] : [{ victim, remover: all[removedBy].source }],
      );
      return { group: { ...group, arcs: ours }, removed };
    };
    const { group, removed } = await prune(points, sources);
    if (!group || removed.length !== 1) continue;
    const [{ victim, remover }] = removed;
    if (!sources.includes(remover)) continue;
    const banished = points.slice();
    banished.set([-1000, -1000], 2 * remover);
    const rest = sources.filter((other) => other !== remover);
    const [next] = (await prune(banished, rest)).removed;
    if (next?.remover !== victim) continue;
    /** @param {Float64Array} moved */
    const stands = async (moved) =>
      String((await prune(moved, sources)).removed.map((one) => one.victim)) === String(victim);
    if (await isClear(points, sources, 0.2, stands))
      return { goal: 'prune', points, group, remover, spared: next.victim, answer: [victim] };
  }
  return undefined;
}

/** Each gives its question on the points, or nothing if they allow no fair one. */
export const QUESTIONS = { worst: worstPair, forced: forcedEdge, cone: conePick, prune: pruning };
