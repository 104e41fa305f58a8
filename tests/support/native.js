// The command-line program, built from this checkout.

import { execFileSync } from 'node:child_process';
import { ROOT } from '../../scripts/lib/shell.js';

let program;

function findProgram() {
  // The test profile reuses what `cargo test` has compiled.
  const args = ['build', '--locked', '--quiet', '--profile', 'test', '--message-format', 'json'];
  const messages = execFileSync('cargo', args, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n');
  return messages.map((line) => JSON.parse(line).executable).find(Boolean);
}

/** Runs it with `input` on standard input, and gives its standard output. */
export function native(args, input = '') {
  program ??= findProgram();
  return execFileSync(program, args.map(String), {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
}
