// The charts. They load, with their library, when the reader scrolls to them.

import { mountFewest } from './fewest.js';
import { mountHistogram } from './histogram.js';
import { mountOverview } from './overview.js';
import { mountSweep } from './sweep/index.js';

/** @import { App } from '../state/app.js' */

/** @param {App} app @param {(id: string) => HTMLElement} part Finds a chart's place. */
export function mountCharts(app, part) {
  mountHistogram(app, part('histogram'));
  mountFewest(app, part('fewest'));
  mountOverview(app, part('overview'));
  return mountSweep(app, part('sweep'));
}
