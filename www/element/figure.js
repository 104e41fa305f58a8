// A figure while it is on a page. It makes the parts and hands each what it needs. Attributes and
// points flow in; graphs, text and pixels follow.

import { adoptStyles, messageOf, setAttributes } from '../common/dom.js';
import { Latest } from '../common/latest.js';
import { boxAround } from '../draw/camera.js';
import { onDefinition } from '../state/algorithms.js';
import { pointsFor } from '../state/point-set.js';
import { readSettings } from '../state/settings.js';
import { missedStretch } from '../state/statistics.js';
import { Painter } from './canvas/painter.js';
import { Viewport } from './canvas/viewport.js';
import { CameraControl } from './input/camera-control.js';
import { Editor } from './input/editor.js';
import { KeyboardInput } from './input/keyboard.js';
import { PointerInput } from './input/pointer.js';
import { Frame } from './interface/frame.js';
import { Pane } from './interface/pane.js';
import { Shown } from './shown.js';
import { FewestSearch, seeksFewest } from './solving/fewest.js';
import { Store } from './store.js';
import { VIEWS } from './views.js';

/** @import { Graph } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Settings } from '../state/settings.js' */
/** @import { Target } from './canvas/picture.js' */
/** @import { Copy, ExportHost } from './export/host.js' */
/** @import { InputHost } from './input/host.js' */
/** @import { HostWindow } from './surroundings/appearance.js' */
/** @import { ViewClass } from './views.js' */

/** A pointer that has not moved for this many milliseconds is at rest. */
const REST = 250;

