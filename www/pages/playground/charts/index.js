// The charts. They load, with their library, when the reader scrolls to them.

import { mountHistogram } from './histogram.js';
import { mountSweep } from './sweep.js';

/** @import { App } from '../app.js' */

/** @param {App} app @param {HTMLElement} histogram @param {HTMLElement} sweep */
export function mountCharts(app, histogram, sweep) {
  mountHistogram(app, histogram);
  mountSweep(app, sweep);
}
