// The runs of greedy, of a defined algorithm, and of lean's thinning and untangling, one change to
// the graph at a time.

import { counted, formatCount, formatStretch, formatWanted } from '../../../common/format.js';
import { pointAt } from '../../../draw/camera.js';
import { build, crossingPoints, measure, route, traceRun } from '../../../engine/index.js';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../../state/algorithms.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { blankTimeline, mix, MOST_EDGES, turnProgress } from '../timeline.js';

/** @import { Algorithm, Pair, Route, RunStep } from '../../../engine/index.js' */
/** @import { Diagram } from '../diagram.js' */
/** @import { Step, Subject, Timeline } from '../timeline.js' */
/** @typedef {'greedy' | 'thin' | 'untangle' | 'yielded'} RunName The name of a scene. */

const BY_LENGTH = ['for each pair, shortest first:', ' if its route is over (1+*ε*) × straight:'];
export const GREEDY_CODE = ['start with no edges', ...BY_LENGTH, '  add the edge between the two'];
export const YIELDED_CODE = [
  'start with no edges',
  'for each edge that the code gives:',
  ' add it',
];
export const THIN_CODE = [
  'build H2, and keep no edge yet',
  ...BY_LENGTH,
  '  if H2 has its edge: keep that',
  '  else: keep a short path of H2',
];
export const UNTANGLE_CODE = [
  'for each crossed edge, over and over:',
  ' swap it for edges of H2, if that pays',
  'for each hole, thousands of times:',
  ' swap a few long edges at once, and keep the best graph so far',
  'mend any route that is now too long',
];

/** The first steps of a run go at reading pace. */
const SLOW_STEPS = 3;
/** About how long the rest of a run plays, in seconds. */
const RUN_SECONDS = 25;
const MOST_MARKS = 2000;

/** The edges of a run after any number of its changes. @param {RunStep[]} changes */
function history(changes) {
  /** @type {{ edge: Pair, born: number, died: number }[]} */
  const lives = [];
  /** @type {Map<string, typeof lives[number]>} */
  const present = new Map();
  changes.forEach(({ added, removed }, i) => {
    for (const edge of removed) Object.assign(present.get(String(edge)) ?? {}, { died: i });
    for (const edge of added) {
      lives.push({ edge, born: i, died: Infinity });
      present.set(String(edge), lives[lives.length - 1]);
    }
  });
  /** Those that were made before one change and outlast all before another. */
  return (/** @type {number} */ madeBefore, lastUntil = madeBefore) => {
    const edges = [];
    for (const { edge, born, died } of lives)
      if (born < madeBefore && died >= lastUntil) edges.push(edge[0], edge[1]);
    return edges;
  };
}

/** @param {RunName} name @param {RunStep} change @param {number} before The crossings before it. @param {Route} [detour] */
function describe(name, { pair, added, removed, annealed, crossings }, before, detour) {
  if (!pair) {
    const change = crossings === before ? 'stay at' : `go from ${formatCount(before)} to`;
    const outcome = `Crossings ${change} ${formatCount(crossings)}.`;
    if (annealed)
      return `The best choice so far across this hole has {route|${counted(added.length, 'new edge')}} in place of {crossing|${formatCount(removed.length)}}. ${outcome}`;
    const mend = added.length
      ? `put in {route|${counted(added.length, 'edge')}}`
      : 'the rest is enough';
    return `Take out {crossing|${counted(removed.length, 'edge')}}, and ${mend}. ${outcome}`;
  }
  if (name === 'yielded') return describeYielded(crossings, detour);
  let fault = 'has no route short enough';
  if (detour?.stretch)
    fault = `has a {separator|route} of ${formatStretch(detour.stretch)} × straight, too long`;
  else if (detour) fault = 'has no route yet';
  let cure = 'Add {route|its edge}.';
  if (name === 'untangle') cure = `Mend it with {route|${counted(added.length, 'edge')}} of H2.`;
  if (name === 'thin')
    cure = isDirect({ pair, added })
      ? 'H2 has {route|its edge}: keep it.'
      : `H2 lacks its edge: keep {route|${counted(added.length, 'edge')}} of a short path.`;
  return `This pair ${fault}. ${cure} Crossings: ${formatCount(crossings)}.`;
}

/**
 * Why a defined algorithm wants an edge is not known, so this only tells what was there.
 * @param {number} crossings
 * @param {Route} [detour]
 */
function describeYielded(crossings, detour) {
  const sentences = ['The code adds {route|this edge}.'];
  if (detour?.stretch)
    sentences.push(
      `Its ends had a {separator|route} of ${formatStretch(detour.stretch)} × straight.`,
    );
  else if (detour) sentences.push('Its ends had no route yet.');
  return [...sentences, `Crossings: ${formatCount(crossings)}.`].join(' ');
}

