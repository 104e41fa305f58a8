// A figure while it is on a page. Attributes and points flow in; graphs, text and pixels follow.

import { adoptStyles, messageOf } from '../common/dom.js';
import { Latest } from '../common/latest.js';
import { boxAround } from '../draw/camera.js';
import { PROJECTOR_THEMES, THEMES } from '../draw/theme.js';
import { aimsAtEps, ALGORITHMS } from '../state/algorithms.js';
import { NO_EDGES } from '../state/own-graph.js';
import { DEFAULT_EPS, pointsFor } from '../state/point-set.js';
import { readSettings } from '../state/settings.js';
import { isFitted, optionsOf } from '../state/sides.js';
import { missedStretch } from '../state/statistics.js';
import { Painter } from './canvas/painter.js';
import { Viewport } from './canvas/viewport.js';
import { EdgeEditor } from './input/edge-editor.js';
import { Editor } from './input/editor.js';
import { KeyboardInput } from './input/keyboard.js';
import { PointerInput } from './input/pointer.js';
import { Frame } from './interface/frame.js';
import { Pane } from './interface/pane.js';
import { FewestSearch, seeksFewest } from './solving/fewest.js';
import { VIEWS } from './views.js';

/** @import { Graph, Request } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Settings } from '../state/settings.js' */
/** @import { Scale, Target } from './canvas/picture.js' */
/** @import { HostWindow } from './surroundings/appearance.js' */
/** @import { View } from './view.js' */
/** @import { ViewClass } from './views.js' */
/**
 * What outlasts a figure when its element is moved to another place.
 * @typedef {object} Source
 * @property {PointSet} [own] Points that stand in for those of the attributes.
 * @property {boolean} [edited] Whether the reader made them.
 * @property {number} [eps] The default eps of the preset that they were edited from.
 * @property {boolean} [seeksFewest] Whether the page shows the fewest crossings possible itself.
 */

/** A pointer that has not moved for this many milliseconds is at rest. */
const REST = 250;

