// The form in which a teacher sets an assignment, and gets its link and its files.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { saveFile } from '../../common/save.js';
import { LONGEST_TEXT } from '../../puzzle/link.js';
import { assignmentUrl, MOST_TASKS } from '../assignment/formats.js';
import { GENERATOR, GOALS, isQuestionGoal, SIZES } from '../assignment/generator/index.js';
import { GOAL_TITLES } from '../assignment/wording.js';
import { pageUrl } from '../page-url.js';
import { copyBox, localWarning } from '../playground/widgets/copy-box.js';
import { field, options } from '../playground/widgets/widgets.js';

/** @import { Assignment, Goal, Size } from '../assignment/generator/index.js' */

/** @type {Assignment['tasks']} */
const SUGGESTED = [
  { goal: 'total', size: 9 },
  { goal: 'forced', size: 9 },
  { goal: 'per-edge', size: 12 },
  { goal: 'cone', size: 12 },
  { goal: 'prune', size: 12 },
];

/** @param {string} label @param {Goal[]} goals */
function goalGroup(label, goals) {
  return h('optgroup', { label }, ...options(goals.map((goal) => [goal, GOAL_TITLES[goal]])));
}

/** @param {HTMLElement} place */
export function mountBuilder(place) {
  const seed = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36));
  const title = h('input', { type: 'text', maxlength: LONGEST_TEXT, value: 'Spanners: homework' });
  const hints = h(
    'select',
    {},
    ...options([
      ['counted', 'Cost a mark each'],
      ['off', 'Off'],
    ]),
  );
  /** @type {{ item: HTMLElement, goal: HTMLSelectElement, size: HTMLSelectElement, remove: HTMLButtonElement }[]} */
  const rows = [];
  const list = h('ol', { class: 'tasks', 'aria-label': 'Tasks' });
  const add = button('Add a task', () => {
    addRow(SUGGESTED[0]).goal.focus();
    update();
  });
  const link = copyBox('The link for your class', 'Copy the link');
  const trial = h('a', { target: '_blank' }, 'Try it as a student');
  const outcome = h('p', { role: 'status' });
  const downloads = new Latest((error) => setText(outcome, messageOf(error)));

  /** @returns {Assignment} */
  const assignment = () => ({
    generator: GENERATOR,
    title: title.value,
    seed: seed.join(''),
    hints: /** @type {Assignment['hints']} */ (hints.value),
    tasks: rows.map(({ goal, size }) => ({
      goal: /** @type {Goal} */ (goal.value),
      size: /** @type {Size} */ (Number(size.value)),
    })),
  });

  /** @param {Assignment['tasks'][number]} task */
  function addRow(task) {
    const goal = h(
      'select',
      {},
      goalGroup(
        'Draw a graph',
        GOALS.filter((one) => !isQuestionGoal(one)),
      ),
      goalGroup('Answer a question', GOALS.filter(isQuestionGoal)),
    );
    const size = h('select', {}, ...options(SIZES.map((n) => [String(n), `on ${n} towns`])));
    [goal.value, size.value] = [task.goal, String(task.size)];
    const remove = button('Remove', () => {
      rows.splice(rows.indexOf(row), 1);
      row.item.remove();
      update();
      add.focus();
    });
    const item = h('li', {}, h('div', { class: 'row' }, goal, size, remove));
    const row = { item, goal, size, remove };
    rows.push(row);
    list.append(item);
    return row;
  }

  function update() {
    rows.forEach(({ goal, size, remove }, i) => {
      goal.ariaLabel = `Goal of task ${i + 1}`;
      size.ariaLabel = `Size of task ${i + 1}`;
      remove.ariaLabel = `Remove task ${i + 1}`;
      remove.disabled = rows.length === 1;
    });
    add.disabled = rows.length === MOST_TASKS;
    link.show(async () => (trial.href = await assignmentUrl(assignment(), pageUrl('assignment'))));
  }

  /** @param {string} name @param {'singleFile' | 'scormPackage'} kind */
  const save = (name, kind) => () =>
    downloads.run(async () => {
      const chosen = assignment();
      setText(outcome, `Making ${name}…`);
      setText(outcome, saveFile(name, await (await import('./downloads.js'))[kind](chosen)));
    });

  SUGGESTED.forEach(addRow);
  const form = h(
    'div',
    { oninput: update },
    h('div', { class: 'row' }, field('Title', title), field('Hints', hints)),
    list,
    add,
  );
  place.append(
    form,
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
    outcome,
  );
  update();
}
