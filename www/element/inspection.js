// Asks the engine for what a pane shows besides its edges: layers, a witness, a route or an edge.

import { pointAt } from '../draw/camera.js';
import {
  arcsOfEdge,
  crossers,
  crossingPoints,
  forcedEdges,
  route,
  separator,
  spanningTree,
  traceArc,
} from '../engine/index.js';
import { ALGORITHMS } from './algorithms.js';
import { nameOf } from './point-set.js';
import { counted, formatCount, formatRatio, formatStretch, formatWanted } from './statistics.js';

/** @import { Point } from '../draw/camera.js' */
/** @import { Highlight } from '../draw/highlight.js' */
/** @import { Scene } from '../draw/scene.js' */
/** @import { Theme } from '../draw/theme.js' */
/** @import { Pair, Spanner } from '../engine/index.js' */
/** @import { PointSet } from './point-set.js' */
/** @import { Settings } from './settings.js' */
/** @typedef {(string | [keyof Theme, string])[]} Caption Text, of which some words take a colour of the picture. */
/**
 * @typedef {object} Finding
 * @property {Caption} caption
 * @property {Highlight} [highlight]
 * @property {Scene['lifted']} [lifted]
 * @property {Point[]} [focus] What to zoom to.
 * @property {Pair} [edge] The edge that it is about.
 */
/** @typedef {Pick<Scene, 'crossings' | 'forced' | 'sides'> & { legend: Caption[], finding?: Finding }} Inspection */

/** With more crossings than this, marks would only be a blot. */
const MOST_MARKS = 60_000;

/** Answers that cost more than a pick should. @type {WeakMap<Spanner, Map<string, unknown>>} */
const answers = new WeakMap();

/** The position of the edge between two points, or -1. @param {Spanner} result @param {Pair} pair */
export function edgePosition({ edges }, pair) {
  const [a, b] = [Math.min(...pair), Math.max(...pair)];
  for (let i = 0; i < edges.length && edges[i] <= a; i += 2)
    if (edges[i] === a && edges[i + 1] === b) return i / 2;
  return -1;
}

/** @param {Spanner} result @param {number} position @returns {Pair} */
export function edgeAt({ edges }, position) {
  return [edges[2 * position], edges[2 * position + 1]];
}

/** The flat edges that pass a test. @param {Spanner} result @param {(position: number) => boolean} keep */
function edgesWhere({ edges }, keep) {
  return edges.filter((_, i) => keep(i >> 1));
}

/**
 * @param {Spanner} result
 * @param {Settings} settings
 * @param {PointSet} set
 * @param {number} eps
 * @param {AbortSignal} signal
 * @returns {Promise<Inspection>}
 */
