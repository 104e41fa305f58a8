// The benchmark: prints the tables of docs/benchmarks.md.
//
//   npm run bench -- [--only peers,growth,shapes,hard,threads,browser,variants,optimal,graphs,worst] [POINT FILE...]

import { availableParallelism, cpus } from 'node:os';
import { parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SetupError, ask, main } from '../scripts/lib/setup/shell.js';
import { VARIANTS, timeInChromium } from './browser.js';
import { compareGraphs } from './graphs.js';
import { compile, pointFile, time, timeCgal, timePython } from './native.js';
import { optimal } from './optimal.js';
import { worstCases } from './worst-cases.js';

/** @import { GraphOptions } from '../www/engine/index.js' */
/** @import { Case } from './browser.js' */
/** @import { Cost } from './native.js' */

/** @satisfies {Record<string, GraphOptions>} */
const JOBS = {
  'Θ-30': { algorithm: 'theta', cones: 30 },
  'Yao-30': { algorithm: 'yao', cones: 30 },
  'H2-14': { algorithm: 'h2', cones: 14 },
  greedy: { algorithm: 'greedy' },
  lean: { algorithm: 'lean' },
};

/** @typedef {keyof typeof JOBS} Job */

/** @param {number} value */
const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
/** @param {number} n */
const count = (n) => n.toLocaleString('en');
/** @param {number} ms */
const duration = (ms) => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);
/** @param {number} ratio */
const times = (ratio) => `${figure(ratio)} ×`;
/** @param {number} bytes */
const size = (bytes) => `${figure(bytes / 1e6)} MB`;
/** @param {number} n */
const uniform = (n) => pointFile('uniform', n);

/** @param {string[]} cells */
function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

/**
 * @param {string} title
 * @param {string[]} headings
 */
function table(title, ...headings) {
  console.log(`\n## ${title}\n`);
  row(...headings);
  console.log(`|---|${'--:|'.repeat(headings.length - 1)}`);
}

/**
 * A ratio of times means nothing unless both sides found the same answer.
 * @param {number | null | undefined} ours
 * @param {number} theirs
 */
function checkAgreement(ours, theirs) {
  if (!(Math.abs(Number(ours) / theirs - 1) < 1e-10)) {
    throw new SetupError(`we found ${ours} where the peer found ${theirs}`);
  }
}

function peers() {
  const [small, medium] = [2000, 1e4].map(uniform);
  const cgal = timeCgal(medium, 30);
  const scipy = timePython('stretch', medium, 30);
  const shapely = timePython('crossings', small, 30);
  const [few, many] = [small, medium].map((file) => time(file, JOBS['Θ-30'], { stats: true }));
  checkAgreement(many.edges, cgal.value);
  checkAgreement(many.stats.stretch, scipy.value);
  checkAgreement(few.stats.crossings, shapely.value);
  table('Against peers', 'Job', 'Ours', 'Peer', 'Its time', 'Speed-up');
  for (const [job, ms, name, peer] of /** @type {const} */ ([
    ['Θ-30, 10,000 points', many.build.ms, 'CGAL', cgal],
    ['Stretch of Θ-30, 10,000 points', many.stretchMs, 'scipy', scipy],
    ['Crossings of Θ-30, 2,000 points', few.crossingsMs, 'shapely', shapely],
  ])) {
    row(job, duration(ms), `${name} ${peer.version}`, duration(peer.ms), times(peer.ms / ms));
  }
}

function growth() {
  table(
    'Growth',
    'Job',
    '10,000 points',
    '100,000 points',
    'Growth in time',
    'Heap at 100,000',
    'Growth in heap',
  );
  /** @type {(name: string, costs: Cost[]) => void} */
  const show = (name, [from, to]) => {
    const [slower, larger] = [to.ms / from.ms, to.bytes / from.bytes].map(times);
    row(name, duration(from.ms), duration(to.ms), slower, size(to.bytes), larger);
  };
  for (const preset of ['uniform', 'clusters']) {
    const files = [1e4, 1e5].map((n) => pointFile(preset, n));
    for (const job of /** @type {Job[]} */ (['Θ-30', 'H2-14', 'greedy', 'lean'])) {
      const stats = job === 'H2-14' || job === 'lean';
      const timings = files.map((file) => time(file, JOBS[job], { stats }));
      show(
        `${job}, ${preset}`,
        timings.map((timing) => timing.build),
      );
      if (stats)
        show(
          `Statistics of ${job}, ${preset}`,
          timings.map((timing) => timing.measure),
        );
    }
  }
}

const SHAPES =
  'river shore roads streets spiral parabola circle ellipse convex outline annulus grid scales rings';

function shapes() {
  const jobs = ['greedy', 'lean', 'Statistics of lean'];
  table('Curves and holes', 'Points', ...jobs.flatMap((job) => [job, 'Growth']));
  for (const name of ['uniform', ...SHAPES.split(' ')]) {
    const [small, large] = [2000, 2e4].map((n) => {
      const file = name === 'uniform' ? uniform(n) : `${name}:${n}`;
      const lean = time(file, JOBS.lean, { stats: true, repeats: 1 });
      return [time(file, JOBS.greedy, { repeats: 1 }).build, lean.build, lean.measure];
    });
    row(name, ...large.flatMap(({ cpuMs }, i) => [duration(cpuMs), times(cpuMs / small[i].cpuMs)]));
  }
}

