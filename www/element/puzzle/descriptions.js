// What is wrong with a puzzle's graph, in words.

import { counted, formatWanted } from '../../common/format.js';
import { route } from '../../engine/index.js';
import { detours } from '../../puzzle/detours.js';
import { listed, pairsOf, pathName, rounded } from '../../puzzle/graph-text.js';
import { formatBeside } from '../../puzzle/rules.js';
import { nameOf } from '../../state/point-set.js';
import { edgeAt } from '../findings/questions.js';

/** @import { Questions } from '../findings/questions.js' */

/** Nobody would listen to a longer list of crossed edges. */
const MOST_LISTED = 60;

/** The worst pair, its route and the points in its ellipse. @param {Questions} ask */
export async function describeWorstPair({ result, set, eps, signal }) {
  const pair = result.stats?.stretchPair;
  if (!pair) return '';
  const [from, to] = pair;
  const [{ path, stretch, straight }, others] = await Promise.all([
    route(result.points, result.edges, { from, to, signal }),
    detours(result.points, pair, signal),
  ]);
  const inside = others
    .filter((other) => other.stretch <= 1 + eps)
    .map(({ via }) => nameOf(set, via));
  return [
    `The worst pair is ${listed(pair.map((end) => nameOf(set, end)))}, ${rounded(straight)} apart.`,
    stretch === null
      ? 'They have no route.'
      : `Their route, ${pathName(set, path)}, is ${formatBeside(stretch, 1 + eps)} times as long.`,
    `Their ellipse for ${formatWanted(eps)} holds ${listed(inside) || 'no other point'}.`,
  ].join(' ');
}

/** A sentence for each crossed edge, the busiest first. @param {Questions} ask */
export async function describeCrossings(ask) {
  const { result, set } = ask;
  const counts = result.witnesses?.edgeCrossings ?? [];
  const crossed = [...counts.keys()].filter((i) => counts[i]).sort((a, b) => counts[b] - counts[a]);
  const lines = await Promise.all(
    crossed.slice(0, MOST_LISTED).map(async (position) => {
      const others = pairsOf(await ask.crossers(position)).map((edge) => pathName(set, edge));
      return `${pathName(set, edgeAt(result, position))} crosses ${listed(others)}.`;
    }),
  );
  const rest = crossed.length - lines.length;
  if (rest) lines.push(`The list leaves out ${counted(rest, 'more crossed edge')}.`);
  return lines.length ? lines : ['No edges cross.'];
}
