// Data as text for a link: JSON, deflated with a checksum, in URL-safe base64.

/** The most bytes that a link may unpack to. */
export const MAX_UNPACKED = 16_000_000;

/** Gives nothing for data past the limit. @param {unknown} content */
export async function pack(content) {
  /** @type {(key: string, value: any) => unknown} */
  const plain = (_, value) =>
    ArrayBuffer.isView(value) ? Array.from(/** @type {Float64Array} */ (value)) : value;
  const json = new Blob([JSON.stringify(content, plain)]);
  if (json.size > MAX_UNPACKED) return undefined;
  const bytes = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Earlier releases made links that end in `_`, which an autolinker drops. The checksum tells whether
 * that is all that a text lacks.
 * @param {string} text @returns {Promise<any>}
 */
export function unpack(text) {
  return inflate(text).catch((error) => {
    if (text.length % 4 === 0) throw error;
    return inflate(text.padEnd(4 * Math.ceil(text.length / 4), '_'));
  });
}

/** @param {string} text @returns {Promise<any>} */
async function inflate(text) {
  let size = 0;
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    const limit = new TransformStream({
      transform(chunk, stream) {
        size += chunk.length;
        if (size > MAX_UNPACKED) stream.error(new RangeError());
        else stream.enqueue(chunk);
      },
    });
    return await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).json();
  } catch {
    throw new Error(
      size > MAX_UNPACKED
        ? 'it holds more points than a link may'
        : 'its points are cut short or altered',
    );
  }
}
