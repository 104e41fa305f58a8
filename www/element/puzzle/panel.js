// A puzzle's two goals, its message, its buttons and the form that hands it in.

import { coloured } from '../../common/caption.js';
import { copyText } from '../../common/clipboard.js';
import { button, h, icon, messageOf, setText } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { LONGEST_TEXT } from '../../puzzle/link.js';

/** @import { Caption } from '../../common/caption.js' */
/** @typedef {{ task: string, detail: string, done: boolean }} Goal */
/**
 * @typedef {object} Actions
 * @property {(event: MouseEvent) => void} hint
 * @property {() => void} restart
 * @property {(student: string) => Promise<string>} link
 */

export class PuzzlePanel {
  #goals = [0, 1].map(() => {
    const [task, detail, state] = [h('strong'), h('span'), h('span', { class: 'unseen' })];
    const item = h('li', {}, icon('M4 8.5l2.7 2.7L12 5.5'), h('div', {}, task, state, detail));
    return { item, task, detail, state };
  });
  #message = h('p', { class: 'verdict', 'aria-live': 'polite' });
  #hint;
  #handIn;
  #form;
  #student;
  #link = h('input', { type: 'text', readonly: true, 'aria-label': 'The link to hand in' });
  #outcome = h('span', { role: 'status' });
  #links = new Latest((error) => setText(this.#outcome, messageOf(error)));
  #actions;
  #shown = '';

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
    this.#hint = h('button', { type: 'button', onclick: actions.hint }, 'Hint');
    this.#student = h('input', {
      type: 'text',
      maxlength: LONGEST_TEXT,
      placeholder: 'Your name',
      'aria-label': 'Your name',
      oninput: () => this.#updateLink(),
    });
    this.#link.addEventListener('focus', () => this.#link.select());
    const copy = button('Copy the link', () => this.#copy());
    this.#form = h(
      'div',
      { class: 'hand-in', hidden: true },
      this.#student,
      this.#link,
      copy,
      this.#outcome,
    );
    const handIn = (this.#handIn = button('Hand in…', () => {
      this.#form.hidden = !this.#form.hidden;
      handIn.ariaExpanded = String(!this.#form.hidden);
      this.#student.focus();
      this.#updateLink();
    }));
    handIn.ariaExpanded = 'false';
    this.element = h(
      'div',
      { class: 'puzzle' },
      h('ol', { 'aria-label': 'Goals' }, ...this.#goals.map(({ item }) => item)),
      h('div', { class: 'choices' }, this.#hint, button('Start over', actions.restart), handIn),
      this.#message,
      this.#form,
    );
  }

  /** Says which of its buttons the puzzle has. @param {{ hints: boolean, handIn: boolean }} offered */
  offer({ hints, handIn }) {
    this.#hint.hidden = !hints;
    this.#handIn.hidden = !handIn;
    this.#form.hidden ||= !handIn;
  }

  /** @param {Goal[]} goals @param {Caption} caption @param {string | undefined} hint What the hint button says, if there is a hint to give. */
  render(goals, caption, hint) {
    goals.forEach((goal, i) => {
      const { item, task, detail, state } = this.#goals[i];
      item.classList.toggle('done', goal.done);
      setText(task, goal.task);
      setText(state, goal.done ? ' (reached) ' : ' (not reached) ');
      setText(detail, goal.detail);
    });
    this.element.classList.toggle(
      'solved',
      goals.every((goal) => goal.done),
    );
    if (this.#shown !== (this.#shown = JSON.stringify(caption)))
      this.#message.replaceChildren(...coloured(caption));
    setText(this.#hint, hint ?? 'Hint');
    // Not `disabled`, which would drop the keyboard's focus at the last hint.
    this.#hint.ariaDisabled = String(!hint);
    this.#updateLink();
  }

  #updateLink() {
    if (this.#form.hidden) return;
    this.#links.run(async () => {
      const link = await this.#actions.link(this.#student.value.trim());
      if (link !== this.#link.value) setText(this.#outcome, '');
      this.#link.value = link;
    });
  }

  async #copy() {
    if (await copyText(this.#links.idle().then(() => this.#link.value))) {
      setText(this.#outcome, 'Copied. Send it to your teacher.');
    } else {
      this.#link.focus();
      setText(this.#outcome, 'The link is selected for you to copy.');
    }
  }
}
