// A picture of a figure, and words for it, for places where no script runs.

import { h } from '../../../common/dom.js';
import { counted, formatStretch } from '../../../common/format.js';
import { titleOf } from '../../../state/algorithms.js';

/** @import { GeoSpanner, Snapshot } from '../../../element/index.js' */
/** @import { Still } from '../../../share/snippet.js' */

/** The most pixels on each side of the panes; a view may add a chart. The picture is part of the page, so it is kept small. */
const SIDE = 640;
/** The first quality is taken whose data URL is this short, or else the last. */
const QUALITIES = [0.8, 0.6, 0.4, 0.2];
const SHORT = 22_000;

/** What the picture of each view but the plain graph shows. @type {Record<string, string | undefined>} */
const SUBJECTS = {
  construction: 'A step in building a spanner',
  theorem: 'The worst edge of H2 beside that of a classic spanner',
  puzzle: 'A puzzle',
};

/** @param {Snapshot} snapshot */
function describe({ settings: { label, view }, set, graphs, eps }) {
  const titles = graphs.map(({ options }) => titleOf(options));
  const points = `${counted(set.points.length / 2, 'point')}${label ? ` (${label})` : ''}`;
  const facts = graphs.flatMap(({ result }, i) => {
    const stats = view === 'graph' && result?.stats;
    if (!stats) return [];
    const stretch = stats.stretch ? `, stretch ${formatStretch(stats.stretch)}` : '';
    return `${titles[i]}: ${counted(stats.edges, 'edge')}, ${counted(stats.crossings, 'crossing')}${stretch}.`;
  });
  return {
    alt: `${SUBJECTS[view] ?? titles.join(' and ')} on ${points}`,
    caption: [`${points}, ε = ${eps}.`, ...facts].join(' '),
  };
}

/** The panes as they are arranged, in one picture. @param {GeoSpanner} element @returns {Promise<Still>} */
export async function stillOf(element) {
  await element.settled();
  const boxes = element.pictureBoxes();
  const [{ width, height, top }] = boxes;
  const [columns, rows] = boxes.at(-1)?.top === top ? [boxes.length, 1] : [1, boxes.length];
  const scale = SIDE / Math.max(columns * width, rows * height);
  const pictures = await Promise.all(
    boxes.map(async (_, pane) => createImageBitmap(await element.toBlob({ pane, scale }))),
  );
  const size = { width: columns * pictures[0].width, height: rows * pictures[0].height };
  const canvas = h('canvas', size);
  pictures.forEach((picture, i) => {
    const [column, row] = columns > 1 ? [i, 0] : [0, i];
    canvas.getContext('2d')?.drawImage(picture, column * picture.width, row * picture.height);
  });
  // Safari cannot write WebP, and gives a PNG.
  const urls = QUALITIES.map((quality) => canvas.toDataURL('image/webp', quality));
  const src = urls.find((url) => url.length <= SHORT) ?? urls[urls.length - 1];
  return { src, ...size, ...describe(element.snapshot) };
}

/** Points with no edges, as a puzzle begins. @param {Snapshot['set']} set */
export async function stillOfPoints({ points, names }) {
  const element = /** @type {GeoSpanner} */ (document.createElement('geo-spanner'));
  const attributes = { stats: 'none', notes: 'none', theme: 'light', inert: '' };
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.style.cssText = `position:fixed;top:0;width:${SIDE}px;visibility:hidden`;
  element.setPoints(points, names, []);
  document.body.append(element);
  return stillOf(element).finally(() => element.remove());
}
