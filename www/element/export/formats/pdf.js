// PDF, with a page for each slide.

import {
  chainOperators,
  channels,
  decimal,
  isSerif,
  leftOf,
  paperOf,
  POINT,
  rectangle,
  withPlates,
} from './common.js';
import { Fonts } from './pdf-fonts.js';

/** @import { Point } from '../../../draw/camera.js' */
/** @import { Writer } from '../index.js' */
/** @import { Line, Path, Shape } from '../vector.js' */

/** How far from its ends a Bézier curve has its handles, to follow a quarter of a unit circle. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);

/** @param {Point} point */
function place([x, y]) {
  return `${decimal(x)} ${decimal(y)}`;
}

/** @param {Shape} shape */
function outline(shape) {
  if ('points' in shape) return chainOperators(shape, place);
  const { centre, radius } = shape;
  /** @param {number} x @param {number} y */
  const at = (x, y) => place([centre[0] + radius * x, centre[1] + radius * y]);
  const quarters = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(
    ([x, y]) =>
      `${at(x - KAPPA * y, y + KAPPA * x)} ${at(KAPPA * x - y, KAPPA * y + x)} ${at(-y, x)} c`,
  );
  return `${at(1, 0)} m ${quarters.join(' ')} h`;
}

/** By the browser, which is several times as fast as pdf-lib. @param {string} text */
async function deflate(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @type {Writer} */
export async function writePdf(pages, { pause, onWarning }) {
  const { fontkit, PDFDocument, PDFName } = await import('./pdf-lib.js');
  // With no date in it, the same figure gives the same file.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setCreator('few-crossings');
  const { context } = pdf;
  pdf.registerFontkit(fontkit);
  const fonts = new Fonts(isSerif(pages[0].fonts));
  const marks = pages.flatMap(({ groups }) => groups.flatMap((group) => group.marks));
  await fonts.embed(
    pdf,
    marks.flatMap((mark) => ('runs' in mark ? mark.runs : [])),
  );
  /** @type {Record<string, { ca: number, CA: number }>} */
  const states = {};
  /** @param {number} alpha */
  const opacity = (alpha) => {
    const value = Number(decimal(alpha, 3));
    states[`Alpha${value}`] = { ca: value, CA: value };
    return `/Alpha${value} gs`;
  };
  /** Fill and stroke are painted apart, since together a PDF would not blend one over the other. @param {Path} path */
  const pathOperators = ({ shapes, fill, stroke }) => {
    const path = shapes.map(outline).join('\n');
    const filled =
      fill && `${opacity(fill.alpha)} ${channels(fill.colour).join(' ')} rg\n${path} f`;
    const pen =
      stroke &&
      `${decimal(stroke.width, 3)} w ${Number(stroke.round)} J [${stroke.dash.join(' ')}] 0 d`;
    const stroked =
      stroke &&
      `${opacity(stroke.alpha)} ${channels(stroke.colour).join(' ')} RG ${pen}\n${path} S`;
    return [filled, stroked].filter(Boolean).join('\n');
  };
  /** @param {Line} line */
  const textOperators = (line) => {
    const { runs, size, alpha, at } = line;
    const pieces = runs.map((run) => ({ ...fonts.set(run), colour: run.colour }));
    const natural = size * pieces.reduce((sum, { width }) => sum + width, 0);
    // The PDF's fonts may be wider than those that the line was broken for.
    const width = Math.min(natural, line.width);
    const matrix = `${decimal((size * width) / natural || size, 3)} 0 0 ${decimal(-size, 3)} ${place([leftOf(line, width), at[1]])}`;
    const shown = pieces.map(
      ({ face, codes, colour }) => `${channels(colour).join(' ')} rg /${face} 1 Tf ${codes} Tj`,
    );
    return `${opacity(alpha)} BT ${matrix} Tm\n${shown.join('\n')}\nET`;
  };

  const resources = context.nextRef();
  for (const drawing of pages) {
    const [width, height] = [drawing.width * POINT, drawing.height * POINT];
    const operators = [
      `${POINT} 0 0 ${-POINT} 0 ${decimal(height, 3)} cm 1 j`,
      pathOperators(paperOf(drawing)),
    ];
    for (const { clip, marks } of drawing.groups) {
      operators.push(`q ${outline(rectangle(clip))} W n`);
      for (const mark of withPlates(marks)) {
        operators.push('shapes' in mark ? pathOperators(mark) : textOperators(mark));
        await pause();
      }
      operators.push('Q');
    }
    const { node } = pdf.addPage([width, height]);
    node.set(PDFName.Resources, resources);
    const contents = context.stream(await deflate(operators.join('\n')), { Filter: 'FlateDecode' });
    node.set(PDFName.Contents, context.register(contents));
  }
  if (fonts.warning) onWarning?.(fonts.warning);
  context.assign(resources, context.obj({ Font: fonts.resources, ExtGState: states }));
  // Object streams would need PDF 1.5 of whatever includes the pages.
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  // pdf-lib always claims version 1.7, of which pdfTeX warns. Nothing here is newer than 1.4.
  return new Blob(['%PDF-1.4', bytes.slice('%PDF-1.7'.length)], { type: 'application/pdf' });
}
