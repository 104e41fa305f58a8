// One task on a student's sheet: a puzzle figure, or a question with its picture.

import { h, setAttributes } from '../../common/dom.js';
import { pairsText } from '../../common/markup.js';
import { GeoSpanner } from '../../element/index.js';
import { field } from '../playground/widgets/widgets.js';
import { questionPicture } from './question-picture.js';
import { areEdges } from './score.js';
import { drawingPrompt, namesOf, wordQuestion } from './wording.js';

/** @import { Drawing } from './generator/drawings.js' */
/** @import { Question } from './generator/questions.js' */
/**
 * @typedef {object} Card
 * @property {string} label
 * @property {number[]} picks The answer so far.
 * @property {(picks: number[]) => void} onAnswer
 * @property {() => void} [onHint] Without it there are no hints.
 */

/** @param {Drawing} task @param {Card} card */
export function drawingCard(task, { label, picks, onAnswer, onHint }) {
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
    hints: onHint ? undefined : 'none',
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
  if (onHint) figure.addEventListener('spanner-hint', onHint);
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
    } else if (choices.some((one) => one.picks.includes(point))) picture.mark([(first = point)]);
  });
  const chosen = () => choices[select.selectedIndex - 1]?.picks ?? [];
  function choose() {
    first = undefined;
    picture.mark(chosen());
    onAnswer(chosen());
  }
  select.selectedIndex = 1 + choices.findIndex((choice) => String(choice.picks) === String(picks));
  picture.mark(chosen());
  const side = h(
    'div',
    {},
    field('Your answer', select),
    h('p', { class: 'muted' }, 'Choose from the list, or click in the picture.'),
    h(
      'details',
      {},
      h('summary', {}, 'The picture as text'),
      h('ul', {}, ...facts.map((fact) => h('li', {}, fact))),
    ),
  );
  return [h('p', {}, prompt), h('div', { class: 'question' }, picture.element, side)];
}
