// Bundles the embed script, and the kit from which a page can write a copy of it.

import { join } from 'node:path';
import { KIT, packedScript } from '../../../www/engine/runtime/packed-script.js';
import { ATTRIBUTES } from '../../../www/state/attributes.js';
import { ROOT } from '../setup/shell.js';
import { bundle } from './bundle.js';
import { classicScript, makeClassicScripts, reach, toChunks } from './classic.js';
import { GENERATED, NOTICES, writeFiles } from './engine.js';
import { collectNotices } from './notices.js';

/** @import { Kit } from '../../../www/engine/runtime/kit.js' */
/** @import { Files } from './engine.js' */

const ENTRY = 'few-crossings.embed.js';

/**
 * Also writes the kit to generated/, for the npm package's element.
 * @param {Files} assets From `buildEngine`.
 * @returns {Promise<Files>} few-crossings.embed.js and what it loads.
 */
export async function buildEmbed(assets) {
  const { files: modules, origins } = await bundle({
    entryPoints: { 'few-crossings.embed': join(ROOT, 'www/embed/main.js') },
    format: 'esm',
    splitting: true,
    chunkNames: 'few-crossings.[name].[hash]',
  });
  const chunks = toChunks(modules);
  const files = new Map([...assets, ...makeClassicScripts(chunks, [ENTRY])]);
  const noticesOf = (/** @type {string[]} */ names) =>
    collectNotices(names.flatMap((name) => origins[name].libraries));
  files.set(NOTICES, assets.get(NOTICES) + noticesOf(Object.keys(chunks)));

  /** A saved figure saves nothing itself, and leaves out the folders of the other views. @param {string} view */
  function partsOf(view) {
    const folders = ['export', ...ATTRIBUTES.view].filter((name) => name !== view);
    const follows = (/** @type {string} */ file) =>
      !folders.some((name) => origins[file].entryPoint?.startsWith(`www/element/${name}/`));
    const reached = [...reach(chunks, ENTRY, follows)];
    const separate = reached.filter((name) => name !== ENTRY && files.has(name));
    return { chunks: separate, notices: noticesOf(reached) };
  }
  const texts = [...files].filter(([name]) => !/\.(wasm|packed\.js)$/.test(name));
  /** @type {Kit} */
  const kit = {
    files: Object.fromEntries(texts.map(([name, text]) => [name, String(text)])),
    entry: ENTRY,
    launcher: classicScript("import './www/embed/one-file.js';"),
    notices: String(assets.get(NOTICES)),
    views: Object.fromEntries(ATTRIBUTES.view.map((view) => [view, partsOf(view)])),
  };
  writeFiles(GENERATED, new Map([['kit.js', `export default ${JSON.stringify(kit)};\n`]]));
  return files.set(KIT, packedScript(KIT, kit));
}
