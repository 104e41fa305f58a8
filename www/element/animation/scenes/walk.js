// The paper's steps from Θ to H2 on the same points, and then lean: each graph's worst edge, and the
// edges that each step adds and removes.

import { counted, formatCount, formatStretch, formatWanted } from '../../../common/format.js';
import { build } from '../../../engine/index.js';
import { LEAST_PROVED_CONES } from '../../../state/algorithms.js';
import { edgesNotIn } from '../../../state/edge-sets.js';
import { exceedsStretch } from '../../../state/statistics.js';
import { edgeAt } from '../../findings/questions.js';
import { blankTimeline, MOST_EDGES, turnProgress } from '../timeline.js';

/** @import { Algorithm, Spanner, Stats } from '../../../engine/index.js' */
/** @import { Diagram } from '../diagram.js' */
/** @import { Subject, Timeline } from '../timeline.js' */
/**
 * @typedef {object} Stop
 * @property {string} name
 * @property {Spanner} graph
 * @property {Spanner} [rival] The graph with the same k that its worst edge is set against.
 * @property {string} [title] That of its row in the table, if it has one.
 * @property {string} lead The first sentence of its caption.
 * @property {string} [close] What follows the count of its worst edge.
 */

export const WALK_CODE = [
  'Θ: an arc in each of *k* cones',
  'H0: slide each arc',
  'H1: overlay three turned copies',
  'H2: prune like arcs',
  'then lean: thin, and swap',
];

/** @param {Uint32Array} added @param {Uint32Array} removed */
function describeChange(added, removed) {
  const parts = [
    added.length && `{route|adds ${counted(added.length / 2, 'edge')}}`,
    removed.length && `{crossing|removes ${counted(removed.length / 2, 'edge')}}`,
  ].filter(Boolean);
  return parts.length
    ? `This step ${parts.join(' and ')}.`
    : 'On these points this step changes no edge.';
}

/** @param {Spanner} graph */
function statsOf(graph) {
  return /** @type {Stats} */ (graph.stats);
}

/** @param {Stop} stop */
function describeWorst({ graph, rival }) {
  const most = statsOf(graph).maxCrossingsPerEdge;
  if (most === 0) return 'No edge is crossed.';
  const earlier = statsOf(rival ?? graph).maxCrossingsPerEdge;
  const trend =
    most === earlier ? '' : `, ${most < earlier ? 'down' : 'up'} from ${formatCount(earlier)}`;
  return `The {forced|worst edge} has ${counted(most, 'crossing')}${trend}.`;
}

/** @param {Diagram} diagram @param {Spanner} graph @param {number} alpha */
function drawWorst(diagram, graph, alpha) {
  const position = graph.witnesses?.mostCrossedEdge;
  if (typeof position !== 'number') return;
  const { pen, theme, points } = diagram;
  const edge = edgeAt(graph, position);
  pen.edges(points, edge, { stroke: theme.paper, width: 7, alpha: 0.8 * alpha });
  pen.edges(points, edge, { stroke: theme.forced, width: 3.5, alpha });
  const [, right] = edge.map((end) => diagram.at(end)).sort((a, b) => a[0] - b[0]);
  const text = counted(statsOf(graph).maxCrossingsPerEdge, 'crossing');
  pen.label(right, text, { colour: theme.forced, offset: [52, 0], alpha });
  for (const end of edge) diagram.mark(end, { colour: theme.forced, alpha });
}

