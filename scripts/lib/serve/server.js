// A small static server on the loopback interface, for `npm start`, the tests and the benchmark.

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** @typedef {string | Uint8Array | undefined} Content */

/**
 * @typedef {object} ServerOptions
 * @property {string} [folder] Files to serve.
 * @property {(path: string) => Content | Promise<Content>} [find] Asked first, with no leading slash.
 * @property {(path: string) => Record<string, string> | undefined} [headers] More or other headers.
 * @property {string} [base] The path under which everything lies. Default: `/`.
 * @property {number} [port] Default: any free one.
 * @property {string} [host] Default: 127.0.0.1.
 */

/**
 * @param {ServerOptions} options
 * @returns {Promise<{ url: string, close: () => Promise<void> }>} `url` ends with a slash.
 */
export async function startServer({
  folder,
  find,
  headers,
  base = '/',
  port = 0,
  host = '127.0.0.1',
}) {
  /**
   * @param {string} url
   * @returns {Promise<[number, Record<string, string>, Content]>}
   */
  async function respond(url) {
    const pathname = decodeURIComponent(new URL(url, 'http://localhost').pathname);
    const path = pathname.slice(base.length) + (pathname.endsWith('/') ? 'index.html' : '');
    if (pathname.startsWith(base)) {
      const file = folder && join(folder, normalize(`/${path}`));
      const content =
        (await find?.(path)) ?? (file && (await readFile(file).catch(() => undefined)));
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      if (content !== undefined)
        return [200, { 'content-type': type, ...headers?.(path) }, content];
    }
    // Browsers ask for this unbidden, and log a 404 as an error.
    if (pathname === '/favicon.ico') return [204, {}, undefined];
    return [404, { 'content-type': TYPES['.txt'] }, 'Not found'];
  }

  const server = createServer(async (request, response) => {
    const [status, fields, content] = await respond(request.url ?? '/').catch((error) => [
      error instanceof URIError ? 400 : 500,
      { 'content-type': TYPES['.txt'] },
      String(error),
    ]);
    response
      .writeHead(Number(status), { 'cache-control': 'no-cache', ...Object(fields) })
      .end(content);
  });
  await new Promise((resolve, reject) =>
    server.on('error', reject).listen(port, host, () => resolve(0)),
  );
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://${host}:${address.port}${base}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
