// Working a figure by mouse, by keyboard alone and by touch.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFigure, openPost, PHONE, press, SQUARE } from './support.js';

const TALL = '<div style="height: 3000px"></div>';

function assertNear(actual, expected, tolerance = 0.01) {
  assert.ok(
    expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance),
    `${actual} is not near ${expected}`,
  );
}

/** Moves fingers, each along [from, to]. A last argument `{ rest }` holds them still for some seconds first. */
async function swipe(page, ...given) {
  const strokes = given.filter(Array.isArray);
  const { rest = 0 } = given.at(-1);
  // The events carry their own times, so a slow machine does not turn a swipe into a long press.
  let timestamp = Date.now() / 1000 - rest;
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: (timestamp += 0.016),
    });
  const at = (share) =>
    strokes.map(([[x, y], [toX, toY]], id) => ({
      id,
      x: x + share * (toX - x),
      y: y + share * (toY - y),
    }));
  await send('touchStart', at(0));
  timestamp += rest;
  for (let step = 1; step <= 8; step++) await send('touchMove', at(step / 8));
  await send('touchEnd', []);
}

test('the mouse drags, adds and deletes points, in either pane', async (t) => {
  const { page, figure } = await openFigure(
    t,
    `points="${SQUARE}" names='["a","b","c","d"]' compare="greedy"`,
  );
  const camera = await figure.camera();
  await figure.drag(2, [0.4, 0.4]);
  assertNear(await figure.points(), [0, 0, 1, 0, 0.4, 0.4, 0, 1]);
  assert.deepEqual([await figure.stat('crossings'), await figure.stat('crossings', 1)], ['0', '0']);
  await figure.click([0.9, 0.9], { pane: 1 });
  assertNear((await figure.points()).slice(8), [0.9, 0.9]);
  await figure.click(0, { button: 'right' });
  await figure.click(0);
  assert.match(await figure.note(), /^Picked b\./);
  await press(page, 'Delete point');
  await figure.settled();
  assertNear((await figure.result(1)).points, [0.4, 0.4, 0, 1, 0.9, 0.9]);
  assert.deepEqual(await figure.camera(), camera);
});

test('two picked points show their route, and a picked edge its empty region', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}" eps="0.5" compare="greedy"`);
  await figure.click(0);
  await figure.click(2);
  assert.match(
    await figure.note(1),
    /^From point 0 to point 2, the route is 1.414 × the straight line/,
  );
  assert.ok((await figure.painted('route')) > 1000);
  await figure.click([0.5, 1]);
  assert.equal(await figure.element.getAttribute('edge'), '2 3');
  assert.match(await figure.note(), /has no crossing\. No point is inside its empty region/);
  assert.ok((await figure.painted('region')) > 50);
  assert.equal(await figure.painted('region', { pane: 1 }), 0);
  await press(page, 'Clear the selection');
  await figure.settled();
  assert.equal(await figure.painted('region'), 0);
});

test('the wheel scrolls the page, and with Ctrl zooms deep into the funnel', async (t) => {
  const { page, figure } = await openPost(
    t,
    `<geo-spanner preset="funnel" n="1000" algorithm="h0" cones="14" compare="greedy" stats="none" layers="none"></geo-spanner>${TALL}`,
  );
  await figure.settled();
  const [x, y] = await figure.pixel([0, 0]);
  await figure.canvas().evaluate(
    (canvas, [clientX, clientY]) => {
      for (let i = 0; i < 130; i++)
        canvas.dispatchEvent(
          new WheelEvent('wheel', {
            clientX,
            clientY,
            deltaY: -100,
            ctrlKey: true,
            cancelable: true,
          }),
        );
    },
    [x + 3, y - 2],
  );
  await page.waitForFunction(() => document.querySelector('geo-spanner').hasAttribute('camera'));
  await figure.element.locator('[data-drawing]').first().waitFor({ state: 'detached' });
  const camera = await figure.camera();
  assert.ok(camera.span < 1e-24, `the span is ${camera.span}`);
  assertNear(await figure.pixel([0, 0]), [x, y], 3);
  // The second pane follows, and shows points that are 1e-25 apart as separate dots.
  const points = await figure.points();
  const index = points.findIndex((value, i) => i % 2 === 0 && value > 0 && value < camera.span / 2);
  assert.ok((await figure.painted('ink', { pane: 1, spot: points.slice(index, index + 2) })) > 3);

  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => scrollY > 0);
  assertNear([(await figure.camera()).span / camera.span], [1]);
});

