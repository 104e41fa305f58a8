// Records as a CSV file that is safe to open in a spreadsheet, whoever wrote their text.

/**
 * A spreadsheet would run text that starts like a formula, so an apostrophe goes first.
 * @param {unknown} value
 */
function csvCell(value) {
  if (typeof value !== 'string') return String(value ?? '');
  return `"${value.replace(/^(?=\s*[=+@-]|[\t\r\n])/, "'").replaceAll('"', '""')}"`;
}

/** @param {Record<string, unknown>[]} records At least one, and all with the same keys. */
export function csvFile(records) {
  const lines = [
    Object.keys(records[0]),
    ...records.map((record) => Object.values(record).map(csvCell)),
  ];
  // The byte order mark tells Excel that the text is in UTF-8.
  const text = `\ufeff${lines.map((cells) => `${cells.join(',')}\r\n`).join('')}`;
  return new Blob([text], { type: 'text/csv' });
}
