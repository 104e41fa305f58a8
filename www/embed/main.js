// few-crossings.embed.js: defines <geo-spanner>. A second copy on the page does nothing.

import { define } from '../element/index.js';

define();
