/** A flat array as an array of pairs. */
export function pairs(flat) {
  return Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);
}

/** A result in the shape of the result JSON. */
export function asJson({ witnesses, ...result }) {
  return { ...result, points: pairs(result.points), edges: pairs(result.edges) };
}
