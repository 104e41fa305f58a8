// What is always on the page: the question, the things to try, the caption and the switch for all tools.

import { button, h, setAttributes, setText } from '../../../common/dom.js';
import { counted, formatDetour } from '../../../common/format.js';
import { CATALOGUE, entryName } from '../state/catalogue.js';
import { needsTools, recallTools, rememberTools } from '../state/mode.js';
import { exampleOf, EXAMPLES } from '../state/opening.js';
import { presentationOf } from '../state/presentation.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { State } from '../../../state/figure-state.js' */
/** @import { App } from '../state/app.js' */

/** The points on show, and what their graphs show if they are the ones meant. @param {State} state */
function captionOf(state) {
  const { attributes, own } = state;
  if (own?.points.length === 0)
    return 'There are no points yet. Click in a picture to add some, drop a file on the page, or pick something to try.';
  const example = exampleOf(attributes);
  if (example && example.attributes.view === attributes.view && !attributes.label)
    return example.caption;
  const name = entryName(state);
  if (!name)
    return `${attributes.label ?? 'Your points'}: ${counted((own?.points.length ?? 0) / 2, 'point')}.`;
  const { about, opens = {}, shows } = CATALOGUE[name];
  const isOnShow = ['algorithm', 'compare', 'view'].every((key) => opens[key] === attributes[key]);
  return shows && isOnShow ? `${about} ${shows}` : about;
}

/**
 * @param {App} app
 * @param {(id: string) => HTMLElement} part Finds a part of the page.
 * @param {() => void} mountTools Called when the tools are first shown.
 */
export function mountFirstScreen(app, part, mountTools) {
  const toggle = part('all-tools');
  let hasTools = recallTools();
  let isMounted = false;
  let neededTools = false;

  const examples = EXAMPLES.map(({ title, attributes }, i) => {
    const item = button(title, () => app.open(attributes));
    item.prepend(h('span', { class: 'number', 'aria-hidden': 'true' }, String(i + 1)));
    return item;
  });
  part('examples').append(...examples);

  function render() {
    const { state } = app;
    // A link or a click that needs the tools opens them, but the reader may close them again.
    const needs = needsTools(state);
    hasTools ||= needs && !neededTools;
    neededTools = needs;
    document.body.classList.toggle('is-simple', !hasTools);
    toggle.setAttribute('aria-expanded', String(hasTools));
    setAttributes(app.element, presentationOf(state, hasTools ? 'all tools' : 'first screen'));
    const shown = exampleOf(state.attributes);
    examples.forEach((item, i) => setPressed(item, EXAMPLES[i] === shown));
    setText(part('detour'), formatDetour(app.snapshot.eps));
    setText(part('about'), captionOf(state));
    if (!hasTools || isMounted) return;
    isMounted = true;
    mountTools();
  }

  toggle.addEventListener('click', () => {
    rememberTools((hasTools = !hasTools));
    render();
  });
  app.watch(render);
}
