// What the playground opens on, and the examples that its first screen offers.

/** @import { Changes } from '../../../state/attributes.js' */
/**
 * @typedef {object} Example
 * @property {string} title
 * @property {Record<string, string>} attributes
 * @property {string} caption True of its graphs on any points. It may use only words that the first screen has explained.
 * @property {string} [claim] True only of its points as they were made.
 * @property {string[]} [controls] The figure's sliders, if it needs more than that for eps.
 * @property {string[]} [choices] The attributes that its figure's own buttons change.
 */

/** The graphs that are shown unless the points were made for others. */
export const USUAL_GRAPHS = { algorithm: 'lean', compare: 'greedy' };

export const OPENING = { preset: 'germany', ...USUAL_GRAPHS, eps: '0.25' };

/** The animation opens on few points, among which some arcs move and some are pruned. */
export const ANIMATION_POINTS = { preset: 'uniform', n: '20', seed: '52' };

/** On these points, each of the paper's steps changes the picture. @type {Changes} */
export const STEPS_POINTS = { preset: 'traps', n: '120', seed: undefined };

/** Each makes one point, and together they lead to the theorem. @type {Example[]} */
export const EXAMPLES = [
  {
    title: 'Compare methods',
    attributes: OPENING,
    caption:
      'Greedy adds a road wherever a trip is too long. lean also swaps roads, which saves bridges. Drag a town.',
  },
  {
    title: 'Ban the bridges',
    attributes: { ...OPENING, compare: 'delaunay', witness: 'stretch' },
    caption: 'The Delaunay network never needs a bridge, but it cannot keep to a small detour.',
  },
  {
    title: 'Fool greedy',
    attributes: {
      preset: 'zigzag',
      n: '24',
      ...USUAL_GRAPHS,
      eps: '0.25',
      layers: 'crossings difference',
    },
    controls: ['n'],
    caption:
      'Greedy mends each trip that is too long with one straight road, whatever that crosses.',
    claim:
      'On this zigzag, only the trip from end to end is too long. Slide n: each new town puts another bridge on greedy’s road, while lean escapes by a short cut.',
  },
  {
    title: 'See the theorem',
    attributes: { preset: 'corridor', view: 'theorem' },
    choices: ['preset', 'cones'],
    caption:
      'The paper’s H2 and a rival join the same towns. Each has its worst road lit. The paper calls a road an edge, and a bridge a crossing.',
  },
];

/** The example that some attributes show, whatever its sliders and highlight. @param {Record<string, string | undefined>} attributes */
export function exampleOf(attributes) {
  const view = attributes.view ?? 'graph';
  const names = view === 'graph' ? ['preset', 'algorithm', 'compare'] : ['preset'];
  return EXAMPLES.find(
    ({ attributes: own, choices }) =>
      (own.view ?? 'graph') === view &&
      names.every((name) => choices?.includes(name) || own[name] === attributes[name]),
  );
}
