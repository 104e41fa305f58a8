// Each call reaches Rust with its arguments in the right places, and returns its declared shape.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as engine from '../../www/engine/index.js';
import { pairs } from '../support/pairs.js';

const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];
const SIDES = [0, 1, 0, 3, 1, 2, 2, 3];
const COMPLETE = [0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3];
const keys = (object) => Object.keys(object).sort().join(' ');

test('the exports are exactly the documented ones', () => {
  assert.equal(
    keys(engine),
    'SpannerError arcsOfEdge build crossers crossingPoints defineAlgorithm distortion emptyRegion forcedEdges formats ' +
      'generate guarantee measure presets preview project promise proofRoute read route separator spanningTree ' +
      'traceArc traceArcs traceCrossers traceFan traceGroup traceRun unproject worstCase write',
  );
});

test('build gives the whole result', async () => {
  assert.deepEqual(await engine.build([0, 0, 1, 0, 0, 0], { algorithm: 'h2' }), {
    version: 1,
    algorithm: 'h2',
    eps: 0.25,
    cones: 406,
    points: Float64Array.of(0, 0, 1, 0, 0, 0),
    duplicates: [[2, 0]],
    edges: Uint32Array.of(0, 1),
    stats: {
      edges: 1,
      stretch: 1,
      stretchPair: [0, 1],
      crossings: 0,
      maxCrossingsPerEdge: 0,
      maxCrossingRatio: null,
      maxDegree: 1,
      lightness: 1,
      forcedCrossings: 0,
    },
    witnesses: {
      edgeCrossings: Uint32Array.of(0),
      mostCrossedEdge: null,
      ratioEdges: null,
      maxDegreePoint: 0,
    },
  });
  const bare = await engine.build([], { stats: 'none' });
  assert.equal(keys(bare), 'algorithm cones duplicates edges effort eps points version');
});

test('measure', async () => {
  const { algorithm, stats, witnesses } = await engine.measure(SQUARE, COMPLETE, { eps: 0.1 });
  assert.deepEqual([algorithm, stats.crossings, stats.forcedCrossings], [null, 1, 1]);
  assert.deepEqual([...witnesses.edgeCrossings], [0, 1, 0, 0, 1, 0]);
  const apart = await engine.measure(SQUARE, [0, 1]);
  assert.equal(apart.stats.stretch, null);
  assert.ok(!('forcedCrossings' in apart.stats));
});

test('promise and presets', async () => {
  const proved = await engine.promise({ algorithm: 'h2' });
  assert.equal(keys(proved), 'cones proofCones stretch stretchAtCones');
  assert.deepEqual([proved.stretch, proved.cones], [1.25, 406]);
  assert.equal((await engine.promise({ algorithm: 'h2', cones: 14 })).stretch, null);
  const { uniform } = await engine.presets();
  assert.equal(keys(uniform), 'cones eps maxEps maxN minEps minN n seeded');
  assert.equal((await engine.generate('uniform')).length, 2 * uniform.n);
  assert.notDeepEqual(
    await engine.generate('uniform', { seed: 5 }),
    await engine.generate('uniform', { seed: 2 ** 32 + 5 }),
  );
});

test('questions about a graph', async () => {
  const route = await engine.route(SQUARE, [0, 1, 1, 2], { from: 2, to: 0 });
  assert.equal(keys(route), 'ellipse length path straight stretch');
  assert.deepEqual([route.path, route.length, route.straight], [[2, 1, 0], 2, Math.SQRT2]);
  assert.deepEqual(await engine.crossers(SQUARE, COMPLETE, { edge: 1 }), Uint32Array.of(4));
  assert.deepEqual(
    await engine.crossingPoints(SQUARE, COMPLETE, { limit: 9 }),
    Float64Array.of(0.5, 0.5),
  );
  assert.deepEqual(await engine.forcedEdges(SQUARE, { eps: 0.5 }), Uint32Array.from(SIDES));
  assert.deepEqual(await engine.spanningTree([0, 0, 5, 0, 1, 0]), Uint32Array.of(0, 2, 1, 2));
  const { points, edges } = await engine.build(await engine.generate('uniform', { n: 90 }));
  const { removed, sides, largestPart } = await engine.separator(points, edges);
  assert.ok(largestPart <= 60 && sides instanceof Uint8Array);
  assert.deepEqual(
    [...removed],
    [...sides.keys()].filter((point) => sides[point] === 2),
  );
});

