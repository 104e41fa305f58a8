// A sweep of eps or n. It runs on a copy of the figure that is in no page, so the reader's figure
// stays as it is and sends no events.

import { counted } from '../../common/format.js';
import { ATTRIBUTES } from '../../state/attributes.js';
import { roundValues, sweepRange } from '../../state/ranges.js';
import { shotOf } from './reels.js';
import { spread } from './schedule.js';
import { filmPanelSize } from './sheet.js';
import { unlessAborted } from './waiting.js';
import { wordsOfView } from './words.js';

/** @import { Figure } from '../figure.js' */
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

/** @param {Figure} figure */
function copyOf(figure) {
  const host = figure.host.ownerDocument.createElement('div');
  for (const name of Object.keys(ATTRIBUTES)) {
    const value = figure.host.getAttribute(name);
    if (value !== null) host.setAttribute(name, value);
  }
  // A scene with no step named would start to play.
  if (figure.view?.film && !host.getAttribute('step')) host.setAttribute('step', 'last');
  // Figure is above this folder in the order of imports.
  const Class = /** @type {typeof Figure} */ (figure.constructor);
  const source = { ...figure.source, seeksFewest: false };
  return new Class(host, host.attachShadow({ mode: 'open' }), source, figure.window);
}

/** Why a figure shows no graph, if it shows none. @param {Figure} figure @param {number[]} chosen Its panes. */
export function failureOf({ error, root, panes }, chosen) {
  const failed = chosen
    .map((index) => panes[index].solver.graph)
    .find(({ result, status }) => !result && status !== 'working');
  return (
    error ?? failed?.message ?? root.querySelector('.error:not([hidden])')?.textContent ?? undefined
  );
}

/**
 * @param {Figure} figure @param {Options} options @param {Look} look
 * @param {number | undefined} rate The frames a second of a film, or nothing for slides.
 * @returns {Promise<Reel>}
 */
export async function sweepReel(figure, options, look, rate = 1) {
  const { set, settings, usesEps, view, frame } = figure;
  const { panes, signal } = options;
  if (settings.view === 'puzzle')
    throw new RangeError('a puzzle has no sweep and no steps to play');
  const name = options.sweep ?? (usesEps && !view?.insets ? 'eps' : 'n');
  const range = sweepRange(name, set);
  if (!range) throw new RangeError('a sweep of n needs the points of a preset, with none moved');
  const values = valuesBetween(name, options.from ?? range[0], options.to ?? range[1]);
  const weights = values.map((_, i) => (i === 0 || i === values.length - 1 ? 3 : 1));
  const stay = Math.min(STAY, options.seconds / weights.reduce((a, b) => a + b, 0));

  const copy = copyOf(figure);
  const stacked = frame.wide && panes.length > 1;
  copy.viewport.resize(...filmPanelSize(panes.length + (view?.insets?.().length ?? 0), stacked));
  // They name points, and other points will have those numbers.
  if (name === 'n')
    for (const picked of ['route', 'edge', 'arc']) copy.host.removeAttribute(picked);
  /** @param {number} position */
  const shot = async (position) => {
    const value = values[position];
    copy.host.setAttribute(name, String(value));
    copy.start();
    copy.invalidate();
    await unlessAborted(copy.settled(), signal);
    const failure = failureOf(copy, panes);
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
