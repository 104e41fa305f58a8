// Which moments of a scene a film shows, and which steps become slides. No clock is read, so a slow
// machine gives the same film.

import { MOST_SLIDES } from '../../state/ranges.js';

/** @import { Film } from '../view.js' */
/**
 * @typedef {object} Moment
 * @property {number} index The step.
 * @property {number} t How far through it.
 * @property {number} glide How far the camera is on its way from the step before.
 * @property {number} ticks For how many frames it stays.
 */
/** @typedef {{ index: number, kind: 'glide' | 'move' | 'rest', seconds: number }} Span */

// In seconds.
const GLIDE = 0.56;
/** A film cannot be paused as easily as the player, so it gives a caption longer: this for each character. */
const READING = 0.04;
const SHORTEST_REST = 0.8;
/** Marks the end, before a loop begins again. */
const LAST_REST = 2;
/**
 * @param {Film['steps']} steps
 * @param {object} how
 * @param {(index: number) => boolean} how.glides Whether the camera moves before a step.
 * @param {boolean} how.captions Whether there are any to read.
 * @param {number} how.speed
 * @param {number} how.longest In seconds. A longer film is played faster.
 * @param {number} how.rate Frames a second.
 * @returns {Moment[]} No two in a row are the same, and the last is the end of the last step.
 */
export function scheduleFilm(steps, { glides, captions, speed, longest, rate }) {
  /** @type {Span[]} */
  const spans = [];
  steps.forEach(({ caption, seconds = 1, pace }, index) => {
    if (index > 0 && glides(index)) spans.push({ index, kind: 'glide', seconds: GLIDE });
    spans.push({ index, kind: 'move', seconds: pace ?? seconds });
    const letters = captions ? caption.replace(/\{\w+\||[*}]/g, '').length : 0;
    if (pace === undefined)
      spans.push({ index, kind: 'rest', seconds: Math.max(READING * letters, SHORTEST_REST) });
  });
  spans.push({ index: steps.length - 1, kind: 'rest', seconds: LAST_REST });
  const whole = spans.reduce((sum, { seconds }) => sum + seconds, 0);
  const count = Math.max(1, Math.floor(Math.min(whole / speed, longest) * rate));

  /** @type {Moment[]} */
  const moments = [];
  let [at, began] = [0, 0];
  for (let tick = 1; tick <= count; tick++) {
    const time = (tick / count) * whole;
    while (at < spans.length - 1 && time > began + spans[at].seconds) began += spans[at++].seconds;
    const { index, kind, seconds } = spans[at];
    const share = (time - began) / seconds;
    const t = { glide: 0, move: share, rest: 1 }[kind];
    const glide = kind === 'glide' ? share : 1;
    const last = moments.at(-1);
    if (last?.index === index && last.t === t && last.glide === glide) last.ticks++;
    else moments.push({ index, t, glide, ticks: 1 });
  }
  return moments;
}

/** At most `count` of some items, evenly spread, with the first and the last. @template T @param {T[]} items @param {number} count */
export function spread(items, count) {
  if (items.length <= count) return items;
  return Array.from(
    { length: count },
    (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))],
  );
}

/** The steps that become slides. Of too many, those that the player hurries through are thinned out first. @param {Film['steps']} steps */
export function chooseSlides(steps) {
  const all = [...steps.keys()];
  const hurried = all.filter((index) => steps[index].pace !== undefined);
  const slow = all.filter((index) => steps[index].pace === undefined);
  const kept = spread(slow, MOST_SLIDES - Math.min(hurried.length, MOST_SLIDES / 2));
  return [...kept, ...spread(hurried, MOST_SLIDES - kept.length)].sort((a, b) => a - b);
}
