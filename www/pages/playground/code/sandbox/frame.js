// The wall around a reader's code: a worker, inside a frame that has no origin and may load nothing.
// Without an origin there is no storage and no way into the page. The worker inherits the frame's
// policy, and unlike a frame it cannot navigate or hold up the page's thread.

import { h } from '../../../../common/dom.js';
import runtime from './worker.js?script';

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:";

/** It starts the worker and hands it a port. Its own port tells of a worker that could not run. */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports: [workerPort, framePort] }) => {
    if (source !== parent) return;
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      const message = event.message || 'this browser could not start it';
      framePort.postMessage({ type: 'failed', message, line: event.lineno });
    };
    worker.postMessage(null, [workerPort]);
  };
</script>`;

/** @param {string} code It must parse, or it could close the function around it. */
function workerScript(code) {
  const ending = "return typeof build === 'function' && build;";
  return `self.readersCode = function () { 'use strict'; ${code}
;${ending} };
self.readersLines = ${code.split('\n').length};
${runtime}`;
}

/**
 * @param {string} code
 * @param {(message: unknown) => void} onMessage
 */
export function openFrame(code, onMessage) {
  const channels = [new MessageChannel(), new MessageChannel()];
  for (const { port1 } of channels) port1.onmessage = ({ data }) => onMessage(data);
  const farEnds = channels.map(({ port2 }) => port2);
  const frame = h('iframe', { sandbox: 'allow-scripts', srcdoc: FRAME, hidden: true });
  const start = () => frame.contentWindow?.postMessage(workerScript(code), '*', farEnds);
  frame.addEventListener('load', start, { once: true });
  document.body.append(frame);
  return {
    /** @param {import('./protocol.js').ToWorker} message */
    post: (message) => channels[0].port1.postMessage(message),
    /** A worker ends with the document that started it. */
    close() {
      for (const { port1 } of channels) {
        port1.onmessage = null;
        port1.close();
      }
      frame.remove();
    },
  };
}
