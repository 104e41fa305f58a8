// The story's figures work, and its sentences are true of them.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { WORST_KNOWN } from '../../www/element/theorem/contest.js';
import { build } from '../../www/engine/index.js';
import { assertAccessible, bruteForce, DESKTOP, PHONE } from '../page/support.js';
import { DIST, openPage } from '../support/browser.js';
import { Animation, figureOf } from './support.js';

for (const [name, options] of Object.entries({
  desktop: DESKTOP,
  'dark phone': { ...PHONE, colorScheme: 'dark' },
})) {
  test(`on a ${name}, every figure is drawn, has at most one slider, and is accessible`, async (t) => {
    const page = await openPage(t, 'story.html', options);
    const ids = await page
      .locator('figure:has(geo-spanner)')
      .evaluateAll((figures) => figures.map(({ id }) => id));
    assert.ok(ids.length > 15);
    for (const id of ids) {
      const figure = await figureOf(page, id);
      assert.equal(await figure.error(), '', id);
      const sliders = ['rectangles', 'shapes'].includes(id) ? 0 : 1;
      assert.equal(await figure.element.getByRole('slider').count(), sliders, id);
      // A canvas that was never painted has no paper at all.
      const paper = await figure.painted('paper');
      const area = await figure.canvas().evaluate((c) => c.width * c.height);
      assert.ok(paper > 0 && paper < area - 500, id);
      await figure.says(/^[^…–]+$/);
    }
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    assert.equal(overflow, 0);
    await assertAccessible(page);
  });
}

test('the numbers under a figure follow a drag, and its link takes the points along', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const figure = await figureOf(page, 'opening');
  await figure.drag(0, [80, 45]);
  await figure.set({ eps: 0.1 });
  const result = await figure.result();
  const { crossings, stretch } = bruteForce(result);
  await figure.says(
    new RegExp(
      `of ${(100 * (stretch - 1)).toFixed(1)}%, where 10% .* ${result.edges.length / 2} of the 1,128 .* ${crossings} bridges`,
    ),
  );
  await figure.link.click();
  await page.waitForURL(/index\.html/);
  assert.deepEqual((await (await new Animation(page).settled()).result()).edges, result.edges);
});

test('the prose is true of the figures', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const at = async (id, attributes, pattern) => {
    const figure = await figureOf(page, id);
    await figure.set(attributes);
    return figure.says(pattern);
  };
  const [route] = await at('ellipse', { eps: 0.05 }, /route is ([\d.]+) × .* 1\.05 ×/);
  assert.ok(route >= 1 && route <= 1.05);
  await at('forced', { eps: 0.41 }, /at least 1 crossing\./);
  await at('forced', { eps: 0.42 }, /no two forced edges cross/);
  await at('zigzag', { n: 100 }, /100 towns, the long road has 97 bridges/);
  await at('funnel', { n: 50 }, /47 crossings/);
  await at('funnel', { n: 51 }, /48 crossings/);
  await at('lower-total', { eps: 0.02 }, /20 points, the forced edges have 2,025 crossings/);
  const [all, forced] = await at(
    'lower-edge',
    { eps: 0.04 },
    /66 points.* has (\d+) crossings\. Of those, (\d{3})/,
  );
  assert.ok(forced <= all && forced > all / 2);
  await at('lower-ratio', { eps: 0.01 }, /is 25\.0 ×/);
  await at('price', {}, /14 cones the proof sets no limit on the stretch/);
  const [edges, pairs] = await at(
    'price',
    { cones: 202 },
    /limits the stretch to 1\.498.* (\d+) of (\d+) possible/,
  );
  assert.ok(edges > 0.9 * pairs, 'nearly every pair');
  await at('fitted', { eps: 0.1 }, /At stretch 1\.1, H2 needs \d+ cones/);
  const [lean, greedy] = await at('contest', {}, /lean has (\d+) crossings? and greedy (\d+)/);
  assert.ok(lean < greedy);
  const stretchAt = async (n) =>
    (await at('skeleton', { n }, new RegExp(`With ${n} points the stretch is (\\d+\\.\\d+)`)))[0];
  const [few, some, many] = [await stretchAt(9), await stretchAt(65), await stretchAt(513)];
  assert.ok(some > 1.2 * few && many > 1.2 * some, 'the stretch keeps growing');
  const [minimum, heuristic, floor] = await at(
    'minimum',
    {},
    /is (\d+) crossings\. lean has (\d+), and the floor is (\d+)/,
  );
  assert.ok(floor < minimum && minimum <= heuristic);
  await at('polygon', {}, /23 corners and no crossing, the least stretch is 1\.4308\./);
  const blunt = await figureOf(page, 'blunt');
  await blunt.set({ player: 'caption', step: 'edge', n: 400 });
  assert.match(await blunt.caption(), /This arc has moved/);
  assert.match(await (await figureOf(page, 'recursion')).caption(), /two shorter gaps/);
  assert.match(await (await figureOf(page, 'group')).caption(), /removes the arcs/);
  assert.ok((await (await figureOf(page, 'untangling')).length()) > 4);
});

