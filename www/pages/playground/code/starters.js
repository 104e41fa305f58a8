// Code to start from, in the order of a lesson.

const NEAREST = `// Joins each point to its k nearest neighbours.
// Is that a spanner? points[i] is [x, y], and an
// edge is a pair [i, j] of point numbers.

const k = 3;

function* build(points, { eps, distance }) {
  for (let i = 0; i < points.length; i++) {
    const others = [];
    for (let j = 0; j < points.length; j++) {
      if (j !== i) others.push(j);
    }
    others.sort((a, b) => distance(i, a) - distance(i, b));

    for (const j of others.slice(0, k)) {
      yield [i, j];
    }
  }
}
`;

const GREEDY = `// Goes through the pairs, shortest first, and joins
// a pair only if its route so far is too long.

function* build(points, { eps, distance, route }) {
  const pairs = [];
  for (let i = 0; i < points.length; i++) {
    for (let j = i + 1; j < points.length; j++) {
      pairs.push({ i, j, length: distance(i, j) });
    }
  }
  pairs.sort((a, b) => a.length - b.length);

  for (const { i, j, length } of pairs) {
    if (route(i, j) > (1 + eps) * length) {
      yield [i, j];
    }
  }
}
`;

const YAO = `// Joins each point to the nearest one in each of
// k cones around it. Which k does your eps need?

const k = 12;

function* build(points, { eps, distance }) {
  for (const [i, [x, y]] of points.entries()) {
    const nearest = new Map();
    for (const [j, [u, v]] of points.entries()) {
      if (j === i) continue;
      const turns = Math.atan2(v - y, u - x) / (2 * Math.PI);
      const cone = (Math.floor(k * turns) + k) % k;
      const length = distance(i, j);
      const least = nearest.get(cone)?.length ?? Infinity;
      if (length < least) nearest.set(cone, { j, length });
    }
    for (const { j } of nearest.values()) yield [i, j];
  }
}
`;

const THETA = `// Like Yao's graph, but it measures how near a point
// is along the middle of the cone.

const k = 12;

function* build(points, { eps }) {
  for (const [i, [x, y]] of points.entries()) {
    const nearest = new Map();
    for (const [j, [u, v]] of points.entries()) {
      if (j === i) continue;
      const turns = Math.atan2(v - y, u - x) / (2 * Math.PI);
      const cone = (Math.floor(k * turns) + k) % k;
      const middle = (2 * Math.PI * (cone + 0.5)) / k;
      const [cos, sin] = [Math.cos(middle), Math.sin(middle)];
      const depth = (u - x) * cos + (v - y) * sin;
      const least = nearest.get(cone)?.depth ?? Infinity;
      if (depth < least) nearest.set(cone, { j, depth });
    }
    for (const { j } of nearest.values()) yield [i, j];
  }
}
`;

const CAREFUL = `// Greedy, but of all the edges that would mend a route,
// it takes the one that crosses the fewest so far.

function* build(points, { eps, distance, route, crosses }) {
  const all = [...points.keys()];
  const pairsTo = (j) => all.slice(0, j).map((i) => [i, j]);
  const pairs = all.flatMap(pairsTo);
  pairs.sort((p, q) => distance(...p) - distance(...q));
  const edges = [];
  const cost = (e) => edges.filter((f) => crosses(e, f)).length;

  for (const [i, j] of pairs) {
    const allowed = (1 + eps) * distance(i, j);
    if (route(i, j) <= allowed) continue;
    let best = [i, j];
    for (const a of all.filter((a) => route(i, a) < allowed)) {
      for (const b of all) {
        const way = route(i, a) + distance(a, b) + route(j, b);
        if (a === b || way > allowed) continue;
        if (cost([a, b]) < cost(best)) best = [a, b];
      }
    }
    edges.push(best);
    yield best;
  }
}
`;

export const STARTERS = [
  { title: 'Nearest neighbours', code: NEAREST },
  { title: 'Greedy', code: GREEDY },
  { title: 'Yao', code: YAO },
  { title: 'Θ', code: THETA },
  { title: 'Greedy that crosses less', code: CAREFUL },
];
