// The part of subset-font that we use. It ships no types.

declare module 'subset-font' {
  export default function subsetFont(
    font: Uint8Array,
    text: string,
    options: { noHinting: boolean; noLayoutClosure: boolean; dropTables: string[] },
  ): Promise<Uint8Array>;
}
