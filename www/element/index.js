// The <geo-spanner> element. Its public surface is described in docs/element.md. This project's
// pages import nothing else from this folder, and may also use the members that are marked for them.

import { defineAlgorithm } from '../engine/index.js';
import { ATTRIBUTES, SOURCE_ATTRIBUTES } from '../state/attributes.js';
import { checkEdges } from '../state/own-graph.js';
import { checkNames } from '../state/settings.js';
import { Figure } from './figure.js';
import { Store } from './store.js';
import { whenIdle } from './surroundings/idle.js';

/** @import { Edges, Points } from '../engine/index.js' */
/** @import { Changes } from '../state/attributes.js' */
/** @import { State } from '../state/figure-state.js' */
/** @import { Fewest, Graph } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Settings } from '../state/settings.js' */
/** @import { Side } from '../state/sides.js' */
/** @typedef {import('./public.js').SaveOptions} SaveOptions */
/**
 * What a figure has made of its state. Nothing in it changes; `spanner-status` tells when to take another.
 * @typedef {object} Snapshot
 * @property {Settings} settings The attributes, parsed.
 * @property {PointSet} set The points on show.
 * @property {number} eps The one in force.
 * @property {boolean} usesEps Whether another eps would change the picture.
 * @property {Graph[]} graphs One for each pane.
 * @property {Fewest} fewest What is known of the fewest crossings possible.
 */

const TAG = 'geo-spanner';

/** A server has no elements, but must be able to import this. */
const Base = globalThis.HTMLElement ?? Object;

export class GeoSpanner extends Base {
  static observedAttributes = Object.keys(ATTRIBUTES);
  static defineAlgorithm = defineAlgorithm;

  #root = this.attachShadow({ mode: 'open' });
  #store = new Store(this);
  /** @type {Figure | undefined} */
  #figure;

