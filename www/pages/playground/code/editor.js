// The text field for the code: CodeMirror, in the page's colours.

import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { formatCount } from '../../../common/format.js';
import { MAX_CODE_LENGTH } from '../../../share/code-field.js';
import { showMessage } from '../state/message.js';

const WITHIN_LIMIT = EditorState.transactionFilter.of((change) => {
  if (change.newDoc.length <= MAX_CODE_LENGTH) return change;
  const message = `The editor holds at most ${formatCount(MAX_CODE_LENGTH)} characters, so that change was not made.`;
  showMessage(message, { problem: true });
  return [];
});

export class Editor {
  #view = new EditorView();
  #extensions;

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    // Tab is left to move the focus, so that a keyboard is never trapped.
    this.#extensions = [
      basicSetup,
      javascript(),
      syntaxHighlighting(classHighlighter),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The code', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      WITHIN_LIMIT,
    ];
  }

  get element() {
    return this.#view.dom;
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /**
   * Shows another text, with no way to undo back to the last: that may be somebody else's.
   * @param {string} doc
   * @param {{ isLocked: boolean }} how
   */
  load(doc, { isLocked }) {
    const extensions = [this.#extensions, EditorState.readOnly.of(isLocked)];
    this.#view.setState(EditorState.create({ doc, extensions }));
  }

  /** @param {string} insert Replaces all the text, as an edit that can be undone. */
  replace(insert) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** @param {{ line?: number, message: string }} [fault] None takes the mark away. */
  mark(fault) {
    const { state } = this.#view;
    /** @type {import('@codemirror/lint').Diagnostic[]} */
    const marks = [];
    if (fault?.line) {
      const { from, to } = this.#line(fault.line);
      marks.push({ from, to, severity: 'error', message: fault.message });
    }
    this.#view.dispatch(setDiagnostics(state, marks));
  }

  /** @param {number} line */
  goTo(line) {
    this.#view.dispatch({ selection: { anchor: this.#line(line).to }, scrollIntoView: true });
    this.#view.focus();
  }

  /** @param {number} line */
  #line(line) {
    const { doc } = this.#view.state;
    return doc.line(Math.min(Math.max(line, 1), doc.lines));
  }
}
