// The presets that are real towns inside their country's outline. The build makes each, and a
// figure downloads only the one that it shows.

/** @import { PointSet } from './point-set.js' */

export const MAPS = {
  germany: () => import('../engine/generated/germany.js'),
  italy: () => import('../engine/generated/italy.js'),
};

/**
 * @param {string | undefined} preset
 * @returns {preset is keyof typeof MAPS}
 */
export function isMap(preset = '') {
  return Object.hasOwn(MAPS, preset);
}

/**
 * @param {keyof typeof MAPS} name
 * @returns {Promise<PointSet>}
 */
export async function loadMap(name) {
  const { points, lonLat, ...rest } = (await MAPS[name]()).default;
  return { points: Float64Array.from(points), lonLat: Float64Array.from(lonLat), ...rest };
}
