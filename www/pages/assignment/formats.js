// An assignment and a student's answers as text. The formats are in docs/puzzles.md. None holds a
// point or a score: whoever reads them makes the tasks and measures the answers again.

import { messageOf } from '../../common/dom.js';
import { pack, unpack } from '../../common/packing.js';
import { dataOf, linkTo, LONGEST_TEXT } from '../../puzzle/link.js';
import { GENERATOR, GOALS, SIZES } from './generator/index.js';
import { studentKey } from './generator/student.js';

/** @import { Assignment } from './generator/index.js' */
/** @typedef {{ picks: number[], hints: number }} Answer `picks` is the ends of each edge of a drawing, or the points that answer a question. It is empty until the student acts. */
/** @typedef {{ assignment: Assignment, student: string, answers: Answer[] }} HandIn */

const VERSION = 1;
export const MOST_TASKS = 10;
/** SCORM 1.2 allows an id to be this long. */
export const LONGEST_NAME = 255;
const MOST_HINTS = 999;
/** A complete graph on 15 points takes 210 letters. */
const ANSWER = /^([A-Z]{0,210})(\d{1,3})$/;

/** The name of a task's point. @param {number} index */
export function letterOf(index) {
  return String.fromCharCode(65 + index);
}

/** @param {Assignment} assignment @returns {Answer[]} */
export function noAnswers({ tasks }) {
  return tasks.map(() => ({ picks: [], hints: 0 }));
}

/** Such as "ABBC2.D0.0". It has no character that a course platform might mangle. @param {Answer[]} answers */
export function writeAnswers(answers) {
  return answers
    .map(({ picks, hints }) => picks.map(letterOf).join('') + Math.min(hints, MOST_HINTS))
    .join('.');
}

/** @param {unknown} text @param {Assignment} assignment @returns {Answer[]} */
export function readAnswers(text, { tasks }) {
  const parts = typeof text === 'string' ? text.split('.') : [];
  if (parts.length !== tasks.length) throw new Error('it does not have one answer for each task');
  return parts.map((part, i) => {
    const match = ANSWER.exec(part);
    if (!match) throw new Error(`its answer to task ${i + 1} cannot be read`);
    const picks = Array.from(match[1], (letter) => letter.charCodeAt(0) - 65);
    return { picks, hints: Number(match[2]) };
  });
}

/** @param {any} content @returns {Assignment} */
export function checkAssignment(content) {
  const { generator, title, seed, hints, tasks } = content ?? {};
  if (generator !== GENERATOR) throw new Error('it names no generator of tasks');
  if (typeof seed !== 'string' || !/^[a-z\d]{1,32}$/.test(seed))
    throw new Error('its seed is not 1 to 32 small letters and digits');
  if (hints !== 'off' && hints !== 'counted') throw new Error('its hints are not off or counted');
  if (!Array.isArray(tasks) || tasks.length < 1 || tasks.length > MOST_TASKS)
    throw new Error(`it does not have 1 to ${MOST_TASKS} tasks`);
  return {
    generator,
    title: typeof title === 'string' ? title.slice(0, LONGEST_TEXT) : '',
    seed,
    hints,
    tasks: tasks.map((task, i) => {
      const { goal, size } = task ?? {};
      if (!GOALS.includes(goal) || !SIZES.includes(size))
        throw new Error(`the goal or size of its task ${i + 1} is not known`);
      return { goal, size };
    }),
  };
}

/** @param {Assignment} assignment @param {string} page The address of the assignment page. */
export async function assignmentUrl(assignment, page) {
  return linkTo(page, `assignment=${VERSION}&data=${await pack(assignment)}`);
}

/** @param {HandIn} handIn @param {string} page The address of the assignment page. */
export async function handInUrl({ assignment, student, answers }, page) {
  const data = await pack({ ...assignment, student, answers: writeAnswers(answers) });
  return linkTo(page, `answers=${VERSION}&data=${data}`);
}

/**
 * Gives nothing for a link of another kind, and throws an error that says what is wrong with one of these.
 * @param {string} fragment
 * @returns {Promise<HandIn | { assignment: Assignment, student?: undefined, answers?: undefined } | undefined>}
 */
export async function readAssignmentLink(fragment) {
  const handedIn = dataOf(fragment, 'answers', VERSION);
  const data = handedIn ?? dataOf(fragment, 'assignment', VERSION);
  if (data === undefined) return undefined;
  const content = await unpack(data).catch((cause) => {
    throw new Error('This link is damaged: it is cut short or altered.', { cause });
  });
  if (Number.isSafeInteger(content?.generator) && content.generator > GENERATOR)
    throw new Error(
      `This link was made by a newer release: its generator is version ${content.generator}.`,
    );
  try {
    const assignment = checkAssignment(content);
    if (handedIn === undefined) return { assignment };
    const { student } = content;
    if (typeof student !== 'string' || student.length > LONGEST_NAME || !studentKey(student))
      throw new Error('it names no student');
    return { assignment, student, answers: readAnswers(content.answers, assignment) };
  } catch (error) {
    throw new Error(`This link is damaged: ${messageOf(error)}.`, { cause: error });
  }
}
