// Modules that the build supplies, so that the source can be checked without building it.

/** wasm-bindgen's glue for one module. It resolves to the instance's exports. */
declare module 'wasm-bindgen:*' {
  export default function init(options: { module_or_path?: WebAssembly.Module }): Promise<{
    memory: WebAssembly.Memory;
    answer(request: object): { value?: unknown; error?: import('./engine/protocol.js').Failure };
  }>;
}

/** www/engine/worker/, bundled. */
declare module '*/generated/worker.js' {
  /** A classic script that serves its parent thread. */
  export const source: string;
  /** Runs a new copy on this thread. */
  export function serve(port: import('./engine/protocol.js').Port): void;
}

/** A wasm module, gzipped and in base64. */
declare module '*.packed.js' {
  const packed: string;
  export default packed;
}

/** The names of the files that the site's engine loads. */
declare module '*/generated/names.js' {
  const names: { worker: string } & Record<'core' | 'files', { wasm: string; packed: string }>;
  export default names;
}

/** A style sheet imported from JavaScript arrives as its minified text. */
declare module '*.css' {
  const text: string;
  export default text;
}
