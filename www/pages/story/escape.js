// Lights the edge with which a graph escapes greedy's trap: the first that greedy's graph lacks.

import { setAttributes } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { build } from '../../engine/index.js';
import { edgesNotIn } from '../../state/edge-sets.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/** @param {GeoSpanner} element */
export function lightEscape(element) {
  const tasks = new Latest(reportError);
  /** @param {AbortSignal} signal */
  const follow = async (signal) => {
    const { graphs, eps } = element.snapshot;
    const [{ result }] = graphs;
    if (!result) return;
    const { points, edges } = result;
    const greedy = await build(points, { algorithm: 'greedy', eps, stats: 'none', signal });
    if (points.length !== element.points.length) return;
    const edge = edgesNotIn(edges, greedy.edges).slice(0, 2).join(' ');
    setAttributes(element, { edge: edge || undefined });
  };
  element.addEventListener('spanner-result', () => tasks.run(follow));
}
