// Runs one task at a time, and of those that pile up meanwhile only the newest.

/** @typedef {{ work: (signal: AbortSignal) => Promise<void>, grace: number }} Task */

/** Stopping a job can cost a worker, so a job gets this many milliseconds to end by itself. */
const GRACE = 150;

export class Latest {
  /** @type {{ controller: AbortController, deadline: number, ended: Promise<void> } | undefined} */
  #running;
  /** @type {Task | undefined} */
  #next;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #onError;

  /** @param {(error: unknown) => void} onError Gets what the newest task throws, unless it was aborted. */
  constructor(onError) {
    this.#onError = onError;
  }

  /** Whether the running task has been overtaken by a newer one. */
  get overtaken() {
    return this.#next !== undefined;
  }

  get busy() {
    return this.#running !== undefined;
  }

  /**
   * @param {Task['work']} work
   * @param {number} [grace] How long after its start a newer task aborts this one, in milliseconds.
   */
  run(work, grace = GRACE) {
    const running = this.#running;
    this.#next = { work, grace };
    if (!running) this.#advance();
    else
      this.#timer ??= setTimeout(
        () => running.controller.abort(),
        running.deadline - performance.now(),
      );
  }

  /** Aborts the running task at once, and runs this one next. @param {Task['work']} work */
  replace(work) {
    this.cancel();
    this.run(work);
  }

  cancel() {
    this.#next = undefined;
    this.#running?.controller.abort();
  }

  /** Resolves when nothing runs or waits. */
  async idle() {
    while (this.#running) await this.#running.ended;
  }

  /** Resolves when the running task has ended, whatever waits behind it. */
  async current() {
    await this.#running?.ended;
  }

  #advance() {
    clearTimeout(this.#timer);
    const task = this.#next;
    this.#timer = this.#next = this.#running = undefined;
    if (!task) return;
    const controller = new AbortController();
    const ended = Promise.resolve(controller.signal)
      .then(task.work)
      .catch((error) => {
        if (!controller.signal.aborted && !this.#next) this.#onError(error);
      })
      .finally(() => this.#advance());
    this.#running = { controller, deadline: performance.now() + task.grace, ended };
  }
}
