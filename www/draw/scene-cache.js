// Keeps a large scene responsive. It is drawn off screen, a few milliseconds a frame; meanwhile
// the last finished picture is shown, moved and scaled to follow the camera.

import { Pen } from './pen.js';
import { drawScene, sceneSize } from './scene.js';

/** @import { Camera } from './camera.js' */
/** @import { Scene } from './scene.js' */
/** @import { Theme } from './theme.js' */
/** @typedef {{ pen: Pen, scene: Scene, steps: Generator<number, void>, done: number, began: number }} Picture */

/** A scene with no more marks than this is drawn straight to the canvas in every frame. */
const SMALL_SCENE = 3000;
/** Milliseconds of drawing in one frame, for one canvas. */
const FRAME_BUDGET = 5;
/** A picture that is out of date is still finished if it is younger than this, in milliseconds. */
const LATE = 400;

export class SceneCache {
  /** The last finished picture. @type {Picture | undefined} */
  #latest;
  /** The widest finished picture of the same scene, which fills in around the latest. @type {Picture | undefined} */
  #widest;
  /** @type {Picture | undefined} */
  #pending;
  /** @type {Scene | undefined} */
  #stopped;

  /** The share drawn of a picture that is taking long, if there is one. */
  get progress() {
    const pending = this.#pending;
    return pending && performance.now() - pending.began > LATE ? pending.done : undefined;
  }

  /** Whether drawing was stopped with part of the scene missing. */
  get stopped() {
    return this.#stopped !== undefined;
  }

  /** Leaves the present scene as far as it is drawn. */
  stop() {
    if (!this.#pending) return;
    if (this.#latest?.scene !== this.#pending.scene) this.#keep(this.#pending);
    this.#stopped = this.#pending.scene;
    this.#pending = undefined;
  }

  /** Drops every picture, and so resumes after `stop`. */
  clear() {
    this.#latest = this.#widest = this.#pending = this.#stopped = undefined;
  }

  /**
   * Draws the best picture of the scene that is at hand, and works on a better one.
   * @param {Pen} pen
   * @param {Scene} scene
   * @returns {boolean} Whether to call again in the next frame.
   */
  draw(pen, scene) {
    if (sceneSize(scene) <= SMALL_SCENE) {
      this.clear();
      Array.from(drawScene(pen, scene));
      return false;
    }
    if (this.#stopped !== scene) this.#stopped = undefined;
    /** @param {Picture | undefined} picture */
    const exact = (picture) =>
      picture?.scene === scene &&
      picture.pen.camera === pen.camera &&
      picture.pen.theme === pen.theme;
    if (!this.#stopped && !exact(this.#latest)) {
      if (
        !this.#pending ||
        (!exact(this.#pending) && this.progress !== undefined && this.#mayRestart(scene))
      ) {
        this.#pending = startPicture(pen, scene);
      }
      if (advance(this.#pending)) {
        this.#keep(this.#pending);
        this.#pending = undefined;
      }
    }
    // A new scene that is slow to draw is shown as it grows, so that the old one does not pass for it.
    const growing =
      this.#pending &&
      (!this.#latest ||
        (this.#latest.scene !== this.#pending.scene && this.progress !== undefined));
    for (const picture of growing ? [this.#pending] : new Set([this.#widest, this.#latest]))
      if (picture) show(pen, picture);
    return !this.#stopped && !exact(this.#latest);
  }

  /** The first picture of a scene is always finished, so that there is one to move about. @param {Scene} scene */
  #mayRestart(scene) {
    return this.#pending?.scene !== scene || this.#latest?.scene === scene;
  }

  /** @param {Picture} picture */
  #keep(picture) {
    const widest = this.#widest;
    const wider =
      widest?.scene === picture.scene &&
      widest.pen.theme === picture.pen.theme &&
      widest.pen.camera.span > picture.pen.camera.span;
    if (!wider) this.#widest = picture;
    this.#latest = picture;
  }
}

/**
 * A pen on a new canvas, filled with paper.
 * @param {Camera} camera @param {Theme} theme @param {number} ratio Device pixels per CSS pixel.
 */
export function offscreenPen(camera, theme, ratio) {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(camera.width * ratio));
  canvas.height = Math.max(1, Math.round(camera.height * ratio));
  // Drawn by the processor, so that the time a piece takes can be read off the clock.
  const context = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext('2d', { willReadFrequently: true })
  );
  context.scale(ratio, ratio);
  const pen = new Pen(context, camera, theme);
  pen.fade(1);
  return pen;
}

/** @param {Pen} screen @param {Scene} scene @returns {Picture} */
function startPicture(screen, scene) {
  const pen = offscreenPen(screen.camera, screen.theme, 1 / screen.hairline);
  return { pen, scene, steps: drawScene(pen, scene), done: 0, began: performance.now() };
}

/** Draws for one frame's budget, and tells whether the picture is finished. @param {Picture} picture */
function advance(picture) {
  const deadline = performance.now() + FRAME_BUDGET;
  do {
    const step = picture.steps.next();
    if (step.done) return true;
    picture.done = step.value;
    picture.pen.context.getImageData(0, 0, 1, 1); // A canvas puts off its work until it is read.
  } while (performance.now() < deadline);
  return false;
}

/** @param {Pen} pen @param {Picture} picture */
function show({ context, camera, theme }, { pen: { context: source, camera: then } }) {
  const zoom = camera.scale / then.scale;
  if (zoom > 1000) return;
  const [width, height] = [then.width * zoom, then.height * zoom];
  const [left, top] = [camera.screenX(then.x) - width / 2, camera.screenY(then.y) - height / 2];
  if (theme.background === 'none') context.clearRect(left, top, width, height);
  context.drawImage(source.canvas, left, top, width, height);
}
