// How the cone graphs on show get their k: fitted to the points, the same for both, or the proof's.

import { button, h, setText } from '../../../common/dom.js';
import { formatWanted } from '../../../common/format.js';
import { ALGORITHMS, canFit, LEAST_PROVED_CONES, takesCones } from '../../../state/algorithms.js';
import { coneMode, withSide } from '../../../state/sides.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { ConeMode, Side } from '../../../state/sides.js' */
/** @import { App } from '../state/app.js' */

/** @type {Record<ConeMode, string>} */
const TITLES = { fitted: 'Fitted', same: 'The same k', proof: 'The proof’s k' };
const MODES = /** @type {ConeMode[]} */ (Object.keys(TITLES));

/** @param {ConeMode | undefined} mode @param {Side[]} sides @param {string} wanted */
function explain(mode, sides, wanted) {
  const how = {
    fitted: `Here k is the least one that reaches stretch ${wanted}. That is checked on these points, not proved.`,
    same: `At a k that you choose, a graph may miss stretch ${wanted}.`,
    proof: `Here k is the one at which the proof guarantees stretch ${wanted} on any points. That is far more than these need.`,
    mixed: 'These two get their k in different ways, so they are not on equal terms.',
  }[mode ?? 'mixed'];
  const isPaper = sides.some(
    ({ algorithm }) => canFit(algorithm) && ALGORITHMS[algorithm].boundsCrossings,
  );
  const bound = isPaper ? ` H2’s bound on crossings is proved from k = ${LEAST_PROVED_CONES}.` : '';
  return `A cone graph looks for a neighbour in each of k directions. ${how}${bound}`;
}

/** @param {App} app @param {HTMLElement} place */
export function mountCones(app, place) {
  /** @param {ConeMode} mode */
  function choose(mode) {
    const { sides } = app.snapshot.settings;
    const chosen = sides.find(({ algorithm, cones }) => canFit(algorithm) && cones)?.cones;
    const suitsAll =
      chosen && sides.every((s) => !canFit(s.algorithm) || takesCones(s.algorithm, chosen));
    const shared = suitsAll ? chosen : LEAST_PROVED_CONES;
    const options = { fit: mode === 'fitted', cones: mode === 'same' ? shared : undefined };
    const next = sides.map((side) => (canFit(side.algorithm) ? { ...side, ...options } : side));
    app.set(Object.assign({}, ...next.map((side, i) => withSide(next, i, side))));
  }
  const buttons = MODES.map((mode) => button(TITLES[mode], () => choose(mode)));
  const text = h('p');
  place.append(
    h('div', { class: 'segments', role: 'group', 'aria-label': 'How k is chosen' }, ...buttons),
    text,
  );
  app.watch(() => {
    const { settings, graphs, eps } = app.snapshot;
    const { view, sides } = settings;
    place.hidden = view !== 'graph' || !graphs.some(({ options }) => canFit(options.algorithm));
    const mode = coneMode(sides);
    buttons.forEach((item, i) => setPressed(item, MODES[i] === mode));
    setText(text, explain(mode, sides, formatWanted(eps)));
  });
}