export class Figure {
  /** @type {Pane[]} */
  panes = [];
  fewest = new FewestSearch(() => this.#fewestChanged());
  #store;
  #root;
  #window;
  #live = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #restTimer;
  #viewName = 'graph';
  #updates = new Latest((error) => this.#fail(messageOf(error)));
  #viewUpdates = new Latest((error) => this.frame.showError(messageOf(error)));
  /** The last graph that `spanner-result` gave. @type {Graph | undefined} */
  #announced;
  #disposed = false;
  #stopListening = onDefinition(() => this.invalidate());

  /**
   * @param {Store} store
   * @param {ShadowRoot} root
   * @param {HostWindow} window
   */
  constructor(store, root, window) {
    this.#store = store;
    this.#root = root;
    this.#window = window;
    const { element } = store;
    const shown = (this.shown = new Shown(store));
    /** @type {Viewport} */
    const viewport = (this.viewport = new Viewport(window, () => this.painter.request()));
    /** @type {CameraControl} */
    this.cameraControl = new CameraControl({
      shown,
      element,
      viewport,
      changed: () => this.#fire('spanner-change', { live: false }),
    });
    /** @type {Editor} */
    this.editor = new Editor({
      shown,
      element,
      takePoints: (set) => this.#takePoints(set),
      changed: (live) => this.#changed(live),
      setHome: (points) => viewport.setHome({ points }),
      firstGraph: () => this.panes[0].picture.result,
      point: (target) => this.#point(target),
      redraw: () => this.painter.request(),
      announce: (text) => this.frame.announce(text),
    });
    /** @type {Painter} */
    this.painter = new Painter({
      shown,
      panes: this.panes,
      viewport,
      window,
      theme: () => this.frame.theme,
      isPrinting: () => this.frame.printing,
      drawEdit: (pen) => this.editor.edges.draw(pen),
    });
    /** @type {Frame} */
    this.frame = new Frame({
      shown,
      element,
      root,
      window,
      graphs: () => this.graphs,
      painter: this.painter,
      editor: this.editor,
      cameraControl: this.cameraControl,
      start: () => this.start(),
      refresh: () => this.#refresh(),
    });
    this.invalidate();
  }

  /** @returns {Graph[]} One for each pane. */
  get graphs() {
    return this.panes.map((pane) => pane.solver.graph);
  }

  /** @returns {ExportHost} */
  get exportHost() {
    return {
      shown: this.shown,
      state: () => ({ ...this.#store.state, look: this.frame.look }),
      graphs: () => this.graphs,
      panes: this.panes,
      viewport: this.viewport,
      painter: this.painter,
      pixelRatio: this.#window.devicePixelRatio,
      theme: () => ({ ...this.frame.theme, background: 'paper' }),
      isWide: () => this.frame.wide,
      failure: (panes) => this.#failure(panes),
      settled: () => this.settled(),
      copy: () => this.#copy(),
    };
  }

  /** Lets the figure use the engine. Until then it only takes up its room. */
  start() {
    if (this.shown.isStarted) return;
    this.shown.isStarted = true;
    this.invalidate();
  }

  /** Follows the store, once the caller has finished changing them. */
  invalidate() {
    if (!this.#updates.overtaken) this.#updates.run((signal) => this.#update(signal));
  }

  /** @returns {Copy} */
  #copy() {
    const element = this.#store.element.ownerDocument.createElement('div');
    const store = new Store(element);
    const figure = new Figure(store, element.attachShadow({ mode: 'open' }), this.#window);
    return {
      ...figure.exportHost,
      show(state) {
        store.state = state;
        figure.invalidate();
      },
      dispose: () => figure.dispose(),
    };
  }

  /** @param {number[]} panes */
  #failure(panes) {
    // With attributes that cannot be read, there may be no panes.
    const failed = this.graphs
      .filter((_, index) => panes.includes(index))
      .find(({ result, status }) => !result && status !== 'working');
    return this.shown.error ?? failed?.message ?? this.frame.error;
  }

  /**
   * Takes the reader's edit of the points.
   * @param {PointSet | undefined} set None goes back to those of the attributes.
   */
  #takePoints(set) {
    const { shown } = this;
    if (set) {
      this.#store.edit(set, shown.set);
      shown.set = set;
      this.fewest.aim(set.points, shown.eps);
    } else this.#store.replacePoints(undefined);
    this.invalidate();
  }

  /** @param {boolean} live Whether a point or a slider is still held. */
  #changed(live) {
    this.#hold(live);
    if (!live) this.#inspected();
    this.#fire('spanner-change', { live });
  }

  /** Notes whether a point or a slider is on the move. @param {boolean} live */
  #hold(live) {
    clearTimeout(this.#restTimer);
    if (live) this.#restTimer = setTimeout(() => this.#hold(false), REST);
    if (this.#live && !live) this.invalidate();
    this.#live = live;
  }

  /** @param {Target} target */
  #point(target) {
    if (JSON.stringify(target) !== JSON.stringify(this.shown.target)) this.painter.request();
    this.shown.target = target;
  }

  /** @param {string} type @param {unknown} detail */
  #fire(type, detail) {
    if (!this.#disposed)
      this.#store.element.dispatchEvent(
        new CustomEvent(type, { detail, bubbles: true, composed: true }),
      );
  }

  /** Brings text and pixels up to date. */
  #refresh() {
    if (this.#disposed) return;
    for (const pane of this.panes) pane.render();
    this.frame.render();
    this.painter.request();
  }

  /** @param {Pane} pane @param {Graph} graph */
  #graphChanged(pane, graph) {
    if (!this.panes.includes(pane)) return;
    for (const each of this.panes) this.#updatePicture(each);
    this.#followFewest();
    this.#refresh();
    if (!graph.progress) this.#updateView();
    this.#fire('spanner-status', undefined);
    // An update that is on its way may overtake this graph, and announces it if it does not.
    if (!this.#updates.busy) this.#announceResult();
  }

  #announceResult() {
    const graph = this.panes.at(0)?.solver.graph;
    if (graph?.status !== 'ready' || graph === this.#announced) return;
    this.#announced = graph;
    this.#fire('spanner-result', graph.result);
  }

