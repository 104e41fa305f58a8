// What the two tables of results share: their frame, and their download as CSV.

import { button, h, setText } from '../../common/dom.js';
import { saveFile } from '../../common/save.js';

/** A spreadsheet would run text that starts like a formula, so an apostrophe goes first. @param {unknown} value */
function csvCell(value) {
  if (typeof value !== 'string') return String(value ?? '');
  return `"${value.replace(/^(?=\s*[=+@-]|[\t\r\n])/, "'").replaceAll('"', '""')}"`;
}

/** @param {string} label @param {string} name @param {Record<string, unknown>[]} records At least one. */
export function csvButton(label, name, records) {
  const outcome = h('span', { role: 'status', class: 'muted' });
  const save = () => {
    const lines = [
      Object.keys(records[0]),
      ...records.map((record) => Object.values(record).map(csvCell)),
    ];
    // The byte order mark tells Excel that the names are in UTF-8.
    const text = `\ufeff${lines.map((cells) => `${cells.join(',')}\r\n`).join('')}`;
    setText(outcome, saveFile(name, new Blob([text], { type: 'text/csv' })));
  };
  return h('p', { class: 'row' }, button(label, save), outcome);
}

/** A table that scrolls sideways by itself. @param {string} label @param {string[]} head @param {HTMLElement[]} rows */
export function table(label, head, rows) {
  const headings = h('tr', {}, ...head.map((text) => h('th', { scope: 'col' }, text)));
  return h(
    'div',
    { class: 'results', tabindex: 0, role: 'group', 'aria-label': label },
    h('table', {}, h('thead', {}, headings), h('tbody', {}, ...rows)),
  );
}
