// The file functions of the JavaScript API.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  build,
  distortion,
  preview,
  project,
  read,
  unproject,
  write,
} from '../../www/engine/index.js';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

test('a workbook is read by sheet, and previewed', async () => {
  const bytes = sample('sites.xlsx');
  const { kind, sheets, encoding, points } = await read(bytes);
  assert.deepEqual([kind, sheets[2], encoding, points[0]], ['xlsx', 'Sites', null, 1.5]);
  assert.deepEqual(await preview(bytes, { sheet: 4 }), {
    headers: ['lat', 'lon'],
    rows: [['48.125', '16.5']],
    x: 2,
    y: 1,
    name: null,
  });
  assert.equal(await preview('[[1, 2]]'), null);
  assert.equal((await read('a,b\n1,2\n')).columnsGuessed, true);
});

test('an error and a note both come with the options of another reading', async () => {
  const text = 'x,y\n1,2\n3,\n-999,-999\n5,6\n';
  const error = await read(text).catch((error) => error);
  assert.deepEqual([error.name, error.code, error.line], ['SpannerError', 'file-invalid', 3]);
  const { points, alternatives } = await read(text, error.alternatives[0].options);
  assert.deepEqual([points.length, alternatives[0].label], [6, 'Leave out -999']);
  for (const options of [alternatives[0].options, { skipBadRows: true, missing: -999 }])
    assert.deepEqual([...(await read(text, options)).points], [1, 2, 5, 6]);
});

test('the distortion of a map follows from its places alone', async () => {
  const { lonLat } = await read('lon,lat\n-90,0\n0,0\n90,0\n');
  const { factor, note } = await distortion(lonLat);
  assert.ok(Math.abs(factor - Math.PI / 2) < 1e-12);
  assert.match(note, /up to 57\.1%/);
  assert.equal((await distortion([10, 50, 11, 51])).note, null);
});

test('a moved point gets its degrees, and the map and backdrop travel with the graph', async () => {
  const { points, centre } = await project([10, 50, 12, 50]);
  assert.deepEqual(centre, [11, 50]);
  points.set((await project([[13.25, 51]], centre)).points, 2);
  const lonLat = await unproject(points, centre);
  assert.deepEqual([...lonLat], [10, 50, 13.25, 51]);
  const backdrop = { lines: [[...points]], polygons: [] };
  for (const format of ['json', 'geojson']) {
    const text = await write({ points, edges: [0, 1] }, format, { lonLat, centre, backdrop });
    const file = await read(text);
    assert.deepEqual([file.points, file.centre, file.backdrop], [points, centre, backdrop]);
  }
  const plain = await read('1 2');
  assert.deepEqual([plain.centre, plain.backdrop], [null, null]);
  const { factor } = await distortion([90, 0], { centre: [0, 0] });
  assert.ok(Math.abs(factor - Math.PI / 2) < 1e-12);
  await assert.rejects(unproject(points, [0, 91]), { code: 'argument', alternatives: [] });
  const odd = { backdrop: { lines: [[1, 2, 3]] } };
  await assert.rejects(write({ points, edges: [] }, 'svg', odd), /odd count/);
});

test('an encoding applies to bytes, and not to a string', async () => {
  const options = { encoding: 'koi8-r' };
  const { names, encoding } = await read(Buffer.from('\xf1,1,2\n', 'latin1'), options);
  assert.deepEqual([names, encoding], [['Я'], 'KOI8-R']);
  assert.deepEqual((await read('Я,1,2\n', options)).names, ['Я']);
});

test('the options and bounds of a result are written and read back', async () => {
  const result = await build([0, 0, 1, 0, 1, 1, 0, 1], { algorithm: 'optimal', effort: 0.5 });
  for (const format of ['json', 'graphml']) {
    const { parameters, optimum } = await read(await write(result, format));
    assert.deepEqual(parameters, { effort: 0.5, objective: 'total' });
    assert.deepEqual(optimum, { objective: 'total', lower: 1, upper: 1, proved: true });
  }
});

test('a writer passes on its warning', async () => {
  const warnings = [];
  const options = { onWarning: (warning) => warnings.push(warning) };
  for (const format of ['svg', 'geojson'])
    await write({ points: [0, 0], edges: [] }, format, options);
  assert.match(warnings.join('|'), /^[^|]*a map may misplace them\.$/);
});
