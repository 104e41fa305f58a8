// Joins the figure to the undo history and the address bar, and tells the panels when to redraw.

import { prefersReducedMotion } from '../../../common/dom.js';
import { Latest } from '../../../common/latest.js';
import { NO_ORIGIN, PICTURE_ATTRIBUTES, VIEW_ATTRIBUTES } from '../../../state/attributes.js';
import { keeping, withAttributes } from '../../../state/figure-state.js';
import { withoutFitWhereChosen } from '../../../state/sides.js';
import { Address } from './address.js';
import { History } from './history.js';
import { showError } from './message.js';
import { exampleOf, OPENING } from './opening.js';
import { expectCode } from './own-code.js';

/** @import { GeoSpanner } from '../../../element/index.js' */
/** @import { Linked } from '../../../share/link.js' */
/** @import { Changes } from '../../../state/attributes.js' */
/** @import { State } from '../../../state/figure-state.js' */
/** @import { PointSet } from '../../../state/point-set.js' */

/** @type {State} */
const FIRST_VISIT = { attributes: OPENING };

/** Looking around is not worth a step of undo. */
const NOT_UNDONE = ['camera', 'witness', 'route', 'edge', 'layers', 'view', ...VIEW_ATTRIBUTES];

/** @param {State} a @param {State} b */
function sameStep(a, b) {
  const names = Object.keys({ ...a.attributes, ...b.attributes }).filter(
    (name) => !NOT_UNDONE.includes(name),
  );
  return (
    a.own?.points === b.own?.points &&
    a.own?.edges === b.own?.edges &&
    names.every((name) => a.attributes[name] === b.attributes[name])
  );
}

export class App {
  /** @type {History<State>} */
  history = new History(
    FIRST_VISIT,
    ({ own }) => (own?.points.byteLength ?? 0) + (own?.edges?.byteLength ?? 0),
  );
  /** The choices of the sweep chart. @type {string | undefined} */
  sweep;
  /** The text in the editor, while that is open. @type {string | undefined} */
  code;
  #address = new Address(showError);
  /** @type {(() => void)[]} */
  #watchers = [];
  #queued = false;
  /** Fetches points from a slow source, such as a file. Any other change of the points aborts it. */
  loading = new Latest(showError);

  /** @param {GeoSpanner} element */
  constructor(element) {
    this.element = element;
  }

  get snapshot() {
    return this.element.snapshot;
  }

  /**
   * The picture. What stands around it follows from that and from whether the tools are open.
   * @returns {Linked}
   */
  get state() {
    const { sweep, code } = this;
    return { ...keeping(this.element.state, PICTURE_ATTRIBUTES), sweep, code };
  }

  /** @param {() => void} define Defines the element. */
  async start(define) {
    const first = (await this.#address.read().catch(showError)) ?? FIRST_VISIT;
    define();
    this.#follow(first);
    this.history.reset(this.state);
    this.element.settled();
    this.element.addEventListener('spanner-status', () => this.#notify());
    this.element.addEventListener('spanner-change', (event) => {
      if (!(/** @type {CustomEvent} */ (event).detail.live)) this.commit();
    });
    addEventListener('hashchange', async () => {
      try {
        this.#follow((await this.#address.read()) ?? FIRST_VISIT);
        this.commit();
      } catch (error) {
        showError(error);
      }
    });
  }

  /** Calls `render` now and after every change. @param {() => void} render */
  watch(render) {
    this.#watchers.push(render);
    render();
  }

  /** Sets attributes of the figure. @param {Changes} changes @param {boolean} [live] Whether a slider is still held. */
  set(changes, live) {
    this.element.change(changes, live);
  }

  /** Replaces the points: with `own`, or else with the preset that is wanted. @param {Changes} wanted @param {PointSet} [own] */
  load(wanted, own) {
    const changes = withoutFitWhereChosen(wanted, this.element);
    const { attributes, sweep } = this.state;
    const particular = [
      'preset',
      'n',
      'seed',
      'preset-eps',
      'preset-cones',
      'label',
      ...Object.keys(NO_ORIGIN),
      'camera',
      'route',
      'edge',
      ...VIEW_ATTRIBUTES,
    ];
    // An example's layers go with its points.
    if (attributes.layers === exampleOf(attributes)?.attributes.layers) particular.push('layers');
    for (const name of [...particular, ...Object.keys(changes)]) {
      if (changes[name] === undefined) delete attributes[name];
      else attributes[name] = String(changes[name]);
    }
    // The theorem's figure has points of its own.
    if (own?.edges || (attributes.view === 'theorem' && !changes.view)) delete attributes.view;
    if (this.snapshot.settings.tool === 'edge') this.element.removeAttribute('tool');
    this.#apply({ attributes, own, sweep });
    this.commit();
    this.reveal();
  }

  /** Shows just what these attributes say, as one step of undo. @param {Record<string, string>} attributes */
  open(attributes) {
    this.element.removeAttribute('tool');
    this.#apply({ attributes, sweep: this.sweep });
    this.commit();
  }

  /** Scrolls up to the figure and its caption, if the control that changed them is far below. */
  reveal() {
    const caption = document.getElementById('about') ?? this.element;
    if (caption.getBoundingClientRect().top < 0)
      caption.scrollIntoView({ behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
  }

  /** Records the present state for undo and for a reload. */
  commit() {
    const { state, history } = this;
    if (sameStep(state, history.present)) history.present = state;
    else history.push(state);
    this.#address.write(state);
    this.#notify();
  }

  /** @param {-1 | 1} step Back or forward. */
  travel(step) {
    const state = this.history.travel(step);
    if (!state) return;
    this.#apply({ ...state, sweep: this.sweep });
    this.commit();
  }

  /** Takes a link's state. Only a link or the editor changes the code. @param {Linked} state */
  #follow(state) {
    this.code = state.code;
    if (state.code !== undefined) expectCode();
    this.#apply(state);
  }

  /** @param {Linked} state */
  #apply({ attributes, own, sweep }) {
    this.loading.cancel();
    this.sweep = sweep;
    const picture = Object.fromEntries(PICTURE_ATTRIBUTES.map((name) => [name, attributes[name]]));
    this.element.state = { ...withAttributes(this.element.state, picture), own };
  }

  #notify() {
    if (this.#queued) return;
    this.#queued = true;
    queueMicrotask(() => {
      this.#queued = false;
      for (const render of this.#watchers) render();
    });
  }
}
