// Each scene says and draws what the engine did.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bruteForce, openPlayground, SQUARE } from '../page/support.js';
import { Animation, openAnimation } from './support.js';

const SCENES = ['cones', 'slide', 'families', 'prune', 'proof', 'thin', 'untangle', 'greedy'];
const PAPER = 'preset="uniform" n="40" algorithm="h2" cones="6"';

async function spotOf(film, index) {
  return (await film.points()).slice(2 * index, 2 * index + 2);
}

test('the cones end in the Θ-graph, and the families are drawn in three colours', async (t) => {
  const film = await openAnimation(t, 'n="40" algorithm="theta" cones="6"');
  const captions = await film.captions();
  assert.match(captions[0], /6 cones of 60°/);
  assert.match(captions[4], new RegExp(`with ${(await film.result()).stats.edges} edges`));
  await film.press('Overlay');
  assert.equal(await film.painted('separator'), 0);
  await film.set({ step: 'third' });
  for (const colour of ['route', 'separator', 'region'])
    assert.ok((await film.painted(colour)) > 50, colour);
});

test('on the example, other points stop both polygons, until one is dragged away', async (t) => {
  const film = await openAnimation(t, `${PAPER} scene="slide"`);
  await film.press('Example points');
  const captions = await film.captions();
  assert.match(captions[3], /Another point stops it before s/);
  assert.match(captions[4], /Another point stops it before p/);
  for (const [index, isEnd] of [
    [0, false],
    [2, true],
    [3, true],
  ])
    assert.equal((await film.painted('route', { spot: await spotOf(film, index) })) > 0, isEnd);
  await film.drag(2, [30, -20]);
  assert.equal(await film.position(), 7);
  await film.set({ step: 'slide-s' });
  assert.match(await film.caption(), /so s′ = s/);
});

test('on the example, two arcs remove three', async (t) => {
  const film = await openAnimation(t, `${PAPER} scene="prune"`);
  await film.press('Example points');
  const captions = await film.captions();
  assert.match(captions[2], /^Arc 1 .* 1 later arc starts in it/);
  assert.match(captions[4], /^Arc 2 .* 2 later arcs start in it/);
  assert.match(captions.at(-1), /^5 of the 8 arcs/);
  assert.ok((await film.painted('crossing', { spot: await spotOf(film, 1) })) > 0);
  assert.equal(await film.painted('crossing', { spot: await spotOf(film, 5) }), 0);
});

test('the next arc that moves does move, and the next one pruned is pruned', async (t) => {
  const film = await openAnimation(t, 'preset="clusters" n="80" algorithm="h2" cones="6"');
  const seen = new Set();
  for (let round = 0; round < 2; round++) {
    await film.press('Next arc that moves');
    seen.add(await film.attribute('arc'));
    assert.match(await film.caption(), /^Put two polygons/);
    await film.set({ step: 'edge' });
    assert.match(await film.caption(), /This arc has moved/);
  }
  assert.equal(seen.size, 2);
  await film.press('Next arc pruned');
  assert.match(await film.caption(), /later arcs? starts? in it/);
  await film.press('Slide');
  await film.set({ step: 'region' });
  assert.match(await film.caption(), /Pruning later drops this arc/);

  await film.set({ points: SQUARE, arc: '0' });
  await film.press('Next arc pruned');
  assert.match(await film.caption(), /No arc is pruned on these points/);
});

test('the proof’s route joins two picked points', async (t) => {
  const film = await openAnimation(
    t,
    'points="0,0 3,0.3 6,0 3,-4" algorithm="h2" cones="14" scene="proof"',
  );
  assert.match((await film.captions()).at(-1), /has 2 edges, and is 1\.005\d* ×/);
  await film.set({ camera: '3 -2 6' });
  await film.click(3);
  assert.match(await film.caption(), /Pick another point/);
  await film.click(1);
  assert.equal(await film.attribute('route'), '3 1');
  assert.match((await film.captions()).at(-1), /has 1 edge, and is 1\.000 ×/);
});

test('a run ends with the graph that is built, and untangling starts where thinning ends', async (t) => {
  const film = await openAnimation(t, 'n="60" eps="0.25" algorithm="greedy" step="last"');
  const tally = async () =>
    (await film.caption())
      .match(/(\d+) edges and (\d+) crossing/)
      .slice(1)
      .map(Number);
  const truth = async () => {
    const result = await film.result();
    return [result.edges.length / 2, bruteForce(result).crossings];
  };
  assert.deepEqual(await tally(), await truth());
  await film.set({ step: (await film.length()) - 1 });
  assert.ok(Number((await film.caption()).match(/route of ([\d.]+) ×/)[1]) >= 1.25);
  assert.ok((await film.painted('separator')) > 0);
  await film.set({ algorithm: 'lean', scene: 'thin', step: 'last' });
  const thinned = await tally();
  await film.set({ scene: 'untangle', step: 'start' });
  assert.deepEqual(await tally(), thinned);
  await film.set({ step: 'result' });
  assert.deepEqual(await tally(), await truth());
  assert.ok((await tally())[1] < thinned[1]);
});

test('a picked edge leads to how it was made, and back', async (t) => {
  const { page } = await openPlayground(t, { n: 30, algorithm: 'lean' });
  const film = new Animation(page);
  for (const algorithm of ['lean', 'h0', 'h1', 'h2', 'greedy']) {
    await film.element.getByLabel('Algorithm').selectOption(algorithm);
    await film.settled();
    const edge = (await film.result()).edges.slice(20, 22);
    await film.set({ edge: edge.join(' ') });
    await film.press('How was it made?');
    assert.match(
      await film.caption(),
      algorithm === 'greedy' ? /Add its edge/ : /^Your edge began/,
    );
    if (algorithm !== 'greedy') await film.set({ step: 'edge' });
    const [[ax, ay], [bx, by]] = [await spotOf(film, edge[0]), await spotOf(film, edge[1])];
    const spot = [(ax + bx) / 2, (ay + by) / 2];
    assert.ok((await film.painted('route', { spot })) > 10, algorithm);
    await film.button('← Back to the graph').click();
    await film.settled();
    assert.deepEqual(
      [await film.attribute('view'), await film.attribute('edge')],
      [null, edge.join(' ')],
    );
  }
});

test('every scene copes with awkward points', async (t) => {
  const film = await openAnimation(t, 'points="0,0" eps="0.5"');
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
    for (const scene of SCENES) {
      for (const step of ['2', 'last']) {
        await film.set({ points, scene, step });
        assert.equal(await film.error(), '', `${scene} on ${points}`);
        assert.doesNotMatch(
          await film.caption(),
          /^$|NaN|undefined|Infinity|Working/,
          `${scene} on ${points}`,
        );
      }
    }
  }
});
