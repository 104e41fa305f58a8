// Everything that the reader can do to a figure. Pointer, keyboard and buttons all end up here.

import { setAttributes } from '../../common/dom.js';
import { canFit, openingCones, openingSeparation, takesCones } from '../../state/algorithms.js';
import { NO_ORIGIN, NO_SCENE, NO_SELECTION } from '../../state/attributes.js';
import { nameOf, withAdded, withMoved, withRemoved } from '../../state/point-set.js';
import { isFitted, withoutFitWhereChosen, withSide } from '../../state/sides.js';
import { EdgeEditor } from './edge-editor.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Algorithm, Pair, Spanner } from '../../engine/index.js' */
/** @import { GraphName } from '../../state/algorithms.js' */
/** @import { Changes } from '../../state/attributes.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Side } from '../../state/sides.js' */
/** @import { StatisticName } from '../../state/statistics.js' */
/** @import { Target } from '../canvas/picture.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} EditorHost
 * @property {Readonly<Shown>} shown
 * @property {HTMLElement} element Has the attributes.
 * @property {(set: PointSet | undefined) => void} takePoints None goes back to those of the attributes.
 * @property {(live: boolean) => void} changed Tells of a change, and whether a point or slider is still held.
 * @property {(points: Float64Array) => void} setHome Sets what the camera means by all the points.
 * @property {() => Spanner | undefined} firstGraph The one that the first pane draws.
 * @property {(target: Target) => void} point
 * @property {() => void} redraw
 * @property {(text: string) => void} announce Speaks to a screen reader.
 */

const MOST_UNDONE = 200;

export class Editor {
  /** The attributes to go back to, after a jump from an edge to its construction. @type {Changes | undefined} */
  returnTo;
  #host;
  /** What the reader's edits replaced, oldest first. @type {PointSet[]} */
  #past = [];
  #dragging = false;

  /** @param {EditorHost} host */
  constructor(host) {
    const { shown, firstGraph, point, redraw, announce } = (this.#host = host);
    this.edges = new EdgeEditor({
      shown,
      firstGraph,
      point,
      redraw,
      announce,
      edit: (set, changes) => {
        setAttributes(host.element, changes);
        this.edit(set);
      },
      setAttributes: (changes) => this.set(changes),
    });
  }

  /** @param {Changes} changes @param {boolean} [live] Whether a slider is still held. */
  set(changes, live = false) {
    this.#dragging = false;
    const { element, changed } = this.#host;
    setAttributes(element, withoutFitWhereChosen(changes, element));
    changed(live);
  }

  /** @param {number} side @param {GraphName} algorithm @param {Partial<Side>} [options] In place of those that it opens on. */
  chooseAlgorithm(side, algorithm, options) {
    const { ownEdges, settings } = this.#host.shown;
    if (algorithm === 'own') return this.edges.start();
    const opening = {
      ...this.#openingCones(side, algorithm),
      separation: openingSeparation(algorithm),
    };
    const changes = withSide(settings.sides, side, { algorithm, ...(options ?? opening) });
    if (side) return this.set(changes);
    if (!ownEdges) return this.set({ ...changes, ...NO_SCENE });
    // One change, so that one Undo brings the reader's graph back.
    return this.edges.replace(undefined, { ...changes, tool: undefined });
  }

  /** A cone graph opens on equal terms with the other pane: at its k, or else fitted. @param {number} side @param {Algorithm} algorithm */
  #openingCones(side, algorithm) {
    const { settings, set } = this.#host.shown;
    if (!canFit(algorithm)) return {};
    if (settings.view !== 'graph') return { cones: openingCones(algorithm, set.preset?.cones) };
    const other = settings.sides[1 - side];
    const cones = (other && canFit(other.algorithm) && other.cones) || set.preset?.cones;
    return cones && takesCones(algorithm, cones) ? { cones } : { fit: true };
  }

  /** @param {StatisticName} name */
  toggleWitness(name) {
    this.set({
      ...NO_SELECTION,
      witness: this.#host.shown.settings.witness === name ? undefined : name,
    });
  }

  /** @param {number} index */
  pickPoint(index) {
    const { view, settings, isDrawing } = this.#host.shown;
    if (isDrawing) return this.edges.pickPoint(index);
    if (!settings.interact.includes('pick')) return;
    if (view) return view.pickPoint?.(index);
    const first = settings.route?.length === 1 ? settings.route[0] : undefined;
    const route = first === undefined ? index : `${first} ${index}`;
    return this.set({ ...NO_SELECTION, route: first === index ? undefined : route });
  }

