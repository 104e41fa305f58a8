// The formats of links and snippets, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { importSource, randomNumbers, sample } from './support.js';

const { decodeLink, encodeLink, LinkError } = await importSource('share/link.js');
const { elementSnippet } = await importSource('share/snippet.js');

/** What the samples of the first release hold. They must never be rewritten. */
const FIRST = {
  attributes: {
    algorithm: 'lean',
    compare: 'greedy',
    eps: '0.5',
    layers: 'crossings forced',
    route: '0 2',
    camera: '0.5 0.5 2',
  },
  sweep: 'eps ratio lean h2',
  own: {
    points: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
    names: ['<b>A&B</b>', 'Zürich', '"C"', ''],
    lonLat: Float64Array.of(8, 47, 9, 47, 9, 48, 8, 48),
  },
};

const withData = (text) => `v=1&data=${deflateSync(text).toString('base64url')}`;

test('a link of the first release still reads', async () => {
  assert.deepEqual(await decodeLink(sample('link-v1.txt').trim()), FIRST);
});

/** Since version 4 the script tag has one more attribute. */
const marked = (name) => sample(name).trim().replace('.js">', '.js" data-external="1">');

test('a snippet is written as in the first release', () => {
  assert.equal(
    elementSnippet(
      { ...FIRST, attributes: { ...FIRST.attributes, controls: 'none' } },
      { script: 'few-crossings.embed.js' },
    ),
    marked('snippet-v1.html'),
  );
});

const SECOND = {
  attributes: { compare: 'greedy', eps: '0.5' },
  own: {
    points: FIRST.own.points,
    names: undefined,
    lonLat: undefined,
    edges: Uint32Array.of(0, 1, 1, 2, 0, 2),
  },
};

test('a link and a snippet with edges keep their form', async () => {
  assert.deepEqual(await decodeLink(sample('link-v2.txt').trim()), SECOND);
  assert.match(await encodeLink(SECOND), /^v=2&/);
  assert.match(await encodeLink(FIRST), /^v=1&/);
  assert.equal(
    elementSnippet(SECOND, { script: 'few-crossings.embed.js' }),
    marked('snippet-v2.html'),
  );
});

test('any coordinates and names come back exactly', async () => {
  const random = randomNumbers(7);
  const points = Float64Array.from(
    { length: 400 },
    () => (random() - 0.5) * 10 ** Math.round(200 * random() - 100),
  );
  const names = Array.from({ length: 200 }, () =>
    String.fromCharCode(...Array.from({ length: 5 }, () => 65536 * random())),
  );
  const state = { attributes: { label: 'a&b=c #+%' }, own: { points, names, lonLat: undefined } };
  assert.deepEqual(await decodeLink(await encodeLink(state)), state);
});

test('each kind of damage is named', async () => {
  const cases = [
    ['preset=grid', /version is missing/],
    ['v=5', /newer release/],
    ['v=1&eps=0.2&eps=0.3', /"eps" twice/],
    ['v=1&onclick=1', /"onclick" is not a setting/],
    ['v=1&__proto__=1', /not a setting/],
    ['v=1&algorithm=gree', /algorithm is "gree"/],
    ['v=1&camera=0+0+0', /camera/],
    ['v=1&points=0,0+1,x', /y of point 1 is "x"/],
    ['v=2&points=0,0+1,1&edges=0,2', /edge 0 ends at "2"/],
    ['v=2&edges=0,1', /edges but no points/],
    [withData('{"points":[0,0,1,1],"edges":{"length":2}}'), /edges are not a list/],
    [withData('{"points":[0,0,1,1],"edges":[0,0.5]}'), /edge 0 ends at "0.5"/],
    ['v=1&data=', /cut short/],
    [withData('null'), /not pairs of numbers/],
    [withData('{"points":[1,2,3]}'), /not pairs of numbers/],
    [withData('{"points":[1,1e999]}'), /not pairs of numbers/],
    [withData('{"points":[1,2],"names":[7]}'), /names/],
    [withData('{"points":[1,2],"lonLat":[]}'), /do not match/],
    [withData(' '.repeat(20_000_000)), /more points than a link may/],
    [`v=1&label=${'a'.repeat(2_000_000)}`, /longer than any/],
  ];
  for (const [fragment, message] of cases) {
    await assert.rejects(
      decodeLink(fragment),
      (error) => error instanceof LinkError && message.test(error.message),
      fragment.slice(0, 60),
    );
  }
});

