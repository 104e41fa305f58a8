// Drawing and erasing the edges of the reader's own graph, which is in the first pane.

import { pointAt } from '../../draw/camera.js';
import { NO_SELECTION } from '../../state/attributes.js';
import { NO_EDGES, toggled } from '../../state/own-graph.js';
import { edited, nameOf } from '../../state/point-set.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { Pair, Spanner } from '../../engine/index.js' */
/** @import { Changes } from '../../state/attributes.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Target } from '../canvas/picture.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} EdgeHost
 * @property {Readonly<Shown>} shown
 * @property {() => Spanner | undefined} firstGraph The one that the first pane draws.
 * @property {(set: PointSet, changes: Changes) => void} edit Both as one edit of the reader's.
 * @property {(changes: Changes) => void} setAttributes As a choice of the reader's.
 * @property {(target: Target) => void} point
 * @property {() => void} redraw
 * @property {(text: string) => void} announce Speaks to a screen reader.
 */

export class EdgeEditor {
  /** The first end of an edge that is being drawn. @type {number | undefined} */
  #from;
  /** Where the pointer has pulled its other end. @type {Point | undefined} */
  #loose;
  #host;

  /** @param {EdgeHost} host */
  constructor(host) {
    this.#host = host;
  }

  /** Takes up the tool, on a copy of the first pane's graph if the reader has none yet. */
  start() {
    if (!this.#host.shown.set.edges) this.replace(this.#edges());
    this.#host.setAttributes({ ...NO_SELECTION, tool: 'edge', view: undefined });
  }

  /**
   * @param {Uint32Array | undefined} edges None goes back to the graph of `algorithm`.
   * @param {Changes} [changes] Attributes that change in the same edit.
   */
  replace(edges, changes = {}) {
    this.cancel();
    this.#host.edit(edited(this.#host.shown.set, { edges }), changes);
  }

  /** @param {Pair} pair */
  toggle(pair) {
    const { shown, firstGraph, point, announce } = this.#host;
    const before = this.#edges();
    const edges = toggled(before, pair, firstGraph()?.duplicates ?? []);
    this.cancel();
    if (edges === before) return;
    if (shown.target.edge) point({});
    this.replace(edges, { edge: undefined });
    const [a, b] = pair.map((index) => nameOf(shown.set, index));
    announce(
      edges.length > before.length
        ? `Added the edge ${a} to ${b}.`
        : `Removed the edge ${a} to ${b}.`,
    );
  }

  /** The first point starts an edge, and the second ends it. @param {number} index */
  pickPoint(index) {
    if (this.#from === undefined) {
      this.pull(index);
      this.#host.announce(`From ${nameOf(this.#host.shown.set, index)}. Pick the other end.`);
    } else this.toggle([this.#from, index]);
  }

  /** @param {number} from @param {Point} [loose] */
  pull(from, loose) {
    [this.#from, this.#loose] = [from, loose];
    this.#host.redraw();
  }

  /** Drops a half-drawn edge, and tells whether there was one. */
  cancel() {
    const any = this.#from !== undefined;
    this.#from = this.#loose = undefined;
    this.#host.redraw();
    return any;
  }

  /** Draws the half-drawn edge. @param {Pen} pen */
  draw(pen) {
    const { set, target, isDrawing } = this.#host.shown;
    if (this.#from === undefined || !isDrawing) return;
    const { forced, paper } = pen.theme;
    const start = pointAt(set.points, this.#from);
    const end = target.point === undefined ? this.#loose : pointAt(set.points, target.point);
    if (end) pen.line(start, end, { stroke: forced, width: 2.5, dash: [2, 6] });
    pen.dot(start, 8, { fill: forced, stroke: paper, width: 2 });
  }

  #edges() {
    const { set, ownEdges } = this.#host.shown;
    const result = this.#host.firstGraph();
    return ownEdges ?? (result?.points.length === set.points.length ? result.edges : NO_EDGES);
  }
}
