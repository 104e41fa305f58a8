// Reads the options of `toBlob`. A value that makes no sense is an error that names it.

import { LONGEST_FILM } from '../../state/ranges.js';

/** @import { SaveOptions } from '../public.js' */
/** @typedef {ReturnType<typeof readOptions>} Options */

const FORMATS = ['png', 'svg', 'pdf', 'tikz', 'ipe', 'gif', 'video', 'html'];
const FILMS = ['gif', 'video'];
/** The formats that can hold several pictures as slides. */
const PAGED = ['pdf', 'ipe'];

/** @param {string} name @param {unknown} value @param {string} wanted */
function refuse(name, value, wanted) {
  return new RangeError(`${name} is "${String(value).slice(0, 40)}"; it must be ${wanted}`);
}

/** @param {SaveOptions} options @param {{ panes: number, hasSteps: boolean }} figure */
export function readOptions(options, { panes, hasSteps }) {
  /** @param {keyof SaveOptions} name @param {unknown[]} choices */
  const checkChoice = (name, choices) => {
    if (options[name] !== undefined && !choices.includes(options[name]))
      throw refuse(name, options[name], `one of ${choices.join(', ')}`);
  };
  /** @param {'width' | 'seconds'} name @param {number} least @param {number} most */
  const checkRange = (name, least, most) => {
    const value = options[name];
    if (value !== undefined && !(typeof value === 'number' && value >= least && value <= most))
      throw refuse(name, value, `a number from ${least} to ${most}`);
  };
  checkChoice('format', FORMATS);
  checkChoice('theme', ['light', 'dark']);
  checkChoice('sweep', ['eps', 'n']);
  for (const name of /** @type {const} */ (['caption', 'figures', 'slides']))
    checkChoice(name, [true, false]);
  checkRange('width', 200, 3840);
  checkRange('seconds', 1, 600);
  for (const name of /** @type {const} */ (['scale', 'from', 'to'])) {
    const value = options[name];
    if (value !== undefined && !(value > 0 && value < Infinity))
      throw refuse(name, value, 'a positive number');
  }

  const { format = 'png', pane = 0, sweep, slides = true } = options;
  const all = Array.from({ length: panes }, (_, index) => index);
  const chosen = all.filter((index) => pane === 'all' || String(pane) === String(index));
  if (chosen.length === 0) throw new RangeError(`the figure has no pane ${pane}`);
  const isFilm = FILMS.includes(format);
  const hasSlides = PAGED.includes(format) && slides && (hasSteps || sweep !== undefined);
  if (sweep && !isFilm && !hasSlides)
    throw new RangeError(`a sweep is saved as gif, video, or the slides of pdf or ipe`);
  const moves = isFilm || hasSlides;
  return {
    ...options,
    format,
    panes: chosen,
    /** What the pictures are of. @type {'still' | 'scene' | 'sweep'} */
    subject: !moves ? 'still' : hasSteps && !sweep ? 'scene' : 'sweep',
    scale: Number(options.scale ?? 2),
    width: options.width ?? (format === 'video' ? 1280 : 800),
    seconds: options.seconds ?? LONGEST_FILM,
    caption: options.caption ?? moves,
    figures: options.figures ?? moves,
    signal: options.signal ?? new AbortController().signal,
  };
}
