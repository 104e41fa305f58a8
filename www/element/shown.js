// What a figure shows at this moment, and all that follows from it. The figure writes it, and
// its parts read it.

import { aimsAtEps, ALGORITHMS, hasFixedCones } from '../state/algorithms.js';
import { NO_EDGES } from '../state/own-graph.js';
import { DEFAULT_EPS } from '../state/point-set.js';
import { readSettings } from '../state/settings.js';
import { isFitted, optionsOf } from '../state/sides.js';

/** @import { Request } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Target } from './canvas/picture.js' */
/** @import { Store } from './store.js' */
/** @import { View } from './view.js' */

/**
 * A k or a separation that is given stands in for the one that eps implies.
 * @param {Request} request
 */
function followsEps(request) {
  const { algorithm, cones, separation } = request;
  const hasOwnCones = hasFixedCones(algorithm) && cones !== undefined;
  return aimsAtEps(request) && !hasOwnCones && separation === undefined;
}

export class Shown {
  settings = readSettings(() => null);
  /** @type {PointSet} */
  set = { points: new Float64Array() };
  /** @type {View | undefined} */
  view;
  /**
   * What the pointer or the keyboard is on.
   * @type {Target}
   */
  target = {};
  /**
   * Why nothing can be shown.
   * @type {string | undefined}
   */
  error;
  /** Whether the figure may use the engine. Until then it only takes up its room. */
  isStarted = false;
  #store;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
  }

  get eps() {
    const { own, inheritedEps } = this.#store;
    return this.settings.eps ?? this.set.preset?.info.eps ?? (own && inheritedEps) ?? DEFAULT_EPS;
  }

  /** Whether the reader has changed the points or the edges. */
  get isEdited() {
    return this.#store.isEdited && this.#store.own !== undefined;
  }

  get showsCloseUps() {
    return this.#store.showsCloseUps;
  }

  /** The edges of the first pane, if they are the reader's. */
  get ownEdges() {
    const { view } = this.settings;
    if (view === 'construction') return undefined;
    return this.set.edges ?? (view === 'puzzle' ? NO_EDGES : undefined);
  }

  /** Whether the reader may draw edges. */
  get canDraw() {
    const { interact, view } = this.settings;
    return interact.includes('connect') && view !== 'construction';
  }

  /** Whether clicks and Enter draw edges. */
  get isDrawing() {
    return this.canDraw && this.settings.tool === 'edge';
  }

  /** Whether another eps would change the picture. */
  get usesEps() {
    const { view, route, witness, layers, stats, sides, presetEps } = this.settings;
    if (this.set.preset?.info.eps && presetEps === undefined) return true;
    if (view !== 'graph') return this.view?.usesEps ?? true;
    const shown = [witness, ...stats];
    return (
      route !== undefined ||
      layers.includes('forced') ||
      witness === 'stretch' ||
      shown.includes('floor') ||
      shown.includes('fewest') ||
      sides.some((_, side) => followsEps(this.request(side)))
    );
  }

  /** Whether another eps would change the picture, or what the page says beside it. */
  get needsEps() {
    return this.usesEps || (this.settings.view === 'graph' && this.#store.seeksFewest);
  }

  /** Whether a graph's stretch is held against 1 + eps, as it is wherever that was asked for. */
  get hasWantedStretch() {
    const { eps, sides } = this.settings;
    const aims = sides.some((_, side) => aimsAtEps(this.request(side)));
    return aims || this.needsEps || eps !== undefined;
  }

  /**
   * The graph that a pane is to show.
   * @param {number} side
   * @returns {Request}
   */
  request(side) {
    const { cones, fit, algorithm: named, ...options } = this.settings.sides[side];
    const algorithm = side === 0 && this.ownEdges ? 'own' : named;
    const { effort, measured, witness, layers, edgesBy, edgesOptions } = this.settings;
    const { eps } = this;
    // The algorithm would have made other edges for another eps.
    const bearsName = algorithm === 'own' && edgesBy && (edgesOptions.eps ?? eps) === eps;
    return {
      algorithm,
      eps,
      cones: ALGORITHMS[algorithm].cones ? cones : undefined,
      ...(isFitted({ algorithm, fit }) && { fit }),
      ...(bearsName && { origin: { ...edgesOptions, algorithm: edgesBy } }),
      effort: ALGORITHMS[algorithm].parameters.includes('effort') ? effort : undefined,
      ...optionsOf(algorithm, options),
      stats: measured || witness || layers.includes('heat') ? 'all' : 'none',
    };
  }
}
