// Hints for the player's present graph, from a nudge to a move. Each move adds an edge of one best
// graph or removes an edge that it lacks, so following them ends in a solution.

import { measure, route } from '../../engine/index.js';
import { listed, pairsOf, pathName } from '../../puzzle/graph-text.js';
import { judge, puzzleKey } from '../../puzzle/rules.js';
import { nameOf } from '../../state/point-set.js';
import { edgeAt, edgePosition } from '../findings/questions.js';

/** @import { Pair, Spanner, Stats } from '../../engine/index.js' */
/** @import { Best, Puzzle } from '../../puzzle/rules.js' */
/** @import { Finding } from '../findings/inspection.js' */
/** @import { Questions } from '../findings/questions.js' */
/** @typedef {Finding & { id: string }} Hint Hints that say the same about one puzzle have the same id. */

/** How many crossed edges are tried for one that can simply go. */
const MOST_TRIED = 12;

/** @param {Questions} ask @param {Spanner} graph @param {Pair} ends */
function routeIn({ eps, signal }, { points, edges }, [from, to]) {
  return route(points, edges, { from, to, eps, signal });
}

/** @param {number[]} path @returns {Pair[]} */
function hops(path) {
  return path.slice(1).map((point, i) => [path[i], point]);
}

/** @param {Questions} ask @param {'Add' | 'Remove'} verb @param {Pair} edge @param {string} reason @returns {Finding} */
function move({ set }, verb, edge, reason) {
  const [a, b] = edge.map((index) => nameOf(set, index));
  const shape = verb === 'Add' ? { straight: edge } : { edges: edge };
  return {
    caption: [`${verb} the edge from `, ['route', a], ' to ', ['route', b], `. ${reason}`],
    highlight: { ...shape, ends: edge, numbered: true },
  };
}

/**
 * @param {Questions} ask
 * @param {Puzzle} puzzle
 * @param {Pair} edge A forced edge that the graph lacks.
 * @returns {Promise<Finding[]>}
 */
async function forcedHints(ask, { objective }, edge) {
  const { ellipse } = await routeIn(ask, ask.result, edge);
  return [
    {
      caption: [
        // Which edges are forced depends on the stretch, and `plane` sets none.
        objective === 'plane'
          ? 'You lack an edge that every best graph has. Look for one at '
          : 'You lack a forced edge, for which no detour is short enough. Look for one at ',
        ['route', nameOf(ask.set, edge[0])],
        '.',
      ],
      highlight: { ends: [edge[0]], numbered: true },
    },
    {
      caption: [
        'The ',
        ['region', 'ellipse'],
        ` from ${pathName(ask.set, edge)} holds no third point to go by way of.`,
      ],
      highlight: { region: ellipse },
    },
    move(ask, 'Add', edge, 'Every solution has it.'),
  ];
}

/** @param {Questions} ask @param {Pair} worst @param {Best} best @returns {Promise<Finding[]>} */
async function routeHints(ask, worst, best) {
  const { path, ellipse: region } = await routeIn(ask, best, worst);
  const edge = hops(path).find((hop) => edgePosition(ask.result, hop) < 0) ?? worst;
  // The worst pair is on show already, so another point tells more.
  const end = edge.find((point) => !worst.includes(point)) ?? edge[0];
  return [
    {
      caption: [
        `One best graph shortens the route from ${pathName(ask.set, worst)} with an edge that you lack. Look for it at `,
        ['route', nameOf(ask.set, end)],
        '.',
      ],
      highlight: { region, ends: [end], numbered: true },
    },
    {
      caption: [
        'One best graph takes that route through ',
        ['route', listed([...path].sort((a, b) => a - b).map((index) => nameOf(ask.set, index)))],
        ' only.',
      ],
      highlight: { region, ends: path, numbered: true },
    },
    move(ask, 'Add', edge, 'One best graph has it.'),
  ];
}

/** @param {Questions} ask @param {Puzzle} puzzle @param {Best} best @returns {Promise<Finding[]>} */
async function crossingHints(ask, puzzle, best) {
  const { result, signal } = ask;
  const { edgeCrossings = [], mostCrossedEdge } = result.witnesses ?? {};
  const all = pairsOf(result.edges);
  let candidates = [...all.keys()].filter((i) => edgeCrossings[i] > 0);
  if (puzzle.objective === 'per-edge' && typeof mostCrossedEdge === 'number') {
    const crossers = pairsOf(await ask.crossers(mostCrossedEdge));
    candidates = [mostCrossedEdge, ...crossers.map((edge) => edgePosition(result, edge))];
  }
  const extra = candidates
    .filter((i) => edgePosition(best, all[i]) < 0)
    .sort((a, b) => edgeCrossings[b] - edgeCrossings[a]);
  let spare;
  for (const position of puzzle.objective === 'plane' ? [] : extra.slice(0, MOST_TRIED)) {
    const { stats } = await measure(
      result.points,
      all.filter((_, i) => i !== position),
      { signal },
    );
    if (!judge(puzzle, /** @type {Stats} */ (stats)).valid) continue;
    spare = position;
    break;
  }
  const position = spare ?? extra[0];
  const edge = edgeAt(result, position);
  const { path } = await routeIn(ask, spare === undefined ? best : result, edge);
  /** @type {Finding[]} */
  const steps = [
    {
      caption: [
        'One of the crossed edges at ',
        ['route', nameOf(ask.set, edge[0])],
        spare === undefined ? ' can be swapped for others.' : ' is not needed at all.',
      ],
      highlight: { ends: [edge[0]], numbered: true },
    },
  ];
  if (spare !== undefined)
    return [...steps, move(ask, 'Remove', edge, 'Every route stays short enough.')];
  return [
    ...steps,
    {
      caption: [
        'One best graph joins the ends of that edge by the route ',
        ['route', pathName(ask.set, path)],
        '.',
      ],
      highlight: { edges: hops(path).flat(), ends: edge },
    },
    move(ask, 'Remove', edge, 'Then mend the routes that grow too long.'),
  ];
}

/**
 * @param {Questions} ask
 * @param {Puzzle} puzzle
 * @param {Best} best
 */
async function findSteps(ask, puzzle, best) {
  const stats = /** @type {Stats} */ (ask.result.stats);
  if (judge(puzzle, stats).tooCrossed || !stats.stretchPair)
    return crossingHints(ask, puzzle, best);
  const missing = pairsOf(await ask.forced()).find((edge) => edgePosition(ask.result, edge) < 0);
  return missing ? forcedHints(ask, puzzle, missing) : routeHints(ask, stats.stretchPair, best);
}

/** Four letters or digits, since a course platform has little room for them. @param {string} text */
function idOf(text) {
  let sum = 0;
  // The modulus is the greatest prime below 36 to the power of 4.
  for (let i = 0; i < text.length; i++) sum = (sum * 257 + text.charCodeAt(i)) % 1_679_609;
  return sum.toString(36).padStart(4, '0');
}

/**
 * @param {Questions} ask About a measured graph that is no solution, with the eps to reach.
 * @param {Puzzle} puzzle
 * @param {Best} best
 * @returns {Promise<Hint[]>}
 */
export async function findHints(ask, puzzle, best) {
  const steps = await findSteps(ask, puzzle, best);
  return steps.map((step) => ({ ...step, id: idOf(`${puzzleKey(puzzle)} ${step.caption}`) }));
}
