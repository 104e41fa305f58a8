// Keeps a column of labels from piling up.

/**
 * Moves labels apart, upward from the lowest, and back down if they pass the top.
 * @param {number[]} levels Where each would be, in pixels, y down.
 * @param {number} gap
 * @param {number} top
 * @param {number} bottom
 */
export function spread(levels, gap, top, bottom) {
  const order = [...levels.keys()].sort((a, b) => levels[b] - levels[a]);
  const placed = [...levels];
  let limit = bottom;
  order.forEach((i, rank) => {
    const highest = top + (order.length - 1 - rank) * gap;
    placed[i] = Math.min(Math.max(levels[i], highest), limit);
    limit = placed[i] - gap;
  });
  return placed;
}
