/**
 * Opens a wasm module that travelled inside a script. It was gzipped before base64, so a
 * compressed download of the script is about as small as one of the module.
 * @param {string} packed
 * @returns {Promise<ArrayBuffer>}
 */
export function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream).arrayBuffer();
}
