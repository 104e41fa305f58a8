// The part in which a teacher sets an assignment or opens an earlier one, and gets its link and its files.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { saveFile } from '../../common/save.js';
import { assignmentUrl, readAssignmentLink } from '../assignment/formats.js';
import { pageUrl } from '../page-url.js';
import { copyBox, localWarning } from '../playground/widgets/copy-box.js';
import { field } from '../playground/widgets/widgets.js';
import { assignmentForm } from './assignment-form.js';
import { fullKey, withNewPoints, withTitle } from './assignments.js';
import { fragmentIn } from './mail/links.js';

/** @import { Assignment } from '../assignment/generator/index.js' */
/** @import { TeacherStore } from './store.js' */

/**
 * @param {HTMLElement} place
 * @param {TeacherStore} store
 * @returns {() => void} Shows what the store holds.
 */
export function mountBuilder(place, store) {
  /** The assignment whose link is on show. @type {Assignment | undefined} */
  let shown;
  const form = assignmentForm(({ title, hints, tasks }) => {
    store.change({ assignment: withTitle({ ...store.kept.assignment, hints, tasks }, title) });
    setText(news, '');
    showLink();
  });
  const link = copyBox('The link for your class', 'Copy the link');
  const trial = h('a', { target: '_blank' }, 'Try it as a student');
  const saved = h('input', { type: 'text', spellcheck: 'false', autocomplete: 'off' });
  const earlier = h('ul', { class: 'earlier', 'aria-label': 'Assignments that you gave out' });
  const [news, outcome] = [h('p', { role: 'status' }), h('p', { role: 'status' })];
  const loads = new Latest((error) => setText(news, messageOf(error)));
  const downloads = new Latest((error) => setText(outcome, messageOf(error)));

  function showLink() {
    const assignment = (shown = store.kept.assignment);
    link.show(async () => (trial.href = await assignmentUrl(assignment, pageUrl('assignment'))));
  }

  function showEarlier() {
    const { given } = store.kept;
    // The list only grows or is cleared, and a button that stays keeps the focus.
    if (given.length === earlier.children.length) return;
    earlier.replaceChildren(
      ...given.map((assignment) => {
        const label = `${assignment.title || 'An assignment'} (${counted(assignment.tasks.length, 'task')})`;
        return h(
          'li',
          {},
          button(label, () => reopen(assignment)),
        );
      }),
    );
  }

  function show() {
    showEarlier();
    if (shown && fullKey(shown) === fullKey(store.kept.assignment)) return;
    form.fill(store.kept.assignment);
    for (const message of [news, outcome]) setText(message, '');
    showLink();
  }

  /**
   * @param {Assignment} assignment
   * @param {string} message
   */
  function replace(assignment, message) {
    store.change({ assignment });
    show();
    setText(news, message);
  }

  /** @param {Assignment} assignment */
  function reopen(assignment) {
    replace(
      assignment,
      'That assignment is open again. Its link and files give the same tasks as before.',
    );
  }

  function renew() {
    replace(
      withNewPoints(store.kept.assignment),
      'This is a new assignment, with new points and a new link. Give it a title of its own.',
    );
  }

  function load() {
    loads.replace(async () => {
      const found = await readAssignmentLink(fragmentIn(saved.value.replace(/[\s>]/g, '')) ?? '');
      if (!found) throw new Error('This is not the link of an assignment.');
      saved.value = '';
      reopen(found.assignment);
    });
  }

  /** Lists the assignment among those that a class may have. */
  function noteGiven() {
    const { assignment, given } = store.kept;
    if (given.some((other) => fullKey(other) === fullKey(assignment))) return;
    store.change({ given: [assignment, ...given] });
    showEarlier();
  }

  /** @param {string} name @param {'singleFile' | 'scormPackage'} kind */
  const save = (name, kind) => () =>
    downloads.run(async () => {
      const { assignment } = store.kept;
      setText(outcome, `Making ${name}…`);
      setText(outcome, saveFile(name, await (await import('./downloads.js'))[kind](assignment)));
    });

  saved.addEventListener('keydown', ({ key }) => key === 'Enter' && load());
  place.append(
    h('div', { class: 'row' }, button('New assignment', renew)),
    h(
      'details',
      {},
      h('summary', {}, 'Open an earlier assignment'),
      earlier,
      h('div', { class: 'row' }, field('A link that you saved', saved), button('Load', load)),
    ),
    news,
    form.element,
    h(
      'div',
      { class: 'handouts', onclick: noteGiven, oncopy: noteGiven },
      link.element,
      localWarning(),
      h(
        'div',
        { class: 'row' },
        button('Download as one file', save('assignment.html', 'singleFile')),
        button(
          'Download for a course platform (SCORM 1.2)',
          save('assignment-scorm.zip', 'scormPackage'),
        ),
        trial,
      ),
    ),
    outcome,
  );
  return show;
}
