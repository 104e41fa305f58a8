// Turns the compiled wasm into the modules that www/engine imports from generated/.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { OLDEST } from '../../../www/common/browsers.js';
import { MODULES } from '../../../www/engine/catalogue.js';
import { packedScript, workerScript } from '../../../www/engine/runtime/packed-script.js';
import { ROOT } from '../setup/shell.js';
import { makeData } from './generated.js';
import { collectNotices } from './notices.js';
import { buildWasm } from './wasm.js';

export const BROWSERS = Object.entries(OLDEST).map(([name, version]) => name + version);

/** For scripts that much older browsers must still parse, so that they can say what is wrong. */
export const SYNTAX = { target: ['es2018', ...BROWSERS], supported: { 'dynamic-import': true } };

export const GENERATED = join(ROOT, 'www', 'engine', 'generated');

/** The file that holds the licences of what is in the embed's other files. */
export const NOTICES = 'few-crossings.licences.txt';

/** The Mozilla Public License asks that users be told this. */
const SOURCES =
  'Each library is unmodified, and each font only cut down. Its source is the npm package or the crate of that name.\n\n';

/** @typedef {Map<string, string | Uint8Array>} Files Contents by file name. */

/**
 * @param {string} wasmFolder
 * @returns {Promise<string>} A script that leaves the exports of worker/serve.js in `engine`.
 */
async function bundleWorker(wasmFolder) {
  const worker = join(ROOT, 'www', 'engine', 'worker');
  /** @type {import('esbuild').Plugin} */
  const glue = {
    name: 'glue',
    setup(bundler) {
      const namespace = 'glue';
      const imports = MODULES.map((name) => `import ${name} from './${name}.js';`).join('');
      bundler.onResolve({ filter: /^wasm-bindgen:glue$/ }, ({ path }) => ({ path, namespace }));
      bundler.onLoad({ filter: /./, namespace }, () => ({
        contents: `${imports}export default { ${MODULES} };`,
        resolveDir: wasmFolder,
      }));
      bundler.onResolve({ filter: /^checkpoint$/ }, () => ({
        path: join(worker, 'checkpoint.js'),
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(worker, 'serve.js')],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    globalName: 'engine',
    ...SYNTAX,
    plugins: [glue],
  });
  return outputFiles[0].text;
}

/**
 * Writes files without ever showing a reader half of one.
 * @param {string} folder
 * @param {Files} files
 */
export function writeFiles(folder, files) {
  for (const [name, content] of files) {
    const path = join(folder, name);
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) continue;
    mkdirSync(join(path, '..'), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, content);
    renameSync(`${path}.${process.pid}`, path);
  }
}

/**
 * @param {import('./wasm.js').Variant} [variant]
 * @returns {Promise<{ generated: Files, assets: Files }>} The modules for generated/, and the
 *   files that the site and the embed load.
 */
export async function makeEngine(variant) {
  const wasmFolder = buildWasm(variant);
  /** @type {Files} */
  const generated = new Map();
  /** @type {Files} */
  const assets = new Map();
  /**
   * A name that changes with the content keeps caches from mixing two releases.
   * @param {string} name
   * @param {string | Uint8Array} content
   */
  const hashed = (name, content) =>
    `few-crossings.${name}.${createHash('sha256').update(content).digest('hex').slice(0, 8)}`;

  const script = await bundleWorker(wasmFolder);
  const source = `${script}engine.serve();\n`;
  const serve = `function serve(port) {\n${script}engine.serve(port);\n}`;
  generated.set('worker.js', `export const source = ${JSON.stringify(source)};\nexport ${serve}\n`);
  const worker = `${hashed('worker', serve)}.js`;
  assets.set(worker, workerScript(worker, serve));

  /** @type {Record<string, unknown>} */
  const names = { worker };
  for (const name of MODULES) {
    const wasm = readFileSync(join(wasmFolder, `${name}_bg.wasm`));
    const packed = readFileSync(join(wasmFolder, `${name}_bg.wasm.lzma`), 'base64');
    const stem = hashed(name, wasm);
    names[name] = { wasm: `${stem}.wasm`, packed: `${stem}.packed.js` };
    generated.set(`${name}.packed.js`, `export default "${packed}";\n`);
    assets.set(`${stem}.wasm`, wasm);
    assets.set(`${stem}.packed.js`, packedScript(`${stem}.packed.js`, packed));
  }
  // Bundlers follow an import only if its path is written out.
  const loaders = MODULES.map((name) => `${name}: () => import('./${name}.packed.js')`);
  generated.set('loaders.js', `export default { ${loaders.join(', ')} };\n`);
  const notices =
    SOURCES +
    collectNotices([['few-crossings', ROOT]]) +
    readFileSync(join(wasmFolder, 'licences.txt'));
  assets.set(NOTICES, notices);
  generated.set('names.js', `export default ${JSON.stringify(names)};\n`);
  return { generated, assets };
}

/**
 * Makes www/engine importable.
 * @returns {Promise<Files>} The files that the site and the embed load.
 */
export async function buildEngine() {
  const { generated, assets } = await makeEngine();
  writeFiles(GENERATED, generated);
  writeFiles(GENERATED, await makeData());
  return assets;
}
