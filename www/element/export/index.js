// Saves a figure as a picture, slides or a film. All of this folder loads on demand.
//
// A *shot* is what one sheet shows: pictures, each drawn by the code that draws it on the page, and
// their words. A *reel* gives the shots of a file in turn (reels.js, sweep.js). sheet.js draws each
// onto a canvas (raster.js) or into a list of paths and text (vector.js), and formats/ writes those.

import { Camera } from '../../draw/camera.js';
import { offscreenPen } from '../../draw/scene-cache.js';
import { THEMES } from '../../draw/theme.js';
import { withoutCode } from '../../share/without-code.js';
import { writeIpe } from './formats/ipe.js';
import { writePdf } from './formats/pdf.js';
import { writeSvg } from './formats/svg.js';
import { writeTikz } from './formats/tikz.js';
import { readOptions } from './options.js';
import { Raster } from './raster.js';
import { sceneReel, stillReel } from './reels.js';
import { drawSheet, layOut } from './sheet.js';
import { sweepReel } from './sweep.js';
import { Vector } from './vector.js';
import { pacer, unlessAborted } from './waiting.js';

/** @import { Point } from '../../draw/camera.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { SaveOptions } from '../public.js' */
/** @import { ExportHost } from './host.js' */
/** @import { Options } from './options.js' */
/** @import { Reel } from './reels.js' */
/** @import { Layout, Target } from './sheet.js' */
/** @import { Drawing } from './vector.js' */
/** @import { Look } from './words.js' */
/** @typedef {(pages: Drawing[], how: { pause: () => Promise<void>, onWarning?: (text: string) => void }) => Promise<Blob>} Writer */
/** @typedef {(frames: AsyncIterable<number>, context: CanvasRenderingContext2D, how: { rate: number, onWarning?: (text: string) => void }) => Promise<Blob>} Encoder Each item says for how many frames the canvas stays as it now is. */
/** @typedef {{ reel: Reel, layout: Layout, ruler: Pen, pause: () => Promise<void>, options: Options }} Job */

/** @type {Record<string, Writer | undefined>} */
const WRITERS = { svg: writeSvg, pdf: writePdf, tikz: writeTikz, ipe: writeIpe };

/** A GIF counts time in hundredths of a second, so its rate must divide 100. @type {Record<string, { rate: number, load: () => Promise<Encoder> } | undefined>} */
const FILMS = {
  gif: { rate: 12.5, load: async () => (await import('./formats/gif.js')).encodeGif },
  video: { rate: 25, load: async () => (await import('./formats/video.js')).encodeVideo },
};

/** @param {ExportHost} figure @param {SaveOptions} given @returns {Promise<Blob>} */
export async function exportFigure(figure, given) {
  await unlessAborted(figure.settled(), given.signal ?? new AbortController().signal);
  const hasSteps = figure.shown.view?.film !== undefined;
  const options = readOptions(
    { ...figure.shown.view?.saving, ...given },
    { panes: figure.panes.length, hasSteps },
  );
  const { format, subject, caption, figures, signal } = options;
  // A PNG is of the pane as it stands, even if that is only the points.
  const failure = format !== 'png' && figure.failure(options.panes);
  if (failure) throw new Error(`there is nothing to save: ${failure}`);

  if (format === 'html') {
    const state = withoutCode(figure.state(), figure.shown, figure.graphs());
    return (await import('../../share/one-file.js')).figurePage(state);
  }

  const [film, write] = [FILMS[format], WRITERS[format]];
  const encode = await film?.load();
  const theme = themeOf(figure, options);
  const reel = await reelOf(figure, options, { theme, caption, figures }, film?.rate);
  try {
    const isStill = subject === 'still';
    const ruler = rulerOf(figure, theme, isStill);
    const layout = layOut(reel.samples, ruler, { margins: !isStill, spare: subject === 'sweep' });
    const job = { reel, layout, ruler, pause: pacer(signal), options };
    const blob = await (film && encode
      ? makeFilm(job, encode, film.rate)
      : write
        ? makePages(job, write)
        : makePng(job));
    signal.throwIfAborted();
    return blob;
  } finally {
    reel.dispose?.();
  }
}

/**
 * A theme that is asked for by name replaces the page's colours, but not its fonts.
 * @param {ExportHost} figure
 * @param {Options} options
 */
function themeOf(figure, { theme: name }) {
  const shown = figure.theme();
  return name ? { ...THEMES[name], font: shown.font, variableFont: shown.variableFont } : shown;
}

/** @param {ExportHost} figure @param {Options} options @param {Look} look @param {number | undefined} rate */
async function reelOf(figure, options, look, rate) {
  if (options.subject === 'sweep') return sweepReel(figure, options, look, rate);
  const film = options.subject === 'scene' && (await figure.shown.view?.film?.(options.signal));
  return film ? sceneReel(figure, film, options, look, rate) : stillReel(figure, options, look);
}

/**
 * A pen that only measures. A still has the screen's hairline and size of text, while slides and
 * films do not depend on the screen.
 * @param {ExportHost} figure @param {Look['theme']} theme @param {boolean} isStill
 */
function rulerOf({ pixelRatio, viewport, panes }, theme, isStill) {
  const ruler = offscreenPen(new Camera(viewport.camera, 1, 1), theme, isStill ? pixelRatio : 1);
  if (isStill) ruler.textScale = panes[0].surface.lettering.textScale ?? 1;
  return ruler;
}

/** Draws each shot in turn, and yields its ticks. @param {Job} job @param {Target & { clear?: () => void }} target */
async function* drawShots({ reel, layout, pause, options }, target) {
  for (const [position, ticks] of reel.ticks.entries()) {
    options.onProgress?.({ fraction: position / reel.ticks.length });
    const shot = await reel.shot(position);
    target.clear?.();
    await drawSheet(shot, layout, target);
    yield ticks;
    await pause();
  }
  options.onProgress?.({ fraction: 1 });
}

/** @param {Job} job @param {Point} size @param {number} ratio */
function rasterOf({ ruler: { theme, textScale }, pause }, size, ratio) {
  return new Raster(size, ratio, { theme, textScale, pause });
}

/** @param {Job} job @returns {Promise<Blob>} */
async function makePng(job) {
  const { layout, options, reel } = job;
  const { scale } = options;
  const raster = rasterOf(
    job,
    [Math.round(layout.width * scale), Math.round(layout.height * scale)],
    scale,
  );
  raster.clear();
  await drawSheet(await reel.shot(0), layout, raster);
  const blob = await new Promise((resolve) => raster.canvas.toBlob(resolve));
  if (!blob) throw new RangeError(`the picture is too large at scale ${scale}`);
  options.onProgress?.({ fraction: 1 });
  return blob;
}

/** @param {Job} job @param {Writer} write */
async function makePages(job, write) {
  const { layout, ruler, pause, options } = job;
  const vector = new Vector(ruler, pause);
  const shots = drawShots(job, vector);
  const pages = [];
  while (!(await shots.next()).done) pages.push(vector.take(layout));
  return write(pages, { pause, onWarning: options.onWarning });
}

/** @param {Job} job @param {Encoder} encode @param {number} rate */
function makeFilm(job, encode, rate) {
  // Video keeps colour for squares of four pixels, so its sides must be even.
  const width = 2 * Math.round(job.options.width / 2);
  const ratio = width / job.layout.width;
  const raster = rasterOf(job, [width, 2 * Math.round((job.layout.height * ratio) / 2)], ratio);
  return encode(drawShots(job, raster), raster.context, { rate, onWarning: job.options.onWarning });
}
