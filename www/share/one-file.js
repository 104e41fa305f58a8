// A live figure as one HTML file that needs no network.

import { ALGORITHMS, MODULES } from '../engine/catalogue.js';
import names from '../engine/generated/names.js';
import { escape, inlineScript, markup } from '../common/markup.js';
import { loadKit, loadPacked } from '../engine/runtime/kit.js';
import { packedScript } from '../engine/runtime/packed-script.js';
import { ATTRIBUTES } from '../state/attributes.js';
import { readSettings } from '../state/settings.js';
import { titleOf, withPoints } from './figure-markup.js';

/** @import { Attributes } from '../common/markup.js' */
/** @import { Figure } from '../element/figure.js' */
/** @import { Algorithm, Module } from '../engine/catalogue.js' */
/** @import { Settings } from '../state/settings.js' */

const STYLE = 'body{max-width:1100px;margin:0 auto;font-family:system-ui,sans-serif}';

/** The wasm modules that a reader can come to need. @param {Settings} settings @param {Attributes} attributes @returns {Module[]} */
function modulesOf({ sides, view, witness, stats }, { start }) {
  const algorithms = sides.map(({ algorithm }) => algorithm);
  if (view === 'puzzle' || witness === 'fewest' || stats.includes('fewest'))
    algorithms.push('optimal');
  if (view === 'puzzle' && start) algorithms.push(/** @type {Algorithm} */ (start));
  return MODULES.filter(
    (module) => module === 'core' || algorithms.some((name) => ALGORITHMS[name]?.module === module),
  );
}

/**
 * A page that holds one figure, with as much of the embed as that figure needs. It has no menu of
 * algorithms, because that would bring in every module and double the size.
 * @param {Attributes} attributes
 */
export async function figurePage(attributes) {
  const settings = readSettings((name) => attributes[name]?.toString());
  const controls = settings.controls.includes('algorithm')
    ? settings.controls.filter((name) => name !== 'algorithm').join(' ') || 'none'
    : attributes.controls;
  const { files, entry, notices, views } = await loadKit();
  const { chunks, notices: moreNotices } = views[settings.view];
  const modules = await Promise.all(
    modulesOf(settings, attributes).map(async (name) =>
      packedScript(names[name].packed, await loadPacked(name)),
    ),
  );
  const code = [...modules, ...[names.worker, ...chunks, entry].map((name) => files[name])].join(
    '',
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${markup('title', {}, escape(titleOf(attributes)))}
<link rel="icon" href="data:,">
<style>${STYLE}</style>
${markup('geo-spanner', { ...attributes, controls, loading: 'eager' })}
<noscript>This figure needs JavaScript.</noscript>
${inlineScript(code)}
<script type="text/plain">
${notices}${moreNotices}</script>
</html>
`;
}

/** The figure as it stands, with the reader's edits. @param {Figure} figure */
export async function toHtml({ host, source, eps }) {
  /** @type {Attributes} */
  const attributes = {};
  for (const name of Object.keys(ATTRIBUTES))
    attributes[name] = host.getAttribute(name) ?? undefined;
  // Points that were edited from a preset keep its default eps.
  if (source.own) attributes.eps = eps;
  const page = await figurePage(withPoints(attributes, source.own));
  return new Blob([page], { type: 'text/html' });
}
