// Keeps the numbers in a figure's caption equal to what the figure shows.

import { setText } from '../../common/dom.js';
import {
  counted,
  formatBounds,
  formatCount,
  formatDetour,
  formatStretch,
  formatWanted,
} from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { build, crossers, forcedEdges, promise, route, separator } from '../../engine/index.js';
import { edgesNotIn } from '../../state/edge-sets.js';
import { STATISTIC_NAMES, statisticText } from '../../state/statistics.js';

/** @import { GeoSpanner, Snapshot } from '../../element/index.js' */
/** @import { BuildOptions, Spanner } from '../../engine/index.js' */

/**
 * @param {Float64Array} points
 * @param {BuildOptions} options
 */
async function crossingsOf(points, options) {
  return formatCount((await build(points, options)).stats?.crossings ?? 0);
}

/** What `data-read` may name besides a statistic. @type {Record<string, (result: Spanner, snapshot: Snapshot) => string | Promise<string>>} */
const READINGS = {
  n: ({ points }) => formatCount(points.length / 2),
  k: ({ cones }) => String(cones),
  eps: (_, { eps }) => String(eps),
  allowed: (_, { eps }) => formatDetour(eps),
  detour: ({ stats }) => `${(100 * ((stats?.stretch ?? Infinity) - 1)).toFixed(1)}%`,
  forcedFloor: ({ stats }) =>
    stats?.forcedCrossings
      ? `every graph on these points has at least ${counted(stats.forcedCrossings, 'crossing')}`
      : 'no two forced edges cross',
  wanted: (_, { eps }) => formatWanted(eps),
  pairs: ({ points: { length } }) => formatCount((length * (length - 2)) / 8),
  async route({ points, edges }, { eps, settings }) {
    const [from, to] = settings.route ?? [0, 0];
    const { stretch } = await route(points, edges, { from, to, eps });
    return formatStretch(stretch ?? Infinity);
  },
  // Edges are sorted, so the one between points 0 and 1 comes first.
  crossers: ({ witnesses }) => formatCount(witnesses?.edgeCrossings[0] ?? 0),
  async forcedCrossers({ points, eps }) {
    const forced = await forcedEdges(points, { eps: eps ?? 0 });
    return formatCount((await crossers(points, forced, { edge: 0 })).length);
  },
  async separator({ points, edges }) {
    return formatCount((await separator(points, edges)).removed.length);
  },
  optimum: ({ optimum }) => (optimum ? formatBounds(optimum, optimum.objective) : '…'),
  async promised({ cones }) {
    const { stretchAtCones } = await promise({ algorithm: 'h2', cones });
    return stretchAtCones
      ? `limits the stretch to ${formatStretch(stretchAtCones)}`
      : 'sets no limit on the stretch';
  },
  greedyCrossings: ({ points }, { eps }) => crossingsOf(points, { algorithm: 'greedy', eps }),
  // With no effort, lean stops before its swaps.
  thinnedCrossings: ({ points, cones }, { eps }) =>
    crossingsOf(points, { algorithm: 'lean', eps, cones, effort: 0 }),
  async greedyInH2({ points, cones }, { eps }) {
    const [greedy, h2] = await Promise.all([
      build(points, { algorithm: 'greedy', eps, stats: 'none' }),
      build(points, { algorithm: 'h2', cones, stats: 'none' }),
    ]);
    const all = greedy.edges.length / 2;
    const lacking = edgesNotIn(greedy.edges, h2.edges).length / 2;
    return lacking ? `${formatCount(all - lacking)} of the ${all}` : `all ${formatCount(all)}`;
  },
};

/** @param {HTMLElement} place Holds the spans with `data-read`. @param {GeoSpanner} element */
export function mountReadings(place, element) {
  const spans = [...place.querySelectorAll('span')].filter((span) => span.dataset.read);
  const tasks = new Latest(reportError);
  /** @param {HTMLElement} span */
  const read = async ({ dataset: { read: name = '', pane = '0', noun } }) => {
    const { snapshot } = element;
    const graph = snapshot.graphs.at(Number(pane));
    const statistic = STATISTIC_NAMES.find((other) => other === name);
    let text = '…';
    if (graph && statistic) text = statisticText(graph, statistic, snapshot.fewest);
    else if (graph?.result && !graph.late) text = await READINGS[name](graph.result, snapshot);
    if (!noun) return text;
    return text === '1' ? counted(1, noun) : `${text} ${noun}s`;
  };
  const follow = async () => {
    const texts = await Promise.all(spans.map(read));
    spans.forEach((span, i) => setText(span, texts[i]));
    const working = element.snapshot.graphs.some(({ status }) => status === 'working');
    place.classList.toggle('stale', working);
  };
  tasks.run(follow);
  element.addEventListener('spanner-status', () => tasks.run(follow));
  return tasks;
}
