// Packs the site's pages, the manual among them, and the engine into one HTML file that works from disk.

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { inlineScript } from '../../../www/common/markup.js';
import { KIT } from '../../../www/engine/runtime/packed-script.js';
import { ROOT } from '../setup/shell.js';
import { startScript } from './classic.js';
import { SYNTAX } from './engine.js';

/** @import { Chunks } from './classic.js' */
/** @import { Files } from './engine.js' */

/**
 * Replaces a page's scripts by ones that only start their chunks, and puts its style sheets and pictures in.
 * @param {string} page
 * @param {Files} site
 * @returns {{ html: string, scripts: string[] }}
 */
function inlinePage(page, site) {
  /** @param {string} url */
  const content = (url) => site.get(url.replace(/^\.\//, ''));
  /** @type {string[]} */
  const scripts = [];
  const html = page
    .replace(/<script\b[^>]*\bsrc="([^"]+)"[^>]*><\/script>/g, (_, url) => {
      scripts.push(startScript(url.replace(/^\.\//, '')));
      return '';
    })
    .replace(
      /<link\b[^>]*\bhref="([^"]+\.css)"[^>]*>/g,
      (_, url) => `<style>${content(url)}</style>`,
    )
    .replace(/\b(src|href)="([^":]+\.(svg|png|gif))"/g, (whole, attribute, url, extension) => {
      const picture = content(url);
      const type = extension === 'svg' ? 'image/svg+xml' : `image/${extension}`;
      return picture
        ? `${attribute}="data:${type};base64,${Buffer.from(picture).toString('base64')}"`
        : whole;
    });
  return { html, scripts };
}

/**
 * @param {Files} site
 * @param {Chunks} chunks Those of the pages' scripts.
 * @returns {string}
 */
export function makeOfflinePage(site, chunks) {
  // figure.html is for frames on other sites.
  const present = [...site.keys()].filter(
    (name) => name.endsWith('.html') && name !== 'figure.html',
  );
  const pages = Object.fromEntries(
    present.map((name) => [name, inlinePage(String(site.get(name)), site)]),
  );
  const data = [...site].filter(([name]) => /\.packed\.js$|\.worker\./.test(name) || name === KIT);
  // Each is named, so that a page that copies this file can leave out what it does not need.
  const code = [...data, ...Object.entries(chunks).map(([name, { text }]) => [name, text])].map(
    ([name, text]) => inlineScript(String(text), { 'data-file': String(name) }),
  );
  const [launcher] = buildSync({
    entryPoints: [join(ROOT, 'www/embed/offline.js')],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    ...SYNTAX,
  }).outputFiles;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>few-crossings</title>
<link rel="icon" href="data:,">
<noscript>This page needs JavaScript.</noscript>
<script id="pages" type="application/json">${JSON.stringify(pages).replaceAll('<', '\\u003c')}</script>
${code.join('\n')}
<script>${launcher.text}</script>
<script type="text/plain">
${site.get('licences.txt')}</script>
</html>
`;
}
