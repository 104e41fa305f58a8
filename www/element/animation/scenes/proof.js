// The route of the stretch proof: an edge s′p′, and the same argument for the two gaps it leaves.

import { counted, formatStretch } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { proofRoute, route, traceFan } from '../../../engine/index.js';
import { blankTimeline, distance, progress, turnProgress } from '../timeline.js';

/** @import { Pair } from '../../../engine/index.js' */
/** @import { Step, Subject, Timeline } from '../timeline.js' */

export const PROOF_CODE = [
  'route(*s*, *t*):',
  ' if *s* = *t*: stop',
  ' take the cone with *t* in its middle third',
  ' *s′p′* ← edge of its arc, or of the pruner',
  ' route(*s*, *s′*)',
  ' walk from *s′* to *p′*',
  ' route(*p′*, *t*)',
];

/** The leftmost point and the rightmost. @param {Float64Array} points */
function farPair(points) {
  let [left, right] = [0, points.length / 2 - 1];
  for (let i = 0; i < points.length / 2; i++) {
    if (points[2 * i] < points[2 * left]) left = i;
    if (points[2 * i] > points[2 * right]) right = i;
  }
  return [left, right];
}

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function proofTimeline({ points, cones, route: picked }, signal) {
  if (points.length < 4) return blankTimeline('It takes two points to make a route.');
  const [from, to = from] = picked ?? farPair(points);
  const proof = await proofRoute(points, { cones, from, to, signal });
  if (proof.complete && proof.steps.length === 0) {
    const draw = /** @type {Timeline['draw']} */ (diagram) => diagram.mark(from, { label: 's' });
    return { ...blankTimeline('This is *s*. Pick another point for *t*.'), draw };
  }
  const edges = proof.steps.flatMap((step) => step.edge);
  const { straight } = await route(points, [], { from, to, eps: 1, signal });
  const fan = await traceFan(points, { cones, source: from, signal });
  /** @param {number[]} indices */
  const places = (indices) => indices.map((index) => pointAt(points, index));
  const focus = places([from, to, ...edges]);

  /** Whether a gap is hard to see beside the whole trip. @param {number} s @param {number} t */
  const isSmall = (s, t) => distance(pointAt(points, s), pointAt(points, t)) < straight / 8;

  /** @type {Step[]} */
  const steps = [
    {
      name: 'goal',
      caption:
        'To show: H2 has a route from *s* to *t* that is barely longer than the {ink|straight line}. Assume that it has one for every closer pair.',
      lines: [0],
      focus,
    },
  ];
  for (const { depth, from: s, to: t, source, edge } of proof.steps) {
    const gaps = [edge[0] !== s && '*s* to *s′*', edge[1] !== t && '*p′* to *t*'].filter(Boolean);
    const lead = depth ? 'Call the ends of the next gap *s* and *t*. ' : '';
    const whose = source === s ? 'gives' : 'lost its arc to pruning, but the pruner gives';
    const left = [
      'It leaves no gap.',
      'It leaves a shorter {separator|gap},',
      'It leaves two shorter {separator|gaps},',
    ];
    steps.push({
      caption: `${lead}The {region|cone} that aims at *t* ${whose} an {route|edge} *s′p′*. ${left[gaps.length]}${gaps.length ? ` ${gaps.join(' and ')}.` : ''}`,
      lines: [2, 3, ...(edge[0] === s ? [] : [4]), 5, ...(edge[1] === t ? [] : [6])],
      ...(isSmall(s, t) ? { focus: places([s, t, ...edge]), room: 2.5 } : { focus }),
      seconds: 1.8,
    });
  }
  steps.push({
    name: 'route',
    caption: proof.complete
      ? `No gap is left. The {route|route} has ${counted(proof.steps.length, 'edge')}, and is ${formatStretch(proof.length / straight)} × the straight line.`
      : 'The argument stops short here. The proof needs *k* ≥ 14 to make each gap shorter than the last.',
    lines: [1],
    focus,
  });

  return {
    steps,
    draw(diagram, index, t) {
      const { pen, theme } = diagram;
      const dashes = { stroke: theme.ink, width: 1, dash: [5, 5], alpha: index ? 0.45 : t };
      pen.edges(diagram.points, [from, to], dashes);
      const now = proof.steps[index - 1];
      const ends = now ?? { from, to };
      const [s, goal] = [diagram.at(ends.from), diagram.at(ends.to)];
      if (now) {
        const alpha = 0.1 * turnProgress(0, 2, t);
        const third = [1, 2].map((i) => fan[(now.cone + i) % fan.length].rays[0]);
        for (const rays of [fan[now.cone].rays, third])
          diagram.cone(s, rays, { fill: theme.region, alpha });
      }
      /** @type {Pair[]} */
      const gaps = [];
      proof.steps.slice(0, index).forEach((step, i) => {
        const drawn = turnProgress(1, 2, progress(i + 1, index, t));
        diagram.edge(step.edge, theme.route, drawn);
        if (drawn < 1) return;
        // The steps come in the order of a stack: each one takes the newest gap.
        gaps.pop();
        if (step.edge[1] !== step.to) gaps.push([step.edge[1], step.to]);
        if (step.edge[0] !== step.from) gaps.push([step.from, step.edge[0]]);
      });
      pen.edges(diagram.points, gaps.flat(), { stroke: theme.separator, width: 2.5, dash: [1, 6] });
      diagram.mark(ends.from, { label: 's', from: goal });
      diagram.mark(ends.to, { label: 't', from: s });
      if (!now || t < 1) return;
      const [near, far] = now.edge;
      const colour = theme.route;
      const isStart = near === now.from;
      diagram.mark(near, { label: isStart ? 's = s′' : 's′', colour });
      diagram.mark(far, { label: far === now.to ? 'p′ = t' : 'p′', colour });
    },
  };
}
