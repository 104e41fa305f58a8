// The teachers' page: sets an assignment, and turns a class's links into tables.

import { messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { HINT_RULE, RULE } from '../assignment/score.js';
import { mountSkipLink } from '../skip-link.js';
import { mountBuilder } from './builder.js';
import { classResults } from './class-results.js';
import { classTable } from './class-table.js';
import { keyOfLink, Marker } from './marking.js';
import { countResults, puzzleTable } from './puzzle-table.js';
import { findSubmissions } from './submissions.js';

/** @import { Paper, Row } from './marking.js' */

const MOST_LINKS = 2000;

const [builder, rule, answers, task, summary, results] = [
  'builder',
  'rule',
  'answers',
  'task',
  'summary',
  'results',
].map((id) => /** @type {HTMLInputElement} */ (document.getElementById(id)));
const progress = /** @type {HTMLProgressElement} */ (document.querySelector('progress'));

/** @param {unknown} error */
function fail(error) {
  progress.hidden = true;
  setText(summary, messageOf(error));
}

const reviews = new Latest(fail);

/** @param {Paper} paper @param {number} index */
function review(paper, index) {
  reviews.replace(async (signal) => (await import('./review.js')).openReview(paper, index, signal));
}

async function wantedKey() {
  if (!task.value.trim()) return undefined;
  return keyOfLink(findSubmissions(task.value)[0].fragment ?? '').catch((error) => {
    throw new Error(`The link that you set cannot be read. ${messageOf(error)}`);
  });
}

/** @param {AbortSignal} signal */
async function update(signal) {
  results.replaceChildren();
  const submissions = findSubmissions(answers.value);
  if (submissions.length > MOST_LINKS)
    throw new Error(`Paste at most ${counted(MOST_LINKS, 'line')} at a time.`);
  const marker = new Marker(await wantedKey(), signal);
  const all = counted(submissions.length, 'row');
  progress.hidden = submissions.length === 0;
  setText(summary, progress.hidden ? '' : `Marking ${all}…`);
  if (progress.hidden) return;
  /** @type {[Paper[], Row[]]} */
  const [papers, rows] = [[], []];
  for (const [done, submission] of submissions.entries()) {
    progress.value = done / submissions.length;
    const marked = await marker.mark(submission);
    signal.throwIfAborted();
    if ('marks' in marked) papers.push(marked);
    else rows.push(marked);
  }
  const classes = classResults(papers);
  results.append(...classes.map((one) => classTable(one, review)));
  if (rows.length) results.append(puzzleTable(rows));
  const counts = [...(papers.length ? [`${papers.length} marked`] : []), ...countResults(rows)];
  const mixed = classes.length > 1 ? ` They answer ${classes.length} different assignments.` : '';
  progress.hidden = true;
  setText(summary, `${all}: ${counts.join(', ')}.${mixed}`);
}

mountSkipLink();
mountBuilder(builder);
setText(
  rule,
  `${RULE} ${HINT_RULE} Of several links from one student, only the first counts, so that trying every answer gains nothing. To accept a later one, delete the earlier line.`,
);
const updates = new Latest(fail);
for (const field of [answers, task]) field.addEventListener('input', () => updates.replace(update));
updates.replace(update);
