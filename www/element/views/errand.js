// One piece of the engine's work at a time, which says when it is slow and can be stopped.

/** Work that takes longer than this, in milliseconds, is late. */
const LATE = 300;

export class Errand {
  late = false;
  /** Whether the last piece was stopped before it ended. */
  stopped = false;
  /** @type {AbortController | undefined} */
  #running;
  /** Runs on while one piece replaces another. @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  get busy() {
    return this.#running !== undefined;
  }

  /** Rejects if it is stopped, or if another piece takes its place. @template T @param {(signal: AbortSignal) => Promise<T>} work */
  async run(work) {
    this.#running?.abort();
    this.stopped = false;
    const controller = (this.#running = new AbortController());
    this.#timer ??= setTimeout(() => {
      this.late = true;
      this.#onChange();
    }, LATE);
    try {
      const result = await work(controller.signal);
      controller.signal.throwIfAborted();
      return result;
    } finally {
      if (this.#running === controller) {
        clearTimeout(this.#timer);
        this.#running = this.#timer = undefined;
        this.late = false;
        this.#onChange();
      }
    }
  }

  stop() {
    this.stopped = this.busy;
    this.#running?.abort();
  }
}
