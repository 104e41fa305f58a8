// The last part of a student's sheet: what is still lacking, and the way to hand the work in.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { copyBox } from '../playground/widgets/copy-box.js';
import { handInUrl } from './formats.js';
import { FULL_MARK, markAnswers, totalOf } from './score.js';
import { describeProgress } from './wording.js';

/** @import { Answer } from './formats.js' */
/** @import { Assignment, Task } from './generator/index.js' */
/** @import { PlatformSession } from './scorm.js' */
/**
 * One student's tasks.
 * @typedef {object} Sheet
 * @property {Assignment} assignment
 * @property {string} student
 * @property {Task[]} tasks
 * @property {string} page The address that the hand-in link opens.
 * @property {PlatformSession} [platform]
 */

const SEND_LINK =
  'Send this link to your teacher. If you change an answer, send the new link, since the latest one counts.';
const BEFORE_HANDING_IN =
  'Your course gets your work as you go. Press Hand in only when you have finished, since the course may not let you change your answers afterwards.';
const HANDED_IN =
  'Handed in. Once you leave this page, your course may not let you change your answers.';
const IN_DOUBT =
  'Your course may not have these answers. When you have finished, press Hand in. If that fails, try again, or send your teacher the link below.';
const KEEP_LINK = 'Before you leave, copy the link under Hand in, which holds all your work.';

export class HandInPart {
  #problem = h('p', { role: 'alert', class: 'card problem', hidden: true });
  #progress = h('p');
  #outcome = h('p', { role: 'status' });
  #link = copyBox('The link that holds all your answers', 'Copy the link');
  #fallback = h('details', {}, h('summary', {}, 'If your teacher asks for a link'));
  #updates = new Latest((error) => this.fail(error));
  /** Whether Hand in has been pressed, and the platform has yet to be told. */
  #isPressed = false;
  #sheet;

  /**
   * @param {Sheet} sheet
   * @param {() => void} save Saves the work, and calls `show`.
   */
  constructor(sheet, save) {
    this.#sheet = sheet;
    const press = () => {
      this.#isPressed = true;
      save();
    };
    this.#fallback.append(this.#link.element);
    const ways = sheet.platform
      ? [h('p', {}, BEFORE_HANDING_IN), button('Hand in', press), this.#outcome, this.#fallback]
      : [h('p', {}, SEND_LINK), this.#link.element];
    this.nodes = [
      h('section', { 'aria-label': 'Hand in' }, h('h2', {}, 'Hand in'), this.#progress, ...ways),
      this.#problem,
    ];
  }

  /**
   * @param {Answer[]} answers
   * @param {boolean} isSaved Whether they have just been saved, which a platform must then confirm.
   */
  show(answers, isSaved) {
    const { assignment, student, tasks, page, platform } = this.#sheet;
    this.#link.show(() => handInUrl({ assignment, student, answers }, page));
    if (isSaved) setText(this.#outcome, '');
    this.#updates.run(async (signal) => {
      const marks = await markAnswers(tasks, answers, signal);
      if (this.#updates.overtaken) return;
      setText(this.#progress, describeProgress(marks));
      if (!isSaved) return;
      if (platform) this.#report(platform, totalOf(marks, 'points') / (FULL_MARK * tasks.length));
      this.#problem.hidden = true;
    });
  }

  /** @param {unknown} error */
  fail(error) {
    this.#isPressed = false;
    this.#problem.hidden = false;
    setText(this.#problem, `${messageOf(error)} ${KEEP_LINK}`);
    setText(this.#outcome, IN_DOUBT);
    this.#fallback.open = true;
  }

  /**
   * @param {PlatformSession} platform
   * @param {number} share Of all the marks.
   */
  #report(platform, share) {
    if (this.#isPressed) platform.handIn(100 * share);
    else platform.report(100 * share);
    this.#isPressed = false;
    if (platform.isHandedIn) setText(this.#outcome, HANDED_IN);
  }
}
