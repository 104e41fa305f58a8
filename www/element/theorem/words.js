// What the theorem's figure says, in the markup of captions.

import { counted, formatCount, formatDetour, formatStretch } from '../../common/format.js';
import { ALGORITHMS, LEAST_PROVED_CONES } from '../../state/algorithms.js';
import { WORST_KNOWN } from './contest.js';

/** @import { Algorithm } from '../../engine/index.js' */
/** @import { Contest, Round, Score } from './contest.js' */

export const PROVED = `At a fixed *k* of ${LEAST_PROVED_CONES} or more, the crossings on an edge of H2 have a ceiling, however many the points.`;

const GROWTH =
  'It grows about as *k*³, and would be in the millions at a *k* that guarantees short routes.';

/**
 * "Θ" for the Θ-graph, since a chart has little room.
 * @param {Algorithm} algorithm
 */
export function shortTitle(algorithm) {
  return ALGORITHMS[algorithm].title.replace(/.graph$/, '');
}

/**
 * "Θ, Yao and H0".
 * @param {string[]} items
 */
function listed(items) {
  return new Intl.ListFormat('en-GB').format(items);
}

/** @param {Score[]} scores */
function names(scores) {
  return listed(scores.map(({ algorithm }) => shortTitle(algorithm)));
}

/**
 * Where H2 stands among the graphs that reach the wanted stretch.
 * @param {Round} round
 */
function standing({ n, scores }) {
  const h2 = scores[scores.length - 1];
  if (h2.misses) return [];
  const own = `On ${counted(n, 'point')}, the {route|worst edge} of H2 has {crossing|${counted(h2.most, 'crossing')}}.`;
  const rivals = scores.filter((score) => score !== h2 && !score.misses);
  if (rivals.length === 0) return [own];
  if (rivals.length === 1)
    return [own, `That of ${names(rivals)} has ${formatCount(rivals[0].most)}.`];
  const better = rivals.filter(({ most }) => most < h2.most);
  if (better.length === 0) return [own, 'No other graph here has fewer.'];
  return [own, `It is beaten by ${names(better)}.`];
}

/**
 * @param {Round} round
 * @param {number} eps
 */
function terms({ scores }, eps) {
  const wanted = formatDetour(eps);
  const missing = scores.filter(({ misses }) => misses);
  if (missing.length > 0) return `A detour of over ${wanted} rules out ${names(missing)}.`;
  return scores.length === 2
    ? `Both keep detours within ${wanted}.`
    : `All six keep detours within ${wanted}.`;
}

/**
 * @param {Round} round
 * @param {number} eps
 */
export function measured(round, eps) {
  return [...standing(round), terms(round, eps)].join(' ');
}

/**
 * What k is, and what the points can and cannot show.
 * @param {Contest} contest
 */
export function smallPrint({ cones, isCorridor }) {
  const k = `*k*\u00a0=\u00a0${cones}`;
  const level = formatCount(WORST_KNOWN[cones]);
  const aboutCones =
    cones < LEAST_PROVED_CONES
      ? `Each point looks in ${k} directions, or cones, which is clear to see but too few for the proof.`
      : `Each point looks in ${k} directions, or cones, the fewest that the proof covers.`;
  const aboutLevel = isCorridor
    ? `Two rows of points can drive H2 to ${level}: the worst that we know, not the proved ceiling.`
    : `These points do not show H2’s ceiling: a corridor drives it to ${level}.`;
  return `${aboutCones} ${aboutLevel} ${GROWTH} On ordinary points H2 often does not win.`;
}

/** @param {Score} score */
export function stretchText({ stretch, misses }) {
  const value = stretch === null ? '∞' : formatStretch(stretch);
  return misses ? `misses: ${value}` : `stretch ${value}`;
}

/**
 * The chart, for a screen reader.
 * @param {Round[]} rounds By rising size.
 */
export function describeChart(rounds) {
  const told = [...new Set([rounds[0], rounds[rounds.length >> 1], rounds[rounds.length - 1]])];
  const lines = rounds[0].scores.map(({ algorithm }, i) => {
    const values = told.map(({ scores }) =>
      scores[i].misses ? 'not compared' : formatCount(scores[i].most),
    );
    return `${shortTitle(algorithm)}: ${listed(values)}.`;
  });
  return `At ${listed(told.map(({ n }) => formatCount(n)))} points. ${lines.join(' ')}`;
}
