// A look: the values of a figure's custom properties, where they travel with it.

import { COLOURS } from '../draw/theme.js';

/** @import { Colour } from '../draw/theme.js' */
/** @typedef {Partial<Record<Colour | 'font', string>>} Look By the name after `--geo-spanner-`. */

export const LOOK_NAMES = /** @type {(keyof Look)[]} */ ([...COLOURS, 'font']);

/**
 * As a `style` attribute has it.
 * @param {Look} look
 */
export function styleOf(look) {
  return Object.entries(look)
    .map(([name, value]) => `--geo-spanner-${name}:${value}`)
    .join(';');
}

/**
 * A link's look is held to plain colours and family names, since other CSS could load a file.
 * @param {keyof Look} name
 * @param {string} value
 */
export function checkLookValue(name, value) {
  if (name === 'font' ? /^[\p{L}\p{N} ,'"-]+$/u.test(value) : /^#[\da-f]{6}$/i.test(value))
    return value;
  throw new Error(
    name === 'font'
      ? 'its font is not a list of family names'
      : `its colour "${name}" is not of the form #rrggbb`,
  );
}