  /** Starts the figure, and resolves when it has caught up with its attributes and points. */
  async settled() {
    this.start();
    this.frame.checkTheme();
    do {
      await this.#updates.idle();
      for (const pane of this.panes) await pane.solver.idle();
      while (this.shown.settings.witness === 'fewest' && this.fewest.isPending)
        await this.fewest.idle();
      for (const pane of this.panes) await pane.picture.idle();
      await this.#viewUpdates.idle();
      await this.shown.view?.idle?.();
    } while (this.#updates.busy || this.panes.some((pane) => pane.solver.busy));
  }

  dispose() {
    this.#disposed = true;
    this.#stopListening();
    clearTimeout(this.#restTimer);
    this.cameraControl.dropMove();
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
    const settings = readSettings((name) => this.#store.element.getAttribute(name));
    const before = this.shown.set;
    const { witness } = this.shown.settings;
    // The panes take up their room while the engine loads.
    if (this.panes.length === 0) this.#layOut(settings);
    const started = (this.shown.isStarted ||= settings.loading === 'eager');
    const set = started ? (this.#store.own ?? (await pointsFor(settings, before, signal))) : before;
    const viewClass = started ? await VIEWS[settings.view]?.() : undefined;
    // The reader may have edited the points meanwhile.
    if (signal.aborted || this.shown.set !== before) return;
    const live = this.#live;
    const viewChanged = started && settings.view !== this.#viewName;
    Object.assign(this.shown, { set, error: undefined });
    this.frame.showError(undefined);
    this.#layOut(settings);
    if (viewChanged) this.#setView(settings.view, viewClass);
    const replaced = set.points !== before.points;
    if (set !== before) this.editor.forgetEdits();
    if (replaced) {
      this.shown.target = {};
      this.viewport.setHome(set);
      const { left, right, bottom, top } = boxAround(set.points);
      if (!live) this.frame.wide = right - left > 2.6 * (top - bottom);
    }
    this.frame.render();
    this.painter.resize();
    this.cameraControl.followAttribute(replaced || viewChanged);
    if (started) {
      const related = live || !replaced;
      this.fewest.aim(set.points, this.shown.eps);
      if (settings.witness === 'fewest' && witness !== 'fewest') this.fewest.resume();
      this.panes.forEach((pane, i) =>
        pane.solver.request(
          { points: set.points, edges: i ? undefined : this.shown.ownEdges },
          this.shown.request(i),
          { live, related },
        ),
      );
      for (const pane of this.panes) this.#updatePicture(pane);
      this.#followFewest();
      this.#updateView();
    }
    this.#refresh();
    this.#fire('spanner-status', undefined);
    if (!this.#updates.overtaken) this.#announceResult();
  }

  /** The camera takes in a route's ellipse, but never moves under a point that is held. */
  #inspected() {
    const { route, witness } = this.shown.settings;
    const findings = this.panes.map(({ picture }) => picture.inspection.finding);
    const isRoute = route !== undefined || witness === 'stretch';
    const outline = findings.flatMap((finding) => (isRoute && finding?.highlight?.region) || []);
    if (!this.editor.isDragging) this.viewport.takeIn(outline);
    this.#refresh();
  }

  #cancel() {
    // First, since it would take idle panes as its turn to start.
    this.fewest.stop();
    for (const pane of this.panes) pane.cancel();
  }

  #resume() {
    for (const pane of this.panes) pane.resume();
    this.fewest.resume();
  }

  /** @param {Pane} pane */
  #updatePicture(pane) {
    const { panes, fewest } = this;
    const { settings, set, eps } = this.shown;
    // One pane shows a best graph's crossings, and the other its own to compare with.
    const best =
      panes.find(({ solver }) => seeksFewest(solver.graph.options)) ??
      panes.find(({ solver }) => !missedStretch(solver.graph)) ??
      panes[0];
    const witness = settings.witness === 'fewest' && pane !== best ? 'crossings' : settings.witness;
    const other = panes.find((one) => one !== pane)?.solver.graph;
    const isCompared = settings.layers.includes('difference') && other?.status === 'ready';
    const { result, status } = pane.solver.graph;
    const rival = isCompared && status === 'ready' ? other.result : undefined;
    pane.picture.update(result, { ...settings, witness }, set, eps, fewest.state, rival);
  }

  #followFewest() {
    const { view, witness, stats } = this.shown.settings;
    const isChosen = witness === 'fewest';
    const isWanted = isChosen || stats.includes('fewest') || this.#store.seeksFewest;
    if (!isWanted || view !== 'graph' || this.#live) return;
    const solvers = this.panes.map((pane) => pane.solver);
    // A pane that has yet to be asked about the present points would soon compete with the search.
    if (solvers.every(({ points }) => points === this.shown.set.points))
      this.fewest.follow(solvers, isChosen);
  }

  #fewestChanged() {
    for (const pane of this.panes) this.#updatePicture(pane);
    this.#refresh();
    this.#fire('spanner-status', undefined);
    queueMicrotask(() => this.#followFewest());
  }

  /** Makes a pane for each algorithm. @param {Settings} settings */
  #layOut(settings) {
    const { sides } = (this.shown.settings = settings);
    for (const pane of this.panes.splice(sides.length)) pane.dispose();
    while (this.panes.length < sides.length) this.#addPane();
    this.#refresh();
  }

