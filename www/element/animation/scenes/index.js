// The scenes of the animation. The catalogue gives their order, and the algorithms that each is about.

import { CONES_CODE, conesTimeline } from './cones.js';
import { CROSSERS_CODE, crossersTimeline } from './crossers.js';
import { FAMILIES_CODE, familiesTimeline } from './families.js';
import { PROOF_CODE, proofTimeline } from './proof.js';
import { PRUNE_CODE, pruneTimeline } from './prune.js';
import { GREEDY_CODE, runTimeline, THIN_CODE, UNTANGLE_CODE, YIELDED_CODE } from './run.js';
import { SLIDE_CODE, slideTimeline } from './slide.js';
import { WALK_CODE, walkTimeline } from './walk.js';

/** @import { Timeline, Subject } from '../timeline.js' */
/** @typedef {import('../../../engine/algorithm.js').Scene} SceneName */
/**
 * @typedef {object} Scene
 * @property {string} tab
 * @property {string} [group] The label of the tabs that start with this one.
 * @property {string} title
 * @property {string[]} code Pseudocode, indented by one space a level.
 * @property {'arc' | 'point' | 'edge' | 'route' | 'run' | 'graphs'} follows
 * @property {(subject: Subject, signal: AbortSignal) => Promise<Timeline>} timeline
 */

/** @type {Record<SceneName, Scene>} */
export const SCENES = {
  walk: {
    tab: 'Overview',
    group: 'Paper',
    title: 'The paper’s steps, from Θ to H2',
    code: WALK_CODE,
    follows: 'graphs',
    timeline: walkTimeline,
  },
  cones: {
    tab: 'Cones',
    title: 'The Θ-graph',
    code: CONES_CODE,
    follows: 'point',
    timeline: conesTimeline,
  },
  slide: {
    tab: 'Slide',
    title: 'H0: slide each arc',
    code: SLIDE_CODE,
    follows: 'arc',
    timeline: slideTimeline,
  },
  families: {
    tab: 'Overlay',
    title: 'H1: three families of cones',
    code: FAMILIES_CODE,
    follows: 'point',
    timeline: familiesTimeline,
  },
  prune: {
    tab: 'Prune',
    title: 'H2: prune like arcs',
    code: PRUNE_CODE,
    follows: 'arc',
    timeline: pruneTimeline,
  },
  crossers: {
    tab: 'Count',
    title: 'Why an edge has few crossings',
    code: CROSSERS_CODE,
    follows: 'edge',
    timeline: crossersTimeline,
  },
  proof: {
    tab: 'Route',
    title: 'The proof’s route in H2',
    code: PROOF_CODE,
    follows: 'route',
    timeline: proofTimeline,
  },
  thin: {
    tab: 'Thin',
    group: 'lean',
    title: 'lean: thin H2',
    code: THIN_CODE,
    follows: 'run',
    timeline: runTimeline('thin'),
  },
  untangle: {
    tab: 'Untangle',
    title: 'lean: untangle',
    code: UNTANGLE_CODE,
    follows: 'run',
    timeline: runTimeline('untangle'),
  },
  greedy: {
    tab: 'Greedy',
    group: 'Classic',
    title: 'The greedy spanner',
    code: GREEDY_CODE,
    follows: 'run',
    timeline: runTimeline('greedy'),
  },
  // It has no tab: a defined algorithm opens on it.
  yielded: {
    tab: '',
    title: 'The edges in the order of the code',
    code: YIELDED_CODE,
    follows: 'run',
    timeline: runTimeline('yielded'),
  },
};
