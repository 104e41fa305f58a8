// The licences of the libraries that end up inside what we ship.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {Iterable<[string, string]>} libraries The name and the folder of each.
 * @returns {string} Each licence text once, under the names of the libraries that use it.
 */
export function collectNotices(libraries) {
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const [name, folder] of [...new Map(libraries)].sort()) {
    const files = readdirSync(folder).filter((file) => /^licen[sc]e/i.test(file));
    // Of a font's package we ship only the font. Where there is a choice, MIT's is the shortest.
    const file = files.find((other) => /font|mit/i.test(other)) ?? files[0];
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : declaredLicence(folder);
    users.set(text, [...(users.get(text) ?? []), name]);
  }
  return [...users].map(([text, names]) => `== ${names.join(', ')} ==\n\n${text}\n\n`).join('');
}

/**
 * @param {string} folder A library that ships no licence file.
 * @returns {string} The licence that its manifest names.
 */
function declaredLicence(folder) {
  const manifest = readdirSync(folder).includes('Cargo.toml') ? 'Cargo.toml' : 'package.json';
  const match = /^\s*"?license"?\s*[=:]\s*"(.+)"/m.exec(
    readFileSync(join(folder, manifest), 'utf8'),
  );
  if (!match) throw new Error(`${folder} names no licence`);
  return `Licensed under ${match[1]}.`;
}
