// A video by the browser's own encoder: MP4 with H.264, which slide programs play, or else WebM.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';

/** @import { Encoder } from '../index.js' */

/** Bits for each pixel of each frame. Thin lines blur at the rates that suit a camera. */
const BITS = 0.15;
/** Seconds between whole frames. Fewer make a smaller file that is slower to seek in. */
const KEY_FRAMES = 5;

/** @type {Encoder} */
export async function encodeVideo(frames, { canvas }, { rate, onWarning }) {
  const { width, height } = canvas;
  const quality = new Quality({ bitrate: Math.round(BITS * width * height * rate) });
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], {
    width,
    height,
    quality,
  });
  if (!codec) {
    const cause = isSecureContext
      ? `this browser cannot encode video of ${width} by ${height} pixels`
      : 'browsers encode video only on pages served over https';
    throw new Error(`${cause}; save a GIF instead`);
  }
  const format =
    codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality, keyFrameInterval: KEY_FRAMES });
  output.addVideoTrack(source, { frameRate: rate });
  await output.start();
  try {
    let frame = 0;
    // A still moment is repeated, since some players and editors mishandle frames of unequal length.
    for await (const ticks of frames)
      for (const end = frame + ticks; frame < end; frame++)
        await source.add(frame / rate, 1 / rate);
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  if (codec !== 'avc')
    onWarning?.(
      'This browser cannot make an MP4 of this size, so the video is WebM, which some slide programs do not play. Convert it, or save a GIF.',
    );
  return new Blob([/** @type {ArrayBuffer} */ (output.target.buffer)], { type: format.mimeType });
}
