// Runs the native build and the peers on point files.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installPackages } from '../scripts/lib/setup/debian.js';
import { ROOT, ask, run, which } from '../scripts/lib/setup/shell.js';

/** @import { GraphOptions, Stats } from '../www/engine/index.js' */

/** @typedef {{ ms: number, cpuMs: number, bytes: number }} Cost */

/**
 * @typedef {object} Timing The figures after `build` are there when `stats` was asked for.
 * @property {number} points
 * @property {number} edges
 * @property {Cost} build
 * @property {Cost} measure
 * @property {number} stretchMs
 * @property {number} crossingsMs
 * @property {Stats} stats
 */

/** @typedef {{ ms: number, value: number, version: string }} PeerTiming */

const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? 'target');
const FOLDER = join(TARGET, 'bench');
export const BINARY = join(TARGET, 'release', 'few-crossings');
const CGAL_VERSION = '/usr/include/CGAL/version.h';

/** @type {Map<string, Timing>} */
const timings = new Map();

export function compile() {
  mkdirSync(FOLDER, { recursive: true });
  run('cargo', ['build', '--release', '--locked', '--bins', '--example', 'timing']);
}

/**
 * @param {string} program
 * @param {(string | number)[]} args
 */
function output(program, args) {
  return execFileSync(program, args.map(String), {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
}

/**
 * @param {string} preset
 * @param {number} n
 * @returns {string} The path of a CSV file with these points.
 */
export function pointFile(preset, n) {
  const path = join(FOLDER, `${preset}-${n}.csv`);
  output(BINARY, ['generate', preset, '--n', n, '-o', path]);
  return path;
}

/**
 * @param {string} file
 * @param {GraphOptions} options
 * @param {{ threads?: number, stats?: boolean, repeats?: number }} [settings]
 * @returns {Timing} The best of at least `repeats` runs.
 */
export function time(file, options, { threads = 1, stats = false, repeats = 3 } = {}) {
  const job = { eps: 0.25, ...options, file, threads, stats, repeats };
  // A job that several tables show is timed once, so that they agree.
  const key = JSON.stringify({ ...job, stats: undefined });
  let timing = timings.get(key);
  if (!timing || (stats && !timing.measure)) {
    const program = join(TARGET, 'release', 'examples', 'timing');
    timing = /** @type {Timing} */ ({
      ...JSON.parse(output(program, [JSON.stringify(job)])),
      ...timing,
    });
    timings.set(key, timing);
  }
  return timing;
}

/**
 * @param {string} file
 * @param {number} cones
 * @returns {PeerTiming} Its value is the number of edges.
 */
export function timeCgal(file, cones) {
  if (!existsSync(CGAL_VERSION) || !which('g++')) {
    installPackages(['libcgal-dev', 'g++'], 'to time CGAL');
  }
  const program = join(FOLDER, 'cgal-theta');
  run('g++', ['-O3', '-DNDEBUG', 'bench/peers/theta.cpp', '-o', program, '-lgmp', '-lmpfr']);
  const version = /CGAL_VERSION (\S+)/.exec(readFileSync(CGAL_VERSION, 'utf8'))?.[1];
  return { ...JSON.parse(output(program, [file, cones])), version };
}

/**
 * @param {'stretch' | 'crossings'} job
 * @param {string} file
 * @param {number} cones The job is done on our Θ-graph with this many cones.
 * @returns {PeerTiming}
 */
export function timePython(job, file, cones) {
  const python = join(FOLDER, 'python', 'bin', 'python');
  if (ask(python, ['-c', 'import scipy, shapely']) === undefined) {
    run('python3', ['-m', 'venv', join(FOLDER, 'python')]);
    run(python, ['-m', 'pip', 'install', '--quiet', 'scipy', 'shapely>=2']);
  }
  const graph = join(FOLDER, 'graph.json');
  output(BINARY, [
    'build',
    file,
    '--algorithm=theta',
    '--cones',
    cones,
    '--stats=none',
    '-o',
    graph,
  ]);
  return JSON.parse(output(python, [join(ROOT, 'bench', 'peers', 'measure.py'), job, graph]));
}

/**
 * Runs the command line's `build` on one thread. Node cannot tell a child's CPU time, but the shell can.
 * @param {string} file
 * @param {(string | number)[]} flags
 * @returns {{ cpuMs: number, status: number | null, stdout: string, stderr: string }}
 */
export function timeCommand(file, flags) {
  const command = [BINARY, 'build', file, '--quiet', '--threads=1', ...flags.map(String)];
  const script = 'TIMEFORMAT="%3U %3S"; time "$@"';
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    maxBuffer: 2 ** 28,
  });
  const [user, system] = stderr.trim().split(/\s/).slice(-2).map(Number);
  return { cpuMs: 1000 * (user + system), status, stdout, stderr };
}
