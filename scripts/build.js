// `npm run build`: sets everything up and writes the static site to dist/.

import { ensureDependencies } from './lib/dependencies.js';
import { main, say } from './lib/shell.js';

await main(async () => {
  ensureDependencies();
  const { buildSite } = await import('./lib/site.js');
  await buildSite();
  say('The site is in dist/');
});
