// The box around a figure's panes: its layout, theme, error message and announcements.

import { adoptStyles, h, setText } from '../../common/dom.js';
import { counted, formatStretch } from '../../common/format.js';
import { titleOf } from '../../state/algorithms.js';
import { missedStretch } from '../../state/statistics.js';
import { EDGE_KEY_HELP, KEY_HELP } from '../input/keyboard.js';
import { keepUsedInput } from '../input/used-input.js';
import { watchPixelRatio, watchPrinting, watchSurroundings } from '../surroundings/appearance.js';
import { HostTheme, THEME_STYLES } from '../surroundings/host-theme.js';
import { Controls } from './controls.js';
import { Projector } from './projector.js';
import commonStyles from '../../common/common.css';
import controlStyles from './styles/controls.css';
import layoutStyles from './styles/layout.css';
import lookStyles from './styles/look.css';
import playerStyles from './styles/player.css';
import printStyles from './styles/print.css';
import projectorStyles from './styles/projector.css';
import textStyles from './styles/text.css';

/** @import { Graph } from '../../state/graph.js' */
/** @import { Painter } from '../canvas/painter.js' */
/** @import { CameraControl } from '../input/camera-control.js' */
/** @import { Editor } from '../input/editor.js' */
/** @import { Shown } from '../shown.js' */
/** @import { HostWindow } from '../surroundings/appearance.js' */
/**
 * @typedef {object} FrameHost
 * @property {Readonly<Shown>} shown
 * @property {HTMLElement} element
 * @property {ShadowRoot} root
 * @property {HostWindow} window
 * @property {() => Graph[]} graphs One for each pane.
 * @property {Painter} painter
 * @property {Editor} editor
 * @property {CameraControl} cameraControl
 * @property {() => void} start
 * @property {() => void} refresh Brings the whole figure's text and pixels up to date.
 */

/** How far outside the viewport a figure starts, and animates. */
const NEAR = '400px';

export class Frame {
  /** Whether the points make a strip, which is best shown with one pane above the other. */
  wide = false;
  /** The page's width when printing began. @type {number | undefined} */
  #screenWidth;
  viewControls = h('div', { class: 'view-controls', part: 'controls' });
  aside = h('div', { class: 'aside' });
  #host;
  #controls;
  #panes = h('div', { class: 'panes' });
  #error = h('p', { class: 'error', role: 'alert', hidden: true });
  #announcer = h('p', { class: 'unseen', role: 'status' });
  #summary = h('p', { class: 'unseen', role: 'status' });
  #keys = h('p', { class: 'keys', id: 'keys' });
  /** Holds the still picture, if the element has one. */
  #slot = h('slot', { onslotchange: () => this.render() });
  #hasDrawn = false;
  #box = h('div', { class: 'frame', part: 'frame', lang: 'en' });
  #hostTheme;
  /** The settings that the theme was last read for. */
  #themeKey = '';
  #mapNote = h('p', { class: 'map-note' }, 'Roads run straight, and take no notice of the map.');
  #stop = new AbortController();

