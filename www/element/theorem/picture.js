// The points, with each graph's worst edge lit and a tick on it for every crossing.

import { counted, formatCount } from '../../common/format.js';
import { pointAt } from '../../draw/camera.js';
import { pointRadius } from '../../draw/scene.js';
import { CONTENDERS } from './contest.js';
import { Labels } from './labels.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { Pair } from '../../engine/index.js' */
/** @import { Drawing, Round } from './contest.js' */
/** @typedef {{ points: Float64Array, isTraps: boolean, round: Round, drawings: Drawing[] }} Outcome */
/** @typedef {{ edge: Pair, members: number[] }} Group The contenders that have one worst edge. */

/** How far a tick reaches to each side of its edge, in pixels. */
const TICK = 4.5;

/** @param {Drawing[]} drawings @param {number[]} shown */
function byWorstEdge(drawings, shown) {
  /** @type {Map<string, Group>} */
  const groups = new Map();
  for (const i of shown) {
    const edge = drawings[i].worst;
    if (!edge) continue;
    const group = groups.get(String(edge)) ?? { edge, members: [] };
    groups.set(String(edge), group);
    group.members.push(i);
  }
  return [...groups.values()];
}

/** Marks where some edges meet a segment. @param {Pen} pen @param {Point[]} ends @param {Point[]} crossers Two points for each. @param {string} stroke */
function drawTicks(pen, [[ax, ay], [bx, by]], crossers, stroke) {
  const scale = TICK / pen.camera.scale / Math.hypot(bx - ax, by - ay);
  const [dx, dy] = [(ay - by) * scale, (bx - ax) * scale];
  const heights = crossers.map(([x, y]) => (x - ax) * dx + (y - ay) * dy);
  const tips = [];
  for (let i = 0; i < crossers.length; i += 2) {
    const share = heights[i] / (heights[i] - heights[i + 1]) || 0;
    const [x, y] = crossers[i].map((from, axis) => from + share * (crossers[i + 1][axis] - from));
    tips.push(x - dx, y - dy, x + dx, y + dy);
  }
  pen.edges(tips, [...crossers.keys()], { stroke, width: 1 });
}

/**
 * Sketches the two traps, and gives a point to name each by. The zigzag is the first half of the
 * points, and the fan's apex comes next.
 * @param {Pen} pen @param {Outcome} outcome @returns {[title: string, count: number, anchor: number][]}
 */
function sketchTraps(pen, { points, drawings: [greedy, theta] }) {
  const { theme } = pen;
  const n = points.length / 2;
  const apex = n >> 1;
  /** @param {number} i */
  const isSpoke = (i) => theta.edges[2 * i] === apex;
  pen.edges(points, theta.edges, { stroke: theme.faint, width: 1, alpha: 0.5 }, { keep: isSpoke });
  pen.edges(points, greedy.crossers, { stroke: theme.edge, width: 1 });
  return [
    ['a zigzag of', apex, apex - 1],
    ['tip of a fan of', n - apex, apex],
  ];
}

/** @param {Pen} pen @param {Outcome} outcome @param {number | undefined} chosen The one contender to show, with all of its edges. */
export function drawPicture(pen, outcome, chosen) {
  const { theme, camera, hairline } = pen;
  const { points, round, drawings } = outcome;
  const groups = byWorstEdge(drawings, chosen === undefined ? [...CONTENDERS.keys()] : [chosen]);
  /** @param {number} i */
  const colourOf = (i) => theme[CONTENDERS[i].colour];
  if (chosen !== undefined) {
    const { edges, crossers } = drawings[chosen];
    pen.edges(points, edges, { stroke: theme.faint, width: hairline });
    pen.edges(points, crossers, { stroke: colourOf(chosen), width: hairline, alpha: 0.4 });
  }
  const parts = chosen === undefined && outcome.isTraps ? sketchTraps(pen, outcome) : [];
  // Of graphs that share a worst edge, the first lends its colour and its crossings. Alone, a graph's
  // colour goes to the crossers, and the edge must stand out from them.
  const lit = groups.map(({ edge, members }) => ({
    members,
    ends: edge.map((end) => pointAt(points, end)),
    stroke: chosen === undefined ? colourOf(members[0]) : theme.ink,
  }));
  for (const { members, ends, stroke } of lit) {
    const crossers = drawings[members[0]].crossers.map((end) => pointAt(points, end));
    if (chosen !== undefined) pen.path(ends, { stroke: theme.paper, width: 3 * TICK, alpha: 0.8 });
    drawTicks(pen, ends, crossers, stroke);
    pen.path(ends, { stroke, width: 2 });
  }
  pen.dots(points, Math.max(pointRadius(points, camera), 1.7), { fill: theme.ink });
  for (const { ends, stroke } of lit)
    pen.dots(ends.flat(), 4.5, { fill: stroke, stroke: theme.paper });

  const labels = new Labels(pen);
  const owner = chosen === undefined ? 'Each graph' : CONTENDERS[chosen].title;
  labels.inCorner([
    [{ text: `${owner}’s worst edge,`, colour: theme.ink, bold: true }],
    [{ text: 'a tick for each crossing', colour: theme.muted }],
  ]);
  for (const { members, ends } of lit) {
    const lines = members.map((i) => {
      const { most, misses } = round.scores[i];
      return [
        { text: `${CONTENDERS[i].title} `, colour: colourOf(i), bold: true },
        { text: misses ? 'misses' : formatCount(most), colour: theme.ink },
      ];
    });
    labels.beside(ends, lines);
  }
  for (const [title, count, anchor] of parts) {
    const lines = [title, counted(count, 'point')].map((text) => [{ text, colour: theme.muted }]);
    labels.beside([pointAt(points, anchor)], lines);
  }
}
