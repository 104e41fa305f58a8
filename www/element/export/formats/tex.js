// Text as LaTeX that prints it and does nothing else, with no package but `color` and under any
// engine. Names come out as they do in the bare graph's files (src/io/write/tex.rs).

import { channels, isSerif } from './common.js';

/** @import { Run } from '../../../draw/pen.js' */
/** @import { Fonts } from '../../../draw/theme.js' */

/** The size that `latexOf` sets text in. LaTeX's own fonts come in few sizes, so a writer scales this one. */
export const TEX_SIZE = 10;

/** From α to ω, and from Α to Ω. A capital letter here stands for itself. */
const GREEK = {
  α: 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega',
  Α: 'A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega',
};

/** What is set as mathematics. @type {Record<string, string | undefined>} */
const MATHS = {
  ...Object.fromEntries(
    Object.entries(GREEK).flatMap(([first, names]) =>
      names
        .split(' ')
        .map((name, i) => [
          String.fromCharCode(first.charCodeAt(0) + i),
          name.length > 1 ? `\\${name}` : `\\mathrm{${name}}`,
        ]),
    ),
  ),
  '′': "{}'",
  '″': "{}''",
  '²': '{}^2',
  '³': '{}^3',
  '°': '{}^\\circ',
  '×': '\\times',
  '·': '\\cdot',
  '−': '-',
  '±': '\\pm',
  '≤': '\\le',
  '≥': '\\ge',
  '≈': '\\approx',
  '∞': '\\infty',
  '∪': '\\cup',
  '√': '\\surd',
  '→': '\\to',
  '←': '\\gets',
  '<': '<',
  '>': '>',
  '|': '|',
  '■': '\\rule{0.7em}{0.7em}',
};

/** Letters that LaTeX's default fonts have whole, and the marks that they can put on a letter. */
const PLAIN =
  /^(?:[ÆØßæøıŁłŒœ¡¿‘’“”–—…]|[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0326\u0327])$/;
/** Letters that only the T1 fonts have. */
const T1_ONLY = 'ÐÞðþĄąĐđĘęĮįŊŋŲų«»„‚';
/** LaTeX knows accented letters by name only within these blocks. */
const KNOWN = /[\u00a1-\u017e\u0218-\u021b\u2013-\u2026]/;

/** @param {string} sign */
function escape(sign) {
  const code = /** @type {number} */ (sign.codePointAt(0));
  const number = `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  if (MATHS[sign]) return `\\ensuremath{${MATHS[sign]}}`;
  if ('#%&'.includes(sign)) return `\\${sign}`;
  // The typewriter font alone has all of ASCII in its usual places.
  if ('\\{}$^_~"`'.includes(sign)) return `\\texttt{\\char${code}}`;
  // Two of these in a row would merge into a dash or another mark.
  if ("-',".includes(sign)) return `${sign}{}`;
  if (/[ -~]/.test(sign) || (KNOWN.test(sign) && PLAIN.test(sign.normalize('NFD')))) return sign;
  if (/[\p{C}\ufffd]/u.test(sign)) return `{${number}}`;
  // XeTeX and LuaTeX take any character. pdfTeX would stop at it.
  const otherwise = T1_ONLY.includes(sign) ? `{\\fontencoding{T1}\\selectfont ${sign}}` : number;
  return `\\ifdefined\\Umathchar ${sign}\\else${otherwise}\\fi{}`;
}

/**
 * @param {Run[]} runs
 * @param {Fonts} fonts The text is in the document's own fonts, with serifs or without as these are.
 */
export function latexOf(runs, fonts) {
  const parts = runs.map(({ text, colour, bold, italic }) => {
    const font = `${italic ? '\\rmfamily\\itshape' : ''}${bold ? '\\bfseries\\boldmath' : ''}`;
    // `\color` would swallow a space that follows it.
    return `{\\color[rgb]{${channels(colour)}}${font}{}${Array.from(text.normalize(), escape).join('')}}`;
  });
  const family = isSerif(fonts) ? '\\rmfamily' : '\\sffamily';
  return `\\fontsize{${TEX_SIZE}}{12}${family}\\frenchspacing${parts.join('')}`;
}

/** What to tell the reader if some text has characters that pdfTeX prints as numbers. @param {string} latex */
export function warningOf(latex) {
  return latex.includes('\\else[U+')
    ? 'pdfLaTeX prints some characters of the names as numbers. XeLaTeX and LuaLaTeX print them, given a font that has them.'
    : undefined;
}
