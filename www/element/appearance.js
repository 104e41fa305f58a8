// Chooses light or dark to suit the page around a figure, and tells when that may have changed.

import { THEMES } from '../draw/theme.js';

/**
 * The theme whose paper suits the text around an element. A page with no dark style keeps a light
 * figure, whatever the reader's system prefers.
 * @param {Element} element
 * @returns {keyof typeof THEMES}
 */
export function surroundingTheme(element) {
  // A canvas turns any CSS colour into plain numbers.
  const context = /** @type {CanvasRenderingContext2D} */ (
    document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  );
  context.fillStyle = getComputedStyle(element.parentElement ?? document.documentElement).color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 150 ? 'dark' : 'light';
}

/** Calls back when the system's colour scheme, or a page's own switch for it, changes. @param {() => void} onChange @param {AbortSignal} signal */
export function watchTheme(onChange, signal) {
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal });
  const observer = new MutationObserver(onChange);
  for (const node of [document.documentElement, document.body])
    if (node) observer.observe(node, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Calls back when the pixel ratio changes, by browser zoom or a move to another screen. @param {() => void} onChange @param {AbortSignal} signal */
export function watchPixelRatio(onChange, signal) {
  const changed = () => {
    watchPixelRatio(onChange, signal);
    onChange();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
    signal,
    once: true,
  });
}

/** Each theme's colours as custom properties, under the class of its name. */
export const THEME_STYLES = Object.entries(THEMES)
  .map(([name, theme]) => {
    const colours = Object.entries(theme).map(([key, colour]) => `--${key}:${colour};`);
    return `.frame.${name}{color-scheme:${name};${colours.join('')}}`;
  })
  .join('');
