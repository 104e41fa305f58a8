// Plain SVG 1.1, in the sheet's own pixels. Many programs read less of SVG than a browser does, so
// it has no inner <svg>, no `paint-order` and no style sheet, and does not rely on clipping.

import { decimal, escapeXml, leftOf } from './common.js';
import { cropArea, cropOutline, isInside, widened } from './crop.js';

/** @import { Run } from '../../../draw/pen.js' */
/** @import { Fonts } from '../../../draw/theme.js' */
/** @import { Box } from '../sheet.js' */
/** @import { Writer } from '../index.js' */
/** @import { Line, Path, Shape } from '../vector.js' */
/** @import { Piece } from './crop.js' */

const ANCHORS = { left: undefined, center: 'middle', right: 'end' };

/** In pixels: wider than a line, and narrower than the gap between two pictures. */
const MATTE = 10;

/** @param {Record<string, string | number | false | undefined>} values Those that are false or missing are left out. */
function attributes(values) {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(
      ([name, value]) =>
        ` ${name}="${typeof value === 'number' ? decimal(value, 3) : escapeXml(String(value))}"`,
    )
    .join('');
}

/** @param {Shape} shape */
function outline(shape) {
  if ('points' in shape) {
    const corners = shape.points.map(([x, y]) => `${decimal(x)} ${decimal(y)}`);
    return `M${corners.join('L')}${shape.closed ? 'Z' : ''}`;
  }
  const [x, y] = shape.centre;
  const radius = Number(decimal(shape.radius));
  const half = `a${radius} ${radius} 0 0 1`;
  return `M${decimal(x + radius)} ${decimal(y)}${half} ${-2 * radius} 0${half} ${2 * radius} 0Z`;
}

/**
 * @param {Path} path
 * @param {number} [start] How far into its dashes the stroke begins.
 */
function pathElement({ shapes, fill, stroke }, start) {
  return `<path${attributes({
    fill: fill?.colour ?? 'none',
    'fill-opacity': fill && fill.alpha < 1 && fill.alpha,
    stroke: stroke?.colour,
    'stroke-opacity': stroke && stroke.alpha < 1 && stroke.alpha,
    'stroke-width': stroke?.width,
    'stroke-linecap': stroke?.round && 'round',
    'stroke-dasharray': stroke?.dash.join(' ') || undefined,
    'stroke-dashoffset': start || undefined,
  })} d="${shapes.map(outline).join('')}"/>`;
}

/**
 * Qt ignores a clip path, so what reaches out of the box is also cut off.
 * @param {Path} path
 * @param {Box} clip
 */
function croppedPath(path, clip) {
  const { shapes, fill, stroke } = path;
  const cut = shapes.filter((shape) => !isInside(shape, clip));
  if (cut.length === 0) return pathElement(path);
  const whole = shapes.filter((shape) => isInside(shape, clip));
  const elements = [];
  if (fill) {
    const areas = cut.map((shape) => cropArea(shape, clip));
    elements.push(pathElement({ shapes: [...whole, ...areas], fill }));
  }
  if (stroke) {
    // A slanting line that ended on a side would leave a notch there.
    const reach = widened(clip, stroke.width / 2);
    const pieces = cut.flatMap((shape) => cropOutline(shape, reach));
    // One element has one offset for its dashes.
    const isApart = (/** @type {Piece} */ { start }) => stroke.dash.length > 0 && start > 0;
    const together = [...whole, ...pieces.filter((piece) => !isApart(piece))];
    if (together.length > 0) elements.push(pathElement({ shapes: together, stroke }));
    for (const piece of pieces.filter(isApart))
      elements.push(pathElement({ shapes: [piece], stroke }, piece.start));
  }
  return elements.join('\n');
}

/**
 * A line of text, over a stroked copy of it if it has a halo.
 * @param {Line} line
 * @param {Fonts} fonts
 */
function textElements(line, fonts) {
  const { at, runs, size, align, halo, alpha, width, squeeze } = line;
  // CairoSVG would anchor each run by itself.
  const isAnchored = runs.length === 1;
  const placing = attributes({
    x: isAnchored ? at[0] : leftOf(line),
    y: at[1],
    'font-size': size,
    'text-anchor': isAnchored && ANCHORS[align],
    ...(alpha < 1 && { 'fill-opacity': alpha, 'stroke-opacity': alpha }),
    ...(squeeze < 1 && { textLength: width, lengthAdjust: 'spacingAndGlyphs' }),
    'xml:space': 'preserve',
  });
  /** @param {(run: Run) => Record<string, string | number>} paintOf */
  const element = (paintOf) => {
    const spans = runs.map((run) => {
      const style = {
        ...paintOf(run),
        'font-weight': run.bold && 600,
        'font-style': run.italic && 'italic',
        'font-family': run.italic && fonts.variableFont,
      };
      return `<tspan${attributes(style)}>${escapeXml(run.text)}</tspan>`;
    });
    return `<text${placing}>${spans.join('')}</text>`;
  };
  const rim = halo ? element(() => ({ fill: 'none', stroke: halo, 'stroke-width': 4 })) : '';
  return rim + element(({ colour }) => ({ fill: colour }));
}

/**
 * A border of paper, which hides the ends of cut lines where the clip path is ignored.
 * @param {Box} clip
 * @param {string} paper
 */
function matte(clip, paper) {
  const look = { fill: 'none', stroke: paper, 'stroke-width': MATTE };
  return `<rect${attributes({ ...widened(clip, MATTE / 2), ...look })}/>`;
}

/** @type {Writer} */
export async function writeSvg([{ width, height, paper, fonts, groups }], { pause }) {
  /** @param {number[]} values */
  const list = (...values) => values.map((value) => decimal(value, 3));
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    version: '1.1',
    width,
    height,
    viewBox: list(0, 0, width, height).join(' '),
    'font-family': fonts.font,
    'stroke-linejoin': 'round',
  };
  const lines = [
    `<svg${attributes(root)}>`,
    `<rect${attributes({ width, height, fill: paper })}/>`,
  ];
  for (const { clip, marks } of groups) {
    // The id tells the box, so several of these files can be pasted into one page.
    const id = ['box', ...list(clip.x, clip.y, clip.width, clip.height)].join('-');
    lines.push(
      `<defs><clipPath id="${id}"><rect${attributes(clip)}/></clipPath></defs>`,
      `<g clip-path="url(#${id})">`,
    );
    for (const mark of marks) {
      lines.push('shapes' in mark ? croppedPath(mark, clip) : textElements(mark, fonts));
      await pause();
    }
    lines.push('</g>');
    if (clip.width < width) lines.push(matte(clip, paper));
  }
  return new Blob([lines.join('\n'), '\n</svg>\n'], { type: 'image/svg+xml' });
}
