// A canvas that matches its box pixel for pixel, and what is drawn on it.

import { h } from '../../common/dom.js';
import { Pen } from '../../draw/pen.js';
import { SceneCache } from '../../draw/scene-cache.js';
import { drawScene } from '../../draw/scene.js';
import { CrossFade } from './cross-fade.js';

/** @import { Camera } from '../../draw/camera.js' */
/** @import { Lettering } from '../../draw/pen.js' */
/** @import { Scene } from '../../draw/scene.js' */
/** @import { Theme } from '../../draw/theme.js' */
/** @import { HostWindow } from '../surroundings/appearance.js' */

/** The font size that a figure's canvas inherits unless the reader asks for another, in pixels. */
const USUAL_FONT = 14;
export const FORCED_COLOURS = '(forced-colors: active)';

export class Surface {
  canvas = h('canvas', { width: 1, height: 1 });
  cache = new SceneCache();
  crossFade = new CrossFade(this.canvas);
  /** The canvas's box in device pixels, where the browser tells it. @type {{ width: number, height: number } | undefined} */
  #exact;
  #observer;

  /** @param {HostWindow} window @param {() => void} onResize */
  constructor(window, onResize) {
    this.#observer = new window.ResizeObserver(([entry]) => {
      const box = entry.devicePixelContentBoxSize?.[0];
      this.#exact = box && { width: box.inlineSize, height: box.blockSize };
      onResize();
    });
    this.#observer.observe(this.canvas);
  }

  /** What the reader's settings ask of text on the canvas, which CSS cannot reach. @returns {Lettering} */
  get lettering() {
    return {
      textScale: parseFloat(getComputedStyle(this.canvas).fontSize) / USUAL_FONT || 1,
      forcedColours: matchMedia(FORCED_COLOURS).matches,
    };
  }

  /**
   * Clears the canvas and draws a scene, as much of it as a frame allows.
   * @param {Camera} camera @param {Theme} theme @param {Scene | undefined} scene
   * @param {number} ratio Device pixels per CSS pixel.
   * @param {boolean} whole Whether to draw all of it, however long that takes.
   * @returns {{ pen: Pen, unfinished: boolean }}
   */
  draw(camera, theme, scene, ratio, whole) {
    const { canvas } = this;
    const [width, height] = /** @type {const} */ (['width', 'height']).map((side) => {
      const rough = Math.max(1, Math.round(camera[side] * ratio));
      const exact = this.#exact?.[side];
      return exact && Math.abs(exact - rough) <= 2 ? exact : rough;
    });
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      this.cache.clear();
    }
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    context.setTransform(width / camera.width, 0, 0, height / camera.height, 0, 0);
    const pen = new Pen(context, camera, theme, this.lettering);
    pen.fade(1);
    if (scene && whole) Array.from(drawScene(pen, scene));
    return { pen, unfinished: scene !== undefined && !whole && this.cache.draw(pen, scene) };
  }

  /** Gives back the memory of the pixels. */
  dispose() {
    this.#observer.disconnect();
    this.cache.clear();
    Object.assign(this.canvas, { width: 1, height: 1 });
  }
}
