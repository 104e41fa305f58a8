// Every statistic of each graph, with its meaning. Choosing one shows its witness in the figure.

import { h, setText } from '../../../common/dom.js';
import { formatWanted } from '../../../common/format.js';
import { titleOf } from '../../../state/algorithms.js';
import { NO_SELECTION } from '../../../state/attributes.js';
import {
  missedStretch,
  STATISTIC_NAMES,
  STATISTICS,
  statisticText,
} from '../../../state/statistics.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { StatisticName } from '../../../state/statistics.js' */
/** @import { App } from '../state/app.js' */

/** @param {App} app @param {HTMLElement} table */
export function mountStatistics(app, table) {
  /** @param {StatisticName} name */
  const choose = (name) => {
    const witness = app.snapshot.settings.witness === name ? undefined : name;
    app.set({ ...NO_SELECTION, view: undefined, witness });
    app.reveal();
  };
  const wanted = h('span');
  const heads = [0, 1].map(() => h('th', { scope: 'col' }, h('span'), h('small')));
  const rows = STATISTIC_NAMES.map((name) => {
    const { title, meaning } = STATISTICS[name];
    const pick = h(
      'button',
      { type: 'button', onclick: () => choose(name) },
      h('b', {}, title, ...(name === 'stretch' ? [wanted] : [])),
      h('small', {}, meaning),
      ...(name === 'stretch' ? [h('small', { class: 'projection' })] : []),
    );
    const cells = [0, 1].map(() => h('td', { onclick: () => choose(name) }));
    return {
      name,
      pick,
      cells,
      element: h('tr', { 'data-stat': name }, h('th', { scope: 'row' }, pick), ...cells),
    };
  });
  const title = h(
    'th',
    { scope: 'col' },
    h('h2', { id: 'statistics-title' }, 'Statistics'),
    h('small', {}, 'Exact. Choose one to see it.'),
  );
  table.append(
    h('thead', {}, h('tr', {}, title, ...heads)),
    h('tbody', {}, ...rows.map((row) => row.element)),
  );

  app.watch(() => {
    const { graphs, settings, eps, fewest } = app.snapshot;
    setText(wanted, ` (wanted: ${formatWanted(eps)})`);
    table.setAttribute('aria-busy', String(graphs.some(({ status }) => status === 'working')));
    const misses = graphs.map(missedStretch);
    heads.forEach((head, i) => {
      const graph = graphs.at(i);
      head.hidden = !graph;
      if (!graph) return;
      const [name, remark] = head.children;
      const title = titleOf(graph.options);
      // A title may wrap between its words, but not at a hyphen.
      head.style.whiteSpace = title.includes(' ') || misses[i] ? '' : 'nowrap';
      setText(name, `${title}${graph.isPreview ? ' preview' : ''}`);
      setText(remark, misses[i] ? `misses ${misses[i]}, not compared` : '');
    });
    for (const { name, pick, cells } of rows) {
      setPressed(pick, settings.witness === name);
      // The fewest possible belongs to the points, and so has one cell for the graphs that it bounds.
      const isShared = name === 'fewest' && misses.every((missed) => missed === misses[0]);
      cells.forEach((cell, i) => {
        const graph = graphs.at(i);
        cell.hidden = !graph || (isShared && i > 0);
        if (!graph) return;
        cell.colSpan = isShared ? graphs.length : 1;
        cell.classList.toggle('stale', name !== 'fewest' && graph.status === 'working');
        cell.classList.toggle('missed', name === 'stretch' && Boolean(misses[i]));
        cell.classList.toggle('unranked', name !== 'stretch' && Boolean(misses[i]));
        setText(cell, statisticText(graph, name, fewest));
      });
    }
  });
}
