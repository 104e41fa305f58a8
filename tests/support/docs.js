import { readFileSync } from 'node:fs';

/** The fenced blocks of one language in a page of docs/. */
export function codeBlocks(page, language) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)];
  return blocks.filter((match) => match[1] === language).map((match) => match[2]);
}
