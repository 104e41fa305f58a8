// Saves a chart: its figures as CSV, and its picture as SVG or PNG.

import { button, h } from '../../../common/dom.js';
import { saveFile } from '../../../common/save.js';
import { showError, showMessage } from '../state/message.js';

/**
 * Its texts are this project's words and algorithms' names, none of which needs quotes.
 * @typedef {Record<string, string | number | boolean | null | undefined>} Row
 */

/** A PNG's pixels for each of the SVG's. That is about 300 to the inch across a page. */
const PNG_SCALE = 3;

/** @param {Row[]} rows */
function csvFile(rows) {
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))];
  return new Blob([lines.map((cells) => `${cells.join(',')}\n`).join('')], { type: 'text/csv' });
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function pngFile(svg) {
  const image = h('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const [width, height] = [image.width * PNG_SCALE, image.height * PNG_SCALE];
  const canvas = h('canvas', { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make the PNG. Try the SVG.');
  return png;
}

/**
 * @param {string} name The files', without an extension.
 * @param {{ rows: () => Row[], svg: () => string }} content
 */
export function saveButtons(name, { rows, svg }) {
  /** @param {string} format @param {() => Blob | Promise<Blob>} make */
  const saveButton = (format, make) => {
    const save = async () => showMessage(saveFile(`${name}.${format.toLowerCase()}`, await make()));
    const control = button(format, () => save().catch(showError));
    control.setAttribute('aria-label', `${format} of the ${name}`);
    return control;
  };
  return {
    table: saveButton('CSV', () => csvFile(rows())),
    pictures: [
      saveButton('SVG', () => new Blob([svg()], { type: 'image/svg+xml' })),
      saveButton('PNG', () => pngFile(svg())),
    ],
  };
}
