// Where a student's work is kept between visits: here, in the browser's local storage.

import { readAnswers, writeAnswers } from './formats.js';
import { assignmentKey } from './generator/index.js';
import { studentKey } from './generator/student.js';
import { readRecord, stringsIn, writeRecord } from './storage.js';

/** @import { Answer } from './formats.js' */
/** @import { Assignment } from './generator/index.js' */
/**
 * @typedef {object} Work
 * @property {Answer[]} answers
 * @property {string[]} paid The ids of the hints that have been charged.
 */
/**
 * @typedef {object} Keeper
 * @property {() => Work | undefined} load
 * @property {(work: Work) => void} save Throws an error for the student to read if it fails.
 */

/** Who last worked on an assignment in this browser, or ''. @param {Assignment} assignment */
export function lastStudent(assignment) {
  const student = readRecord(`student ${assignmentKey(assignment)}`)?.student;
  return typeof student === 'string' ? student : '';
}

/** @param {Assignment} assignment @param {string} student */
export function rememberStudent(assignment, student) {
  writeRecord(`student ${assignmentKey(assignment)}`, { student });
}

/** @implements {Keeper} */
export class BrowserKeeper {
  #assignment;
  #key;

  /**
   * @param {Assignment} assignment
   * @param {string} student
   */
  constructor(assignment, student) {
    this.#assignment = assignment;
    this.#key = `${assignmentKey(assignment)} ${studentKey(student)}`;
  }

  /** The title under which the work was done, if it is not this assignment's. Titles do not tell assignments apart. */
  get otherTitle() {
    const title = readRecord(`sheet ${this.#key}`)?.title;
    return typeof title === 'string' && title !== this.#assignment.title ? title : undefined;
  }

  load() {
    try {
      return {
        answers: readAnswers(readRecord(`work ${this.#key}`)?.answers, this.#assignment),
        paid: stringsIn(readRecord(`sheet ${this.#key}`)?.paid),
      };
    } catch {
      return undefined;
    }
  }

  /** @param {Work} work */
  save({ answers, paid }) {
    // First, so that a tab that sees a hint counted also sees it paid.
    writeRecord(`sheet ${this.#key}`, { title: this.#assignment.title, paid });
    if (!writeRecord(`work ${this.#key}`, { answers: writeAnswers(answers) }))
      throw new Error('This browser will not keep your work.');
  }
}
