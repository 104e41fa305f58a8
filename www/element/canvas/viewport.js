// The camera that a figure's panes share, and its glides.

import { prefersReducedMotion } from '../../common/dom.js';
import { sameItems } from '../../common/same-items.js';
import { withBackdrop } from '../../draw/backdrop.js';
import { boxAround, Camera } from '../../draw/camera.js';

/** @import { Box, Framing, Point } from '../../draw/camera.js' */
/** @import { PointSet } from '../../state/point-set.js' */

/** What is left free around the points, as a share of the canvas's shorter side. */
const MARGIN = 0.05;

export class Viewport {
  camera = new Camera({ x: 0.5, y: 0.5, span: 1 }, 1, 1);
  #points = boxAround([]);
  #home = this.#points;
  /** What to keep in view when the canvas changes size; none once the reader has moved the camera. @type {{ box: Box, margin: number } | undefined} */
  #framed = { box: this.#home, margin: MARGIN };
  /** @type {{ frame: number, to: Framing } | undefined} */
  #glide;
  #window;
  #onChange;

  /** @param {Window} window @param {() => void} onChange */
  constructor(window, onChange) {
    this.#window = window;
    this.#onChange = onChange;
  }

  /** Whether the camera shows all the points, or is on its way to that. */
  get atHome() {
    return this.#framed?.box === this.#home;
  }

  /** The camera that shows all the points. */
  get home() {
    return this.homeOn(this.camera);
  }

  /** The same for a canvas of another camera's size. @param {Camera} camera */
  homeOn(camera) {
    return camera.fitted(this.#home, MARGIN);
  }

  /** Where the camera is, or will be when its glide ends. */
  get target() {
    return this.#glide ? this.camera.at(this.#glide.to) : this.camera;
  }

  /** @param {number} width @param {number} height */
  resize(width, height) {
    if (width === this.camera.width && height === this.camera.height) return;
    const camera = new Camera(this.target, width, height);
    this.#go(this.#framed ? camera.fitted(this.#framed.box, this.#framed.margin) : camera, false);
  }

  /**
   * Sets what "all the points" means, without moving.
   * @param {Pick<PointSet, 'points' | 'backdrop'>} set
   */
  setHome({ points, backdrop }) {
    const box = boxAround(points);
    this.#home = this.#points = backdrop ? withBackdrop(box, backdrop) : box;
  }

  /**
   * Makes "all the points" take in an outline too, in place of the last. A camera at home follows.
   * @param {readonly Point[]} outline
   */
  takeIn(outline) {
    const { left, right, bottom, top } = this.#points;
    const box = boxAround([left, bottom, right, top, ...outline.flat()]);
    if (sameItems(Object.values(box), Object.values(this.#home))) return;
    const follows = this.atHome;
    this.#home = box;
    if (follows) this.goHome();
  }

  /** Shows all the points. */
  goHome(glide = true) {
    this.#frame(this.#home, MARGIN, glide);
  }

  /** Shows some points, with `margin` (a share of the canvas's shorter side) free all round. @param {readonly Point[]} points */
  frame(points, { margin = 0.18, glide = true } = {}) {
    this.#frame(boxAround(points.flat()), margin, glide);
  }

  /** @param {Framing} framing */
  moveTo(framing, glide = false) {
    this.#framed = undefined;
    this.#go(framing, glide);
  }

  /** Ends a glide where it is. */
  halt() {
    if (this.#glide) this.#window.cancelAnimationFrame(this.#glide.frame);
    this.#glide = undefined;
  }

  /** @param {Box} box @param {number} margin @param {boolean} glide */
  #frame(box, margin, glide) {
    this.#framed = { box, margin };
    this.#go(this.camera.fitted(box, margin), glide);
  }

  /** @param {Framing} to @param {boolean} glide */
  #go(to, glide) {
    this.halt();
    const from = this.camera;
    const began = performance.now();
    const duration =
      glide && !prefersReducedMotion()
        ? Math.min(220 + 130 * Math.abs(Math.log(to.span / from.span)), 1600)
        : 0;
    const step = () => {
      const t = duration && (performance.now() - began) / duration;
      const arrived = !duration || t >= 1;
      this.camera = arrived
        ? to instanceof Camera
          ? to
          : from.at(to)
        : from.towards(to, t * t * (3 - 2 * t));
      this.#glide = arrived ? undefined : { frame: this.#window.requestAnimationFrame(step), to };
      this.#onChange();
    };
    step();
  }
}
