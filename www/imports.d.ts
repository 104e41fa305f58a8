// Modules that the build supplies, so that the source can be checked without building it.

/** wasm-bindgen's glue for each module. It resolves to the instance's exports. */
declare module 'wasm-bindgen:glue' {
  const glue: Record<
    import('./engine/catalogue.js').Module,
    (options: { module_or_path?: WebAssembly.Module }) => Promise<{
      memory: WebAssembly.Memory;
      answer(request: object): { value?: unknown; error?: import('./engine/runtime/protocol.js').Failure };
    }>
  >;
  export default glue;
}

/** A style sheet imported from JavaScript arrives as its minified text. */
declare module '*.css' {
  const text: string;
  export default text;
}

/** A module imported with `?script` arrives as the text of a whole script. */
declare module '*?script' {
  const text: string;
  export default text;
}
