// Keeps the state in the address bar, so that a reload loses nothing. Points too many for an
// address go to this browser's database, and the address names their key.

import { createStore, delMany, get, keys, set } from 'idb-keyval';
import { messageOf } from '../../../common/dom.js';
import { Latest } from '../../../common/latest.js';
import { decodeLink, encodeLink, LinkError } from '../../../share/link.js';
import { countVertices } from '../../../state/backdrop.js';
import { withCentre } from '../../../state/degrees.js';

/** @import { UseStore } from 'idb-keyval' */
/** @import { Linked } from '../../../share/link.js' */
/** @import { PointSet } from '../../../state/point-set.js' */

/** More points, edges or vertices of a backdrop than this go to the database. */
const MOST_IN_ADDRESS = 5000;
/** How many visits' points the database keeps. */
const MOST_STORED = 20;
/** Version 2 added edges, and version 3 the backdrop and the centre of the map. */
const RECORD_VERSION = 3;
/**
 * The least time between two addresses, in milliseconds. Older Safari throws at the 101st within 30 s,
 * so after a burst they slow down: 50 + 30,000 / 650 is under 100.
 */
const PACE = { pause: 100, burst: 50, period: 30_000, longPause: 650 };

/** @type {UseStore | undefined} */
let store;

function database() {
  return (store ??= createStore('few-crossings', 'points'));
}

export class Address {
  /** This visit's key. Keys sort by age. */
  #key = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
  /** Points that the database holds, and their key. @type {{ own: PointSet, key: string } | undefined} */
  #stored;
  #writes = new Latest(reportError);
  /** When the address was changed lately. @type {number[]} */
  #times = [];
  #onError;

  /** @param {(error: unknown) => void} onError */
  constructor(onError) {
    this.#onError = onError;
  }

  /** The state in the address, if there is one. @returns {Promise<Linked | undefined>} */
  async read() {
    this.#writes.cancel();
    if (location.hash.length < 2) return undefined;
    const { stored, ...state } = await decodeLink(location.hash);
    const own = stored ? await this.#recall(stored) : state.own;
    return own ? { ...state, own: await withCentre(own) } : state;
  }

  /**
   * @param {string} stored
   * @returns {Promise<PointSet>}
   */
  async #recall(stored) {
    const record = await get(stored, database());
    if (!(record?.version <= RECORD_VERSION)) {
      throw new LinkError(
        'The points of this address were too many to fit in it, and this browser does not hold them. Ask for the file, or for a link made with Copy link.',
      );
    }
    this.#stored = { own: record.own, key: stored };
    return record.own;
  }

  /** @param {Linked} state */
  write(state) {
    this.#writes.run(async () => {
      try {
        const before = location.hash;
        const fragment = await this.#fragment(state);
        // The reader may have followed another link meanwhile.
        if (location.hash === before) history.replaceState(null, '', `#${fragment}`);
      } catch (error) {
        this.#onError(
          new Error(
            `A reload would lose this state, because the browser would not keep it: ${messageOf(error)}`,
          ),
        );
      }
      const now = Date.now();
      this.#times = [...this.#times.filter((time) => now - time < PACE.period), now];
      const pause = this.#times.length < PACE.burst ? PACE.pause : PACE.longPause;
      await new Promise((resolve) => setTimeout(resolve, pause));
    });
  }

  /** @param {Linked} state */
  async #fragment(state) {
    const { own } = state;
    if (!own) return encodeLink(state);
    const sizes = [
      own.points.length / 2,
      (own.edges?.length ?? 0) / 2,
      own.backdrop ? countVertices(own.backdrop) : 0,
    ];
    const whole =
      Math.max(...sizes) <= MOST_IN_ADDRESS && (await encodeLink(state).catch(() => undefined));
    return whole || encodeLink(state, await this.#store(own));
  }

  /** @param {PointSet} own */
  async #store(own) {
    if (this.#stored?.own === own) return this.#stored.key;
    await set(this.#key, { version: RECORD_VERSION, own }, database());
    this.#stored = { own, key: this.#key };
    const others = (await keys(database())).filter((key) => key !== this.#key);
    await delMany(others.slice(0, 1 - MOST_STORED), database());
    return this.#key;
  }
}
