// What one pane draws: its newest graph together with the layers and highlight that belong to it.

import { messageOf } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { sameItems } from '../../common/same-items.js';
import { marginalia } from '../../draw/backdrop.js';
import { pointAt } from '../../draw/camera.js';
import { drawHighlight } from '../../draw/highlight.js';
import { drawNames } from '../../draw/names.js';
import { pointRadius } from '../../draw/scene.js';
import { inspect } from '../findings/inspection.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { Scene } from '../../draw/scene.js' */
/** @import { Pair, Spanner } from '../../engine/index.js' */
/** @import { Fewest } from '../../state/graph.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Inspection } from '../findings/inspection.js' */
/** @import { View } from '../view.js' */
/** @typedef {{ point?: number, edge?: Pair }} Target */
/**
 * What the panes of a figure share.
 * @typedef {object} Scale
 * @property {number} [heatMax] The top of the heat scale, if that layer is on.
 * @property {number} mostEdges Of any pane. It sets the weight of lines.
 * @property {ArrayLike<number>[]} marks Each pane's crossing marks. The densest set their size.
 * @property {boolean} unmarked Whether some pane's crossings are too many to mark, so that none are.
 */

/** Up to this many edges, a graph waits for its layers and follows a dragged point in every frame. */
const LIGHT_EDGES = 2500;
const NONE = new Uint32Array();
const NO_POINTS = new Float64Array();

export class Picture {
  /** @type {Spanner | undefined} */
  result;
  /** @type {Inspection} */
  inspection = { legend: [] };
  /** @type {Scene | undefined} */
  #scene;
  /** @type {unknown[]} */
  #sceneKey = [];
  /** @type {unknown[]} */
  #question = [];
  #tasks = new Latest((error) =>
    this.#show(/** @type {Spanner} */ (this.#question[0]), {
      legend: [],
      finding: { caption: [messageOf(error)] },
    }),
  );
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Spanner | undefined} result @param {Settings} settings @param {PointSet} set @param {number} eps @param {Fewest} fewest @param {Spanner} [rival] */
  update(result, settings, set, eps, fewest, rival) {
    const { layers, witness, route, edge, view } = settings;
    const found = witness === 'fewest' && (fewest.best ?? fewest.message ?? fewest.isStopped);
    const question = [
      result,
      set.names,
      found,
      rival,
      JSON.stringify([layers, witness, route, edge, view]),
    ];
    if (sameItems(question, this.#question)) return;
    this.#question = question;
    if (!result) this.#tasks.cancel();
    if (!result || (result !== this.result && result.edges.length / 2 > LIGHT_EDGES))
      this.#show(result, { legend: [] });
    if (!result) return;
    this.#tasks.run(async (signal) => {
      const inspection = await inspect(result, settings, set, eps, fewest, rival, signal);
      const replaced = this.result !== result && this.result === this.#question[0];
      if (!signal.aborted && !replaced) this.#show(result, inspection);
    });
  }

  /** The crossings that the scene marks. */
  get marks() {
    const { finding, crossings } = this.inspection;
    return finding?.emphasis ? finding.emphasis.crossings : crossings;
  }

  idle() {
    return this.#tasks.idle();
  }

  dispose() {
    this.#tasks.cancel();
    this.result = this.#scene = undefined;
  }

  /** The points that the drawn edges join. @param {PointSet} set */
  ends({ points }) {
    const { result } = this;
    return !result ||
      (result.points.length === points.length && result.edges.length / 2 <= LIGHT_EDGES)
      ? points
      : result.points;
  }

  /**
   * The same scene as last time unless something in it changed, so that its drawing can be kept.
   * @param {PointSet} set @param {View['base']} base @param {Scale} scale @param {boolean} isDraggable
   */
  scene(set, base, { heatMax, mostEdges, marks, unmarked }, isDraggable) {
    const { result } = this;
    const { backdrop } = set;
    const { crossings, forced, sides, finding } = this.inspection;
    const ends = this.ends(set);
    const points = ends.length === set.points.length ? ends : set.points;
    const key = [
      base,
      backdrop,
      isDraggable,
      points,
      ends,
      result?.edges,
      heatMax,
      heatMax && result?.witnesses,
      crossings,
      forced,
      sides,
      finding?.emphasis,
      mostEdges,
      unmarked,
      ...marks,
    ];
    if (sameItems(key, this.#sceneKey)) return this.#scene;
    this.#sceneKey = key;
    const counts = result?.witnesses?.edgeCrossings;
    const edges = result?.edges ?? NONE;
    const heat = counts && heatMax !== undefined ? { counts, most: heatMax } : undefined;
    /** @type {Record<View['base'], Scene | undefined>} */
    const scenes = {
      none: backdrop && { points: NO_POINTS, ends: NO_POINTS, edges: NONE, backdrop },
      points: { points, ends, edges: NONE, backdrop },
      faint: { points, ends, edges, backdrop, emphasis: { edges: NONE, colour: 'route' } },
      graph: {
        points,
        ends,
        edges,
        backdrop,
        isDraggable,
        heat,
        forced,
        crossings,
        scale: { mostEdges, marks, unmarked },
        sides: sides?.length === points.length / 2 ? sides : undefined,
        emphasis: finding?.emphasis,
      },
    };
    return (this.#scene = scenes[base]);
  }

  /** @param {Pen} pen @param {PointSet} set */
  drawFinding(pen, set) {
    const highlight = this.inspection.finding?.highlight;
    const ends = this.ends(set);
    const edges = ends.length === set.points.length ? this.result?.edges : undefined;
    // The ends of a highlight have labels of their own, and the other names fade with the graph.
    if (set.names)
      drawNames(pen, set.points, set.names, highlight?.ends ?? [], {
        edges,
        crossings: this.marks,
        boxes: set.centre || set.backdrop?.credit ? marginalia(pen) : [],
      });
    if (highlight) drawHighlight(pen, highlight, ends, set.names);
    const { difference } = this.inspection;
    if (difference) pen.edges(ends, difference, { stroke: pen.theme.separator, width: 3 });
  }

  /** Marks what the pointer or the keyboard is on. @param {Pen} pen @param {PointSet} set @param {Target} target */
  drawTarget(pen, set, { point, edge }) {
    const { route, ink } = pen.theme;
    if (edge) pen.edges(set.points, edge, { stroke: route, width: 5, alpha: 0.35 });
    if (point === undefined || point >= set.points.length / 2) return;
    const spot = pointAt(set.points, point);
    const { result } = this;
    const ends = this.ends(set);
    // A large graph lags behind a drag, so the point's edges follow it on their own.
    if (
      result &&
      ends.length === set.points.length &&
      !sameItems([...spot], [...pointAt(ends, point)])
    ) {
      const { edges } = result;
      pen.edges(
        set.points,
        edges,
        { stroke: route },
        { keep: (i) => edges[2 * i] === point || edges[2 * i + 1] === point },
      );
    }
    const radius = Math.max(pointRadius(set.points, pen.camera), 2.5);
    pen.dot(spot, radius + 5.5, { fill: route, fillAlpha: 0.16, stroke: route, width: 1.5 });
    pen.dot(spot, radius + 1, { fill: route });
    const name = set.names?.[point];
    if (name && !this.inspection.finding?.highlight?.ends?.includes(point))
      pen.label(spot, name, { colour: ink });
  }

  /** @param {Spanner | undefined} result @param {Inspection} inspection */
  #show(result, inspection) {
    this.result = result;
    this.inspection = inspection;
    this.#onChange();
  }
}
