// Runs in offline.html, which holds every page of the site: shows the one that `?page=` names,
// and points the links between pages back at this file.

import { isSupported, refusePage } from '../common/browsers.js';

/** @type {Record<string, { html: string, scripts: string[] }>} */
const pages = JSON.parse(document.getElementById('pages')?.textContent ?? '{}');
const folder = new URL('.', location.href).href;

/** @param {Event} event */
function redirectLink(event) {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.href.startsWith(folder)) return;
  const name = link.href.slice(folder.length).replace(/[?#].*/s, '') || 'index.html';
  if (!Object.hasOwn(pages, name)) return;
  const url = new URL(link.href);
  url.pathname = location.pathname;
  if (name !== 'index.html') url.searchParams.set('page', name.replace('.html', ''));
  link.href = url.href;
}

function showPage() {
  const wanted = `${new URLSearchParams(location.search).get('page')}.html`;
  const { html, scripts } = pages[Object.hasOwn(pages, wanted) ? wanted : 'index.html'];
  // A page may save a copy of the file that it is in.
  Object(window)[Symbol.for('few-crossings.offline')] = document.documentElement;
  document.documentElement.replaceWith(
    new DOMParser().parseFromString(html, 'text/html').documentElement,
  );
  document.documentElement.toggleAttribute('data-offline');
  for (const type of ['pointerover', 'focusin', 'click'])
    addEventListener(type, redirectLink, true);
  for (const text of scripts)
    document.body.append(Object.assign(document.createElement('script'), { text }));
}

addEventListener('DOMContentLoaded', isSupported() ? showPage : refusePage);