  /** @param {FrameHost} host */
  constructor(host) {
    const { shown, element, root, window, painter, refresh } = (this.#host = host);
    const { graphs, editor, cameraControl } = host;
    const { signal } = this.#stop;
    this.projector = new Projector({ shown, element, box: this.#box, window, refresh });
    this.#controls = new Controls({
      shown,
      graphs,
      editor,
      cameraControl,
      projector: this.projector,
    });
    this.#hostTheme = new HostTheme(element, () => this.checkTheme());
    const main = h(
      'div',
      { class: 'main' },
      this.#panes,
      this.#mapNote,
      this.#slot,
      this.#controls.tools,
      this.#keys,
    );
    const body = h('div', { class: 'body' }, main, this.aside);
    this.#box.append(
      this.#error,
      body,
      this.viewControls,
      this.#controls.sliders,
      this.#announcer,
      this.#summary,
      this.#hostTheme.probes,
    );
    adoptStyles(
      root,
      commonStyles +
        controlStyles +
        layoutStyles +
        textStyles +
        playerStyles +
        lookStyles +
        projectorStyles +
        printStyles +
        THEME_STYLES,
    );
    root.replaceChildren(this.#box, this.#hostTheme.paperProbe);
    keepUsedInput(this.#box);

    this.#followTextSize();
    this.#readTheme();
    element.ownerDocument.fonts.addEventListener('loadingdone', () => painter.request(), {
      signal,
    });
    const follow = () => {
      this.#followTextSize();
      this.checkTheme();
      painter.checkScale();
    };
    watchSurroundings(element, window, follow, signal);
    watchPixelRatio(window, () => painter.resize(), signal);
    watchPrinting(window, (printing) => this.#print(printing), signal);
    /** @param {boolean} near */
    const approach = (near) => {
      painter.setVisible(near);
      if (!near) return;
      this.checkTheme();
      host.start();
    };
    const observer = new window.IntersectionObserver(
      (entries) => approach(entries[entries.length - 1].isIntersecting),
      { rootMargin: NEAR },
    );
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  get printing() {
    return this.#screenWidth !== undefined;
  }

  get #pageWidth() {
    return this.#host.element.ownerDocument.documentElement.clientWidth;
  }

  get theme() {
    return this.#hostTheme.theme;
  }

  /** The custom properties that the page has set. */
  get look() {
    return this.#hostTheme.look;
  }

  /** What the figure says in place of its picture, if anything. */
  get error() {
    return this.#error.textContent || undefined;
  }

  /** @param {HTMLElement} pane */
  addPane(pane) {
    this.#panes.append(pane);
  }

  /** @param {string | undefined} message */
  showError(message) {
    this.#error.hidden = message === undefined;
    setText(this.#error, message === undefined ? '' : `This figure cannot be drawn: ${message}`);
  }

  /** @param {string} text */
  announce(text) {
    this.#announcer.textContent = text;
  }

  render() {
    const { shown, element, root } = this.#host;
    const graphs = this.#host.graphs();
    const { height, interact, notes, theme, isFramed } = shown.settings;
    this.#hasDrawn ||= graphs.some(({ result }) => result);
    const states = {
      pair: graphs.length > 1,
      wide: this.wide,
      projecting: this.projector.active,
      'before-paper': this.printing && this.#screenWidth === this.#pageWidth,
      undrawn: !this.#hasDrawn,
      'has-still': element.querySelector('img, svg') !== null,
    };
    for (const [name, holds] of Object.entries(states)) this.#box.classList.toggle(name, holds);
    const themeKey = String([theme, isFramed, this.projector.active, this.printing]);
    if (themeKey !== this.#themeKey) this.#readTheme();
    this.#themeKey = themeKey;
    this.#mapNote.hidden = !shown.set.backdrop || !notes || shown.view !== undefined;
    setText(this.#keys, shown.isDrawing ? EDGE_KEY_HELP : KEY_HELP);
    this.#box.style.setProperty('--height', height ? `${height}px` : null);
    for (const canvas of this.#panes.querySelectorAll('canvas')) {
      canvas.setAttribute('role', interact.length > 0 ? 'application' : 'img');
      canvas.tabIndex = interact.length > 0 ? 0 : -1;
      canvas.setAttribute('aria-describedby', interact.length > 0 ? 'keys' : '');
    }
    this.#controls.render();
    this.#box.style.setProperty('--tools', `${this.#controls.toolsWidth}px`);
    // Above a pair, the sliders are next to the first picture on a phone and early in the tab order.
    const { sliders } = this.#controls;
    const before = graphs.length > 1 ? this.#error : this.viewControls;
    if (before.nextSibling !== sliders) before.after(sliders);
    // Spoken only to a reader who is using this figure, and only once every pane is finished.
    if (!root.activeElement || graphs.some(({ status }) => status !== 'ready')) return;
    const parts = graphs.map((graph) => {
      const stats = graph.result?.stats;
      const stretch = stats?.stretch ? `, stretch ${formatStretch(stats.stretch)}` : '';
      const missed = shown.hasWantedStretch && missedStretch(graph) ? ', which is too high' : '';
      return stats
        ? `${titleOf(graph.options)}: ${counted(stats.crossings, 'crossing')}, ${counted(stats.edges, 'edge')}${stretch}${missed}.`
        : '';
    });
    setText(this.#summary, parts.join(' '));
  }

  dispose() {
    this.projector.leave();
    this.#stop.abort();
    this.#box.remove();
    this.#hostTheme.paperProbe.remove();
  }

  /** @param {boolean} printing */
  #print(printing) {
    const host = this.#host;
    if (!printing && !this.printing) return;
    this.#screenWidth = printing ? (this.#screenWidth ?? this.#pageWidth) : undefined;
    // It is too late for this copy, but the next will have the figure.
    host.start();
    this.#readTheme();
    host.refresh();
    host.painter.paintNow();
  }

  /** No CSS unit stands for the reader's text size, since a page's styles can change `rem`. */
  #followTextSize() {
    this.#box.style.setProperty('--medium', getComputedStyle(this.#announcer).fontSize);
  }

  /** Follows the page's colours and font. */
  checkTheme() {
    if (this.#readTheme()) this.#host.refresh();
  }

  /** Tells whether the theme has changed. */
  #readTheme() {
    const { theme, isFramed } = this.#host.shown.settings;
    const scheme = theme === 'auto' ? this.#hostTheme.scheme(this.printing) : theme;
    const isBare = !isFramed && !this.projector.active;
    const { classList, style } = this.#box;
    classList.toggle('light', scheme === 'light');
    classList.toggle('dark', scheme === 'dark');
    classList.toggle('bare', isBare);
    const hasPage = !isFramed && !this.printing;
    style.setProperty('--behind', hasPage ? this.#hostTheme.behind(scheme) : null);
    return this.#hostTheme.read(scheme, isBare);
  }
}
