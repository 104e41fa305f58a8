// Lets a sketch be presented as the other figures are: F fills the screen, and a clicker moves the slider.

import { iconButton } from '../../../common/dom.js';

/** A clicker crosses a long slider in this many presses. */
const PRESSES = 5;

/**
 * @param {HTMLElement} figure
 * @param {HTMLInputElement} slider
 */
export function offerFullScreen(figure, slider) {
  const toggle = () => {
    if (!document.fullscreenEnabled) return;
    slider.focus();
    (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen()).catch(
      reportError,
    );
  };
  const outline = 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10';
  if (document.fullscreenEnabled)
    slider.parentElement?.append(iconButton('Full screen', outline, toggle));
  figure.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = { PageDown: 1, PageUp: -1 }[event.key];
    if (direction) {
      slider.valueAsNumber += direction * Math.ceil(Number(slider.max) / PRESSES);
      slider.dispatchEvent(new Event('input'));
      event.preventDefault();
    } else if (event.key === 'f') toggle();
  });
}
