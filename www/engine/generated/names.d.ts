/** The names of the files that the site's engine loads. */
declare const names: { worker: string } & Record<
  'core' | 'files',
  { wasm: string; packed: string }
>;
export default names;
