// The figures under one pane. Choosing one shows its witness.

import { h, setText } from '../../common/dom.js';
import { STATISTICS, statisticText } from '../../state/statistics.js';

/** @import { Fewest, Graph } from '../../state/graph.js' */
/** @import { Statistic, StatisticName } from '../../state/statistics.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} StatisticsHost
 * @property {Readonly<Shown>} shown
 * @property {() => Fewest} fewest
 * @property {(name: StatisticName) => void} toggleWitness
 */

export class PaneStatistics {
  element = h('div', { class: 'stats', part: 'statistics', role: 'group' });
  #host;
  /** What the items were made for. */
  #layout = '';

  /** @param {StatisticsHost} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {Graph} graph
   * @param {string} title The graph's.
   * @param {string | undefined} missed The wanted stretch, if the graph misses it.
   */
  render(graph, title, missed) {
    const { settings } = this.#host.shown;
    const { element } = this;
    const names = settings.hasFullPanes ? settings.stats : [];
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
      const [figure, label] = item.children;
      /** @type {Statistic} */
      const statistic = STATISTICS[name];
      const words = (settings.isEveryday && statistic.everyday) || statistic;
      const text = statisticText(graph, name, this.#host.fewest(), words.format);
      const isOver = name === 'stretch' && Boolean(missed);
      item.classList.toggle('missed', isOver);
      item.classList.toggle('unranked', Boolean(missed) && !isOver);
      setText(figure, text);
      const noun = (text === '1' && words.singular) || words.short;
      setText(label, isOver && !settings.isEveryday ? `stretch, over ${missed}` : noun);
      if (pickable) item.setAttribute('aria-pressed', String(settings.witness === name));
    });
  }

  /** @param {StatisticName} name @param {boolean} pickable */
  #item(name, pickable) {
    const attributes = { class: 'stat', 'data-stat': name, title: STATISTICS[name].meaning };
    const parts = [h('b'), ' ', h('span')];
    const onclick = () => this.#host.toggleWitness(name);
    return pickable
      ? h('button', { ...attributes, type: 'button', onclick }, ...parts)
      : h('span', attributes, ...parts);
  }
}
