// What the writers of vector files share.

/** @import { Fonts } from '../../../draw/theme.js' */
/** @import { Box } from '../sheet.js' */
/** @import { Line, Path, Shape } from '../vector.js' */

/** A pixel in PostScript points, as CSS has it. */
export const POINT = 0.75;

/** The share of a line that is left of its anchor. */
const BEFORE = { left: 0, center: 0.5, right: 1 };

/** A number to some decimals, with no exponent and no zeros at its end. @param {number} value */
export function decimal(value, places = 2) {
  return String(Number(value.toFixed(places)));
}

/** Red, green and blue from 0 to 1. @param {string} colour As `#rrggbb`. */
export function channels(colour) {
  return [1, 3, 5].map((at) => decimal(parseInt(colour.slice(at, at + 2), 16) / 255, 3));
}

/**
 * A format that cannot use the browser's fonts follows only this. The first generic family decides.
 * @param {Fonts} fonts
 */
export function isSerif({ font }) {
  const families = font.split(',').map((family) => family.trim().toLowerCase());
  const generic = families.find((family) => /^(ui-)?(sans-)?serif$|^system-ui$/.test(family));
  return generic === 'serif' || generic === 'ui-serif';
}

/** Text for XML. It cannot hold most control characters, so they become their pictures. @param {string} text */
export function escapeXml(text) {
  return text
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`)
    .replace(/[^ -\u{10ffff}]/gu, (sign) => String.fromCharCode(0x2400 + sign.charCodeAt(0)))
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** @param {Box} box @returns {Shape} */
export function rectangle({ x, y, width, height }) {
  const [right, bottom] = [x + width, y + height];
  return {
    points: [
      [x, y],
      [right, y],
      [right, bottom],
      [x, bottom],
    ],
    closed: true,
  };
}

/** @param {{ width: number, height: number, paper: string }} page @returns {Path} */
export function paperOf({ width, height, paper }) {
  return { shapes: [rectangle({ x: 0, y: 0, width, height })], fill: { colour: paper, alpha: 1 } };
}

/** Where a line of some width begins. @param {Line} line */
export function leftOf({ at, align, width: drawn }, width = drawn) {
  return at[0] - BEFORE[align] * width;
}

/**
 * Some marks, with a rounded plate behind each line in place of its halo. TeX cannot stroke text,
 * and a PDF would hold the text twice.
 * @param {(Path | Line)[]} marks
 * @returns {(Path | Line)[]}
 */
export function withPlates(marks) {
  return marks.flatMap((mark) => {
    if ('shapes' in mark || !mark.halo) return [mark];
    const { at, size, width, halo, alpha } = mark;
    const [left, y, inset] = [leftOf(mark), at[1] - 0.3 * size, Math.min(size / 3, width / 2.1)];
    /** @type {Path} */
    const plate = {
      shapes: [
        {
          points: [
            [left + inset, y],
            [left + width - inset, y],
          ],
          closed: false,
        },
      ],
      stroke: { colour: halo, alpha, width: size, dash: [], round: true },
    };
    return [plate, mark];
  });
}

/**
 * A shape in the operators of PDF, which Ipe also uses.
 * @param {{ points: readonly (readonly [number, number])[], closed: boolean }} chain
 * @param {(point: readonly [number, number]) => string} place
 */
export function chainOperators({ points, closed }, place) {
  return (
    points.map((point, i) => `${place(point)} ${i ? 'l' : 'm'}`).join(' ') + (closed ? ' h' : '')
  );
}
