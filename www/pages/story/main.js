import { setAttributes } from '../../common/dom.js';
import { define } from '../../element/index.js';
import { EXAMPLES } from '../../state/scene-examples.js';
import { mountHandout } from './handout.js';
import { linkToPlayground } from './link.js';
import { keepPair } from './pair.js';
import { mountReadings } from './readings.js';
import { mountSwitches } from './switches.js';

for (const [scene, { points, ...attributes }] of Object.entries(EXAMPLES)) {
  for (const element of document.querySelectorAll(`geo-spanner[scene=${scene}]:not([preset])`))
    setAttributes(element, { ...attributes, points: points.join(' ') });
}
define();
const figures = Array.from(document.querySelectorAll('figure'), (figure) => {
  const element = /** @type {import('../../element/index.js').GeoSpanner} */ (
    figure.querySelector('geo-spanner')
  );
  const controls = element.getAttribute('controls')?.replace('none', '') ?? '';
  element.setAttribute('controls', `${controls} present`);
  const readings = mountReadings(figure, element);
  mountSwitches(figure, element);
  keepPair(element);
  linkToPlayground(figure, element);
  return () => element.settled().then(() => readings.idle());
});
mountHandout(figures, /** @type {HTMLElement} */ (document.getElementById('print')));
