// Reads the animation's attributes. A value that makes no sense is an error that names it.

import { SCENE_NAMES } from '../../engine/catalogue.js';
import { ALGORITHMS, hasFixedCones, LEAST_PROVED_CONES, slidArcs } from '../../state/algorithms.js';
import { STEP_NAMES } from './step-names.js';

/** @import { Scene } from '../../engine/algorithm.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { ViewInput } from '../view.js' */
/** @import { Timeline } from './timeline.js' */
/** @typedef {ReturnType<typeof readChoices>} Choices */

const PARTS = ['transport', 'caption', 'scenes', 'code', 'arcs'];

/** @param {string} name @param {string} value @param {string} wanted */
function refuse(name, value, wanted) {
  return new Error(`${name} is "${value.slice(0, 40)}"; it must be ${wanted}`);
}

/** @param {(name: string) => string | null} attribute @param {Settings} settings */
export function readChoices(attribute, { sides: [{ algorithm }], edge }) {
  const [named, arc, speed, player] = ['scene', 'arc', 'speed', 'player'].map(
    (name) => attribute(name)?.trim() || undefined,
  );
  const scene = SCENE_NAMES.find((name) => name === named);
  if (named && !scene) throw refuse('scene', named, `one of ${SCENE_NAMES.join(', ')}`);
  if (arc && !/^\d{1,9}([\s,]+\d{1,9})?$/.test(arc))
    throw refuse('arc', arc, 'a point number, and perhaps a cone number');
  if (speed && !(Number(speed) >= 0.1 && Number(speed) <= 16))
    throw refuse('speed', speed, 'a number from 0.1 to 16');
  const parts = !player || player === 'all' ? PARTS : player.split(/[\s,]+/);
  const words = [...PARTS, 'poster'];
  if (player && player !== 'none' && !parts.every((part) => words.includes(part)))
    throw refuse('player', player, `all, none, or some of ${words.join(', ')}`);
  const { scenes } = ALGORITHMS[algorithm];
  const opening = edge && scenes.includes('slide') ? 'slide' : (scenes[0] ?? 'cones');
  return {
    scene: scene ?? opening,
    arc: arc?.split(/[\s,]+/).map(Number),
    speed: Number(speed ?? 1),
    parts,
  };
}

/**
 * The position in a timeline that the `step` attribute names.
 * @param {Timeline} timeline
 * @param {Scene} scene
 * @param {string | null} attribute
 */
export function readStep({ steps, opening = 0, blank }, scene, attribute) {
  const text = attribute?.trim();
  if (!text || blank) return opening;
  if (text === 'last') return steps.length - 1;
  if (/^[1-9]\d*$/.test(text)) return Number(text) - 1;
  const names = STEP_NAMES[scene];
  if (!names.includes(text))
    throw refuse('step', text, `a number from 1, last, or one of ${names.join(', ')}`);
  const wanted = names.slice(names.indexOf(text));
  const index = steps.findIndex(({ name }) => name && wanted.includes(name));
  return index < 0 ? steps.length - 1 : index;
}

/** The k of the paper's scenes, or nothing while the graph that will tell it is on its way. @param {ViewInput} input */
export function readCones({ settings, graph }) {
  const { algorithm, cones } = settings.sides[0];
  if (!slidArcs(algorithm))
    return cones && cones >= 6 && cones % 4 === 2 ? cones : LEAST_PROVED_CONES;
  if (cones && hasFixedCones(algorithm)) return cones;
  if (graph.result?.algorithm === algorithm) return graph.result.cones ?? undefined;
  return graph.status === 'working' ? undefined : (cones ?? LEAST_PROVED_CONES);
}
