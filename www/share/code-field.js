// The field of a link that carries a reader's code. Reading it runs nothing.

import { pack, unpack } from '../common/packing.js';
import { withAttributes } from '../state/figure-state.js';

/** @import { DefinedName } from '../engine/index.js' */
/** @import { State } from '../state/figure-state.js' */

/** The algorithm that the code stands for. */
export const CODE_NAME = /** @type {DefinedName} */ ('mine');
/** The most characters of code that the editor holds, and so a link. */
export const MAX_CODE_LENGTH = 50_000;

/** @param {string} code */
export async function packCode(code) {
  return String(await pack(code));
}

/**
 * @param {string} field
 * @returns {Promise<string>}
 */
export async function unpackCode(field) {
  const code = await unpack(field).catch(() => undefined);
  if (typeof code !== 'string') throw new Error('its code is cut short or altered');
  if (code.length > MAX_CODE_LENGTH) throw new Error('its code is longer than the editor allows');
  return code;
}

/**
 * The rest of a state, which can be checked before the code's name is defined.
 * @param {State} state
 */
export function withoutCodeName(state) {
  const panes = ['algorithm', 'compare'].filter((name) => state.attributes[name] === CODE_NAME);
  return withAttributes(state, Object.fromEntries(panes.map((name) => [name, undefined])));
}
