// One text of a reader's code, as something to run. No sandbox ever serves two texts, so one
// student's code cannot leave anything behind for another's.

import { parse } from 'acorn';
import { formatCount } from '../../../../common/format.js';
import { CodeError } from './code-error.js';
import { LIMITS } from './protocol.js';
import { Sandbox } from './sandbox.js';

/** @import { Task } from './sandbox.js' */

/**
 * Browsers differ in how they word a syntax error, and a parser here finds it without a sandbox.
 * @param {string} code
 */
function findSyntaxError(code) {
  try {
    parse(`'use strict'; ${code}`, { ecmaVersion: 'latest' });
    return undefined;
  } catch (error) {
    const { message, loc } = Object(error);
    return new CodeError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }
}

export class Program {
  #code;
  #syntaxError;
  /**
   * A long run for a chart must not hold up a drag, so runs that overlap have one each.
   * @type {Sandbox[]}
   */
  #sandboxes = [];

  /** @param {string} code */
  constructor(code) {
    this.#code = code;
    this.#syntaxError = findSyntaxError(code);
  }

  /**
   * @param {Task} task
   * @returns {Promise<Uint32Array>} The edges in their order.
   */
  async run(task) {
    if (this.#syntaxError) throw this.#syntaxError;
    if (task.points.length > LIMITS.points)
      throw new CodeError(`the editor runs code on at most ${formatCount(LIMITS.points)} points`);
    this.#sandboxes = this.#sandboxes.filter(({ isClosed }) => !isClosed);
    let sandbox = this.#sandboxes.find(({ isBusy }) => !isBusy);
    if (!sandbox) this.#sandboxes.push((sandbox = new Sandbox(this.#code)));
    return sandbox.run(task);
  }
}
