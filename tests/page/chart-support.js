// What the tests of the playground's charts share.

import { eventually, nextFrames } from './support.js';

/** The name in each chart's buttons, by the id of its card. */
export const CHARTS = {
  histogram: 'histogram',
  sweep: 'sweep',
  fewest: 'fewest crossings',
  overview: 'overview',
};

/** Scrolls to a chart, and waits until all of it is drawn. */
export async function finished(page, id) {
  const card = page.locator(`#${id}`);
  await card.scrollIntoViewIfNeeded();
  await card.locator('.chart').scrollIntoViewIfNeeded();
  if (id !== 'histogram')
    await eventually(async () => (await card.getAttribute('data-phase')) === 'done');
  await card.locator('.chart svg').waitFor();
  await nextFrames(page);
  return card;
}
