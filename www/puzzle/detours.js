// How far it is between two points by way of a third.

import { route } from '../engine/index.js';

/** @import { Pair } from '../engine/index.js' */

/**
 * For each other point, the stretch of the route that goes by way of it alone. It is at most
 * 1 + eps just for the points in the pair's ellipse.
 * @param {Float64Array} points @param {Pair} pair @param {AbortSignal} [signal]
 */
export function detours(points, [from, to], signal) {
  const others = [...Array(points.length / 2).keys()].filter((via) => via !== from && via !== to);
  return Promise.all(
    others.map(async (via) => {
      const { stretch } = await route(points, [from, via, via, to], { from, to, signal });
      return { via, stretch: stretch ?? Infinity };
    }),
  );
}
