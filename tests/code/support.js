import { readFileSync } from 'node:fs';
import { pack } from '../../www/common/packing.js';

export function sample(name) {
  return readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
}

/** The fragment of a link that shows this code on a few points. */
export async function linkWith(code, fields = {}) {
  const all = { v: 4, n: 12, algorithm: 'mine', ...fields, code: await pack(code) };
  return `#${new URLSearchParams(all)}`;
}
