// A player's progress, kept in this browser's local storage.

import { checkEdges } from '../state/own-graph.js';
import { puzzleKey } from './rules.js';

/** @import { Puzzle } from './rules.js' */
/** @typedef {{ edges: Uint32Array, solved: boolean }} Progress `solved` stays once it is reached. */

const VERSION = 1;

/** @param {Puzzle} puzzle */
function storageKey(puzzle) {
  return `few-crossings puzzle ${puzzleKey(puzzle)}`;
}

/** Gives nothing if storage is barred, or holds nothing that can be read. @param {Puzzle} puzzle @returns {Progress | undefined} */
export function loadProgress(puzzle) {
  try {
    const { version, edges, solved } = JSON.parse(localStorage.getItem(storageKey(puzzle)) ?? '{}');
    if (version !== VERSION) return undefined;
    return { edges: checkEdges(edges, puzzle.points.length / 2), solved: solved === true };
  } catch {
    return undefined;
  }
}

/** Tells whether the browser kept it. @param {Puzzle} puzzle @param {Progress} progress */
export function saveProgress(puzzle, { edges, solved }) {
  const record = {
    version: VERSION,
    edges: [...edges],
    solved: solved || loadProgress(puzzle)?.solved === true,
  };
  try {
    localStorage.setItem(storageKey(puzzle), JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}
