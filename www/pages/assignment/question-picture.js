// The picture of a question, in SVG. Every shape in it comes from the engine.

import { pointAt } from '../../draw/camera.js';
import { pairsOf } from '../../puzzle/graph-text.js';
import { letterOf } from './formats.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Question } from './generator/questions.js' */
/** @typedef {{ kind: 'edge' | 'dashed' | 'arrow' | 'region', corners: Point[], colour?: string }} Shape */

/** The side of the picture in its own units, and the room kept free around the points. */
const [SIDE, MARGIN] = [100, 8];
/** How much of an arc its arrow shows. */
const ARROW = 0.07;
/** They tell which rectangle is whose. */
const ARC_COLOURS = ['crossing', 'forced', 'separator', 'region'];

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {Point} start @param {Point} direction @param {number} times @returns {Point} */
function along([x, y], [dx, dy], times) {
  return [x + times * dx, y + times * dy];
}

/** What to draw, which points to show, and what must be in view. @param {Question} question @returns {{ shapes: Shape[], shown: number[], focus: Point[] }} */
function layOut(question) {
  /** @param {number} index */
  const at = (index) => pointAt(question.points, index);
  const shown = [...Array(question.points.length / 2).keys()];
  /** @param {Shape[]} shapes */
  const whole = (shapes) => ({ shapes, shown, focus: shown.map(at) });
  switch (question.goal) {
    case 'worst':
      return whole(
        pairsOf(question.edges).map((edge) => ({ kind: 'edge', corners: edge.map(at) })),
      );
    case 'forced':
      return whole([{ kind: 'dashed', corners: question.pair.map(at) }]);
    case 'cone': {
      const apex = at(question.source);
      const { rays, bisector } = question.trace;
      return whole([
        { kind: 'region', corners: [apex, ...rays.map((ray) => along(apex, ray, 400))] },
        { kind: 'dashed', corners: [apex, along(apex, bisector, 400)] },
      ]);
    }
    case 'prune': {
      const { arcs } = question.group;
      /** @type {Shape[]} */
      const shapes = arcs.flatMap(({ source, target, rectangle }, i) => {
        const start = at(source);
        const tip = along(start, along(at(target), start, -1), ARROW);
        return [
          { kind: 'region', corners: rectangle, colour: ARC_COLOURS[i] },
          { kind: 'arrow', corners: [start, tip], colour: ARC_COLOURS[i] },
        ];
      });
      const focus = shapes.flatMap(({ corners }) => corners);
      return { shapes, shown: arcs.map(({ source }) => source), focus };
    }
  }
}

let pictures = 0;

/**
 * @param {Question} question
 * @param {(point: number) => void} [onPick]
 * @returns {{ element: SVGElement, mark: (picks: number[], pending?: number) => void }} `mark` shows the answer, and the first point of a pair that may replace it.
 */
export function questionPicture(question, onPick) {
  const { shapes, shown, focus } = layOut(question);
  const [xs, ys] = [0, 1].map((axis) => focus.map((spot) => spot[axis]));
  const [[left, right], [bottom, top]] = [xs, ys].map((all) => [
    Math.min(...all),
    Math.max(...all),
  ]);
  const scale = (SIDE - 2 * MARGIN) / Math.max(right - left, top - bottom);
  /** @param {Point} spot */
  const place = ([x, y]) => [
    SIDE / 2 + scale * (x - (left + right) / 2),
    SIDE / 2 - scale * (y - (bottom + top) / 2),
  ];
  const id = `arrowhead-${++pictures}`;
  const head = svg(
    'marker',
    { id, viewBox: '0 0 6 6', refX: 5, refY: 3, markerWidth: 6, markerHeight: 6, orient: 'auto' },
    svg('path', { d: 'M0 0.5L6 3L0 5.5z' }),
  );
  const drawn = shapes.map(({ kind, corners, colour }) => {
    const shape = svg(kind === 'region' ? 'polygon' : 'polyline', {
      class: kind,
      points: corners.map(place).join(' '),
      ...(kind === 'arrow' && { 'marker-end': `url(#${id})` }),
    });
    if (colour) shape.style.setProperty('--colour', `var(--${colour})`);
    return shape;
  });
  const arrows = shapes.filter(({ kind }) => kind === 'arrow');
  const dots = shown.map((index, i) => {
    const [x, y] = place(pointAt(question.points, index));
    // The starts of arcs are crowded, so their letters stand past the arrowheads.
    const tip = arrows[i] && place(arrows[i].corners[1]);
    const label = tip
      ? { x: 1.22 * (tip[0] - x) - 1.4, y: 1.22 * (tip[1] - y) + 1.4 }
      : { x: 1.6, y: -1.8 };
    const dot = svg(
      'g',
      {
        'data-point': letterOf(index),
        transform: `translate(${x},${y})`,
      },
      svg('circle', { class: 'reach', r: 4 }),
      svg('circle', { class: 'dot', r: 1.1 }),
      svg('text', label, letterOf(index)),
    );
    dot.addEventListener('click', () => onPick?.(index));
    return dot;
  });
  const attributes = {
    class: `question-picture${onPick ? ' pickable' : ''}`,
    viewBox: `0 0 ${SIDE} ${SIDE}`,
    role: 'img',
    'aria-label': 'The picture of this question, which is also given as text',
  };
  return {
    element: svg('svg', attributes, head, ...drawn, ...dots),
    mark(picks, pending) {
      dots.forEach((dot, i) => {
        dot.classList.toggle('picked', picks.includes(shown[i]));
        dot.classList.toggle('pending', shown[i] === pending);
      });
    },
  };
}
