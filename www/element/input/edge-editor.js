// Drawing and erasing the edges of the reader's own graph, which is in the first pane.

import { pointAt } from '../../draw/camera.js';
import { NO_SELECTION } from '../../state/attributes.js';
import { NO_EDGES, toggled } from '../../state/own-graph.js';
import { nameOf } from '../../state/point-set.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { Pair } from '../../engine/index.js' */
/** @import { Figure } from '../figure.js' */

export class EdgeEditor {
  /** The first end of an edge that is being drawn. @type {number | undefined} */
  #from;
  /** Where the pointer has pulled its other end. @type {Point | undefined} */
  #loose;
  #figure;

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
  }

  get allowed() {
    const { interact, view } = this.#figure.settings;
    return interact.includes('connect') && view !== 'construction';
  }

  /** Whether clicks and Enter draw edges. */
  get active() {
    return this.allowed && this.#figure.settings.tool === 'edge';
  }

  /** Takes up the tool, on a copy of the first pane's graph if the reader has none yet. */
  start() {
    const figure = this.#figure;
    if (!figure.set.edges) this.replace(this.#edges());
    figure.editor.set({ ...NO_SELECTION, tool: 'edge', view: undefined });
  }

  /** @param {Uint32Array | undefined} edges None goes back to the graph of `algorithm`. */
  replace(edges) {
    const { points, names } = this.#figure.set;
    this.cancel();
    this.#figure.editor.edit({ points, names, edges });
  }

  /** @param {Pair} pair */
  toggle(pair) {
    const figure = this.#figure;
    const before = this.#edges();
    const edges = toggled(before, pair, figure.panes[0].picture.result?.duplicates ?? []);
    this.cancel();
    if (edges === before) return;
    if (figure.settings.edge) figure.host.removeAttribute('edge');
    if (figure.target.edge) figure.point({});
    this.replace(edges);
    const [a, b] = pair.map((index) => nameOf(figure.set, index));
    figure.announce(`${edges.length > before.length ? 'Added' : 'Removed'} the edge ${a} to ${b}.`);
  }

  /** The first point starts an edge, and the second ends it. @param {number} index */
  pickPoint(index) {
    if (this.#from === undefined) {
      this.pull(index);
      this.#figure.announce(`From ${nameOf(this.#figure.set, index)}. Pick the other end.`);
    } else this.toggle([this.#from, index]);
  }

  /** @param {number} from @param {Point} [loose] */
  pull(from, loose) {
    [this.#from, this.#loose] = [from, loose];
    this.#figure.painter.request();
  }

  /** Drops a half-drawn edge, and tells whether there was one. */
  cancel() {
    const any = this.#from !== undefined;
    this.#from = this.#loose = undefined;
    this.#figure.painter.request();
    return any;
  }

  /** Draws the half-drawn edge. @param {Pen} pen */
  draw(pen) {
    const { set, target } = this.#figure;
    if (this.#from === undefined || !this.active) return;
    const { forced, paper } = pen.theme;
    const start = pointAt(set.points, this.#from);
    const end = target.point === undefined ? this.#loose : pointAt(set.points, target.point);
    if (end) pen.line(start, end, { stroke: forced, width: 2.5, dash: [2, 6] });
    pen.dot(start, 8, { fill: forced, stroke: paper, width: 2 });
  }

  #edges() {
    const { set, panes, ownEdges } = this.#figure;
    const { result } = panes[0].picture;
    return ownEdges ?? (result?.points.length === set.points.length ? result.edges : NO_EDGES);
  }
}
