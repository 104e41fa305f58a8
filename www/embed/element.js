// `import 'few-crossings/element'`: defines <geo-spanner> in a browser, and does nothing on a server.

import { isSupported, refuseFigures } from '../common/browsers.js';
import { define } from '../element/index.js';

if (typeof customElements !== 'undefined') {
  if (isSupported()) define();
  else refuseFigures();
}
