// The part of a graph that stands behind each statistic.

import { counted, formatCount, formatRatio, formatWanted } from '../../common/format.js';
import { spanningTree } from '../../engine/index.js';
import { nameOf } from '../../state/point-set.js';
import { edgeAt } from './questions.js';

/** @import { Spanner } from '../../engine/index.js' */
/** @import { Fewest } from '../../state/graph.js' */
/** @import { StatisticName } from '../../state/statistics.js' */
/** @import { Finding } from './inspection.js' */
/** @import { Questions } from './questions.js' */

/** The flat edges that pass a test. @param {Spanner} result @param {(position: number) => boolean} keep */
function edgesWhere({ edges }, keep) {
  return edges.filter((_, i) => keep(i >> 1));
}

/** The crossings of a best graph, over the pane's own. @param {Questions} ask @param {Fewest} fewest @returns {Promise<Finding>} */
async function fewestWitness(ask, { best, message, isStopped }) {
  if (!best?.optimum || !best.witnesses) {
    const waiting = isStopped
      ? 'The search for the fewest crossings possible was stopped.'
      : 'Searching for the fewest crossings possible…';
    return { caption: [message ?? waiting] };
  }
  const { optimum, witnesses, stats } = best;
  const graph = `graph with stretch ${formatWanted(ask.eps)}`;
  if (optimum.upper === 0)
    return { caption: [`Some ${graph} has no crossing.`], isOfOptimal: true };
  const crossed = edgesWhere(best, (i) => witnesses.edgeCrossings[i] > 0);
  /** @type {Finding['caption']} */
  const caption = optimum.proved
    ? [['crossing', counted(optimum.upper, 'crossing')], ` is the proved minimum for a ${graph}.`]
    : [
        `Every ${graph} has at least ${counted(optimum.lower, 'crossing')}; the best found has `,
        ['crossing', formatCount(optimum.upper)],
        '.',
      ];
  caption.push(` ${optimum.proved ? 'A best one' : 'It'} has them on `, ['route', 'these edges']);
  const forced = stats?.forcedCrossings;
  caption.push(forced ? `; forced edges make ${formatCount(forced)} of them.` : '.');
  return {
    caption,
    emphasis: { edges: crossed, colour: 'route', crossings: await ask.crossingsOf(crossed) },
    isOfOptimal: true,
  };
}

/** @param {Questions} ask @param {StatisticName} name @param {Fewest} fewest @returns {Promise<Finding | undefined>} */
export async function findWitness(ask, name, fewest) {
  const { result, signal } = ask;
  const { stats, witnesses, points, edges } = result;
  if (!stats || !witnesses) return undefined;
  const { mostCrossedEdge, ratioEdges, maxDegreePoint, edgeCrossings } = witnesses;
  const uncrossed = { caption: ['No two edges cross.'] };
  const empty = { caption: ['It takes two points to make an edge.'] };
  switch (name) {
    case 'stretch':
      return stats.stretchPair ? ask.worstPair(stats.stretchPair) : empty;
    case 'crossings': {
      if (stats.crossings === 0) return uncrossed;
      const crossed = edgesWhere(result, (i) => edgeCrossings[i] > 0);
      return {
        caption: [
          ['crossing', counted(crossed.length / 2, 'edge')],
          ` of ${formatCount(stats.edges)} make ${counted(stats.crossings, 'crossing')}.`,
        ],
        emphasis: { edges: crossed, colour: 'crossing', crossings: await ask.marks() },
      };
    }
    case 'fewest':
      return fewestWitness(ask, fewest);
    case 'floor': {
      const forced = await ask.forced();
      const floor = counted(stats.forcedCrossings ?? 0, 'crossing');
      return {
        caption: [
          `Every graph with stretch ${formatWanted(ask.eps)} has `,
          ['forced', `these ${counted(forced.length / 2, 'edge')}`],
          ', and so ',
          ['crossing', floor],
          '.',
        ],
        emphasis: {
          edges: forced,
          colour: 'forced',
          crossings: await ask.once('forced marks', () => ask.crossingsOf(forced)),
        },
      };
    }
    case 'most-crossed': {
      if (mostCrossedEdge === null) return uncrossed;
      const ends = edgeAt(result, mostCrossedEdge);
      const names = ask.namesOf(ends);
      return {
        caption: [
          'The ',
          ['route', 'most-crossed edge'],
          names ? `, from ${names[0]} to ${names[1]}, crosses ` : ' crosses ',
          ['crossing', counted(stats.maxCrossingsPerEdge, 'other')],
          '.',
        ],
        highlight: { edges: ends, ends, crossers: await ask.crossers(mostCrossedEdge) },
        focus: ask.places(ends),
        edge: ends,
      };
    }
    case 'ratio': {
      if (!ratioEdges) return uncrossed;
      const [longer, shorter] = ratioEdges.map((position) => edgeAt(result, position));
      return {
        caption: [
          ['route', 'This edge'],
          ` is ${formatRatio(stats.maxCrossingRatio ?? 1)} × as long as `,
          ['crossing', 'one that it crosses'],
          '.',
        ],
        highlight: { edges: longer, crossers: shorter },
        focus: ask.places(shorter),
      };
    }
    case 'degree': {
      if (maxDegreePoint === null || stats.edges === 0) return empty;
      const spokes = edgesWhere(result, (i) => edgeAt(result, i).includes(maxDegreePoint));
      return {
        caption: [
          ['route', counted(stats.maxDegree, 'edge')],
          ` at ${nameOf(ask.set, maxDegreePoint)}.`,
        ],
        highlight: { edges: spokes, ends: [maxDegreePoint], numbered: true },
        focus: ask.places(spokes),
      };
    }
    case 'lightness':
      return {
        caption: [
          `All the edges together are ${formatRatio(stats.lightness)} × as long as the `,
          ['route', 'shortest tree'],
          '.',
        ],
        emphasis: {
          edges: await ask.once('tree', () => spanningTree(points, { signal })),
          colour: 'route',
        },
      };
    default: {
      const count = points.length / 2 - result.duplicates.length;
      return {
        caption: [
          ['route', counted(stats.edges, 'edge')],
          `, out of ${counted((count * Math.max(count - 1, 0)) / 2, 'pair')} of points.`,
        ],
        emphasis: { edges, colour: 'route' },
      };
    }
  }
}
