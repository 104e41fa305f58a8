// Each scene says and draws what the engine did.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SCENE_NAMES } from '../../www/engine/catalogue.js';
import { SCENES } from '../../www/element/animation/scenes/index.js';
import { bruteForce, openPlayground, SQUARE } from '../page/support.js';
import { Animation, openAnimation } from './support.js';

const PAPER = 'preset="uniform" n="40" algorithm="h2" cones="6"';

async function spotOf(animation, index) {
  return (await animation.points()).slice(2 * index, 2 * index + 2);
}

test('the cones end in the Θ-graph, and the families are drawn in three colours', async (t) => {
  const animation = await openAnimation(t, 'n="40" algorithm="theta" cones="6"');
  const captions = await animation.captions();
  assert.match(captions[0], /6 cones of 60°/);
  assert.match(captions[4], new RegExp(`with ${(await animation.result()).stats.edges} edges`));
  await animation.press('Overlay');
  assert.equal(await animation.painted('separator'), 0);
  await animation.set({ step: 'third' });
  for (const colour of ['route', 'separator', 'region'])
    assert.ok((await animation.painted(colour)) > 50, colour);
});

test('on the example, other points stop both polygons, until one is dragged away', async (t) => {
  const animation = await openAnimation(t, `${PAPER} scene="slide"`);
  await animation.press('Example points');
  const captions = await animation.captions();
  assert.match(captions[3], /Another point stops it before s/);
  assert.match(captions[4], /Another point stops it before p/);
  for (const [index, isEnd] of [
    [0, false],
    [2, true],
    [3, true],
  ])
    assert.equal(
      (await animation.painted('route', { spot: await spotOf(animation, index) })) > 0,
      isEnd,
    );
  await animation.drag(2, [30, -20]);
  assert.equal(await animation.position(), 7);
  await animation.set({ step: 'slide-s' });
  assert.match(await animation.caption(), /so s′ = s/);
});

test('on the example, two arcs remove three', async (t) => {
  const animation = await openAnimation(t, `${PAPER} scene="prune"`);
  await animation.press('Example points');
  const captions = await animation.captions();
  assert.match(captions[2], /^Arc 1 .* 1 later arc starts in it/);
  assert.match(captions[4], /^Arc 2 .* 2 later arcs start in it/);
  assert.match(captions.at(-1), /^5 of the 8 arcs/);
  assert.ok((await animation.painted('crossing', { spot: await spotOf(animation, 1) })) > 0);
  assert.equal(await animation.painted('crossing', { spot: await spotOf(animation, 5) }), 0);
});

test('the next arc that moves does move, and the next one pruned is pruned', async (t) => {
  const animation = await openAnimation(t, 'preset="clusters" n="80" algorithm="h2" cones="6"');
  const seen = new Set();
  for (let round = 0; round < 2; round++) {
    await animation.press('Next arc that moves');
    seen.add(await animation.attribute('arc'));
    assert.match(await animation.caption(), /^Put two polygons/);
    await animation.set({ step: 'edge' });
    assert.match(await animation.caption(), /This arc has moved/);
  }
  assert.equal(seen.size, 2);
  await animation.press('Next arc pruned');
  assert.match(await animation.caption(), /later arcs? starts? in it/);
  await animation.press('Slide');
  await animation.set({ step: 'region' });
  assert.match(await animation.caption(), /Pruning later drops this arc/);

  await animation.set({ points: SQUARE, arc: '0' });
  await animation.press('Next arc pruned');
  assert.match(await animation.caption(), /No arc is pruned on these points/);
});

test('the proof’s route joins two picked points', async (t) => {
  const animation = await openAnimation(
    t,
    'points="0,0 3,0.3 6,0 3,-4" algorithm="h2" cones="14" scene="proof"',
  );
  assert.match((await animation.captions()).at(-1), /has 2 edges, and is 1\.005\d* ×/);
  await animation.set({ camera: '3 -2 6' });
  await animation.click(3);
  assert.match(await animation.caption(), /Pick another point/);
  await animation.click(1);
  assert.equal(await animation.attribute('route'), '3 1');
  assert.match((await animation.captions()).at(-1), /has 1 edge, and is 1\.000 ×/);
});

