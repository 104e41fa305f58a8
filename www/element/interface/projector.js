// Fills the screen with a figure. It is laid out for a small window and magnified, so that lines,
// marks and words all grow together.

import { h } from '../../common/dom.js';

/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} ProjectorHost
 * @property {Readonly<Shown>} shown
 * @property {HTMLElement} element
 * @property {HTMLElement} box What is magnified.
 * @property {Window} window
 * @property {() => void} refresh
 */

/** The window that the figure is laid out for, in CSS pixels. */
const LAYOUT = { width: 880, height: 540 };
/** What presenters' clickers send. @type {Record<string, -1 | 1 | undefined>} */
const CLICKER = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

export class Projector {
  #host;
  #box;
  /** Keeps the figure's room in the page. */
  #placeholder = h('div');
  /** @type {AbortController | undefined} */
  #session;

  /** @param {ProjectorHost} host */
  constructor(host) {
    this.#host = host;
    this.#box = host.box;
  }

  get active() {
    return this.#session !== undefined;
  }

  toggle() {
    if (this.active) this.leave();
    else this.#enter();
  }

  leave() {
    if (!this.#session) return;
    this.#session.abort();
    this.#session = undefined;
    this.#placeholder.remove();
    this.#box.removeAttribute('popover');
    if (this.#host.element.matches(':fullscreen'))
      this.#host.element.ownerDocument.exitFullscreen();
    this.#fit();
  }

  async #enter() {
    const { element, window } = this.#host;
    const { signal } = (this.#session = new AbortController());
    this.#placeholder.style.height = `${this.#box.offsetHeight}px`;
    this.#box.after(this.#placeholder);
    window.addEventListener('resize', () => this.#fit(), { signal });
    window.addEventListener('keydown', (event) => this.#key(event), { signal, capture: true });
    element.addEventListener(
      'fullscreenchange',
      () => element.matches(':fullscreen') || this.leave(),
      {
        signal,
      },
    );
    this.#takeFocus(signal);
    this.#fit();
    try {
      await element.requestFullscreen();
      if (signal.aborted && !this.active) await window.document.exitFullscreen();
    } catch {
      // Phones and some frames refuse. The figure then fills the window, above all else in it.
      if (signal.aborted) return;
      this.#box.setAttribute('popover', 'manual');
      this.#box.showPopover?.();
    }
  }

  /**
   * Space would press the button that led here again. A picture keeps the focus, for its own keys.
   * @param {AbortSignal} signal Gives the focus back.
   */
  #takeFocus(signal) {
    const { element } = this.#host;
    const focused = element.shadowRoot?.activeElement ?? element.ownerDocument.activeElement;
    if (focused?.matches('canvas')) return;
    this.#box.tabIndex = -1;
    this.#box.focus({ preventScroll: true });
    signal.addEventListener('abort', () => {
      /** @type {HTMLElement | null} */ (focused)?.focus({ preventScroll: true });
      this.#box.removeAttribute('tabindex');
    });
  }

  #fit() {
    const { innerWidth, innerHeight } = this.#host.window;
    const fitting = Math.min(innerWidth / LAYOUT.width, innerHeight / LAYOUT.height);
    const magnification = this.active ? Math.max(fitting, 1) : 1;
    this.#box.style.setProperty('--magnification', String(magnification));
    this.#host.refresh();
  }

  /** A clicker and the animation's keys work wherever the focus is. @param {KeyboardEvent} event */
  #key(event) {
    const { view } = this.#host.shown;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const [target] = event.composedPath();
    const inField = target instanceof Element && target.matches('input, select, textarea');
    const isPress = key === ' ' && target instanceof Element && target.matches('button, summary');
    const direction = CLICKER[key];
    if (shiftKey || ctrlKey || metaKey || altKey) return;
    if (key === 'Escape' || (key === 'f' && !inField)) this.leave();
    else if (direction && view?.step && !(inField && key.startsWith('Arrow'))) view.step(direction);
    else if (inField || isPress || !view?.key?.(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
