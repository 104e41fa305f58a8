// The dialog that turns the playground's points and eps into a puzzle for a class.

import { h, messageOf, setText } from '../../../common/dom.js';
import { counted } from '../../../common/format.js';
import { Latest } from '../../../common/latest.js';
import { OBJECTIVES } from '../../../engine/catalogue.js';
import { LONGEST_TEXT, puzzleUrl } from '../../../puzzle/link.js';
import {
  checkSize,
  conditionOf,
  describeBest,
  findBest,
  OBJECTIVE_RULES,
} from '../../../puzzle/rules.js';
import { elementSnippet } from '../../../share/snippet.js';
import { pageUrl } from '../../page-url.js';
import { copyBox, localWarning } from '../widgets/copy-box.js';
import { dialog, field, options } from '../widgets/widgets.js';
import { hostedUrl, OWN_SCRIPT, SCRIPT } from './destinations.js';
import { stillOfPoints } from './still.js';

/** @import { Snapshot } from '../../../element/index.js' */
/** @import { Objective } from '../../../engine/catalogue.js' */

/** @param {Snapshot} snapshot */
export function openPuzzleDialog({ set: { points, names }, eps }) {
  const title = h('input', {
    type: 'text',
    maxlength: LONGEST_TEXT,
    value: 'Homework',
    oninput: fill,
  });
  const objective = h(
    'select',
    { onchange: () => [solve, fill].forEach((update) => update()) },
    ...options(OBJECTIVES.map((name) => [name, OBJECTIVE_RULES[name].task])),
  );
  const forced = h('input', { type: 'checkbox', onchange: fill });
  const best = h('p', { role: 'status' });
  const link = copyBox('The link for your class', 'Copy the link');
  const snippet = copyBox('Or a snippet for your own page', 'Copy the snippet');
  const advice = h(
    'p',
    { class: 'muted' },
    'Students hand in a link. ',
    h('a', { href: 'teachers.html#class' }, 'Mark the links here'),
    '. All get the same points, so this is for practice. For credit, ',
    h('a', { href: 'teachers.html#assignment' }, 'set an assignment'),
    '.',
  );
  const box = dialog(
    'Set as a puzzle',
    field('Title', title),
    field('Goal', objective),
    h('label', { class: 'check' }, forced, 'Start with the forced edges drawn'),
    best,
    localWarning(),
    link.element,
    snippet.element,
    h(
      'p',
      { class: 'muted', hidden: Boolean(hostedUrl(SCRIPT)) },
      'The snippet needs the folder that Embed gives under Download the files.',
    ),
    advice,
  );
  const searches = new Latest((error) =>
    setText(best, `The best graph is unknown: ${messageOf(error)}.`),
  );
  const puzzle = () => ({
    points,
    names,
    eps,
    objective: /** @type {Objective} */ (objective.value),
  });

  function solve() {
    setText(best, 'Finding the best graph…');
    searches.replace(async (signal) => {
      checkSize(points);
      const { optimum } = await findBest(puzzle(), signal);
      const advice = optimum.proved
        ? ''
        : ' Fewer points, or a larger ε, would be easier to prove.';
      setText(best, `${conditionOf(puzzle())}; ${describeBest(optimum)}.${advice}`);
    });
  }

  /** @type {ReturnType<typeof stillOfPoints> | undefined} */
  let picture;
  function fill() {
    // The goal of least stretch has no eps, and so no forced edges.
    forced.disabled = objective.value === 'plane';
    const start = forced.checked && !forced.disabled ? 'forced' : undefined;
    const url = puzzleUrl({ ...puzzle(), title: title.value, start }, pageUrl('puzzles'));
    link.show(() => url);
    snippet.show(async () => {
      checkSize(points);
      const page = hostedUrl('puzzles.html');
      const attributes = {
        view: 'puzzle',
        label: title.value,
        objective: objective.value,
        eps: String(eps),
        ...(start && { start }),
        // Without it the figure hands in links to the page that it is on.
        ...(page && { 'hand-in': page }),
      };
      const script = hostedUrl(SCRIPT) ?? OWN_SCRIPT;
      const still = {
        ...(await (picture ??= stillOfPoints({ points, names }))),
        alt: counted(points.length / 2, 'point'),
        caption: `${title.value}. ${conditionOf(puzzle())}.`,
        href: await url,
      };
      const state = { attributes, own: { points, names } };
      return elementSnippet(state, { script, still });
    });
  }

  box.addEventListener('close', () => {
    searches.cancel();
    box.remove();
  });
  solve();
  fill();
  box.showModal();
}
