// The files that a site needs in order to host figures itself.

import { MODULES } from '../engine/catalogue.js';
import names from '../engine/generated/names.js';
import { loadKit, loadPacked } from '../engine/runtime/kit.js';
import { KIT, packedScript } from '../engine/runtime/packed-script.js';
import { unpack } from '../engine/runtime/unpack.js';

/** @returns {Promise<Map<string, string | Uint8Array>>} Every few-crossings.* file of the build, by name. */
export async function embedFiles() {
  const kit = await loadKit();
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map(Object.entries(kit.files));
  files.set(KIT, packedScript(KIT, kit));
  for (const name of MODULES) {
    const packed = await loadPacked(name);
    files.set(names[name].packed, packedScript(names[name].packed, packed));
    files.set(names[name].wasm, unpack(packed));
  }
  return files;
}
