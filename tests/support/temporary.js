import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty folder outside the checkout, which goes when the test ends. */
export function temporaryFolder(t) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'few-crossings-')));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
