// Pasted mail as lines, with its quoting taken off and its wrapped links joined again.

import { restoreAmpersands } from '../../../common/transit.js';
import { fragmentIn, isWhole, WORD } from './links.js';

/**
 * @typedef {object} Line
 * @property {number} number In the pasted text, from 1.
 * @property {string} text
 * @property {number} depth How many times it is quoted.
 * @property {number} width As it was pasted.
 * @property {boolean} startsParagraph
 */

/** The link of a puzzle of 500 points takes fewer lines than this. */
const MOST_PIECES = 300;
/** The widths at which mail programs wrap. */
const [NARROWEST, WIDEST] = [64, 80];
/** What programs put into a long word so that it may break. None of it shows. */
const BREAK_MARKS = /[\u00ad\u200b\u2060\ufeff]|<wbr ?\/?>/gi;
/** @type {Record<string, string>} */
const ENTITIES = { gt: '>', lt: '<', quot: '"', nbsp: ' ' };

/**
 * A line as it reads, even if it was copied from HTML.
 * @param {string} line
 */
function plain(line) {
  return restoreAmpersands(line)
    .replace(/&(gt|lt|quot|nbsp);/g, (_, name) => ENTITIES[name])
    .replace(/&#(\d{1,5}|x[\da-f]{1,4});/gi, (_, code) => String.fromCharCode(Number(`0${code}`)))
    .replace(BREAK_MARKS, '')
    .replace(/<br ?\/?>\s*$/i, '');
}

/**
 * The lines that are not blank.
 * @param {string} text
 * @returns {Line[]}
 */
function splitLines(text) {
  const lines = text.split(/\r\n?|\n/).map((pasted, i) => {
    const line = plain(pasted);
    const quoting = line.match(/^[\s>]*/)?.[0] ?? '';
    return {
      number: i + 1,
      text: line.slice(quoting.length).trimEnd(),
      depth: quoting.split('>').length - 1,
      width: line.trimEnd().length,
    };
  });
  return lines.flatMap((line, i) =>
    line.text ? [{ ...line, startsParagraph: !lines[i - 1]?.text }] : [],
  );
}

/**
 * Joins the pieces of a link. A message's source ends each with `=`, and writes `=` itself as `=3D`.
 * @param {string[]} pieces
 */
function join(pieces) {
  const source = pieces.map((piece) => piece.replace(/=$/, '')).join('');
  return source.includes('=3D') ? source.replaceAll('=3D', '=') : pieces.join('');
}

/**
 * The links among some words.
 * @param {string} text
 */
function linksIn(text) {
  return restoreAmpersands(text).match(WORD)?.filter(startsLink) ?? [];
}

/** @param {string} word */
function startsLink(word) {
  return /^https?:|:\/\//.test(word) || fragmentIn(word) !== undefined;
}

/**
 * The first word of each line that may go on with a link.
 * @param {string} link
 * @param {Line[]} lines Those after it.
 */
function piecesAfter(link, lines) {
  const pieces = [];
  let hasFragment = link.includes('#');
  for (const { text } of lines) {
    const piece = text.split(/\s/, 1)[0];
    // Another link may follow in brackets.
    const own = piece.split(/[<(,]/, 1)[0];
    if (!/^[\w%&=#?/.:;~+*!$>)\]-]+$/.test(own) || own.includes('://')) break;
    if (hasFragment && own.includes('#')) break;
    hasFragment ||= own.includes('#');
    pieces.push(piece);
    if (own !== text) break;
  }
  return pieces;
}

/**
 * The pieces of the link that ends a line, as they start the lines after it.
 * @param {Line} line
 * @param {Line[]} following
 */
async function restOfLink(line, following) {
  const end = line.text.split(/[\s<(]/).at(-1) ?? '';
  const pieces = linksIn(end).length ? piecesAfter(end, following) : [];
  if (pieces.length === 0) return [];
  /** @param {number} count */
  const linkWith = (count) => linksIn(join([end, ...pieces.slice(0, count)]))[0] ?? '';
  for (let count = 0; count <= pieces.length; count++)
    if (await isWhole(linkWith(count))) return pieces.slice(0, count);
  // A damaged link does not tell where it ends, so it goes on for as long as the lines are full.
  const full = [line, ...following]
    .slice(0, pieces.length)
    .findIndex(({ width }) => width < NARROWEST || width > WIDEST);
  const count = full < 0 ? pieces.length : full;
  return fragmentIn(linkWith(count)) === undefined ? [] : pieces.slice(0, count);
}

/** @param {string} text */
export async function readLines(text) {
  const lines = splitLines(text);
  const joined = [];
  for (let next = 0; next < lines.length;) {
    const line = lines[next++];
    // The last piece of one link may be the start of another.
    for (;;) {
      const pieces = await restOfLink(line, lines.slice(next, next + MOST_PIECES));
      if (pieces.length === 0) break;
      next += pieces.length;
      const last = lines[next - 1];
      line.text = join([line.text, ...pieces.slice(0, -1), last.text]);
      line.width = last.width;
    }
    joined.push({ ...line, text: restoreAmpersands(line.text) });
  }
  return joined;
}
