// Small point sets that suit one scene each, with the attributes that show it. With six
// cones the polygons and rectangles are as large as they ever get.

const COMMON = { algorithm: 'h2', cones: 6, arc: '0 17' };

export const EXAMPLES = {
  /** Points 2 and 3 stop the polygons of the arc from 0 to 1. */
  slide: {
    ...COMMON,
    // prettier-ignore
    points: [[0, 0], [78.8, 61.6], [6, -10], [83.6, 52.7], [104, 12], [118, 40], [112, -18], [24, 44], [-22, 24], [48, -32], [-18, -22]],
  },
  /** Points 0 to 7 start arcs of one group, and three of those arcs are pruned. */
  prune: {
    ...COMMON,
    // prettier-ignore
    points: [[0, 0], [-3.7, 3.9], [-4.2, -5], [-1.2, 18.1], [-5.8, 21.5], [-1, -17.4], [4.1, -28.7], [-7.8, 9.8], [93.3, -22.1], [84.7, 49.5], [106, 20.7], [-30.5, -11.5], [-30.8, 25], [122.3, -2.8]],
  },
  /** A row of points sends arcs of one group to point 2, across the edge between 0 and 1. */
  crossers: {
    ...COMMON,
    arc: undefined,
    edge: '0 1',
    // prettier-ignore
    points: [[41.3, 54], [57.2, -36.6], [96.5, 17], [3.7, -15.6], [3.5, -14.3], [3.2, -13], [2.7, -11.7], [2.1, -10.5], [1.5, -9.2], [0.9, -8], [0.3, -6.7], [0, -5.4], [-0.3, -4.1], [-0.3, -2.8], [-0.2, -1.4], [0, 0], [0.2, 1.4], [0.3, 2.8], [0.3, 4.1], [0, 5.4], [-0.3, 6.7], [-0.9, 8], [-1.5, 9.2], [-2.1, 10.5], [-2.7, 11.7], [-3.2, 13], [-3.5, 14.3], [-3.7, 15.6]],
  },
};
