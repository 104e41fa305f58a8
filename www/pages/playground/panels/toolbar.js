// The buttons and the layer switches under the figure, and the page's keyboard shortcuts.

import { h, iconButton, ICONS, setText } from '../../../common/dom.js';
import { LAYERS } from '../../../state/settings.js';
import { setPressed } from '../widgets/widgets.js';
import { makeViewButtons } from './views.js';

/** @import { App } from '../state/app.js' */

const TOOLS = [
  ['select', 'Move and pick', 'M4 2.5v10l2.8-2.6 1.7 3.9 1.7-.8-1.7-3.7H12z'],
  ['add', 'Add points', 'M11.5 2v5M9 4.5h5M8 10.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0'],
  ['erase', 'Delete points', 'M6.5 13L2.5 9 9 2.5 13.5 7l-6 6zM5.5 6l4.5 4.5M7.5 13H13'],
  ['edge', 'Draw your own edges', ICONS.edge],
];

const HINTS = {
  select: 'Pick two points, an edge, or a blank spot.',
  add: 'Pick a spot to add a point there.',
  erase: 'Pick a point to delete it.',
  edge: 'Join two points to add an edge. Pick an edge to remove it.',
};

/** @type {Record<typeof LAYERS[number], [title: string, meaning: string]>} */
const LAYER_TEXT = {
  crossings: ['Crossing marks', 'A ring wherever two edges cross.'],
  heat: ['Colour by crossings', 'The more crossings an edge has, the stronger its colour.'],
  forced: ['Forced edges', 'Edges that every graph with the wanted stretch must have.'],
  difference: ['Difference', 'The edges that the other graph lacks.'],
  separator: [
    'Separator',
    'A few points whose removal leaves no part with over two thirds of the points.',
  ],
};

/** @param {App} app @param {HTMLElement} place */
export function mountToolbar(app, place) {
  const { element } = app;
  /** @param {string} tool */
  function chooseTool(tool) {
    if (tool === 'edge') element.startDrawing();
    else app.set({ tool });
    app.reveal();
  }
  const tools = TOOLS.map(([tool, label, outline]) =>
    iconButton(label, outline, () => chooseTool(tool)),
  );
  const hint = h('p');
  const undo = iconButton('Undo', ICONS.undo, () => app.travel(-1));
  const redo = iconButton('Redo', 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3', () =>
    app.travel(1),
  );
  place.append(
    makeViewButtons(app),
    hint,
    h('div', { class: 'segments', role: 'group', 'aria-label': 'What a click does' }, ...tools),
    h('div', { class: 'segments' }, undo, redo),
  );

  app.watch(() => {
    const { view, tool } = app.snapshot.settings;
    tools.forEach((item, i) => setPressed(item, TOOLS[i][0] === tool));
    setText(hint, view !== 'graph' && tool === 'select' ? '' : HINTS[tool]);
    // Not `disabled`, which would drop the keyboard's focus at the last step.
    undo.setAttribute('aria-disabled', String(!app.history.canTravel(-1)));
    redo.setAttribute('aria-disabled', String(!app.history.canTravel(1)));
  });
}

/** Full screen, undo and redo, from anywhere on the page. @param {App} app */
export function listenForShortcuts(app) {
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (key === 'f' && !(event.ctrlKey || event.metaKey || event.altKey) && !isTyping(event))
      app.element.present();
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      !['z', 'y'].includes(key) ||
      isTyping(event)
    )
      return;
    event.preventDefault();
    app.travel(key === 'y' || event.shiftKey ? 1 : -1);
  });
}

/** Whether a key or a paste is meant for a text field or a dialog. @param {Event} event */
export function isTyping(event) {
  const [target] = event.composedPath();
  return (
    target instanceof Element &&
    target.closest('dialog, textarea, [contenteditable], input[type=text], input[type=number]') !==
      null
  );
}

/** @param {App} app @param {HTMLElement} place */
export function mountLayers(app, place) {
  const changed = () =>
    app.set({ layers: LAYERS.filter((_, i) => boxes[i].checked).join(' ') || 'none' });
  const boxes = LAYERS.map((layer) =>
    h('input', { type: 'checkbox', class: layer, onchange: changed }),
  );
  const meaning = h('p', { class: 'muted' });
  place.append(
    ...LAYERS.map((layer, i) =>
      h('label', { title: LAYER_TEXT[layer][1] }, boxes[i], LAYER_TEXT[layer][0]),
    ),
    meaning,
  );
  app.watch(() => {
    const { layers, view } = app.snapshot.settings;
    boxes.forEach((box, i) => (box.checked = layers.includes(LAYERS[i])));
    const explained = layers
      .filter((layer) => layer !== 'crossings')
      .map((layer) => LAYER_TEXT[layer].join(': '));
    setText(meaning, explained.join(' '));
    place.hidden = view !== 'graph';
  });
}
