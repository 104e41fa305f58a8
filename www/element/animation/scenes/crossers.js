// The main theorem: the crossers of one edge of H2 fall into few groups, and within a group each
// has a rectangle of its own, in a region with room for only so many.

import { counted, formatCount } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { build, traceCrossers } from '../../../engine/index.js';
import { LEAST_PROVED_CONES } from '../../../state/algorithms.js';
import { edgeAt, edgePosition } from '../../findings/questions.js';
import { blankTimeline, distance, mix, turnProgress } from '../timeline.js';

/** @import { GroupArc } from '../../../engine/index.js' */
/** @import { Step, Subject, Timeline } from '../timeline.js' */

export const CROSSERS_CODE = [
  'take an edge *e* of H2',
  'sort its crossers by cone',
  ' and then by class of length',
  '  each has a rectangle of its own',
  '  all lie in one region around *e*',
  'cones × classes × room: no *n* in it',
];

/** The first groups go by at reading pace, and the rest take this many seconds each. */
const [SLOW_GROUPS, PACE] = [4, 1.2];

/** The close-up takes in the arcs that start within this many cores' lengths of one. */
const CLOSE_UP = 6;

/** The largest bunch of arcs that start close together. @param {Float64Array} points @param {GroupArc[]} arcs */
function closest(points, arcs) {
  const bunches = arcs.map(({ source, core }) =>
    arcs.filter(
      (other) =>
        distance(pointAt(points, source), pointAt(points, other.source)) <=
        CLOSE_UP * distance(core[0], core[1]),
    ),
  );
  return bunches.reduce((best, bunch) => (bunch.length > best.length ? bunch : best));
}

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function crossersTimeline({ points, cones, edge: picked }, signal) {
  const h2 = await build(points, { algorithm: 'h2', cones, signal });
  const found = picked ? edgePosition(h2, picked) : -1;
  const position = found < 0 ? h2.witnesses?.mostCrossedEdge : found;
  if (typeof position !== 'number') return blankTimeline('No two edges of H2 cross here.');
  const edge = edgeAt(h2, position);
  const groups = await traceCrossers(points, { cones, edge, signal });
  if (groups.length === 0) {
    const timeline = blankTimeline('Nothing crosses {route|this edge}. Pick another.');
    return { ...timeline, draw: (diagram) => diagram.edge(edge, diagram.theme.route) };
  }
  const all = groups.flatMap((group) => group.arcs);
  /** @param {GroupArc[]} arcs */
  const around = (arcs) => [
    ...[...edge, ...arcs.flatMap((arc) => arc.edge)].map((index) => pointAt(points, index)),
    ...arcs.flatMap((arc) => arc.rectangle),
  ];
  const focus = around(all);
  const coneCount = new Set(groups.map((group) => group.cone)).size;
  const classes = groups.map((group) => group.lengthClass);
  const shortest = Math.min(...classes);
  const classCount = new Set(classes).size;
  const sizes = groups.map((group) => group.arcs.length);
  const largest = sizes.indexOf(Math.max(...sizes));
  const { region = [], capacity = 0, arcs: counting } = groups[largest];
  const bunch = closest(points, counting);
  const subject =
    found < 0
      ? `${picked ? 'H2 lacks the picked edge. Its' : 'H2’s'} most-crossed edge`
      : 'This edge';

  /** @type {Step[]} */
  const steps = [
    {
      name: 'edge',
      caption: `${subject}, {route|e}, has {crossing|${counted(all.length, 'crosser')}}. The theorem says that more points cannot raise this without end.`,
      lines: [0],
      focus,
    },
    {
      name: 'sort',
      caption: `Each {crossing|crosser} came from an {ink|arc}. These arcs use ${formatCount(coneCount)} of the ${3 * cones} cones and ${classCount} ${classCount > 1 ? 'classes' : 'class'} of length, which makes ${counted(groups.length, 'group')}.`,
      lines: [1, 2],
      focus,
    },
    ...groups.map(({ cone, lengthClass, arcs }, i) => ({
      name: i === largest ? 'largest' : undefined,
      caption: `{region|Cone ${cone}}, class ${lengthClass - shortest + 1}: {crossing|${counted(arcs.length, 'crosser')}}. ${arcs.length > 1 ? 'Each has a {separator|rectangle} behind the start of its arc. Pruning keeps them from overlapping.' : 'No other arc of its group may have a {separator|rectangle} that overlaps this one’s.'}`,
      lines: [3],
      row: i,
      focus: around(arcs),
      pace: i < SLOW_GROUPS ? undefined : PACE,
    })),
    {
      name: 'region',
      caption: `Take the largest group. An arc of this direction and length reaches {route|e} only from inside {region|this region}, so the {separator|rectangles} of its {crossing|${counted(counting.length, 'crosser')}} all lie there.`,
      lines: [4],
      row: largest,
      focus: region,
      room: 0.85,
    },
    {
      name: 'rectangles',
      caption: `Close up, each {separator|rectangle} is the inner third of one that pruning kept clear, so no two overlap. The region around *e* has room for at most ${formatCount(capacity)} such rectangles, however many points there are.`,
      lines: [3, 4],
      row: largest,
      focus: bunch.flatMap((arc) => arc.rectangle),
      room: bunch.length > 1 ? 0.85 : 2,
    },
    {
      name: 'bound',
      caption: `Each group has room for O(*k*²) {separator|rectangles}; here the most is ${sizes[largest]}. With 3*k* cones and O(log *k*) classes, {route|e} has O(*k*³ log *k*) crossers${cones < LEAST_PROVED_CONES ? `, proved for *k* ≥ ${LEAST_PROVED_CONES}` : ''}.`,
      lines: [5],
      focus,
    },
  ];

  return {
    steps,
    table: {
      head: ['cone', 'length class', 'crossers'],
      rows: groups.map(({ cone, lengthClass, arcs }) =>
        [cone, lengthClass - shortest + 1, arcs.length].map(formatCount),
      ),
    },
    draw(diagram, index, t) {
      const { pen, theme } = diagram;
      const { name, row } = steps[index];
      const group = row === undefined ? undefined : groups[row];
      const isCounting = name === 'region' || name === 'rectangles';
      const isLast = index === steps.length - 1;
      /** @param {GroupArc[]} arcs @param {number} width @param {number} alpha */
      const drawCrossers = (arcs, width, alpha) =>
        pen.edges(
          diagram.points,
          arcs.flatMap((arc) => arc.edge),
          { stroke: theme.crossing, width, alpha },
        );
      drawCrossers(all, 1.5, group ? 0.2 : index ? 0.6 : t);
      if (isCounting) {
        // Close up, its tint would only cover the whole picture.
        diagram.shape(region, theme.region, name === 'region' ? t : 1 - t, 0.1);
      } else if (group) {
        diagram.cone(diagram.at(group.arcs[0].source), group.rays, {
          fill: theme.region,
          alpha: 0.1,
        });
      }
      const arcs = group?.arcs ?? (index ? all : []);
      const grown = group ? turnProgress(0, 2, t) : t;
      for (const { source, target, rectangle, core } of arcs) {
        if (name === 'rectangles')
          pen.polygon(rectangle, { stroke: theme.separator, width: 1, dash: [3, 4], alpha: t });
        if (!isLast && name !== 'region')
          diagram.arrow(source, target, { stroke: theme.ink, width: 1 }, grown);
        if (index === 1) continue;
        const laid = isCounting ? 1 : group ? turnProgress(1, 2, t) : t;
        const corners = core.map((corner) => mix(diagram.at(source), corner, laid));
        diagram.shape(corners, theme.separator, 1, 0.45);
      }
      if (isCounting) diagram.nameRectangle(bunch[0].core, 'B(sp)', 1);
      if (group) drawCrossers(group.arcs, isCounting ? 1.5 : 3, 1);
      diagram.edge(edge, theme.route);
      diagram.mark(edge[0], { colour: theme.route });
      diagram.mark(edge[1], { colour: theme.route });
      const middle = mix(diagram.at(edge[0]), diagram.at(edge[1]), 0.05);
      pen.label(middle, 'e', { colour: theme.route, italic: true, offset: [8, 14] });
    },
  };
}
