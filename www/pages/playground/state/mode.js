// Whether the playground shows its simple first screen or all its tools.

import { exampleOf } from './opening.js';

/** @import { Linked } from '../../../share/link.js' */

const KEY = 'few-crossings.playground';
const VERSION = 1;

/** The three figures under each picture of the first screen. */
export const SIMPLE_STATS = ['crossings', 'most-crossed', 'stretch'];
/** What the first screen can set, and so also take back. */
const SIMPLE_ATTRIBUTES = 'preset n seed algorithm compare eps view step witness route edge camera';

/** Whether a state uses something that only the full set of tools offers. @param {Linked} state */
export function needsTools({ attributes, own, sweep, code }) {
  const { witness = SIMPLE_STATS[0] } = attributes;
  const example = exampleOf(attributes);
  const names = [...SIMPLE_ATTRIBUTES.split(' '), ...(example?.choices ?? [])];
  return (
    !example ||
    Object.entries(attributes).some(
      ([name, value]) => !names.includes(name) && value !== example.attributes[name],
    ) ||
    !SIMPLE_STATS.includes(witness) ||
    code !== undefined ||
    Boolean(sweep ?? own?.edges)
  );
}

/** Whether the reader left the tools open. */
export function recallTools() {
  try {
    const { version, tools } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return version === VERSION && tools === true;
  } catch {
    return false;
  }
}

/** @param {boolean} tools */
export function rememberTools(tools) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, tools }));
  } catch {
    // Where storage is barred, the choice lasts for this visit.
  }
}
