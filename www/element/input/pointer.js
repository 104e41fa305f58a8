// Mouse, pen and touch on a picture. The page keeps its scrolling: the wheel zooms only with Ctrl
// or ⌘, and one finger is taken only when it plainly does not mean to scroll.

import { pointAt } from '../../draw/camera.js';
import { pickEdge, pickPoint } from '../../draw/pick.js';
import { spacing } from '../../draw/scene.js';
import { spotAt } from '../../state/point-set.js';
import { edgeAt } from '../findings/questions.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Target } from '../canvas/picture.js' */
/** @import { InputHost } from './host.js' */

// In pixels.
const MOUSE = { point: 9, edge: 4, slop: 3 };
const FINGER = { point: 16, edge: 9, slop: 8 };
/** The reach of a finger that is not scrolling, or that taps a point already picked. */
const WIDE_REACH = 28;
/** A finger that rests this many milliseconds before it moves is not scrolling. */
const LONG_PRESS = 450;
/** A finger that starts this many times as far across as up or down is not scrolling. */
const SIDEWAYS = 1.5;
/** Beyond this many edges, they are looked for on a click but not on every move. */
const MOST_HOVERED_EDGES = 50_000;

/** Whether a box of the figure, around this element, has more in it than it shows. @param {Element} element */
function isInScroller(element) {
  for (let box = element.parentElement; box; box = box.parentElement)
    if (box.scrollHeight > box.clientHeight && getComputedStyle(box).overflowY === 'auto')
      return true;
  return false;
}

export class PointerInput {
  #host;
  #canvas;
  /** Where each pressed pointer is. @type {Map<number, Point>} */
  #pressed = new Map();
  /** @type {{ start: Point, time: number, moved: boolean, mayScroll: boolean, near?: number, point?: number, offset: Point } | undefined} */
  #press;