test('dragging the background pans, and one button shows all again', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}"`);
  await figure.drag([0.5, 0.2], [0.8, 0.2]);
  assertNear([(await figure.camera()).x], [0.2]);
  assert.equal((await figure.points()).length, 8);
  await press(page, 'Show all the points');
  assert.equal((await figure.camera()).x, 0.5);
});

test('the keyboard alone picks, moves, adds, deletes and zooms', async (t) => {
  const { page, figure } = await openFigure(t, `points="${SQUARE}" eps="0.5"`);
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await figure.settled();
  };
  await type('Tab', 'ArrowLeft', 'ArrowDown', 'Enter', 'ArrowRight', 'ArrowUp', 'Enter');
  assert.equal(await figure.element.getAttribute('route'), '0 2');
  assert.ok(await figure.element.getByText('Shift + arrows').isVisible());
  await type('e');
  assert.equal(await figure.element.getAttribute('edge'), '1 2');
  await type('e', 'Escape', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  assertNear(
    (await figure.result()).points.slice(4, 6),
    [1 - 12 / (await figure.camera()).scale, 1],
    1e-3,
  );
  await type('a');
  assert.equal((await figure.points()).length, 10);
  await type('Delete', 'Delete');
  assert.deepEqual(await figure.points(), [0, 0, 1, 0, 0, 1]);
  assert.equal(
    await figure.element.locator('.unseen').last().textContent(),
    'lean: 0 crossings, 2 edges, stretch 1.414.',
  );
  const { span } = await figure.camera();
  await type('+');
  assert.equal((await figure.camera()).span, span / 2);
  await figure.element.getByRole('slider').focus();
  await type('ArrowLeft', 'ArrowLeft');
  assert.deepEqual(
    [await figure.element.getAttribute('eps'), await figure.stat('edges')],
    ['0.4', '3'],
  );
});

test('a finger that rests drags a point, two zoom, and one on the background scrolls the page', async (t) => {
  const { page, figure } = await openPost(
    t,
    `<geo-spanner points="${SQUARE}"></geo-spanner>${TALL}`,
    PHONE,
  );
  await figure.settled();
  await swipe(page, [await figure.pixel(1), await figure.pixel([0.9, 0.6])], { rest: 0.6 });
  await figure.settled();
  assertNear((await figure.result()).points.slice(2, 4), [0.9, 0.6], 0.02);
  await page.touchscreen.tap(...(await figure.pixel(3)));
  await figure.settled();
  assert.equal(await figure.element.getAttribute('route'), '3');

  const { span } = await figure.camera();
  const [x, y] = await figure.pixel([0.5, 0.7]);
  await swipe(
    page,
    [
      [x - 20, y],
      [x - 60, y],
    ],
    [
      [x + 20, y],
      [x + 60, y],
    ],
  );
  await figure.settled();
  assertNear([span / (await figure.camera()).span], [3], 0.2);
  assert.deepEqual(await page.evaluate(() => [scrollY, visualViewport.scale]), [0, 1]);

  await swipe(page, [
    [x, y + 60],
    [x, y - 60],
  ]);
  await page.waitForFunction(() => scrollY > 0);
  assert.equal((await figure.points()).length, 8);
});

