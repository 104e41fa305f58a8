// The source keeps to the layers of docs/architecture.md, has no circle, and has no crowded folder.

import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/lib/setup/shell.js';
import { temporaryFolder } from '../support/temporary.js';
import { breaches, circles, holds, readOrders } from './layers.js';
import { rustImports } from './rust-imports.js';
import { scriptImports } from './script-imports.js';

const MOST_FILES = 17;
const CRATES = ['src/lib.rs', 'src/bin/few-crossings/main.rs', 'src/wasm/lib.rs'];

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (path === 'www/engine/generated' || entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesIn(path) : [path];
  });
}

const files = ['src', 'www', 'scripts'].flatMap(filesIn);
const scripts = files.filter((file) => file.endsWith('.js'));
const imports = new Map([...rustImports(ROOT, CRATES), ...scriptImports(ROOT, scripts)]);
const orders = readOrders(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));

test('every file imports only from its own layer and those before it', () => {
  assert.deepEqual(breaches(imports, orders), []);
});

test('the pages and the embed script name no file of the element but its index, even for a type', () => {
  const inner = scripts
    .filter((file) => !file.startsWith('www/element/') && file.startsWith('www/'))
    .flatMap((file) => {
      const paths = readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:from |import\()'(\..*?)'/g);
      return [...paths].map(([, path]) => [file, posix.join(posix.dirname(file), path)]);
    })
    .filter(([, target]) => target.startsWith('www/element/') && target !== 'www/element/index.js');
  assert.deepEqual(inner, []);
});

test('no part of the element is handed the whole figure', () => {
  const naming = scripts.filter((file) =>
    /['/]figure\.js'/.test(readFileSync(join(ROOT, file), 'utf8')),
  );
  assert.deepEqual(naming, ['www/element/index.js']);
});

test('no files import each other in a circle', () => {
  assert.deepEqual(circles(imports), []);
});

test('the tables name only what exists, and every Rust file but the tests is read', () => {
  const paths = orders.flatMap(({ layers }) => layers.flat());
  const unknown = paths.filter((path) => !files.some((file) => holds(path, file)));
  const unread = files.filter((file) => /^src.*(?<!\/tests)\.rs$/.test(file) && !imports.has(file));
  assert.deepEqual({ unknown, unread }, { unknown: [], unread: [] });
});

test(`no folder holds more than ${MOST_FILES} files`, () => {
  const folders = files.map(posix.dirname);
  const isCrowded = (folder) => folders.filter((other) => other === folder).length > MOST_FILES;
  assert.deepEqual([...new Set(folders)].filter(isCrowded), []);
});

const PAGE = `## Layers

| Folder | Job |
|---|---|
| \`src/low/\`, \`lib.rs\` | Imports nothing |
| \`src/high.rs\`, \`other.rs\` | Imports \`low/\` |
| \`www/\` | Scripts |

| Folder | Order |
|---|---|
| \`www/\` | \`a.js\`, then \`b.js\` and \`c/\` |

## Something else
`;

/** Writes a small project, and gives what is wrong with it. */
function faults(t, sources, readImports) {
  const root = temporaryFolder(t);
  for (const [file, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const found = readImports(root, Object.keys(sources));
  return [...breaches(found, readOrders(PAGE)), ...circles(found)];
}

test('a made-up crate fails however it reaches up, and passes when it only seems to', (t) => {
  const faultsWith = (leaf) =>
    faults(
      t,
      {
        'src/lib.rs': 'mod high; mod low; mod other; pub use high::{High as Tall, Shape, other};',
        'src/high.rs': 'use crate::low::Leaf; pub struct High(Leaf); pub fn other() {}',
        'src/other.rs': '',
        'src/low/mod.rs': 'mod leaf; pub(crate) use leaf::Leaf; struct Root;',
        'src/low/leaf.rs': `pub struct Leaf; ${leaf}`,
      },
      (root) => rustImports(root, ['src/lib.rs']),
    );
  for (const leaf of [
    'use super::Root; fn f(_: Root) {}',
    '// use crate::Tall;\n/* crate::Tall */ const A: [&str; 2] = ["\\" crate::Tall", r#""crate::Tall"#];',
    '#[cfg(test)] mod tests { use crate::Tall; fn f() { crate::other() } }',
  ])
    assert.deepEqual(faultsWith(leaf), [], leaf);
  for (const leaf of [
    'use crate::{low::{self, Root}, Tall}; fn f(_: Tall) {}',
    'use crate::Shape as _;',
    'use crate::high::*; fn f(_: High) {}',
    'use super::super::high; fn f() { high::other() }',
    `fn f<'a>(_: &'a str) { let _ = '"'; crate::other(); let _ = '"'; }`,
    '#[cfg(test)] mod tests; macro_rules! m { () => { $crate::Tall::new() }; }',
  ])
    assert.deepEqual(
      faultsWith(leaf),
      [
        'src/low/leaf.rs imports src/high.rs, of a later layer',
        'src/high.rs → src/low/leaf.rs → src/high.rs',
      ],
      leaf,
    );
});

test('made-up scripts fail for a later layer, a circle and a file without a layer', (t) => {
  const faultsOf = (sources) => faults(t, sources, scriptImports);
  const b = "import './a.js'; export * from './c/d.js';";
  const typed = "/** @import { B } from './b.js' */ /** @type {import('./b.js').B} */ let b;";
  assert.deepEqual(faultsOf({ 'www/a.js': typed, 'www/b.js': b }), []);
  assert.deepEqual(faultsOf({ 'www/a.js': "const f = () => import('./b.js');", 'www/b.js': b }), [
    'www/a.js imports www/b.js, of a later layer',
    'www/a.js → www/b.js → www/a.js',
  ]);
  assert.deepEqual(faultsOf({ 'www/b.js': b, 'www/c/d.js': "import { b } from '../b.js';" }), [
    'www/b.js → www/c/d.js → www/b.js',
  ]);
  assert.deepEqual(faultsOf({ 'www/e.js': '' }), ['www/e.js is in no layer']);
});
