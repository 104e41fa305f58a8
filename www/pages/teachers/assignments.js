// Makes assignments that are sure to differ.
//
// The generator and a student's stored work take no notice of the title. So a seed made here ends
// in a hash of the title: another title is another assignment, and the old title brings the old one back.

import { assignmentKey, GENERATOR } from '../assignment/generator/index.js';
import { hash } from '../assignment/generator/random.js';

/** @import { Assignment } from '../assignment/generator/index.js' */

/** The length of a seed's random part. */
const STEM = 14;

/** @type {Assignment['tasks']} */
export const SUGGESTED = [
  { goal: 'total', size: 9 },
  { goal: 'forced', size: 9 },
  { goal: 'per-edge', size: 12 },
  { goal: 'cone', size: 12 },
  { goal: 'prune', size: 12 },
];

/**
 * @param {string} stem
 * @param {string} title
 */
function seedOf(stem, title) {
  return stem.slice(0, STEM).padEnd(STEM, '0') + hash(title, 0).toString(36);
}

/**
 * The same kinds of task on other points.
 * @param {Omit<Assignment, 'seed'>} assignment
 * @returns {Assignment}
 */
export function withNewPoints({ generator, title, hints, tasks }) {
  const words = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36));
  return { generator, title, seed: seedOf(words.join(''), title), hints, tasks };
}

/**
 * @param {Assignment} assignment
 * @param {string} title
 * @returns {Assignment}
 */
export function withTitle(assignment, title) {
  if (title === assignment.title) return assignment;
  return { ...assignment, title, seed: seedOf(assignment.seed, title) };
}

/**
 * What tells an assignment from any other, even from one that differs only in its title.
 * @param {Assignment} assignment
 */
export function fullKey(assignment) {
  return `${assignmentKey(assignment)}\n${assignment.title}`;
}

export function firstAssignment() {
  return withNewPoints({
    generator: GENERATOR,
    title: 'Spanners: homework',
    hints: 'counted',
    tasks: SUGGESTED,
  });
}
