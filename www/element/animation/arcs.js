// Chooses the arc that a scene follows.

import { pointAt } from '../../draw/camera.js';
import { arcsOfEdge, traceArcs } from '../../engine/index.js';
import { keepsArc, slidArcs } from '../../state/algorithms.js';
import { blankTimeline, distance } from './timeline.js';

/** @import { ArcSummary, Pair } from '../../engine/index.js' */
/** @import { Subject } from './timeline.js' */
/** @typedef {'all' | 'moved' | 'pruned'} Kind */

export const NO_ARC = blankTimeline('This cone holds no point, so it gives no arc.');
export const NO_ARCS = blankTimeline('It takes two points to make an arc.');

/** H0 has only the first of the three families. @param {Subject} subject @param {Kind} kind */
function takesPart({ algorithm }, kind) {
  /** @param {ArcSummary} arc */
  return (arc) => slidArcs(algorithm)?.families !== 1 || kind === 'pruned' || arc.cone % 3 === 0;
}

/** What comes just before a point's arcs. @param {Subject} subject @param {number} source @returns {Pair | null} */
function before({ cones }, source) {
  return source > 0 ? [source - 1, 3 * cones] : null;
}

/**
 * The next arc of a kind, going round to the first after the last.
 * @param {Subject} subject @param {Kind} kind @param {Pair | null} after @param {AbortSignal} signal
 * @returns {Promise<Pair | undefined>}
 */
export async function nextArc(subject, kind, after, signal) {
  const { points, cones } = subject;
  const limit = 3 * cones;
  const arcs = await traceArcs(points, { cones, filter: kind, after, limit, signal });
  const found = arcs.find(takesPart(subject, kind));
  if (found) return [found.source, found.cone];
  const last = arcs[limit - 1];
  if (last) return nextArc(subject, kind, [last.source, last.cone], signal);
  return after ? nextArc(subject, kind, null, signal) : undefined;
}

/**
 * The arc that the reader named, or one of the edge or point that they picked, or else one near the middle.
 * @param {Subject} subject @param {Kind} kind What to prefer. @param {AbortSignal} signal
 * @returns {Promise<Pair | undefined>}
 */
export async function chooseArc(subject, kind, signal) {
  const { points, cones, arc, edge, algorithm } = subject;
  const count = points.length / 2;
  if (count < 2) return undefined;
  if (arc && arc[0] >= count)
    throw new Error(`arc starts at point ${arc[0]}; the points go from 0 to ${count - 1}`);
  // A cone number loses its meaning when k shrinks.
  if (arc && arc[1] < 3 * cones) return [arc[0], arc[1]];
  /** @type {ArcSummary[]} */
  let arcs = [];
  if (edge && !arc) {
    arcs = (await arcsOfEdge(points, { cones, edge, signal })).filter((other) =>
      keepsArc(algorithm, other),
    );
  }
  if (arcs.length === 0) {
    const source = arc?.[0] ?? subject.centre;
    const after = before(subject, source);
    const special = !arc && kind !== 'all' && (await nextArc(subject, kind, after, signal));
    if (special) return special;
    arcs = await traceArcs(points, { cones, after, limit: 3 * cones, signal });
    arcs = arcs.filter((other) => other.source === source).filter(takesPart(subject, kind));
  }
  /** @param {ArcSummary} other */
  const isOfKind = (other) =>
    ({ all: other.cone % 3 === 0, moved: other.moved, pruned: other.prunedBy !== null })[kind];
  // The longest arc has the largest drawing.
  /** @param {ArcSummary} other */
  const length = ({ source, target }) => distance(pointAt(points, source), pointAt(points, target));
  const [best] = arcs.sort((a, b) => +isOfKind(b) - +isOfKind(a) || length(b) - length(a));
  return best && [best.source, best.cone];
}
