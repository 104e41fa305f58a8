// Writes lib/, which is what the npm package holds.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, run } from '../setup/shell.js';
import { stylesAsText } from './bundle.js';
import { buildEmbed } from './embed.js';
import { BROWSERS, buildEngine, writeFiles } from './engine.js';
import { fontsAsSubsets } from './fonts.js';
import { makeElementTypes, makeManifest } from './manifest.js';

const LIB = join(ROOT, 'lib');

export async function buildPackage() {
  const embed = await buildEmbed(await buildEngine());
  rmSync(LIB, { recursive: true, force: true });
  await build({
    entryPoints: {
      index: join(ROOT, 'www/engine/index.js'),
      element: join(ROOT, 'www/embed/element.js'),
    },
    outdir: LIB,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: BROWSERS,
    plugins: [stylesAsText, fontsAsSubsets],
  });
  writeFiles(join(LIB, 'embed'), embed);
  writeFiles(
    LIB,
    new Map([
      ['custom-elements.json', makeManifest()],
      ['types/element.d.ts', makeElementTypes()],
    ]),
  );
  run(process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '-p',
    'scripts/tsconfig.package.json',
  ]);
}
