// A scene is about some graphs only, so going to it may change the figure's graph. Going back
// restores the one that was left.

import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  hasFixedCones,
  openingCones,
} from '../../state/algorithms.js';

/** @import { Scene } from '../../engine/algorithm.js' */
/** @import { Algorithm } from '../../engine/index.js' */
/** @import { Changes } from '../../state/attributes.js' */
/** @import { ViewInput } from '../view.js' */

const GRAPH_ATTRIBUTES = ['algorithm', 'cones', 'fit', 'compare', 'compare-cones', 'compare-fit'];

/**
 * @param {Scene} scene
 * @param {Algorithm} algorithm
 */
export function isAbout(scene, algorithm) {
  return ALGORITHMS[algorithm].scenes.includes(scene);
}

export class GraphSwitch {
  /**
   * The graphs that scenes have replaced, oldest first.
   * @type {{ algorithm: Algorithm, attributes: Changes }[]}
   */
  #left = [];
  /**
   * The graph that the last switch led to.
   * @type {Algorithm | undefined}
   */
  #reached;
  #attribute;

  /** @param {(name: string) => string | null} attribute */
  constructor(attribute) {
    this.#attribute = attribute;
  }

  /**
   * The attributes that give a scene its graph.
   * @param {Scene} scene
   * @param {ViewInput} input
   * @returns {Changes}
   */
  to(scene, { settings, set }) {
    const [old] = settings.sides;
    // A graph that the reader has chosen since is not taken away.
    if (old.algorithm !== this.#reached) this.#left = [];
    const place = this.#left.findIndex(({ algorithm }) => isAbout(scene, algorithm));
    if (place >= 0) {
      const [{ algorithm, attributes }] = this.#left.splice(place);
      this.#reached = algorithm;
      return attributes;
    }
    if (isAbout(scene, old.algorithm)) return {};
    const present = GRAPH_ATTRIBUTES.map((name) => [name, this.#attribute(name) ?? undefined]);
    const attributes = Object.fromEntries(present);
    this.#left.push({ algorithm: old.algorithm, attributes });
    const fitting = ALGORITHM_NAMES.filter((name) => isAbout(scene, name));
    const algorithm = (this.#reached = fitting.find(hasFixedCones) ?? fitting[0]);
    if (attributes.compare !== algorithm)
      return { algorithm, cones: openingCones(algorithm, set.preset?.cones) };
    // A second pane that already shows the new graph takes the old one.
    const cones = attributes['compare-cones'];
    return { algorithm, cones, compare: old.algorithm, 'compare-cones': old.cones };
  }
}