export async function inspect(result, settings, set, eps, signal) {
  const ask = new Questions(result, set, eps, signal);
  const { layers, witness, route: picked, edge } = settings;
  /** @type {Inspection} */
  const found = { legend: [] };
  if (layers.includes('crossings')) {
    found.crossings = await ask.marks();
    if (!found.crossings && result.stats) found.legend.push(['Too many crossings to mark.']);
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
  if (settings.view !== 'graph') return found;
  const count = result.points.length / 2;
  const missing = (picked ?? edge)?.find((index) => index >= count);
  if (missing !== undefined) found.finding = { caption: [`There is no point ${missing}.`] };
  else if (picked) found.finding = await ask.picked(picked);
  else if (edge) found.finding = await ask.edge(edge);
  else if (witness) found.finding = await ask.witness(witness);
  return found;
}

class Questions {
  /** @param {Spanner} result @param {PointSet} set @param {number} eps @param {AbortSignal} signal */
  constructor(result, set, eps, signal) {
    this.result = result;
    this.set = set;
    this.eps = result.eps ?? eps;
    this.signal = signal;
  }

  /** @template T @param {string} key @param {() => Promise<T>} compute @returns {Promise<T>} */
  async once(key, compute) {
    const known = answers.get(this.result) ?? new Map();
    answers.set(this.result, known);
    if (!known.has(key)) known.set(key, await compute());
    return known.get(key);
  }

  /** All the crossings of some edges, or none if they are too many. @param {Uint32Array} edges */
  async #crossingsOf(edges) {
    const marks = await crossingPoints(this.result.points, edges, {
      limit: MOST_MARKS + 1,
      signal: this.signal,
    });
    return marks.length / 2 > MOST_MARKS ? undefined : marks;
  }

  async marks() {
    const { stats, edges } = this.result;
    // A large graph without statistics is on its way to them; searching it too would delay that.
    if (stats ? stats.crossings > MOST_MARKS : edges.length > 10_000) return undefined;
    return this.once('marks', () => this.#crossingsOf(edges));
  }

  forced() {
    return this.once('forced', () =>
      forcedEdges(this.result.points, { eps: this.eps, signal: this.signal }),
    );
  }

  /** @param {Iterable<number>} indices */
  #places(indices) {
    return Array.from(indices, (index) => pointAt(this.result.points, index));
  }

  /** @param {number[]} picked @returns {Promise<Finding>} */
  async picked([from, to = from]) {
    if (from !== to)
      return this.#route([from, to], `From ${nameOf(this.set, from)} to ${nameOf(this.set, to)}`);
    return {
      caption: ['Picked ', ['route', nameOf(this.set, from)], '. Pick another to see the route.'],
      highlight: { ends: [from] },
    };
  }

  /** @param {Pair} ends @param {string} lead @returns {Promise<Finding>} */
  async #route(ends, lead) {
    const { result, eps, signal } = this;
    const { path, stretch, ellipse } = await route(result.points, result.edges, {
      from: ends[0],
      to: ends[1],
      eps,
      signal,
    });
    const edges = path.slice(1).flatMap((index, i) => [path[i], index]);
    /** @type {Caption} */
    const caption =
      stretch === null
        ? [`${lead} there is no route.`]
        : [
            `${lead}, the `,
            ['route', 'route'],
            ` is ${formatStretch(stretch)} × the straight line. Any route within ${formatWanted(eps)} × stays in the `,
            ['region', 'ellipse'],
            '.',
          ];
    return {
      caption,
      highlight: { edges, ends, straight: ends, region: ellipse },
      focus: [...ellipse, ...this.#places([...ends, ...path])],
    };
  }

  /** @param {Pair} ends @returns {Promise<Finding>} */
  async edge(ends) {
    const position = edgePosition(this.result, ends);
    if (position < 0) return this.#route(ends, 'No such edge here. Between its ends');
    const [crossing, region] = await Promise.all([
      this.#crossers(position),
      this.#emptyRegion(ends),
    ]);
    /** @type {Caption} */
    const caption = [
      'This ',
      ['route', 'edge'],
      ' has ',
      crossing.length ? ['crossing', counted(crossing.length / 2, 'crossing')] : 'no crossing',
      '.',
    ];
    if (region) caption.push(' No point is inside its ', ['region', 'empty region'], '.');
    else caption.push(' Only lean and the paper’s graphs give an edge an empty region.');
    return {
      caption,
      highlight: { edges: ends, ends, crossers: crossing, region },
      focus: [...(region ?? []), ...this.#places(ends)],
      edge: ends,
    };
  }

  /** The flat edges that cross one. @param {number} edge */
  async #crossers(edge) {
    const positions = await crossers(this.result.points, this.result.edges, {
      edge,
      signal: this.signal,
    });
    return Array.from(positions).flatMap((position) => edgeAt(this.result, position));
  }

  /** The region of an arc that gave this graph the edge. @param {Pair} edge */
  async #emptyRegion(edge) {
    const { points, algorithm, cones } = this.result;
    if (!algorithm || !ALGORITHMS[algorithm].slid || cones === null) return undefined;
    const options = { cones, signal: this.signal };
    const arcs = await arcsOfEdge(points, { ...options, edge });
    const arc = arcs.find(({ cone, prunedBy }) =>
      algorithm === 'h0' ? cone % 3 === 0 : algorithm === 'h1' || prunedBy === null,
    );
    return (
      arc &&
      (await traceArc(points, { ...options, source: arc.source, cone: arc.cone }))?.emptyRegion
    );
  }

  /** @param {NonNullable<Settings['witness']>} name @returns {Promise<Finding | undefined>} */
  async witness(name) {
    const { result, signal } = this;
    const { stats, witnesses, points, edges } = result;
    if (!stats || !witnesses) return undefined;
    const { mostCrossedEdge, ratioEdges, maxDegreePoint, edgeCrossings } = witnesses;
    const uncrossed = { caption: ['No two edges cross.'] };
    const empty = { caption: ['It takes two points to make an edge.'] };
    switch (name) {
      case 'stretch':
        return stats.stretchPair ? this.#route(stats.stretchPair, 'For the worst pair') : empty;
      case 'crossings': {
        if (stats.crossings === 0) return uncrossed;
        const crossed = edgesWhere(result, (i) => edgeCrossings[i] > 0);
        return {
          caption: [
            ['crossing', counted(crossed.length / 2, 'edge')],
            ` of ${formatCount(stats.edges)} make ${counted(stats.crossings, 'crossing')}.`,
          ],
          lifted: { edges: crossed, colour: 'crossing', crossings: await this.marks() },
        };
      }
      case 'floor': {
        const forced = await this.forced();
        const floor = counted(stats.forcedCrossings ?? 0, 'crossing');
        return {
          caption: [
            `Every graph with stretch ${formatWanted(this.eps)} has `,
            ['forced', `these ${counted(forced.length / 2, 'edge')}`],
            ', and so ',
            ['crossing', floor],
            '.',
          ],
          lifted: {
            edges: forced,
            colour: 'forced',
            crossings: await this.once('forced marks', () => this.#crossingsOf(forced)),
          },
        };
      }
      case 'most-crossed': {
        if (mostCrossedEdge === null) return uncrossed;
        const ends = edgeAt(result, mostCrossedEdge);
        return {
          caption: [
            'The ',
            ['route', 'most-crossed edge'],
            ' meets ',
            ['crossing', counted(stats.maxCrossingsPerEdge, 'other')],
            '.',
          ],
          highlight: { edges: ends, ends, crossers: await this.#crossers(mostCrossedEdge) },
          focus: this.#places(ends),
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
          focus: this.#places(shorter),
        };
      }
      case 'degree': {
        if (maxDegreePoint === null || stats.edges === 0) return empty;
        const spokes = edgesWhere(result, (i) => edgeAt(result, i).includes(maxDegreePoint));
        return {
          caption: [
            ['route', counted(stats.maxDegree, 'edge')],
            ` at ${nameOf(this.set, maxDegreePoint)}.`,
          ],
          highlight: { edges: spokes, ends: [maxDegreePoint] },
          focus: this.#places(spokes),
        };
      }
      case 'lightness':
        return {
          caption: [
            `All the edges together are ${formatRatio(stats.lightness)} × as long as the `,
            ['route', 'shortest tree'],
            '.',
          ],
          lifted: {
            edges: await this.once('tree', () => spanningTree(points, { signal })),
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
          lifted: { edges, colour: 'route' },
        };
      }
    }
  }
}
