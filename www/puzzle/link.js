// A puzzle, or a student's answer to it, as the fragment of a URL. The format is in docs/puzzles.md.
// It holds no score: whoever opens it measures the edges.

import { messageOf } from '../common/dom.js';
import { pack, unpack } from '../common/packing.js';
import { fieldsOf, withoutClosingMark } from '../common/transit.js';
import { OBJECTIVES } from '../engine/catalogue.js';
import { checkPointSet } from '../state/point-set.js';
import { checkSize } from './rules.js';

/** @import { Puzzle } from './rules.js' */
/** @typedef {Puzzle & { names?: string[], title?: string, start?: string, student?: string, edges?: Uint32Array }} PuzzleLink With `edges` it is an answer. A link's `start` can only be `forced`. */

const VERSION = 1;
/** The most characters in a title or a student's name. */
export const LONGEST_TEXT = 100;

/** @param {PuzzleLink} link @param {string} page The address of the puzzles page. */
export async function puzzleUrl(link, page) {
  const { points, names, eps, objective, title, start, student, edges } = link;
  checkSize(points);
  const data = await pack({ points, names, eps, objective, title, start, student, edges });
  if (!data) throw new Error('the names of the points are too long for a link');
  return linkTo(page, `puzzle=${VERSION}&data=${data}`);
}

/** @param {string} page @param {string} fields */
export function linkTo(page, fields) {
  return new URL(`#${withoutClosingMark(fields)}`, new URL(page, document.baseURI)).href;
}

/**
 * The packed data of a link of the form `#kind=version&data=…`, or nothing for a link of another kind.
 * @param {string} fragment @param {string} kind @param {number} newest The last version that is known.
 */
export function dataOf(fragment, kind, newest) {
  const fields = fieldsOf(fragment);
  const version = fields.get(kind);
  if (!version || !/^[1-9]\d{0,5}$/.test(version)) return undefined;
  if (Number(version) > newest)
    throw new Error(`This link was made by a newer release: its version is ${version}.`);
  return fields.get('data') ?? '';
}

/** @param {unknown} value */
function shortText(value) {
  return typeof value === 'string' ? value.slice(0, LONGEST_TEXT) : undefined;
}

/** Throws an error that says what is wrong with it. @param {string} fragment With its `#`. @returns {Promise<PuzzleLink>} */
export async function readPuzzleLink(fragment) {
  const data = dataOf(fragment, 'puzzle', VERSION);
  if (data === undefined) throw new Error('This is not a puzzle link.');
  try {
    const content = await unpack(data);
    const set = checkPointSet(content);
    checkSize(set.points);
    const { eps, title, student } = content;
    const objective = OBJECTIVES.find((name) => name === content.objective);
    if (!objective) throw new Error(`its objective is not one of ${OBJECTIVES.join(', ')}`);
    if (!(Number.isFinite(eps) && eps > 0)) throw new Error('its eps is not a positive number');
    const start = content.start === 'forced' ? content.start : undefined;
    return { ...set, eps, objective, start, title: shortText(title), student: shortText(student) };
  } catch (error) {
    throw new Error(`This link is damaged: ${messageOf(error)}.`, { cause: error });
  }
}
