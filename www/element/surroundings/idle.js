// Work that nobody is waiting for, done one piece at a time while the page is idle.

/** A page that has just loaded has better things to do. In milliseconds. */
const DELAY = 3000;

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** Safari has no `requestIdleCallback`. */
const idle = () => new Promise((resolve) => (window.requestIdleCallback ?? setTimeout)(resolve));

/** Does nothing for a reader who has asked to save data. @param {() => unknown} task */
export function whenIdle(task) {
  if (Object(navigator).connection?.saveData) return;
  setTimeout(() => (queue = Promise.allSettled([queue.then(idle).then(task)])), DELAY);
}
