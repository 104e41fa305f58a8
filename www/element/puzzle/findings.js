// What the picture says about a player's graph before any hint is asked for.

import { pathName } from '../../puzzle/graph-text.js';
import { formatBeside, judge } from '../../puzzle/rules.js';
import { edgeAt } from '../findings/questions.js';

/** @import { Stats } from '../../engine/index.js' */
/** @import { Best, Puzzle } from '../../puzzle/rules.js' */
/** @import { Finding } from '../findings/inspection.js' */
/** @import { Questions } from '../findings/questions.js' */

/** What stands between a graph and a solution. @param {Questions} ask @param {Puzzle} puzzle @param {Best | undefined} best @returns {Promise<Finding>} */
export async function describeAttempt(ask, puzzle, best) {
  const { result, set } = ask;
  const stats = /** @type {Stats} */ (result.stats);
  const { solved, value, tooCrossed } = judge(puzzle, stats, best?.optimum);
  if (solved) {
    const isBest = best && value <= best.optimum.lower * (1 + 1e-11);
    const verdict = isBest
      ? ' No graph does better.'
      : ' The solver found nothing better, though it has not proved that nothing is.';
    return { caption: [['forced', 'Solved.'], verdict] };
  }
  if (stats.edges === 0)
    return {
      caption: [
        'Pick two points, or drag from one to the other, to add an edge. Pick an edge to remove it.',
      ],
    };
  if (!tooCrossed && stats.stretchPair) {
    const { highlight } = await ask.route(stats.stretchPair, '');
    const ends = pathName(set, stats.stretchPair);
    /** @type {Finding['caption']} */
    const fault =
      stats.stretch === null
        ? ['From ', ['route', ends], ' there is no route yet.']
        : [
            'The worst route, ',
            ['route', ends],
            `, is ${formatBeside(stats.stretch, 1 + ask.eps)} × the straight line.`,
          ];
    return {
      caption: [
        ...fault,
        ' A route that leaves the ',
        ['region', 'ellipse'],
        ' is always too long, and one that winds inside it can be too.',
      ],
      highlight,
    };
  }
  if (puzzle.objective === 'plane')
    return {
      caption: ['No two edges may ', ['crossing', 'cross'], '. Pick an edge to remove it.'],
    };
  const position = result.witnesses?.mostCrossedEdge;
  if (puzzle.objective === 'per-edge' && typeof position === 'number')
    return {
      caption: [
        'This is a spanner. Now relieve its ',
        ['route', 'busiest edge'],
        `, ${pathName(set, edgeAt(result, position))}. Pick an edge to remove it.`,
      ],
      highlight: { edges: edgeAt(result, position), crossers: await ask.crossers(position) },
    };
  return {
    caption: [
      'This is a spanner. Now do it with fewer ',
      ['crossing', 'crossings'],
      '. Pick an edge to remove it.',
    ],
  };
}