/**
 * Says whether a graph that has no guarantee reached the stretch.
 * @param {Subject} subject
 * @param {number[]} edges
 * @param {AbortSignal} signal
 */
async function verdictOn({ points, run: { eps } }, edges, signal) {
  const { stats } = await measure(points, edges, { signal });
  if (!stats?.stretch) return 'Some pairs have no route at all.';
  const [stretch, wanted] = [formatStretch(stats.stretch), formatWanted(eps)];
  return exceedsStretch(stats, eps)
    ? `Its stretch is ${stretch}, which misses ${wanted}.`
    : `Its stretch is ${stretch}, which is within ${wanted}.`;
}

/**
 * The algorithm that a scene is about: the chosen one, if it has that scene.
 * @param {RunName} name
 * @param {Algorithm} chosen
 */
function runnerOf(name, chosen) {
  const runner = [chosen, ...ALGORITHM_NAMES].find((one) => ALGORITHMS[one].scenes.includes(name));
  return runner ?? chosen;
}

/** @param {Pick<RunStep, 'pair' | 'added'>} change */
function isDirect({ pair, added }) {
  return String(pair) === String(added);
}

/** The lines of the pseudocode that a change carries out. @param {RunName} name @param {RunStep} change */
function linesOf(name, change) {
  if (name === 'yielded') return [1, 2];
  if (name !== 'untangle') return [1, 2, isDirect(change) ? 3 : 4];
  if (change.pair) return [4];
  return change.annealed ? [2, 3] : [0, 1];
}

/**
 * Draws each new edge on its way over from the old one that is most like it.
 * @param {Diagram} diagram @param {RunStep} change @param {number} t
 */
function glide(diagram, { added, removed }, t) {
  const olds = removed.flatMap(([a, b]) => [a, b, b, a]).map((index) => diagram.at(index));
  for (const edge of added) {
    const ends = edge.map((index) => diagram.at(index));
    let nearest = { way: Infinity, from: ends };
    for (let i = 0; i < olds.length; i += 2) {
      const from = olds.slice(i, i + 2);
      const [first, second] = from.map(([x, y], end) =>
        Math.hypot(x - ends[end][0], y - ends[end][1]),
      );
      if (first + second < nearest.way) nearest = { way: first + second, from };
    }
    const [a, b] = ends.map((end, i) => mix(nearest.from[i], end, t));
    diagram.pen.line(a, b, { stroke: diagram.theme.route, width: 3 });
  }
}

