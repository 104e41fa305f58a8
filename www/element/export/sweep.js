// A sweep of eps or n. It runs on a copy of the figure that is in no page, so the reader's figure
// stays as it is and sends no events.

import { counted } from '../../common/format.js';
import { withAttributes } from '../../state/figure-state.js';
import { roundValues, sweepRange } from '../../state/ranges.js';
import { shotOf } from './reels.js';
import { spread } from './schedule.js';
import { filmPanelSize } from './sheet.js';
import { unlessAborted } from './waiting.js';
import { wordsOfView } from './words.js';

/** @import { ExportHost } from './host.js' */
/** @import { Options } from './options.js' */
/** @import { Reel } from './reels.js' */
/** @import { Look } from './words.js' */

const MOST_VALUES = 12;
/** How long each value stays in a film, in seconds. The first and the last stay three times as long. */
const STAY = 0.8;

/** Round values as a slider's, in the order of the two ends. @param {'eps' | 'n'} name @param {number} from @param {number} to */
function valuesBetween(name, from, to) {
  if (name === 'n' && !(Number.isInteger(from) && Number.isInteger(to)))
    throw new RangeError(`a sweep of n goes between whole numbers, not from ${from} to ${to}`);
  const round = roundValues(Math.min(from, to), Math.max(from, to));
  const values = spread(name === 'n' ? round.filter(Number.isInteger) : round, MOST_VALUES);
  return from > to ? values.reverse() : values;
}

/** @param {'eps' | 'n'} name @param {number} value */
function titleOf(name, value) {
  if (name === 'n') return `*n* = ${counted(value, 'point')}`;
  return `*ε* = ${value}: a route may be ${Number((100 * value).toPrecision(12))}% longer than the straight line`;
}

/**
 * @param {ExportHost} figure @param {Options} options @param {Look} look
 * @param {number | undefined} rate The frames a second of a film, or nothing for slides.
 * @returns {Promise<Reel>}
 */
export async function sweepReel(figure, options, look, rate = 1) {
  const { set, settings, usesEps, view } = figure.shown;
  const { panes, signal } = options;
  if (settings.view === 'puzzle')
    throw new RangeError('a puzzle has no sweep and no steps to play');
  const name = options.sweep ?? (usesEps && !view?.insets ? 'eps' : 'n');
  if (name === 'eps' && !usesEps)
    throw new RangeError('a sweep of eps would change nothing in this figure');
  const range = sweepRange(name, set);
  if (!range) throw new RangeError('a sweep of n needs the points of a preset, with none moved');
  const values = valuesBetween(name, options.from ?? range[0], options.to ?? range[1]);
  const weights = values.map((_, i) => (i === 0 || i === values.length - 1 ? 3 : 1));
  const stay = Math.min(STAY, options.seconds / weights.reduce((a, b) => a + b, 0));

  const copy = figure.copy();
  const stacked = figure.isWide() && panes.length > 1;
  copy.viewport.resize(...filmPanelSize(panes.length + (view?.insets?.().length ?? 0), stacked));
  const state = figure.state();
  const fixed = {
    // A scene with no step named would start to play.
    ...(view?.film && { step: state.attributes.step || 'last' }),
    // They name points, and other points will have those numbers.
    ...(name === 'n' && { route: undefined, edge: undefined, arc: undefined }),
  };
  /** @param {number} position */
  const shot = async (position) => {
    const value = values[position];
    copy.show(withAttributes(state, { ...fixed, [name]: value }));
    await unlessAborted(copy.settled(), signal);
    const failure = copy.failure(panes);
    if (failure) throw new Error(`the sweep failed at ${name} = ${value}: ${failure}`);
    const plain = shotOf(copy, panes, look, stacked);
    const { above } = wordsOfView({ title: titleOf(name, value) }, look);
    return { ...plain, above: [...above, ...plain.above] };
  };
  try {
    return {
      ticks: weights.map((weight) => Math.max(1, Math.floor(weight * stay * rate))),
      samples: [await shot(0)],
      shot,
      dispose: () => copy.dispose(),
    };
  } catch (error) {
    copy.dispose();
    throw error;
  }
}
