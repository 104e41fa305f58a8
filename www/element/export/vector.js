// Records what a pen draws, as the paths and text that the vector formats are written from.

import { Pen } from '../../draw/pen.js';

/** @import { Camera, Point } from '../../draw/camera.js' */
/** @import { Style, Text } from '../../draw/pen.js' */
/** @import { Fonts } from '../../draw/theme.js' */
/** @import { Box, Target } from './sheet.js' */
/** @typedef {{ points: Point[], closed: boolean } | { centre: Point, radius: number }} Shape */
/** @typedef {{ colour: string, alpha: number }} Paint The colour is `#rrggbb`. */
/** @typedef {Paint & { width: number, dash: number[], round: boolean }} Stroke `round` is for its ends. Corners are always round. */
/** @typedef {{ shapes: Shape[], fill?: Paint, stroke?: Stroke }} Path */
/** @typedef {Required<Omit<Text, 'halo' | 'widest'>> & { halo?: string, width: number, squeeze: number }} Line `width` is that on the canvas, which is `squeeze` times its natural one. */
/** @typedef {{ clip: Box, marks: (Path | Line)[] }} Group */
/** @typedef {{ width: number, height: number, paper: string, fonts: Fonts, groups: Group[] }} Drawing In the sheet's pixels, with y down. */

/** Past this many lines and dots, a file is over 20 MB and few programs can show it. */
export const MOST_SHAPES = 1_000_000;

/** The part of a canvas's context that a pen makes paths with. */
class PathRecorder {
  /** @type {Shape[]} */
  shapes = [];
  /** @type {{ points: Point[], closed: boolean } | undefined} */
  #open;
  #place;

  /** @param {(x: number, y: number) => Point} place */
  constructor(place) {
    this.#place = place;
  }

  beginPath() {
    [this.shapes, this.#open] = [[], undefined];
  }

  /** @param {number} x @param {number} y */
  moveTo(x, y) {
    this.shapes.push((this.#open = { points: [this.#place(x, y)], closed: false }));
  }

  /** @param {number} x @param {number} y */
  lineTo(x, y) {
    if (this.#open) this.#open.points.push(this.#place(x, y));
    else this.moveTo(x, y);
  }

  closePath() {
    if (this.#open) this.#open.closed = true;
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height */
  rect(x, y, width, height) {
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  /** A pen draws only whole circles. @param {number} x @param {number} y @param {number} radius */
  arc(x, y, radius) {
    this.shapes.push({ centre: this.#place(x, y), radius });
  }
}

class VectorPen extends Pen {
  #recorder;
  #place;
  #sheet;

  /** @param {Vector} sheet @param {Camera} camera @param {Point} corner */
  constructor(sheet, camera, [left, top]) {
    /** @param {number} x @param {number} y @returns {Point} */
    const place = (x, y) => [left + x, top + y];
    const recorder = new PathRecorder(place);
    const { theme, textScale } = sheet.ruler;
    super(
      /** @type {CanvasRenderingContext2D} */ (/** @type {unknown} */ (recorder)),
      camera,
      theme,
      { textScale },
    );
    this.#recorder = recorder;
    this.#place = place;
    this.#sheet = sheet;
  }

  get hairline() {
    return this.#sheet.ruler.hairline;
  }

  /** @type {Pen['measure']} */
  measure(runs, size) {
    return this.#sheet.ruler.measure(runs, size);
  }

  /** @param {Style} style */
  finish({ stroke, fill, width = 1.5, dash = [], alpha = 1, fillAlpha = 1 }) {
    // A canvas draws nothing for a lone point, nor for one that is not a number.
    const shapes = this.#recorder.shapes.filter((shape) =>
      'centre' in shape
        ? true
        : shape.points.length > 1 && shape.points.every(([x, y]) => Number.isFinite(x + y)),
    );
    if (shapes.length === 0 || alpha <= 0 || !(stroke || fill)) return;
    this.#sheet.add({
      shapes,
      fill: fill ? { colour: fill, alpha: alpha * fillAlpha } : undefined,
      stroke: stroke ? { colour: stroke, alpha, width, dash, round: width > 1.5 } : undefined,
    });
  }

  /** @param {Text} text */
  write({ at, runs, size, align = 'left', widest = Infinity, halo, alpha = 1 }) {
    const natural = this.measure(runs, size);
    const width = Math.min(natural, widest);
    if (alpha > 0 && width > 0)
      this.#sheet.add({
        at: this.#place(...at),
        runs,
        size,
        align,
        halo,
        alpha,
        width,
        squeeze: width / natural,
      });
  }
}

/** @implements {Target} */
export class Vector {
  /** @type {Group[]} */
  #groups = [];
  #shapes = 0;

  /** @param {Pen} ruler Gives the theme, the hairline and the sizes of text. @param {() => Promise<void>} pause */
  constructor(ruler, pause) {
    this.ruler = ruler;
    this.pause = pause;
  }

  /** @param {Camera} camera @param {Point} corner @returns {Pen} */
  penAt(camera, corner) {
    const [x, y] = corner;
    this.#groups.push({ clip: { x, y, width: camera.width, height: camera.height }, marks: [] });
    return new VectorPen(this, camera, corner);
  }

  /** @param {Path | Line} mark */
  add(mark) {
    this.#shapes += 'shapes' in mark ? mark.shapes.length : 1;
    if (this.#shapes > MOST_SHAPES)
      throw new RangeError(
        `a vector file holds at most ${MOST_SHAPES.toLocaleString('en-US')} lines and dots; zoom in, or save a PNG`,
      );
    this.#groups[this.#groups.length - 1].marks.push(mark);
  }

  /** Hands over what is drawn, and starts on the next page. @param {{ width: number, height: number }} size @returns {Drawing} */
  take({ width, height }) {
    const { paper, font, variableFont } = this.ruler.theme;
    return { width, height, paper, fonts: { font, variableFont }, groups: this.#groups.splice(0) };
  }
}