  connectedCallback() {
    // A value given before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'points');
    if (early && Reflect.deleteProperty(this, 'points')) this.points = early.value;
    // A template's document, or a parsed one, has no window to draw in.
    const window = this.ownerDocument.defaultView;
    if (this.isConnected && window) this.#figure ??= new Figure(this.#store, this.#root, window);
    // Printing cannot wait for a figure that the reader has not scrolled to.
    whenIdle(() => this.#figure?.shown.isStarted || this.settled());
  }

  disconnectedCallback() {
    this.#figure?.dispose();
    this.#figure = undefined;
  }

  /** @param {string} name @param {string | null} before @param {string | null} after */
  attributeChangedCallback(name, before, after) {
    if (before === after) return;
    if (SOURCE_ATTRIBUTES.includes(name)) this.#store.replacePoints(undefined);
    this.#figure?.invalidate();
  }

  /** The flat coordinates on show, with the reader's edits. They must not be written to. @returns {Float64Array} */
  get points() {
    return (this.#store.own ?? this.#figure?.shown.set)?.points ?? new Float64Array();
  }

  /** @param {Points | string | null} points Text is taken as the attribute, since frameworks pass it this way. */
  set points(points) {
    if (typeof points === 'string') this.setAttribute('points', points);
    else this.setPoints(points);
  }

  /**
   * Shows these points in place of those that the attributes give; `null` goes back to those.
   * @param {Points | null} points Pairs or flat. A Float64Array is kept, not copied.
   * @param {string[]} [names]
   * @param {Edges} [edges] A graph to show on them. A Uint32Array is kept, not copied.
   */
  setPoints(points, names, edges) {
    const flat =
      points instanceof Float64Array || !points ? points : Float64Array.from(flatten(points));
    if (flat && (flat.length % 2 || !flat.every(Number.isFinite)))
      throw new TypeError('points must be finite numbers, an x and a y for each point');
    const { own } = this.#store;
    if (own?.points === (flat ?? undefined) && own?.names === names && own?.edges === edges) return;
    this.#store.replacePoints(
      flat
        ? {
            points: flat,
            names: names && checkNames(names, flat.length / 2),
            edges:
              edges &&
              checkEdges(edges instanceof Uint32Array ? edges : flatten(edges), flat.length / 2),
          }
        : undefined,
    );
    this.#figure?.invalidate();
  }

  /** Starts the figure wherever it is, and resolves when it has caught up with its attributes. */
  async settled() {
    await this.#figure?.settled();
  }

  /**
   * The figure as a file: by default a PNG of one pane as it stands.
   * @param {SaveOptions} [options]
   * @returns {Promise<Blob>}
   */
  async toBlob(options = {}) {
    const { exportFigure } = await import('./export/index.js');
    if (!this.#figure) throw new RangeError(`this <${TAG}> is not in a document`);
    return exportFigure(this.#figure.exportHost, options);
  }

  /** Fills the screen with the figure, or leaves that. Browsers allow it only on a click or a key. */
  present() {
    this.#connected().frame.projector.toggle();
  }

  /**
   * Gives the keyboard to the first picture.
   * @param {FocusOptions} [options]
   */
  focus(options) {
    this.#root.querySelector('canvas')?.focus(options);
  }

  /** Takes up the edge tool on the reader's own graph, for this project's pages. @internal */
  startDrawing() {
    this.#connected().editor.edges.start();
  }

  /** All that says what the figure shows, for this project's pages. @internal @returns {State} */
  get state() {
    return this.#store.state;
  }

  /** @param {State} state */
  set state(state) {
    this.#store.state = state;
    this.#figure?.invalidate();
  }

  /** What is on show, for this project's pages. @internal @returns {Snapshot} */
  get snapshot() {
    const { shown, graphs, fewest } = this.#connected();
    const { settings, set, eps, usesEps } = shown;
    return { settings, set: this.#store.own ?? set, eps, usesEps, graphs, fewest: fewest.state };
  }

  /**
   * Sets attributes as a choice of the reader's, for this project's pages. @internal
   * @param {Changes} changes
   * @param {boolean} [live] Whether a slider is still held.
   */
  change(changes, live) {
    this.#connected().editor.set(changes, live);
  }

  /** Puts a graph with just these options in a pane, for this project's pages. @internal @param {number} pane @param {Side} side */
  choose(pane, side) {
    this.#connected().editor.chooseAlgorithm(pane, side.algorithm, side);
  }

  /** Keeps `snapshot.fewest` up to date without showing it, for this project's pages. @internal */
  seekFewest() {
    this.#store.seeksFewest = true;
    this.#figure?.invalidate();
  }

  /**
   * Moves all the points as one drag of the reader's would, and keeps them in view, for this project's pages.
   * @internal
   * @param {Float64Array} points
   * @param {boolean} live Whether they will move again.
   */
  movePoints(points, live) {
    const { editor, viewport, shown } = this.#connected();
    editor.edit({ points }, live);
    viewport.setHome(shown.set);
    if (!shown.settings.camera) viewport.goHome(false);
  }

  /**
   * Magnifies a witness that is too small to see, for this project's pages.
   * @internal
   */
  showCloseUps() {
    this.#store.showsCloseUps = true;
    this.#figure?.invalidate();
  }

  /** Where each pane's picture is in the viewport, for this project's pages. @internal */
  pictureBoxes() {
    return this.#figure?.panes.map((pane) => pane.plot.getBoundingClientRect()) ?? [];
  }

  /** The figure's insides, for tests and benchmarks only. @internal */
  get figure() {
    return this.#figure;
  }

  #connected() {
    if (!this.#figure) throw new Error(`this <${TAG}> is not in a document`);
    return this.#figure;
  }
}

/** @param {ArrayLike<any>} list Numbers, or pairs of them. @returns {number[]} */
function flatten(list) {
  return Array.from(list).flatMap((item) =>
    typeof item === 'number' ? [item] : [item?.[0], item?.[1]],
  );
}

/** Registers the element, unless a copy of this script already has. */
export function define() {
  if (!customElements.get(TAG)) customElements.define(TAG, GeoSpanner);
}
