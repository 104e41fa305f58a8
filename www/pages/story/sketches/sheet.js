// What a sketch draws on: SVG shapes, given in the plane's coordinates. A shape's `look` is a list
// of the classes in sketches.css.

import { setAttributes } from '../../../common/dom.js';
import { Camera } from '../../../draw/camera.js';

/** @import { Box, Point } from '../../../draw/camera.js' */

/** In the units of the sheet, as are the offsets of labels. */
const ARROW_HEAD = 13;
const DOT_RADIUS = 5;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export class Sheet {
  #svg;
  #camera;

  /**
   * Clears the picture.
   * @param {SVGSVGElement} svg Its `viewBox` gives the sheet's size.
   * @param {Box} box The part of the plane to show.
   */
  constructor(svg, box) {
    const { width, height } = svg.viewBox.baseVal;
    this.#svg = svg;
    this.#camera = new Camera({ x: 0, y: 0, span: 1 }, width, height).fitted(box, 0);
    svg.replaceChildren();
  }

  /**
   * @param {readonly Point[]} corners
   * @param {string} look
   */
  polygon(corners, look) {
    this.#svg.append(shape('polygon', { points: this.#list(corners), class: look }));
  }

  /**
   * Fills a polygon with copies of an upright rectangle, side by side.
   * @param {readonly Point[]} corners
   * @param {Box} tile
   * @param {string} look
   */
  tile(corners, { left, right, bottom, top }, look) {
    const [x, y] = this.#camera.toScreen([left, top]);
    const width = (right - left) * this.#camera.scale;
    const height = (top - bottom) * this.#camera.scale;
    const id = `${this.#svg.closest('figure')?.id}-tile`;
    this.#svg.append(
      shape(
        'pattern',
        { id, x, y, width, height, patternUnits: 'userSpaceOnUse' },
        shape('rect', { width, height, class: look }),
      ),
      shape('polygon', { points: this.#list(corners), fill: `url(#${id})` }),
    );
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {string} look
   */
  line(from, to, look) {
    this.#svg.append(shape('polyline', { points: this.#list([from, to]), class: look }));
  }

  /**
   * An arrow that stops just short of the dot at its end.
   * @param {Point} from
   * @param {Point} to
   * @param {string} look
   */
  arrow(from, to, look) {
    const [ax, ay] = this.#camera.toScreen(from);
    const [bx, by] = this.#camera.toScreen(to);
    const degrees = (Math.atan2(by - ay, bx - ax) * 180) / Math.PI;
    const back = DOT_RADIUS + ARROW_HEAD;
    this.line(from, to, look);
    this.#svg.append(
      shape('path', {
        d: `M${-DOT_RADIUS} 0L${-back} -4V4z`,
        transform: `translate(${bx} ${by}) rotate(${degrees})`,
        class: look,
      }),
    );
  }

  /**
   * @param {Point} point
   * @param {string} [look]
   */
  dot(point, look = '') {
    const [cx, cy] = this.#camera.toScreen(point);
    this.#svg.append(shape('circle', { cx, cy, r: DOT_RADIUS, class: look }));
  }

  /**
   * Words that end, start or are centred near a point, as they lie to its left, to its right or in line.
   * @param {Point} point
   * @param {string} text
   * @param {Point} offset
   * @param {string} [look]
   */
  label(point, text, [dx, dy], look = '') {
    const [x, y] = this.#camera.toScreen(point);
    const anchor = ['end', 'middle', 'start'][Math.sign(dx) + 1];
    this.#svg.append(
      shape('text', { x: x + dx, y: y + dy, 'text-anchor': anchor, class: look }, text),
    );
  }

  /** @param {readonly Point[]} points */
  #list(points) {
    return points.map((point) => this.#camera.toScreen(point)).join(' ');
  }
}
