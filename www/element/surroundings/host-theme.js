// The colours and the font that a figure inherits from its page, as a theme to draw with.
//
// A canvas cannot use a custom property, so hidden elements take each colour, and the browser
// resolves it. They also have a transition, whose end tells of any change, whatever caused it.

import { flatten, luminance } from '../../common/colour.js';
import { h } from '../../common/dom.js';
import { declareColours, declareTheme } from '../../draw/palette-styles.js';
import { COLOURS, PROJECTOR_COLOURS, THEMES } from '../../draw/theme.js';
import { ancestorsOf } from './appearance.js';

/** @import { Theme } from '../../draw/theme.js' */
/** @import { Look } from '../../state/look.js' */
/** @typedef {keyof typeof THEMES} Scheme */

const SCHEMES = /** @type {Scheme[]} */ (Object.keys(THEMES));
/** Text that is lighter than this is on a dark page. */
const LIGHT_TEXT = 0.3;
/** On a colour that is darker than this, white has more contrast than black. */
const DARK_PAPER = 0.18;

export const THEME_STYLES = [
  ...SCHEMES.map((scheme) => `.frame.${scheme}{color-scheme:${scheme};${declareTheme(scheme)}}`),
  ...SCHEMES.map((scheme) => `.projecting.${scheme}{${declareColours(PROJECTOR_COLOURS[scheme])}}`),
  ...COLOURS.map((name) => `.probes [data-colour=${name}]{--probed:var(--${name})}`),
].join('');

export class HostTheme {
  /** @type {Theme} */
  theme = THEMES.light;
  #colours = COLOURS.map((name) => h('s', { 'data-colour': name }));
  #font = h('s', { class: 'font' });
  #variable = h('s', { class: 'variable' });
  /** Goes inside the frame. */
  probes = h('div', { class: 'probes' }, ...this.#colours, this.#font, this.#variable);
  /** Goes beside the frame, where the page's own `color-scheme` still holds. */
  paperProbe = h('div', { class: 'probes' }, h('s', { class: 'paper' }));
  #element;
  /** What `theme` was made from. */
  #resolved = '';

  /**
   * @param {HTMLElement} element
   * @param {() => void} onChange Called when a colour or the font may have changed.
   */
  constructor(element, onChange) {
    this.#element = element;
    for (const box of [this.probes, this.paperProbe])
      box.addEventListener('transitionend', onChange);
  }

  /**
   * The defaults that suit the paper if the page sets one, and else the text around the figure. So
   * a page with no dark style keeps a light figure, whatever the reader's system prefers.
   * @param {boolean} isPrinting On paper, the page's own colours are dropped.
   * @returns {Scheme}
   */
  scheme(isPrinting) {
    const [parent = this.#element] = ancestorsOf(this.#element);
    const isDark =
      !isPrinting && luminance(flatten('#000', getComputedStyle(parent).color)) > LIGHT_TEXT;
    const given = getComputedStyle(this.paperProbe.children[0]).color;
    return luminance(flatten(isDark ? '#000' : '#fff', given)) < DARK_PAPER ? 'dark' : 'light';
  }

  /**
   * The colour of the page behind the figure.
   * @param {Scheme} scheme
   */
  behind(scheme) {
    const layers = [this.#element, ...ancestorsOf(this.#element)].reverse();
    const colours = layers.map((layer) => getComputedStyle(layer).backgroundColor);
    return flatten(THEMES[scheme].paper, ...colours);
  }

  /**
   * Makes `theme` a new object if anything in it has changed, and tells whether it did.
   * @param {Scheme} scheme
   * @param {boolean} isClear
   */
  read(scheme, isClear) {
    const colours = this.#colours.map((probe) => getComputedStyle(probe).color);
    const [font, variableFont] = [this.#font, this.#variable].map(
      (probe) => getComputedStyle(probe).fontFamily,
    );
    const behind = this.behind(scheme);
    const resolved = JSON.stringify([colours, font, variableFont, behind, isClear]);
    if (resolved === this.#resolved || !font) return false;
    this.#resolved = resolved;
    const paper = flatten(behind, colours[COLOURS.indexOf('paper')]);
    const palette = COLOURS.map((name, i) => [
      name,
      name === 'paper' ? paper : flatten(paper, colours[i]),
    ]);
    const background = isClear ? 'none' : 'paper';
    this.theme = { ...Object.fromEntries(palette), font, variableFont, background };
    return true;
  }

  /**
   * The values that the page has set, for a copy of the figure that leaves the page.
   * @returns {Look}
   */
  get look() {
    const style = getComputedStyle(this.#element);
    const given = [...COLOURS, /** @type {const} */ ('font')].filter((name) =>
      style.getPropertyValue(`--geo-spanner-${name}`),
    );
    // Colours that were chosen for this paper may not show on that of the next page.
    if (given.some((name) => name !== 'font')) given.unshift('paper');
    return Object.fromEntries(given.map((name) => [name, this.theme[name]]));
  }
}