test('among dense points a finger scrolls, unless it starts sideways', async (t) => {
  const { page, figure } = await openPost(
    t,
    `<geo-spanner preset="grid" n="900" algorithm="delaunay"></geo-spanner>${TALL}`,
    PHONE,
  );
  await figure.settled();
  const points = await figure.points();
  const [[x, y], [nextX]] = [await figure.pixel(435), await figure.pixel(436)];
  const half = Math.abs(nextX - x) / 2;
  await swipe(page, [
    [x + half, y + half],
    [x + half + 80, y],
  ]);
  await figure.settled();
  const moved = await figure.points();
  assert.equal(moved.filter((value, i) => i % 2 === 0 && value !== points[i]).length, 1);
  await swipe(page, [
    [x + half, y + 9 * half],
    [x + half, y - 80],
  ]);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await figure.points(), moved);
});

test('a scrolling swipe never drags a point, even one that it starts on', async (t) => {
  const { page, figure } = await openPost(
    t,
    `<geo-spanner n="120" algorithm="greedy" route="0 1"></geo-spanner>${TALL}`,
    PHONE,
  );
  await figure.settled();
  const points = await figure.points();
  for (let index = 0; index < 20; index++) {
    const [x, y] = await figure.pixel(index);
    // Downward at the top of the page, so that the figure stays where it is.
    await swipe(page, [
      [x, y],
      [x + 7 * (index - 10), y + 100],
    ]);
  }
  await figure.settled();
  assert.deepEqual(await figure.points(), points);
  const [x, y] = await figure.pixel(0);
  await swipe(page, [
    [x, y],
    [x, 1],
  ]);
  await page.waitForFunction(() => scrollY > 0);
});

/** A square with its two upright sides. */
const SIDES = `points="${SQUARE}" edges="0,3 1,2"`;

for (const [name, attributes] of [
  ['a puzzle', `view="puzzle" ${SIDES}`],
  ['the edge tool', `tool="edge" interact="connect" ${SIDES}`],
]) {
  test(`in ${name}, a swipe from one point to another scrolls, unless it rests first`, async (t) => {
    const { page, figure } = await openPost(
      t,
      `<geo-spanner ${attributes}></geo-spanner>${TALL}`,
      PHONE,
    );
    await figure.settled();
    const edges = async () => (await (await figure.settled()).result()).edges;
    await swipe(page, [await figure.pixel(1), await figure.pixel(2)], { rest: 0.6 });
    assert.deepEqual([await edges(), await page.evaluate(() => scrollY)], [[0, 3], 0]);
    await swipe(page, [await figure.pixel(0), await figure.pixel(3)]);
    await page.waitForFunction(() => scrollY > 0);
    assert.deepEqual(await edges(), [0, 3]);
  });
}

test('a figure that fills the screen takes an upright swipe only if it cannot scroll', async (t) => {
  const { page, figure } = await openFigure(t, `view="puzzle" ${SIDES}`, PHONE);
  await figure.element.evaluate((element) => element.present());
  await figure.settled();
  await swipe(page, [await figure.pixel(1), await figure.pixel(2)]);
  assert.deepEqual((await (await figure.settled()).result()).edges, [0, 3]);
  await figure.element.locator('.text-form').evaluate(({ style }) => (style.minHeight = '2000px'));
  await figure.settled();
  await swipe(page, [await figure.pixel(3), await figure.pixel(0)]);
  assert.deepEqual((await (await figure.settled()).result()).edges, [0, 3]);
});

test('a touch that only stops a gliding page erases nothing', async (t) => {
  const { page, figure } = await openFigure(t, `view="puzzle" ${SIDES}`, PHONE);
  const spot = await figure.pixel([0, 0.5]);
  // While a page glides, browsers send a touchstart that cannot be cancelled.
  await figure.canvas().evaluate((canvas) => {
    const glide = () => canvas.dispatchEvent(new TouchEvent('touchstart', { cancelable: false }));
    canvas.addEventListener('pointerdown', glide, { once: true });
  });
  await page.touchscreen.tap(...spot);
  assert.deepEqual((await (await figure.settled()).result()).edges, [0, 3, 1, 2]);
  await page.touchscreen.tap(...spot);
  assert.deepEqual((await (await figure.settled()).result()).edges, [1, 2]);
});