  #addPane() {
    const { shown, editor, viewport, painter, frame, panes } = this;
    const cameraControl = this.cameraControl;
    const pane = new Pane(
      {
        shown,
        window: this.#window,
        editor,
        cameraControl,
        fewest: () => this.fewest.state,
        scale: () => painter.scale,
        theme: () => frame.theme,
        graphChanged: (changed, graph) => this.#graphChanged(changed, graph),
        inspected: () => this.#inspected(),
        refresh: () => this.#refresh(),
        resized: () => painter.resize(),
        cancel: () => this.#cancel(),
        resume: () => this.#resume(),
      },
      panes.length,
    );
    /** @type {InputHost} */
    const input = {
      shown,
      canvas: pane.surface.canvas,
      picture: pane.picture,
      isFirst: panes.length === 0,
      erasableEdge: () => pane.erasableEdge,
      viewport,
      editor,
      cameraControl,
      projector: frame.projector,
      point: (target) => this.#point(target),
      announce: (text) => frame.announce(text),
    };
    new PointerInput(input);
    new KeyboardInput(input);
    panes.push(pane);
    frame.addPane(pane.element);
  }

  /** @param {string} name @param {ViewClass} [ViewClass] */
  #setView(name, ViewClass) {
    const { frame, viewport, editor } = this;
    this.#viewUpdates.cancel();
    this.shown.view?.dispose?.();
    frame.viewControls.replaceChildren();
    frame.aside.replaceChildren();
    this.#viewName = name;
    if (name === 'graph') editor.returnTo = undefined;
    this.shown.view =
      ViewClass &&
      new ViewClass({
        controls: frame.viewControls,
        aside: frame.aside,
        viewport,
        attribute: (attribute) => this.#store.element.getAttribute(attribute),
        setAttributes: (values, live) => {
          editor.set(values, live);
          this.invalidate();
        },
        record: (values) => {
          setAttributes(this.#store.element, values);
          this.#fire('spanner-change', { live: this.#live });
        },
        redraw: () => this.painter.request(),
        replacePoints: (points, changes) => editor.replace(points, changes),
        replaceEdges: (edges, { undoable = true } = {}) => {
          editor.edges.replace(edges);
          if (!undoable) editor.forgetEdits();
        },
        adoptStyles: (css) => adoptStyles(this.#root, css),
        fire: (type, detail) => this.#fire(type, detail),
        takeCamera: () => this.cameraControl.forget(),
        announce: (text) => frame.announce(text),
      });
  }

  #updateView() {
    const { view } = this.shown;
    if (!view || this.shown.error) return;
    this.#viewUpdates.run(async (signal) => {
      if (signal.aborted) return;
      await view.update(
        {
          set: this.shown.set,
          settings: this.shown.settings,
          eps: this.shown.eps,
          graph: this.panes[0].solver.graph,
          graphs: this.graphs,
          live: this.#live,
        },
        signal,
      );
      this.#refresh();
    });
  }

  /** @param {string} message */
  #fail(message) {
    this.shown.error = message;
    this.fewest.clear();
    this.frame.showError(message);
    for (const pane of this.panes) pane.solver.reset(message);
    this.#refresh();
    this.#fire('spanner-status', undefined);
  }
}
