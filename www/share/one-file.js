// A live figure as one HTML file that needs no network.

import { ALGORITHMS } from '../engine/algorithm.js';
import { MODULES } from '../engine/catalogue.js';
import names from '../engine/generated/names.js';
import { escape, inlineScript, markup } from '../common/markup.js';
import { pack } from '../common/packing.js';
import { loadKit, loadPacked } from '../engine/runtime/kit.js';
import { packedScript } from '../engine/runtime/packed-script.js';
import { pageTitle, settingsOf, tagAttributes } from '../state/figure-state.js';
import { checkLookValue } from '../state/look.js';

/** @import { Attributes } from '../common/markup.js' */
/** @import { Algorithm, Module } from '../engine/catalogue.js' */
/** @import { State } from '../state/figure-state.js' */
/** @import { Settings } from '../state/settings.js' */

const STYLE = 'body{max-width:1100px;margin:0 auto;font-family:system-ui,sans-serif}';

/**
 * The page takes the figure's paper, if the figure brings one.
 * @param {State} state
 */
function backgroundOf({ look }) {
  return look?.paper ? `body{background:${checkLookValue('paper', look.paper)}}` : '';
}

/** The wasm modules that a reader can come to need. @param {Settings} settings @param {Attributes} attributes @returns {Module[]} */
function modulesOf({ sides, view, witness, stats }, { start }) {
  const algorithms = sides.map(({ algorithm }) => algorithm);
  if (view === 'puzzle' || witness === 'fewest' || stats.includes('fewest'))
    algorithms.push('optimal');
  if (view === 'puzzle' && start) algorithms.push(/** @type {Algorithm} */ (start));
  const needed = ['core', 'traces', ...algorithms.map((name) => ALGORITHMS[name]?.module)];
  return MODULES.filter((module) => needed.includes(module));
}

/**
 * A page that holds one figure, with as much of the embed as that figure needs. It has no menu of
 * algorithms, because that would bring in every module and double the size.
 * @param {State} state
 */
export async function figurePage(state) {
  const settings = settingsOf(state);
  const attributes = tagAttributes(state);
  const controls = settings.controls.includes('algorithm')
    ? settings.controls.filter((name) => name !== 'algorithm').join(' ') || 'none'
    : attributes.controls;
  const { files, entry, launcher, notices, views } = await loadKit();
  const { chunks, notices: moreNotices } = views[settings.view];
  const modules = await Promise.all(
    modulesOf(settings, attributes).map(async (name) =>
      packedScript(names[name].packed, await loadPacked(name)),
    ),
  );
  const code = [...modules, ...[names.worker, ...chunks, entry].map((name) => files[name])].join(
    '',
  );
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${markup('title', {}, escape(pageTitle(state)))}
<link rel="icon" href="data:,">
<style>${STYLE}${backgroundOf(state)}</style>
${markup('geo-spanner', { ...attributes, controls, loading: 'eager' })}
<noscript>This figure needs JavaScript.</noscript>
${markup('script', { id: 'scripts', type: 'text/plain' }, await pack(code))}
${inlineScript(launcher)}
<script type="text/plain">
${notices}${moreNotices}</script>
</html>
`;
  return new Blob([page], { type: 'text/html' });
}
