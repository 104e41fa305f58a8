// The playground: one <geo-spanner>, and panels that read and set its attributes.

import { define } from '../../element/index.js';
import { mountSkipLink } from '../skip-link.js';
import { mountCode } from './code/mount.js';
import { mountImport } from './import/import.js';
import { mountCones } from './panels/cones.js';
import { mountFirstScreen } from './panels/first-screen.js';
import { mountPresets } from './panels/presets.js';
import { mountProjectionNote } from './panels/projection.js';
import { mountPromises } from './panels/promises.js';
import { mountStatistics } from './panels/statistics-table.js';
import { listenForShortcuts, mountLayers, mountToolbar } from './panels/toolbar.js';
import { mountShare } from './share/share.js';
import { App } from './state/app.js';
import { showError } from './state/message.js';
import { mountWorstCase } from './worst-case/panel.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** Everything beyond the first screen. @param {App} app @param {HTMLElement} opener Opens the reader's own points. */
function mountTools(app, opener) {
  mountToolbar(app, part('toolbar'));
  mountCode(app, part('toolbar'), part('bench'));
  mountCones(app, part('cones'));
  mountLayers(app, part('layers'));
  mountWorstCase(app, part('worst-case'));
  mountStatistics(app, part('statistics'));
  mountProjectionNote(app, [...document.querySelectorAll('.projection')]);
  mountPromises(app, part('promises'));
  mountShare(app, part('share'));
  mountPresets(app, { list: part('presets'), options: part('preset-options') }, opener);

  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    import('./charts/index.js').then(({ mountCharts }) => mountCharts(app, part)).catch(showError);
  });
  observer.observe(part('charts'));
}

async function main() {
  const app = new App(/** @type {GeoSpanner} */ (part('spanner')));
  // The element is defined once its state is known, so that no other graph shows first.
  await app.start(define);
  mountSkipLink();
  listenForShortcuts(app);
  const opener = mountImport(app);
  mountFirstScreen(app, part, () => mountTools(app, opener));
}

main().catch(showError);
