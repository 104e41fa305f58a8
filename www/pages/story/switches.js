// Buttons that put another graph in a figure.

import { ALGORITHM_NAMES } from '../../state/algorithms.js';
import { NO_SCENE } from '../../state/attributes.js';
import { setPressed } from '../playground/widgets/widgets.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/** @param {HTMLElement} place Holds the buttons with `data-algorithm`. @param {GeoSpanner} element */
export function mountSwitches(place, element) {
  for (const button of place.querySelectorAll('button')) {
    const { dataset } = button;
    const algorithm = ALGORITHM_NAMES.find((name) => name === dataset.algorithm);
    if (!algorithm) continue;
    const [cones, beta] = [dataset.cones, dataset.beta].map((text) => Number(text) || undefined);
    const render = () => setPressed(button, element.getAttribute('algorithm') === algorithm);
    button.addEventListener('click', () => {
      // The reader may have left the graph for its construction.
      element.change({ ...NO_SCENE, view: undefined, camera: undefined });
      element.choose(0, { algorithm, cones, beta });
    });
    element.addEventListener('spanner-change', render);
    render();
  }
}
