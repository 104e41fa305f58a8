import { setAttributes } from '../../common/dom.js';
import { define } from '../../element/index.js';
import { EXAMPLES } from '../../state/scene-examples.js';
import { mountSideBySide } from '../worst-case/side-by-side.js';
import { followLinks } from './arrival.js';
import { mountHandout } from './handout.js';
import { linkToPlayground } from './link.js';
import { keepPair } from './pair.js';
import { mountReadings } from './readings.js';
import { mountSketch } from './sketches/mount.js';
import { mountSwitches } from './switches.js';

/** @import { GeoSpanner } from '../../element/index.js' */

/**
 * @param {HTMLElement} figure
 * @returns {() => Promise<void>} Finishes the figure and its caption.
 */
function mountFigure(figure) {
  if (figure.dataset.sketch) {
    const drawn = mountSketch(figure);
    return () => drawn;
  }
  const element = /** @type {GeoSpanner} */ (figure.querySelector('geo-spanner'));
  const controls = element.getAttribute('controls')?.replace('none', '') ?? '';
  element.setAttribute('controls', `${controls} present`);
  const readings = mountReadings(figure, element);
  mountSwitches(figure, element);
  keepPair(element);
  linkToPlayground(figure, element);
  return () => element.settled().then(() => readings.idle());
}

for (const [scene, { points, ...attributes }] of Object.entries(EXAMPLES)) {
  for (const element of document.querySelectorAll(`geo-spanner[scene=${scene}]:not([preset])`))
    setAttributes(element, { ...attributes, points: points.join(' ') });
}
define();
const figures = Array.from(document.querySelectorAll('figure'), mountFigure);
figures.push(mountSideBySide(/** @type {HTMLElement} */ (document.querySelector('.worst-cases'))));
mountHandout(figures, /** @type {HTMLElement} */ (document.getElementById('print')));
followLinks();
