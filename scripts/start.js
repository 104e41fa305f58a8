// `npm start`: sets everything up and serves the site. Loading a page rebuilds what has changed.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from './lib/serve/server.js';
import { ensureDependencies } from './lib/setup/dependencies.js';
import { ROOT, SetupError, main } from './lib/setup/shell.js';

const DEFAULT_PORT = 8080;

/** @returns {string} Something that differs whenever a source file does. */
function sourceTimes() {
  const list = (/** @type {string} */ folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, String(name)));
  return ['Cargo.toml', 'Cargo.lock', 'README.md', ...['docs', 'src', 'www'].flatMap(list)]
    .filter((path) => !path.includes('generated'))
    .map((path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs)
    .join();
}

await main(async () => {
  const { PORT, HOST: host } = process.env;
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 2 ** 16)) {
    throw new SetupError(`PORT is "${PORT}"; it must be a whole number below 65536`);
  }
  ensureDependencies();
  const { makeSite } = await import('./lib/build/site.js');
  let builtFrom = sourceTimes();
  let site = await makeSite();

  /** @param {string} path */
  const find = async (path) => {
    const times = path.endsWith('.html') ? sourceTimes() : builtFrom;
    if (times !== builtFrom) {
      // Older files stay, because pages that are still open may ask for them.
      site = new Map([...site, ...(await makeSite())]);
      builtFrom = times;
    }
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
