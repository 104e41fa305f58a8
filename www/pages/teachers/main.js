// The teachers' page: sets an assignment, and turns a class's links into tables.

import { messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { HINT_RULE, RULE } from '../assignment/score.js';
import { watchRecords } from '../assignment/storage.js';
import { mountSkipLink } from '../skip-link.js';
import { mountBuilder } from './builder.js';
import { classResults } from './class-results.js';
import { classTable } from './class-table.js';
import { fragmentIn } from './mail/links.js';
import { findSubmissions } from './mail/submissions.js';
import { keyOfLink, Marker } from './marking.js';
import { countResults, puzzleTable } from './puzzle-table.js';
import { TeacherStore } from './store.js';

/** @import { Entry } from './class-results.js' */
/** @import { Paper, Row } from './marking.js' */

const MOST_LINKS = 2000;

const [builder, rule, answers, task, summary, results, unkept, clear] = [
  'builder',
  'rule',
  'answers',
  'task',
  'summary',
  'results',
  'unkept',
  'clear',
].map((id) => /** @type {HTMLInputElement} */ (document.getElementById(id)));
const progress = /** @type {HTMLProgressElement} */ (document.querySelector('progress'));
const store = new TeacherStore((isStored) => (unkept.hidden = isStored));
/** What has been made of the pasted text. @type {{ papers: Paper[], rows: Row[] }} */
let marked = { papers: [], rows: [] };
/** The teacher's choices that the tables show. */
let shownChoices = '';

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

/** @param {Entry} entry */
function choose({ fragment = '', line }) {
  store.change({ chosen: [...store.kept.chosen.filter((other) => other !== fragment), fragment] });
  showTables();
  /** @type {HTMLElement | null} */ (results.querySelector(`[data-line="${line}"]`))?.focus();
}

/** Gives the number of assignments. */
function showTables() {
  const { papers, rows } = marked;
  const { chosen } = store.kept;
  shownChoices = String(chosen);
  const unmarked = rows.flatMap((row) => row.unmarked ?? []);
  const classes = classResults(papers, { chosen, unmarked });
  const lost = rows.filter((row) => row.unmarked);
  results.replaceChildren(...classes.map((one) => classTable(one, lost, { review, choose })));
  if (rows.length) results.append(puzzleTable(rows));
  return classes.length;
}

async function wantedKey() {
  if (!task.value.trim()) return undefined;
  return keyOfLink(fragmentIn(task.value.replace(/[\s>]/g, '')) ?? '').catch((error) => {
    throw new Error(`The link that you set cannot be read. ${messageOf(error)}`);
  });
}

/** @param {AbortSignal} signal */
async function update(signal) {
  marked = { papers: [], rows: [] };
  showTables();
  const submissions = await findSubmissions(answers.value);
  if (submissions.length > MOST_LINKS)
    throw new Error(`Paste at most ${counted(MOST_LINKS, 'link')} at a time.`);
  const marker = new Marker(await wantedKey(), signal);
  const all = counted(submissions.length, 'row');
  progress.hidden = submissions.length === 0;
  if (progress.hidden)
    return setText(summary, answers.value.trim() ? 'There is no link in this text.' : '');
  setText(summary, `Marking ${all}…`);
  /** @type {[Paper[], Row[]]} */
  const [papers, rows] = [[], []];
  for (const [done, submission] of submissions.entries()) {
    progress.value = done / submissions.length;
    const one = await marker.mark(submission);
    signal.throwIfAborted();
    if ('marks' in one) papers.push(one);
    else rows.push(one);
  }
  marked = { papers, rows };
  const classes = showTables();
  const counts = [...(papers.length ? [`${papers.length} marked`] : []), ...countResults(rows)];
  const mixed = classes > 1 ? ` They answer ${classes} different assignments.` : '';
  progress.hidden = true;
  setText(summary, `${all}: ${counts.join(', ')}.${mixed}`);
}

const updates = new Latest(fail);
const showAssignment = mountBuilder(builder, store);

/** Shows what the store holds. */
function show() {
  showAssignment();
  const { pasted, wanted, chosen } = store.kept;
  if (pasted !== answers.value || wanted !== task.value) {
    [answers.value, task.value] = [pasted, wanted];
    updates.replace(update);
  } else if (String(chosen) !== shownChoices) showTables();
}

mountSkipLink();
setText(rule, `${RULE} ${HINT_RULE}`);
for (const field of [answers, task])
  field.addEventListener('input', () => {
    store.change({ pasted: answers.value, wanted: task.value });
    updates.replace(update);
  });
clear.addEventListener('click', () => {
  if (!confirm('Remove your assignments and all the pasted links from this browser?')) return;
  store.clear();
  show();
});
watchRecords(() => {
  store.catchUp();
  show();
});
show();
