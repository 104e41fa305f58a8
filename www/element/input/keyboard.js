// The keyboard on a picture: a cursor that walks from point to point and acts on them.

import { pointAt } from '../../draw/camera.js';
import { pickAhead, pickPoint } from '../../draw/pick.js';
import { nameOf, spotAt } from '../../state/point-set.js';
import { edgeAt, edgePosition } from '../findings/questions.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { InputHost } from './host.js' */

export const KEY_HELP =
  'Arrows: next point. Shift + arrows: move it. Enter: pick it. E: its edges. A: add. Delete: remove. + − 0: zoom. Ctrl + arrows: pan. F: full screen.';
export const EDGE_KEY_HELP =
  'Arrows: next point. Enter on two points: add or remove their edge. Ctrl + Z: undo. + − 0: zoom. F: full screen.';

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
// In pixels.
const NUDGE = 6;
const PAN = 60;

export class KeyboardInput {
  #host;
  #cursor = -1;
  #moving = false;

  /** @param {InputHost} host */
  constructor(host) {
    this.#host = host;
    const { canvas } = host;
    canvas.addEventListener('keydown', (event) => {
      if (host.shown.view?.key?.(event) || this.#press(event)) event.preventDefault();
    });
    canvas.addEventListener('keyup', () => this.#endMove());
    canvas.addEventListener(
      'focus',
      () => canvas.matches(':focus-visible') && host.point({ point: this.#point() }),
    );
    canvas.addEventListener('blur', () => {
      this.#endMove();
      host.point({});
    });
  }

  /** The point that keys act on: the one under the pointer, the last one visited, or the most central. */
  #point() {
    const { viewport } = this.#host;
    const { set, target, settings } = this.#host.shown;
    const { camera } = viewport;
    const known = [target.point, settings.route?.at(-1), this.#cursor].find(
      (index) => index !== undefined && index >= 0 && index < set.points.length / 2,
    );
    return known ?? pickPoint(set.points, camera, [camera.width / 2, camera.height / 2], Infinity);
  }

  /** @param {number | undefined} point */
  #visit(point) {
    if (point === undefined) return;
    const { viewport, cameraControl } = this.#host;
    const { set, settings } = this.#host.shown;
    const [x, y] = pointAt(set.points, point);
    this.#cursor = point;
    this.#host.point({ point });
    if (settings.interact.includes('zoom') && !viewport.target.shows([x, y], 8)) {
      cameraControl.moveTo(viewport.camera.at({ x, y, span: viewport.target.span }), true);
    }
  }

  #endMove() {
    if (this.#moving) this.#host.editor.set({});
    this.#moving = false;
  }

  /** Tells whether the key was taken. @param {KeyboardEvent} event */
  #press({ key, shiftKey, ctrlKey, metaKey, altKey }) {
    const { editor, cameraControl, viewport } = this.#host;
    const erasableEdge = this.#host.erasableEdge();
    const { set, settings } = this.#host.shown;
    const { camera } = viewport;
    const zoomable = settings.interact.includes('zoom');
    const arrow = ARROWS[key];
    const point = this.#point();
    const pixel = point === undefined ? undefined : camera.toScreen(pointAt(set.points, point));
    if (altKey) return false;
    if (key.toLowerCase() === 'f' && !ctrlKey && !metaKey) {
      this.#host.projector.toggle();
      return true;
    }
    if (settings.interact.length === 0) return false;
    if (ctrlKey || metaKey) {
      if (key === 'z' && editor.canUndo) {
        editor.undo();
        return true;
      }
      if (arrow && zoomable)
        cameraControl.moveTo(viewport.target.panned(-PAN * arrow[0], -PAN * arrow[1]), true);
      return arrow !== undefined && zoomable;
    }
    if (arrow && pixel && point !== undefined) {
      if (shiftKey && settings.interact.includes('drag')) {
        this.#moving = true;
        editor.move(
          point,
          spotAt(camera, [pixel[0] + NUDGE * arrow[0], pixel[1] + NUDGE * arrow[1]]),
          true,
        );
        this.#visit(point);
      } else {
        const next = pickAhead(set.points, camera, point, arrow) ?? point;
        this.#visit(next);
        this.#host.announce(
          `${nameOf(set, next)}, at ${pointAt(set.points, next)
            .map((value) => Number(value.toPrecision(4)))
            .join(', ')}`,
        );
      }
      return true;
    }
    switch (key.toLowerCase()) {
      case 'enter':
      case ' ':
        if (point !== undefined) editor.pickPoint(point);
        return true;
      case 'e':
        this.#nextEdge(point);
        return true;
      case 'a':
      case 'insert': {
        const [x, y] = pixel ?? [camera.width / 2, camera.height / 2];
        editor.add(
          spotAt(camera, [
            x + (x > camera.width / 2 ? -14 : 14),
            y + (y > camera.height / 2 ? -10 : 10),
          ]),
        );
        this.#visit(this.#host.shown.target.point);
        return true;
      }
      case 'delete':
      case 'backspace':
        if (erasableEdge) {
          editor.edges.toggle(erasableEdge);
          return true;
        }
        // Only a point that is visibly marked.
        editor.remove(
          this.#host.shown.target.point ?? (settings.route?.length === 1 ? point : undefined),
        );
        if (pixel && this.#host.shown.set !== set)
          this.#visit(pickPoint(this.#host.shown.set.points, camera, pixel, Infinity));
        return true;
      case 'escape':
        return editor.clearSelection();
      case '+':
      case '=':
      case '-':
        if (zoomable)
          cameraControl.zoom(key === '-' ? 0.5 : 2, {
            pixel: this.#host.shown.target.point === undefined ? undefined : pixel,
            glide: true,
          });
        return zoomable;
      case '0':
        if (zoomable) cameraControl.zoomHome();
        return zoomable;
      default:
        return false;
    }
  }

  /** Picks the edge of a point that follows the picked one. @param {number | undefined} point */
  #nextEdge(point) {
    const { result } = this.#host.picture;
    const { editor } = this.#host;
    const { settings } = this.#host.shown;
    if (!result || point === undefined) return;
    const after = settings.edge ? edgePosition(result, settings.edge) : -1;
    const later = result.edges.indexOf(point, 2 * after + 2);
    const found = later >= 0 ? later : result.edges.indexOf(point);
    this.#visit(point);
    if (found >= 0) editor.pickEdge(edgeAt(result, found >> 1));
  }
}
