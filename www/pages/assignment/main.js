// The assignment page: finds the assignment and the student, and shows that student's tasks.
//
// A downloaded copy of this page carries its assignment in attributes of <main>. They are set in
// www/pages/teachers/downloads.js.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { define } from '../../element/index.js';
import { listed } from '../../puzzle/graph-text.js';
import { field } from '../playground/widgets/widgets.js';
import { mountSkipLink } from '../skip-link.js';
import { findPlatform } from './find-platform.js';
import { assignmentUrl, LONGEST_NAME, noAnswers, readAssignmentLink } from './formats.js';
import { makeTasks } from './generator/index.js';
import { studentKey } from './generator/student.js';
import { BrowserKeeper, lastStudent, rememberStudent } from './keeper.js';
import { HINT_RULE, RULE } from './score.js';
import { PlatformSession } from './scorm.js';
import { finishedSheet, WorkingSheet } from './sheet.js';
import { watchRecords } from './storage.js';
import { taskNumbers } from './wording.js';

/** @import { Api } from './find-platform.js' */
/** @import { HandIn } from './formats.js' */
/** @import { Assignment } from './generator/index.js' */
/** @import { Work } from './keeper.js' */

/** How many milliseconds a package waits for its course platform before it asks for a name. */
const PATIENCE = 5000;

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
/** The last sheet whose work is kept in this browser. @type {WorkingSheet | undefined} */
let working;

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

/**
 * Adds something that the student must not miss to what `tell` has said.
 * @param {string} text
 */
function notify(text) {
  who.append(h('p', { role: 'status', class: 'card notice' }, text));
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

/**
 * @param {{ assignment: Assignment, student: string, given?: Work }} start `given` replaces the work that is kept.
 * @param {AbortSignal} signal
 */
async function work({ assignment, student, given }, signal) {
  rememberStudent(assignment, student);
  const leave = () => {
    visits.cancel();
    rememberStudent(assignment, '');
    askName(assignment).focus();
  };
  tell('These are the tasks of ', h('b', {}, student), '. ', button('Not you?', leave));
  const keeper = new BrowserKeeper(assignment, student);
  const { otherTitle } = keeper;
  if (otherTitle !== undefined && !given)
    notify(
      `This assignment has the same tasks as “${otherTitle}”, so it shows your answers to that, and a change here changes both. If you expected new tasks, tell your teacher.`,
    );
  const tasks = await tasksOf(assignment, student, signal);
  working = new WorkingSheet({ assignment, student, tasks, page }, keeper, given);
  sheet.replaceChildren(...working.nodes);
}

/**
 * Makes a link's answers the student's work here, but asks before it replaces any.
 * @param {HandIn} handIn
 */
function goOnFrom({ assignment, student, answers }) {
  const keeper = new BrowserKeeper(assignment, student);
  /** @param {Work} [given] */
  const start = (given) =>
    visits.replace(async (signal) => {
      history.replaceState(null, '', await assignmentUrl(assignment, location.href));
      await work({ assignment, student, given }, signal);
    });
  const replace = () => {
    const kept = keeper.load() ?? { answers, paid: [] };
    // An older link must not give hints back.
    const merged = answers.map(({ picks, hints }, i) => ({
      picks,
      hints: Math.max(hints, kept.answers[i].hints),
    }));
    start({ answers: merged, paid: kept.paid });
  };
  const lost = taskNumbers(
    keeper.load()?.answers ?? [],
    ({ picks }, i) => picks.length > 0 && String(picks) !== String(answers[i].picks),
  );
  if (lost.length === 0) return replace();
  tell(
    lost.length === 1
      ? `This browser holds another answer of yours to task ${lost[0]}, which may be newer than this link’s.`
      : `This browser holds other answers of yours to tasks ${listed(lost)}, which may be newer than this link’s.`,
  );
  who.append(
    h(
      'div',
      { class: 'row' },
      button('Keep my work in this browser', () => start()),
      button('Replace it with this link’s answers', replace),
    ),
  );
}

/** @param {HandIn} handIn @param {AbortSignal} signal */
async function showHandIn(handIn, signal) {
  const { assignment, student, answers } = handIn;
  tell(
    'These answers were handed in by ',
    h('b', {}, student),
    '. Changes here are not kept, unless you make them your work in this browser. ',
    button('Go on from these answers', () => goOnFrom(handIn)),
  );
  sheet.replaceChildren(...finishedSheet(await tasksOf(assignment, student, signal), answers));
}

/**
 * Reads the assignment in a fragment, or else the one that the page carries, and puts up its heading.
 * @param {string} fragment
 */
async function introduce(fragment) {
  who.replaceChildren();
  const link =
    (await readAssignmentLink(fragment)) ?? (await readAssignmentLink(carried.assignment ?? ''));
  if (!link)
    throw new Error(
      'This address holds no assignment. Open the whole link that your teacher sent.',
    );
  const { assignment } = link;
  setText(title, (document.title = assignment.title || 'An assignment'));
  const hints = assignment.hints === 'counted' ? HINT_RULE : 'There are no hints.';
  setText(about, `${counted(assignment.tasks.length, 'task')}, on points of your own. ${hints}`);
  rule.hidden = false;
  return link;
}

/** @param {AbortSignal} signal */
async function open(signal) {
  const link = await introduce(location.hash);
  if ('scorm' in carried)
    about.append(' No course platform was found, so you will have to hand in a link.');
  if (link.answers) return showHandIn(link, signal);
  const { assignment } = link;
  const student = lastStudent(assignment);
  return studentKey(student) ? work({ assignment, student }, signal) : void askName(assignment);
}

/** @param {Api} api */
function openOnPlatform(api) {
  visits.replace(async (signal) => {
    const { assignment } = await introduce('');
    const platform = new PlatformSession(api, assignment);
    addEventListener('pagehide', () => platform.finish());
    const { student, isReadOnly, isHandedIn } = platform;
    tell('These are the tasks of ', h('b', {}, student), '.');
    if (isReadOnly)
      notify(
        isHandedIn
          ? 'Handed in. Your course has opened your answers for review, so changes are not kept.'
          : 'Your course has opened these tasks only to be looked at, so changes are not kept.',
      );
    const tasks = await tasksOf(assignment, student, signal);
    sheet.replaceChildren(
      ...(isReadOnly
        ? finishedSheet(tasks, platform.load()?.answers ?? noAnswers(assignment))
        : new WorkingSheet({ assignment, student, tasks, page, platform }, platform).nodes),
    );
  });
}

/** Opens a SCORM package: on its platform, whenever that answers, and meanwhile as any other file. */
async function openPackage() {
  sheet.replaceChildren(h('p', { role: 'status' }, 'Waiting for the course platform…'));
  const timer = setTimeout(() => visits.replace(open), PATIENCE);
  const api = await findPlatform(window);
  clearTimeout(timer);
  if (!api) return visits.replace(open);
  if (!working) return openOnPlatform(api);
  // The platform's id gives other points than the name that was typed, so the student chooses.
  const offer = h(
    'p',
    { role: 'alert', class: 'card problem' },
    'The course platform has answered at last. It gives a grade only for the tasks that it opens, which may have other points. To keep these answers, first copy their link. ',
    button('Open the course’s tasks', () => {
      offer.remove();
      working = undefined;
      openOnPlatform(api);
    }),
  );
  main.append(offer);
}

define();
mountSkipLink();
rule.append(h('p', {}, RULE));
watchRecords(() => working?.catchUp());
if ('scorm' in carried) openPackage();
else {
  addEventListener('hashchange', () => visits.replace(open));
  visits.replace(open);
}
