// Gathers what a pane shows besides its edges: layers, a witness, a route or an edge.

import { counted, formatCount, formatWanted } from '../../common/format.js';
import { separator } from '../../engine/index.js';
import { edgesNotIn } from '../../state/edge-sets.js';
import { exceedsStretch } from '../../state/statistics.js';
import { Questions } from './questions.js';
import { findWitness } from './witness.js';

/** @import { Caption } from '../../common/caption.js' */
/** @import { Point } from '../../draw/camera.js' */
/** @import { Highlight } from '../../draw/highlight.js' */
/** @import { Scene } from '../../draw/scene.js' */
/** @import { Pair, Spanner } from '../../engine/index.js' */
/** @import { Fewest } from '../../state/graph.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Settings } from '../../state/settings.js' */
/**
 * @typedef {object} Finding
 * @property {Caption} caption
 * @property {Highlight} [highlight]
 * @property {Scene['emphasis']} [emphasis]
 * @property {Point[]} [focus] What to zoom to.
 * @property {Pair} [edge] The edge that it is about.
 * @property {boolean} [isOfOptimal] Whether it shows part of the graph that `optimal` gives.
 */
/** @typedef {Pick<Scene, 'crossings' | 'forced' | 'sides'> & { legend: Caption[], difference?: ArrayLike<number>, finding?: Finding, unmarked?: boolean }} Inspection With `unmarked`, the crossings are too many to mark. */

/** With this many edges for each point, a graph is a solid blot. */
const DENSE_DEGREE = 40;

/**
 * @param {Spanner} result
 * @param {Settings} settings
 * @param {PointSet} set
 * @param {number} eps
 * @param {Fewest} fewest
 * @param {Spanner | undefined} rival The other pane's graph, if it is to be compared.
 * @param {AbortSignal} signal
 * @returns {Promise<Inspection>}
 */
export async function inspect(result, settings, set, eps, fewest, rival, signal) {
  const ask = new Questions(result, set, eps, signal);
  const { layers, witness, route: picked, edge } = settings;
  /** @type {Inspection} */
  const found = { legend: [] };
  if (result.edges.length > DENSE_DEGREE * result.points.length)
    found.legend.push([`Its ${counted(result.edges.length / 2, 'edge')} fill the picture.`]);
  if (layers.includes('crossings') || witness === 'crossings') {
    const marks = await ask.marks();
    if (layers.includes('crossings')) found.crossings = marks;
    found.unmarked = !marks;
  }
  if (layers.includes('forced')) {
    found.forced = await ask.forced();
    found.legend.push([['forced', counted(found.forced.length / 2, 'forced edge')]]);
  }
  if (layers.includes('separator')) {
    const { sides, removed, largestPart } = await ask.once('separator', () =>
      separator(result.points, result.edges, { signal }),
    );
    found.sides = sides;
    found.legend.push([
      'Without ',
      ['separator', counted(removed.length, 'point')],
      `, no part has over ${formatCount(largestPart)}.`,
    ]);
  }
  if (rival) {
    found.difference = edgesNotIn(result.edges, rival.edges);
    const count = counted(found.difference.length / 2, 'edge');
    found.legend.push(['Only in this graph: ', ['separator', count]]);
  }
  if (!settings.hasFullPanes) return found;
  const count = result.points.length / 2;
  const missing = (picked ?? edge)?.find((index) => index >= count);
  if (missing !== undefined) found.finding = { caption: [`There is no point ${missing}.`] };
  else if (picked) found.finding = await ask.picked(picked);
  else if (edge) found.finding = await ask.edge(edge);
  else if (witness) found.finding = await findWitness(ask, witness, fewest);
  else if (!result.algorithm) found.finding = await checkStretch(ask);
  return found;
}

/** The worst pair, for as long as its route is too long. @param {Questions} ask @returns {Promise<Finding | undefined>} */
async function checkStretch(ask) {
  const { stats } = ask.result;
  if (!stats) return undefined;
  if (!stats.stretchPair || !exceedsStretch(stats, ask.eps))
    return { caption: [`A spanner: every route is within ${formatWanted(ask.eps)} × straight.`] };
  const finding = await ask.worstPair(stats.stretchPair);
  return {
    ...finding,
    caption: ['Not a spanner yet. ', ...finding.caption],
    highlight: { ...finding.highlight, unfaded: true },
  };
}
