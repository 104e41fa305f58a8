// What the playground opens on, and the examples that its first screen offers.

/** @import { Changes } from '../../../state/attributes.js' */
/**
 * @typedef {object} Example
 * @property {string} title
 * @property {Record<string, string>} attributes
 * @property {string} caption It may use only words that the first screen has explained.
 * @property {string[]} [controls] The figure's sliders, if it needs more than that for eps.
 */

/** The graphs that are shown unless the points were made for others. */
export const USUAL_GRAPHS = { algorithm: 'lean', compare: 'greedy' };

export const OPENING = { preset: 'uniform', n: '120', seed: '1', ...USUAL_GRAPHS, eps: '0.25' };

/** The animation opens on few points, among which some arcs move and some are pruned. */
export const ANIMATION_POINTS = { n: '20', seed: '52' };

/** On these points, each of the paper's steps changes the picture. @type {Changes} */
export const STEPS_POINTS = { preset: 'traps', n: '120', seed: undefined };

/** Each makes one point, and together they lead to the theorem. @type {Example[]} */
export const EXAMPLES = [
  {
    title: 'Compare methods',
    attributes: OPENING,
    caption:
      'A network with only short detours is called a spanner, and its roads are its edges. The classic method, greedy, takes the nearest towns first and adds a road whenever a trip is too long. This site’s method, lean, keeps only the roads that it needs from the paper’s network, H2. Drag a town, or move the slider.',
  },
  {
    title: 'Ban the bridges',
    attributes: { ...OPENING, compare: 'delaunay', witness: 'stretch' },
    caption:
      'The well-known Delaunay network never needs a bridge, but it pays with longer detours. On a map like this one, no network without bridges keeps every detour within 25%.',
  },
  {
    title: 'Fool greedy',
    attributes: {
      preset: 'zigzag',
      n: '24',
      ...USUAL_GRAPHS,
      eps: '0.25',
      witness: 'most-crossed',
    },
    controls: ['n'],
    caption:
      'On this zigzag, only the trip from end to end is too long. Greedy mends it with one straight road through everything. Slide n to add towns: each one puts another bridge on that road.',
  },
  {
    title: 'See the theorem',
    attributes: { preset: 'traps', eps: '0.25', view: 'theorem' },
    caption:
      'Six networks join the same towns. Slide n to add towns, and watch the chart: the bridges on the worst road climb for all but H2, the paper’s network. Since lean uses only roads of an H2, it has such a limit too.',
  },
];

/** The example that some attributes show, whatever its sliders and highlight. @param {Record<string, string | undefined>} attributes */
export function exampleOf(attributes) {
  const view = attributes.view ?? 'graph';
  const names = view === 'graph' ? ['preset', 'algorithm', 'compare'] : [];
  return EXAMPLES.find(
    ({ attributes: own }) =>
      (own.view ?? 'graph') === view && names.every((name) => own[name] === attributes[name]),
  );
}