/** @param {string[]} files */
function hard(files) {
  const jobs = /** @type {Job[]} */ (['Θ-30', 'H2-14', 'greedy', 'lean']);
  table('Hard inputs', 'Points', ...jobs, 'Statistics of lean');
  for (const file of [...files, pointFile('zigzag', 1e4)]) {
    const { name } = parse(file);
    const eps = name.startsWith('zigzag') ? 0.5 : 0.25;
    const timings = jobs.map((job) =>
      time(file, { ...JOBS[job], eps }, { stats: job === 'lean', repeats: 1 }),
    );
    const costs = [...timings.map(({ build }) => build), timings[3].measure];
    row(name, ...costs.map(({ cpuMs }) => duration(cpuMs)));
  }
}

function threads() {
  const cores = availableParallelism();
  table('Threads', 'Job', `Speed-up on ${cores} cores`);
  /** @type {(name: string, ms: number[]) => void} */
  const show = (name, [one, all]) => row(name, times(one / all));
  const both = [1, cores].map((threads) =>
    time(uniform(1e5), JOBS['H2-14'], { threads, stats: true }),
  );
  show(
    'H2-14, 100,000 points',
    both.map(({ build }) => build.ms),
  );
  show(
    'Its statistics',
    both.map(({ measure }) => measure.ms),
  );
  const proof = [1, cores].map((threads) =>
    time(uniform(1e4), { algorithm: 'h2', eps: 0.5 }, { threads, repeats: 1 }),
  );
  show(
    'H2-202, 10,000 points',
    proof.map(({ build }) => build.ms),
  );
}

/**
 * @param {Job} job
 * @param {number} n
 * @param {Partial<Case>} [rest] With `call: 'build'`, the statistics are timed too.
 * @returns {Case & { job: Job, n: number }}
 */
function inBrowser(job, n, rest = {}) {
  const prefix = rest.call === 'measure' ? 'Statistics of ' : '';
  const name = `${prefix}${job}${rest.call === 'build' ? ' with statistics' : ''}, ${count(n)} points`;
  /** @type {GraphOptions} */
  const options = { ...JOBS[job], stats: rest.call ? 'all' : 'none' };
  return { name, job, n, points: { preset: 'uniform', n }, options, repeats: 5, ...rest };
}

async function browser() {
  const workers = [...new Set([1, availableParallelism()])];
  const cases = [
    inBrowser('lean', 200, { call: 'build', repeats: 100 }),
    inBrowser('lean', 1e4, { call: 'build' }),
    inBrowser('lean', 1e5, { repeats: 1 }),
    inBrowser('greedy', 1e4),
    inBrowser('Θ-30', 1e4, { call: 'measure' }),
    inBrowser('Θ-30', 1e5),
    inBrowser('Yao-30', 1e5, { workers }),
    inBrowser('H2-14', 1e5, { workers }),
  ];
  const { browser: version, timings } = await timeInChromium(cases);
  table(`In ${version}`, 'Job', 'One worker', 'Against native', 'Wasm memory', 'All cores');
  for (const { name, job, n, call } of cases) {
    const [one, all] = timings.filter((timing) => timing.name === name);
    const { build, measure } = time(uniform(n), JOBS[job], { stats: Boolean(call) });
    const native = (call === 'measure' ? 0 : build.ms) + (call ? measure.ms : 0);
    row(
      name,
      duration(one.bestMs),
      times(one.bestMs / native),
      size(one.memory),
      all ? duration(all.bestMs) : '',
    );
  }
}

async function variants() {
  const cases = [
    inBrowser('Θ-30', 1e4, { call: 'measure' }),
    inBrowser('H2-14', 1e5),
    inBrowser('lean', 1e4),
  ];
  table('What the wasm tuning brings', 'Build', ...cases.map(({ name }) => name));
  const { shipped, ...others } = VARIANTS;
  const base = (await timeInChromium(cases, { variant: shipped })).timings;
  for (const [name, variant] of Object.entries(others)) {
    const { timings } = await timeInChromium(cases, { variant });
    row(name, ...timings.map(({ bestMs }, i) => times(bestMs / base[i].bestMs)));
  }
}

await main(async () => {
  const printer = { table, row, duration, times, count };
  const graphs = () => compareGraphs(printer);
  const worst = () => worstCases(printer);
  /** @type {Record<string, (files: string[]) => void | Promise<void>>} */
  const parts = { peers, growth, shapes, hard, threads, browser, variants, optimal, graphs, worst };
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string' } },
    allowPositionals: true,
  });
  const chosen = values.only?.split(',') ?? Object.keys(parts);
  const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
  if (unknown !== undefined) {
    throw new SetupError(`unknown part "${unknown}"; choose from ${Object.keys(parts).join(', ')}`);
  }
  compile();
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${ask('rustc', ['--version'])}`,
  );
  const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? '.', file));
  for (const name of chosen) await parts[name](files);
});
