// Runs in a figure that is saved as one file: unpacks its scripts, and starts them.

import { isSupported, refuseFigures } from '../common/browsers.js';
import { unpack } from '../common/packing.js';

async function launch() {
  const text = await unpack(document.getElementById('scripts')?.textContent ?? '');
  document.body.append(Object.assign(document.createElement('script'), { text }));
}

if (isSupported()) launch();
else refuseFigures();
