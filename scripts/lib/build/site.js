// Bundles www/pages, the manual and the embed script into the files of the static site.

import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { DIST, PAGES, bundle } from './bundle.js';
import { makeClassicScripts, toChunks } from './classic.js';
import { buildEmbed } from './embed.js';
import { NOTICES, buildEngine, writeFiles } from './engine.js';
import { MANUAL, makeManual } from './manual.js';
import { collectNotices } from './notices.js';
import { makeOfflinePage } from './offline.js';
import { PREVIEW, makePreview, withPreviewTags } from './preview.js';

/** @import { Files } from './engine.js' */

/** The scripts and style sheets that a page names. */
const ENTRY = /<(?:script|link)\b[^>]*?\b(?:src|href)="(?:\.\/)?([\w/-][\w./-]*\.(?:js|css))"/g;

/** @returns {Promise<Files>} */
export async function makeSite() {
  const assets = await buildEngine();
  /** @type {Files} */
  const pages = new Map();
  for (const name of readdirSync(PAGES, { recursive: true, encoding: 'utf8' })) {
    if (/\.(html|svg|png|ico|txt)$/.test(name))
      pages.set(name.replaceAll(sep, '/'), readFileSync(join(PAGES, name)));
  }
  for (const [name, content] of makeManual(String(pages.get(MANUAL)))) pages.set(name, content);
  const html = [...pages].filter(([name]) => name.endsWith('.html'));
  const named = html.flatMap(([, text]) =>
    [...String(text).matchAll(ENTRY)].map((match) => join(PAGES, match[1])),
  );
  const entryPoints = [...new Set(named)].filter((path) => existsSync(path));

  const scripts = entryPoints.filter((path) => path.endsWith('.js'));
  const { files: modules, origins } = await bundle({
    entryPoints: scripts,
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  });
  const chunks = toChunks(modules);
  const entries = scripts.map((path) => relative(PAGES, path).replaceAll(sep, '/'));
  const styles = await bundle({ entryPoints: entryPoints.filter((path) => path.endsWith('.css')) });
  const site = new Map([
    ...pages,
    ...(await buildEmbed(assets)),
    ...styles.files,
    ...makeClassicScripts(chunks, entries),
  ]);
  const libraries = Object.values(origins).flatMap((origin) => origin.libraries);
  site.set('licences.txt', assets.get(NOTICES) + collectNotices(libraries));
  site.set('offline.html', makeOfflinePage(site, chunks));
  for (const [name, text] of html)
    site.set(name, withPreviewTags(String(text), process.env.FEW_CROSSINGS_SITE));
  return site.set(PREVIEW, await makePreview());
}

/**
 * Makes `folder` hold exactly these files.
 * @param {string} folder
 * @param {Files} files
 */
export function replaceFolder(folder, files) {
  writeFiles(folder, files);
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !files.has(relative(folder, path).replaceAll(sep, '/'))) rmSync(path);
  }
}

/** Writes the site to dist/. */
export async function buildSite() {
  replaceFolder(DIST, await makeSite());
}
