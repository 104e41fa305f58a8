// The reader's moves of the camera, and the `camera` attribute that records them.

import { setAttributes } from '../../common/dom.js';
import { zoomAnchor } from '../../draw/pick.js';
import { tidy } from '../../state/point-set.js';

/** @import { Camera, Point } from '../../draw/camera.js' */
/** @import { Viewport } from '../canvas/viewport.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} CameraHost
 * @property {Readonly<Shown>} shown
 * @property {HTMLElement} element Has the attributes.
 * @property {Viewport} viewport
 * @property {() => void} changed Tells the page of a change by the reader.
 */

/** How long, in milliseconds, the camera must be still before its attribute follows. */
const REST = 200;

export class CameraControl {
  #host;
  /**
   * The attribute that the camera already agrees with.
   * @type {string | undefined}
   */
  #text;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {CameraHost} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * Goes where the attribute says.
   * @param {boolean} afresh Whether what the camera looks at has been replaced.
   */
  followAttribute(afresh) {
    const { element, shown, viewport } = this.#host;
    const text = element.getAttribute('camera') ?? undefined;
    if (!afresh && text === this.#text) return;
    this.#text = text;
    this.dropMove();
    if (shown.settings.camera) viewport.moveTo(shown.settings.camera);
    else viewport.goHome(false);
  }

  /**
   * Magnifies about a pixel, by default the middle.
   * @param {number} factor
   * @param {{ pixel?: Point, glide?: boolean }} [how]
   */
  zoom(factor, { pixel, glide = false } = {}) {
    const { viewport, shown } = this.#host;
    const camera = viewport.target;
    const middle = /** @type {Point} */ ([camera.width / 2, camera.height / 2]);
    // With no pointer to say where, go where the points are.
    const reach = pixel ? 14 : Math.max(...middle);
    const anchor = zoomAnchor(shown.set.points, camera, pixel ?? middle, reach);
    const least = camera.span / (50 * viewport.home.span);
    this.moveTo(camera.zoomed(Math.max(factor, least), anchor), glide);
  }

  /** @param {Camera} camera */
  moveTo(camera, glide = false) {
    this.#host.viewport.moveTo(camera, glide);
    this.#moved();
  }

  /** @param {Point[]} points */
  zoomTo(points) {
    this.#host.viewport.frame(points, { margin: 0.24 });
    this.#moved();
  }

  zoomHome() {
    const { viewport, shown } = this.#host;
    viewport.setHome(shown.set);
    viewport.goHome();
    this.#moved();
  }

  /** Forgets a move that the attribute has not caught up with. */
  dropMove() {
    clearTimeout(this.#timer);
  }

  /** Removes the attribute, and leaves the camera where it is. */
  forget() {
    this.dropMove();
    this.#record(undefined);
  }

  #moved() {
    this.dropMove();
    this.#timer = setTimeout(() => {
      const { viewport, changed } = this.#host;
      const { x, y, span, scale } = viewport.target;
      const text = `${tidy(x, 1 / scale)} ${tidy(y, 1 / scale)} ${Number(span.toPrecision(5))}`;
      this.#record(viewport.atHome ? undefined : text);
      changed();
    }, REST);
  }

  /** @param {string | undefined} camera */
  #record(camera) {
    this.#text = camera;
    setAttributes(this.#host.element, { camera });
  }
}
