// The geometry that a reader's code is given. It runs beside that code, where Rust is out of reach,
// and is tested against what Rust measures.

import { orient2d } from 'robust-predicates';

/** @import { Pair } from '../../../../engine/index.js' */
/**
 * The shortest routes from one point.
 * @typedef {object} Routes
 * @property {Float64Array} lengths
 * @property {number} edgeCount How many of the edges they take into account.
 */

export class Helpers {
  #points;
  /** @type {Pair[]} */
  #edges = [];
  /** @type {number[][]} */
  #neighbours;
  /** @type {Map<number, Routes>} */
  #routes = new Map();

  /** @param {Pair[]} points */
  constructor(points) {
    // The code may sort or change its own list.
    this.#points = points.map(([x, y]) => ({ x, y }));
    this.#neighbours = points.map(() => []);
  }

  /** @param {Pair} edge One that the code has yielded. */
  add([from, to]) {
    this.#edges.push([from, to]);
    this.#neighbours[from].push(to);
    this.#neighbours[to].push(from);
  }

  /**
   * It rounds as Rust's does, which `Math.hypot` would not.
   * @param {number} from
   * @param {number} to
   */
  distance(from, to) {
    const [a, b] = [this.#point(from), this.#point(to)];
    const [dx, dy] = [a.x - b.x, a.y - b.y];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * Whether the interiors of two edges meet in exactly one point.
   * @param {Pair} first
   * @param {Pair} second
   */
  crosses(first, second) {
    if (!Array.isArray(first) || !Array.isArray(second))
      throw new TypeError('crosses takes two edges, as in crosses([0, 1], [2, 3])');
    return this.#parts(first, second) && this.#parts(second, first);
  }

  /**
   * The length of the shortest route over the edges so far, or Infinity if there is none.
   * @param {number} from
   * @param {number} to
   */
  route(from, to) {
    this.#point(from);
    this.#point(to);
    const routes = this.#routes.get(from) ?? this.#startRoutes(from);
    if (routes.edgeCount < this.#edges.length) this.#update(routes);
    return routes.lengths[to];
  }

  /** @param {number} index */
  #point(index) {
    const point = Number.isInteger(index) && this.#points[index];
    if (point) return point;
    throw new RangeError(`${index} is not a point number below ${this.#points.length}`);
  }

  /**
   * Whether the line through one edge has the other's ends strictly on its two sides.
   * @param {Pair} line
   * @param {Pair} edge
   */
  #parts(line, edge) {
    const [a, b] = [this.#point(line[0]), this.#point(line[1])];
    const [c, d] = [this.#point(edge[0]), this.#point(edge[1])];
    const first = Math.sign(orient2d(a.x, a.y, b.x, b.y, c.x, c.y));
    return first * Math.sign(orient2d(a.x, a.y, b.x, b.y, d.x, d.y)) < 0;
  }

  /** @param {number} source */
  #startRoutes(source) {
    const routes = { lengths: new Float64Array(this.#points.length).fill(Infinity), edgeCount: 0 };
    routes.lengths[source] = 0;
    this.#routes.set(source, routes);
    return routes;
  }

  /**
   * Edges are only ever added, so routes only get shorter. This spreads what the new edges gain,
   * by Bellman and Ford's method with a queue.
   * @param {Routes} routes
   */
  #update(routes) {
    const { lengths, edgeCount } = routes;
    /** @type {Set<number>} */
    const queue = new Set();
    /** @type {(from: number, to: number) => void} */
    const relax = (from, to) => {
      const length = lengths[from] + this.distance(from, to);
      if (length >= lengths[to]) return;
      lengths[to] = length;
      queue.add(to);
    };
    for (const [from, to] of this.#edges.slice(edgeCount)) {
      relax(from, to);
      relax(to, from);
    }
    for (const from of queue) {
      queue.delete(from);
      for (const to of this.#neighbours[from]) relax(from, to);
    }
    routes.edgeCount = this.#edges.length;
  }
}
