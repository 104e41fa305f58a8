// Builds DOM nodes without parsing markup, so that text stays text and strict policies are met.

/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */

/**
 * Makes an element. A function under `onclick` listens for `click`; `false` leaves an attribute out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Node | string)} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...children);
  return element;
}

/** Icons that a figure and the pages share. */
export const ICONS = {
  edge: 'M5 11l6-6M5.5 12.2a1.7 1.7 0 1 1-3.4 0 1.7 1.7 0 0 1 3.4 0M13.9 3.8a1.7 1.7 0 1 1-3.4 0 1.7 1.7 0 0 1 3.4 0',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
};

/** A line icon on a 16 by 16 grid. @param {string} outline An SVG path. */
export function icon(outline) {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const path = document.createElementNS(svg.namespaceURI, 'path');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** @param {string} label @param {string} outline An SVG path. @param {(event: MouseEvent) => void} onclick */
export function iconButton(label, outline, onclick) {
  return h(
    'button',
    { type: 'button', class: 'square', 'aria-label': label, title: label, onclick },
    icon(outline),
  );
}

/** Sets text only if it differs, so that a screen reader does not repeat it. @param {Node} node @param {string} text */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Sets attributes; `undefined` removes one. @param {Element} element @param {Record<string, string | number | undefined>} values */
export function setAttributes(element, values) {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value))
      element.setAttribute(name, String(value));
  }
}

/** A sheet works only in the document that made it. @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const documentSheets = new WeakMap();

/** Adds a style sheet to a shadow root. A document's figures share one copy. @param {ShadowRoot} root @param {string} css */
export function adoptStyles(root, css) {
  const { ownerDocument } = root;
  const sheets = documentSheets.get(ownerDocument) ?? new Map();
  documentSheets.set(ownerDocument, sheets);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new (ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** What to tell the reader about something that was thrown. @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

export function prefersReducedMotion() {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** @param {string} text @param {() => void} onclick @param {string} [outline] An icon's path. */
export function button(text, onclick, outline) {
  return h('button', { type: 'button', onclick }, ...(outline ? [icon(outline)] : []), text);
}
