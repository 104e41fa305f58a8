// H2: within one group of like arcs, each survivor removes those that start just behind it.

import { counted, formatCount } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { traceArc, traceGroup } from '../../../engine/index.js';
import { chooseArc, NO_ARC, NO_ARCS } from '../arcs.js';
import { distance, mix, progress } from '../timeline.js';

/** @import { Step, Subject, Timeline } from '../timeline.js' */

export const PRUNE_CODE = [
  'group the arcs by cone and by length',
  'for each group, from front to back:',
  ' if the arc *s* → *p* is still alive:',
  '  lay a rectangle behind *s*',
  '  remove later arcs that start in it',
  'H2 ← the edges of the arcs left alive',
];

/** Of a larger group, only the chosen arc's remover and those nearest to it in the order are drawn. */
const MOST_ARCS = 400;

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function pruneTimeline(subject, signal) {
  const { points, cones } = subject;
  const arc = await chooseArc(subject, 'pruned', signal);
  if (!arc) return NO_ARCS;
  const options = { cones, source: arc[0], cone: arc[1], signal };
  const [group, trace] = await Promise.all([
    traceGroup(points, options),
    traceArc(points, options),
  ]);
  if (!group || !trace) return { ...NO_ARC, arc };
  const all = group.arcs.map((member, position) => ({
    ...member,
    position,
    /** The step that lays its rectangle, or removes it. */
    step: 0,
  }));
  const chosen = all[all.findIndex((member) => member.source === arc[0])];
  const middle = chosen.removedBy ?? chosen.position;
  const arcs = all.filter(
    ({ position, removedBy }) => Math.abs((removedBy ?? position) - middle) <= MOST_ARCS / 2,
  );
  const alive = arcs.filter((member) => member.removedBy === null);
  /** @param {typeof arcs} members */
  const around = (members) =>
    members.flatMap(({ rectangle, target }) => [...rectangle, pointAt(points, target)]);
  /**
   * The arcs that start within an arc's length of its start, and so would be cut off by a closer look.
   * @param {typeof chosen} member
   */
  const neighbours = ({ source, target }) => {
    const [start, end] = [pointAt(points, source), pointAt(points, target)];
    return arcs.filter(
      (other) => distance(start, pointAt(points, other.source)) < distance(start, end),
    );
  };
  const focus = around(arcs);
  const part = arcs.length < all.length ? ` Only ${formatCount(arcs.length)} are drawn.` : '';

  /** @type {Step[]} */
  const steps = [
    {
      name: 'group',
      caption: `A group: the {ink|arcs} with the same {region|cone} and the same class of length, which spans a factor of 1.25. This one has ${counted(all.length, 'arc')}.${part}`,
      lines: [0],
      focus,
    },
    {
      name: 'order',
      caption:
        'A {region|line} sweeps backwards, against the direction of the cone, and numbers the arcs as it meets their starts.',
      lines: [1],
      seconds: 2,
      focus,
    },
  ];
  let opening;
  /** Arcs that remove nothing share a step with the next such. @type {typeof arcs} */
  let idle = [];
  for (const member of alive) {
    const victims = arcs.filter(({ removedBy }) => removedBy === member.position);
    const number = member.position + 1;
    if (victims.length === 0) {
      if (idle.push(member) > 1) steps.pop();
      member.step = steps.length;
      const caption =
        idle.length > 1
          ? `The live arcs from ${idle[0].position + 1} to ${number} lay their {separator|rectangles}. No later arc starts in one.`
          : `Arc ${number} lays its {separator|rectangle}. No later arc starts in it.`;
      steps.push({ caption, lines: [2, 3], focus });
      continue;
    }
    idle = [];
    member.step = steps.length;
    for (const victim of victims) victim.step = member.step + 1;
    if (member.position === middle) opening = member.step;
    const verb = victims.length > 1 ? 'start' : 'starts';
    steps.push(
      {
        caption: `Arc ${number} is alive, and lays a {separator|rectangle} behind its start, a tenth as long as itself. {crossing|${counted(victims.length, 'later arc')}} ${verb} in it.`,
        lines: [2, 3],
        focus: member.rectangle,
        room: 2,
      },
      {
        caption: `Arc ${number} removes the {crossing|${victims.length > 1 ? 'arcs' : 'arc'}} in its {separator|rectangle}. A route from there can step over to arc ${number}, which goes nearly the same way.`,
        lines: [4],
        focus: around(neighbours(member)),
        seconds: 1.4,
      },
    );
  }
  const survivors = all.filter((member) => member.removedBy === null).length;
  steps.push(
    {
      name: 'cores',
      caption:
        'Shrink each survivor’s rectangle to {separator|a third}. These never overlap, so only so many like arcs fit near any one edge.',
      lines: [5],
      focus: alive.flatMap((member) => member.rectangle),
      seconds: 1.6,
    },
    {
      name: 'survivors',
      caption: `${survivors < all.length ? `${formatCount(survivors)} of the ${formatCount(all.length)} arcs` : 'Nothing is pruned in this group. All its arcs'} put their slid {route|edges} into H2.`,
      lines: [5],
      focus,
    },
  );

  return {
    arc,
    steps,
    action: opening,
    draw(diagram, index, t) {
      const { theme } = diagram;
      const [grown, numbered, shrunk, kept] = [0, 1, steps.length - 2, steps.length - 1].map(
        (step) => progress(step, index, t),
      );
      if (index < 2)
        diagram.cone(diagram.at(arc[0]), trace.rays, { fill: theme.region, alpha: 0.1 });
      const reached = numbered * (arcs.length - 1);
      if (index === 1) {
        const [from, to] = [Math.floor, Math.ceil].map((round) => arcs[round(reached)].source);
        const spot = mix(diagram.at(from), diagram.at(to), reached % 1);
        const [x, y] = trace.bisector;
        for (const side of [-1, 1])
          diagram.ray(spot, [-side * y, side * x], { stroke: theme.region, width: 1.5 });
      }
      for (const { source, rectangle, core, step } of alive) {
        const laid = progress(step, index, t);
        const corners = rectangle.map((corner, i) =>
          mix(mix(diagram.at(source), corner, laid), core[i], shrunk),
        );
        if (shrunk > 0) diagram.shape(rectangle, theme.separator, 0.3, 0);
        if (laid > 0) diagram.shape(corners, theme.separator, 1, 0.16 + 0.3 * shrunk);
      }
      const named = alive.findLast(({ step }) => step <= index);
      if (named && shrunk === 0) diagram.nameRectangle(named.rectangle, 'A(sp)', 1);
      if (named && kept === 0) diagram.nameRectangle(named.core, 'B(sp)', shrunk);
      arcs.forEach(({ source, target, edge, removedBy, step, position }, i) => {
        const caught = removedBy !== null && progress(step - 1, index, t) === 1;
        const gone = caught ? progress(step, index, t) : 0;
        const colour = caught ? theme.crossing : theme.ink;
        const alpha = (1 - 0.55 * gone) * (1 - 0.7 * kept);
        diagram.arrow(source, target, { stroke: colour, alpha, dash: gone ? [4, 4] : [] }, grown);
        if (removedBy === null) diagram.edge(edge, theme.route, kept);
        const label = numbered > 0 && i <= reached ? String(position + 1) : '';
        diagram.mark(source, { label, colour, from: diagram.at(target) });
      });
    },
  };
}
