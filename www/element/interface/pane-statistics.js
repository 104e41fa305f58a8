// The figures under one pane. Choosing one shows its witness.

import { h, setText } from '../../common/dom.js';
import { STATISTICS, statisticText } from '../../state/statistics.js';

/** @import { Statistic, StatisticName } from '../../state/statistics.js' */
/** @import { Figure } from '../figure.js' */
/** @import { Solver } from '../solving/solver.js' */

export class PaneStatistics {
  element = h('div', { class: 'stats', role: 'group' });
  #figure;
  #solver;
  /** What the items were made for. */
  #layout = '';

  /** @param {Figure} figure @param {Solver} solver */
  constructor(figure, solver) {
    this.#figure = figure;
    this.#solver = solver;
  }

  /** @param {string} title The graph's. @param {string | undefined} missed The wanted stretch, if the graph misses it. */
  render(title, missed) {
    const { settings, view, fewest } = this.#figure;
    const { graph } = this.#solver;
    const { element } = this;
    const names = view ? [] : settings.stats;
    const pickable = settings.interact.includes('pick');
    const layout = String([pickable, names]);
    if (layout !== this.#layout)
      element.replaceChildren(...names.map((name) => this.#item(name, pickable)));
    this.#layout = layout;
    element.hidden = names.length === 0;
    element.setAttribute('aria-label', `Statistics of ${title}`);
    element.setAttribute('aria-busy', String(graph.status === 'working'));
    names.forEach((name, i) => {
      const item = element.children[i];
      const [figure, label, gloss] = item.children;
      /** @type {Statistic} */
      const { short, everyday } = STATISTICS[name];
      const text = statisticText(graph, name, fewest.state);
      const isOver = name === 'stretch' && Boolean(missed);
      const stats = settings.isEveryday && graph.result?.stats;
      item.classList.toggle('missed', isOver);
      item.classList.toggle('unranked', Boolean(missed) && !isOver);
      setText(figure, text);
      const noun = text === '1' ? short.replace(/(crossing|edge)s$/, '$1') : short;
      setText(label, isOver ? `stretch, over ${missed}` : noun);
      // A blank line keeps its room while the figures are on their way.
      setText(gloss, (stats && everyday?.(stats)) || (settings.isEveryday ? '\u00a0' : ''));
      if (pickable) item.setAttribute('aria-pressed', String(settings.witness === name));
    });
  }

  /** @param {StatisticName} name @param {boolean} pickable */
  #item(name, pickable) {
    const attributes = { class: 'stat', 'data-stat': name, title: STATISTICS[name].meaning };
    const parts = [h('b'), ' ', h('span'), h('small')];
    const onclick = () => this.#figure.editor.toggleWitness(name);
    return pickable
      ? h('button', { ...attributes, type: 'button', onclick }, ...parts)
      : h('span', attributes, ...parts);
  }
}
