// The shots that a file is made of: the figure as it stands, or the steps of its scene.

import { counted, formatCount } from '../../common/format.js';
import { Camera } from '../../draw/camera.js';
import { chooseSlides, scheduleFilm } from './schedule.js';
import { filmPanelSize } from './sheet.js';
import { NO_WORDS, wordsOfPane, wordsOfView } from './words.js';

/** @import { Film } from '../view.js' */
/** @import { ExportHost } from './host.js' */
/** @import { Options } from './options.js' */
/** @import { Moment } from './schedule.js' */
/** @import { Panel, Shot } from './sheet.js' */
/** @import { Look } from './words.js' */
/**
 * @typedef {object} Reel
 * @property {number[]} ticks For each shot, the frames of a film that it stays for.
 * @property {(position: number) => Promise<Shot>} shot Asked for in order. It is valid until the next is asked for.
 * @property {Shot[]} samples Shots whose words the layout must have room for.
 * @property {() => void} [dispose]
 */

/** The details of a step that is shorter than this, in seconds, would only flicker. */
const SHORT_STEP = 0.4;

/** @param {ExportHost} figure @param {number[]} chosen Its panes. @param {Look} look @param {boolean} stacked @returns {Shot} */
export function shotOf({ panes, painter, shown, viewport }, chosen, look, stacked) {
  const { view, settings } = shown;
  // The end of a glide, since that is what the attributes ask for.
  const camera = viewport.target;
  const described = view?.describe?.();
  /** @type {Panel[]} */
  const panels = chosen.map((index) => ({
    ...(described && !settings.hasFullPanes ? NO_WORDS : wordsOfPane(panes[index].element, look)),
    camera,
    scene: painter.sceneOf(panes[index]),
    draw: (pen) => painter.drawOver(panes[index], pen),
  }));
  for (const { draw } of view?.insets?.() ?? []) panels.push({ ...NO_WORDS, camera, draw });
  return { ...(described ? wordsOfView(described, look) : NO_WORDS), panels, stacked };
}

/** The panes are arranged as on the page. @param {ExportHost} figure @param {Options} options @param {Look} look @returns {Reel} */
export function stillReel(figure, { panes }, look) {
  const [first, second] = figure.panes.map(({ plot }) => plot.getBoundingClientRect());
  const shot = shotOf(figure, panes, look, second?.top > first.bottom);
  return { ticks: [1], samples: [shot], shot: async () => shot };
}

/**
 * @param {ExportHost} figure @param {Film} film @param {Options} options @param {Look} look
 * @param {number | undefined} rate The frames a second of a film, or nothing for slides.
 * @returns {Reel}
 */
export function sceneReel(figure, film, { seconds, signal, onWarning }, look, rate) {
  const { steps, speed } = film;
  const home = figure.viewport.homeOn(
    new Camera(figure.viewport.camera, ...filmPanelSize(1, false)),
  );
  const scene = figure.painter.sceneOf(figure.panes[0]);
  /** @param {number} index */
  const isHurried = (index) => rate !== undefined && steps[index].pace !== undefined;
  /** @param {number} index */
  const cameraAt = (index) => film.camera(index, home, isHurried(index));
  /** @param {number} index */
  const glides = (index) => {
    const [from, to] = [cameraAt(index - 1), cameraAt(index)];
    return from.x !== to.x || from.y !== to.y || from.span !== to.span;
  };
  const moments = rate
    ? scheduleFilm(steps, { glides, captions: look.caption, speed, longest: seconds, rate })
    : chooseSlides(steps).map((index) => ({ index, t: 1, glide: 1, ticks: 1 }));
  const ticks = moments.map((moment) => moment.ticks);
  const eachStep = [...new Map(moments.map((moment) => [moment.index, moment])).values()];
  if (eachStep.length < steps.length) {
    const length = rate && counted(Math.round(ticks.reduce((a, b) => a + b) / rate), 'second');
    const subject = length ? `The film is shortened to ${length}, and shows` : 'The slides show';
    onWarning?.(
      `${subject} ${formatCount(eachStep.length)} of the ${counted(steps.length, 'step')}.`,
    );
  }

  /** @param {Moment} moment @returns {Shot} */
  const shotAt = ({ index, t, glide }) => {
    const to = cameraAt(index);
    const camera =
      glide < 1 ? cameraAt(index - 1).towards(to, glide * glide * (3 - 2 * glide)) : to;
    const fastForward = isHurried(index) && Number(steps[index].pace) < SHORT_STEP * speed;
    /** @type {Panel} */
    const panel = {
      ...NO_WORDS,
      camera,
      scene,
      draw: (pen) => film.draw(pen, index, t, fastForward),
    };
    return { ...wordsOfView(film.describe(index), look), panels: [panel], stacked: false };
  };
  return {
    ticks,
    samples: eachStep.map(shotAt),
    async shot(position) {
      const { index } = moments[position];
      if (index !== moments[position - 1]?.index) await film.detail?.(index, signal);
      return shotAt(moments[position]);
    },
  };
}
