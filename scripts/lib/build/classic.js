// Turns ES module chunks into the classic scripts that www/embed/chunks.js runs.

import { posix } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { ROOT } from '../setup/shell.js';
import { SYNTAX } from './engine.js';

/** @import { Files } from './engine.js' */
/**
 * @typedef {object} Chunk
 * @property {string[]} imports The chunks that it cannot start without.
 * @property {string[]} loads Those that it loads on demand.
 * @property {string} text A script that registers it.
 */
/** @typedef {Record<string, Chunk>} Chunks By file name. */

/** A chunk that another names, in esbuild's minified output. */
const DYNAMIC_IMPORT = /\bimport\("(\.\.?\/[\w./-]+\.js)"\)/g;
const REQUIRE = /\brequire\("(\.\.?\/[\w./-]+\.js)"\)/g;
const REGISTRY = 'window[Symbol.for("few-crossings.chunks")]';

/** @param {string} file @param {string} module @returns {Chunk} */
function toClassic(file, module) {
  /** @type {string[][]} */
  const [imports, loads] = [[], []];
  /** @param {string} call @param {string[]} list @returns {(match: string, path: string) => string} */
  const callTo = (call, list) => (_, path) => {
    list.push(posix.join(posix.dirname(file), path));
    return `${call}("${list.at(-1)}")`;
  };
  const { code } = transformSync(module.replace(DYNAMIC_IMPORT, callTo('loadChunk', loads)), {
    format: 'cjs',
    minify: true,
    ...SYNTAX,
  });
  const body = code.replace(REQUIRE, callTo('require', imports));
  const run = `run(module,require,loadChunk){"use strict";${body}}`;
  const text = `(${REGISTRY}=${REGISTRY}||{})["${file}"]={imports:${JSON.stringify(imports)},${run}};\n`;
  return { imports, loads, text };
}

/** @param {Files} modules esbuild's output with `splitting`. @returns {Chunks} */
export function toChunks(modules) {
  return Object.fromEntries(
    [...modules].map(([file, text]) => [file, toClassic(file, String(text))]),
  );
}

/** A script that runs a chunk that has been registered. @param {string} entry */
export function startScript(entry) {
  return classicScript(`import { start } from './www/embed/start.js'; start('${entry}');`);
}

/** A module and all that it imports, as one script. @param {string} contents Its paths start from the project's root. */
export function classicScript(contents) {
  return buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    ...SYNTAX,
  }).outputFiles[0].text;
}

/**
 * An entry point and the chunks that it leads to.
 * @param {Chunks} chunks
 * @param {string} entry
 * @param {(file: string) => boolean} follows Whether to go on to a chunk that loads on demand.
 */
export function reach(chunks, entry, follows) {
  const reached = new Set([entry]);
  for (const file of reached) {
    const { imports, loads } = chunks[file];
    for (const other of [...imports, ...loads.filter(follows)]) reached.add(other);
  }
  return reached;
}

/**
 * @param {Chunks} chunks
 * @param {string[]} entries Each takes in every chunk that it cannot start without.
 * @returns {Files} The entry points, and the chunks that load on demand.
 */
export function makeClassicScripts(chunks, entries) {
  /** @type {Files} */
  const files = new Map();
  for (const entry of entries) {
    const needed = reach(chunks, entry, () => false);
    for (const file of reach(chunks, entry, () => true))
      if (!needed.has(file)) files.set(file, chunks[file].text);
    const script = [...needed].map((file) => chunks[file].text).join('') + startScript(entry);
    // A site builder may import the script on its server.
    files.set(entry, `if(typeof document!=="undefined"){${script}}\n`);
  }
  return files;
}
