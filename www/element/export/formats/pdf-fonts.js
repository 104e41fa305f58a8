// The fonts of a PDF. A script cannot get at those that the browser draws with, so we bring our own:
// Arimo and Tinos, which have the widths of Arial and Times. A file embeds the glyphs that it uses.

import { formatCount } from '../../../common/format.js';

/** @import { PDFDocument, PDFFont, PDFRef } from 'pdf-lib' */
/** @import { Run } from '../../../draw/pen.js' */
/** @typedef {keyof typeof FACES} Face */
/**
 * A run as a PDF holds it.
 * @typedef {object} Piece
 * @property {Face} face The font's name in a page's resources.
 * @property {string} codes A string in that font.
 * @property {number} width At size 1.
 */

/** Each loads when a file first needs it. */
const FACES = {
  'Arimo-Regular': () => import('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf'),
  'Arimo-Bold': () => import('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf'),
  'Tinos-Regular': () => import('@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf'),
  'Tinos-Bold': () => import('@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf'),
  'Tinos-Italic': () =>
    import('@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf'),
  'Tinos-BoldItalic': () =>
    import('@expo-google-fonts/tinos/700Bold_Italic/Tinos_700Bold_Italic.ttf'),
};

/** Stands for a character that the font lacks. */
const BOX = '□';
/** The most such characters that a warning shows. */
const MOST_LISTED = 10;

/** @param {Face} face */
async function loadFace(face) {
  const packed = Uint8Array.from(atob((await FACES[face]()).default), (it) => it.charCodeAt(0));
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')),
  ).arrayBuffer();
}

/**
 * A subset's name must begin with six capitals, which differ from those of another subset. Otherwise
 * a program that joins two figures into one paper may take the font of one for that of the other.
 * @param {Face} face
 * @param {string} text All that is set in it.
 */
function subsetName(face, text) {
  let hash = 0;
  for (const character of new Set(face + text))
    hash = (hash * 8191 + Number(character.codePointAt(0))) % 26 ** 6;
  const letters = Array.from({ length: 6 }, (_, i) => 65 + (Math.floor(hash / 26 ** i) % 26));
  return `${String.fromCharCode(...letters)}+${face}`;
}

/** @param {string} character One that shows nothing by itself is given by its number. */
function nameOf(character) {
  const number = Number(character.codePointAt(0)).toString(16).toUpperCase().padStart(4, '0');
  return /[\p{C}\p{M}\p{Z}]/u.test(character) ? `U+${number}` : character;
}

export class Fonts {
  /** By their names in a page's resources. @type {Record<string, PDFRef>} */
  resources = {};
  /** @type {Map<Face, { font: PDFFont, known: Set<number> }>} */
  #embedded = new Map();
  /** @type {Set<string>} */
  #lacking = new Set();
  #isSerif;

  /** @param {boolean} isSerif Whether upright text has serifs. Variables always do. */
  constructor(isSerif) {
    this.#isSerif = isSerif;
  }

  /**
   * @param {PDFDocument} document
   * @param {Run[]} runs All that will be set.
   */
  async embed(document, runs) {
    const faces = [...new Set(runs.map((run) => this.#faceOf(run)))];
    const files = await Promise.all(faces.map(loadFace));
    for (const [i, face] of faces.entries()) {
      const texts = runs.filter((run) => this.#faceOf(run) === face).map(({ text }) => text);
      const customName = subsetName(face, texts.join(''));
      const font = await document.embedFont(files[i], { subset: true, customName });
      this.#embedded.set(face, { font, known: new Set(font.getCharacterSet()) });
      this.resources[face] = font.ref;
    }
  }

  /**
   * @param {Run} run
   * @returns {Piece}
   */
  set(run) {
    const face = this.#faceOf(run);
    const { font, known } = /** @type {{ font: PDFFont, known: Set<number> }} */ (
      this.#embedded.get(face)
    );
    const visible = run.text.normalize().replace(/\p{Default_Ignorable_Code_Point}/gu, '');
    const text = Array.from(visible, (character) => {
      if (known.has(Number(character.codePointAt(0)))) return character;
      this.#lacking.add(character);
      return BOX;
    }).join('');
    return { face, codes: String(font.encodeText(text)), width: font.widthOfTextAtSize(text, 1) };
  }

  /** What to tell the reader if some of what was set came out as boxes. */
  get warning() {
    const { size } = this.#lacking;
    if (size === 0) return undefined;
    const listed = [...this.#lacking].slice(0, MOST_LISTED).map(nameOf).join(' ');
    const lack =
      size > MOST_LISTED
        ? `The PDF shows boxes for ${formatCount(size)} characters that its font lacks, such as ${listed}.`
        : `The PDF shows boxes for what its font lacks: ${listed}.`;
    return `${lack} It has Latin, Greek and Cyrillic letters. Save an SVG or a PNG for others.`;
  }

  /**
   * @param {Run} run
   * @returns {Face}
   */
  #faceOf({ bold, italic }) {
    if (italic) return bold ? 'Tinos-BoldItalic' : 'Tinos-Italic';
    return `${this.#isSerif ? 'Tinos' : 'Arimo'}-${bold ? 'Bold' : 'Regular'}`;
  }
}
