// Ends the embed script and each page's script: runs it, unless the browser is too old.

import { isSupported, refuseFigures, refusePage } from '../common/browsers.js';
import { run } from './chunks.js';
import { isSitePage } from './scripts.js';

/** @param {string} entry */
export function start(entry) {
  if (isSupported()) run(entry);
  else if (isSitePage) refusePage();
  else refuseFigures();
}
