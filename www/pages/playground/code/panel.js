// "Write your own": the editor beside the figure. It is open just while the state holds code.
//
// The code on show is either the reader's own, which this browser keeps, or a link's. A link's code is
// locked until the reader runs it, and lives only in the address until the reader makes it their own.

import { button, h, iconButton, setText } from '../../../common/dom.js';
import { pageUrl } from '../../page-url.js';
import { dialog, field } from '../widgets/widgets.js';
import styles from './code.css';
import { defineCode, defineLocked } from './definition.js';
import { Editor } from './editor.js';
import { Output } from './output.js';
import { putOnShow, showsCode, showSet, takeOffShow } from './showing.js';
import { STARTERS } from './starters.js';
import { onCodeStored, recallCode, rememberCode } from './store.js';
import { SuiteTable } from './suite-table.js';

/** @import { App } from '../state/app.js' */
/** @typedef {'own' | 'linked' | 'locked'} Source Whose the code is. `locked` is a link's that has not run. */

/** The code runs when the reader has not typed for this many milliseconds. */
const PAUSE = 350;

/** @type {Record<Source, string>} */
const NOTICES = {
  own: 'This browser does not keep your code. It is in the address, so keep a link to it.',
  locked: 'This code came in a link, and has not run. Read it first.',
  linked: 'This code came in a link. Your changes to it are kept only in the address.',
};

/**
 * Asks before code that the reader has written gives way to other code.
 * @param {string | undefined} code
 * @param {() => void} replace
 */
function askToReplace(code, replace) {
  if (!code?.trim() || STARTERS.some((starter) => starter.code === code)) return replace();
  const agree = () => {
    box.close();
    replace();
  };
  const box = dialog(
    'Replace your code?',
    h('p', {}, 'What you have written will be gone, unless you have a link to it.'),
    h(
      'div',
      { class: 'row' },
      button('Replace it', agree),
      button('Keep it', () => box.close()),
    ),
  );
  box.addEventListener('close', () => box.remove());
  return box.showModal();
}

export class CodePanel {
  #app;
  /** @type {Source} */
  #source = 'own';
  /** The code that the state was last known to hold. @type {string | undefined} */
  #code;
  #isKept = true;
  /** Set while an edit waits to run. @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #editor = new Editor(() => this.#edited());
  #output = new Output(this.#editor);
  #suite = new SuiteTable((outcome) => showSet(this.#app, outcome));
  #notice = h('p', { role: 'status' });
  #starters = h(
    'select',
    {},
    ...STARTERS.map(({ title }, at) => h('option', {}, `${at + 1}. ${title}`)),
  );
  #buttons = {
    start: button('Start from it', () => this.#loadStarter()),
    test: button('Test it', () => this.#test()),
    run: button('Run this code', () => this.#switchTo(this.#editor.text, 'linked')),
    adopt: button('Make it my code', () =>
      askToReplace(recallCode(), () => this.#switchTo(this.#editor.text, 'own')),
    ),
    back: button('Back to my code', () => this.#switchTo(ownCode(), 'own')),
  };
  #starterRow = h('div', { class: 'row' }, field('Starter', this.#starters), this.#buttons.start);
  #banner;

  /**
   * @param {App} app
   * @param {HTMLElement} bench Holds the figure.
   * @param {HTMLElement} opener Takes the focus when the editor closes.
   */
  constructor(app, bench, opener) {
    this.#app = app;
    const { test, run, adopt, back } = this.#buttons;
    const title = h('h2', { id: 'code-title' }, 'Write your own');
    const help = h('a', { href: pageUrl('manual-own-algorithm'), target: '_blank' }, 'Help');
    const close = iconButton('Close the editor', 'M4 4l8 8M12 4l-8 8', () => {
      this.toggle();
      opener.focus();
    });
    this.#banner = h('div', { class: 'row code-banner' }, this.#notice, run, adopt, back);
    this.element = h(
      'section',
      { class: 'card code tool', 'aria-labelledby': title.id, tabindex: -1, hidden: true },
      h('div', { class: 'row' }, title, help, test, close),
      this.#starterRow,
      this.#banner,
      this.#editor.element,
      this.#output.element,
    );
    document.head.append(h('style', {}, styles));
    app.element.after(this.element);
    bench.append(this.#suite.element);
    onCodeStored(() => {
      if (this.#code !== undefined && this.#source === 'own') this.#load(ownCode(), 'own');
    });
  }

  /** Opens the editor with the code that it last had, or closes it. */
  toggle() {
    if (this.#code === undefined) {
      this.#open();
      putOnShow(this.#app);
      this.element.focus();
    } else {
      takeOffShow(this.#app);
      this.#setCode(undefined);
    }
  }

  /** Follows the state, which a link or Undo may have changed. */
  follow() {
    const { code } = this.#app;
    if (code === undefined) {
      if (this.#code !== undefined) this.#setCode(undefined);
      if (showsCode(this.#app)) this.#open();
    } else if (code !== this.#code) {
      this.#load(code, code === recallCode() ? 'own' : 'locked');
    }
  }

  #open() {
    this.#load(this.#source === 'own' ? ownCode() : this.#editor.text, this.#source);
  }

  /**
   * @param {string} code
   * @param {Source} source
   */
  #switchTo(code, source) {
    this.#load(code, source);
    putOnShow(this.#app);
    // The button that was pressed goes away.
    this.#buttons.test.focus();
  }

  /**
   * @param {string} code
   * @param {Source} source
   */
  #load(code, source) {
    this.#source = source;
    this.#editor.load(code, { isLocked: source === 'locked' });
    this.#output.show([]);
    this.#setCode(code);
    this.#define();
  }

  #edited() {
    this.#setCode(this.#editor.text);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#define();
      if (this.#code !== undefined) putOnShow(this.#app);
    }, PAUSE);
  }

  #define() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#source === 'locked') defineLocked();
    else defineCode(this.#app, this.#editor.text, this.#output);
  }

  /** @param {string | undefined} code None closes the editor. */
  #setCode(code) {
    this.#app.code = this.#code = code;
    if (code === undefined) this.#suite.hide();
    else this.#suite.outdate();
    if (code !== undefined && this.#source === 'own') this.#isKept = rememberCode(code);
    this.#render();
    this.#app.commit();
  }

  #loadStarter() {
    const { code } = STARTERS[this.#starters.selectedIndex];
    askToReplace(this.#editor.text, () => this.#editor.replace(code));
  }

  #test() {
    if (this.#timer !== undefined) this.#define();
    this.#suite.start();
  }

  #render() {
    const source = this.#source;
    const { test, run, adopt, back } = this.#buttons;
    this.element.hidden = this.#code === undefined;
    this.#banner.hidden = source === 'own' && this.#isKept;
    setText(this.#notice, NOTICES[source]);
    this.#starterRow.hidden = source !== 'own';
    test.hidden = source === 'locked';
    run.hidden = source !== 'locked';
    adopt.hidden = source !== 'linked';
    back.hidden = source === 'own';
  }
}

function ownCode() {
  return recallCode() ?? STARTERS[0].code;
}
