// The kit is the text of the embed's own scripts, from which a page writes a copy of them. A page
// cannot read those scripts themselves from another origin or from disk.
// This is how the npm package finds it. The site and the embed use www/embed/kit.js instead.

import loaders from '../generated/loaders.js';

/**
 * @typedef {object} Kit
 * @property {Record<string, string>} files By name: all but the wasm modules and the kit itself.
 * @property {string} entry The name of the embed script.
 * @property {string} launcher The script that unpacks the others in a figure that is saved as one file.
 * @property {string} notices The licences of the project and of what is in the wasm modules.
 * @property {Record<string, { chunks: string[], notices: string }>} views For a figure in each view: the files that it may load, and the licences of the libraries in them.
 */

/** @returns {Promise<Kit>} */
export async function loadKit() {
  return (await import('../generated/kit.js')).default;
}

/** A wasm module as LZMA in base64. @param {import('./protocol.js').ModuleName} name */
export async function loadPacked(name) {
  return (await loaders[name]()).default;
}
