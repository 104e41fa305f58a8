// A dialog with one answer of one student beside a best one.

import { h, setAttributes } from '../../common/dom.js';
import { counted, formatStretch } from '../../common/format.js';
import { pairsText } from '../../common/markup.js';
import { define, GeoSpanner } from '../../element/index.js';
import { measure } from '../../engine/index.js';
import { labelsOf, writeEdges } from '../../puzzle/graph-text.js';
import { conditionOf, findBest, formatBeside } from '../../puzzle/rules.js';
import { isQuestion } from '../assignment/generator/index.js';
import { questionPicture } from '../assignment/question-picture.js';
import { areEdges } from '../assignment/score.js';
import { GOAL_TITLES, namesOf, wordQuestion } from '../assignment/wording.js';
import { dialog } from '../playground/widgets/widgets.js';

/** @import { Stats } from '../../engine/index.js' */
/** @import { Drawing } from '../assignment/generator/drawings.js' */
/** @import { Question } from '../assignment/generator/questions.js' */
/** @import { Paper } from './marking.js' */

/** @param {string} title @param {Element} picture @param {string} words */
function side(title, picture, words) {
  return h('div', {}, h('h3', {}, title), picture, h('p', {}, words));
}

/** @param {Drawing} task @param {string} label @param {ArrayLike<number>} edges */
async function graphSide(task, label, edges) {
  const { points, eps } = task;
  const { crossings, maxCrossingsPerEdge, stretch } = /** @type {Stats} */ (
    (await measure(points, edges)).stats
  );
  const names = namesOf(task);
  const figure = new GeoSpanner();
  setAttributes(figure, {
    label,
    points: pairsText(points),
    names: JSON.stringify(names),
    edges: pairsText(edges),
    eps,
    controls: 'none',
    interact: 'pick',
    notes: 'none',
    stats: '',
    height: 300,
  });
  const reach = stretch === null ? 'Not connected' : `Stretch ${formatBeside(stretch, 1 + eps)}`;
  const figures = `${reach}, with ${counted(crossings, 'crossing')} and at most ${maxCrossingsPerEdge} on one edge.`;
  return side(
    label,
    figure,
    `${figures} Edges: ${writeEdges(edges, labelsOf({ points, names })) || 'none'}.`,
  );
}

/** @param {Drawing} task @param {number[]} picks @param {AbortSignal} signal */
async function reviewDrawing(task, picks, signal) {
  const puzzle = { ...task, objective: task.goal };
  const best = await findBest(puzzle, signal);
  const drawn = areEdges(task, picks) ? picks : [];
  const baseline =
    task.goal === 'plane'
      ? `Delaunay’s stretch is ${formatStretch(task.baseline)}`
      : `Greedy has ${counted(task.baseline, 'crossing')}${task.goal === 'total' ? '' : ' on one edge'}`;
  return {
    prompt: `${conditionOf(puzzle)}. ${baseline}.`,
    sides: await Promise.all([
      graphSide(task, 'The student’s graph', picks.length ? drawn : task.start),
      graphSide(task, 'A best graph', best.edges),
    ]),
  };
}

/** @param {Question} question @param {number[]} picks */
function reviewQuestion(question, picks) {
  const { prompt, choices } = wordQuestion(question);
  /** @param {string} title @param {number[]} answer */
  const answerSide = (title, answer) => {
    const picture = questionPicture(question);
    picture.mark(answer);
    const choice = choices.find((one) => String(one.picks) === String(answer));
    return side(title, picture.element, choice?.label ?? 'No answer');
  };
  return {
    prompt,
    sides: [
      answerSide('The student’s answer', picks),
      answerSide('The right answer', question.answer),
    ],
  };
}

/** @param {Paper} paper @param {number} index Of the task. @param {AbortSignal} signal */
export async function openReview({ student, tasks, answers, marks }, index, signal) {
  define();
  const [task, { picks }, { points, verdict, hints }] = [
    tasks[index],
    answers[index],
    marks[index],
  ];
  const { prompt, sides } = isQuestion(task)
    ? reviewQuestion(task, picks)
    : await reviewDrawing(task, picks, signal);
  signal.throwIfAborted();
  const box = dialog(
    `${student}, task ${index + 1}: ${GOAL_TITLES[task.goal]}`,
    h('p', {}, prompt),
    h('p', {}, `Marked ${verdict}, with ${counted(hints, 'hint')}: ${counted(points, 'mark')}.`),
    h('div', { class: 'sides' }, ...sides),
  );
  box.addEventListener('close', () => box.remove());
  box.showModal();
}
