// A figure's own sliders and buttons.

import { h, iconButton, ICONS } from '../../common/dom.js';
import { formatDetour } from '../../common/format.js';
import { Slider } from '../../common/slider.js';
import { ALGORITHMS, canFit, takesCones } from '../../state/algorithms.js';
import { coneValues, countValues, epsLimits, epsValues, MOST_CONES } from '../../state/ranges.js';
import { isFitted } from '../../state/sides.js';

/** @import { Graph } from '../../state/graph.js' */
/** @import { CameraControl } from '../input/camera-control.js' */
/** @import { Editor } from '../input/editor.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} ControlsHost
 * @property {Readonly<Shown>} shown
 * @property {() => Graph[]} graphs One for each pane.
 * @property {Editor} editor
 * @property {CameraControl} cameraControl
 * @property {{ active: boolean, toggle: () => void }} projector
 */

export class Controls {
  #host;
  #sliders;
  #zoom;
  #reset;
  #back;
  #draw;
  #undo;
  #present;

  /** @param {ControlsHost} host */
  constructor(host) {
    const { shown, editor, cameraControl, projector } = (this.#host = host);
    /** @param {string} name @param {string} symbol @param {string} label */
    const optionSlider = (name, symbol, label) =>
      new Slider(symbol, label, (value, live) => editor.set({ [name]: value }, live));
    this.#sliders = {
      eps: new Slider('ε', 'ε, the detour allowed', (eps, live) => editor.set({ eps }, live)),
      n: new Slider('n', 'Number of points', (n, live) =>
        editor.set({ n, route: undefined, edge: undefined }, live),
      ),
      cones: new Slider('k', 'Number of cones', (cones, live) => {
        const moved = this.#conePanes().map(({ name }) => [name, cones]);
        editor.set(Object.fromEntries(moved), live);
      }),
      order: optionSlider('order', 'k', 'Order'),
      beta: optionSlider('beta', 'β', 'β, the width of the empty region'),
      separation: optionSlider('separation', 's', 'Separation'),
    };
    this.#zoom = [
      iconButton('Zoom out', 'M3.5 8h9', () => cameraControl.zoom(0.5, { glide: true })),
      iconButton('Zoom in', 'M3.5 8h9M8 3.5v9', () => cameraControl.zoom(2, { glide: true })),
      iconButton(
        'Show all the points',
        'M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M12.5 8a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0',
        () => cameraControl.zoomHome(),
      ),
    ];
    this.#reset = iconButton(
      'Reset the points',
      'M3 8a5 5 0 1 0 1.6-3.7L2.5 6.3M2.5 2.8v3.5H6',
      () => editor.resetPoints(),
    );
    this.#draw = iconButton('Draw edges', ICONS.edge, () =>
      shown.isDrawing ? editor.set({ tool: undefined }) : editor.edges.start(),
    );
    this.#undo = iconButton('Undo', ICONS.undo, () => editor.undo());
    this.#present = iconButton(
      'Full screen',
      'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
      () => projector.toggle(),
    );
    this.#back = h(
      'button',
      { type: 'button', onclick: () => editor.set(editor.returnTo ?? {}) },
      '← Back to the graph',
    );
    /** Sits over the top corner of the figure. */
    this.tools = h(
      'div',
      { class: 'tools' },
      this.#back,
      this.#undo,
      this.#reset,
      this.#draw,
      ...this.#zoom,
      this.#present,
    );
    /** Sits under the picture. */
    this.sliders = h(
      'div',
      { class: 'sliders', part: 'controls' },
      ...Object.values(this.#sliders).map((slider) => slider.element),
    );
  }

  /** The panes whose k the slider sets. Beside a pane with a k of its own, `lean` keeps to itself. */
  #conePanes() {
    const { settings, ownEdges } = this.#host.shown;
    const [first, second] = settings.sides.map((side, i) => ({
      ...side,
      name: i ? 'compare-cones' : 'cones',
      shown: side.cones ?? this.#host.graphs().at(i)?.result?.cones ?? 14,
    }));
    const hasSecond =
      second &&
      ALGORITHMS[second.algorithm].cones &&
      (second.cones !== undefined || isFitted(second));
    const hasFirst =
      !ownEdges &&
      ALGORITHMS[first.algorithm].cones &&
      (!hasSecond || canFit(first.algorithm) || first.cones !== undefined);
    return [...(hasFirst ? [first] : []), ...(hasSecond ? [second] : [])];
  }

  /** The room for the buttons in the corner, in pixels. Reset has its own before it shows, so that a drag moves nothing. */
  get toolsWidth() {
    const waiting = this.#reset.hidden && this.#host.shown.settings.controls.includes('reset');
    const count = this.tools.querySelectorAll('.square:not([hidden])').length + Number(waiting);
    return 10 + 36 * count;
  }

  render() {
    const { shown, editor, graphs, projector } = this.#host;
    const { settings, set, eps, view, ownEdges } = shown;
    const { controls, sides } = settings;
    const { algorithm } = sides[0];
    const result = graphs().at(0)?.result;
    const conePanes = this.#conePanes();
    const matters = {
      eps: shown.needsEps,
      n: set.preset !== undefined && set.preset.info.minN < set.preset.info.maxN,
      cones: conePanes.length > 0,
    };
    for (const name of /** @type {const} */ (['eps', 'n', 'cones']))
      this.#sliders[name].element.hidden = !matters[name] || !controls.includes(name);
    for (const name of /** @type {const} */ (['order', 'beta', 'separation'])) {
      const slider = this.#sliders[name];
      const rule = ALGORITHMS[algorithm].numbers.find(({ parameter }) => parameter === name);
      slider.element.hidden = !rule || Boolean(ownEdges) || !controls.includes(name);
      const value = sides[0][name] ?? rule?.default ?? result?.[name];
      if (rule && value !== undefined)
        slider.show(value, rule.choices, rule.label, [rule.least, rule.most]);
    }
    this.sliders.hidden = Object.values(this.#sliders).every((slider) => slider.element.hidden);
    if (!this.sliders.hidden) {
      this.#sliders.eps.show(
        eps,
        epsValues(set),
        `detours of at most ${formatDetour(eps)}`,
        epsLimits(set),
      );
      if (set.preset) {
        const { n, info } = set.preset;
        this.#sliders.n.show(n, countValues(info, 2000), 'points', [info.minN, info.maxN]);
      }
      const [first] = conePanes;
      const values = coneValues(first?.algorithm ?? algorithm).filter((value) =>
        conePanes.every((pane) => takesCones(pane.algorithm, value)),
      );
      if (first) this.#sliders.cones.show(first.shown, values, 'cones', [values[0], MOST_CONES]);
    }
    for (const button of this.#zoom) button.hidden = !controls.includes('zoom');
    // Without the other two, the way back is still offered once the reader has zoomed or panned.
    if (settings.camera && controls.includes('reset')) this.#zoom[2].hidden = false;
    this.#reset.hidden = !controls.includes('reset') || !shown.isEdited;
    const { active: projecting } = projector;
    const offersDrawing = controls.includes('draw') || (ownEdges && controls.includes('undo'));
    this.#draw.hidden = !offersDrawing || !shown.canDraw || view !== undefined;
    this.#draw.ariaPressed = String(shown.isDrawing);
    this.#undo.hidden = !editor.canUndo;
    this.#present.hidden = !controls.includes('present') && !projecting;
    this.#present.ariaPressed = String(projecting);
    this.#back.hidden = !view || !editor.returnTo;
  }
}
