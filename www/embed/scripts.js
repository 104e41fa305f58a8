// Finds and runs the scripts that lie beside this one.

// Only a classic script has `currentScript`.
const current = /** @type {HTMLScriptElement | null} */ (document.currentScript);
/** @type {HTMLScriptElement | null} */
const script = current ?? document.querySelector('script[src*="few-crossings.embed."]');
/** As a module, by a tag or by `import()`, a script that must also parse as a classic one learns its address only from a stack. */
const address = current
  ? current.src
  : /(?:https?|file):\/\/\S+?(?=:\d+:\d+\)?$)/m.exec(`${new Error().stack}`)?.[0];

/** The site's pages lie beside the files themselves. */
export const isSitePage = current?.hasAttribute('data-site') ?? false;
/** Whether the script's text was copied into the page, so that it has no folder of its own. */
export const isInlined = !/^(?!data:|blob:)./.test(address ?? '');
export const base = isSitePage || isInlined ? document.baseURI : String(address);

/**
 * Runs a script that files something under its own name. A script tag needs no CORS header and no
 * `connect-src`, and works from disk.
 * @template T
 * @param {string} file
 * @param {Record<string, T>} registry
 * @returns {Promise<T>}
 */
export async function loadScript(file, registry) {
  if (registry[file]) return registry[file];
  const tag = document.createElement('script');
  // A page at a `data:` address has no folder either.
  const url = /^(data|about|blob):/.test(base) ? file : new URL(file, base).href;
  await new Promise((resolve) => {
    tag.onload = tag.onerror = resolve;
    tag.nonce = script?.nonce ?? '';
    tag.src = url;
    document.head.append(tag);
  })
    // A policy of trusted types refuses the tag, but not an import.
    .catch(() => import(url));
  tag.remove();
  if (registry[file]) return registry[file];
  throw new Error(`${url} did not load${advice()}`);
}

/** The likely cure for a file that is not beside the script. */
function advice() {
  const exclude = 'exclude few-crossings from the plug-in that minifies or combines scripts';
  if (isInlined)
    return `; the script was copied into this page without it. In Pandoc or Quarto, give its tag data-external="1". In WordPress or the like, ${exclude}`;
  if (isSitePage) return '';
  if (!script && !base.includes('few-crossings.embed.'))
    return "; with a bundler, import 'few-crossings/element'";
  return `; the script must stay in one folder with its files. If the site’s optimiser has moved it, ${exclude}`;
}
