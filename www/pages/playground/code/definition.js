// Makes a text of code the algorithm `mine`, through the same `defineAlgorithm` that anyone has.

import { defineAlgorithm } from '../../../engine/index.js';
import { CODE_NAME } from '../../../share/code-field.js';
import { CodeError } from './sandbox/code-error.js';
import { Program } from './sandbox/program.js';

/** @import { Pair } from '../../../engine/index.js' */
/** @import { App } from '../state/app.js' */
/** @import { Output } from './output.js' */

/** @type {Program | undefined} */
let newest;

/**
 * Whether a run is the figure's, and not that of a chart or a test.
 * @param {App} app
 * @param {Pair[]} distinct
 * @param {number} eps
 */
function isOnShow({ snapshot }, distinct, eps) {
  const { points } = snapshot.set;
  if (eps !== snapshot.eps || distinct.length > points.length / 2) return false;
  const shown = new Set();
  for (let at = 0; at < points.length; at += 2) shown.add(`${points[at]},${points[at + 1]}`);
  return shown.size === distinct.length && distinct.every((point) => shown.has(String(point)));
}

/**
 * @param {App} app
 * @param {string} code
 * @param {Output} output Hears of the runs on the figure's points.
 */
export function defineCode(app, code, output) {
  const program = (newest = new Program(code));
  defineAlgorithm(CODE_NAME, async (points, { eps, signal }) => {
    /** @type {string[]} */
    const lines = [];
    /** @param {CodeError} [error] */
    const report = (error) => {
      if (program === newest && isOnShow(app, points, eps)) output.show(lines, error);
    };
    try {
      const edges = await program.run({ points, eps, signal, log: (line) => lines.push(line) });
      report();
      return edges;
    } catch (error) {
      if (error instanceof CodeError) report(error);
      throw error;
    }
  });
}

/** Makes `mine` stand for code that may not run yet. */
export function defineLocked() {
  newest = undefined;
  defineAlgorithm(CODE_NAME, () => {
    throw new Error('its code came in a link, and waits for you to press “Run this code”');
  });
}
