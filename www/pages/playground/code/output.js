// What the last run on the figure's points had to say: its error, and what it logged.

import { button, h, setText } from '../../../common/dom.js';
import { LIMITS } from './sandbox/protocol.js';

/** @import { Editor } from './editor.js' */
/** @import { CodeError } from './sandbox/code-error.js' */

export class Output {
  #editor;
  #fault = h('p', { class: 'code-fault' });
  #log = h('pre', { class: 'code-log', role: 'group', 'aria-label': 'Log', tabindex: 0 });
  element = h('div', { class: 'code-output' }, this.#fault, this.#log);

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.show([]);
  }

  /**
   * @param {string[]} lines
   * @param {CodeError} [error] The figure's pane announces it, so here it is only shown.
   */
  show(lines, error) {
    const shown = lines.slice(0, LIMITS.logLines);
    if (lines.length > shown.length)
      shown.push(`The log ends here, at its limit of ${LIMITS.logLines} lines.`);
    setText(this.#log, shown.join('\n'));
    this.#log.hidden = lines.length === 0;

    this.#editor.mark(error);
    this.#fault.hidden = !error;
    if (!error) return;
    const { line, message } = error;
    const place = line ? [button(`Line ${line}`, () => this.#editor.goTo(line))] : [];
    this.#fault.replaceChildren(...place, h('span', {}, `The code failed: ${message}`));
  }
}
