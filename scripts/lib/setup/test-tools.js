// The programs that the tests need: browsers, and real readers of what we write.

import { HEADLESS_SHELL, findChromium } from './chromium.js';
import { canInstall, howToInstall, installPackages } from './debian.js';
import { findFirefox } from './firefox.js';
import { SetupError, ask, say, which } from './shell.js';
import { isLong } from './test-files.js';

/**
 * A Python that can run some code. Debian's modules are only for Debian's own.
 * @param {string} code
 */
export function findPython(code) {
  return ['python3', '/usr/bin/python3'].find((python) => ask(python, ['-c', code]) !== undefined);
}

/** @param {string} code */
const pythonRuns = (code) => () => findPython(code);

/** @param {string} file */
const texHas = (file) => () => which('pdflatex') && ask('kpsewhich', [file]);

/** How to tell that each is present, by the name of its Debian package. */
const TOOLS = {
  chromium: findChromium,
  clasp: () => which('clasp'),
  // Any POSIX shell will do.
  dash: () => process.platform !== 'win32' && which('sh'),
  'firefox-esr': findFirefox,
  ffmpeg: () => which('ffprobe'),
  git: () => which('git'),
  hugo: () => which('hugo'),
  ipe: () => which('ipetoipe'),
  'librsvg2-bin': () => which('rsvg-convert'),
  mkdocs: () => which('mkdocs'),
  pandoc: () => which('pandoc'),
  'poppler-utils': () => which('pdftotext'),
  python3: pythonRuns('import pty'),
  'python3-cairosvg': pythonRuns('import cairosvg'),
  'python3-networkx': pythonRuns('import networkx'),
  'python3-pyqt5.qtsvg': pythonRuns('import PyQt5.QtSvg'),
  'python3-shapely': pythonRuns('import shapely'),
  'texlive-latex-base': texHas('article.cls'),
  'texlive-latex-recommended': texHas('beamer.cls'),
  'texlive-pictures': texHas('tikz.sty'),
  'webkit2gtk-driver': () => which('WebKitWebDriver'),
  xvfb: () => which('Xvfb'),
};

/** @typedef {keyof typeof TOOLS} Tool */

/** All that the quick suite needs. @type {Tool[]} */
export const QUICK_TOOLS = ['chromium', 'dash'];

/** With this variable, a missing tool is a failure. */
const mustRunAll = Boolean(process.env.FEW_CROSSINGS_NO_SKIPS);

/** @param {Tool[]} [tools] */
function missingOf(tools = /** @type {Tool[]} */ (Object.keys(TOOLS))) {
  return tools.filter((name) => !TOOLS[name]());
}

/**
 * The options of a test of the long suite that is skipped without these tools.
 * @param {...Tool} tools
 */
export function needs(...tools) {
  const file = process.argv[1] ?? '';
  if (file.endsWith('.test.js') && !isLong(file))
    throw new Error(`a test that needs ${tools.join(', ')} belongs in a file named *.long.test.js`);
  const missing = mustRunAll ? [] : missingOf([...new Set(tools)]);
  return { skip: missing.length > 0 && `needs ${missing.join(', ')}` };
}

/** Any Chromium will do, so it is no failure if this one cannot be had. */
function tryHeadlessShell() {
  if (!canInstall() || process.env.CHROMIUM || which(HEADLESS_SHELL)) return;
  try {
    installPackages([HEADLESS_SHELL], 'for the tests');
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(`warning: ${error.message}`);
  }
}

/**
 * Installs what this user can.
 * @param {Tool[]} [tools] Default: all of them.
 * @returns {Tool[]} What is still missing.
 */
export function ensureTestTools(tools) {
  tryHeadlessShell();
  const wanted = missingOf(tools);
  if (wanted.length === 0) return [];
  try {
    if (canInstall() || mustRunAll) installPackages(wanted, 'for the tests');
  } catch (error) {
    if (mustRunAll || !(error instanceof SetupError)) throw error;
    say(`warning: ${error.message}`);
  }
  return missingOf(wanted);
}

/** @param {Tool[]} missing @returns {string} */
export function describeMissing(missing) {
  return `Tests were skipped for want of ${missing.join(', ')}. To run them too, ${howToInstall(missing)}`;
}