/** @param {RunName} name @returns {(subject: Subject, signal: AbortSignal) => Promise<Timeline>} */
export function runTimeline(name) {
  return async (subject, signal) => {
    const { points, run, edge: picked } = subject;
    const untangling = name === 'untangle';
    const algorithm = runnerOf(name, subject.algorithm);
    const { parameters, title } = ALGORITHMS[algorithm];
    const options = Object.fromEntries(
      Object.entries(run).filter(([option]) => parameters.some((taken) => taken === option)),
    );
    const { steps: all, cones } = await traceRun(points, { algorithm, ...options, signal });
    if (all.length === 0) return blankTimeline(`${title} makes no edge on these points.`);
    const edgesAt = history(all);
    if (edgesAt(all.length).length / 2 > MOST_EDGES)
      return blankTimeline(
        `This graph has over ${formatCount(MOST_EDGES)} edges, too many to animate.`,
      );
    const joins = all.filter((change) => change.stage !== 'untangle').length;
    const [first, end] = untangling ? [joins, all.length] : [0, joins];
    const changes = all.slice(first, end);
    const settling = changes.findIndex((change) => change.annealed);
    const h2 =
      name === 'thin' && cones && (points.length / 2) * cones <= MOST_EDGES
        ? await build(points, { algorithm: 'h2', cones, stats: 'none', signal })
        : undefined;
    /** @param {number} count */
    const crossingsAt = (count) => all[count - 1]?.crossings ?? 0;
    /** @param {number} count */
    const tally = (count) =>
      `${counted(edgesAt(count).length / 2, 'edge')} and {crossing|${counted(crossingsAt(count), 'crossing')}}`;
    const wanted = `${formatWanted(run.eps)} × the straight line`;
    const verdict = name === 'yielded' && (await verdictOn(subject, edgesAt(end), signal));
    const [opening, closing] = {
      yielded: [
        `${title} starts with no edges. They appear in the order that its code gives them.`,
        `${title} ends with ${tally(end)}. ${verdict}`,
      ],
      greedy: [
        `Greedy starts with no edges, and goes through the pairs from the closest up. It skips those that have a route within ${wanted}.`,
        `Every pair now has a route within ${wanted}. Greedy ends with ${tally(end)}.`,
      ],
      thin: [
        `lean starts from H2 with *k* = ${cones}, ${h2 ? `here in grey with ${counted(h2.edges.length / 2, 'edge')}` : 'too large to draw here'}. It keeps an edge only when a pair needs it.`,
        `Every pair now has a route within ${wanted}, with ${tally(end)}.`,
      ],
      untangle: [
        `Thinning left ${tally(first)}. Now lean tries to swap crossed edges for others of H2.`,
        `${changes.length ? 'lean ends' : 'No swap was kept, so lean ends'} with ${tally(end)}. Every route is still within ${wanted}.`,
      ],
    }[name];

    /** @type {Step[]} */
    const steps = [
      { name: 'start', caption: opening, lines: [0], seconds: 0.3 },
      ...changes.map((change, i) => ({
        caption: describe(name, change, crossingsAt(first + i)),
        name: i === settling ? 'anneal' : undefined,
        lines: linesOf(name, change),
        focus: [...(change.pair ?? []), ...change.added.flat(), ...change.removed.flat()].map(
          (index) => pointAt(points, index),
        ),
        local: true,
        room: 4,
        seconds: untangling ? 1.6 : 1,
        pace: i < SLOW_STEPS ? undefined : Math.min(RUN_SECONDS / changes.length, 1.2),
      })),
      { name: 'result', caption: closing, lines: [], seconds: 0.3 },
    ];
    /** How many changes come before a step. @param {number} index */
    const countAt = (index) => first + Math.min(Math.max(index - 1, 0), changes.length);
    /** @type {{ index: number, before: Float64Array, after: Float64Array, detour?: Route } | undefined} */
    let known;
    /** @param {Pair} edge */
    const isPicked = (edge) => picked?.every((index) => edge.includes(index));

    return {
      steps,
      opening: changes.map(({ added }) => added.some(isPicked)).lastIndexOf(true) + 1,
      async detail(index, stop) {
        const [change, count] = [changes[index - 1], countAt(index)];
        const edges = edgesAt(count);
        /** @param {number} made */
        const marks = async (made) =>
          crossingsAt(made) > MOST_MARKS
            ? new Float64Array()
            : crossingPoints(points, edgesAt(made), { limit: MOST_MARKS, signal: stop });
        const [from, to] = change?.pair ?? [];
        const [before, after, detour] = await Promise.all([
          marks(count),
          marks(change ? count + 1 : count),
          from === undefined || to === undefined
            ? undefined
            : route(points, edges, { from, to, eps: run.eps, signal: stop }),
        ]);
        known = { index, before, after, detour };
        if (detour) steps[index].caption = describe(name, change, crossingsAt(count), detour);
      },
      draw(diagram, index, t) {
        const { pen, theme } = diagram;
        const [change, count] = [changes[index - 1], countAt(index)];
        const [out, into] = [turnProgress(0, 2, t), turnProgress(1, 2, t)];
        const detour = known?.index === index && !diagram.fastForward ? known.detour : undefined;
        if (h2) diagram.graph(h2.edges, theme.faint, change ? 0.7 : index ? 1 - t : 1, 0.75);
        if (detour) diagram.shape(detour.ellipse, theme.region, 0.8 * out, 0.12);
        diagram.graph(edgesAt(count, change ? count + 1 : count), theme.edge, 1, 1.75);
        if (detour) {
          const corners = detour.path.map((point) => diagram.at(point));
          pen.path(corners, { stroke: theme.separator, width: 3, alpha: out });
        }
        if (change) {
          const dash = out === 1 ? [2, 6] : [];
          const alpha = change.annealed ? 1 - 0.75 * t : 1;
          const style = { stroke: theme.crossing, width: 3 - out, dash, alpha };
          pen.edges(diagram.points, change.removed.flat(), style);
          if (change.annealed) glide(diagram, change, t);
          else for (const edge of change.added) diagram.edge(edge, theme.route, into);
          for (const point of change.pair ?? []) diagram.mark(point, { colour: theme.route });
        }
        // While the marks of this step are on their way, those of the one before stand in.
        const isBefore = known?.index === index && t < 1;
        const marks = (isBefore ? known?.before : known?.after) ?? [];
        const ring = { stroke: theme.crossing, fill: theme.crossing, fillAlpha: 0.18, width: 1.75 };
        pen.dots(marks, marks.length > 400 ? 2 : diagram.radius + 0.5, ring);
      },
    };
  };
}
