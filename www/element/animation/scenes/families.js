// H1: the same construction three times, with the cones turned by a third of their angle.

import { pointAt } from '../../../draw/camera.js';
import { traceArcs, traceFan } from '../../../engine/index.js';
import { chooseArc, NO_ARCS } from '../arcs.js';
import { mix, MOST_EDGES, progress, turnProgress } from '../timeline.js';

/** @import { Timeline, Subject } from '../timeline.js' */

export const FAMILIES_CODE = [
  '*α* ← 360° / *k*, the angle of a cone',
  'H0 ← the slid edges of all arcs',
  'H0′ ← the same, cones turned by *α*/3',
  'H0″ ← the same, cones turned by 2*α*/3',
  'H1 ← H0 ∪ H0′ ∪ H0″',
];

const COLOURS = /** @type {const} */ (['route', 'separator', 'region']);

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function familiesTimeline(subject, signal) {
  const { points, cones } = subject;
  const arc = await chooseArc(subject, 'all', signal);
  if (!arc) return NO_ARCS;
  const [source] = arc;
  const fan = await traceFan(points, { cones, source, signal });
  const drawable = (points.length / 2) * fan.length <= MOST_EDGES;
  const arcs = drawable ? await traceArcs(points, { cones, limit: MOST_EDGES, signal }) : [];
  /** @param {{ cone: number, edge: number[] | null }[]} list */
  const byFamily = (list) =>
    COLOURS.map((_, i) => list.flatMap(({ cone, edge }) => (cone % 3 === i && edge) || []));
  const [own, all] = [byFamily(fan), byFamily(arcs)];
  const focus = [source, ...own.flat()].map((index) => pointAt(points, index));
  /** @param {number} cone */
  const rayOf = (cone) => fan[cone % fan.length].rays[0];
  return {
    arc,
    steps: [
      {
        name: 'first',
        caption:
          'Each cone of *s* gives one slid edge. With those of all the other points, these {route|edges} make H0.',
        lines: [0, 1],
        focus,
      },
      {
        name: 'second',
        caption:
          'Turn the cones by a third of their angle and start again: H0′. Some {separator|edges} are the same, and some are new.',
        lines: [2],
        focus,
        seconds: 2,
      },
      {
        name: 'third',
        caption: 'Turn them by another third, for the {region|edges} of H0″.',
        lines: [3],
        focus,
        seconds: 2,
      },
      {
        name: 'thirds',
        caption:
          'Now every direction is in the middle third of one cone, from {route|the first}, {separator|the second} or {region|the third} family. Pruning will need that room on both sides.',
        lines: [4],
        focus,
        seconds: 1.6,
      },
      {
        name: 'overlay',
        caption: `The edges of {route|the first} family, with what {separator|the second} and {region|the third} add to them, are H1.${drawable ? '' : ' Here it is too large to animate.'}`,
        lines: [4],
        seconds: 2.4,
      },
    ],
    draw(diagram, index, t) {
      const { theme } = diagram;
      const apex = diagram.at(source);
      const [thirds, whole] = [progress(3, index, t), progress(4, index, t)];
      const alpha = 1 - turnProgress(0, 3, whole);
      COLOURS.forEach((name, family) => {
        const colour = theme[name];
        const turned = turnProgress(0, 2, progress(family, index, t));
        for (let cone = family; cone < fan.length && alpha > 0; cone += 3) {
          const ray = family ? mix(rayOf(cone - 1), rayOf(cone), turned) : rayOf(cone);
          const strength = index === family ? 0.8 : 0.22 * Number(index > family);
          diagram.ray(apex, ray, { stroke: colour, width: 1, alpha: strength * alpha });
          const wash = { fill: colour, alpha: 0.15 * thirds * alpha };
          if (thirds > 0) diagram.cone(apex, [rayOf(cone + 1), rayOf(cone + 2)], wash);
        }
      });
      // An edge of several families takes the colour of the first.
      for (const family of [2, 1, 0])
        diagram.graph(all[family], theme[COLOURS[family]], turnProgress(family, 3, whole), 1.5);
      COLOURS.forEach((name, family) => {
        const shown = turnProgress(1, 2, progress(family, index, t)) * (drawable ? alpha : 1);
        const width = cones > 14 ? 1.5 : 2.5;
        const shift = [0, 1, -1][family] * (width + 0.5);
        diagram.offsetEdges(own[family], shift, { stroke: theme[name], width, alpha: shown });
      });
      diagram.mark(source, { label: 's' });
    },
  };
}
