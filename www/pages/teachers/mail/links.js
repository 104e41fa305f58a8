// What can be told of a link in pasted text before it is marked, even if it is cut short.

import { Unzlib } from 'fflate';
import { unpack } from '../../../common/packing.js';
import { fieldsOf, findFragment } from '../../../common/transit.js';

const KINDS = ['answers', 'assignment', 'puzzle', 'id', 'v'];
/** Far more than a hand-in has. It bounds what a damaged link can unpack to. */
const MOST_SEARCHED = 4000;

/** A run of the characters that a link may have. */
export const WORD = /[^\s<>("',;]+/g;

/**
 * Undoes Proofpoint's two ways to redirect a link. One escapes with `-` in place of `%`. The other
 * writes `*` for both `#` and `%`.
 * @param {string} word
 */
function withoutProofpoint(word) {
  const escaped = word.match(/\/\/urldefense\.[\w.]+\/v2\/url\?u=([^&]*)/)?.[1];
  if (escaped) return escaped.replaceAll('-', '%').replaceAll('_', '/');
  const starred = word.match(/\/\/urldefense\.[\w.]+\/v3\/__(.*)__(;|$)/)?.[1];
  return starred?.replace(/\*(?=[a-z]+=)/, '#').replaceAll('*', '%') ?? word;
}

/**
 * The fragment of one of our links. It is empty if the link was cut before it.
 * @param {string} word
 */
export function fragmentIn(word) {
  // Most words of a message are plainly no link.
  if (!/[#%/]/.test(word)) return undefined;
  const isOurs = /:\/\/.*(\/assignment\.html|page=assignment)/.test(word);
  return findFragment(withoutProofpoint(word), KINDS) ?? (isOurs ? '' : undefined);
}

/**
 * Whether a word holds one of our links, with all its data. The data's checksum tells.
 * @param {string} word
 */
export async function isWhole(word) {
  const fields = fieldsOf(fragmentIn(word) ?? '');
  if (fields.has('id') || fields.has('v')) return true;
  const data = fields.get('data') ?? '';
  // With its padding, since `unpack` would otherwise guess at a lost last character.
  const padded = data.padEnd(4 * Math.ceil(data.length / 4), '=');
  return Boolean(data && (await unpack(padded).catch(() => undefined)));
}

/**
 * The student that a link names, or ''. Answers come after the name, so it outlasts most cuts.
 * @param {string} fragment
 */
export function studentIn(fragment) {
  const data = fieldsOf(fragment).get('data')?.slice(0, MOST_SEARCHED) ?? '';
  const base64 = data.match(/^([\w-]{4})*/)?.[0] ?? '';
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  let json = '';
  try {
    // Unlike a DecompressionStream, it is sure to give what it has of an unfinished stream.
    const stream = new Unzlib((bytes) => (json += new TextDecoder().decode(bytes)));
    stream.push(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
    return String(JSON.parse(json.match(/"student":("(?:[^"\\]|\\.){0,255}")/)?.[1] ?? '""'));
  } catch {
    return '';
  }
}
