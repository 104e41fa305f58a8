// What is always on the page: the question, the things to try, the caption and the switch for all tools.

import { button, h, setAttributes, setText } from '../../../common/dom.js';
import { counted, formatBounds, formatDetour } from '../../../common/format.js';
import { CATALOGUE, entryName } from '../state/catalogue.js';
import { needsTools, recallTools, rememberTools } from '../state/mode.js';
import { exampleOf, EXAMPLES } from '../state/opening.js';
import { presentationOf } from '../state/presentation.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { State } from '../../../state/figure-state.js' */
/** @import { Fewest } from '../../../state/graph.js' */
/** @import { App } from '../state/app.js' */

/** What a point set's remark on its graphs depends on. */
const GRAPH_ATTRIBUTES = ['algorithm', 'cones', 'compare', 'compare-cones', 'view'];

/**
 * The points on show, and what their graphs show. Nothing is said of a preset's points once the
 * reader has changed them.
 * @param {State} state
 */
function captionOf(state) {
  const { attributes, own } = state;
  if (own?.points.length === 0)
    return 'There are no points yet. Click in a picture to add some, drop a file on the page, or pick something to try.';
  const example = exampleOf(attributes);
  if (example && !attributes.label) {
    const { caption, claim } = example;
    return claim && !own ? `${caption} ${claim}` : caption;
  }
  const name = entryName(state);
  if (own || !name)
    return `${attributes.label ?? 'Your points'}: ${counted((own?.points.length ?? 0) / 2, 'point')}.`;
  const { about, opens = {}, shows } = CATALOGUE[name];
  const isOnShow = GRAPH_ATTRIBUTES.every((key) => opens[key]?.toString() === attributes[key]);
  return shows && isOnShow ? `${about} ${shows}` : about;
}

/**
 * The answer to the page's question, as far as it is known.
 * @param {Fewest} fewest
 * @returns {(string | Node)[]}
 */
function answerOf({ bounds, isSkipped, isStopped, message }) {
  if (!bounds) return isSkipped || isStopped || message ? [] : ['Searching for the fewest…'];
  const figure = h('b', { class: 'crossing' }, formatBounds(bounds));
  return bounds.lower === bounds.upper
    ? ['The fewest possible here is ', figure, ', proved by search.']
    : ['The fewest possible here is ', figure, '.'];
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
  app.element.seekFewest();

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
    const { fewest, settings } = app.snapshot;
    part('answer').replaceChildren(...(settings.view === 'graph' ? answerOf(fewest) : []));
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
