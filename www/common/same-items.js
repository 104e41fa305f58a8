/** Whether two lists hold the very same things. @param {unknown[]} a @param {unknown[]} b */
export function sameItems(a, b) {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
