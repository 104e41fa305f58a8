// Suits a figure to the page around it: light or dark, its scale, and paper.

import { THEMES } from '../../draw/theme.js';

/** @typedef {Window & typeof globalThis} HostWindow That of the figure's document, which need not be this script's. */

/** A page may change its attributes in every frame. @type {{ color: string, theme: keyof typeof THEMES }} */
let last = { color: '', theme: 'light' };

/**
 * The theme whose paper suits the text around an element. A page with no dark style keeps a light
 * figure, whatever the reader's system prefers.
 * @param {Element} element
 * @returns {keyof typeof THEMES}
 */
export function surroundingTheme(element) {
  const { color } = getComputedStyle(parentOf(element) ?? element);
  if (color === last.color) return last.theme;
  // A canvas turns any CSS colour into plain numbers.
  const context = /** @type {CanvasRenderingContext2D} */ (
    document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  );
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  last = { color, theme: 0.3 * red + 0.6 * green + 0.1 * blue > 150 ? 'dark' : 'light' };
  return last.theme;
}

/**
 * Calls back when the colour or the scale that an element gets from its page may have changed.
 * @param {Element} element @param {HostWindow} window @param {() => void} onChange @param {AbortSignal} signal
 */
export function watchSurroundings(element, window, onChange, signal) {
  window
    .matchMedia('(prefers-color-scheme: dark)')
    .addEventListener('change', onChange, { signal });
  window.addEventListener('resize', onChange, { signal });
  const observer = new window.MutationObserver(onChange);
  /** @param {Event} event */
  const onEnd = ({ target, currentTarget }) => target === currentTarget && onChange();
  for (let node = parentOf(element); node; node = parentOf(node)) {
    observer.observe(node, { attributes: true });
    for (const type of ['transitionend', 'animationend'])
      node.addEventListener(type, onEnd, { signal });
  }
  signal.addEventListener('abort', () => observer.disconnect());
}

/** @param {Element} element @returns {Element | undefined} */
function parentOf(element) {
  return element.parentElement ?? /** @type {ShadowRoot} */ (element.parentNode)?.host;
}

/**
 * Calls back when the pixel ratio changes, by browser zoom or a move to another screen.
 * @param {HostWindow} window @param {() => void} onChange @param {AbortSignal} signal
 */
export function watchPixelRatio(window, onChange, signal) {
  const changed = () => {
    watchPixelRatio(window, onChange, signal);
    onChange();
  };
  window
    .matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`)
    .addEventListener('change', changed, { signal, once: true });
}

/**
 * Calls back before printing, again if the browser tells of the paper's layout, and afterwards.
 * @param {HostWindow} window @param {(printing: boolean) => void} onChange @param {AbortSignal} signal
 */
export function watchPrinting(window, onChange, signal) {
  window.addEventListener('beforeprint', () => onChange(true), { signal });
  window.addEventListener('afterprint', () => onChange(false), { signal });
  window
    .matchMedia('print')
    .addEventListener('change', ({ matches }) => onChange(matches), { signal });
}

/** Each theme's colours as custom properties, under the class of its name. */
export const THEME_STYLES = Object.entries(THEMES)
  .map(([name, theme]) => {
    const colours = Object.entries(theme).map(([key, colour]) => `--${key}:${colour};`);
    return `.frame.${name}{color-scheme:${name};${colours.join('')}}`;
  })
  .join('');
