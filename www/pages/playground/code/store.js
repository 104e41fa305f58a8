// The reader's own code, as this browser keeps it.

const KEY = 'few-crossings.code';
const VERSION = 1;

/**
 * The newest code, if storage would not take it.
 * @type {string | undefined}
 */
let unsaved;

/** @returns {{ version?: unknown, code?: unknown }} */
function readRecord() {
  try {
    return Object(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

export function recallCode() {
  const { version, code } = readRecord();
  return unsaved ?? (version === VERSION && typeof code === 'string' ? code : undefined);
}

/**
 * What a later release has stored is left as it is.
 * @param {string} code
 * @returns {boolean} Whether it was kept.
 */
export function rememberCode(code) {
  const stored = readRecord();
  unsaved = code;
  if (Number(stored.version) > VERSION) return false;
  try {
    // To write back what another tab has just stored could undo that tab's next key.
    if (stored.code !== code) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, code }));
    unsaved = undefined;
    return true;
  } catch {
    return false;
  }
}

/** @param {() => void} listener Called when another tab changes the code. */
export function onCodeStored(listener) {
  addEventListener('storage', ({ key }) => key === KEY && listener());
}
