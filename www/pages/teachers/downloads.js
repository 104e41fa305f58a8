// An assignment as one HTML file, and as a SCORM 1.2 package around that file.
//
// The file is offline.html with all pages but the assignment's taken out, so it needs no network.

import { assignmentUrl } from '../assignment/formats.js';
import { pageUrl } from '../page-url.js';
import { zipOf } from '../playground/share/zip.js';

/** @import { Assignment } from '../assignment/generator/index.js' */

/** The page's script, the puzzle view that it loads on demand, and the engine that they call. */
const NEEDED =
  /^(assignment\/main\.js|chunks\/puzzle-|few-crossings\.(worker|core|graphs|optimal|traces)\.)/;

/** @param {string} html */
function parse(html) {
  return new DOMParser().parseFromString(html, 'text/html');
}

/** @param {Document} page */
function serialise(page) {
  return `<!doctype html>\n${page.documentElement.outerHTML}`;
}

/** @returns {Promise<Document>} */
async function offlinePage() {
  // Inside offline.html, its launcher has kept what it replaced.
  const own = Object(window)[Symbol.for('few-crossings.offline')];
  const response = own ? undefined : await fetch('offline.html').catch(() => undefined);
  const page = parse(own?.outerHTML ?? (response?.ok ? await response.text() : ''));
  if (page.getElementById('pages')) return page;
  throw new Error(
    'The file is made from offline.html, which could not be read. If this site is on a disk, open offline.html and set the assignment there.',
  );
}

/** Takes out the scripts that the assignment page never runs. @param {Document} file */
function dropOtherScripts(file) {
  const scripts = new Map(
    Array.from(file.querySelectorAll('script[data-file]'), (script) => [
      String(script.getAttribute('data-file')),
      script,
    ]),
  );
  const needed = new Set([...scripts.keys()].filter((name) => NEEDED.test(name)));
  for (const name of needed) {
    // A chunk starts by listing those that it imports; see www/embed/chunks.js.
    const imports = scripts.get(name)?.textContent?.match(/=\{imports:(\[.*?\])/)?.[1];
    for (const other of JSON.parse(imports ?? '[]')) needed.add(other);
  }
  for (const [name, script] of scripts) if (!needed.has(name)) script.remove();
}

/** @param {Assignment} assignment @param {boolean} isScorm */
async function assignmentPage(assignment, isScorm) {
  const file = await offlinePage();
  dropOtherScripts(file);
  const holder = /** @type {HTMLElement} */ (file.getElementById('pages'));
  const entry = JSON.parse(holder.textContent ?? '')['assignment.html'];
  const page = parse(entry.html);
  page.querySelector('.site-header')?.remove();
  const { dataset } = /** @type {HTMLElement} */ (page.querySelector('main'));
  const site = pageUrl('assignment');
  dataset.assignment = new URL(await assignmentUrl(assignment, site)).hash;
  // An address on the teacher's disk would open for nobody, so the file then links to itself.
  if (site.startsWith('http')) dataset.page = site;
  if (isScorm) dataset.scorm = '';
  const pages = { 'index.html': { ...entry, html: serialise(page) } };
  holder.textContent = JSON.stringify(pages).replaceAll('<', '\\u003c');
  return serialise(file);
}

/** @param {Assignment} assignment */
export async function singleFile(assignment) {
  return new Blob([await assignmentPage(assignment, false)], { type: 'text/html' });
}

/** @param {Assignment} assignment */
function manifest({ title, seed }) {
  // XML has no way to write control characters, or half of a surrogate pair.
  const legal = title.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').trim() || 'An assignment';
  const name = legal.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="few-crossings-${seed}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="assignment" identifierref="page" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

/** @param {Assignment} assignment */
export async function scormPackage(assignment) {
  return zipOf(
    new Map([
      ['imsmanifest.xml', manifest(assignment)],
      ['index.html', await assignmentPage(assignment, true)],
    ]),
  );
}