test('too many points for a link are refused', async () => {
  const points = Float64Array.from({ length: 200_000 }, randomNumbers(2));
  await assert.rejects(encodeLink({ attributes: {}, own: { points } }), /too many for a link/);
});

test('fuzzed links give a LinkError or a state, and never other points', async () => {
  const random = randomNumbers(11);
  const below = (limit) => Math.floor(random() * limit);
  const pieces = [
    ...'&=%+#-_,. 019eAz\0é',
    '%00',
    '%ff',
    '\ud800',
    'v=1',
    '&points=',
    '&n=',
    '1e999',
    '&view=',
  ];
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 3000; round++) {
    let text = sample('link-v1.txt').trim();
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(text.length);
      text =
        text.slice(0, at) +
        (below(3) ? pieces[below(pieces.length)] : '') +
        text.slice(at + [0, 1, 1, 7, 999][below(5)]);
    }
    const state = await decodeLink(text).catch((error) =>
      assert.ok(error instanceof LinkError, `${text}: ${error}`),
    );
    outcomes[state ? 'read' : 'refused']++;
    if (state && /&data=/.test(text)) assert.deepEqual(state.own, FIRST.own, text);
  }
  assert.ok(outcomes.read > 30 && outcomes.refused > 2000, JSON.stringify(outcomes));
});

test('a link with a fitted k or the traps has version 3, and reads as it was written', async () => {
  const link = sample('link-v3.txt').trim();
  const attributes = {
    preset: 'traps',
    n: '40',
    algorithm: 'h2',
    fit: 'true',
    compare: 'theta',
    'compare-fit': 'false',
    eps: '0.5',
  };
  assert.deepEqual(await decodeLink(link), { attributes });
  assert.equal(await encodeLink({ attributes }), link);
  for (const newer of [{ 'compare-fit': 'true' }, { view: 'theorem' }, { 'edges-by': 'lean' }])
    assert.match(await encodeLink({ attributes: newer }), /^v=3&/);
});

const FOURTH = {
  attributes: {
    'edges-by': 'theta',
    'edges-options': '{"eps":0.5,"cones":6}',
    eps: '0.5',
    controls: 'eps zoom',
    stats: 'crossings most-crossed',
    heading: 'Roads & <bridges>',
    frame: 'none',
  },
  sweep: 'n crossings seeds=5 lean greedy',
  look: { paper: '#fbf6ea', font: 'Charter, Georgia, serif' },
  own: {
    points: FIRST.own.points,
    names: undefined,
    lonLat: Float64Array.of(8, 47, NaN, NaN, 9, 48, 8, 48),
    centre: [8.5, 47.5],
    edges: SECOND.own.edges,
    backdrop: { lines: [[0, 0, 1, 2]], polygons: [[[-1, -1, 2, -1, 2, 2]]], credit: 'A sketch' },
  },
};

test('a link of version 4 and a snippet of version 5 hold a look, a map and an origin', async () => {
  assert.deepEqual(await decodeLink(sample('link-v4.txt').trim()), FOURTH);
  assert.deepEqual(await decodeLink(await encodeLink(FOURTH)), FOURTH);
  assert.match(await encodeLink(FOURTH), /^v=4&/);
  assert.equal(
    elementSnippet(FOURTH, { script: 'few-crossings.embed.js' }),
    sample('snippet-v5.html').trim(),
  );
});

test('a link’s look cannot hold CSS that loads a file', async () => {
  await assert.rejects(
    decodeLink('v=4&look-paper=url(picture.png)'),
    /"paper" is not of the form #rrggbb/,
  );
  await assert.rejects(
    decodeLink('v=4&look-font=a;background:url(b)'),
    /not a list of family names/,
  );
});
