// Asks the engine about one graph, and puts the answers about a route or an edge into words.

import { counted, formatStretch, formatWanted } from '../../common/format.js';
import { pointAt } from '../../draw/camera.js';
import { crossers, crossingPoints, emptyRegion, forcedEdges, route } from '../../engine/index.js';
import { ALGORITHMS } from '../../state/algorithms.js';
import { nameOf } from '../../state/point-set.js';
import { optionsOf } from '../../state/sides.js';

/** @import { Caption } from '../../common/caption.js' */
/** @import { Pair, Points, Spanner } from '../../engine/index.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Finding } from './inspection.js' */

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

export class Questions {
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
  async crossingsOf(edges) {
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
    return this.once('marks', () => this.crossingsOf(edges));
  }

  forced() {
    return this.once('forced', () =>
      forcedEdges(this.result.points, { eps: this.eps, signal: this.signal }),
    );
  }

  /** @param {Iterable<number>} indices */
  places(indices) {
    return Array.from(indices, (index) => pointAt(this.result.points, index));
  }

  /**
   * The names of two points, if both have one.
   * @param {Pair} ends
   */
  namesOf(ends) {
    const names = ends.map((index) => this.set.names?.[index]);
    return names.every(Boolean) ? names : undefined;
  }

  /** @param {Pair} ends */
  worstPair(ends) {
    const names = this.namesOf(ends);
    const lead = names ? `For the worst pair, ${names[0]} and ${names[1]}` : 'For the worst pair';
    return this.route(ends, lead);
  }

  /** @param {number[]} picked @returns {Promise<Finding>} */
  async picked([from, to = from]) {
    if (from !== to)
      return this.route(
        [from, to],
        `From ${nameOf(this.set, from)} to ${nameOf(this.set, to)}`,
        true,
      );
    return {
      caption: ['Picked ', ['route', nameOf(this.set, from)], '. Pick another to see the route.'],
      highlight: { ends: [from], numbered: true },
    };
  }

  /** @param {Pair} ends @param {string} lead @param {boolean} [numbered] Whether `lead` names the ends. @returns {Promise<Finding>} */
  async route(ends, lead, numbered) {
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
      highlight: { edges, ends, straight: ends, region: ellipse, numbered },
      focus: [...ellipse, ...this.places([...ends, ...path])],
    };
  }

  /** @param {Pair} ends @returns {Promise<Finding>} */
  async edge(ends) {
    const position = edgePosition(this.result, ends);
    if (position < 0) return this.#missingEdge(ends);
    const [crossing, region] = await Promise.all([
      this.crossers(position),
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
    const { shape, outline, holds = [] } = region ?? {};
    if (!shape) caption.push(' This graph gives its edges no empty region.');
    else if (holds.length === 0)
      caption.push(' No point is inside its ', ['region', 'empty region'], `, a ${shape}.`);
    else
      caption.push(
        ' Its ',
        ['region', shape],
        ` holds ${counted(holds.length, 'point')}, which this graph allows.`,
      );
    return {
      caption,
      highlight: { edges: ends, ends, crossers: crossing, region: outline, held: holds },
      focus: [...(outline ?? []), ...this.places(ends)],
      edge: ends,
    };
  }

  /** The flat edges that cross one. @param {number} edge */
  async crossers(edge) {
    const positions = await crossers(this.result.points, this.result.edges, {
      edge,
      signal: this.signal,
    });
    return Array.from(positions).flatMap((position) => edgeAt(this.result, position));
  }

  /** The route in place of an edge, and the lune that forbids it if that is the reason. @param {Pair} ends @returns {Promise<Finding>} */
  async #missingEdge(ends) {
    const finding = await this.route(ends, 'No such edge here. Between its ends');
    // A lune depends on its two points alone, and with no others it is empty.
    const isLune = ALGORITHMS[this.result.algorithm ?? 'own'].shape === 'lune';
    const region = isLune && (await this.#emptyRegion([0, 1], this.places(ends)));
    if (!region) return finding;
    return {
      caption: ['No such edge here: its ', ['region', region.shape], ' holds too many points.'],
      highlight: { ...finding.highlight, region: region.outline },
      focus: region.outline,
    };
  }

  /** The region that gave this graph the edge. @param {Pair} edge @param {Points} points */
  async #emptyRegion(edge, points = this.result.points) {
    const { result, eps, signal } = this;
    const { algorithm, cones } = result;
    if (!algorithm || !ALGORITHMS[algorithm].shape) return null;
    const options = optionsOf(algorithm, result);
    return emptyRegion(points, { algorithm, eps, cones, ...options, edge, signal });
  }
}
