// One task on a student's sheet: a puzzle figure, or a question with its picture.

import { h, setAttributes, setText } from '../../common/dom.js';
import { pairsText } from '../../common/markup.js';
import { GeoSpanner } from '../../element/index.js';
import { field } from '../playground/widgets/widgets.js';
import { letterOf } from './formats.js';
import { questionPicture } from './question-picture.js';
import { areEdges, HINT_COST } from './score.js';
import { drawingPrompt, namesOf, wordQuestion } from './wording.js';

/** @import { Drawing } from './generator/drawings.js' */
/** @import { Question } from './generator/questions.js' */
/**
 * @typedef {object} Card
 * @property {number[]} picks The answer so far.
 * @property {(picks: number[]) => void} onAnswer
 * @property {Hints} [hints] Without it there are none.
 */
/**
 * @typedef {object} Hints
 * @property {() => string[]} paid Their ids.
 * @property {(id: string) => void} take
 */

/**
 * @param {Drawing} task
 * @param {string} label
 * @param {Card} card
 */
export function drawingCard(task, label, { picks, onAnswer, hints }) {
  const figure = new GeoSpanner();
  setAttributes(figure, {
    view: 'puzzle',
    label,
    points: pairsText(task.points),
    names: JSON.stringify(namesOf(task)),
    edges: pairsText(picks.length && areEdges(task, picks) ? picks : task.start),
    eps: task.eps,
    objective: task.goal,
    start: 'forced',
    hints: hints ? undefined : 'none',
    'hint-cost': HINT_COST,
    'hints-paid': hints?.paid().join(' '),
    'hand-in': 'none',
  });
  let edges = String(picks);
  figure.addEventListener('spanner-change', () => {
    // A move of the camera is a change too.
    const own = figure.state.own?.edges;
    if (!own || edges === String(own)) return;
    edges = String(own);
    onAnswer(edges === String(task.start) ? [] : [...own]);
  });
  figure.addEventListener('spanner-hint', (event) => {
    hints?.take(/** @type {CustomEvent} */ (event).detail.id);
    setAttributes(figure, { 'hints-paid': hints?.paid().join(' ') });
  });
  return [h('p', {}, drawingPrompt(task)), figure];
}

/** @param {Question} question @param {Card} card */
export function questionCard(question, { picks, onAnswer }) {
  const { prompt, choices, facts } = wordQuestion(question);
  const select = h(
    'select',
    { onchange: choose },
    h('option', { value: '' }, 'No answer yet'),
    ...choices.map((choice) => h('option', { value: String(choice.picks) }, choice.label)),
  );
  /** The first of two points that are being picked. @type {number | undefined} */
  let first;
  const picture = questionPicture(question, (point) => {
    const pair = first === undefined ? [] : [Math.min(first, point), Math.max(first, point)];
    const choice = choices.find((one) => [String(pair), String(point)].includes(String(one.picks)));
    if (choice) {
      select.value = String(choice.picks);
      choose();
    } else if (choices.some((one) => one.picks.includes(point))) {
      first = point === first ? undefined : point;
      render();
    }
  });
  const advice = h('p', { class: 'muted', role: 'status' });
  const chosen = () => choices[select.selectedIndex - 1]?.picks ?? [];
  function render() {
    picture.mark(chosen(), first);
    setText(
      advice,
      first === undefined
        ? 'Choose from the list, or click in the picture.'
        : `Click the point that goes with ${letterOf(first)}. Until then your answer stays as it is.`,
    );
  }
  function choose() {
    first = undefined;
    render();
    onAnswer(chosen());
  }
  select.selectedIndex = 1 + choices.findIndex((choice) => String(choice.picks) === String(picks));
  render();
  const side = h(
    'div',
    {},
    field('Your answer', select),
    advice,
    h(
      'details',
      {},
      h('summary', {}, 'The picture as text'),
      h('ul', {}, ...facts.map((fact) => h('li', {}, fact))),
    ),
  );
  return [h('p', {}, prompt), h('div', { class: 'question' }, picture.element, side)];
}
