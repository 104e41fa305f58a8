// Paints a figure's panes, at most once a frame and without animating out of sight.

import { drawCredit, drawScaleBar } from '../../draw/backdrop.js';
import { drawCloseUp } from './close-up.js';
import { FORCED_COLOURS } from './surface.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { Theme } from '../../draw/theme.js' */
/** @import { Shown } from '../shown.js' */
/** @import { Picture, Scale } from './picture.js' */
/** @import { Surface } from './surface.js' */
/** @import { Viewport } from './viewport.js' */
/**
 * @typedef {object} PaintedPane
 * @property {Picture} picture
 * @property {Surface} surface
 * @property {(isUnfinished: boolean) => void} painted Called after each frame.
 */
/**
 * @typedef {object} PainterHost
 * @property {Readonly<Shown>} shown
 * @property {readonly PaintedPane[]} panes
 * @property {Viewport} viewport
 * @property {Window} window
 * @property {() => Theme} theme
 * @property {() => boolean} isPrinting
 * @property {(pen: Pen) => void} drawEdit Draws an edit that is under way.
 */

/** Pixels per CSS pixel on paper, which makes 288 an inch. */
const PRINT_RATIO = 3;
/** The greatest CSS scale that is matched by more pixels. */
const MOST_SCALE = 4;

export class Painter {
  #host;
  #visible = false;
  #painting = false;
  /** Pixels per CSS pixel of the last painting. */
  #ratio = 0;
  /** The size of its labels, as a multiple of the usual. @type {number | undefined} */
  #textScale;
  /** @type {number | undefined} */
  #frame;
  #forcedColours;

  /** @param {PainterHost} host */
  constructor(host) {
    this.#host = host;
    this.#forcedColours = host.window.matchMedia(FORCED_COLOURS);
    this.#forcedColours.onchange = () => this.request();
  }

  /**
   * What the panes are all drawn by, so that neither graph looks cleaner than it is.
   * @returns {Scale}
   */
  get scale() {
    const pictures = this.#host.panes.map((pane) => pane.picture);
    const mostCrossed = pictures.map(({ result }) => result?.stats?.maxCrossingsPerEdge ?? 0);
    const hasHeat = this.#host.shown.settings.layers.includes('heat');
    return {
      heatMax: hasHeat ? Math.max(0, ...mostCrossed) : undefined,
      mostEdges: Math.max(0, ...pictures.map(({ result }) => (result?.edges.length ?? 0) / 2)),
      marks: pictures.flatMap(({ marks }) => (marks ? [marks] : [])),
      unmarked: pictures.some(({ inspection }) => inspection.unmarked),
    };
  }

  /** @param {boolean} visible */
  setVisible(visible) {
    this.#visible = visible;
    if (visible) this.request();
  }

  /** Out of sight a change is still painted once, so that it is there when the page is scrolled. */
  request() {
    const wanted = this.#visible || (this.#host.shown.isStarted && !this.#painting);
    if (wanted) this.#frame ??= this.#host.window.requestAnimationFrame(() => this.#paint());
  }

  /** Paints again if a transform has changed the figure's size on the screen, or the reader that of text. */
  checkScale() {
    if (!this.#visible) return;
    const textScale = this.#host.panes.at(0)?.surface.lettering.textScale;
    if (this.#wantedRatio() !== this.#ratio || textScale !== this.#textScale) this.request();
  }

  /** For printing, which waits for no frame. */
  paintNow() {
    this.resize();
    this.#cancel();
    this.#paint();
  }

  /** Fits the camera to the size of the panes. */
  resize() {
    const { panes, viewport } = this.#host;
    const canvas = panes[0]?.surface.canvas;
    if (!canvas?.clientWidth) return;
    // Unlike the bounding box, the computed size is not scaled by a slide show's transforms.
    const { width, height } = getComputedStyle(canvas);
    viewport.resize(parseFloat(width), parseFloat(height));
    this.request();
  }

  dispose() {
    this.#forcedColours.onchange = null;
    this.#cancel();
  }

  #cancel() {
    if (this.#frame !== undefined) this.#host.window.cancelAnimationFrame(this.#frame);
  }

  #wantedRatio() {
    const { panes, viewport, isPrinting, window } = this.#host;
    if (isPrinting()) return PRINT_RATIO;
    const shown = panes[0]?.surface.canvas.getBoundingClientRect().width ?? 0;
    const scale = Math.round((1000 * shown) / viewport.camera.width) / 1000;
    return window.devicePixelRatio * Math.min(Math.max(scale, 1), MOST_SCALE);
  }

  #paint() {
    const { panes, viewport, theme, shown, isPrinting, drawEdit } = this.#host;
    const ratio = (this.#ratio = this.#wantedRatio());
    this.#frame = undefined;
    this.#painting = true;
    for (const pane of panes) {
      const { crossFade } = pane.surface;
      crossFade.follow(
        isPrinting() || shown.view ? undefined : pane.picture.result,
        viewport.camera,
      );
      const { pen, unfinished } = pane.surface.draw(
        viewport.camera,
        theme(),
        this.sceneOf(pane),
        ratio,
        isPrinting() && !pane.surface.cache.stopped,
      );
      this.#textScale = pen.textScale;
      this.drawOver(pane, pen);
      if (shown.showsCloseUps) this.#drawCloseUp(pane, pen);
      const isFading = crossFade.draw(pen.context);
      pane.picture.drawTarget(pen, shown.set, shown.target);
      drawEdit(pen);
      pane.painted(unfinished);
      if (unfinished || isFading) this.request();
    }
    this.#painting = false;
  }

  /**
   * @param {PaintedPane} pane
   * @param {Pen} pen
   */
  #drawCloseUp(pane, pen) {
    const scene = this.sceneOf(pane);
    const focus = pane.picture.inspection.finding?.focus;
    if (scene && focus)
      drawCloseUp(pen, scene, focus, (near) =>
        pane.picture.drawFinding(near, this.#host.shown.set),
      );
  }

  /** The part of a pane's picture that may be large. @param {{ picture: Picture }} pane */
  sceneOf({ picture }) {
    const { set, view, settings } = this.#host.shown;
    const isDraggable = settings.interact.includes('drag');
    return picture.scene(set, view?.base ?? 'graph', this.scale, isDraggable);
  }

  /** The rest of it. @param {{ picture: Picture }} pane @param {Pen} pen */
  drawOver({ picture }, pen) {
    const { set, view, settings } = this.#host.shown;
    if (settings.hasFullPanes) picture.drawFinding(pen, set);
    view?.draw(pen);
    if (set.centre) drawScaleBar(pen);
    if (set.backdrop?.credit) drawCredit(pen, set.backdrop.credit);
  }
}
