// A student's tasks, one under the other.

import { h } from '../../common/dom.js';
import { noAnswers, writeAnswers } from './formats.js';
import { isQuestion } from './generator/index.js';
import { HandInPart } from './hand-in.js';
import { drawingCard, questionCard } from './task-cards.js';
import { GOAL_TITLES } from './wording.js';

/** @import { Answer } from './formats.js' */
/** @import { Task } from './generator/index.js' */
/** @import { Sheet } from './hand-in.js' */
/** @import { Keeper, Work } from './keeper.js' */
/** @import { Card } from './task-cards.js' */

/**
 * @param {Task} task
 * @param {number} index
 * @param {Card} card
 */
function section(task, index, card) {
  const label = `Task ${index + 1}`;
  return h(
    'section',
    { 'aria-label': label },
    h('h2', {}, `${index + 1}. ${GOAL_TITLES[task.goal]}`),
    ...(isQuestion(task) ? questionCard(task, card) : drawingCard(task, label, card)),
  );
}

/** Answers to look at. They have no hints, since nothing here is counted. @param {Task[]} tasks @param {Answer[]} answers */
export function finishedSheet(tasks, answers) {
  return tasks.map((task, i) => section(task, i, { picks: answers[i].picks, onAnswer() {} }));
}

export class WorkingSheet {
  #sheet;
  #keeper;
  /** What is on show. @type {Work} */
  #work;
  /** Whether the keeper has all of it. */
  #isKept = true;
  #sections;
  #handIn;

  /**
   * @param {Sheet} sheet
   * @param {Keeper} keeper
   * @param {Work} [given] Replaces the work that is kept.
   */
  constructor(sheet, keeper, given) {
    this.#sheet = sheet;
    this.#keeper = keeper;
    const kept = keeper.load();
    this.#work = given ?? kept ?? { answers: noAnswers(sheet.assignment), paid: [] };
    this.#sections = sheet.tasks.map((_, i) => this.#section(i));
    this.#handIn = new HandInPart(sheet, () => this.#save());
    // The last visit may have ended between a move and the report of its score.
    if (given || (sheet.platform && kept)) this.#save();
    else this.#handIn.show(this.#work.answers, false);
  }

  get nodes() {
    return [...this.#sections, ...this.#handIn.nodes];
  }

  /**
   * Shows what another tab has saved meanwhile.
   * @param {number} [answered] A task whose picture stays, since the student has just acted in it.
   */
  catchUp(answered) {
    const latest = this.#isKept && this.#keeper.load();
    if (!latest) return;
    const before = this.#work.answers;
    if (writeAnswers(latest.answers) === writeAnswers(before)) return;
    this.#work = latest;
    this.#sections = this.#sections.map((shown, i) => {
      const isSame = writeAnswers([latest.answers[i]]) === writeAnswers([before[i]]);
      if (isSame || i === answered) return shown;
      const fresh = this.#section(i);
      shown.replaceWith(fresh);
      return fresh;
    });
    this.#handIn.show(latest.answers, true);
  }

  /** @param {number} index */
  #section(index) {
    const { assignment, tasks } = this.#sheet;
    const hints = {
      paid: () => this.#work.paid,
      /** @param {string} id */
      take: (id) => this.#takeHint(index, id),
    };
    return section(tasks[index], index, {
      picks: this.#work.answers[index].picks,
      onAnswer: (picks) => this.#answer(index, picks),
      hints: assignment.hints === 'counted' ? hints : undefined,
    });
  }

  /**
   * @param {number} index
   * @param {number[]} picks
   */
  #answer(index, picks) {
    this.catchUp(index);
    this.#work.answers[index].picks = picks;
    this.#save();
  }

  /**
   * @param {number} index
   * @param {string} id
   */
  #takeHint(index, id) {
    this.catchUp();
    const { answers, paid } = this.#work;
    if (paid.includes(id)) return;
    paid.push(id);
    answers[index].hints++;
    this.#save();
  }

  #save() {
    try {
      this.#keeper.save(this.#work);
      this.#isKept = true;
    } catch (error) {
      this.#isKept = false;
      this.#handIn.fail(error);
    }
    this.#handIn.show(this.#work.answers, this.#isKept);
  }
}