test('the story credits lean’s gain to its swaps, and lights its way out of the zigzag', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const figure = await figureOf(page, 'untangling');
  const [greedy, shared, thinned, swapped] = await figure.says(
    /greedy has (\d+) crossings.* has all (\d+) edges .* leaves (\d+) crossings.* that to (\d+)/,
  );
  const reference = await build(await figure.points(), { algorithm: 'greedy', eps: 0.25 });
  assert.deepEqual([greedy, shared], [reference.stats.crossings, reference.stats.edges]);
  assert.match(await figure.caption(), new RegExp(`^Thinning left .* and ${thinned} crossings`));
  assert.equal(swapped, bruteForce(await figure.result()).crossings);
  assert.ok(thinned >= greedy && swapped < greedy / 2);

  const rematch = await figureOf(page, 'rematch');
  for (const n of [14, 100]) {
    await rematch.set({ n });
    const [crossings] = await rematch.says(new RegExp(`has (\\d+) cross.* and greedy ${n - 3}\\.`));
    assert.ok(crossings <= 4);
  }
  await rematch.set({ n: 14 });
  const [lean, classic] = [await rematch.result(0), await rematch.result(1)].map(({ edges }) =>
    edges.join(' ').match(/\d+ \d+/g),
  );
  assert.equal(lean.filter((edge) => !classic.includes(edge)).length, 1, 'one short cut');
  assert.ok((await rematch.painted('separator')) > 50);
});

test('the story’s ceilings are those of the theorem’s figure and of the proof', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const text = (await page.locator('#ceiling').innerText()).replaceAll(',', '');
  const [, atSix, atFourteen, cones] = text
    .match(/is (\d+) crossings with 6 cones and (\d+) with 14.* takes (\d+) cones/)
    .map(Number);
  assert.deepEqual([atSix, atFourteen], [WORST_KNOWN[6], WORST_KNOWN[14]]);
  const h2 = await build(Float64Array.of(0, 0, 1, 0), { algorithm: 'h2', eps: 0.25 });
  assert.equal(cones, h2.cones);
  assert.ok(WORST_KNOWN[14] * (cones / 14) ** 3 > 1e8);
});

test('the construction keeps one k, and the figure that changes it says why', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const figures = await page
    .locator(':is(#greedy, #slide, #pruning, #counting, #proof) figure:has([cones])')
    .evaluateAll((all) => all.map((it) => [it.id, it.firstElementChild.getAttribute('cones')]));
  assert.ok(figures.length > 6);
  assert.deepEqual(
    figures.filter(([, cones]) => cones !== '6'),
    [['recursion', '14']],
  );
  await (await figureOf(page, 'recursion')).says(/14 cones, because/);
});

test('one figure switches among the empty regions of the same edge', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const figure = await figureOf(page, 'shapes');
  const shapes = [];
  for (const choice of await page.locator('#shapes .switches button').all()) {
    await choice.click();
    await figure.settled();
    assert.equal(await choice.getAttribute('aria-pressed'), 'true');
    shapes.push(/empty region, a (.*)\./.exec(await figure.note())?.[1]);
  }
  assert.deepEqual(shapes, ['lune', 'disc', 'disc', 'triangle', 'sector', 'blunt hull']);

  await figure.press('How was it made?');
  await page.getByRole('button', { name: 'Disc: Gabriel' }).click();
  await figure.settled();
  assert.equal(await figure.attribute('view'), null);
  assert.equal((await figure.result()).algorithm, 'gabriel');
  assert.match(await figure.note(), /empty region, a disc/);
});

