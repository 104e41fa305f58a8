// What mail programs, chats and Markdown do to a link on its way, and how ours survive it.

/** How many redirects, one around the other, are undone. */
const MOST_WRAPPERS = 5;

/**
 * Makes a fragment end in a letter or a digit, since an autolinker leaves closing punctuation out of
 * a link. `URLSearchParams` reads the same fields from it, so older releases do too.
 * @param {string} fragment Fields, as `URLSearchParams` writes them.
 */
export function withoutClosingMark(fragment) {
  return fragment.replace(/=$/, '').replace(/[^a-z\d]$/i, (mark) => {
    const code = (mark === '+' ? ' ' : mark).charCodeAt(0);
    return `%${code.toString(16).toUpperCase()}`;
  });
}

/** Undoes HTML's escape of `&`, however often it was applied. @param {string} text */
export function restoreAmpersands(text) {
  return text.replace(/&(?:(?:amp|#0*38|#x0*26)(?:;|%3B))+/gi, '&');
}

/** @param {string} text */
function percentDecoded(text) {
  return new URLSearchParams(`=${text.replaceAll('+', '%2B')}`).get('') ?? '';
}

/** The fields of a fragment as it arrives. @param {string} fragment With or without its `#`. */
export function fieldsOf(fragment) {
  const text = restoreAmpersands(fragment.replace(/^#/, ''));
  // Some programs escape the whole fragment, and with it every `=`.
  return new URLSearchParams(
    /^\w+%3D/i.test(text) ? restoreAmpersands(percentDecoded(text)) : text,
  );
}

/**
 * The fragment of a link, which may stand escaped in a parameter of a redirect. Stops and brackets
 * after the link are left out.
 * @param {string} link
 * @param {string[]} firstFields The names that the fragment may start with.
 */
export function findFragment(link, firstFields) {
  const start = `(?:${firstFields.join('|')})(?:=|%(?:25)*3D)`;
  const plain = new RegExp(`#${start}[\\w=&%+-]*`, 'i');
  // The redirect's own parameters follow the next `&`.
  const escaped = new RegExp(`%(?:25)*23${start}[^&]*`, 'i');
  let text = link;
  for (let depth = 0; depth <= MOST_WRAPPERS; depth++) {
    text = restoreAmpersands(text);
    const fragment = text.match(plain)?.[0];
    if (fragment) return fragment;
    text = percentDecoded(text.match(escaped)?.[0] ?? '');
  }
  return undefined;
}
