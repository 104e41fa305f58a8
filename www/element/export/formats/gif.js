// A looping GIF. Each frame holds only the pixels that have changed, in a palette made for those.

import { applyPalette, GIFEncoder, quantize } from 'gifenc';

/** @import { Encoder } from '../index.js' */

/** Bits for each pixel. Line drawings need few colours, and fewer pack better. */
const DEPTH = 6;
/** The palette's places for an unchanged pixel and for paper, which must stay exact or moving marks would leave trails. */
const [UNCHANGED, PAPER, RESERVED] = [0, 1, 2];
/** GIF's code for leaving a frame in place under the next. */
const KEEP = 1;

/**
 * @param {Uint32Array} pixels The first is paper.
 * @param {Uint32Array | undefined} before
 * @returns {{ indices: Uint8Array, palette: number[][] } | undefined} Nothing if no pixel has changed.
 */
function difference(pixels, before) {
  const paper = pixels[0];
  const indices = new Uint8Array(pixels.length);
  const marked = new Uint32Array(pixels.length);
  let [count, isSame] = [0, true];
  for (let i = 0; i < pixels.length; i++) {
    if (before && pixels[i] === before[i]) continue;
    isSame = false;
    indices[i] = pixels[i] === paper ? PAPER : RESERVED;
    if (pixels[i] !== paper) marked[count++] = pixels[i];
  }
  if (isSame) return undefined;
  const rgba = new Uint8Array(marked.slice(0, count).buffer);
  const colours = count ? quantize(rgba, 2 ** DEPTH - RESERVED) : [];
  const chosen = applyPalette(rgba, colours);
  for (let i = 0, next = 0; next < count; i++)
    if (indices[i] === RESERVED) indices[i] += chosen[next++];
  const white = [...new Uint8Array(pixels.buffer, 0, 3)];
  return { indices, palette: [white, white, ...colours] };
}

/** @type {Encoder} */
export async function encodeGif(frames, context, { rate }) {
  const { width, height } = context.canvas;
  const gif = GIFEncoder();
  /** A frame waits until its length is known. @type {{ indices: Uint8Array, palette: number[][], ticks: number } | undefined} */
  let waiting;
  const flush = () =>
    waiting &&
    gif.writeFrame(waiting.indices, width, height, {
      palette: waiting.palette,
      colorDepth: DEPTH,
      delay: (1000 * waiting.ticks) / rate,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: KEEP,
    });
  /** @type {Uint32Array | undefined} */
  let before;
  for await (const ticks of frames) {
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const change = difference(pixels, before);
    before = pixels;
    if (change) {
      flush();
      waiting = { ...change, ticks };
    } else if (waiting) waiting.ticks += ticks;
  }
  flush();
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
