// Compiles the wasm modules and their glue, unless the sources are unchanged.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { compress } from 'lzma1';
import { MODULES } from '../../../www/engine/catalogue.js';
import { ROOT, ask, run, say } from '../setup/shell.js';
import { WASM_TARGET, ensureToolchain } from '../setup/toolchain.js';
import { collectNotices } from './notices.js';

/** @typedef {{ simd?: boolean, optimise?: boolean }} Variant Both default to true. */

const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? 'target');

/** What Rust's wasm target emits by default. Every browser with SIMD has them all. */
const FEATURES = [
  'bulk-memory',
  'multivalue',
  'nontrapping-float-to-int',
  'reference-types',
  'sign-ext',
];

/**
 * Keeps opt-level 3 and its vectoriser, but limits the passes that copy code. Browsers unroll and
 * inline for themselves, so the copies would only add to the download.
 */
const LLVM_OPTIONS = [
  'unroll-runtime=false',
  'unroll-allow-partial=false',
  'unroll-threshold=100',
  'enable-nontrivial-unswitch=false',
  'inline-threshold=25',
  'inlinehint-threshold=150',
];

/** What decides how Rust sources become modules. */
const RECIPE = ['Cargo.toml', 'Cargo.lock', 'scripts/bindgen/main.rs', 'scripts/lib/build/wasm.js'];

/** @param {string[]} paths From the project's root. */
function digestFiles(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash;
}

/** @returns {string} A digest of everything that the modules are made from. */
function digestSources() {
  const rust = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(rs|toml)$/.test(path) && !/^bin\b/.test(path))
    .map((path) => join('src', path));
  return digestFiles([...RECIPE, ...rust.sort()]).digest('hex');
}

/** @param {string} path @param {string} text */
function holds(path, text) {
  return existsSync(path) && readFileSync(path, 'utf8') === text;
}

/** @returns {string[]} The folders into which Cargo unpacks crates. */
function registryFolders() {
  const parent = join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src');
  return existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name)) : [];
}

/** @returns {string} The licences of the crates in the modules. */
function crateNotices() {
  const scope = ['-p', 'few-crossings-wasm', '-e', 'normal,no-proc-macro', '--target', WASM_TARGET];
  const tree = ask('cargo', ['tree', '--locked', '--prefix', 'none', ...scope]) ?? '';
  const crates = [...tree.matchAll(/^(\S+) v(\S+)/gm)].flatMap(([, name, version]) =>
    registryFolders()
      .map(
        (registry) =>
          /** @type {[string, string]} */ ([name, join(registry, `${name}-${version}`)]),
      )
      .filter(([, folder]) => existsSync(folder)),
  );
  return collectNotices(crates);
}

/**
 * @param {import('../../../www/engine/catalogue.js').Module} name
 * @param {boolean} simd
 * @returns {string} The path of the module as rustc wrote it.
 */
function compile(name, simd) {
  const toolchain = ensureToolchain();
  const folder = join(TARGET, `wasm-${toolchain.name}${simd ? '' : '-scalar'}`);
  // Panic messages hold source paths, which must not name the builder's folders.
  const flags = [
    `-Ctarget-feature=${simd ? '+' : '-'}simd128`,
    ...LLVM_OPTIONS.map((option) => `-Cllvm-args=-${option}`),
    ...registryFolders().map((registry) => `--remap-path-prefix=${registry}=`),
  ];
  const args = ['build', '--release', '--locked', '-p', 'few-crossings-wasm', '--features', name];
  run(
    toolchain.cargo,
    [...args, '--target', WASM_TARGET, '--target-dir', folder, ...toolchain.args],
    {
      ...toolchain.env,
      CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'),
    },
  );
  return join(folder, WASM_TARGET, 'release', 'few_crossings_wasm.wasm');
}

/** @returns {string} The path of the program in scripts/bindgen. */
function compileBindgen() {
  const folder = join(TARGET, 'bindgen');
  const args = ['build', '--locked', '-p', 'few-crossings-bindgen', '--example', 'bindgen'];
  // It runs for a second, so optimising it would cost more than it saves.
  const quick = { CARGO_PROFILE_DEV_OPT_LEVEL: '0', CARGO_PROFILE_DEV_DEBUG: 'false' };
  run('cargo', [...args, '--target-dir', folder], quick);
  return join(folder, 'debug', 'examples', 'bindgen');
}

/**
 * @param {string} path Rewritten in place.
 * @param {boolean} simd
 */
function optimiseModule(path, simd) {
  const features = [...FEATURES, ...(simd ? ['simd'] : [])].map((name) => `--enable-${name}`);
  const wasmOpt = join(ROOT, 'node_modules', 'binaryen', 'bin', 'wasm-opt');
  // Rust puts its stack at the bottom of memory, so the lowest addresses hold no data.
  // Functions with like names have like code, which packs better side by side.
  const passes = ['--reorder-functions-by-name', '-O3', '--low-memory-unused', '--strip-debug'];
  run(process.execPath, [wasmOpt, path, ...passes, ...features, '-o', path]);
}

/**
 * FEW_CROSSINGS_WASM names the output of an earlier run, to use in place of compiling.
 * @param {Variant} [variant]
 * @returns {string} A folder with NAME.js, NAME_bg.wasm and NAME_bg.wasm.lzma for each module,
 *   and licences.txt.
 */
export function buildWasm({ simd = true, optimise = true } = {}) {
  if (process.env.FEW_CROSSINGS_WASM && simd && optimise)
    return resolve(process.env.FEW_CROSSINGS_WASM);
  const folder = join(TARGET, 'web', `${simd ? 'simd' : 'scalar'}${optimise ? '-optimised' : ''}`);
  const stamp = join(folder, 'sources.sha256');
  const digest = digestSources();
  if (holds(stamp, digest)) return folder;

  say('Compiling Rust to WebAssembly (a few minutes the first time)');
  rmSync(stamp, { force: true });
  mkdirSync(folder, { recursive: true });
  ensureToolchain();
  const bindgen = compileBindgen();
  for (const name of MODULES) {
    const compiled = compile(name, simd);
    // Optimising and packing take longer than compiling, and most changes leave most modules alone.
    const moduleStamp = join(folder, `${name}.sha256`);
    const moduleDigest = digestFiles(RECIPE).update(readFileSync(compiled)).digest('hex');
    if (holds(moduleStamp, moduleDigest)) continue;
    rmSync(moduleStamp, { force: true });
    run(bindgen, [compiled, name, folder]);
    const path = join(folder, `${name}_bg.wasm`);
    if (optimise) optimiseModule(path, simd);
    writeFileSync(`${path}.lzma`, compress(readFileSync(path), 7));
    writeFileSync(moduleStamp, moduleDigest);
  }
  writeFileSync(join(folder, 'licences.txt'), crateNotices());
  writeFileSync(stamp, digest);
  return folder;
}
