// A `tikzpicture` to `\input`.

import { decimal, paperOf, POINT, rectangle, withPlates } from './common.js';
import { latexOf, TEX_SIZE, warningOf } from './tex.js';

/** @import { Point } from '../../../draw/camera.js' */
/** @import { Writer } from '../index.js' */
/** @import { Line, Path, Shape } from '../vector.js' */

/** The widest picture, in points: 12 cm, which fits the text of an article. */
const WIDEST = 340;
/** TikZ takes time that grows with the square of a path's length, so a long one is split. */
const PIECE = 250;
/** The most lines that safely fit pdfTeX's default memory, and how many of them a circle is worth. */
const [MOST_LINES, CIRCLE] = [45_000, 6];
const ANCHORS = { left: 'base west', center: 'base', right: 'base east' };

/** @type {Writer} */
export async function writeTikz([page], { pause, onWarning }) {
  const unit = Math.min(POINT, WIDEST / page.width);
  /** @param {number} pixels */
  const length = (pixels) => `${decimal(pixels * unit, 3)}bp`;
  /** @param {Point} point */
  const place = ([x, y]) => `(${decimal(x * unit)},${decimal((page.height - y) * unit)})`;
  /** @type {Set<string>} */
  const colours = new Set();
  /** @param {string} colour */
  const named = (colour) => {
    colours.add(colour.slice(1).toUpperCase());
    return `spanner${colour.slice(1).toUpperCase()}`;
  };
  let load = 0;
  /** @param {Shape} shape */
  const outline = (shape) => {
    load += 'centre' in shape ? CIRCLE : shape.points.length / 2;
    if ('centre' in shape) return `${place(shape.centre)} circle[radius=${length(shape.radius)}]`;
    return [...shape.points.map(place), ...(shape.closed ? ['cycle'] : [])].join(' -- ');
  };
  /** @param {Path} path */
  const pathCommands = ({ shapes, fill, stroke }) => {
    const dash = stroke?.dash.map((part, i) => `${i % 2 ? 'off' : 'on'} ${length(part)}`);
    const style = [
      fill && `fill=${named(fill.colour)}`,
      fill && fill.alpha < 1 && `fill opacity=${decimal(fill.alpha, 3)}`,
      stroke && `draw=${named(stroke.colour)}, line width=${length(stroke.width)}`,
      stroke && stroke.alpha < 1 && `draw opacity=${decimal(stroke.alpha, 3)}`,
      stroke?.round && 'line cap=round',
      dash?.length && `dash pattern=${dash.join(' ')}`,
    ].filter(Boolean);
    return Array.from({ length: Math.ceil(shapes.length / PIECE) }, (_, i) => {
      const piece = shapes.slice(i * PIECE, (i + 1) * PIECE);
      return `\\path[${style.join(', ')}]\n  ${piece.map(outline).join('\n  ')};`;
    }).join('\n');
  };
  /** @param {Line} line */
  const node = ({ at, runs, size, align, alpha, squeeze }) => {
    const scale = (size * unit) / TEX_SIZE;
    const style = [
      `anchor=${ANCHORS[align]}, scale=${decimal(scale, 3)}`,
      squeeze < 1 && `xscale=${decimal(squeeze, 3)}`,
      alpha < 1 && `text opacity=${decimal(alpha, 3)}`,
    ].filter(Boolean);
    return `\\node[${style.join(', ')}] at ${place(at)} {${latexOf(runs, page.fonts)}};`;
  };

  const paper = paperOf(page);
  const lines = [`\\useasboundingbox ${outline(paper.shapes[0])};`, pathCommands(paper)];
  for (const { clip, marks } of page.groups) {
    lines.push('\\begin{scope}', `\\clip ${outline(rectangle(clip))};`);
    for (const mark of withPlates(marks)) {
      lines.push('shapes' in mark ? pathCommands(mark) : node(mark));
      await pause();
    }
    lines.push('\\end{scope}');
  }
  const body = lines.join('\n');
  const warnings = [
    warningOf(body),
    load > MOST_LINES &&
      'The picture is so large that pdfTeX may run out of memory. Use LuaLaTeX, or save a PDF.',
  ].filter((text) => typeof text === 'string');
  for (const warning of warnings) onWarning?.(warning);
  const head = [
    ...warnings.map((warning) => `% ${warning}`),
    '% Needs \\usepackage{tikz}. To change its size, put it in a \\resizebox.',
    '\\begin{tikzpicture}[x=1bp, y=1bp, line join=round, inner sep=0pt, outer sep=0pt]',
    ...Array.from(colours, (colour) => `\\definecolor{spanner${colour}}{HTML}{${colour}}`),
  ];
  return new Blob([`${head.join('\n')}\n${body}\n\\end{tikzpicture}\n`], {
    type: 'application/x-tex',
  });
}