test('each figure draws the region that its text names, and compares on equal terms', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  for (const id of ['funnel', 'skeleton', 'lower-total', 'lower-edge', 'lower-ratio']) {
    const figure = await figureOf(page, id);
    for (const moment of ['before', 'after']) {
      await figure.settled();
      const corners = await figure.element.evaluate(
        (element) => element.figure.panes[0].picture.inspection.finding.highlight.region.length,
      );
      assert.ok(corners >= 3 && (await figure.painted('region')) > 20, `${id} ${moment}`);
      await figure.element.getByRole('slider').press('ArrowRight');
    }
  }
  const count = await figureOf(page, 'theorem');
  await count.set({ step: 'region' });
  assert.ok((await count.painted('region')) > 200);
  // Four rectangles, each at least 25 pixels long, have this much outline.
  assert.ok((await (await figureOf(page, 'rectangles')).painted('separator')) > 4 * 4 * 25);

  const pairs = page.locator('figure:has([compare])');
  const ids = await pairs.evaluateAll((figures) => figures.map(({ id }) => id));
  assert.ok(ids.length >= 4);
  for (const id of ids) {
    const figure = await figureOf(page, id);
    const results = [await figure.result(0), await figure.result(1)];
    for (const { stats, eps } of results) assert.ok(stats.stretch <= 1 + eps + 1e-12, id);
    if (results.every(({ algorithm }) => ['h2', 'theta'].includes(algorithm)))
      assert.ok(results.every(({ fit }) => fit) || results[0].cones === results[1].cones, id);
  }
});

test('the story starts with a skip link, links the paper, and fits at 200% text', async (t) => {
  const page = await openPage(t, 'story.html', PHONE);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'main');
  for (const part of ['main', '.site-footer'])
    assert.ok(await page.locator(`${part} a[href="https://arxiv.org/abs/2607.25040"]`).count());
  await page.addStyleTag({ content: ':root { font-size: 200% }' });
  for (const id of ['picture', 'theorem', 'shapes']) await figureOf(page, id);
  const cut = await page
    .locator('main :is(p, h1, h2, th, td, a, button, select, input):visible')
    .evaluateAll((all) =>
      all
        .filter((part) => !part.closest('.unseen, .keys, .scrolls'))
        .filter((part) => part.getBoundingClientRect().right > 360 || part.scrollWidth > 360)
        .map((part) => part.outerHTML.slice(0, 80)),
    );
  assert.deepEqual(cut, []);
});

test('each question opens the playground on points that bear out its answer', async (t) => {
  const page = await openPage(t, 'story.html', DESKTOP);
  const links = await page
    .locator('.questions a')
    .evaluateAll((all) => all.map((link) => [link.text, link.href]));
  const figure = new Animation(page);
  const stats = async (pane) => (await figure.result(pane)).stats;
  const checks = {
    async 'Open the pentagon'() {
      await figure.set({ eps: 0.237 });
      assert.equal((await stats()).crossings, 0);
      await figure.set({ eps: 0.236 });
      assert.equal((await stats()).forcedCrossings, 5);
    },
    async 'Open the zigzag'() {
      assert.equal((await stats()).maxCrossingsPerEdge, 9);
      const [x, y] = (await figure.points()).slice(8, 10);
      await figure.drag(4, [x, 0.7 * y]);
      assert.equal((await stats()).crossings, 0);
    },
    async 'Open the funnel'() {
      const before = (await stats()).maxCrossingsPerEdge;
      await figure.set({ n: 31 });
      assert.equal((await stats()).maxCrossingsPerEdge, before + 4);
      assert.equal((await figure.result(1)).algorithm, 'h2');
      for (const n of [55, 200]) {
        await figure.set({ n });
        assert.equal((await stats(1)).maxCrossingsPerEdge, 102);
      }
    },
    async 'Open the clusters'() {
      await figure.press('Next arc pruned');
      assert.match(await figure.caption(), /later arcs? starts? in it/);
    },
    async 'Open the two rows'() {
      assert.equal((await stats()).forcedCrossings, 100);
    },
    async 'Open the circle'() {
      assert.equal((await stats()).forcedCrossings, 0);
      await figure.element.getByText('16 forced edges').waitFor();
    },
  };
  assert.deepEqual(
    links.map(([text]) => text),
    Object.keys(checks),
  );
  for (const [text, href] of links) {
    await page.goto('about:blank');
    await page.goto(href);
    await figure.settled();
    await checks[text]();
  }
});

test('the story works from disk, and links to the playground there', async (t) => {
  const page = await openPage(t, `${pathToFileURL(`${DIST}/offline.html`)}?page=story`, DESKTOP);
  await page.getByRole('link', { name: 'The slide', exact: true }).click();
  const figure = await figureOf(page, 'sliding');
  await figure.press('Step back');
  const caption = await figure.caption();
  assert.match(caption, /This arc has moved/);
  await figure.link.click();
  await page.locator('#toolbar button').first().waitFor();
  assert.equal(await (await new Animation(page).settled()).caption(), caption);
});
