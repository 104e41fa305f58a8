// The playground as a newcomer meets it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, write } from '../../www/engine/index.js';
import {
  assertAccessible,
  bruteForce,
  openFigure,
  openFile,
  openPlayground,
  PHONE,
  press,
  sample,
} from './support.js';

const LAPTOP = { viewport: { width: 1366, height: 768 }, isNewcomer: true };
const CONTROLS = 'a, button, input, select, summary, textarea, canvas';

const hasTools = (page) => page.locator('#statistics').isVisible();
const allTools = (page) => page.getByRole('button', { name: 'All tools' });

/** The words of every element, in shadow roots too, that does not fit its box or the page's width. */
function cutOff(page) {
  return page.evaluate(() => {
    const all = (root) =>
      [...root.querySelectorAll('*')].flatMap((item) => [
        item,
        ...(item.shadowRoot ? all(item.shadowRoot) : []),
      ]);
    const hasText = (item) =>
      [...item.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const isCut = (item) => {
      const { right, bottom } = item.getBoundingClientRect();
      for (let box = item; box; box = box.parentElement ?? box.parentNode.host) {
        const { overflowX, clipPath } = getComputedStyle(box);
        if (clipPath !== 'none' || overflowX === 'auto') return false;
        const edge = box.getBoundingClientRect();
        const clips = overflowX !== 'visible';
        if (clips && (right > edge.right + 1 || bottom > edge.bottom + 1)) return true;
      }
      const spills = item.clientWidth > 0 && item.scrollWidth > item.clientWidth + 1;
      return spills || right > document.documentElement.clientWidth + 1;
    };
    return all(document.body)
      .filter((item) => item.checkVisibility() && hasText(item) && isCut(item))
      .map((item) => item.textContent.trim());
  });
}

test('it has few controls and two large pictures, and the slider comes early', async (t) => {
  const { page, figure } = await openPlayground(t, undefined, LAPTOP);
  const controls = await page.locator(CONTROLS).filter({ visible: true }).count();
  assert.ok(controls <= 22, `${controls} controls`);
  for (const pane of [0, 1]) {
    const { width, height } = await figure.canvas(pane).boundingBox();
    assert.ok(width >= 440 && height >= 440, `${width} by ${height}`);
  }
  const { y, height } = await figure.element.boundingBox();
  assert.ok(y + height <= 768);
  const { crossings, stretch } = bruteForce(await figure.result(1));
  const words = await figure.element.locator('.stats').nth(1).innerText();
  assert.match(words, new RegExp(`^${crossings} bridges\\s+\\d+ on one road`));
  assert.ok(words.includes(`${(100 * (stretch - 1)).toFixed(1)}% detour`), words);
  const { optimum } = await build((await figure.result()).points, { algorithm: 'optimal' });
  await page.getByText(`The fewest possible here is ${optimum.upper}, proved by search.`).waitFor();
  await assertAccessible(page);

  const slider = page.getByRole('slider');
  const isFocused = () => slider.evaluate((input) => input.matches(':focus'));
  let tabs = 0;
  for (; tabs < 30 && !(await isFocused()); tabs++) await page.keyboard.press('Tab');
  assert.equal(tabs, 11);
  await page.getByRole('link', { name: 'Skip to the pictures' }).press('Enter');
  await page.keyboard.press('Tab');
  assert.equal(await isFocused(), true);
  await slider.press('ArrowLeft');
  await page.getByText('more than 22%').waitFor();
});

test('on a phone the slider is in view at once', async (t) => {
  const { page } = await openPlayground(t, undefined, { ...PHONE, isNewcomer: true });
  const { y, height } = await page.getByRole('slider').boundingBox();
  assert.ok(y + height <= PHONE.viewport.height - 200, String(y));
});

test('each thing to try makes its point, and none needs the tools', async (t) => {
  const { page, figure } = await openPlayground(t, undefined, LAPTOP);
  await press(page, 'Ban the bridges');
  await figure.settled();
  const plane = bruteForce(await figure.result(1));
  assert.ok(plane.crossings === 0 && plane.stretch > 1.25);

  await press(page, 'Fool greedy');
  await figure.settled();
  assert.equal(await figure.stat('most-crossed', 1), '21');
  assert.equal(
    await figure.element.locator('.legend').first().innerText(),
    'Only in this graph: 1 edge',
  );
  assert.ok((await figure.painted('separator')) > 20);
  await page.getByRole('slider', { name: 'Number of points' }).press('ArrowRight');
  await figure.settled();
  const count = (await figure.points()).length / 2;
  assert.ok(count > 24);
  assert.equal(await figure.stat('most-crossed', 1), String(count - 3));

  await press(page, 'See the theorem');
  await page.waitForURL(/view=theorem/);
  await page.reload();
  await page.getByRole('button', { name: 'See the theorem', pressed: true }).waitFor();
  assert.equal(await hasTools(page), false);
  for (const name of ['Corridor, k = 14', 'Greedy on its zigzag']) {
    await press(page, name);
    await page.getByRole('button', { name, pressed: true }).waitFor();
    assert.equal(await hasTools(page), false, name);
  }
});

test('the tools are one click away, are remembered, and open for a link that uses them', async (t) => {
  const { page, figure } = await openPlayground(t, undefined, LAPTOP);
  for (const wanted of [true, false]) {
    assert.equal(await hasTools(page), !wanted);
    await allTools(page).click();
    if (wanted) {
      const stored = await page.evaluate(() => localStorage.getItem('few-crossings.playground'));
      assert.equal(stored, sample('playground-v1.json').trim());
    }
    await page.reload();
    await figure.settled();
    assert.equal(await hasTools(page), wanted);
  }
  await page.evaluate(() => (location.hash = 'v=1&n=20&layers=forced'));
  await page.getByLabel('Forced edges').waitFor();
  await allTools(page).click();
  assert.equal(await hasTools(page), false);
});

test('a point set opens on the graphs that its caption names, and takes them away again', async (t) => {
  const { page, figure } = await openPlayground(t, undefined, { viewport: LAPTOP.viewport });
  const shown = async (title) => {
    await press(page, title);
    await figure.settled();
    const { y } = await page.locator('#about').boundingBox();
    assert.ok(y >= 0, 'the caption is in view');
    const results = [await figure.result(0), await figure.result(1)];
    return [
      ...results.map(({ algorithm }) => algorithm),
      await figure.element.getAttribute('witness'),
    ];
  };
  assert.deepEqual(await shown('Funnel'), ['h2', 'theta', 'most-crossed']);
  assert.match(await page.locator('#about').textContent(), /One edge of the Θ-graph/);
  assert.deepEqual(await shown('Koch curve'), ['lean', 'beta-skeleton', 'stretch']);
  await figure.set({ compare: 'greedy' });
  assert.doesNotMatch(await page.locator('#about').textContent(), /β-skeleton/);
  assert.deepEqual(await shown('Clusters'), ['lean', 'greedy', null]);
});

test('Clear leaves an invitation, which the first point takes away', async (t) => {
  const { page, figure } = await openPlayground(t, { n: 10 });
  const invitation = page.getByText('Click or tap here to add points');
  assert.equal(await invitation.isVisible(), false);
  await press(page, 'Clear');
  await invitation.waitFor();
  await figure.canvas().click();
  await invitation.waitFor({ state: 'hidden' });
  assert.equal((await figure.points()).length, 2);
});

test('a saved result reopens under its algorithm’s name, until it is edited', async (t) => {
  const opened = await openPlayground(t, { n: 10 });
  const { page, figure } = opened;
  const saved = await build([0, 0, 4, 0, 4, 3, 0, 3, 1, 1], { algorithm: 'yao', cones: 4 });
  await openFile(opened, 'yao.json', await write(saved, 'json'));
  const title = () => figure.element.locator('select option:checked').first().textContent();
  assert.equal(await title(), 'Yao graph (saved)');
  await page.waitForURL(/edges-by=yao/);
  await page.reload();
  await figure.settled();
  assert.equal(await title(), 'Yao graph (saved)');
  assert.deepEqual((await figure.result()).edges, [...saved.edges]);
  await figure.drag(4, [2, 2]);
  assert.equal(await title(), 'Your graph');
  await press(page, 'Undo');
  await figure.settled();
  assert.equal(await title(), 'Yao graph (saved)');
});

for (const [name, options] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`at 200% text the figure’s words grow too, and nothing is cut off: ${name}`, async (t) => {
    const { page, figure } = await openPlayground(t, undefined, { ...options, isNewcomer: true });
    const size = () =>
      figure.element
        .locator('.detail')
        .first()
        .evaluate((item) => parseFloat(getComputedStyle(item).fontSize));
    const before = await size();
    await page.addStyleTag({ content: 'html { font-size: 200% }' });
    assert.equal(await size(), 2 * before);
    assert.deepEqual(await cutOff(page), []);
    await allTools(page).click();
    await figure.set({ n: 20, compare: 'h2', 'compare-cones': 6, witness: 'stretch' });
    await page.getByText('Mouse, touch and keys').click();
    assert.deepEqual(await cutOff(page), []);
    await press(page, 'How it is built');
    await figure.settled();
    assert.deepEqual(await cutOff(page), []);
  });
}

test('in forced colours, what is chosen looks different from what is not', async (t) => {
  const settings = { n: 10, witness: 'stretch' };
  const { page } = await openPlayground(t, settings, { forcedColors: 'active' });
  const backgrounds = (pressed) =>
    page
      .getByRole('button', { pressed })
      .and(page.locator('[aria-pressed]'))
      .evaluateAll((all) => all.map((item) => getComputedStyle(item).backgroundColor));
  const [chosen, others] = [await backgrounds(true), await backgrounds(false)];
  assert.ok(chosen.length >= 5);
  assert.deepEqual(
    chosen.filter((colour) => others.includes(colour)),
    [],
  );
});

test('an embedded figure follows the browser’s text size', async (t) => {
  const prepare = async (page) => {
    const browser = await page.context().newCDPSession(page);
    await browser.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  };
  const { page, figure } = await openFigure(t, 'n="10" compare="greedy"', { ...PHONE, prepare });
  const detail = figure.element.locator('.detail').first();
  assert.equal(await detail.evaluate((item) => getComputedStyle(item).fontSize), '26px');
  assert.deepEqual(await cutOff(page), []);
});
