// Links that have been through mail programs and Markdown, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findFragment } from '../../www/common/transit.js';
import { importSource, sample } from './support.js';

const { decodeLink, encodeLink } = await importSource('share/link.js');

const redirect = (link) =>
  `https://safe.example/?url=${encodeURIComponent(link)}&data=05%7C02&reserved=0`;
const escaped = (link) => link.replaceAll('&', '&amp;');

test('a link is found in redirects and under escapes', () => {
  const fragment = `${sample('puzzle-v1.txt').trim()}%5F`;
  const link = `https://school.example/puzzles.html${fragment}`;
  for (const arrived of [
    `${link}).`,
    escaped(link),
    escaped(escaped(link)),
    link.replace('&', '&#38;'),
    redirect(link),
    `${redirect(link).split('&')[0]}.`,
    redirect(link).replaceAll('%3D', '%3d'),
    redirect(escaped(link)),
    escaped(redirect(link)),
    redirect(redirect(redirect(link))),
  ])
    assert.equal(findFragment(arrived, ['id', 'puzzle']), fragment, arrived);
  for (const other of ['', 'https://a.example/#top', redirect('https://a.example/#%'), '%23id%3'])
    assert.equal(findFragment(other, ['id', 'puzzle']), undefined);
});

test('the playground reads a link whose & or = was escaped', async () => {
  const fragment = sample('link-v1.txt').trim();
  const state = await decodeLink(fragment);
  for (const arrived of [escaped(fragment), encodeURIComponent(fragment)])
    assert.deepEqual(await decodeLink(`#${arrived}`), state);
});

test('no link ends in punctuation, and an old one that lost its _ still opens', async () => {
  const endings = [..."_-.*~ !?,:;)'é"].map((mark) => ({ label: `a${mark}` }));
  for (const attributes of [...endings, { 'compare-order': '' }]) {
    const fragment = await encodeLink({ attributes });
    assert.match(fragment, /[a-z\d]$/i);
    assert.deepEqual(await decodeLink(fragment), { attributes });
  }
  let clipped = 0;
  for (let x = 0; x < 5000 && clipped < 2; x++) {
    const own = { points: Float64Array.of(x, x ** 3, 1, 1), names: [`${x}`, 'z'.repeat(x % 97)] };
    const fragment = await encodeLink({ attributes: {}, own });
    assert.match(fragment, /[a-z\d]$/i);
    if (!fragment.endsWith('%5F')) continue;
    clipped++;
    for (const arrived of [fragment, fragment.slice(0, -3)])
      assert.deepEqual((await decodeLink(arrived)).own.points, own.points);
  }
  assert.equal(clipped, 2);
});
