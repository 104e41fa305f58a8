// The records that the homework pages keep in the browser's local storage. docs/puzzles.md lists them.

/** Of every record so far. */
const VERSION = 1;

/**
 * Gives nothing if storage is barred, or holds nothing that can be read.
 * @param {string} key
 */
export function readRecord(key) {
  try {
    const record = JSON.parse(localStorage.getItem(`few-crossings ${key}`) ?? '{}');
    return record.version === VERSION ? record : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Tells whether the browser kept it.
 * @param {string} key
 * @param {object} record
 */
export function writeRecord(key, record) {
  try {
    localStorage.setItem(`few-crossings ${key}`, JSON.stringify({ version: VERSION, ...record }));
    return true;
  } catch {
    return false;
  }
}

/**
 * Calls back whenever another tab may have written a record.
 * @param {() => void} changed
 */
export function watchRecords(changed) {
  // A page that Back restores, or that a phone froze, has missed its `storage` events.
  for (const type of ['storage', 'pageshow', 'focus']) addEventListener(type, () => changed());
}

/**
 * The strings in a stored list.
 * @param {unknown} list
 * @returns {string[]}
 */
export function stringsIn(list) {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}
