// Follows a link to a part of the story: opens the fold that it is in, and readies a figure for a lecture.

/** @import { GeoSpanner } from '../../element/index.js' */

function arrive() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  const fold = target.closest('details');
  if (fold) fold.open = true;
  target.scrollIntoView();
  if (!target.matches('figure')) return;
  // A scene rests on a telling step for those who scroll by, but a link means to go through it.
  target.querySelector('geo-spanner[player~=transport]')?.setAttribute('step', '1');
  const control = /** @type {GeoSpanner | HTMLInputElement} */ (
    target.querySelector('geo-spanner, input')
  );
  // The browser moves the focus itself when it reaches the fragment, so this comes afterwards.
  setTimeout(async () => {
    if ('settled' in control) await control.settled();
    if (location.hash === `#${target.id}`) control.focus({ preventScroll: true });
  });
}

export function followLinks() {
  addEventListener('hashchange', arrive);
  arrive();
}
