// The names that the `step` attribute may have in each scene, in order. Links hold them, so a name
// is never taken away. On some points a scene leaves a step out, and its name then means the next.

/** @import { Scene } from '../../engine/algorithm.js' */

const RUN = ['start', 'anneal', 'result'];

/** @type {Record<Scene, string[]>} */
export const STEP_NAMES = {
  walk: ['theta', 'h0', 'h1', 'h2', 'candidates', 'lean'],
  cones: ['cones', 'sweep', 'arc', 'around', 'graph'],
  slide: ['sweep', 'triangle', 'place', 'slide-s', 'slide-p', 'edge', 'region'],
  families: ['first', 'second', 'third', 'thirds', 'overlay'],
  prune: ['group', 'order', 'cores', 'survivors'],
  crossers: ['edge', 'sort', 'largest', 'region', 'rectangles', 'bound'],
  proof: ['goal', 'route'],
  thin: RUN,
  untangle: RUN,
  greedy: RUN,
  yielded: RUN,
};
