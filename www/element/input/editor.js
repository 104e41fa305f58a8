// Everything that the reader can do to a figure. Pointer, keyboard and buttons all end up here.

import { setAttributes } from '../../common/dom.js';
import { zoomAnchor } from '../../draw/pick.js';
import { canFit, openingCones, openingSeparation, takesCones } from '../../state/algorithms.js';
import { NO_SCENE, NO_SELECTION } from '../../state/attributes.js';
import { nameOf, tidy, withAdded, withMoved, withRemoved } from '../../state/point-set.js';
import { isFitted, withoutFitWhereChosen, withSide } from '../../state/sides.js';

/** @import { Camera, Point } from '../../draw/camera.js' */
/** @import { Algorithm, Pair } from '../../engine/index.js' */
/** @import { GraphName } from '../../state/algorithms.js' */
/** @import { Changes } from '../../state/attributes.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Side } from '../../state/sides.js' */
/** @import { StatisticName } from '../../state/statistics.js' */
/** @import { Figure } from '../figure.js' */

/** How long, in milliseconds, the camera must be still before its attribute follows. */
const CAMERA_REST = 200;
const MOST_UNDONE = 200;

export class Editor {
  /** The attributes to go back to, after a jump from an edge to its construction. @type {Changes | undefined} */
  returnTo;
  #figure;
  /** What the reader's edits replaced, oldest first. @type {PointSet[]} */
  #past = [];
  #dragging = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #cameraTimer;

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
  }

  /** @param {Changes} changes @param {boolean} [live] Whether a slider is still held. */
  set(changes, live = false) {
    this.#dragging = false;
    this.#figure.hold(live);
    setAttributes(this.#figure.host, withoutFitWhereChosen(changes, this.#figure.host));
    this.#figure.fire('spanner-change', { live });
  }

  /** @param {number} side @param {GraphName} algorithm @param {Partial<Side>} [options] In place of those that it opens on. */
  chooseAlgorithm(side, algorithm, options) {
    const { edgeEditor, ownEdges, host, settings } = this.#figure;
    if (algorithm === 'own') return edgeEditor.start();
    const opening = {
      ...this.#openingCones(side, algorithm),
      separation: openingSeparation(algorithm),
    };
    const changes = withSide(settings.sides, side, { algorithm, ...(options ?? opening) });
    if (side) return this.set(changes);
    if (!ownEdges) return this.set({ ...changes, ...NO_SCENE });
    // One change, so that one Undo brings the reader's graph back.
    setAttributes(host, { ...changes, tool: undefined });
    return edgeEditor.replace(undefined);
  }

  /** A cone graph opens on equal terms with the other pane: at its k, or else fitted. @param {number} side @param {Algorithm} algorithm */
  #openingCones(side, algorithm) {
    const { settings, set } = this.#figure;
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
      witness: this.#figure.settings.witness === name ? undefined : name,
    });
  }

  /** @param {number} index */
  pickPoint(index) {
    const { view, settings, edgeEditor } = this.#figure;
    if (edgeEditor.active) return edgeEditor.pickPoint(index);
    if (!settings.interact.includes('pick')) return;
    if (view) return view.pickPoint?.(index);
    const first = settings.route?.length === 1 ? settings.route[0] : undefined;
    const route = first === undefined ? index : `${first} ${index}`;
    return this.set({ ...NO_SELECTION, route: first === index ? undefined : route });
  }

  /** @param {Pair} edge */
  pickEdge(edge) {
    const { view, settings } = this.#figure;
    if (view) view.pickEdge?.(edge);
    else if (settings.interact.includes('pick'))
      this.set({ ...NO_SELECTION, edge: edge.join(' ') });
  }

  /** Tells whether there was anything to clear. */
  clearSelection() {
    if (this.#figure.edgeEditor.cancel()) return true;
    const { view, settings } = this.#figure;
    const any =
      !view &&
      settings.interact.includes('pick') &&
      Boolean(settings.route ?? settings.edge ?? settings.witness);
    if (any) this.set(NO_SELECTION);
    return any;
  }

  /** Opens the construction view on an edge of one pane. @param {number} side @param {Pair | undefined} edge */
  showConstruction(side, edge) {
    const { host, settings } = this.#figure;
    const [first, second] = settings.sides;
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
      Object.keys(changes).map((name) => [name, host.getAttribute(name) ?? undefined]),
    );
    this.set(changes);
  }

  /** @param {number} index @param {Point} spot @param {boolean} live */
  move(index, spot, live) {
    this.edit(withMoved(this.#figure.set, index, spot), live);
  }

  /** @param {Point} spot */
  add(spot) {
    const { set, settings } = this.#figure;
    if (!settings.interact.includes('edit')) return;
    this.edit(withAdded(set, spot));
    this.#figure.point({ point: set.points.length / 2 });
    this.#figure.announce(`Added point ${set.points.length / 2}.`);
  }

  /** @param {number | undefined} index */
  remove(index) {
    const { set, settings, host } = this.#figure;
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
    const [source, ...cone] = host.getAttribute('arc')?.match(/\d+/g)?.map(Number) ?? [index];
    const apex = renumbered([source]);
    setAttributes(host, {
      route: renumbered(settings.route),
      edge: renumbered(settings.edge),
      arc: apex && [apex, ...cone].join(' '),
    });
    this.#figure.point({});
    this.edit(withRemoved(set, index));
    this.#figure.announce(`Deleted ${nameOf(set, index)}.`);
  }

  /** @param {Float64Array} points @param {Changes} changes */
  replace(points, changes) {
    const { host } = this.#figure;
    setAttributes(host, {
      ...NO_SELECTION,
      label: undefined,
      ...withoutFitWhereChosen(changes, host),
    });
    this.#figure.viewport.setHome(points);
    this.edit({ points });
  }

  /** @param {PointSet} set @param {boolean} [live] Whether a point is still held. */
  edit(set, live = false) {
    const figure = this.#figure;
    if (!this.#dragging) this.#past = [...this.#past, figure.set].slice(-MOST_UNDONE);
    this.#dragging = live;
    if (set.points.length !== figure.set.points.length) figure.edgeEditor.cancel();
    figure.host.removeAttribute('edges-by');
    figure.hold(live);
    figure.edited(set);
    figure.fire('spanner-change', { live });
  }

  /** The figure's own Undo is for a drawn graph. A page may have its own, for everything. */
  get canUndo() {
    const { settings, set } = this.#figure;
    const last = this.#past.at(-1);
    return settings.controls.includes('undo') && Boolean(last && (last.edges ?? set.edges));
  }

  undo() {
    if (!this.canUndo) return;
    const past = this.#past;
    this.#figure.edgeEditor.cancel();
    this.edit(past[past.length - 1]);
    this.#past = past.slice(0, -1);
  }

  /** For when the points or edges are replaced from outside. */
  forgetEdits() {
    this.#past = [];
    this.#figure.edgeEditor.cancel();
  }

  /** Goes back to the points that the attributes give. */
  resetPoints() {
    this.#figure.source.own = undefined;
    this.#figure.invalidate();
    this.set({ camera: undefined });
  }

  /** Magnifies about a pixel, by default the middle. @param {number} factor @param {{ pixel?: Point, glide?: boolean }} [how] */
  zoom(factor, { pixel, glide = false } = {}) {
    const { viewport, set } = this.#figure;
    const camera = viewport.target;
    const middle = /** @type {Point} */ ([camera.width / 2, camera.height / 2]);
    // With no pointer to say where, go where the points are.
    const anchor = zoomAnchor(
      set.points,
      camera,
      pixel ?? middle,
      pixel ? 14 : Math.max(...middle),
    );
    this.moveCamera(
      camera.zoomed(Math.max(factor, camera.span / (50 * viewport.home.span)), anchor),
      glide,
    );
  }

  /** @param {Camera} camera */
  moveCamera(camera, glide = false) {
    this.#figure.viewport.moveTo(camera, glide);
    this.#cameraMoved();
  }

  /** @param {Point[]} points */
  zoomTo(points) {
    this.#figure.viewport.frame(points, { margin: 0.24 });
    this.#cameraMoved();
  }

  zoomHome() {
    const { viewport, set } = this.#figure;
    viewport.setHome(set.points);
    viewport.goHome();
    this.#cameraMoved();
  }

  /** Forgets a move of the camera that its attribute has not caught up with. */
  dropCameraMove() {
    clearTimeout(this.#cameraTimer);
  }

  /** Removes the `camera` attribute, and leaves the camera where it is. */
  forgetCamera() {
    this.dropCameraMove();
    this.#figure.cameraText = undefined;
    setAttributes(this.#figure.host, { camera: undefined });
  }

  #cameraMoved() {
    this.dropCameraMove();
    this.#cameraTimer = setTimeout(() => {
      const { viewport } = this.#figure;
      const { x, y, span, scale } = viewport.target;
      const camera = viewport.atHome
        ? undefined
        : `${tidy(x, 1 / scale)} ${tidy(y, 1 / scale)} ${Number(span.toPrecision(5))}`;
      this.#figure.cameraText = camera;
      setAttributes(this.#figure.host, { camera });
      this.#figure.fire('spanner-change', { live: false });
    }, CAMERA_REST);
  }
}
