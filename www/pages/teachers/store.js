// What the teachers' page keeps in this browser, and shares among its tabs.

import { checkAssignment } from '../assignment/formats.js';
import { readRecord, stringsIn, writeRecord } from '../assignment/storage.js';
import { firstAssignment } from './assignments.js';

/** @import { Assignment } from '../assignment/generator/index.js' */
/**
 * @typedef {object} Kept
 * @property {Assignment} assignment The one in the form.
 * @property {Assignment[]} given Those that were copied or downloaded, the latest first.
 * @property {string} pasted The class's links and messages.
 * @property {string} wanted The link that was set, to catch answers to any other.
 * @property {string[]} chosen The fragments of the links that the teacher made count, the latest last.
 */

const KEY = 'teacher';

/** @returns {Kept} */
function blank() {
  return { assignment: firstAssignment(), given: [], pasted: '', wanted: '', chosen: [] };
}

/** @returns {Kept | undefined} */
function load() {
  try {
    const { assignment, given, pasted, wanted, chosen } = readRecord(KEY);
    return {
      assignment: checkAssignment(assignment),
      given: given.map(checkAssignment),
      pasted: String(pasted),
      wanted: String(wanted),
      chosen: stringsIn(chosen),
    };
  } catch {
    return undefined;
  }
}

export class TeacherStore {
  /** Whether the browser has all of `kept`. */
  #isStored = true;
  #onWrite;
  kept = blank();

  /** @param {(isStored: boolean) => void} onWrite */
  constructor(onWrite) {
    this.#onWrite = onWrite;
    // At once, so that the class's link is the same after a reload.
    this.change({});
  }

  /** Takes in what another tab has written. */
  catchUp() {
    if (this.#isStored) this.kept = load() ?? this.kept;
  }

  /** @param {Partial<Kept>} changes */
  change(changes) {
    this.catchUp();
    this.kept = { ...this.kept, ...changes };
    this.#isStored = writeRecord(KEY, this.kept);
    this.#onWrite(this.#isStored);
  }

  clear() {
    this.change(blank());
  }
}
