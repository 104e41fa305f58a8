// Where on Earth the points of a map are.

import { project, unproject } from '../engine/index.js';

/** @import { PointSet } from './point-set.js' */

/**
 * A point that has not moved keeps the degrees that it came with, and any other gets its own from
 * the inverse of the projection.
 * @param {PointSet} set
 * @param {AbortSignal} signal
 * @returns {Promise<Float64Array | undefined>} Flat, or nothing if the points are not on a map.
 */
export async function degreesOf({ points, lonLat, centre }, signal) {
  if (!centre) return undefined;
  const found = await unproject(points, centre, { signal });
  return found.map((degrees, i) => (lonLat && !Number.isNaN(lonLat[i]) ? lonLat[i] : degrees));
}

/**
 * Links before version 4 have degrees but no centre. None of their points had moved, so the centre
 * is the one that those degrees give.
 * @param {PointSet} set
 * @returns {Promise<PointSet>}
 */
export async function withCentre(set) {
  if (set.centre || !set.lonLat?.length) return set;
  return { ...set, centre: (await project(set.lonLat)).centre };
}
