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
import { crossers, forcedEdges, promise, route, separator } from '../../engine/index.js';
import { STATISTIC_NAMES, statisticText } from '../../state/statistics.js';

/** @import { GeoSpanner, Snapshot } from '../../element/index.js' */
/** @import { Spanner } from '../../engine/index.js' */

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
    return stretchAtCones ? `a stretch of ${formatStretch(stretchAtCones)}` : 'no stretch at all';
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
