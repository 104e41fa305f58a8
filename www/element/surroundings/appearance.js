// Watches the page around a figure: its colours, its scale, and printing.

/** @typedef {Window & typeof globalThis} HostWindow That of the figure's document, which need not be this script's. */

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
  for (const node of ancestorsOf(element)) {
    observer.observe(node, { attributes: true });
    for (const type of ['transitionend', 'animationend'])
      node.addEventListener(type, onEnd, { signal });
  }
  signal.addEventListener('abort', () => observer.disconnect());
}

/**
 * Innermost first, and on through shadow roots.
 * @param {Element} element
 * @returns {Element[]}
 */
export function ancestorsOf(element) {
  const parent = element.parentElement ?? /** @type {ShadowRoot} */ (element.parentNode)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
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
