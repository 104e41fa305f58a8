// The first rows of a table, with headings to click for x, y and the names.

import { button, h } from '../../../common/dom.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { Preview } from '../../../engine/index.js' */

/** @typedef {Pick<Preview, 'x' | 'y' | 'name'>} Columns */
/** @typedef {keyof Columns} Role */

/** @type {Role[]} */
const ROLES = ['x', 'y', 'name'];

/** A table wider than this shows only these columns and the chosen ones. */
const MAX_COLUMNS = 200;

export class ColumnPicker {
  /** What the next click on a heading chooses. @type {Role} */
  #role = 'x';
  /** @type {Columns} */
  #columns = { x: null, y: null, name: null };
  /** @type {Preview | null} */
  #preview = null;
  /** The column that was clicked last. */
  #clicked = 0;
  #onChoose;
  #roleButtons = ROLES.map((role) => button(role, () => this.#arm(role)));
  #table = h('table');
  #scroller = h('div', { class: 'rows' }, this.#table);

  /** @param {(columns: Partial<Columns>) => void} onChoose Called on each click once x and y are known. */
  constructor(onChoose) {
    this.#onChoose = onChoose;
    const prompt = 'Click a heading for';
    this.element = h(
      'div',
      { class: 'column-picker', hidden: true },
      h(
        'div',
        { class: 'roles', role: 'group', 'aria-label': prompt },
        h('span', {}, prompt),
        ...this.#roleButtons,
      ),
      this.#scroller,
    );
    this.reset();
  }

  /** Starts afresh, for another file. */
  reset() {
    this.#arm('x');
    this.#clicked = 0;
    this.show(null);
  }

  /** @param {Preview | null} preview */
  show(preview) {
    this.#preview = preview;
    this.#columns = { x: preview?.x ?? null, y: preview?.y ?? null, name: preview?.name ?? null };
    this.element.hidden = !preview;
    this.#draw();
    // By the next frame the caller has put the element on the page.
    if (!this.#clicked) requestAnimationFrame(() => this.#revealChoice());
  }

  /** Scrolls just far enough to show x and y, or else the first of them. */
  #revealChoice() {
    const chosen = this.#table.querySelectorAll('th:is([data-role=x], [data-role=y])');
    if (chosen.length < 2) return;
    const [first, last] = Array.from(chosen, (cell) => cell.getBoundingClientRect());
    const view = this.#scroller.getBoundingClientRect();
    this.#scroller.scrollLeft += Math.min(first.left - view.left, last.right - view.right);
  }

  /** Gives the focus back to the heading that was clicked last, and scrolls to it. */
  refocus() {
    this.#table.querySelector(/** @type {'button'} */ (`[value="${this.#clicked}"]`))?.focus();
  }

  /** @param {Role} role */
  #arm(role) {
    this.#role = role;
    this.#roleButtons.forEach((control, i) => setPressed(control, ROLES[i] === role));
  }

  /** @param {number} column */
  #choose(column) {
    const [role, columns] = [this.#role, this.#columns];
    // Taking the other axis's column swaps the two.
    const other = role === 'x' ? 'y' : 'x';
    if (role !== 'name' && columns[other] === column) columns[other] = columns[role];
    columns[role] = this.#clicked = column;
    this.#arm(other);
    this.#draw();
    this.refocus();
    const { x, y, name } = columns;
    if (x && y) this.#onChoose(role === 'name' ? { x, y, name } : { x, y });
  }

  #draw() {
    const { headers = [], rows = [] } = this.#preview ?? {};
    const shown = headers
      .map((header, index) => ({
        header,
        column: index + 1,
        role: ROLES.find((role) => this.#columns[role] === index + 1),
      }))
      .filter(({ column, role }) => role || column <= MAX_COLUMNS);
    const headings = shown.map(({ header, column, role }) => {
      const onclick = () => this.#choose(column);
      const text = header || `column ${column}`;
      const label = role ? `${text}, taken as ${role}` : text;
      const badge = role ? [h('b', {}, role)] : [];
      return h(
        'th',
        { scope: 'col', 'data-role': role },
        h(
          'button',
          { type: 'button', value: column, 'aria-label': label, onclick },
          ...badge,
          text,
        ),
      );
    });
    const body = rows.map((row) =>
      h(
        'tr',
        {},
        ...shown.map(({ column, role }) => h('td', { 'data-role': role }, row[column - 1])),
      ),
    );
    this.#table.replaceChildren(h('thead', {}, h('tr', {}, ...headings)), h('tbody', {}, ...body));
  }
}
