// The places where a figure can go, and what works in each. docs/embedding.md gives the same recipes.

import { scriptTag } from '../../../share/snippet.js';

/**
 * @typedef {object} Destination
 * @property {string} title
 * @property {'element' | 'iframe' | 'file' | 'picture'} takes The first needs the embed's files, and the next two the figure as one file.
 * @property {boolean} [canLink] Whether it can load what it needs from this site instead.
 * @property {string} [place] The step that says where the download goes.
 * @property {string} paste The last step.
 * @property {[title: string, text: string]} [setUp] A text that the author's site needs once.
 * @property {(tag: string, script?: string) => string} [snippet] Given the element or the iframe, and the script's address on this site.
 */

/** The folder inside the zip. */
export const FOLDER = 'few-crossings';
export const SCRIPT = 'few-crossings.embed.js';
/** The script in an author's copy of the files. */
export const OWN_SCRIPT = `${FOLDER}/${SCRIPT}`;

/** @type {Record<string, Destination>} */
export const DESTINATIONS = {
  page: {
    title: 'A web page whose HTML I can edit',
    takes: 'element',
    canLink: true,
    place: 'Unzip them beside your page.',
    paste: 'Paste the snippet into your page.',
    snippet: (tag, script = OWN_SCRIPT) => `${scriptTag(script)}\n${tag}`,
  },
  course: {
    title: 'A course site, or another that allows only iframes',
    takes: 'iframe',
    canLink: true,
    place: 'Upload it to the site, and put its address in the iframe’s src.',
    paste: 'Paste the iframe into the site’s HTML editor.',
    snippet: (tag) => tag,
  },
  file: {
    title: 'One file, to send or to open with no network',
    takes: 'file',
    paste: 'Open it in any browser. It holds all that it needs.',
  },
  picture: {
    title: 'Medium, Substack, PowerPoint, Google Slides or a paper',
    takes: 'picture',
    paste: 'These run no scripts, so take a picture or a film of the figure.',
  },
  hugo: {
    title: 'Hugo',
    takes: 'element',
    place: 'Unzip them into your site’s static/ folder, and add the shortcode below.',
    setUp: [
      'Save this as layouts/shortcodes/spanner.html',
      `<script src="{{ "${OWN_SCRIPT}" | relURL }}"></script>{{ .Inner }}`,
    ],
    paste: 'Paste the snippet into your post.',
    snippet: (tag) => `{{< spanner >}}${tag}{{< /spanner >}}`,
  },
  jekyll: {
    title: 'Jekyll',
    takes: 'element',
    place: 'Unzip them beside _config.yml.',
    paste: 'Paste the snippet into your post.',
    snippet: (tag) => `<script src="{{ '/${OWN_SCRIPT}' | relative_url }}"></script>\n${tag}`,
  },
  jupyter: {
    title: 'Jupyter',
    takes: 'iframe',
    canLink: true,
    place: 'Put it beside your notebook.',
    paste: 'Paste the iframe into a code cell, and run it.',
    snippet: (tag) => `%%html\n${tag}`,
  },
  mkdocs: {
    title: 'MkDocs',
    takes: 'element',
    place: 'Unzip them into your site’s docs/ folder, and name the script as below.',
    setUp: ['Add this to mkdocs.yml', `extra_javascript:\n  - ${OWN_SCRIPT}`],
    paste: 'Paste the snippet into your page.',
    snippet: (tag) => tag,
  },
  quarto: {
    title: 'Quarto or Pandoc',
    takes: 'element',
    canLink: true,
    place: 'Unzip them beside your document, and keep the folder with the HTML that you publish.',
    setUp: ['For Quarto, add this to the front matter', `resources:\n  - ${FOLDER}/`],
    paste: 'Paste the snippet into your document.',
    snippet: (tag, script = OWN_SCRIPT) => `\`\`\`{=html}\n${scriptTag(script)}\n${tag}\n\`\`\``,
  },
  wordpress: {
    title: 'WordPress',
    takes: 'element',
    canLink: true,
    place: 'Unzip them into wp-content/uploads/ with your host’s file manager.',
    paste:
      'Paste the snippet into a Custom HTML block. Only an editor or administrator may add scripts. If a plug-in minifies, combines or delays scripts, exclude few-crossings in its settings.',
    snippet: (tag, script = `/wp-content/uploads/${OWN_SCRIPT}`) => `${scriptTag(script)}\n${tag}`,
  },
};

/**
 * The address of one of this site's files, if another page could load it. From disk it could not,
 * and offline.html has no files beside it.
 * @param {string} file
 */
export function hostedUrl(file) {
  const isOffline = document.documentElement.hasAttribute('data-offline');
  if (isOffline || !location.protocol.startsWith('http')) return undefined;
  return new URL(file, location.href).href;
}
