// What the tests of assignments share.

import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { readAssignmentLink } from '../../www/pages/assignment/formats.js';
import { GOALS, isQuestion } from '../../www/pages/assignment/generator/index.js';
import { findSubmissions } from '../../www/pages/teachers/mail/submissions.js';
import { Marker } from '../../www/pages/teachers/marking.js';
import { findBest } from '../../www/puzzle/rules.js';

export function sample(name) {
  return readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8').trim();
}

/** An assignment with these goals, all of one size. */
export function assignmentOf(goals = GOALS, size = 9, changes = {}) {
  const tasks = goals.map((goal) => ({ goal, size }));
  return { generator: 1, title: 'Week 3', seed: 'k7', hints: 'counted', tasks, ...changes };
}

/** The picks that get full marks. */
export async function rightPicks(task) {
  if (isQuestion(task)) return task.answer;
  return [...(await findBest({ ...task, objective: task.goal })).edges];
}

export function rightAnswers(tasks) {
  return Promise.all(tasks.map(async (task) => ({ picks: await rightPicks(task), hints: 0 })));
}

/** All that a student sees of a task, and all that marks it, as one line. */
export function pinned(task) {
  const { goal, points, eps, start, baseline, optimum, answer, edges, pair, source } = task;
  const figures = [baseline, optimum?.upper].map((value) => value && Number(value.toFixed(9)));
  const arcs = task.group?.arcs.map((arc) => [arc.source, arc.target]);
  const cone = (task.trace ?? task.group)?.cone;
  return [goal, points, eps, start, ...figures, edges, pair, source, cone, arcs, answer]
    .filter((part) => part !== undefined)
    .join(' | ');
}

/** A link as a mail program passes it on. */
export function redirected(link) {
  return `https://safe.example/?url=${encodeURIComponent(link)}&data=05%7C02&reserved=0`;
}

/** Breaks each line at a column, as a mail program does. */
export function wrapped(text, width) {
  return text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\n');
}

/** A link of a kind, made without the page's own packing. */
export function linkOf(kind, content) {
  const data = deflateSync(JSON.stringify(content)).toString('base64url');
  return `https://school.example/assignment.html#${kind}=1&data=${data}`;
}

/** What the teachers' page makes of some pasted lines. */
export async function markAll(lines, wanted) {
  const marker = new Marker(wanted, new AbortController().signal);
  return Promise.all((await findSubmissions(lines.join('\n'))).map((one) => marker.mark(one)));
}

export function read(url) {
  return readAssignmentLink(new URL(url).hash);
}

/** Puts the records of a sample into a page's local storage. */
export function storeSample(page, name) {
  return page.evaluate(
    (records) => {
      for (const [key, value] of Object.entries(records))
        localStorage.setItem(key, JSON.stringify(value));
    },
    JSON.parse(sample(name)),
  );
}
