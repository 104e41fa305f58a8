// The fields in which a teacher chooses an assignment's title, hints and tasks.

import { button, h } from '../../common/dom.js';
import { LONGEST_TEXT } from '../../puzzle/link.js';
import { MOST_TASKS } from '../assignment/formats.js';
import { GOALS, isQuestionGoal, SIZES } from '../assignment/generator/index.js';
import { GOAL_TITLES } from '../assignment/wording.js';
import { field, options } from '../playground/widgets/widgets.js';
import { SUGGESTED } from './assignments.js';

/** @import { Assignment, Goal, Size } from '../assignment/generator/index.js' */
/** @typedef {Pick<Assignment, 'title' | 'hints' | 'tasks'>} Choices */

/** @param {string} label @param {Goal[]} goals */
function goalGroup(label, goals) {
  return h('optgroup', { label }, ...options(goals.map((goal) => [goal, GOAL_TITLES[goal]])));
}

/** @param {(choices: Choices) => void} onChange */
export function assignmentForm(onChange) {
  const title = h('input', { type: 'text', maxlength: LONGEST_TEXT, autocomplete: 'off' });
  const hints = h(
    'select',
    { autocomplete: 'off' },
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
    changed();
  });

  /** @param {Assignment['tasks'][number]} task */
  function addRow(task) {
    const goal = h(
      'select',
      { autocomplete: 'off' },
      goalGroup(
        'Draw a graph',
        GOALS.filter((one) => !isQuestionGoal(one)),
      ),
      goalGroup('Answer a question', GOALS.filter(isQuestionGoal)),
    );
    const size = h(
      'select',
      { autocomplete: 'off' },
      ...options(SIZES.map((n) => [String(n), `on ${n} towns`])),
    );
    [goal.value, size.value] = [task.goal, String(task.size)];
    const remove = button('Remove', () => {
      rows.splice(rows.indexOf(row), 1);
      row.item.remove();
      changed();
      add.focus();
    });
    const item = h('li', {}, h('div', { class: 'row' }, goal, size, remove));
    const row = { item, goal, size, remove };
    rows.push(row);
    list.append(item);
    return row;
  }

  function labelRows() {
    rows.forEach(({ goal, size, remove }, i) => {
      goal.ariaLabel = `Goal of task ${i + 1}`;
      size.ariaLabel = `Size of task ${i + 1}`;
      remove.ariaLabel = `Remove task ${i + 1}`;
      remove.disabled = rows.length === 1;
    });
    add.disabled = rows.length === MOST_TASKS;
  }

  function changed() {
    labelRows();
    onChange({
      title: title.value,
      hints: /** @type {Assignment['hints']} */ (hints.value),
      tasks: rows.map(({ goal, size }) => ({
        goal: /** @type {Goal} */ (goal.value),
        size: /** @type {Size} */ (Number(size.value)),
      })),
    });
  }

  return {
    element: h(
      'div',
      { oninput: changed },
      h('div', { class: 'row' }, field('Title', title), field('Hints', hints)),
      list,
      add,
    ),
    /** @param {Choices} choices */
    fill(choices) {
      [title.value, hints.value] = [choices.title, choices.hints];
      for (const { item } of rows.splice(0)) item.remove();
      choices.tasks.forEach(addRow);
      labelRows();
    },
  };
}
