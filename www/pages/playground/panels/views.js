// The buttons that choose what the figure shows.

import { button, h, setAttributes } from '../../../common/dom.js';
import { ALGORITHMS, hasFixedCones, OPENING_CONES } from '../../../state/algorithms.js';
import { NO_SELECTION, VIEW_ATTRIBUTES } from '../../../state/attributes.js';
import { readSettings } from '../../../state/settings.js';
import { COMPARE_ATTRIBUTES } from '../../../state/sides.js';
import { ANIMATION_POINTS, OPENING, STEPS_POINTS } from '../state/opening.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { Changes } from '../../../state/attributes.js' */
/** @import { App } from '../state/app.js' */

const NO_VIEW = Object.fromEntries(['view', ...VIEW_ATTRIBUTES].map((name) => [name, undefined]));
const NO_RIVAL = Object.fromEntries(COMPARE_ATTRIBUTES.map((name) => [name, undefined]));
const PAPER = { algorithm: 'h2', cones: OPENING_CONES, fit: undefined };

/** @param {App} app */
export function makeViewButtons(app) {
  const { element } = app;
  /** What the animation swapped in for clarity, each with what it replaced. @type {[Changes, Changes][]} */
  let swaps = [];
  /**
   * The second pane as it was last shown.
   * @type {Changes | undefined}
   */
  let rival;
  /** @param {Changes} values */
  const holds = (values) =>
    Object.entries(values).every(
      ([name, value]) => (element.getAttribute(name) ?? undefined) === value?.toString(),
    );

  /** @param {Changes} changes */
  function swapIn(changes) {
    const before = Object.keys(changes).map((name) => [
      name,
      element.getAttribute(name) ?? undefined,
    ]);
    swaps.push([changes, Object.fromEntries(before)]);
    setAttributes(element, changes);
  }

  /** Takes the swaps back, but not points that the reader has changed since. */
  function swapBack() {
    for (const [changes, before] of swaps.reverse())
      if ('algorithm' in changes ? holds(changes) : holds(changes) && !app.state.own)
        setAttributes(element, before);
    swaps = [];
  }

  /** @param {1 | 2} panes */
  function showGraphs(panes) {
    swapBack();
    const { attributes } = app.state;
    const other = attributes.algorithm === OPENING.compare ? OPENING.algorithm : OPENING.compare;
    if (attributes.compare)
      rival = Object.fromEntries(COMPARE_ATTRIBUTES.map((name) => [name, attributes[name]]));
    app.set({ ...NO_VIEW, ...(panes === 1 ? NO_RIVAL : (rival ?? { compare: other })) });
    app.reveal();
  }

  /** @param {'walk' | undefined} scene */
  function animate(scene) {
    const { settings, set } = app.snapshot;
    if (!scene && settings.view === 'construction' && !isWalking()) return;
    if (scene || isWalking()) swapBack();
    const { sides } = readSettings((name) => element.getAttribute(name));
    const { algorithm, cones } = sides[0];
    const { scenes } = ALGORITHMS[algorithm];
    const isClear = scenes.includes('cones')
      ? cones && hasFixedCones(algorithm)
      : scenes.length > 0;
    if (!isClear || scene)
      swapIn({
        ...PAPER,
        cones: (scenes.includes('walk') && cones) || set.preset?.cones || PAPER.cones,
      });
    if (!app.state.own && holds({ preset: OPENING.preset }))
      swapIn(scene ? STEPS_POINTS : ANIMATION_POINTS);
    app.set({
      ...NO_VIEW,
      ...NO_SELECTION,
      view: 'construction',
      scene,
      camera: undefined,
      tool: undefined,
    });
    app.reveal();
  }

  const isWalking = () => element.getAttribute('scene') === 'walk';
  const buttons = [
    button('Side by side', () => showGraphs(2)),
    button('One graph', () => showGraphs(1)),
    button('The paper’s steps', () => animate('walk')),
    button('How it is built', () => animate(undefined)),
  ];
  app.watch(() => {
    const { view, sides } = app.snapshot.settings;
    const shown = { graph: 2 - sides.length, construction: isWalking() ? 2 : 3 }[String(view)];
    buttons.forEach((item, i) => setPressed(item, i === shown));
  });
  return h('div', { class: 'segments views', role: 'group', 'aria-label': 'View' }, ...buttons);
}
