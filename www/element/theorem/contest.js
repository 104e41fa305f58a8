// The graphs that the theorem's figure compares, and the most-crossed edge of each.

import { build, crossers } from '../../engine/index.js';
import { LEAST_PROVED_CONES } from '../../state/algorithms.js';
import { exceedsStretch } from '../../state/statistics.js';
import { edgeAt } from '../findings/questions.js';

/** @import { Theme } from '../../draw/theme.js' */
/** @import { Algorithm, Pair, Spanner, Stats } from '../../engine/index.js' */
/** @typedef {{ algorithm: Algorithm, title: string, colour: keyof Theme, dash?: number[] }} Contender */
/**
 * One graph's figures on one point set.
 * @typedef {object} Score
 * @property {number} most The crossings on its worst edge.
 * @property {number | null} stretch
 * @property {boolean} misses Whether it is over the wanted stretch, and so out of the comparison.
 */
/** @typedef {{ n: number, scores: Score[] }} Round The scores are in the order of `CONTENDERS`. */
/** @typedef {{ edges: Uint32Array, worst?: Pair, crossers: number[] }} Drawing Edges are flat. */

/** H2 comes last, so that it is drawn on top. Yao's line is dashed, since it often lies on Θ's. @type {Contender[]} */
export const CONTENDERS = [
  { algorithm: 'greedy', title: 'Greedy', colour: 'crossing' },
  { algorithm: 'theta', title: 'Θ', colour: 'separator' },
  { algorithm: 'yao', title: 'Yao', colour: 'region', dash: [5, 7] },
  { algorithm: 'h0', title: 'H0', colour: 'forced' },
  { algorithm: 'h1', title: 'H1', colour: 'muted' },
  { algorithm: 'h2', title: 'H2', colour: 'route' },
];

/** The position of H2 among them. */
export const H2 = CONTENDERS.length - 1;

/** Builds and measures every contender, the cone graphs at one k. @param {Float64Array} points @param {number} eps @param {AbortSignal} signal */
export async function playRound(points, eps, signal) {
  const graphs = await Promise.all(
    CONTENDERS.map(({ algorithm }) =>
      build(points, { algorithm, eps, cones: LEAST_PROVED_CONES, signal }),
    ),
  );
  const scores = graphs.map((graph) => {
    const stats = /** @type {Stats} */ (graph.stats);
    const { maxCrossingsPerEdge: most, stretch } = stats;
    return { most, stretch, misses: exceedsStretch(stats, eps) };
  });
  return { graphs, round: { n: points.length / 2, scores } };
}

/** @param {Spanner} graph @param {AbortSignal} signal @returns {Promise<Drawing>} */
export async function drawingOf(graph, signal) {
  const { points, edges, witnesses } = graph;
  const edge = witnesses?.mostCrossedEdge;
  if (typeof edge !== 'number') return { edges, crossers: [] };
  const positions = await crossers(points, edges, { edge, signal });
  return {
    edges,
    worst: edgeAt(graph, edge),
    crossers: Array.from(positions).flatMap((position) => edgeAt(graph, position)),
  };
}
