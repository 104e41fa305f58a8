// Draws shapes given in the plane's coordinates. Widths, radii and offsets are in CSS pixels.
//
// Every mark ends in `finish` or `write`, and the vector files are made by a pen that replaces
// those two. So drawing code must use the pen's methods, and never its context.

import { pointAt } from './camera.js';
import { addSegment, clipPolygon } from './clip.js';

/** @import { Camera, Point } from './camera.js' */
/** @import { Fonts, Theme } from './theme.js' */
/**
 * @typedef {object} Style
 * @property {string} [stroke]
 * @property {string} [fill]
 * @property {number} [width] Default 1.5.
 * @property {number[]} [dash]
 * @property {number} [alpha] Opacity of the whole shape.
 * @property {number} [fillAlpha] Further opacity of its fill.
 */
/** @typedef {{ text: string, colour: string, bold?: boolean, italic?: boolean }} Run Italics are for variables. */
/**
 * One line of text.
 * @typedef {object} Text
 * @property {Point} at In pixels: on the baseline, where `align` says.
 * @property {Run[]} runs
 * @property {number} size
 * @property {keyof typeof ALIGN} [align] Default `left`.
 * @property {number} [widest] A longer line is squeezed to this width.
 * @property {string} [halo] The colour of a rim that sets it off from the lines behind.
 * @property {number} [alpha]
 */
/** @typedef {{ textScale?: number, forcedColours?: boolean }} Lettering What the reader's settings ask of text. */

/** The share of a line that is left of its anchor. */
export const ALIGN = { left: 0, center: 0.5, right: 1 };

/**
 * A run's CSS font.
 * @param {Run} run
 * @param {number} size
 * @param {Fonts} fonts
 */
