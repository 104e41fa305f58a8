// Talks to a course platform by SCORM 1.2, using only the elements that every platform must have.
//
// Moodle sends only the values that differ from those of its last commit, even if that one failed.
// So after a failure, a commit that succeeds proves nothing. Each value that is in doubt is then
// committed twice: first as a placeholder, which differs from it, and then as itself.

import { readAnswers, writeAnswers } from './formats.js';
import { assignmentKey } from './generator/index.js';
import { hash } from './generator/random.js';
import { studentKey } from './generator/student.js';

/** @import { Api } from './find-platform.js' */
/** @import { Assignment } from './generator/index.js' */
/** @import { Keeper, Work } from './keeper.js' */
/**
 * @typedef {object} Value
 * @property {string} value
 * @property {string} placeholder Another text, which does no harm if the platform is left with it.
 */

/** Of the suspend data, and of the lesson location. */
const VERSION = 1;
const STATUS = 'cmi.core.lesson_status';
const ANSWERS = 'cmi.suspend_data';
const PAID_HINTS = 'cmi.core.lesson_location';
/** The ids of hints have four characters each, and the lesson location holds 255. */
const MOST_PAID_HINTS = 60;

/** HHHH:MM:SS. @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.min(Math.floor(milliseconds / 1000), 9999 * 3600);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

/** One visit, from `LMSInitialize` to `LMSFinish`. @implements {Keeper} */
export class PlatformSession {
  #api;
  #assignment;
  /** What our data starts with. A teacher may swap the package, and the platform keep the data. */
  #prefix;
  #started = performance.now();
  #finished = false;
  /** What has been written since the last commit that succeeded. @type {Map<string, Value>} */
  #unconfirmed = new Map();
  /** Whether the platform may take a value for sent that never arrived. */
  #isInDoubt;

  /** @param {Api} api @param {Assignment} assignment */
  constructor(api, assignment) {
    this.#api = api;
    this.#assignment = assignment;
    if (String(api.LMSInitialize('')) !== 'true')
      throw new Error(`The course platform could not start the assignment (${this.#reason()}).`);
    this.student = this.#get('cmi.core.student_id');
    if (!studentKey(this.student)) throw new Error('The course platform gave no student id.');
    this.#prefix = `${VERSION}.${hash(assignmentKey(assignment), 0).toString(36)}.`;
    const status = this.#get(STATUS);
    const isResumed = this.load() !== undefined;
    /** Whether the platform has confirmed it. It may turn `completed` into a pass or a fail. */
    this.isHandedIn = isResumed && ['completed', 'passed', 'failed'].includes(status);
    // If only this frame was reloaded, the work may come from a commit that failed.
    this.#isInDoubt = isResumed;
    const mode = this.#get('cmi.core.lesson_mode');
    const isUntried = ['', 'not attempted', 'browsed'].includes(status);
    /** In review or browse mode no work is written. */
    this.isReadOnly = ['review', 'browse'].includes(mode);
    // Moodle completes an attempt that ends with no status, so a preview would lock the student out.
    if (mode === 'browse' && isUntried) api.LMSSetValue(STATUS, 'browsed');
    if (this.isReadOnly) return;
    if (isUntried) this.#set(STATUS, 'incomplete');
    // Set at once, so that the work resumes even if the page never gets to say goodbye.
    this.#set('cmi.core.exit', 'suspend');
    // These two are optional, so a refusal is no fault.
    api.LMSSetValue('cmi.core.score.min', '0');
    api.LMSSetValue('cmi.core.score.max', '100');
  }

  load() {
    try {
      return {
        answers: readAnswers(this.#getOurs(ANSWERS), this.#assignment),
        paid: [...(this.#getOurs(PAID_HINTS)?.match(/.{4}/g) ?? [])],
      };
    } catch {
      return undefined;
    }
  }

  /** Ten complete graphs take about 2,200 of the 4,096 characters allowed. @param {Work} work */
  save({ answers, paid }) {
    const data = this.#prefix + writeAnswers(answers);
    // A zero before the last count of hints leaves the answers as they are.
    const padded = data.replace(/\d+$/, (count) => `0${count.slice(-2)}`);
    this.#write(ANSWERS, { value: data, placeholder: padded });
    if (paid.length === 0) return;
    const ids = this.#prefix + paid.slice(-MOST_PAID_HINTS).join('');
    this.#write(PAID_HINTS, { value: ids, placeholder: `${ids}.` });
  }

  /**
   * Sends the saved work and its score. Unless it throws, the platform has them.
   * @param {number} percent
   */
  report(percent) {
    const hundredths = Math.round(100 * percent);
    this.#write('cmi.core.score.raw', {
      value: String(hundredths / 100),
      placeholder: String(Math.abs(hundredths - 1) / 100),
    });
    this.#setTime();
    this.#dispelDoubt();
    this.#isInDoubt = true;
    const failure = this.#commit();
    if (failure) throw new Error(`The course platform could not save your work (${failure}).`);
    this.#isInDoubt = false;
    this.#unconfirmed.clear();
  }

  /**
   * Reports, and marks the attempt as completed. If that fails, the attempt stays open.
   * @param {number} percent
   */
  handIn(percent) {
    if (this.isHandedIn) return this.report(percent);
    try {
      this.#write(STATUS, { value: 'completed', placeholder: 'incomplete' });
      this.report(percent);
      this.isHandedIn = true;
    } catch (error) {
      this.#unconfirmed.delete(STATUS);
      this.#api.LMSSetValue(STATUS, 'incomplete');
      throw error;
    }
  }

  finish() {
    if (this.#finished) return;
    this.#finished = true;
    try {
      if (this.isReadOnly) return;
      this.#setTime();
      this.#dispelDoubt();
    } finally {
      this.#api.LMSFinish('');
    }
  }

  /** Makes the next commit send every unconfirmed value. It does so even if the one here fails. */
  #dispelDoubt() {
    if (!this.#isInDoubt) return;
    for (const [element, { placeholder }] of this.#unconfirmed) this.#set(element, placeholder);
    this.#commit();
    for (const [element, { value }] of this.#unconfirmed) this.#set(element, value);
  }

  /** Gives the reason if it fails. */
  #commit() {
    try {
      return String(this.#api.LMSCommit('')) === 'true' ? undefined : this.#reason();
    } catch {
      // With no network, Moodle lets the error of its request through.
      return 'no connection';
    }
  }

  #setTime() {
    this.#api.LMSSetValue('cmi.core.session_time', timespan(performance.now() - this.#started));
  }

  /** @param {string} element */
  #get(element) {
    return String(this.#api.LMSGetValue(element) ?? '');
  }

  /**
   * What this assignment has stored in an element.
   * @param {string} element
   */
  #getOurs(element) {
    const data = this.#get(element);
    return data.startsWith(this.#prefix) ? data.slice(this.#prefix.length) : undefined;
  }

  /**
   * Sets a value that must arrive.
   * @param {string} element
   * @param {Value} written
   */
  #write(element, written) {
    this.#set(element, written.value);
    this.#unconfirmed.set(element, written);
  }

  /** @param {string} element @param {string} value */
  #set(element, value) {
    if (String(this.#api.LMSSetValue(element, value)) !== 'true')
      throw new Error(`The course platform could not save your work (${this.#reason()}).`);
  }

  #reason() {
    const code = String(this.#api.LMSGetLastError());
    return `${this.#api.LMSGetErrorString(code)}, code ${code}`;
  }
}