export class Figure {
  settings = readSettings(() => null);
  /** @type {PointSet} */
  set = { points: new Float64Array() };
  /** @type {Pane[]} */
  panes = [];
  /** @type {View | undefined} */
  view;
  /** What the pointer or the keyboard is on. @type {Target} */
  target = {};
  /** Why nothing can be shown. @type {string | undefined} */
  error;
  /** The `camera` attribute that the camera already agrees with. @type {string | undefined} */
  cameraText;
  viewport;
  editor = new Editor(this);
  edgeEditor = new EdgeEditor(this);
  fewest = new FewestSearch(() => this.#fewestChanged());
  started = false;
  #live = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #restTimer;
  #viewName = 'graph';
  #updates = new Latest((error) => this.#fail(messageOf(error)));
  #viewUpdates = new Latest((error) => this.frame.showError(messageOf(error)));
  /** The last graph that `spanner-result` gave. @type {Graph | undefined} */
  #announced;
  #disposed = false;

  /** @param {HTMLElement} host @param {ShadowRoot} root @param {Source} source @param {HostWindow} window */
  constructor(host, root, source, window) {
    this.host = host;
    this.root = root;
    this.source = source;
    this.window = window;
    this.viewport = new Viewport(window, () => this.painter.request());
    this.painter = new Painter(this);
    this.frame = new Frame(this);
    this.invalidate();
  }

  get theme() {
    return (this.frame.projector.active ? PROJECTOR_THEMES : THEMES)[this.frame.themeName];
  }

  get eps() {
    return (
      this.settings.eps ??
      this.set.preset?.info.eps ??
      (this.source.own && this.source.eps) ??
      DEFAULT_EPS
    );
  }

  /** The edges of the first pane, if they are the reader's. */
  get ownEdges() {
    const { view } = this.settings;
    if (view === 'construction') return undefined;
    return this.set.edges ?? (view === 'puzzle' ? NO_EDGES : undefined);
  }

  /** Whether eps has any bearing on what is shown. */
  get usesEps() {
    const { view, route, witness, layers, stats } = this.settings;
    const shown = [witness, ...stats];
    return (
      view !== 'graph' ||
      route !== undefined ||
      layers.includes('forced') ||
      witness === 'stretch' ||
      shown.includes('floor') ||
      shown.includes('fewest') ||
      this.panes.some(({ solver }) => aimsAtEps(solver.graph.options))
    );
  }

  /** Whether a graph's stretch is held against 1 + eps, as it is wherever that was asked for. */
  get hasWantedStretch() {
    return this.usesEps || this.settings.eps !== undefined || Boolean(this.source.seeksFewest);
  }

  /** What the panes are all drawn by, so that neither graph looks cleaner than it is. @returns {Scale} */
  get scale() {
    const pictures = this.panes.map((pane) => pane.picture);
    return {
      heatMax: this.heatMax,
      mostEdges: Math.max(0, ...pictures.map(({ result }) => (result?.edges.length ?? 0) / 2)),
      marks: pictures.flatMap(({ marks }) => (marks ? [marks] : [])),
      unmarked: pictures.some(({ inspection }) => inspection.unmarked),
    };
  }

  /** The top of the heat scale that the panes share, if that layer is on. */
  get heatMax() {
    if (!this.settings.layers.includes('heat')) return undefined;
    return Math.max(
      0,
      ...this.panes.map((pane) => pane.picture.result?.stats?.maxCrossingsPerEdge ?? 0),
    );
  }

  /** Lets the figure use the engine. Until then it only takes up its room. */
  start() {
    if (this.started) return;
    this.started = true;
    this.invalidate();
  }

  /** Follows the attributes and the source, once the caller has finished changing them. */
  invalidate() {
    if (!this.#updates.overtaken) this.#updates.run((signal) => this.#update(signal));
  }

  /** Takes the reader's edit of the points. @param {PointSet} set */
  edited(set) {
    Object.assign(this.source, {
      own: set,
      edited: true,
      eps: this.set.preset?.info.eps ?? this.source.eps,
    });
    this.set = set;
    this.fewest.aim(set.points, this.eps);
    this.invalidate();
  }

  /** Notes whether a point or a slider is on the move. @param {boolean} live */
  hold(live) {
    clearTimeout(this.#restTimer);
    if (live) this.#restTimer = setTimeout(() => this.hold(false), REST);
    if (this.#live && !live) this.invalidate();
    this.#live = live;
  }

  /** @param {Target} target */
  point(target) {
    if (JSON.stringify(target) !== JSON.stringify(this.target)) this.painter.request();
    this.target = target;
  }

  /** @param {string} text */
  announce(text) {
    this.frame.announce(text);
  }

  /** @param {string} type @param {unknown} detail */
  fire(type, detail) {
    if (!this.#disposed)
      this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** Brings text and pixels up to date. */
  refresh() {
    if (this.#disposed) return;
    for (const pane of this.panes) pane.render();
    this.frame.render();
    this.painter.request();
  }

  resized() {
    this.painter.resize();
  }

  /** @param {Pane} pane @param {Graph} graph */
  graphChanged(pane, graph) {
    if (!this.panes.includes(pane)) return;
    this.#updatePicture(pane);
    this.#followFewest();
    this.refresh();
    if (!graph.progress) this.#updateView();
    this.fire('spanner-status', undefined);
    // An update that is on its way may overtake this graph, and announces it if it does not.
    if (!this.#updates.busy) this.#announceResult();
  }

  #announceResult() {
    const graph = this.panes.at(0)?.solver.graph;
    if (graph?.status !== 'ready' || graph === this.#announced) return;
    this.#announced = graph;
    this.fire('spanner-result', graph.result);
  }

  /** Resolves when the figure has caught up with its attributes and points. */
  async settled() {
    do {
      await this.#updates.idle();
      for (const pane of this.panes) await pane.solver.idle();
      while (this.settings.witness === 'fewest' && this.fewest.isPending) await this.fewest.idle();
      for (const pane of this.panes) await pane.picture.idle();
      await this.#viewUpdates.idle();
      await this.view?.idle?.();
    } while (this.#updates.busy || this.panes.some((pane) => pane.solver.busy));
  }

  dispose() {
    this.#disposed = true;
    clearTimeout(this.#restTimer);
    this.editor.dropCameraMove();
    this.viewport.halt();
    this.#updates.cancel();
    this.fewest.clear();
    this.#setView('graph');
    for (const pane of this.panes.splice(0)) pane.dispose();
    this.painter.dispose();
    this.frame.dispose();
  }

  /** @param {AbortSignal} signal */
  async #update(signal) {
    if (signal.aborted) return;
    const settings = readSettings((name) => this.host.getAttribute(name));
    const before = this.set;
    // The panes take up their room while the engine loads.
    if (this.panes.length === 0) this.#layOut(settings);
    const started = (this.started ||= settings.loading === 'eager');
    const set = started ? (this.source.own ?? (await pointsFor(settings, before, signal))) : before;
    const viewClass = started ? await VIEWS[settings.view]?.() : undefined;
    // The reader may have edited the points meanwhile.
    if (signal.aborted || this.set !== before) return;
    const live = this.#live;
    const viewChanged = started && settings.view !== this.#viewName;
    Object.assign(this, { set, error: undefined });
    this.frame.showError(undefined);
    this.#layOut(settings);
    if (viewChanged) this.#setView(settings.view, viewClass);
    const replaced = set.points !== before.points;
    if (set !== before) this.editor.forgetEdits();
    if (replaced) {
      this.target = {};
      this.viewport.setHome(set.points);
      const { left, right, bottom, top } = boxAround(set.points);
      if (!live) this.frame.wide = right - left > 2.6 * (top - bottom);
    }
    this.frame.render();
    this.painter.resize();
    this.#followCamera(replaced || viewChanged);
    if (started) {
      const related = live || !replaced;
      this.fewest.aim(set.points, this.eps);
      this.panes.forEach((pane, i) =>
        pane.solver.request(
          { points: set.points, edges: i ? undefined : this.ownEdges },
          this.#request(i),
          { live, related },
        ),
      );
      for (const pane of this.panes) this.#updatePicture(pane);
      this.#followFewest();
      this.#updateView();
    }
    this.refresh();
    this.fire('spanner-status', undefined);
    if (!this.#updates.overtaken) this.#announceResult();
  }

  /** @param {Pane} pane */
  #updatePicture(pane) {
    const { settings, panes, set, eps, fewest } = this;
    // One pane shows a best graph's crossings, and the other its own to compare with.
    const best =
      panes.find(({ solver }) => seeksFewest(solver.graph.options)) ??
      panes.find(({ solver }) => !missedStretch(solver.graph)) ??
      panes[0];
    const witness = settings.witness === 'fewest' && pane !== best ? 'crossings' : settings.witness;
    pane.picture.update(pane.solver.graph.result, { ...settings, witness }, set, eps, fewest.state);
  }

  #followFewest() {
    const { view, witness, stats } = this.settings;
    const isChosen = witness === 'fewest';
    const isWanted = isChosen || stats.includes('fewest') || this.source.seeksFewest;
    if (!isWanted || view !== 'graph' || this.#live) return;
    const solvers = this.panes.map((pane) => pane.solver);
    // A pane that has yet to be asked about the present points would soon compete with the search.
    if (solvers.every(({ points }) => points === this.set.points))
      this.fewest.follow(solvers, isChosen);
  }

  #fewestChanged() {
    for (const pane of this.panes) this.#updatePicture(pane);
    this.refresh();
    this.fire('spanner-status', undefined);
    queueMicrotask(() => this.#followFewest());
  }

  /** @param {number} side @returns {Request} */
  #request(side) {
    const { cones, fit, algorithm: named, ...options } = this.settings.sides[side];
    const algorithm = side === 0 && this.ownEdges ? 'own' : named;
    const { effort, measured, witness, layers, edgesBy } = this.settings;
    return {
      algorithm,
      eps: this.eps,
      cones: ALGORITHMS[algorithm].cones ? cones : undefined,
      ...(isFitted({ algorithm, fit }) && { fit }),
      ...(algorithm === 'own' && { edgesBy }),
      effort: ALGORITHMS[algorithm].parameters.includes('effort') ? effort : undefined,
      ...optionsOf(algorithm, options),
      stats: measured || witness || layers.includes('heat') ? 'all' : 'none',
    };
  }

  /** Makes a pane for each algorithm. @param {Settings} settings */
  #layOut(settings) {
    const { sides } = (this.settings = settings);
    for (const pane of this.panes.splice(sides.length)) pane.dispose();
    for (let i = this.panes.length; i < sides.length; i++) {
      const pane = new Pane(this, i, this.#request(i));
      new PointerInput(this, pane);
      new KeyboardInput(this, pane);
      this.panes.push(pane);
      this.frame.addPane(pane);
    }
    this.refresh();
  }

  /** @param {boolean} afresh Whether what the camera looks at has been replaced. */
  #followCamera(afresh) {
    const text = this.host.getAttribute('camera') ?? undefined;
    if (!afresh && text === this.cameraText) return;
    this.cameraText = text;
    this.editor.dropCameraMove();
    if (this.settings.camera) this.viewport.moveTo(this.settings.camera);
    else this.viewport.goHome(false);
  }

  /** @param {string} name @param {ViewClass} [ViewClass] */
  #setView(name, ViewClass) {
    const { frame, host, viewport, editor } = this;
    this.#viewUpdates.cancel();
    this.view?.dispose?.();
    frame.viewControls.replaceChildren();
    frame.aside.replaceChildren();
    this.#viewName = name;
    if (name === 'graph') editor.returnTo = undefined;
    this.view =
      ViewClass &&
      new ViewClass({
        controls: frame.viewControls,
        aside: frame.aside,
        viewport,
        attribute: (attribute) => host.getAttribute(attribute),
        setAttributes: (values, live) => {
          editor.set(values, live);
          this.invalidate();
        },
        redraw: () => this.painter.request(),
        replacePoints: (points, changes) => editor.replace(points, changes),
        replaceEdges: (edges, { undoable = true } = {}) => {
          this.edgeEditor.replace(edges);
          if (!undoable) editor.forgetEdits();
        },
        adoptStyles: (css) => adoptStyles(this.root, css),
        fire: (type, detail) => this.fire(type, detail),
        takeCamera: () => editor.forgetCamera(),
        announce: (text) => this.announce(text),
      });
  }

  #updateView() {
    const { view } = this;
    if (!view || this.error) return;
    this.#viewUpdates.run(async (signal) => {
      if (signal.aborted) return;
      await view.update(
        {
          set: this.set,
          settings: this.settings,
          eps: this.eps,
          graph: this.panes[0].solver.graph,
          live: this.#live,
        },
        signal,
      );
      this.painter.request();
    });
  }

  /** @param {string} message */
  #fail(message) {
    this.error = message;
    this.fewest.clear();
    this.frame.showError(message);
    for (const pane of this.panes) pane.solver.reset(message);
    this.refresh();
    this.fire('spanner-status', undefined);
  }
}
