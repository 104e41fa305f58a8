// The oldest browsers that can show a figure, and what an older one shows instead.

/** Each is set by the newest feature in use: `color-mix`, `:has` and wasm SIMD. */
export const OLDEST = { chrome: '111', firefox: '121', safari: '16.4' };

export function isSupported() {
  return (
    typeof CSS !== 'undefined' &&
    CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
    CSS.supports('selector(:has(a))') &&
    'adoptedStyleSheets' in document
  );
}

/** @param {string} subject */
function notice(subject) {
  const { chrome, firefox, safari } = OLDEST;
  const paragraph = document.createElement('p');
  paragraph.setAttribute('role', 'alert');
  paragraph.style.cssText = 'padding:1em;border:1px solid';
  paragraph.textContent = `This browser is too old for this ${subject}. It needs Chrome or Edge ${chrome}, Firefox ${firefox}, or Safari or iPadOS ${safari}.`;
  return paragraph;
}

/** Says so at the top of one of the site's pages. */
export function refusePage() {
  document.body.insertBefore(notice('page'), document.body.firstChild);
}

/** Says so in each figure, above its still picture. */
export function refuseFigures() {
  if (!window.customElements || customElements.get('geo-spanner')) return;
  customElements.define(
    'geo-spanner',
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.attachShadow({ mode: 'open' });
        root.append(notice('live figure'), document.createElement('slot'));
      }
    },
  );
}
