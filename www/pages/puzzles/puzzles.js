// The puzzles, easiest first. None stores its answer: the page asks `optimal`.

import { fieldsOf } from '../../common/transit.js';
import { readPuzzleLink } from '../../puzzle/link.js';
import { parsePoints } from '../../state/settings.js';

/** @import { Algorithm } from '../../engine/index.js' */
/** @import { PuzzleLink } from '../../puzzle/link.js' */
/**
 * @typedef {object} Texts
 * @property {string} id Links name it, so it never changes.
 * @property {string} title
 * @property {string} about
 * @property {string} lesson Shown once it is solved.
 * @property {Algorithm | 'forced'} [start] What it starts from.
 */
/** @typedef {PuzzleLink & Texts} Entry */

/** @type {(Texts & Partial<Pick<PuzzleLink, 'eps' | 'objective'>> & { points: string })[]} */
const SOURCES = [
  {
    id: 'ellipse',
    title: 'The ellipse',
    about:
      'Join the points so that no route is over 1.25 times the straight line, and no two edges cross.',
    lesson:
      'Two points can do without an edge only if their ellipse holds a third to go by way of.',
    points: '0,0 100,0 50,22 50,-50',
  },
  {
    id: 'square',
    title: 'A forced crossing',
    about: 'The same task on a square. Can you do it without a crossing?',
    lesson:
      'Each diagonal’s ellipse is empty, so every spanner has both. Some crossings cannot be avoided.',
    points: '0,0 60,0 60,60 0,60',
  },
  {
    id: 'hub',
    title: 'A place to change',
    about: 'Four corners again, and one more point.',
    lesson:
      'One point inside both ellipses serves both diagonals. More points can mean fewer crossings.',
    points: '0,0 70,0 70,60 0,60 30,20',
  },
  {
    id: 'hexagon',
    title: 'A choice of chords',
    about: 'Here routes may be 1.4 times the straight line. The rim alone is not enough.',
    lesson: 'Some chords are needed, but no particular one. The choice decides whether they cross.',
    points: '40,0 20,35 -20,35 -40,0 -20,-35 20,-35',
    eps: 0.4,
  },
  {
    id: 'hidden',
    title: 'A hidden crossing',
    about: 'No two forced edges cross on these points. Does that mean that you need no crossing?',
    lesson:
      'Every choice leads to a crossing. Forced edges give only a lower bound, and proving the best takes a search.',
    points: '2,70 37,15 59,61 35,53 82,65 84,16',
  },
  {
    id: 'greedy',
    title: 'Beat greedy',
    about:
      'This is the greedy spanner: closest pairs first, each joined if its route is too long. Do better.',
    lesson: 'Greedy adds an edge for one pair at a time. A well-placed edge serves several.',
    points: '9,14 92,5 40,5 67,69 5,38 32,71 74,12 77,38',
    start: 'greedy',
  },
  {
    id: 'zigzag',
    title: 'The zigzag',
    about:
      'Along the zigzag only the two ends are too far apart, by a hair. Greedy joins them through everything.',
    lesson:
      'One short cut is enough. Greedy’s edge gains a crossing with every point, which the paper’s spanner never allows.',
    points: [
      '0.006696428571428571,0 6.993303571428571,0',
      ...Array.from({ length: 7 }, (_, i) => `${i + 0.5},${(-1) ** i * 0.5588832937903307}`),
    ].join(' '),
    eps: 0.5,
    start: 'greedy',
  },
  {
    id: 'busiest',
    title: 'Spare the busiest edge',
    about: 'Now the total does not count, only the edge with the most crossings.',
    lesson:
      'This is the figure that the paper bounds: for a given ε, it stays below a constant however many points there are.',
    points: '13,41 41,61 66,17 67,70 36,19 12,60 28,3 5,18 83,32',
    eps: 0.15,
    objective: 'per-edge',
    start: 'greedy',
  },
  {
    id: 'plane',
    title: 'No crossing at all',
    about: 'Turn the question round: with no crossing allowed, how short can the routes be?',
    lesson: 'An edge that crosses nothing never hurts, so some best graph is a triangulation.',
    points: '13,71 73,51 63,16 37,7 90,0 82,29',
    objective: 'plane',
  },
  {
    id: 'delaunay',
    title: 'Beat Delaunay',
    about: 'The Delaunay triangulation has no crossing and short routes, but not the shortest.',
    lesson: 'Delaunay avoids small angles, which is not the same as avoiding detours.',
    points: '89,17 67,37 70,18 9,59 30,67 54,7 53,42 14,1 77,55 51,72 37,20 22,43 8,18',
    objective: 'plane',
    start: 'delaunay',
  },
  {
    id: 'ring',
    title: 'The ring',
    about: 'Nine points around an empty middle, where every short cut is in another’s way.',
    lesson:
      'Around a hole, routes have nowhere to change. Such sets are the hardest for a solver, too.',
    points: '40,0 31,26 7,39 -20,35 -38,14 -38,-14 -20,-35 7,-39 31,-26',
    start: 'forced',
  },
  {
    id: 'towns',
    title: 'Twenty towns',
    about: 'Everything at once, starting from greedy’s graph.',
    lesson:
      'Take out a crossed edge, mend the routes, and keep the change if it pays: that is how lean works.',
    points:
      '94,49 62,24 57,3 24,23 18,72 75,66 92,17 25,56 46,41 57,58 99,71 63,42 13,53 93,34 75,54 32,67 44,0 69,7 6,35 73,19',
    start: 'greedy',
  },
];

/** @type {Entry[]} */
export const PUZZLES = SOURCES.map(({ points, eps = 0.25, objective = 'total', ...texts }) => {
  const flat = parsePoints(points);
  const names = Array.from({ length: flat.length / 2 }, (_, i) => String.fromCharCode(65 + i));
  return { ...texts, points: flat, names, eps, objective };
});

/** The puzzle or answer that a fragment names or holds. @param {string} fragment With its `#`. @returns {Promise<PuzzleLink>} */
export async function findPuzzle(fragment) {
  const id = fieldsOf(fragment).get('id');
  if (id === null) return readPuzzleLink(fragment);
  const entry = PUZZLES.find((puzzle) => puzzle.id === id);
  if (!entry) throw new Error(`There is no puzzle "${id.slice(0, 40)}".`);
  return entry;
}
