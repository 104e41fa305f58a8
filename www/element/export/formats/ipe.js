// An Ipe document of one page, with a layer and a view for each slide.

import {
  chainOperators,
  channels,
  decimal,
  escapeXml,
  paperOf,
  POINT,
  rectangle,
  withPlates,
} from './common.js';
import { latexOf, TEX_SIZE, warningOf } from './tex.js';

/** @import { Point } from '../../../draw/camera.js' */
/** @import { Writer } from '../index.js' */
/** @import { Line, Path, Shape } from '../vector.js' */

/** @param {number} pixels */
function length(pixels) {
  return decimal(pixels * POINT, 3);
}

/** @type {Writer} */
export async function writeIpe(pages, { pause, onWarning }) {
  const [{ width, height, fonts }] = pages;
  /** @param {Point} point */
  const place = ([x, y]) => `${decimal(x * POINT)} ${decimal((height - y) * POINT)}`;
  /** @param {Shape} shape */
  const outline = (shape) =>
    'points' in shape
      ? chainOperators(shape, place)
      : `${length(shape.radius)} 0 0 ${length(shape.radius)} ${place(shape.centre)} e`;
  /** Ipe takes an opacity only by a name that the style defines. @type {Set<number>} */
  const percents = new Set();
  /** @param {number} alpha */
  const opacity = (alpha) => {
    if (alpha >= 1) return 'opaque';
    const percent = Math.max(1, Math.round(100 * alpha));
    percents.add(percent);
    return `${percent}%`;
  };
  /** @param {Path} path */
  const pathElement = ({ shapes, fill, stroke }) => {
    const style = [
      fill &&
        `fill="${channels(fill.colour).join(' ')}" fillrule="wind" opacity="${opacity(fill.alpha)}"`,
      stroke &&
        `stroke="${channels(stroke.colour).join(' ')}" pen="${length(stroke.width)}" join="1"`,
      stroke && `cap="${Number(stroke.round)}" stroke-opacity="${opacity(stroke.alpha)}"`,
      stroke?.dash.length && `dash="[${stroke.dash.map(length).join(' ')}] 0"`,
    ].filter(Boolean);
    return `<path ${style.join(' ')}>\n${shapes.map(outline).join('\n')}\n</path>`;
  };
  /** @param {Line} line */
  const textElement = ({ at, runs, size, align, alpha, squeeze }) => {
    const scale = (size * POINT) / TEX_SIZE;
    const matrix = `${decimal(scale * squeeze, 3)} 0 0 ${decimal(scale, 3)} ${place(at)}`;
    const style = `stroke="black" opacity="${opacity(alpha)}" halign="${align}" valign="baseline"`;
    return `<text type="label" transformations="affine" matrix="${matrix}" pos="0 0" ${style}>${escapeXml(latexOf(runs, fonts))}</text>`;
  };

  const layers = pages.map((_, i) => (pages.length > 1 ? `step-${i + 1}` : 'figure'));
  const objects = ['<group layer="paper">', pathElement(paperOf(pages[0])), '</group>'];
  for (const [i, { groups }] of pages.entries()) {
    for (const { clip, marks } of groups) {
      objects.push(`<group layer="${layers[i]}" clip="${outline(rectangle(clip))}">`);
      for (const mark of withPlates(marks)) {
        objects.push('shapes' in mark ? pathElement(mark) : textElement(mark));
        await pause();
      }
      objects.push('</group>');
    }
  }
  const body = objects.join('\n');
  const warning = warningOf(body);
  if (warning) onWarning?.(warning);
  const size = `${length(width)} ${length(height)}`;
  const lines = [
    '<?xml version="1.0"?>',
    '<!DOCTYPE ipe SYSTEM "ipe.dtd">',
    '<ipe version="70218" creator="few-crossings">',
    '<ipestyle name="few-crossings">',
    `<layout paper="${size}" origin="0 0" frame="${size}" crop="no"/>`,
    ...Array.from(percents, (percent) => `<opacity name="${percent}%" value="${percent / 100}"/>`),
    '</ipestyle>',
    '<page>',
    ...['paper', ...layers].map((name) => `<layer name="${name}"/>`),
    ...layers.map((name) => `<view layers="paper ${name}" active="${name}"/>`),
    body,
    '</page>',
    '</ipe>\n',
  ];
  return new Blob([lines.join('\n')], { type: 'application/xml' });
}
