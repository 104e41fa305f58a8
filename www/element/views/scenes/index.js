// The scenes of the animation, in teaching order.

import { CONES_CODE, conesFilm } from './cones.js';
import { FAMILIES_CODE, familiesFilm } from './families.js';
import { PROOF_CODE, proofFilm } from './proof.js';
import { PRUNE_CODE, pruneFilm } from './prune.js';
import { GREEDY_CODE, runFilm, THIN_CODE, UNTANGLE_CODE } from './run.js';
import { SLIDE_CODE, slideFilm } from './slide.js';

/** @import { Algorithm } from '../../../engine/index.js' */
/** @import { Film, Subject } from '../film.js' */
/** @typedef {'cones' | 'slide' | 'families' | 'prune' | 'proof' | 'thin' | 'untangle' | 'greedy'} SceneName */
/**
 * @typedef {object} Scene
 * @property {string} tab
 * @property {string} title
 * @property {string[]} code Pseudocode, indented by one space a level.
 * @property {Algorithm[]} algorithms Those that it is a part of. Choosing it from any other switches to the first.
 * @property {'arc' | 'point' | 'route' | 'run'} follows
 * @property {(subject: Subject, signal: AbortSignal) => Promise<Film>} film
 */

/** @type {Record<SceneName, Scene>} */
export const SCENES = {
  cones: {
    tab: 'Cones',
    title: 'The Θ-graph',
    code: CONES_CODE,
    algorithms: ['h2', 'lean', 'h1', 'h0', 'theta'],
    follows: 'point',
    film: conesFilm,
  },
  slide: {
    tab: 'Slide',
    title: 'H0: slide each arc',
    code: SLIDE_CODE,
    algorithms: ['h2', 'lean', 'h1', 'h0'],
    follows: 'arc',
    film: slideFilm,
  },
  families: {
    tab: 'Overlay',
    title: 'H1: three families of cones',
    code: FAMILIES_CODE,
    algorithms: ['h2', 'lean', 'h1'],
    follows: 'point',
    film: familiesFilm,
  },
  prune: {
    tab: 'Prune',
    title: 'H2: prune like arcs',
    code: PRUNE_CODE,
    algorithms: ['h2', 'lean'],
    follows: 'arc',
    film: pruneFilm,
  },
  proof: {
    tab: 'Route',
    title: 'The proof’s route in H2',
    code: PROOF_CODE,
    algorithms: ['h2', 'lean'],
    follows: 'route',
    film: proofFilm,
  },
  thin: {
    tab: 'Thin',
    title: 'lean (ours): thin H2',
    code: THIN_CODE,
    algorithms: ['lean'],
    follows: 'run',
    film: runFilm('thin'),
  },
  untangle: {
    tab: 'Untangle',
    title: 'lean (ours): untangle',
    code: UNTANGLE_CODE,
    algorithms: ['lean'],
    follows: 'run',
    film: runFilm('untangle'),
  },
  greedy: {
    tab: 'Greedy',
    title: 'The greedy spanner',
    code: GREEDY_CODE,
    algorithms: ['greedy'],
    follows: 'run',
    film: runFilm('greedy'),
  },
};

export const SCENE_NAMES = /** @type {SceneName[]} */ (Object.keys(SCENES));