function fontOf({ bold, italic }, size, { font, variableFont }) {
  return `${italic ? 'italic ' : ''}${bold ? 600 : 400} ${size}px ${italic ? variableFont : font}`;
}

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context Scaled so that a unit is a CSS pixel.
   * @param {Camera} camera
   * @param {Theme} theme
   * @param {Lettering} [lettering]
   */
  constructor(context, camera, theme, { textScale = 1, forcedColours = false } = {}) {
    this.context = context;
    this.camera = camera;
    this.theme = theme;
    this.textScale = textScale;
    this.forcedColours = forcedColours;
  }

  /** The width of one device pixel. */
  get hairline() {
    return 1 / this.context.getTransform().a;
  }

  /** @param {Point} a @param {Point} b @param {Style} style */
  line(a, b, style) {
    this.path([a, b], style);
  }

  /** An open chain of segments. @param {readonly Point[]} points @param {Style} style */
  path(points, style) {
    const pixels = points.map((point) => this.camera.toScreen(point));
    this.context.beginPath();
    for (let i = 1; i < pixels.length; i++)
      addSegment(this.context, this.camera, ...pixels[i - 1], ...pixels[i]);
    this.finish(style);
  }

  /** @param {readonly Point[]} corners @param {Style} style */
  polygon(corners, style) {
    const pixels = corners.map((corner) => this.camera.toScreen(corner));
    this.context.beginPath();
    for (const [x, y] of clipPolygon(pixels, this.camera)) this.context.lineTo(x, y);
    this.context.closePath();
    this.finish(style);
  }

  /**
   * Chains of segments whose size does not follow the zoom, such as a map's symbols.
   * @param {readonly (readonly Point[])[]} chains In pixels.
   * @param {Style} style
   */
  symbols(chains, style) {
    this.context.beginPath();
    for (const [first, ...rest] of chains) {
      this.context.moveTo(...first);
      for (const pixel of rest) this.context.lineTo(...pixel);
    }
    this.finish(style);
  }

  /** A point along a unit vector that is well off the canvas, for rays and cones. @param {Point} from @param {Point} direction @returns {Point} */
  beyond([x, y], [dx, dy]) {
    const { camera } = this;
    const reach =
      4 *
      (Math.abs(x - camera.x) +
        Math.abs(y - camera.y) +
        (camera.width + camera.height) / camera.scale);
    return [x + reach * dx, y + reach * dy];
  }

  /**
   * Edges `start` to `end` of a flat list of index pairs, leaving out those that `keep` refuses.
   * @param {ArrayLike<number>} points
   * @param {ArrayLike<number>} edges
   * @param {Style} style
   * @param {{ start?: number, end?: number, keep?: (position: number) => boolean }} [part]
   */
  edges(points, edges, style, { start = 0, end = edges.length / 2, keep } = {}) {
    const { context, camera } = this;
    context.beginPath();
    for (let i = start; i < end; i++) {
      if (keep && !keep(i)) continue;
      const a = 2 * edges[2 * i];
      const b = 2 * edges[2 * i + 1];
      const ax = camera.screenX(points[a]);
      const ay = camera.screenY(points[a + 1]);
      addSegment(context, camera, ax, ay, camera.screenX(points[b]), camera.screenY(points[b + 1]));
    }
    this.finish(style);
  }

  /** @param {Point} point @param {number} radius @param {Style} style */
  dot(point, radius, style) {
    this.dots(point, radius, style);
  }

  /**
   * Points `start` to `end` of a flat list, leaving out those that `keep` refuses.
   * @param {ArrayLike<number>} points
   * @param {number} radius
   * @param {Style} style
   * @param {{ start?: number, end?: number, keep?: (index: number) => boolean }} [part]
   */
  dots(points, radius, style, { start = 0, end = points.length / 2, keep } = {}) {
    const { context, camera } = this;
    context.beginPath();
    for (let i = start; i < end; i++) {
      if ((keep && !keep(i)) || !camera.shows(pointAt(points, i), -radius)) continue;
      const x = camera.screenX(points[2 * i]);
      const y = camera.screenY(points[2 * i + 1]);
      if (radius < 1.3) {
        context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, 2 * Math.PI);
      }
    }
    this.finish(style);
  }

  /**
   * Text beside a point, on a halo of paper, kept inside the canvas.
   * @param {Point} point
   * @param {string} text
   * @param {{ colour?: string, offset?: Point, italic?: boolean, alpha?: number }} [style]
   */
  label(
    point,
    text,
    { colour = this.theme.ink, offset = [0, -16], italic = false, alpha = 1 } = {},
  ) {
    const { camera, textScale } = this;
    if (!camera.shows(point)) return;
    const runs = [{ text, colour, bold: true, italic }];
    const size = (italic ? 16 : 12) * textScale;
    const [dx, dy, rim] = [...offset, 10].map((length) => length * textScale);
    const widest = camera.width - 8;
    const half = Math.min(this.measure(runs, size), widest) / 2;
    const x = Math.min(Math.max(camera.screenX(point[0]) + dx, half + 4), camera.width - half - 4);
    // With no room above its point, a label goes below rather than onto it.
    const level = camera.screenY(point[1]);
    const shift = dy < 0 && level + dy < 0.6 * rim ? -dy : dy;
    const y = Math.min(Math.max(level + shift, rim), camera.height - rim) + 0.3 * size;
    this.write({ at: [x, y], runs, size, align: 'center', widest, halo: this.theme.paper, alpha });
  }

  /** The width of some text in pixels. @param {Run[]} runs @param {number} size */
  measure(runs, size) {
    return runs.reduce((width, run) => {
      this.context.font = fontOf(run, size, this.theme);
      return width + this.context.measureText(run.text).width;
    }, 0);
  }

  /** With forced colours, text has the reader's own, on a backplate as the page's text does. @param {Text} text */
  write({ at: [x, y], runs, size, align = 'left', widest = Infinity, halo, alpha = 1 }) {
    const { context, forcedColours } = this;
    const width = this.measure(runs, size);
    const squeeze = Math.min(1, widest / width);
    let left = x - ALIGN[align] * width * squeeze;
    Object.assign(context, {
      globalAlpha: alpha,
      strokeStyle: halo,
      lineWidth: 4,
      lineJoin: 'round',
    });
    context.setLineDash([]);
    if (forcedColours) {
      context.fillStyle = 'Canvas';
      context.fillRect(left - 2, y - 0.9 * size, width * squeeze + 4, 1.2 * size);
    }
    for (const run of runs) {
      const length = this.measure([run], size) * squeeze;
      if (halo && !forcedColours) context.strokeText(run.text, left, y, length);
      context.fillStyle = forcedColours ? 'CanvasText' : run.colour;
      context.fillText(run.text, left, y, length);
      left += length;
    }
    context.globalAlpha = 1;
  }

  /** Fades all that is drawn so far, so that what follows stands out. @param {number} alpha */
  fade(alpha) {
    const { context, camera, theme } = this;
    if (theme.background === 'none') context.globalCompositeOperation = 'destination-out';
    context.beginPath();
    context.rect(0, 0, camera.width + 1, camera.height + 1);
    this.finish({ fill: theme.paper, alpha });
    if (theme.background === 'none') context.globalCompositeOperation = 'source-over';
  }

  /** Fills and strokes the context's present path. @param {Style} style */
  finish({ stroke, fill, width = 1.5, dash = [], alpha = 1, fillAlpha = 1 }) {
    const { context } = this;
    if (fill) {
      context.globalAlpha = alpha * fillAlpha;
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.globalAlpha = alpha;
      context.strokeStyle = stroke;
      context.lineWidth = width;
      context.lineCap = width > 1.5 ? 'round' : 'butt';
      context.lineJoin = 'round';
      context.setLineDash(dash);
      context.stroke();
    }
    context.globalAlpha = 1;
  }
}
