// Where a figure's state is kept: in its element's attributes, and here for points that are not in
// them. It outlasts the figure when the element is moved to another place.

import { setAttributes } from '../common/dom.js';
import { ATTRIBUTES, POINT_ATTRIBUTES } from '../state/attributes.js';
import { LOOK_NAMES } from '../state/look.js';

/** @import { State } from '../state/figure-state.js' */
/** @import { PointSet } from '../state/point-set.js' */

export class Store {
  /**
   * Points that stand in for those of the attributes.
   * @type {PointSet | undefined}
   */
  own;
  /** Whether the reader made them. */
  isEdited = false;
  /**
   * The default eps of the preset that they were edited from.
   * @type {number | undefined}
   */
  inheritedEps;
  /** Whether the page shows the fewest crossings possible itself. */
  seeksFewest = false;
  /** Whether the page wants a tiny witness magnified in an inset. */
  showsCloseUps = false;

  /** @type {State['look']} */
  #look;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
  }

  /** @returns {State} */
  get state() {
    const { element, own, inheritedEps } = this;
    /** @type {State['attributes']} */
    const attributes = {};
    for (const name of Object.keys(ATTRIBUTES)) {
      const value = element.getAttribute(name);
      if (value !== null && !(own && POINT_ATTRIBUTES.includes(name))) attributes[name] = value;
    }
    if (own && inheritedEps) attributes.eps ??= String(inheritedEps);
    return { attributes, ...(own && { own }), ...(this.#look && { look: this.#look }) };
  }

  /** @param {State} state */
  set state({ attributes, own, look }) {
    for (const name of LOOK_NAMES)
      if (look?.[name] !== this.#look?.[name])
        this.element.style.setProperty(`--geo-spanner-${name}`, look?.[name] ?? null);
    this.#look = look;
    const values = Object.keys(ATTRIBUTES).map((name) => [name, attributes[name]]);
    setAttributes(this.element, Object.fromEntries(values));
    this.replacePoints(own);
  }

  /**
   * Takes points from the page. None goes back to those of the attributes.
   * @param {PointSet | undefined} own
   */
  replacePoints(own) {
    if (own === this.own) return;
    this.own = own;
    this.isEdited = false;
    this.inheritedEps = undefined;
  }

  /**
   * Takes points from the reader.
   * @param {PointSet} own
   * @param {PointSet} before
   */
  edit(own, before) {
    this.inheritedEps = before.preset?.info.eps ?? this.inheritedEps;
    this.own = own;
    this.isEdited = true;
  }
}
