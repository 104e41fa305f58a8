// The puzzles page: a list, and the puzzle or the handed-in answer that the address names.

import { h, messageOf, setAttributes, setText } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { pairsText } from '../../common/markup.js';
import { define, GeoSpanner } from '../../element/index.js';
import { loadProgress } from '../../puzzle/progress.js';
import { pageUrl } from '../page-url.js';
import { mountSkipLink } from '../skip-link.js';
import { findPuzzle, PUZZLES } from './puzzles.js';

/** @import { Entry } from './puzzles.js' */

const [title, about, board, lesson, list, tally] = [
  'title',
  'about',
  'board',
  'lesson',
  'list',
  'tally',
].map((id) => /** @type {HTMLElement} */ (document.getElementById(id)));
const links = PUZZLES.map((puzzle) => h('a', { href: `#id=${puzzle.id}` }, puzzle.title));
const marks = PUZZLES.map(() =>
  h('span', { class: 'solved', role: 'img', 'aria-label': 'solved' }, '✓'),
);

/** @param {Entry} puzzle */
function isSolved(puzzle) {
  return loadProgress(puzzle)?.solved === true;
}

function renderList() {
  const solved = PUZZLES.map(isSolved);
  marks.forEach((mark, i) => (mark.hidden = !solved[i]));
  setText(tally, `${solved.filter(Boolean).length} of ${PUZZLES.length} solved.`);
}

/** What a solved puzzle has shown, and the way to the next. @param {Entry} puzzle @param {boolean} solved */
function renderLesson(puzzle, solved) {
  if (solved === lesson.hasChildNodes()) return;
  const next = PUZZLES.at(PUZZLES.indexOf(puzzle) + 1);
  const [href, text] = next
    ? [`#id=${next.id}`, `Next: ${next.title}`]
    : ['story.html', 'Read the story'];
  lesson.replaceChildren(
    ...(solved
      ? [h('span', {}, puzzle.lesson), h('a', { href, class: 'button primary' }, text)]
      : []),
  );
}

/** @param {AbortSignal} signal */
async function show(signal) {
  lesson.replaceChildren();
  for (const link of links) link.ariaCurrent = null;
  if (location.hash.length < 2)
    history.replaceState(
      null,
      '',
      `#id=${(PUZZLES.find((puzzle) => !isSolved(puzzle)) ?? PUZZLES[0]).id}`,
    );
  const puzzle = await findPuzzle(location.hash);
  if (signal.aborted) return;
  const { points, names, edges, eps, objective, student } = puzzle;
  const entry = PUZZLES.find((other) => other === puzzle);
  const element = new GeoSpanner();
  setAttributes(element, {
    view: 'puzzle',
    label: puzzle.title,
    points: pairsText(points),
    names: names && JSON.stringify(names),
    edges: edges && pairsText(edges),
    eps,
    objective,
    start: puzzle.start,
    'hand-in': pageUrl('puzzles'),
  });
  element.addEventListener('spanner-puzzle', (event) => {
    renderList();
    if (entry) renderLesson(entry, /** @type {CustomEvent} */ (event).detail.solved);
  });
  if (entry) links[PUZZLES.indexOf(entry)].ariaCurrent = 'page';
  setText(title, puzzle.title || 'A puzzle');
  const answer = `Handed in${student ? ` by ${student}` : ''}, and measured just now. Changes here are not kept.`;
  setText(
    about,
    entry?.about ?? (edges ? answer : 'Reach the first goal, then the second. Then press Hand in.'),
  );
  board.replaceChildren(element);
  if (title.getBoundingClientRect().top < 0) scrollTo(0, 0);
}

define();
mountSkipLink();
list.append(...links.map((link, i) => h('li', {}, link, marks[i])));
const visits = new Latest((error) => {
  setText(title, 'Puzzles');
  setText(about, '');
  board.replaceChildren(h('p', { role: 'alert', class: 'card problem' }, messageOf(error)));
});
addEventListener('hashchange', () => visits.replace(show));
addEventListener('keydown', (event) => {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (
    key === 'f' &&
    !(ctrlKey || metaKey || altKey) &&
    !(/** @type {Element} */ (event.composedPath()[0]).matches?.('input, textarea'))
  )
    /** @type {GeoSpanner | null} */ (board.querySelector('geo-spanner'))?.present();
});
renderList();
visits.replace(show);
