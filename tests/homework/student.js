// A student at an assignment, in a page or a frame.

import { namesOf } from '../../www/pages/assignment/wording.js';
import { writeEdges } from '../../www/puzzle/graph-text.js';
import { until } from '../support/until.js';
import { rightPicks } from './support.js';

export function taskOn(page, index) {
  return page.getByRole('region', { name: `Task ${index + 1}`, exact: true });
}

export async function signIn(page, name) {
  await page.getByLabel('Your name or id').fill(name);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await taskOn(page, 0).waitFor();
}

/** Gives the right answer: a question's from its list, and a graph in its text form. */
export async function solve(page, tasks, index) {
  const [task, section] = [tasks[index], taskOn(page, index)];
  const picks = await rightPicks(task);
  if (task.answer) return section.getByLabel('Your answer').selectOption(String(picks));
  await section.scrollIntoViewIfNeeded();
  await section.locator('summary').click();
  await section.getByText(/^A is at/).waitFor();
  await section.getByLabel('All edges').fill(writeEdges(picks, namesOf(task)));
  await section.getByRole('button', { name: 'Use these edges' }).click();
  return section.getByText('No graph does better').waitFor();
}

export function handInLink(page) {
  return until(() => page.getByLabel('The link that holds all your answers').inputValue());
}
