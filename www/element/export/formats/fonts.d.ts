/** A font imported from JavaScript arrives cut down, deflated and in base64: see scripts/lib/build/fonts.js. */
declare module '*.ttf' {
  const packed: string;
  export default packed;
}
