// Measures the answer that a link holds. A link that cannot be read spoils only its own row.

import { messageOf } from '../../common/dom.js';
import { measure } from '../../engine/index.js';
import { findBest, judge, puzzleKey } from '../../puzzle/rules.js';
import { readAssignmentLink } from '../assignment/formats.js';
import { assignmentKey, makeTasks } from '../assignment/generator/index.js';
import { studentKey } from '../assignment/generator/student.js';
import { markAnswers } from '../assignment/score.js';
import { findPuzzle } from '../puzzles/puzzles.js';
import { isSamePerson } from './mail/names.js';

/** @import { Optimum, Stats } from '../../engine/index.js' */
/** @import { PuzzleLink } from '../../puzzle/link.js' */
/** @import { HandIn } from '../assignment/formats.js' */
/** @import { Task } from '../assignment/generator/index.js' */
/** @import { Mark } from '../assignment/score.js' */
/** @import { Submission } from './mail/submissions.js' */
/**
 * An answer to a single puzzle, or a line that cannot be marked.
 * @typedef {object} Row
 * @property {number} line
 * @property {string} student The sender's name, the link's, or both.
 * @property {Submission} [unmarked] The link, if it may be somebody's homework and could not be marked.
 * @property {'solved' | 'valid' | 'not valid' | 'another puzzle' | 'another assignment' | 'broken link'} result
 * @property {string} [problem]
 * @property {string} [puzzle] A number for each distinct task, and the title that the link gives.
 * @property {Stats} [stats]
 * @property {Optimum} [optimum]
 * @property {string} [fragment]
 */
/** @typedef {Submission & HandIn & { tasks: Task[], marks: Mark[] }} Paper A student's marked answers to an assignment. */

/** Kept while the page is open, so that a line added to a long list costs only its own time. @type {Map<string, Task[]>} */
const knownTasks = new Map();

/** @param {string} fragment */
async function readLink(fragment) {
  return (await readAssignmentLink(fragment)) ?? findPuzzle(fragment);
}

/** What tells the assignment or puzzle of a link from any other. @param {string} fragment */
export async function keyOfLink(fragment) {
  const link = await readLink(fragment);
  return 'assignment' in link ? assignmentKey(link.assignment) : puzzleKey(link);
}

/**
 * @param {string} sender From the text.
 * @param {string | undefined} student From the link.
 */
function bothNames(sender, student) {
  if (!student) return sender;
  return !sender || isSamePerson(sender, student) ? student : `${sender} (${student})`;
}

export class Marker {
  /** By puzzle, in the order of first sight. @type {Map<string, { number: number, optimum?: Optimum }>} */
  #puzzles = new Map();
  #wanted;
  #signal;

  /** @param {string | undefined} wanted The key of what was set. @param {AbortSignal} signal */
  constructor(wanted, signal) {
    this.#wanted = wanted;
    this.#signal = signal;
  }

  /** @param {Submission} submission @returns {Promise<Row | Paper>} */
  async mark(submission) {
    const { line, sender, fragment } = submission;
    const unmarked = fragment === undefined ? undefined : submission;
    let student = sender || submission.student;
    try {
      if (fragment === undefined) throw new Error('This line has no puzzle link.');
      if (!fragment) throw new Error('This link is cut short: it ends before its answers.');
      const link = await readLink(fragment);
      student = bothNames(sender, link.student);
      if (!('assignment' in link))
        return { line, student, fragment, ...(await this.#puzzle(link)) };
      if (!link.answers)
        throw new Error('This is the assignment itself. Answers come from Hand in.');
      if (!this.#isOther(assignmentKey(link.assignment)))
        return { ...submission, ...(await this.#paper(link)) };
      const problem = 'Its tasks, hints or seed differ from those of the assignment that you set.';
      return { line, student, result: 'another assignment', problem, unmarked };
    } catch (error) {
      this.#signal.throwIfAborted();
      return { line, student, result: 'broken link', problem: messageOf(error), unmarked };
    }
  }

  /** @param {string} key */
  #isOther(key) {
    return this.#wanted !== undefined && key !== this.#wanted;
  }

  /** @param {HandIn} handIn */
  async #paper(handIn) {
    const { assignment, student, answers } = handIn;
    const key = `${assignmentKey(assignment)} ${studentKey(student)}`;
    const tasks = knownTasks.get(key) ?? (await makeTasks(assignment, student, this.#signal));
    knownTasks.set(key, tasks);
    return { ...handIn, tasks, marks: await markAnswers(tasks, answers, this.#signal) };
  }

  /** @param {PuzzleLink} answer @returns {Promise<Omit<Row, 'line' | 'student'>>} */
  async #puzzle(answer) {
    const { points, edges, eps, title = '' } = answer;
    if (!edges) throw new Error('This is the puzzle itself. An answer comes from Hand in.');
    const signal = this.#signal;
    const stats = /** @type {Stats} */ ((await measure(points, edges, { eps, signal })).stats);
    const key = puzzleKey(answer);
    const isOther = this.#isOther(key);
    const { number, optimum } = this.#puzzles.get(key) ?? {
      number: this.#puzzles.size + 1,
      optimum: isOther ? undefined : (await findBest(answer, signal)).optimum,
    };
    this.#puzzles.set(key, { number, optimum });
    const { valid, solved } = judge(answer, stats, optimum);
    const result = isOther ? 'another puzzle' : solved ? 'solved' : valid ? 'valid' : 'not valid';
    return { result, puzzle: `${number}. ${title}`.trim(), stats, optimum };
  }
}
