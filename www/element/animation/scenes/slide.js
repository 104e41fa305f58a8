// One arc becomes an edge: two polygons slide apart inside its empty triangle.

import { pointAt } from '../../../draw/camera.js';
import { traceArc } from '../../../engine/index.js';
import { slidArcs } from '../../../state/algorithms.js';
import { chooseArc, NO_ARC, NO_ARCS } from '../arcs.js';
import { distance, mix, progresses } from '../timeline.js';

/** @import { Slide } from '../../../engine/index.js' */
/** @import { Subject, Timeline } from '../timeline.js' */

export const SLIDE_CODE = [
  'for each arc *s* → *p*:',
  ' take its empty triangle',
  ' put one 3*k*-gon in it at *s*, one at *p*',
  ' slide them apart along one line:',
  '  *s′* ← the first point that one touches',
  '  *p′* ← the first point the other touches',
  ' add the edge *s′p′*',
  ' its empty region ← hull of the two',
];

/** With more cones, a polygon is a speck beside its slide, so the camera waits where it stops. */
const FEW_CONES = 50;
/** A polygon with a smaller radius, in pixels, has its name below it. */
const NAME_ROOM = 14;

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function slideTimeline(subject, signal) {
  const { points, cones, edge: picked, algorithm } = subject;
  const arc = await chooseArc(subject, 'moved', signal);
  if (!arc) return NO_ARCS;
  const trace = await traceArc(points, { cones, source: arc[0], cone: arc[1], signal });
  if (!trace) return { ...NO_ARC, arc };
  const { source, target, triangle, sourceSlide, targetSlide, edge, emptyRegion } = trace;
  const isPicked = picked?.every((end) => edge.includes(end));
  const whole = { focus: [...triangle, ...emptyRegion], room: 0.9 };
  /** @param {Slide} slide @param {number} end */
  const near = ({ start, stop }, end) =>
    cones > FEW_CONES
      ? { focus: stop, room: 5 }
      : { focus: [...start, ...stop, pointAt(points, end)] };
  /** Whether it moves by more than rounding. @param {Slide} slide */
  const travels = ({ startCentre, stopCentre }) =>
    distance(startCentre, stopCentre) > 1e-6 * trace.length;
  /** @param {Slide} slide @param {number} end @param {string} name */
  const outcome = (slide, end, name) => {
    if (slide.hit !== end)
      return `Another point stops it before *${name}* can: that is *${name}′*.`;
    const how = travels(slide) ? 'The first point that it touches is' : 'It already touches';
    return `${how} *${name}*, so *${name}′* = *${name}*.`;
  };
  const pruned = trace.prunedBy !== null && slidArcs(algorithm)?.pruned !== false;
  return {
    arc,
    action: 2,
    steps: [
      {
        name: 'sweep',
        caption: `${isPicked ? '{route|Your edge} began in this cone. ' : ''}A sweep through the {region|cone} of *s* finds the first point, *p*.`,
        lines: [0],
        ...whole,
        seconds: 1.6,
      },
      {
        name: 'triangle',
        caption:
          'The {region|triangle} is empty, but it guards the {ink|arc} badly: at *s* it is so narrow that tiny edges can cross it.',
        lines: [1],
        ...whole,
      },
      {
        name: 'place',
        caption: `Put two {separator|polygons} with ${3 * cones} sides in the triangle, one as near to *s* as it fits and one as near to *p*. They are drawn to scale.`,
        lines: [2],
        ...whole,
      },
      {
        name: 'slide-s',
        caption: `One {separator|polygon} slides away from the other. ${outcome(sourceSlide, source, 's')}`,
        lines: [3, 4],
        ...near(sourceSlide, source),
        seconds: 2.2,
      },
      {
        name: 'slide-p',
        caption: `The other {separator|polygon} may slide the opposite way. ${outcome(targetSlide, target, 'p')}`,
        lines: [3, 5],
        ...near(targetSlide, target),
        seconds: travels(targetSlide) ? 2.2 : 0.6,
      },
      {
        name: 'edge',
        caption: trace.moved
          ? 'The {route|edge} *s′p′* takes the place of the arc. This arc has moved.'
          : 'The {route|edge} is *s′p′*. Like most arcs, this one has not moved.',
        lines: [6],
        ...whole,
      },
      {
        name: 'region',
        caption: `The polygons passed over no point, so their hull is an {region|empty region} with blunt ends. An edge that crosses this one cannot be tiny.${pruned ? ' Pruning later drops this arc.' : ''}`,
        lines: [7],
        ...whole,
      },
    ],
    draw(diagram, index, t) {
      const { pen, theme } = diagram;
      const [swept, joined, placed, slidSource, slidTarget, drawn, wrapped] = progresses(
        7,
        index,
        t,
      );
      const [s, p] = [diagram.at(source), diagram.at(target)];
      const fading = 1 - 0.6 * wrapped;
      for (const ray of trace.rays)
        diagram.ray(s, ray, { stroke: theme.region, width: 1, alpha: 0.5 * fading });
      diagram.sweep(triangle, swept, fading);
      // The corner that is further from p has room.
      const [corner] = triangle.slice(1).sort((a, b) => distance(b, p) - distance(a, p));
      diagram.symbol(mix(mix(s, p, 0.7), corner, 0.55), 'Δ(sp)', {
        colour: theme.region,
        alpha: joined,
      });
      if (isPicked) pen.edges(diagram.points, edge, { stroke: theme.route, width: 5, alpha: 0.3 });
      if (wrapped > 0) diagram.shape(emptyRegion, theme.region, wrapped, 0.26);
      if (index >= 3) {
        const track = { stroke: theme.separator, width: 1, dash: [2, 4], alpha: 1 - drawn };
        pen.line(sourceSlide.stopCentre, targetSlide.stopCentre, track);
      }
      const arrow = { stroke: theme.ink, width: 1.5, alpha: 1 - 0.55 * drawn };
      diagram.arrow(source, target, arrow, joined);
      diagram.mark(source, { label: 's', from: p });
      if (swept === 1) diagram.mark(target, { label: 'p', from: s });
      diagram.edge(edge, theme.route, drawn);

      /** @param {Slide} slide @param {number} share @param {number} end @param {string} name */
      const polygon = ({ start, stop, startCentre, stopCentre, hit }, share, end, name) => {
        const ghost = { stroke: theme.separator, width: 1, dash: [3, 3], alpha: 0.6 * (1 - drawn) };
        if (share > 0) pen.polygon(start, ghost);
        const corners = start.map((corner, i) => mix(corner, stop[i], share));
        diagram.shape(corners, theme.separator, placed, 0.2);
        const centre = mix(startCentre, stopCentre, share);
        const holdsName =
          distance(centre, corners[0]) * pen.camera.scale > NAME_ROOM * pen.textScale;
        if (!holdsName) pen.dot(centre, 1.5, { fill: theme.separator, alpha: placed });
        diagram.symbol(centre, 'D', {
          colour: theme.separator,
          subscript: name,
          offset: holdsName ? [-3, 0] : [0, 2 * NAME_ROOM],
          alpha: placed,
        });
        const label = hit === end ? `${name} = ${name}′` : `${name}′`;
        if (share === 1) diagram.mark(hit, { label, colour: theme.route, from: stopCentre });
      };
      polygon(sourceSlide, slidSource, source, 's');
      polygon(targetSlide, slidTarget, target, 'p');
    },
  };
}
