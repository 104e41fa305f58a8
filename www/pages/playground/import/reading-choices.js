// The fields that tell the reader of files what it would otherwise guess.

import { h } from '../../../common/dom.js';
import { field, options } from '../widgets/widgets.js';

/** @import { ReadChoices } from '../../../engine/index.js' */
/** @import { Columns } from './column-picker.js' */

/** @type {[string, string][]} */
const ENCODINGS = [
  ['auto', 'guess'],
  ['utf-8', 'Unicode (UTF-8)'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['macintosh', 'Western (Mac)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['iso-8859-2', 'Central European (ISO-8859-2)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['koi8-u', 'Cyrillic (KOI8)'],
  ['ibm866', 'Cyrillic (DOS 866)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['windows-1258', 'Vietnamese (Windows-1258)'],
  ['gb18030', 'Chinese, simplified (GBK)'],
  ['big5', 'Chinese, traditional (Big5)'],
  ['shift_jis', 'Japanese (Shift_JIS)'],
  ['euc-jp', 'Japanese (EUC-JP)'],
  ['euc-kr', 'Korean (EUC-KR)'],
];

/** @param {[string, string][]} choices */
const select = (choices) => h('select', {}, ...options(choices));
const textBox = () =>
  h('input', { type: 'text', placeholder: 'guess', size: 8, autocapitalize: 'off' });

const checkBox = () => h('input', { type: 'checkbox' });
/** @param {string} text @param {HTMLElement} box */
const tick = (text, box) => h('label', { class: 'tick' }, box, text);

export class ReadingChoices {
  #sheets = h('datalist', { id: 'sheet-names' });
  #controls = {
    x: textBox(),
    y: textBox(),
    name: textBox(),
    coordinates: select([
      ['auto', 'guess'],
      ['plane', 'take as they are'],
      ['lonlat', 'longitude and latitude'],
      ['latlon', 'latitude, then longitude'],
    ]),
    decimal: select([
      ['auto', 'guess'],
      ['point', 'point: 1.5'],
      ['comma', 'comma: 1,5'],
    ]),
    encoding: select(ENCODINGS),
    sheet: textBox(),
    header: select([
      ['auto', 'guess'],
      ['yes', 'a header'],
      ['no', 'no header'],
    ]),
    ends: select([
      ['auto', 'guess'],
      ['ids', 'ids'],
      ['positions', 'positions from 0'],
    ]),
    missing: h('input', { type: 'text', placeholder: 'none', size: 8 }),
  };
  #flags = { skipBadRows: checkBox(), transpose: checkBox(), hidden: checkBox() };
  #more = h('details', {}, h('summary', {}, 'More choices'));

  constructor() {
    const { x, y, name, coordinates, decimal, encoding, sheet, header, ends, missing } =
      this.#controls;
    this.#more.append(
      h(
        'div',
        {},
        field('First row', header),
        field('Ends of edges', ends),
        field('Number for no value', missing),
        tick('Skip bad rows', this.#flags.skipBadRows),
        tick('Each point is a column', this.#flags.transpose),
        tick('Read hidden rows', this.#flags.hidden),
      ),
    );
    sheet.setAttribute('list', this.#sheets.id);
    this.element = h(
      'fieldset',
      { class: 'reading-choices' },
      h('legend', {}, 'How to read it. A column is its heading, or its number from 1.'),
      field('x column', x),
      field('y column', y),
      field('Name column', name),
      field('Coordinates', coordinates),
      field('Decimal mark', decimal),
      field('Encoding', encoding),
      field('Excel sheet', sheet),
      this.#sheets,
      this.#more,
    );
  }

  /** @returns {ReadChoices} */
  get values() {
    return Object.fromEntries([
      ...Object.entries(this.#controls).map(([key, { value }]) => [key, value.trim() || undefined]),
      ...Object.entries(this.#flags).map(([key, { checked }]) => [key, checked]),
    ]);
  }

  /** Shows the choices of another reading, so that the dialog starts from them. */
  set values(choices) {
    const given = /** @type {Record<string, unknown>} */ (choices);
    for (const [key, control] of Object.entries(this.#controls))
      control.value = String(given[key] ?? (control instanceof HTMLSelectElement ? 'auto' : ''));
    for (const [key, box] of Object.entries(this.#flags)) box.checked = given[key] === true;
    const { header, ends, missing, skipBadRows, transpose, hidden } = choices;
    this.#more.open =
      header !== 'auto' ||
      ends !== 'auto' ||
      Boolean(missing || skipBadRows || transpose || hidden);
  }

  /** @param {Partial<Columns>} columns */
  setColumns(columns) {
    for (const [role, column] of Object.entries(columns))
      this.#controls[/** @type {keyof Columns} */ (role)].value = String(column ?? '');
  }

  /** @param {string[]} names */
  offerSheets(names) {
    this.#sheets.replaceChildren(...names.map((value) => h('option', { value })));
  }
}
