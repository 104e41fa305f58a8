// What the theorem's figure says, in the markup of captions.

import { counted, formatCount, formatStretch, formatWanted } from '../../common/format.js';
import { LEAST_PROVED_CONES } from '../../state/algorithms.js';
import { CONTENDERS, H2 } from './contest.js';

/** @import { Round, Score } from './contest.js' */

export const PROVED =
  'On any points, however many, the crossings on an edge of {route|H2} stay under a fixed ceiling.';

/** "Θ, Yao and H0". @param {string[]} titles */
function listed(titles) {
  return new Intl.ListFormat('en-GB').format(titles);
}

/** The titles of the contenders whose score passes a test. @param {Round} round @param {(score: Score) => boolean} passes */
function titlesWhere({ scores }, passes) {
  return CONTENDERS.filter((_, i) => passes(scores[i])).map(({ title }) =>
    title.replace('Greedy', 'greedy'),
  );
}

/** Where H2 stands among the graphs that reach the wanted stretch. @param {Round} round */
function standing(round) {
  const { most, misses } = round.scores[H2];
  if (misses) return '';
  const lead = `On ${counted(round.n, 'point')}, the worst edge of {route|H2} has ${counted(most, 'crossing')}`;
  const rivals = round.scores.slice(0, H2).filter((score) => !score.misses);
  const better = titlesWhere(round, (score) => !score.misses && score.most < most);
  if (better.length > 0) return `${lead}; ${listed(better)} ${better[1] ? 'have' : 'has'} fewer. `;
  if (rivals.length === 0) return `${lead}. `;
  const counts = rivals.map((score) => score.most);
  const [least, greatest] = [Math.min(...counts), Math.max(...counts)].map(formatCount);
  return `${lead}, against ${least === greatest ? least : `${least} to ${greatest}`} for the others. `;
}

/** @param {Round} round @param {number} eps */
export function measured(round, eps) {
  const wanted = `every route within ${formatWanted(eps)} × the straight line`;
  const missing = titlesWhere(round, (score) => score.misses);
  const [verb, be] = missing[1] ? ['fail', 'are'] : ['fails', 'is'];
  const terms = missing[0]
    ? `${listed(missing)} ${verb} to keep ${wanted} here, and ${be} not compared.`
    : `All six keep ${wanted} here.`;
  return `${standing(round)}${terms}`;
}

/** What the graphs are, and what the points can and cannot show. @param {string | undefined} preset */
export function smallPrint(preset) {
  const graphs = `Greedy, Θ and Yao are classic methods, and H0 and H1 are the paper’s steps to H2. All but greedy use *k*\u00a0=\u00a0${LEAST_PROVED_CONES} cones.`;
  return preset === 'traps'
    ? `${graphs} These points are laid out as traps: on ordinary ones, H2 often has more crossings than the others.`
    : `${graphs} H2 often does not win on ordinary points. What it has is a worst case that cannot run away.`;
}

/** @param {Score} score */
export function stretchText({ stretch, misses }) {
  const value = stretch === null ? '∞' : formatStretch(stretch);
  return misses ? `misses: ${value}` : `stretch ${value}`;
}

/** The chart, for a screen reader. @param {Round[]} rounds By rising size. */
export function describeChart(rounds) {
  const ends = [...new Set([rounds[0], rounds[rounds.length >> 1], rounds[rounds.length - 1]])];
  const lines = CONTENDERS.map(({ title }, i) => {
    const values = ends.map(({ scores }) =>
      scores[i].misses ? 'not compared' : formatCount(scores[i].most),
    );
    return `${title}: ${listed(values)}.`;
  });
  return `At ${listed(ends.map(({ n }) => formatCount(n)))} points. ${lines.join(' ')}`;
}
