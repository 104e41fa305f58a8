/** The `files` wasm module, as LZMA in base64. */
declare const packed: string;
export default packed;
