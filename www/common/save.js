// Saving a file. A sandbox without `allow-downloads` drops the download without telling the page,
// so only a page that cannot be in one may say that the file was saved.

import { h } from './dom.js';

/** How long the browser has to start reading the file, in milliseconds. */
const PATIENCE = 60_000;

/** Whether a frame around this page is seen to bar downloads. One on another origin cannot be seen. */
function isBarred() {
  let frame = window.frameElement;
  for (; frame; frame = frame.ownerDocument.defaultView?.frameElement ?? null) {
    const flags = frame.getAttribute('sandbox');
    if (flags !== null && !/(^|\s)allow-downloads(\s|$)/i.test(flags)) return true;
  }
  return false;
}

/** A sandbox comes from a frame, or from a header, which as a rule also takes the origin away. */
function mayBeSandboxed() {
  return window.parent !== window || (window.origin === 'null' && location.protocol !== 'file:');
}

/**
 * Offers a file to the reader.
 * @param {string} name
 * @param {Blob} content
 * @returns {string} A sentence that tells the reader what became of it.
 */
export function saveFile(name, content) {
  const advice = 'Open this page in a tab of its own to save it.';
  if (isBarred()) return `${name} was not saved, because this frame allows no downloads. ${advice}`;
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), PATIENCE);
  return mayBeSandboxed()
    ? `Asked the browser to save ${name}. If nothing came, this site allows no downloads here. ${advice}`
    : `Saved ${name}.`;
}