test('a run ends with the graph that is built, and untangling starts where thinning ends', async (t) => {
  const animation = await openAnimation(t, 'n="60" eps="0.25" algorithm="greedy" step="last"');
  const tally = async () =>
    (await animation.caption())
      .match(/(\d+) edges and (\d+) crossing/)
      .slice(1)
      .map(Number);
  const truth = async () => {
    const result = await animation.result();
    return [result.edges.length / 2, bruteForce(result).crossings];
  };
  assert.deepEqual(await tally(), await truth());
  await animation.set({ step: (await animation.length()) - 1 });
  assert.ok(Number((await animation.caption()).match(/route of ([\d.]+) ×/)[1]) >= 1.25);
  assert.ok((await animation.painted('separator')) > 0);
  await animation.set({ algorithm: 'lean', scene: 'thin', step: 'last' });
  const thinned = await tally();
  await animation.set({ scene: 'untangle', step: 'start' });
  assert.deepEqual(await tally(), thinned);
  await animation.set({ step: 'result' });
  assert.deepEqual(await tally(), await truth());
  assert.ok((await tally())[1] < thinned[1]);
});

test('the chords of a circle settle, with ever fewer crossings', async (t) => {
  const animation = await openAnimation(t, 'preset="circle" scene="untangle" step="anneal"');
  const caption = await animation.caption();
  const [before, after] = caption.match(/across this hole.* from (\d+) to (\d+)/).slice(1);
  assert.ok(Number(after) < Number(before));
  assert.ok((await animation.painted('route')) > 0);
  await animation.set({ step: 'result' });
  const last = Number((await animation.caption()).match(/(\d+) crossing/)[1]);
  assert.equal(last, bruteForce(await animation.result()).crossings);
  assert.ok(last < Number(after));
});

test('a picked edge leads to how it was made, and back', async (t) => {
  const { page } = await openPlayground(t, { n: 30, algorithm: 'lean' });
  const animation = new Animation(page);
  for (const algorithm of ['lean', 'h0', 'h1', 'h2', 'greedy']) {
    await animation.element.getByLabel('Algorithm').selectOption(algorithm);
    await animation.settled();
    const edge = (await animation.result()).edges.slice(20, 22);
    await animation.set({ edge: edge.join(' ') });
    await animation.press('How was it made?');
    assert.match(
      await animation.caption(),
      algorithm === 'greedy' ? /Add its edge/ : /^Your edge began/,
    );
    if (algorithm !== 'greedy') await animation.set({ step: 'edge' });
    const [[ax, ay], [bx, by]] = [
      await spotOf(animation, edge[0]),
      await spotOf(animation, edge[1]),
    ];
    const spot = [(ax + bx) / 2, (ay + by) / 2];
    assert.ok((await animation.painted('route', { spot })) > 10, algorithm);
    await animation.button('← Back to the graph').click();
    await animation.settled();
    assert.deepEqual(
      [await animation.attribute('view'), await animation.attribute('edge')],
      [null, edge.join(' ')],
    );
  }
});

test('the overview compares no algorithm’s name, and no scene says “ours”', async (t) => {
  const source = new URL('../../www/element/animation/scenes/walk.js', import.meta.url);
  assert.doesNotMatch(readFileSync(source, 'utf8'), /algorithm [!=]==/);
  const animation = await openAnimation(t, `${PAPER} scene="walk" step="1"`);
  const captions = await animation.captions();
  assert.match(captions[2], /(up|down) from/);
  assert.doesNotMatch(captions.at(-1), /(up|down) from/, 'lean has a k of its own');
  const words = [JSON.stringify(SCENES), await animation.element.locator('table').innerText()];
  assert.doesNotMatch([...words, ...captions].join(' '), /\bours?\b/i);
});

test('in full screen at 1280 × 800, the overview’s table keeps its stretch column', async (t) => {
  const animation = await openAnimation(
    t,
    'preset="traps" algorithm="h2" cones="6" scene="walk" step="h2"',
    { viewport: { width: 1280, height: 800 } },
  );
  await animation.press('Full screen');
  const table = animation.element.locator('.table');
  assert.match(await table.innerText(), /stretch/);
  assert.equal(await table.evaluate((box) => box.scrollWidth - box.clientWidth), 0);
});

test('every scene copes with awkward points', async (t) => {
  const animation = await openAnimation(t, 'points="0,0" eps="0.5"');
  const far = '1e9,1e9 1000000001,1e9 1e9,1000000002';
  for (const points of [
    ' ',
    '0,0',
    '1,1 1,1',
    '0,0 1,0',
    '0,0 0,0 0,1 0,2 0,2',
    '0,0 1e-17,0 1,1',
    far,
  ]) {
    for (const scene of SCENE_NAMES) {
      for (const step of ['2', 'last']) {
        await animation.set({ points, scene, step });
        assert.equal(await animation.error(), '', `${scene} on ${points}`);
        assert.doesNotMatch(
          await animation.caption(),
          /^$|NaN|undefined|Infinity|Working/,
          `${scene} on ${points}`,
        );
      }
    }
  }
});
