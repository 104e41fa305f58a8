// Runs a reader's code, in the worker that frame.js starts. The code comes first in the same script,
// as the function `readersCode`, so a line number in a stack is a line number in the editor.
// The code shares this thread and can undo any check here, so the page repeats those that guard it.

import { pairsOf, takeEdges } from '../../../../engine/defined/edges.js';
import { Helpers } from './helpers.js';
import { LIMITS } from './protocol.js';

/** @import { Answer, FromWorker, Run, ToWorker } from './protocol.js' */

/** @type {() => unknown} */
const evaluate = Object(self).readersCode;
/** @type {(message: FromWorker) => void} */
let post;
/** What the present run has used of its limits. @type {{ lines: number, calls: number } | undefined} */
let used;
/** @type {Map<number, (answer: Answer) => void>} */
const waiting = new Map();
let questions = 0;

/** @param {unknown} value */
function show(value) {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  /** @type {(key: string, part: any) => unknown} */
  const plain = (_, part) => {
    if (typeof part === 'number' && !Number.isFinite(part)) return String(part);
    return typeof part === 'object' && part?.[Symbol.iterator] && 'forEach' in part
      ? [...part]
      : part;
  };
  try {
    return JSON.stringify(value, plain);
  } catch {
    return String(value);
  }
}

/** @param {unknown[]} values */
function log(...values) {
  // One line past the limit tells the page that there were more.
  if (!used || used.lines++ > LIMITS.logLines) return;
  post({ type: 'log', text: values.map(show).join(' ').slice(0, LIMITS.lineLength) });
}

/**
 * @param {unknown} name
 * @param {unknown} [options]
 */
async function builtIn(name, options) {
  // Made here, so that its stack holds the line that asked.
  const error = new Error(`it asked for more than ${LIMITS.builtInCalls} built-in graphs`);
  if (!used || used.calls++ >= LIMITS.builtInCalls) throw error;
  const id = ++questions;
  post({ type: 'ask', id, name, options });
  /** @type {Answer} */
  const { edges, message } = await new Promise((resolve) => waiting.set(id, resolve));
  waiting.delete(id);
  if (!edges) throw Object.assign(error, { message });
  return [...pairsOf(edges)];
}

/**
 * Ends the present run with what was thrown.
 * @param {unknown} error
 */
function fail(error) {
  if (!used) return;
  used = undefined;
  const { message = show(error), stack } = Object(error);
  // The reader's lines come before all of this file's, and the innermost call is first.
  const lines = Array.from(String(stack).matchAll(/blob:\S+:(\d+):\d+/g), ([, at]) => Number(at));
  const line = lines.find((at) => at <= Object(self).readersLines);
  post({ type: 'failed', message: String(message).slice(0, LIMITS.lineLength), line });
}

/** @param {Run} run */
async function run({ points, eps }) {
  used = { lines: 0, calls: 0 };
  const helpers = new Helpers(points);
  const limits = { pointCount: points.length, most: LIMITS.edges };
  // Each run starts from the code's first line, so that no variable outlasts it.
  const build = evaluate();
  if (typeof build !== 'function') throw new Error('the code has no function named build');
  const given = build(points, {
    eps,
    distance: helpers.distance.bind(helpers),
    crosses: helpers.crosses.bind(helpers),
    route: helpers.route.bind(helpers),
    builtIn,
  });
  /** @type {number[]} */
  const flat = [];
  await takeEdges(given, limits, (edge) => {
    helpers.add(edge);
    flat.push(...edge);
  });
  if (used) post({ type: 'done', edges: Uint32Array.from(flat) });
  used = undefined;
}

/** @param {MessagePort} port */
function serve(port) {
  post = port.postMessage.bind(port);
  /** @param {MessageEvent<ToWorker>} event */
  port.onmessage = ({ data }) => {
    if (data.type === 'run') run(data).catch(fail);
    else waiting.get(data.id)?.(data);
  };
  post({ type: 'ready' });
}

// With these the code could flood the frame, which may share the page's thread, or use every core.
// WebKit offers `caches` even where there is no origin.
for (const name of ['postMessage', 'Worker', 'close', 'caches']) {
  for (let scope = self; scope; scope = Object.getPrototypeOf(scope))
    Reflect.deleteProperty(scope, name);
}
for (const name of Object.keys(console)) Object(console)[name] = log;
addEventListener('error', (event) => {
  event.preventDefault();
  fail(event.error ?? event.message);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});
addEventListener('message', ({ ports: [port] }) => serve(port), { once: true });