  /** @param {Pair} edge */
  pickEdge(edge) {
    const { view, settings } = this.#host.shown;
    if (view) view.pickEdge?.(edge);
    else if (settings.interact.includes('pick'))
      this.set({ ...NO_SELECTION, edge: edge.join(' ') });
  }

  /** Tells whether there was anything to clear. */
  clearSelection() {
    if (this.edges.cancel()) return true;
    const { view, settings } = this.#host.shown;
    const any =
      !view &&
      settings.interact.includes('pick') &&
      Boolean(settings.route ?? settings.edge ?? settings.witness);
    if (any) this.set(NO_SELECTION);
    return any;
  }

  /** Opens the construction view on an edge of one pane. @param {number} side @param {Pair | undefined} edge */
  showConstruction(side, edge) {
    const { element, shown } = this.#host;
    const [first, second] = shown.settings.sides;
    const swap = side
      ? {
          algorithm: second.algorithm,
          cones: second.cones,
          compare: first.algorithm,
          'compare-cones': first.cones,
          fit: isFitted(second) ? 'true' : undefined,
          'compare-fit': isFitted(first) ? 'true' : isFitted(second) ? 'false' : undefined,
        }
      : {};
    const changes = {
      ...swap,
      ...NO_SELECTION,
      edge: edge?.join(' '),
      view: 'construction',
      ...NO_SCENE,
      camera: undefined,
    };
    this.returnTo = Object.fromEntries(
      Object.keys(changes).map((name) => [name, element.getAttribute(name) ?? undefined]),
    );
    this.set(changes);
  }

  /** @param {number} index @param {Point} spot @param {boolean} live */
  move(index, spot, live) {
    this.edit(withMoved(this.#host.shown.set, index, spot), live);
  }

  /** @param {Point} spot */
  add(spot) {
    const { set, settings } = this.#host.shown;
    if (!settings.interact.includes('edit')) return;
    this.edit(withAdded(set, spot));
    this.#host.point({ point: set.points.length / 2 });
    this.#host.announce(`Added point ${set.points.length / 2}.`);
  }

  /** @param {number | undefined} index */
  remove(index) {
    const { element, shown } = this.#host;
    const { set, settings } = shown;
    if (
      index === undefined ||
      index >= set.points.length / 2 ||
      !settings.interact.includes('edit')
    )
      return;
    /** @param {number[] | undefined} picked */
    const renumbered = (picked) =>
      picked?.includes(index)
        ? undefined
        : picked?.map((other) => (other > index ? other - 1 : other)).join(' ');
    const [source, ...cone] = element.getAttribute('arc')?.match(/\d+/g)?.map(Number) ?? [index];
    const apex = renumbered([source]);
    setAttributes(element, {
      route: renumbered(settings.route),
      edge: renumbered(settings.edge),
      arc: apex && [apex, ...cone].join(' '),
    });
    this.#host.point({});
    this.edit(withRemoved(set, index));
    this.#host.announce(`Deleted ${nameOf(set, index)}.`);
  }

  /** @param {Float64Array} points @param {Changes} changes */
  replace(points, changes) {
    const { element } = this.#host;
    setAttributes(element, {
      ...NO_SELECTION,
      label: undefined,
      ...withoutFitWhereChosen(changes, element),
    });
    this.#host.setHome(points);
    this.edit({ points });
  }

  /** @param {PointSet} set @param {boolean} [live] Whether a point is still held. */
  edit(set, live = false) {
    const { shown, element, takePoints, changed } = this.#host;
    if (!this.#dragging) this.#past = [...this.#past, shown.set].slice(-MOST_UNDONE);
    this.#dragging = live;
    if (set.points.length !== shown.set.points.length) this.edges.cancel();
    setAttributes(element, NO_ORIGIN);
    takePoints(set);
    changed(live);
  }

  /** Whether a point is held. */
  get isDragging() {
    return this.#dragging;
  }

  /** The figure's own Undo is for a drawn graph. A page may have its own, for everything. */
  get canUndo() {
    const { settings, set } = this.#host.shown;
    const last = this.#past.at(-1);
    return settings.controls.includes('undo') && Boolean(last && (last.edges ?? set.edges));
  }

  undo() {
    if (!this.canUndo) return;
    const past = this.#past;
    this.edges.cancel();
    this.edit(past[past.length - 1]);
    this.#past = past.slice(0, -1);
  }

  /** For when the points or edges are replaced from outside. */
  forgetEdits() {
    this.#past = [];
    this.edges.cancel();
  }

  /** Goes back to the points that the attributes give. */
  resetPoints() {
    this.#host.takePoints(undefined);
    this.set({ camera: undefined });
  }
}