  /** @param {InputHost} host */
  constructor(host) {
    this.#host = host;
    const canvas = (this.#canvas = host.canvas);
    canvas.addEventListener('pointerdown', (event) => this.#down(event));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('pointerup', (event) => this.#up(event));
    canvas.addEventListener('pointercancel', (event) => this.#up(event));
    canvas.addEventListener('pointerleave', () => this.#press || host.point({}));
    canvas.addEventListener('contextmenu', (event) => this.#menu(event));
    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    /** @param {TouchEvent} event */
    const claim = (event) => {
      const pinching = event.targetTouches.length > 1 && this.#allows('zoom');
      if (event.cancelable && (pinching || this.#press?.point !== undefined))
        event.preventDefault();
    };
    canvas.addEventListener('touchstart', claim, { passive: false });
    canvas.addEventListener('touchstart', (event) => {
      // The browser keeps a touch for itself while the page still glides from the last swipe.
      if (!event.cancelable) this.#release();
    });
    canvas.addEventListener('touchmove', claim, { passive: false });
  }

  /** @param {'drag' | 'edit' | 'pick' | 'zoom'} gesture */
  #allows(gesture) {
    return this.#host.shown.settings.interact.includes(gesture);
  }

  /** Whether a point can be taken hold of, to move it or to pull an edge from it. */
  get #canHold() {
    return this.#allows('drag') || this.#host.shown.isDrawing;
  }

  /** @param {MouseEvent} event @returns {Point} */
  #pixel({ clientX, clientY }) {
    const box = this.#canvas.getBoundingClientRect();
    const { width, height } = this.#host.viewport.camera;
    return [
      ((clientX - box.left) * width) / box.width,
      ((clientY - box.top) * height) / box.height,
    ];
  }

  /** @param {Point} pixel @param {typeof MOUSE} reach @param {boolean} clicked @returns {Target} */
  #targetAt(pixel, reach, clicked) {
    const { viewport } = this.#host;
    const { set, view, settings } = this.#host.shown;
    const point = pickPoint(
      set.points,
      viewport.camera,
      pixel,
      settings.tool === 'add' ? MOUSE.edge : reach.point,
    );
    if (point !== undefined) return { point };
    const { picture } = this.#host;
    const { result } = picture;
    const pickable = this.#host.shown.isDrawing
      ? this.#host.isFirst
      : settings.tool === 'select' &&
        this.#allows('pick') &&
        (!view || (view.pickEdge && ['graph', 'faint'].includes(view.base)));
    if (!result || !pickable || (!clicked && result.edges.length / 2 > MOST_HOVERED_EDGES))
      return {};
    const position = pickEdge(picture.ends(set), result.edges, viewport.camera, pixel, reach.edge);
    return position === undefined ? {} : { edge: edgeAt(result, position) };
  }

  /** The point that a press is on. @param {Point} pixel @param {boolean} finger */
  #grab(pixel, finger) {
    const { viewport } = this.#host;
    const { set, settings } = this.#host.shown;
    const { camera } = viewport;
    if (!this.#canHold) return undefined;
    const room = spacing(set.points, camera);
    if (!finger) return pickPoint(set.points, camera, pixel, Math.min(MOUSE.point, 0.45 * room));
    const picked = settings.route?.find(
      (index) => pickPoint(pointAt(set.points, index), camera, pixel, WIDE_REACH) === 0,
    );
    // However dense the points, at least two thirds of the picture is left for scrolling the page.
    return picked ?? pickPoint(set.points, camera, pixel, Math.min(WIDE_REACH, 0.32 * room));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button !== 0 || this.#host.shown.settings.interact.length === 0) return;
    const pixel = this.#pixel(event);
    this.#canvas.setPointerCapture(event.pointerId);
    this.#pressed.set(event.pointerId, pixel);
    if (this.#pressed.size > 1) {
      this.#release();
      return;
    }
    const finger = event.pointerType === 'touch';
    const near = this.#grab(pixel, finger);
    // A finger on a point may be about to scroll, which its first move will tell.
    const mayScroll = finger && (!this.#host.projector.active || isInScroller(this.#canvas));
    const time = event.timeStamp;
    this.#press = { start: pixel, time, moved: false, mayScroll, near, offset: [0, 0] };
    if (!mayScroll) this.#hold(near);
  }

  /** Takes hold of a point, keeping its offset from the press. @param {number | undefined} point */
  #hold(point) {
    const { viewport } = this.#host;
    const { set } = this.#host.shown;
    const press = this.#press;
    if (!press || point === undefined) return;
    const [x, y] = viewport.camera.toScreen(pointAt(set.points, point));
    Object.assign(press, { point, offset: [x - press.start[0], y - press.start[1]] });
    this.#host.point({ point });
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const { editor, cameraControl, viewport } = this.#host;
    const pixel = this.#pixel(event);
    const last = this.#pressed.get(event.pointerId);
    const finger = event.pointerType === 'touch';
    const press = this.#press;
    if (!last) {
      if (!finger) this.#hover(pixel);
      return;
    }
    if (press && !press.moved) {
      const [dx, dy] = [pixel[0] - press.start[0], pixel[1] - press.start[1]];
      if (Math.hypot(dx, dy) < (finger ? FINGER : MOUSE).slop) return;
      const deliberate =
        Math.abs(dx) > SIDEWAYS * Math.abs(dy) || event.timeStamp - press.time > LONG_PRESS;
      if (finger && deliberate && press.point === undefined && this.#canHold) {
        this.#hold(
          pickPoint(this.#host.shown.set.points, viewport.camera, press.start, WIDE_REACH),
        );
      }
    }
    const other = [...this.#pressed].find(([id]) => id !== event.pointerId)?.[1];
    this.#pressed.set(event.pointerId, pixel);
    if (press) press.moved = true;
    this.#canvas.toggleAttribute('data-held', press?.point !== undefined || other !== undefined);
    const { camera } = viewport;
    if (press?.point !== undefined && this.#host.shown.isDrawing) {
      const point = pickPoint(
        this.#host.shown.set.points,
        camera,
        pixel,
        finger ? WIDE_REACH : FINGER.point,
      );
      editor.edges.pull(press.point, camera.toPlane(pixel));
      this.#host.point({ point });
    } else if (press?.point !== undefined) {
      const x = Math.min(Math.max(pixel[0] + press.offset[0], 4), camera.width - 4);
      const y = Math.min(Math.max(pixel[1] + press.offset[1], 4), camera.height - 4);
      this.#canvas.dataset.cursor = 'grabbing';
      editor.move(press.point, spotAt(camera, [x, y]), true);
    } else if (other && this.#allows('zoom')) {
      const [before, after] = [last, pixel].map(([x, y]) =>
        Math.max(1, Math.hypot(x - other[0], y - other[1])),
      );
      cameraControl.moveTo(camera.panned((pixel[0] - last[0]) / 2, (pixel[1] - last[1]) / 2));
      cameraControl.zoom(after / before, {
        pixel: [(pixel[0] + other[0]) / 2, (pixel[1] + other[1]) / 2],
      });
    } else if (!finger && this.#allows('zoom')) {
      this.#canvas.dataset.cursor = 'grabbing';
      cameraControl.moveTo(camera.panned(pixel[0] - last[0], pixel[1] - last[1]));
    }
  }

  /** @param {Point} pixel */
  #hover(pixel) {
    const { settings } = this.#host.shown;
    const { tool, interact } = settings;
    if (interact.length === 0) return;
    const target = this.#targetAt(pixel, MOUSE, false);
    const onPoint = target.point !== undefined;
    this.#host.point(target);
    if (this.#host.shown.isDrawing)
      this.#canvas.dataset.cursor = onPoint || target.edge ? 'pointer' : '';
    else if (onPoint && tool !== 'erase' && this.#allows('drag'))
      this.#canvas.dataset.cursor = 'grab';
    else if (onPoint || target.edge) this.#canvas.dataset.cursor = 'pointer';
    else this.#canvas.dataset.cursor = tool !== 'erase' && this.#allows('edit') ? 'add' : '';
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const press = this.#press;
    const finger = event.pointerType === 'touch';
    if (!this.#pressed.delete(event.pointerId)) return;
    this.#release(event.type === 'pointerup' && !this.#endsFlick(event));
    if (press && !press.moved && event.type === 'pointerup')
      this.#click(press.start, finger ? FINGER : MOUSE, press.near);
    if (finger) this.#host.point({});
  }

  /**
   * Whether a quick stroke has gone up or down. It was meant to scroll, even if it set off sideways.
   * @param {PointerEvent} event
   */
  #endsFlick(event) {
    if (!this.#press?.mayScroll) return false;
    const { start, time } = this.#press;
    const [x, y] = this.#pixel(event);
    return event.timeStamp - time < LONG_PRESS && Math.abs(y - start[1]) > Math.abs(x - start[0]);
  }

  /** Ends a drag, if there is one. @param {boolean} [completed] Whether it was not interrupted. */
  #release(completed) {
    const { editor } = this.#host;
    const { target } = this.#host.shown;
    const dragged = this.#press?.moved ? this.#press.point : undefined;
    if (dragged !== undefined) {
      if (!this.#host.shown.isDrawing) editor.set({});
      else if (completed && target.point !== undefined)
        editor.edges.toggle([dragged, target.point]);
      else editor.edges.cancel();
    }
    this.#press = undefined;
    this.#canvas.removeAttribute('data-held');
    this.#canvas.dataset.cursor = '';
  }

  /** @param {Point} pixel @param {typeof MOUSE} reach @param {number | undefined} held */
  #click(pixel, reach, held) {
    const { editor, viewport } = this.#host;
    const { settings } = this.#host.shown;
    const target = this.#targetAt(pixel, reach, true);
    const point = target.point ?? (target.edge || settings.tool === 'add' ? undefined : held);
    if (settings.tool === 'erase') editor.remove(point);
    else if (point !== undefined) editor.pickPoint(point);
    else if (this.#host.shown.isDrawing) {
      if (!editor.clearSelection() && target.edge) editor.edges.toggle(target.edge);
    } else if (target.edge) editor.pickEdge(target.edge);
    else if (settings.tool === 'add' || !editor.clearSelection())
      editor.add(spotAt(viewport.camera, pixel));
  }

  /** A right click deletes a point. A long touch, which also asks for the menu, must not. @param {MouseEvent} event */
  #menu(event) {
    if (this.#press?.near !== undefined) event.preventDefault();
    if (event.button !== 2 || this.#press || !this.#allows('edit')) return;
    const { point } = this.#targetAt(this.#pixel(event), MOUSE, false);
    if (point === undefined) return;
    event.preventDefault();
    this.#host.editor.remove(point);
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    if (!(event.ctrlKey || event.metaKey) || !this.#allows('zoom')) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A trackpad's pinch comes as many small steps, and a wheel's notch as one large one.
    this.#host.cameraControl.zoom(Math.exp(-Math.min(Math.max(pixels, -45), 45) / 100), {
      pixel: this.#pixel(event),
    });
  }
}
