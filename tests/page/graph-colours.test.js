// Every graph can be told from every other, also by colour-blind readers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contrast } from '../../www/common/colour.js';
import { graphColour, graphDash, graphMark } from '../../www/draw/graph-colours.js';
import { THEMES } from '../../www/draw/theme.js';
import { ALGORITHM_NAMES } from '../../www/engine/catalogue.js';

const MOST_COMPARED = ['lean', 'greedy', 'h2', 'theta', 'optimal'];
const OFTEN_COMPARED = [...MOST_COMPARED, 'h0', 'h1', 'yao', 'delaunay', 'own'];

/** Full colour vision, and Machado, Oliveira and Fernandes's protanopia, deuteranopia and tritanopia. */
const VISIONS = [
  [1, 0, 0, 0, 1, 0, 0, 0, 1],
  [0.1523, 1.0526, -0.2049, 0.1145, 0.7863, 0.0992, -0.0039, -0.0481, 1.052],
  [0.3673, 0.8606, -0.228, 0.2801, 0.6725, 0.0474, -0.0118, 0.0429, 0.9689],
  [1.2555, -0.0767, -0.1788, -0.0784, 0.9308, 0.1476, 0.0047, 0.6914, 0.3039],
];
const TO_CONES = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
const TO_OKLAB = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];

const times = (matrix, [x, y, z]) =>
  [0, 3, 6].map((row) => matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z);

const linear = (hex) =>
  [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));

function seen(hex, vision) {
  const light = times(vision, linear(hex)).map((value) => Math.min(Math.max(value, 0), 1));
  return times(TO_OKLAB, times(TO_CONES, light).map(Math.cbrt));
}

/** The least distance in Oklab under any vision. About 0.02 can just be noticed. */
const distance = (a, b) =>
  Math.min(
    ...VISIONS.map((vision) =>
      Math.hypot(...seen(a, vision).map((value, i) => value - seen(b, vision)[i])),
    ),
  );

const pairs = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));

for (const [name, theme] of Object.entries(THEMES)) {
  const colour = (graph) => graphColour(graph, theme);

  test(`on ${name} paper the graphs stay apart under colour blindness`, () => {
    for (const [a, b] of pairs(MOST_COMPARED))
      assert.ok(distance(colour(a), colour(b)) > 0.11, `${a} and ${b}`);
    for (const [a, b] of pairs(OFTEN_COMPARED))
      assert.ok(distance(colour(a), colour(b)) > 0.06, `${a} and ${b}`);
  });

  test(`on ${name} paper every graph stands out, and none looks like a crossing`, () => {
    for (const graph of [...ALGORITHM_NAMES, 'own']) {
      assert.ok(contrast(colour(graph), theme.paper) >= 3, graph);
      assert.ok(distance(colour(graph), theme.crossing) > 0.06, graph);
    }
  });
}

test('graphs that share a colour differ by dash and by mark', () => {
  for (const [a, b] of pairs([...ALGORITHM_NAMES, 'own', 'mine'])) {
    if (graphColour(a, THEMES.light) !== graphColour(b, THEMES.light)) continue;
    assert.notEqual(graphMark(a), graphMark(b), `${a} and ${b}`);
    assert.notDeepEqual(graphDash(a), graphDash(b), `${a} and ${b}`);
  }
});

test('a host sets a graph’s colour, and a reader’s algorithm has the colour of their graph', () => {
  assert.equal(graphColour('gap-greedy', { ...THEMES.light, greedy: '#123456' }), '#123456');
  assert.equal(graphColour('constructor', THEMES.dark), graphColour('own', THEMES.dark));
});
