// A student's tasks, one under the other, and the part that hands them in.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { listed } from '../../puzzle/graph-text.js';
import { copyBox } from '../playground/widgets/copy-box.js';
import { handInUrl, noAnswers } from './formats.js';
import { isQuestion } from './generator/index.js';
import { FULL_MARK, markAnswers, totalOf } from './score.js';
import { drawingCard, questionCard } from './task-cards.js';
import { GOAL_TITLES } from './wording.js';

/** @import { Answer } from './formats.js' */
/** @import { Assignment, Task } from './generator/index.js' */
/** @import { Keeper } from './keeper.js' */
/** @import { Card } from './task-cards.js' */

/** @param {Task[]} tasks @param {(index: number) => Omit<Card, 'label'>} cardOf */
function sections(tasks, cardOf) {
  return tasks.map((task, i) => {
    const label = `Task ${i + 1}`;
    const card = { label, ...cardOf(i) };
    return h(
      'section',
      { 'aria-label': label },
      h('h2', {}, `${i + 1}. ${GOAL_TITLES[task.goal]}`),
      ...(isQuestion(task) ? questionCard(task, card) : drawingCard(task, card)),
    );
  });
}

/** Answers to look at. They have no hints, since nothing here is counted. @param {Task[]} tasks @param {Answer[]} answers */
export function finishedSheet(tasks, answers) {
  return sections(tasks, (i) => ({ picks: answers[i].picks, onAnswer() {} }));
}

/**
 * @param {{ assignment: Assignment, student: string, tasks: Task[], answers?: Answer[] }} work `answers` replace those that are kept.
 * @param {Keeper} keeper
 * @param {string} page The address that the hand-in link opens.
 */
export function workingSheet({ assignment, student, tasks, answers: given }, keeper, page) {
  let answers = given ?? keeper.load() ?? noAnswers(assignment);
  let isKept = true;
  let isHandedIn = false;
  const problem = h('p', { role: 'alert', class: 'card problem', hidden: true });
  const tally = h('p');
  const outcome = h('p', { role: 'status' });
  const link = copyBox('The link that holds all your answers', 'Copy the link');
  /** @param {unknown} error */
  const fail = (error) => {
    problem.hidden = false;
    setText(problem, messageOf(error));
    setText(outcome, '');
  };
  const reports = new Latest(fail);

  function render() {
    const open = answers.flatMap(({ picks }, i) => (picks.length ? [] : [String(i + 1)]));
    const hints = answers.reduce((sum, answer) => sum + answer.hints, 0);
    setText(
      tally,
      (open.length
        ? `You have not yet answered task${open.length > 1 ? 's' : ''} ${listed(open)}.`
        : 'You have an answer to every task.') + (hints ? ` Hints used: ${hints}.` : ''),
    );
    link.show(() => handInUrl({ assignment, student, answers }, page));
  }

  function keep() {
    try {
      keeper.save(answers);
      isKept = problem.hidden = true;
    } catch (error) {
      isKept = false;
      fail(error);
    }
    render();
    if (!keeper.report) return;
    reports.run(async (signal) => {
      const points = totalOf(await markAnswers(tasks, answers, signal), 'points');
      keeper.report?.((100 * points) / (FULL_MARK * tasks.length), isHandedIn);
      if (isHandedIn && isKept) setText(outcome, 'Handed in. Later changes count as well.');
    });
  }

  /** @param {number} index @param {(answer: Answer) => Partial<Answer>} changes */
  function change(index, changes) {
    // Another tab may have answered other tasks meanwhile.
    const latest = (isKept && keeper.load()) || answers;
    answers = latest.map((answer, i) => (i === index ? { ...answer, ...changes(answer) } : answer));
    keep();
  }

  const cards = sections(tasks, (i) => ({
    picks: answers[i].picks,
    onAnswer: (picks) => change(i, () => ({ picks })),
    onHint:
      assignment.hints === 'counted'
        ? () => change(i, ({ hints }) => ({ hints: hints + 1 }))
        : undefined,
  }));
  const handIn = () => {
    isHandedIn = true;
    keep();
  };
  const ways = keeper.report
    ? [
        h(
          'p',
          {},
          'Your course gets your work as you go. Press the button when you have finished.',
        ),
        button('Hand in', handIn),
        outcome,
        h('details', {}, h('summary', {}, 'If your teacher asks for a link'), link.element),
      ]
    : [
        h('p', {}, 'Send this link to your teacher. If you change an answer, send the new link.'),
        link.element,
      ];
  // The last visit may have ended between a move and the report of its score.
  if (given || (keeper.report && keeper.load())) keep();
  else render();
  return [
    ...cards,
    h('section', { 'aria-label': 'Hand in' }, h('h2', {}, 'Hand in'), tally, ...ways),
    problem,
  ];
}
