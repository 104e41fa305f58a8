// Which moments a film shows and which steps become slides, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseSlides, scheduleFilm } from '../../www/element/export/schedule.js';
import { MOST_SLIDES } from '../../www/state/ranges.js';

const HOW = { glides: () => false, captions: true, speed: 1, longest: 60, rate: 10 };
const slow = (count) => Array.from({ length: count }, () => ({ caption: 'x'.repeat(50) }));
const run = (count) => [
  ...slow(4),
  ...Array.from({ length: count }, () => ({ caption: 'x', pace: 0.05 })),
  ...slow(1),
];
const framesOf = (moments) => moments.reduce((sum, { ticks }) => sum + ticks, 0);

test('each step moves, then rests for as long as its caption takes to read', () => {
  const moments = scheduleFilm(slow(2), { ...HOW, glides: () => true });
  const rests = moments.filter(({ ticks }) => ticks > 1);
  assert.deepEqual(
    rests.map(({ index, t, ticks }) => [index, t, Math.round(ticks / 10)]),
    [
      [0, 1, 2],
      [1, 1, 4],
    ],
  );
  const gliding = moments.filter(({ glide }) => glide < 1);
  assert.ok(gliding.length >= 5 && gliding.every(({ index, t }) => index === 1 && t === 0));
  assert.equal(framesOf(scheduleFilm(slow(2), { ...HOW, speed: 2 })), 40);
});

test('thousands of steps are shortened to the stated length, in order and to the very end', () => {
  for (const steps of [run(5000), slow(3000)]) {
    for (const longest of [1, 7, 60]) {
      const moments = scheduleFilm(steps, { ...HOW, longest });
      assert.equal(framesOf(moments), 10 * longest);
      const places = moments.map(({ index, t }) => index + t);
      assert.deepEqual(
        places,
        places.toSorted((a, b) => a - b),
      );
      assert.equal(places.at(-1), steps.length);
    }
  }
});

test('a short scene has a slide for each step, and a long run keeps the steps that are read', () => {
  for (const steps of [slow(1), slow(MOST_SLIDES), run(MOST_SLIDES - 5)])
    assert.deepEqual(chooseSlides(steps), [...steps.keys()]);
  for (const steps of [run(5000), run(MOST_SLIDES), slow(500), [...slow(100), ...run(1)]]) {
    const slides = chooseSlides(steps);
    assert.equal(new Set(slides).size, MOST_SLIDES);
    assert.deepEqual([slides[0], slides.at(-1)], [0, steps.length - 1]);
  }
  assert.deepEqual(chooseSlides(run(5000)).slice(0, 5), [0, 1, 2, 3, 4]);
});
