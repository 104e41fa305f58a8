// The results of "Test it", as a table whose sets open in the figure.

import { csvFile } from '../../../common/csv.js';
import { button, h, messageOf, setText } from '../../../common/dom.js';
import { formatCount, formatStretch, formatWanted } from '../../../common/format.js';
import { Latest } from '../../../common/latest.js';
import { saveFile } from '../../../common/save.js';
import { CODE_NAME } from '../../../share/code-field.js';
import { showMessage } from '../state/message.js';
import { EPS, RIVALS, rowOf, runSet, SETS, SUITE_VERSION } from './suite.js';

/** @import { Stats } from '../../../engine/index.js' */
/** @import { Outcome } from './suite.js' */

const GRAPHS = [CODE_NAME, ...RIVALS];
const FIGURES = ['stretch', 'crossings', 'worst edge'];

function makeHead() {
  const tall = { scope: 'col', rowspan: 2 };
  return h(
    'thead',
    {},
    h(
      'tr',
      {},
      h('th', tall, 'Points'),
      h('th', tall, 'Result'),
      ...GRAPHS.map((name) => h('th', { scope: 'colgroup', colspan: FIGURES.length }, name)),
      h('th', tall, 'proved minimum'),
    ),
    h('tr', {}, ...GRAPHS.flatMap(() => FIGURES.map((name) => h('th', { scope: 'col' }, name)))),
  );
}

/** @param {Stats | undefined} stats */
function figureCells(stats) {
  if (!stats) return FIGURES.map(() => h('td', {}, '–'));
  const { stretch, crossings, maxCrossingsPerEdge } = stats;
  const counts = [crossings, maxCrossingsPerEdge].map(formatCount);
  return [stretch ? formatStretch(stretch) : '∞', ...counts].map((text) => h('td', {}, text));
}

export class SuiteTable {
  /** @type {Outcome[]} */
  #outcomes = [];
  #open;
  #tasks = new Latest((error) => this.#end(`The tests could not run: ${messageOf(error)}`));
  #status = h('p', { role: 'status' });
  #body = h('tbody');
  #cancel = button('Cancel', () => {
    this.#end('The tests were cancelled.');
    this.element.focus();
  });
  #save = button('Download as CSV', () =>
    showMessage(saveFile(`test-suite-${SUITE_VERSION}.csv`, csvFile(this.#outcomes.map(rowOf)))),
  );

  /** @param {(outcome: Outcome) => void} open Shows a set in the figure. */
  constructor(open) {
    this.#open = open;
    const title = h('h2', { id: 'suite-title' }, `Test suite ${SUITE_VERSION}`);
    this.element = h(
      'section',
      { class: 'card suite tool', 'aria-labelledby': title.id, tabindex: -1, hidden: true },
      h('div', { class: 'row' }, title, this.#status, this.#cancel, this.#save),
      h(
        'div',
        { class: 'suite-scroll', role: 'group', 'aria-label': 'Results', tabindex: 0 },
        h('table', {}, makeHead(), this.#body),
      ),
      h(
        'p',
        { class: 'muted' },
        `A set passes if the stretch is at most ${formatWanted(EPS)}, and only then do its crossings count. `,
        'The worst edge is the one with the most crossings. ',
        'The last set is what a short search for a large stretch found, so passing it proves nothing. ',
        'Choose a set to see it in the figure.',
      ),
    );
  }

  start() {
    this.#outcomes = [];
    this.#body.replaceChildren();
    this.element.hidden = this.#cancel.hidden = false;
    this.#save.hidden = true;
    this.#tasks.replace(async (signal) => {
      for (const [at, set] of SETS.entries()) {
        setText(this.#status, `Testing set ${at + 1} of ${SETS.length}…`);
        const outcome = await runSet(set, CODE_NAME, signal);
        signal.throwIfAborted();
        this.#outcomes.push(outcome);
        this.#body.append(this.#row(outcome));
      }
      const passed = this.#outcomes.filter(({ passes }) => passes).length;
      this.#end(`The code passes ${passed} of ${SETS.length} sets.`);
      this.#save.hidden = false;
    });
    this.element.scrollIntoView({ block: 'nearest' });
  }

  /** The rows stay to be read, but no longer pass for the results of the code on show. */
  outdate() {
    this.#end('The code has changed since these tests.');
    this.#save.hidden = true;
  }

  hide() {
    this.#tasks.cancel();
    this.element.hidden = true;
  }

  /** @param {string} text */
  #end(text) {
    this.#tasks.cancel();
    this.#cancel.hidden = true;
    setText(this.#status, text);
  }

  /** @param {Outcome} outcome */
  #row(outcome) {
    const { title, passes, points, stats, failure, rivals, minimum } = outcome;
    const name = points
      ? button(`${title} (${points.length / 2})`, () => this.#open(outcome))
      : title;
    const mine = failure
      ? [h('td', { class: 'failure', colspan: FIGURES.length }, failure)]
      : figureCells(stats);
    return h(
      'tr',
      { class: passes ? 'passes' : 'fails' },
      h('th', { scope: 'row' }, name),
      h('td', { class: 'verdict' }, passes ? 'passes' : 'fails'),
      ...mine,
      ...rivals.flatMap(figureCells),
      h('td', {}, minimum === undefined ? '–' : formatCount(minimum)),
    );
  }
}
