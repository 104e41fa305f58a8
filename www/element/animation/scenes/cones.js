// The Θ-graph: the cones of one point, the sweep in each, and then every point's arcs.

import { counted } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { build, traceFan } from '../../../engine/index.js';
import { chooseArc, NO_ARCS } from '../arcs.js';
import { MOST_EDGES, progresses, turnProgress } from '../timeline.js';

/** @import { Subject, Timeline } from '../timeline.js' */

export const CONES_CODE = [
  'for each point *s*:',
  ' split the plane into *k* cones at *s*',
  ' for each cone that holds a point:',
  '  sweep along its bisector',
  '  *p* ← the first point met',
  '  add the arc *s* → *p*',
];

/** More points than this in a cone are not marked. */
const MOST_MEMBERS = 60;

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function conesTimeline(subject, signal) {
  const { points, cones } = subject;
  const arc = await chooseArc(subject, 'all', signal);
  if (!arc) return NO_ARCS;
  const [source, first] = arc;
  const fan = await traceFan(points, { cones, source, signal });
  const family = Array.from({ length: cones }, (_, i) => fan[(first + 3 * i) % fan.length]);
  const filled = family.flatMap(({ target, triangle, ...cone }) =>
    target !== null && triangle ? [{ target, triangle, ...cone }] : [],
  );
  if (filled.length === 0) return NO_ARCS;
  const [lead, ...others] = filled;
  const theta =
    (points.length / 2) * cones <= MOST_EDGES
      ? await build(points, { algorithm: 'theta', cones, stats: 'none', signal })
      : undefined;
  const around = [pointAt(points, source), ...filled.flatMap((cone) => cone.triangle)];
  const degrees = Number((360 / cones).toPrecision(3));
  return {
    arc,
    steps: [
      {
        name: 'cones',
        caption: `Stand at a point *s*, and cut the plane into ${cones} {region|cones} of ${degrees}° each.`,
        lines: [0, 1],
        focus: around,
      },
      {
        name: 'sweep',
        caption: `Take one cone. It holds ${counted(lead.members.length, 'point')}. A {region|line} sweeps along the bisector, and stops at the first: *p*.`,
        lines: [2, 3, 4],
        focus: lead.triangle,
        seconds: 2,
      },
      {
        name: 'arc',
        caption:
          'Join *s* to *p* by an {ink|arc}. No point is inside the {region|triangle} that the line swept.',
        lines: [5],
        focus: lead.triangle,
      },
      {
        name: 'around',
        caption: `Do the same in every cone. Now *s* has ${counted(filled.length, 'arc')}, and for any goal, one of them sets off about the right way.`,
        lines: [2, 3, 4, 5],
        focus: around,
        seconds: 3.5,
      },
      {
        name: 'graph',
        caption: theta
          ? `Do the same at every point. This is the Θ-graph, with ${counted(theta.edges.length / 2, 'edge')}.`
          : 'Doing the same at every point gives the Θ-graph. Here it is too large to animate.',
        lines: [0],
        seconds: 1.6,
      },
    ],
    draw(diagram, index, t) {
      const { theme } = diagram;
      const [opened, swept, joined, round, whole] = progresses(5, index, t);
      const apex = diagram.at(source);
      const alpha = 1 - whole;
      if (theta) diagram.graph(theta.edges, theme.edge, whole);
      family.forEach(({ rays }, i) => {
        const shown = turnProgress(i, cones, opened) * alpha * Math.min(0.7, 4 / Math.sqrt(cones));
        diagram.ray(apex, rays[0], { stroke: theme.region, width: 1, alpha: shown });
      });
      if (index === 1 || index === 2) {
        diagram.cone(apex, lead.rays, { fill: theme.region, alpha: 0.07 });
        diagram.ray(apex, lead.bisector, { stroke: theme.region, width: 1, dash: [5, 5] });
        if (lead.members.length <= MOST_MEMBERS)
          for (const member of lead.members) diagram.mark(member, { colour: theme.region });
      }
      if (swept > 0) diagram.sweep(lead.triangle, swept, alpha);
      others.forEach((cone, i) => {
        const share = turnProgress(i, others.length, round);
        if (share > 0) diagram.sweep(cone.triangle, share, alpha);
        if (share === 1) diagram.arrow(source, cone.target, { stroke: theme.ink, width: 1.75 });
      });
      diagram.arrow(source, lead.target, { stroke: theme.ink, width: 1.75 }, joined);
      diagram.mark(source, { label: 's', from: diagram.at(lead.target) });
      if (swept === 1) diagram.mark(lead.target, { label: 'p', from: apex, alpha });
    },
  };
}
