// Follows a link to a part of the story: opens the fold that it is in, and readies a figure for a lecture.

function arrive() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  const fold = target.closest('details');
  if (fold) fold.open = true;
  target.scrollIntoView();
  if (!target.matches('figure')) return;
  // A scene rests on a telling step for those who scroll by, but a link means to go through it.
  target.querySelector('geo-spanner[player~=transport]')?.setAttribute('step', '1');
  const control = /** @type {HTMLElement} */ (target.querySelector('geo-spanner, input'));
  // The mark of the keyboard's cursor would be a stray point in the picture.
  const options = { preventScroll: true, focusVisible: false };
  // The browser may yet give the figure itself the focus, on reaching the fragment.
  target.tabIndex = -1;
  target.onfocus = () => control.focus(options);
  setTimeout(() => control.focus(options));
}

export function followLinks() {
  addEventListener('hashchange', arrive);
  arrive();
}