test('traces agree with each other and with the graph', async () => {
  const [points, cones] = [await engine.generate('uniform', { n: 40 }), 14];
  const [first, second] = await engine.traceArcs(points, { cones, filter: 'moved', limit: 2 });
  const { source, cone, edge } = first;
  assert.equal(keys(first), 'cone edge moved prunedBy source target');
  assert.deepEqual(
    await engine.traceArcs(points, { cones, filter: 'moved', limit: 1, after: [source, cone] }),
    [second],
  );

  const arc = await engine.traceArc(points, { cones, source, cone });
  assert.equal(
    keys(arc),
    'bisector cone edge emptyRegion length moved prunedBy rays source sourceSlide target targetSlide triangle',
  );
  assert.equal(keys(arc.sourceSlide), 'hit start startCentre stop stopCentre');
  assert.deepEqual([arc.edge, arc.moved], [edge, true]);
  const fan = await engine.traceFan(points, { cones, source });
  assert.equal(keys(fan[cone]), 'bisector cone edge members rays target triangle');
  assert.deepEqual([fan.length, fan[cone].target], [3 * cones, arc.target]);
  const group = await engine.traceGroup(points, { cones, source, cone });
  assert.equal(
    keys(group.arcs.find((other) => other.source === source)),
    'core edge rectangle removedBy source target',
  );
  const makers = await engine.arcsOfEdge(points, { cones, edge });
  assert.ok(makers.some((other) => other.source === source && other.cone === cone));
  const { path, steps } = await engine.proofRoute(points, { cones: 406, from: 3, to: 7 });
  assert.deepEqual(
    [path[0], path.at(-1), keys(steps[0])],
    [3, 7, 'cone depth edge from source to'],
  );

  const run = await engine.traceRun(points, { algorithm: 'greedy' });
  const { edges } = await engine.build(points, { algorithm: 'greedy' });
  assert.deepEqual(run.steps.flatMap(({ added }) => added).sort(), pairs(edges).sort());
});

test('read takes text, bytes and blobs, and names the line at fault', async () => {
  const text = 'name,a,b\nÅs,1,2\nBø,3,4\n';
  const bytes = new TextEncoder().encode(text);
  for (const data of [
    text,
    bytes,
    bytes.buffer,
    Buffer.from(text),
    new File([text], 'places.csv'),
  ]) {
    const { points, names, edges } = await engine.read(data, { x: 'b', y: 2 });
    assert.deepEqual([points, names, edges], [Float64Array.of(2, 1, 4, 3), ['Ås', 'Bø'], null]);
  }
  await assert.rejects(engine.read('x,y\n1,2\n3,?\n'), { code: 'file-invalid', line: 3 });
  const huge = Object.defineProperty(new Blob(), 'size', { value: 2 ** 31 });
  await assert.rejects(engine.read(huge), { code: 'file-too-large' });
});

test('write keeps names and longitudes, and its JSON reads back', async () => {
  const { points, names, lonLat } = await engine.read('name,lon,lat\nA,10,60\nB,11,60\nC,10,61\n');
  const result = await engine.build(points);
  const { features } = JSON.parse(await engine.write(result, 'geojson', { names, lonLat }));
  assert.deepEqual(features[1].geometry.coordinates, [11, 60]);
  const again = await engine.read(await engine.write(result, 'json', { names, lonLat }));
  assert.deepEqual(
    [again.points, again.edges, again.names, again.algorithm],
    [points, result.edges, names, 'lean'],
  );
  const plain = JSON.parse(
    await engine.write(
      {
        points: SQUARE,
        edges: [
          [3, 2],
          [1, 0],
        ],
      },
      'json',
    ),
  );
  assert.deepEqual(plain.edges, [
    [0, 1],
    [2, 3],
  ]);
  assert.deepEqual((await engine.formats()).svg, { extension: 'svg', mediaType: 'image/svg+xml' });
});
