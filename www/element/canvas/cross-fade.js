// Fades from one graph to the next. Around a hole, the least move of a point can replace nearly
// every chord, which would otherwise flash.

import { h, prefersReducedMotion } from '../../common/dom.js';

/** @import { Camera } from '../../draw/camera.js' */
/** @import { Spanner } from '../../engine/index.js' */

/** In milliseconds. */
const DURATION = 220;

/**
 * @param {Spanner} a
 * @param {Spanner} b
 */
function haveSameEdges({ edges: a }, { edges: b }) {
  return a === b || (a.length === b.length && a.every((end, i) => end === b[i]));
}

export class CrossFade {
  #canvas;
  /**
   * What the canvas was last painted with.
   * @type {{ graph: Spanner | undefined, camera: Camera } | undefined}
   */
  #painted;
  /**
   * The old picture, while it fades.
   * @type {{ copy: HTMLCanvasElement, began: number } | undefined}
   */
  #old;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  /**
   * Keeps a copy of the canvas if other edges are about to be painted on it.
   * @param {Spanner | undefined} graph
   * @param {Camera} camera
   */
  follow(graph, camera) {
    const before = this.#painted;
    this.#painted = { graph, camera };
    if (!graph || !before?.graph || camera !== before.camera || prefersReducedMotion()) {
      this.#old = undefined;
    } else if (!haveSameEdges(graph, before.graph)) {
      const { width, height } = this.#canvas;
      const copy = h('canvas', { width, height });
      copy.getContext('2d')?.drawImage(this.#canvas, 0, 0);
      this.#old = { copy, began: performance.now() };
    }
  }

  /**
   * Blends the old picture into the new one, and tells whether more frames are needed.
   * @param {CanvasRenderingContext2D} context
   */
  draw(context) {
    const left = this.#old ? 1 - (performance.now() - this.#old.began) / DURATION : 0;
    if (!this.#old || left <= 0) {
      this.#old = undefined;
      return false;
    }
    const { width, height } = this.#canvas;
    context.save();
    context.resetTransform();
    context.globalAlpha = left;
    context.fillStyle = '#000';
    context.globalCompositeOperation = 'destination-out';
    context.fillRect(0, 0, width, height);
    context.globalCompositeOperation = 'lighter';
    context.drawImage(this.#old.copy, 0, 0, width, height);
    context.restore();
    return true;
  }
}
