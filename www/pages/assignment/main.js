// The assignment page: finds the assignment and the student, and shows that student's tasks.
//
// A downloaded copy of this page carries its assignment in attributes of <main>. They are set in
// www/pages/teachers/downloads.js.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { define } from '../../element/index.js';
import { field } from '../playground/widgets/widgets.js';
import { mountSkipLink } from '../skip-link.js';
import { assignmentUrl, LONGEST_NAME, noAnswers, readAssignmentLink } from './formats.js';
import { makeTasks } from './generator/index.js';
import { studentKey } from './generator/student.js';
import { browserKeeper, lastStudent, rememberStudent } from './keeper.js';
import { HINT_RULE, RULE } from './score.js';
import { findPlatform, PlatformSession } from './scorm.js';
import { finishedSheet, workingSheet } from './sheet.js';

/** @import { Answer, HandIn } from './formats.js' */
/** @import { Assignment } from './generator/index.js' */

const [main, title, about, rule, who, sheet] = [
  'main',
  'title',
  'about',
  'rule',
  'who',
  'sheet',
].map((id) => /** @type {HTMLElement} */ (document.getElementById(id)));
const carried = main.dataset;
const page = carried.page ?? location.href;
const visits = new Latest((error) =>
  sheet.replaceChildren(h('p', { role: 'alert', class: 'card problem' }, messageOf(error))),
);

/** @param {Assignment} assignment @param {string} student @param {AbortSignal} signal */
async function tasksOf(assignment, student, signal) {
  sheet.replaceChildren(h('p', { role: 'status' }, 'Making the tasks…'));
  const tasks = await makeTasks(assignment, student, signal);
  signal.throwIfAborted();
  return tasks;
}

/** @param {...(string | Node)} content */
function tell(...content) {
  const hadFocus = who.contains(document.activeElement);
  who.replaceChildren(h('p', {}, ...content));
  if (hadFocus) who.focus();
}

/** @param {Assignment} assignment */
function askName(assignment) {
  const name = h('input', { type: 'text', maxlength: LONGEST_NAME, autocomplete: 'name' });
  const outcome = h('p', { role: 'status' });
  const start = () => {
    const student = name.value.trim();
    if (studentKey(student)) visits.replace((signal) => work({ assignment, student }, signal));
    else setText(outcome, 'Type your name or id first.');
  };
  // Not a form, which a sandboxed frame may refuse to submit.
  name.addEventListener(
    'keydown',
    ({ key, isComposing }) => key === 'Enter' && !isComposing && start(),
  );
  sheet.replaceChildren();
  who.replaceChildren(
    h('p', {}, 'Your points are made from your name, so give the one that your teacher asked for.'),
    h('div', { class: 'row' }, field('Your name or id', name), button('Start', start)),
    outcome,
  );
  return name;
}

/** @param {{ assignment: Assignment, student: string, answers?: Answer[] }} start @param {AbortSignal} signal */
async function work(start, signal) {
  const { assignment, student } = start;
  rememberStudent(assignment, student);
  const leave = () => {
    visits.cancel();
    rememberStudent(assignment, '');
    askName(assignment).focus();
  };
  tell('These are the tasks of ', h('b', {}, student), '. ', button('Not you?', leave));
  const tasks = await tasksOf(assignment, student, signal);
  const keeper = browserKeeper(assignment, student);
  sheet.replaceChildren(...workingSheet({ ...start, tasks }, keeper, page));
}

/** @param {HandIn} handIn @param {AbortSignal} signal */
async function showHandIn({ assignment, student, answers }, signal) {
  const goOn = () =>
    visits.replace(async (next) => {
      history.replaceState(null, '', await assignmentUrl(assignment, location.href));
      // An older link must not give hints back.
      const kept = browserKeeper(assignment, student).load() ?? answers;
      const merged = answers.map(({ picks, hints }, i) => ({
        picks,
        hints: Math.max(hints, kept[i].hints),
      }));
      await work({ assignment, student, answers: merged }, next);
    });
  tell(
    'These answers were handed in by ',
    h('b', {}, student),
    '. Changes here are not kept, unless you make them your work in this browser. ',
    button('Go on from these answers', goOn),
  );
  sheet.replaceChildren(...finishedSheet(await tasksOf(assignment, student, signal), answers));
}

/** @param {PlatformSession} session @param {Assignment} assignment @param {AbortSignal} signal */
async function workOnPlatform(session, assignment, signal) {
  const { student, isReadOnly } = session;
  const note = isReadOnly
    ? ' Your course has opened them for review, so changes are not kept.'
    : '';
  tell('These are the tasks of ', h('b', {}, student), `.${note}`);
  const tasks = await tasksOf(assignment, student, signal);
  sheet.replaceChildren(
    ...(isReadOnly
      ? finishedSheet(tasks, session.load() ?? noAnswers(assignment))
      : workingSheet({ assignment, student, tasks }, session, page)),
  );
}

/** @param {AbortSignal} signal */
async function open(signal) {
  const platform = 'scorm' in carried ? findPlatform() : undefined;
  who.replaceChildren();
  const link =
    (!platform && (await readAssignmentLink(location.hash))) ||
    (await readAssignmentLink(carried.assignment ?? ''));
  if (!link)
    throw new Error(
      'This address holds no assignment. Open the whole link that your teacher sent.',
    );
  const { assignment } = link;
  setText(title, (document.title = assignment.title || 'An assignment'));
  const hints = assignment.hints === 'counted' ? HINT_RULE : 'There are no hints.';
  const alone = 'scorm' in carried && !platform;
  const warning = alone ? ' No course platform was found, so you will have to hand in a link.' : '';
  setText(
    about,
    `${counted(assignment.tasks.length, 'task')}, on points of your own. ${hints}${warning}`,
  );
  rule.hidden = false;
  if (platform)
    return workOnPlatform(new PlatformSession(platform, assignment), assignment, signal);
  if (link.answers) return showHandIn(link, signal);
  const student = lastStudent(assignment);
  return studentKey(student) ? work({ assignment, student }, signal) : void askName(assignment);
}

function reopen() {
  visits.replace(open);
}

define();
mountSkipLink();
rule.append(h('p', {}, RULE));
if (!('scorm' in carried)) addEventListener('hashchange', reopen);
reopen();
