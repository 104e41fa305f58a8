// esbuild, as the site and the embed use it.

import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../setup/shell.js';
import { SYNTAX } from './engine.js';
import { fontsAsSubsets } from './fonts.js';

/** @import { BuildOptions, Plugin } from 'esbuild' */
/** @import { Files } from './engine.js' */
/**
 * @typedef {object} Origin What an output file was made from.
 * @property {string} [entryPoint] The source that it stands for, from the project's root. Shared code has none.
 * @property {[name: string, folder: string][]} libraries The npm packages in it.
 */

export const PAGES = join(ROOT, 'www', 'pages');
export const DIST = join(ROOT, 'dist');

/** Two modules of the engine find files inside the npm package. Those of www/embed/ take their place. @type {Plugin} */
const filesBesideScript = {
  name: 'files beside the script',
  setup(bundler) {
    bundler.onResolve({ filter: /\/(assets|kit)\.js$/ }, ({ path, resolveDir }) => {
      const name = relative(join(ROOT, 'www', 'engine', 'runtime'), join(resolveDir, path));
      return name.includes(sep) ? undefined : { path: join(ROOT, 'www', 'embed', name) };
    });
  },
};

/** A style sheet imported from JavaScript becomes its minified text. @type {Plugin} */
export const stylesAsText = {
  name: 'styles as text',
  setup(bundler) {
    const namespace = 'styles';
    bundler.onResolve({ filter: /\.css$/ }, ({ kind, path, resolveDir }) =>
      kind === 'import-statement' ? { path: join(resolveDir, path), namespace } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, async ({ path }) => {
      const [contents] = (await bundle({ entryPoints: { styles: path } })).files.values();
      return { contents, loader: 'text' };
    });
  },
};

/**
 * A module imported with `?script` becomes the text of a script that holds all that it imports.
 * @type {Plugin}
 */
const scriptsAsText = {
  name: 'scripts as text',
  setup(bundler) {
    const namespace = 'scripts';
    bundler.onResolve({ filter: /\?script$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace('?script', '')),
      namespace,
    }));
    bundler.onLoad({ filter: /./, namespace }, async ({ path }) => {
      const { files } = await bundle({ entryPoints: { script: path }, format: 'iife' });
      const [contents] = files.values();
      return { contents, loader: 'text' };
    });
  },
};

/** @param {string[]} inputs @returns {Origin['libraries']} */
function librariesOf(inputs) {
  return inputs.flatMap((input) => {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
    return folder && name ? [[name, join(ROOT, folder)]] : [];
  });
}

/**
 * @param {BuildOptions} options
 * @returns {Promise<{ files: Files, origins: Record<string, Origin> }>} Both by the name in dist/.
 */
export async function bundle(options) {
  const { outputFiles = [], metafile } = await build({
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    absWorkingDir: ROOT,
    outdir: DIST,
    outbase: PAGES,
    ...SYNTAX,
    loader: { '.svg': 'dataurl', '.png': 'dataurl', '.woff2': 'dataurl' },
    plugins: [filesBesideScript, scriptsAsText, stylesAsText, fontsAsSubsets],
    ...options,
  });
  const nameOf = (/** @type {string} */ path) => relative(DIST, path).replaceAll(sep, '/');
  const origins = Object.entries(metafile?.outputs ?? {}).map(([path, { entryPoint, inputs }]) => [
    nameOf(join(ROOT, path)),
    { entryPoint, libraries: librariesOf(Object.keys(inputs)) },
  ]);
  return {
    files: new Map(outputFiles.map(({ path, text }) => [nameOf(path), text])),
    origins: Object.fromEntries(origins),
  };
}
