// HTML as text. Whatever a name holds, it stays text, also in Markdown and in templates.

/** @typedef {Record<string, string | number | undefined>} Attributes */

/** Line breaks end raw HTML in Markdown, and templates read braces. */
const MARKS = /[&<>"'`{}\r\n]/g;
/** Markdown also reads these between tags, and MathJax the dollar. */
const TEXT_MARKS = /[&<>"'`{}\r\n*_[\]\\~$]/g;

/** @param {string} text @param {RegExp} [marks] By default, those of text between tags. */
export function escape(text, marks = TEXT_MARKS) {
  return text.replace(
    marks,
    (mark) => ({ '&': '&amp;', '"': '&quot;' })[mark] ?? `&#${mark.charCodeAt(0)};`,
  );
}

/** @param {string} tag @param {Attributes} attributes @param {string} [content] Markup. */
export function markup(tag, attributes, content = '') {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [` ${name}="${escape(String(value), MARKS)}"`],
  );
  return `<${tag}${pairs.join('')}>${tag === 'img' ? '' : `${content}</${tag}>`}`;
}

/** Keeps an HTML parser from ending the script early. Such text occurs only in its literals. @param {string} code @param {Attributes} [attributes] */
export function inlineScript(code, attributes = {}) {
  return markup('script', attributes, code.replace(/<(?=\/script|!--)/gi, '\\x3C'));
}

/** Flat numbers as an attribute lists them. @param {ArrayLike<number>} flat */
export function pairsText(flat) {
  return Array.from(flat, (value, i) => `${value}${i % 2 ? ' ' : ','}`)
    .join('')
    .trimEnd();
}
