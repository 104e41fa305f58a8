// Turns the README and docs/ into pages of the site: manual.html, and manual-NAME.html for the rest.
//
// The pages lie beside the site's others, so that they work from disk and inside offline.html.

import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { ROOT } from '../setup/shell.js';

/** @import { Token } from 'marked' */
/** @import { Files } from './engine.js' */
/**
 * @typedef {object} Heading
 * @property {number} depth
 * @property {string} id
 * @property {string} text Without markup.
 */
/**
 * @typedef {object} Page
 * @property {string} path Its source, from the project's root.
 * @property {string} title
 * @property {string} description
 * @property {string} html
 * @property {Heading[]} headings
 * @property {string[]} links The project's files that it links to, in order.
 * @property {string[]} images The project's files that it shows.
 */

/** The front page, and the frame that every page is put in. */
export const MANUAL = 'manual.html';
const FRONT = 'README.md';

/** @param {string} text */
function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** @param {string} path */
function pageName(path) {
  return path === FRONT ? MANUAL : `manual-${posix.basename(path, '.md').toLowerCase()}.html`;
}

/** @param {string} path */
function imageName(path) {
  return `manual/${posix.basename(path)}`;
}

/**
 * @param {Token[]} tokens
 * @returns {string}
 */
function plainText(tokens) {
  return tokens
    .map((token) => {
      if (token.type === 'image' || !('text' in token)) return '';
      return 'tokens' in token && token.tokens ? plainText(token.tokens) : token.text;
    })
    .join('');
}

/**
 * The anchor that GitHub gives a heading, so that one link serves there and here.
 * @param {string} text
 * @param {Heading[]} earlier
 */
function anchorOf(text, earlier) {
  const plain = text
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = plain;
  for (let count = 1; earlier.some(({ id }) => id === anchor); count++)
    anchor = `${plain}-${count}`;
  return anchor;
}

/**
 * The project's file that an address in a page names, if any.
 * @param {string} href
 * @param {string} from The page's path.
 */
function fileAt(href, from) {
  const path = posix.join(posix.dirname(from), href.replace(/#.*/, ''));
  const isLocal = !URL.canParse(href) && !href.startsWith('#');
  const isFile = isLocal && statSync(join(ROOT, path), { throwIfNoEntry: false })?.isFile();
  return isFile ? path : undefined;
}

/**
 * @param {string} path A Markdown file. Any other, such as a licence, is shown as it is.
 * @returns {Page}
 */
function readPage(path) {
  const source = readFileSync(join(ROOT, path), 'utf8');
  const markdown = path.endsWith('.md') ? source : `# ${path}\n\n~~~~~\n${source}\n~~~~~`;
  /** @type {Pick<Page, 'headings' | 'links' | 'images'>} */
  const { headings, links, images } = { headings: [], links: [], images: [] };
  const marked = new Marked({
    renderer: {
      heading({ depth, tokens }) {
        const text = plainText(tokens);
        const id = anchorOf(text, headings);
        headings.push({ depth, id, text });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link(token) {
        const file = fileAt(token.href, path);
        if (!file) return false;
        links.push(file);
        const href = token.href.replace(/^[^#]*/, pageName(file));
        return Renderer.prototype.link.call(this, { ...token, href });
      },
      image(token) {
        const file = fileAt(token.href, path);
        if (!file) return false;
        images.push(file);
        return Renderer.prototype.image.call(this, { ...token, href: imageName(file) });
      },
      // What may scroll sideways must take the keyboard's focus.
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      code(token) {
        return Renderer.prototype.code.call(this, token).replace('<pre>', '<pre tabindex="0">');
      },
    },
  });
  const tokens = marked.lexer(markdown);
  const html = marked.parser(tokens);
  const title = path === FRONT ? 'Manual' : (headings[0]?.text ?? path);
  const opening = tokens
    .filter((token) => token.type === 'paragraph')
    .map((token) => plainText([token]).replace(/\s+/g, ' ').trim())
    .find(Boolean);
  const description = opening?.replace(/(?<=\.) .*/, '') ?? title;
  return { path, title, description, html, headings, links, images };
}

/**
 * A list of the pages, with the sections of the present one.
 * @param {Page[]} pages
 * @param {Page} present
 */
function contentsOf(pages, present) {
  const sections = present.headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${escapeHtml(text)}</a></li>`);
  const items = pages.map((page) => {
    const [name, title] = [pageName(page.path), escapeHtml(page.title)];
    return page === present
      ? `<li><a href="${name}" aria-current="page">${title}</a><ul>${sections.join('')}</ul></li>`
      : `<li><a href="${name}">${title}</a></li>`;
  });
  return `<ul>${items.join('')}</ul>`;
}

/**
 * @param {string} frame The text of www/pages/manual.html.
 * @returns {Files} The pages and their images.
 */
export function makeManual(frame) {
  const front = readPage(FRONT);
  // The README ends with its table of the pages, which gives their order.
  const docs = readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(`docs/${name}`))
    .sort((a, b) => front.links.lastIndexOf(a.path) - front.links.lastIndexOf(b.path));
  const listed = [front, ...docs];
  const others = [...new Set(listed.flatMap(({ links }) => links))]
    .filter((path) => !listed.some((page) => page.path === path))
    .map(readPage);

  /** @type {Files} */
  const files = new Map();
  for (const page of [...listed, ...others]) {
    /** @type {Record<string, string>} */
    const parts = {
      title: escapeHtml(page.title),
      description: escapeHtml(page.description),
      text: page.html,
      contents: contentsOf(listed, page),
    };
    const html = frame.replace(/<!--.*?-->\n/, '').replace(/{{(\w+)}}/g, (_, name) => parts[name]);
    files.set(pageName(page.path), html);
    for (const path of page.images) files.set(imageName(path), readFileSync(join(ROOT, path)));
  }
  return files;
}