/** @param {Subject} subject @param {AbortSignal} signal @returns {Promise<Timeline>} */
export async function walkTimeline({ points, cones, run }, signal) {
  /** @param {number} k */
  const fits = (k) => (points.length / 2) * k <= MOST_EDGES;
  if (points.length < 4) return blankTimeline('It takes two points to make an edge.');
  if (!fits(cones)) {
    const most = formatCount(Math.floor(MOST_EDGES / cones));
    return blankTimeline(`With *k* = ${cones}, this scene takes up to ${most} points.`);
  }
  /** @param {Algorithm} algorithm */
  const make = (algorithm, k = cones) =>
    build(points, { algorithm, eps: run.eps, cones: k, signal });
  const [theta, h0, h1, h2, lean] = await Promise.all([
    make('theta'),
    make('h0'),
    make('h1'),
    make('h2'),
    build(points, { algorithm: 'lean', ...run, signal }),
  ]);
  const leanCones = lean.cones ?? cones;
  /** @type {Stop[]} */
  const stops = [
    {
      name: 'theta',
      graph: theta,
      title: 'Θ',
      lead: `Start from the Θ-graph: each point joins the first one ahead in each of ${cones} cones.`,
    },
    {
      name: 'h0',
      graph: h0,
      rival: theta,
      title: 'H0',
      lead: 'H0 slides each edge into an empty region with blunt ends, which keeps short edges from crossing it.',
    },
    {
      name: 'h1',
      graph: h1,
      rival: h0,
      title: 'H1',
      lead: 'H1 does that three times, with the cones turned, so that there are edges to spare.',
    },
    {
      name: 'h2',
      graph: h2,
      rival: h1,
      title: 'H2',
      lead: 'H2, the paper’s spanner, prunes close, parallel edges.',
      close:
        cones < LEAST_PROVED_CONES
          ? `From *k* = ${LEAST_PROVED_CONES} on, the paper proves a ceiling on that number, though a high one.`
          : 'The paper proves a ceiling on that number, though a high one.',
    },
  ];
  // With its own k, this graph is not to be compared with those before it, and so has no row.
  if (leanCones !== cones && fits(leanCones)) {
    const lead = `The rest is not from the paper. lean chooses its edges from H2 with *k* = ${leanCones}, not ${cones}.`;
    stops.push({ name: 'candidates', graph: await make('h2', leanCones), lead });
  }
  const lead = `lean, which is not from the paper, keeps what stretch ${formatWanted(run.eps)} needs of H2 with *k* = ${leanCones}, and swaps crossed edges away. The swaps make its gain, and H2 gives its ceiling.`;
  stops.push({ name: 'lean', graph: lean, title: 'lean', lead });
  const rows = stops.filter((stop) => stop.title);
  const changes = stops.map(({ graph }, i) => {
    const before = stops[Math.max(i - 1, 0)].graph.edges;
    const added = edgesNotIn(graph.edges, before);
    return {
      kept: edgesNotIn(graph.edges, added),
      added,
      removed: edgesNotIn(before, graph.edges),
    };
  });

  return {
    autoplay: true,
    table: {
      head: ['', 'most on one edge', 'crossings', 'edges', 'stretch'],
      rows: rows.map(({ title = '', graph }) => {
        const stats = statsOf(graph);
        const counts = [stats.maxCrossingsPerEdge, stats.crossings, stats.edges].map(formatCount);
        const stretch = stats.stretch ? formatStretch(stats.stretch) : '∞';
        return [title, ...counts, exceedsStretch(stats, run.eps) ? `${stretch} (misses)` : stretch];
      }),
    },
    steps: stops.map((stop, i) => {
      const row = rows.indexOf(stop);
      const sentences = [
        stop.lead,
        row >= 0 && describeWorst(stop),
        stop.close,
        i > 0 && describeChange(changes[i].added, changes[i].removed),
      ];
      return {
        name: stop.name,
        caption: sentences.filter(Boolean).join(' '),
        lines: [Math.min(i, WALK_CODE.length - 1)],
        row: row < 0 ? undefined : row,
        seconds: i ? 2 : 0.5,
        halts: stop.name === 'h2',
      };
    }),
    draw(diagram, index, t) {
      const { pen, theme } = diagram;
      const { kept, added, removed } = changes[index];
      const [marked, gone] = [turnProgress(0, 2, t), turnProgress(1, 2, t)];
      // A few changes are bold, so that they are found; many must not hide the graph.
      const width = (/** @type {Uint32Array} */ edges) =>
        edges.length > kept.length ? 0.6 : edges.length > kept.length / 8 ? 1.25 : 3;
      const alpha = marked * (removed.length > kept.length ? 1 - 0.85 * gone : 1);
      diagram.graph(removed, theme.edge, 1 - marked);
      const dash = gone === 1 && removed.length <= kept.length ? [3, 5] : [];
      pen.edges(diagram.points, removed, {
        stroke: theme.crossing,
        width: width(removed),
        alpha,
        dash,
      });
      pen.edges(diagram.points, added, { stroke: theme.route, width: width(added), alpha: marked });
      diagram.graph(kept, removed.length > kept.length && gone === 1 ? theme.ink : theme.edge);
      if (stops[index].title) drawWorst(diagram, stops[index].graph, gone);
    },
  };
}
