// `npm start`: sets everything up and serves the site. Loading a page rebuilds what has changed.

import { ensureDependencies } from './lib/dependencies.js';
import { startServer } from './lib/server.js';
import { SetupError, main } from './lib/shell.js';

const DEFAULT_PORT = 8080;

await main(async () => {
  const { PORT, HOST: host } = process.env;
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 2 ** 16)) {
    throw new SetupError(`PORT is "${PORT}"; it must be a whole number below 65536`);
  }
  ensureDependencies();
  const { makeSite } = await import('./lib/site.js');
  let site = await makeSite();

  /** @param {string} path */
  const find = async (path) => {
    // Older files stay, because pages that are still open may ask for them.
    if (path.endsWith('.html'))
      site = new Map([...site, ...(await makeSite({ offline: path === 'offline.html' }))]);
    return site.get(path);
  };
  const { url } = await startServer({ find, host, port: Number(PORT || DEFAULT_PORT) }).catch(
    (error) => {
      if (error.code === 'EADDRINUSE' && !PORT) return startServer({ find, host });
      throw new SetupError(`cannot serve the site: ${error.message}`);
    },
  );
  console.log(`few-crossings is at ${url}`);
});
