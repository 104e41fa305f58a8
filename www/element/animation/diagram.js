// What scenes draw with. Points and their names go on last, above whatever a scene has drawn.

import { boxAround, pointAt } from '../../draw/camera.js';
import { pointRadius } from '../../draw/scene.js';
import { mix } from './timeline.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen, Style } from '../../draw/pen.js' */
/** @typedef {{ label?: string, colour?: string, from?: Point, alpha?: number }} Mark `from` is what the label keeps away from. */

/** In pixels. */
const LABEL_DISTANCE = 19;
/** Above this many edges, lines are one device pixel wide, which a canvas draws far faster. */
const HAIRLINE_EDGES = 1500;
/** Above this mean degree, full lines would run together. */
const DENSE_DEGREE = 16;

export class Diagram {
  /** @type {Map<number, Mark>} */
  #marks = new Map();

  /** @param {Pen} pen @param {Float64Array} points @param {boolean} fastForward Whether steps go by too fast for detail. */
  constructor(pen, points, fastForward) {
    this.fastForward = fastForward;
    this.pen = pen;
    this.theme = pen.theme;
    this.points = points;
    this.radius = pointRadius(points, pen.camera);
  }

  /** @param {number} index */
  at(index) {
    return pointAt(this.points, index);
  }

  /** Makes a point stand out. A later mark replaces an earlier one. @param {number} index @param {Mark} [mark] */
  mark(index, mark = {}) {
    if (mark.alpha !== 0) this.#marks.set(index, mark);
  }

  /** @param {Point} from @param {Point} direction @param {Style} style */
  ray(from, direction, style) {
    this.pen.line(from, this.pen.beyond(from, direction), style);
  }

  /** @param {Point} apex @param {readonly Point[]} rays @param {Style} style */
  cone(apex, rays, style) {
    this.pen.polygon([apex, ...rays.map((ray) => this.pen.beyond(apex, ray))], style);
  }

  /** A shape of a colour, with a wash of it inside. @param {readonly Point[]} corners @param {string} colour */
  shape(corners, colour, alpha = 1, fillAlpha = 0.16) {
    this.pen.polygon(corners, { stroke: colour, fill: colour, fillAlpha, alpha });
  }

  /** An empty triangle while its third side sweeps out from the apex. @param {readonly Point[]} triangle @param {number} t */
  sweep([apex, ...far], t, alpha = 1) {
    const front = far.map((corner) => mix(apex, corner, t));
    this.shape([apex, ...front], this.theme.region, alpha);
    if (t < 1) this.pen.path(front, { stroke: this.theme.region, width: 3, alpha });
  }

  /** An arrow between two points, grown to `t`. @param {number} source @param {number} target @param {Style} style */
  arrow(source, target, style, t = 1) {
    const { camera } = this.pen;
    const tail = this.at(source);
    const [ax, ay] = camera.toScreen(tail);
    const [bx, by] = camera.toScreen(mix(tail, this.at(target), t));
    const length = Math.hypot(bx - ax, by - ay);
    if (length < 1) return;
    const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
    const gap = Math.min(this.radius + 3, length / 4);
    const head = Math.min(10, length / 3);
    /** @param {number} back @param {number} side */
    const spot = (back, side) =>
      camera.toPlane([bx - dx * back - dy * side, by - dy * back + dx * side]);
    this.pen.line(tail, spot(gap + head, 0), style);
    this.pen.polygon([spot(gap, 0), spot(gap + head, head / 3), spot(gap + head, -head / 3)], {
      fill: style.stroke,
      alpha: style.alpha,
    });
  }

  /** A bold edge, grown to `t`. @param {readonly number[]} ends @param {string} stroke */
  edge([a, b], stroke, t = 1) {
    if (t > 0) this.pen.line(this.at(a), mix(this.at(a), this.at(b), t), { stroke, width: 3 });
  }

  /** Edges drawn some pixels to one side, so that several can share a place. @param {number[]} edges Flat. @param {number} shift @param {Style} style */
  offsetEdges(edges, shift, style) {
    const { camera } = this.pen;
    for (let i = 0; i < edges.length; i += 2) {
      const [a, b] = [edges[i], edges[i + 1]].map((index) => camera.toScreen(this.at(index)));
      const scale = shift / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1);
      const [dx, dy] = [(b[1] - a[1]) * scale, (a[0] - b[0]) * scale];
      this.pen.path(
        [a, b].map(([x, y]) => camera.toPlane([x + dx, y + dy])),
        style,
      );
    }
  }

  /**
   * One of the paper's names for a shape, such as D with the subscript s.
   * @param {Point} point
   * @param {string} name
   * @param {{ colour: string, subscript?: string, offset?: Point, alpha?: number }} style
   */
  symbol(point, name, { colour, subscript, offset = [0, 0], alpha = 1 }) {
    const { pen } = this;
    if (alpha === 0 || !pen.camera.shows(point)) return;
    const [x, y] = pen.camera.toScreen(point);
    const { textScale } = pen;
    if (subscript)
      pen.write({
        at: [x + (offset[0] + 7) * textScale, y + (offset[1] + 9) * textScale],
        runs: [{ text: subscript, colour, bold: true, italic: true }],
        size: 12 * textScale,
        halo: this.theme.paper,
        alpha,
      });
    pen.label(point, name, { colour, offset, alpha, italic: true });
  }

  /**
   * Names one of the pruning's rectangles, to the left of it.
   * @param {readonly Point[]} corners
   * @param {string} name
   * @param {number} alpha
   */
  nameRectangle(corners, name, alpha) {
    const { left, bottom, top } = boxAround(corners.flat());
    const style = { colour: this.theme.separator, alpha };
    this.symbol([left, (bottom + top) / 2], name, { ...style, offset: [-28, 0] });
  }

  /** A whole graph. @param {ArrayLike<number>} edges Flat. @param {string} stroke */
  graph(edges, stroke, alpha = 1, width = 1.25) {
    const { hairline } = this.pen;
    const degree = (2 * edges.length) / this.points.length;
    const dense = degree > DENSE_DEGREE;
    const style = {
      stroke,
      alpha: dense ? 0.6 * alpha : alpha,
      width: dense || edges.length / 2 > HAIRLINE_EDGES ? hairline : width,
    };
    if (alpha > 0) this.pen.edges(this.points, edges, style);
  }

  /** @param {boolean} dots Whether the plain points are still to be drawn. */
  finish(dots) {
    const { pen, theme } = this;
    if (dots) pen.dots(this.points, this.radius, { fill: theme.ink });
    for (const [index, { colour = theme.ink, alpha }] of this.#marks) {
      const style = { fill: colour, stroke: theme.paper, alpha };
      pen.dot(this.at(index), Math.max(this.radius, 3) + 2, style);
    }
    for (const [index, { label, colour, from, alpha }] of this.#marks) {
      if (!label) continue;
      const [x, y] = this.at(index);
      // A long label has no room beside a point at the rim.
      const fits = label.length < 3 || pen.camera.shows([x, y], 3 * LABEL_DISTANCE);
      const angle = from && fits ? Math.atan2(from[1] - y, x - from[0]) : -Math.PI / 2;
      /** @type {Point} */
      const offset = [
        (LABEL_DISTANCE + 4 * (label.length - 1)) * Math.cos(angle),
        LABEL_DISTANCE * Math.sin(angle),
      ];
      pen.label([x, y], label, { colour, offset, alpha, italic: !/\d/.test(label) });
    }
  }
}
