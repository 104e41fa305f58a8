// The sentence of a caption that says which points were measured.

import { counted } from '../../../common/format.js';
import { CATALOGUE } from '../state/catalogue.js';

/** @import { Preset } from '../../../engine/index.js' */
/** @import { Snapshot } from '../../../element/index.js' */

/** The seed that the engine uses when it is given none. */
export const DEFAULT_SEED = 1;

/**
 * @param {object} points
 * @param {Preset} [points.name] The preset that made them, if any.
 * @param {number} [points.count] None if it varies.
 * @param {number[]} [points.seeds] Rising by ones. None if nothing is random.
 */
export function describePoints({ name, count, seeds = [] }) {
  const size = count === undefined ? [] : [counted(count, 'point')];
  if (!name) return `Measured on a given set of ${size.join('')}.`;
  const [first, last] = [seeds.at(0), seeds.at(-1)];
  const seed = first === last ? `seed ${first}` : `seeds ${first} to ${last}`;
  const details = [...size, ...(seeds.length > 0 ? [seed] : [])];
  const title = CATALOGUE[name]?.title ?? name;
  return `Measured on the set “${title}”${details.length > 0 ? ` (${details.join(', ')})` : ''}.`;
}

/** @param {Snapshot} snapshot */
export function describeShownPoints({ set: { points, preset }, settings }) {
  return describePoints({
    name: preset?.name,
    count: points.length / 2,
    seeds: preset?.info.seeded ? [settings.seed ?? DEFAULT_SEED] : [],
  });
}
