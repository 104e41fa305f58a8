// A seeded random walk through the playground. After each few actions, the address, the snippet and
// the saved JSON must show what the screen does.

import assert from 'node:assert/strict';
import { build, write } from '../../www/engine/index.js';
import {
  download,
  eventually,
  Figure,
  openFile,
  openPlayground,
  openPost,
  press,
  randomNumbers,
} from './support.js';

const ACTIONS_PER_CHECK = 3;
const TOWNS =
  'name,lat,lon\nBern,46.95,7.45\nGenf,46.2,6.14\nChur,46.85,9.53\nBasel,47.56,7.59\nSitten,46.23,7.36\nZug,47.17,8.52';

/** All that a reader can tell of a figure, but for its size and its buttons. */
async function sightOf(figure) {
  await figure.settled();
  return figure.element.evaluate((element) => {
    const { set, settings, graphs, eps } = element.snapshot;
    const texts = (selector) =>
      [...element.shadowRoot.querySelectorAll(selector)]
        .filter((node) => !node.closest('[hidden]'))
        .map((node) => node.textContent);
    return {
      points: [...set.points],
      names: set.names,
      centre: set.centre,
      backdrop: set.backdrop,
      eps,
      view: settings.view,
      titles: [...element.shadowRoot.querySelectorAll('.head strong')].map((it) => it.textContent),
      edges: graphs.map(({ result }) => result && [...result.edges]),
      words: texts('.error, .stat, .note p, .legend p, .caption p, .count, .miss'),
      hasConeSlider: texts('.slider var').includes('k'),
    };
  });
}

function actionsOf(opened, pick) {
  const { page, figure } = opened;
  const button = (name) =>
    page.getByRole('button', { name, exact: true }).filter({ visible: true });
  const pressIfThere = async (name) => (await button(name).count()) && button(name).first().click();
  const onPicture = async (...keys) => {
    await figure.canvas().focus();
    for (const key of keys) await page.keyboard.press(key);
  };
  const slide = async (name) => {
    const slider = figure.element.getByRole('slider', { name });
    if (await slider.count()) await slider.press(pick(['ArrowLeft', 'ArrowRight']));
  };
  const choose = async (name) => {
    const menu = figure.element.getByRole('combobox', { name, exact: true });
    if (await menu.count())
      await menu.selectOption(pick(['lean', 'h2', 'theta', 'greedy', 'gabriel']));
  };
  return {
    move: () => onPicture('ArrowRight', 'Shift+ArrowUp', 'Shift+ArrowUp'),
    add: () => onPicture('ArrowLeft', 'a'),
    remove: () => onPicture('ArrowDown', 'Delete'),
    pick: () => onPicture('Enter', 'ArrowUp', 'Enter'),
    eps: () => slide(/detour allowed/),
    cones: () => slide('Number of cones'),
    algorithm: () => choose('Algorithm'),
    rival: () => choose('Algorithm to compare'),
    view: () =>
      pressIfThere(pick(['Side by side', 'One graph', 'The paper’s steps', 'How it is built'])),
    scene: () =>
      pressIfThere(pick(['Overview', 'Cones', 'Slide', 'Prune', 'Route', 'Thin', 'Untangle'])),
    step: () => pressIfThere(pick(['Step forward', 'Step forward', 'Step back'])),
    undo: () => page.keyboard.press(pick(['Control+z', 'Control+z', 'Control+y'])),
    example: () => press(page, pick(['Compare methods', 'Fool greedy'])),
    towns: async () => {
      await openFile(opened, 'towns.csv', TOWNS);
      await pressIfThere('Close the message');
    },
    result: async () => {
      const saved = await build([0, 0, 4, 0, 4, 3, 0, 3, 1, 1, 3, 2], {
        algorithm: 'theta',
        cones: 6,
      });
      await openFile(opened, 'theta.json', await write(saved, 'json'));
      await pressIfThere('Close the message');
    },
  };
}

/** The address is written a moment after a change. It has caught up when it is what Copy link gives. */
async function addressWritten(page) {
  await page.bringToFront();
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await press(page, 'Copy link');
  await page.waitForFunction(() =>
    document.querySelector('.message')?.textContent.includes('Link copied'),
  );
  await eventually(
    async () => page.url() === (await page.evaluate(() => navigator.clipboard.readText())),
  );
  await press(page, 'Close the message');
}

async function snippetOf(page) {
  await press(page, 'Embed');
  await page.getByLabel('With a still picture').uncheck();
  const box = page.getByRole('textbox', { name: 'The snippet' });
  await eventually(async () => /<\/geo-spanner>$/.test(await box.inputValue()));
  const snippet = await box.inputValue();
  await page.keyboard.press('Escape');
  return snippet.slice(snippet.indexOf('<geo-spanner'));
}

async function savedJson(page) {
  await press(page, 'Download');
  const { content } = await download(page, () =>
    page.getByRole('button', { name: /^JSON/ }).click(),
  );
  await page.keyboard.press('Escape');
  return JSON.parse(content);
}

export async function walk(t, seed, checks) {
  const random = randomNumbers(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const opened = await openPlayground(
    t,
    { n: 14, compare: 'greedy' },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  );
  const { page, figure } = opened;
  const mirror = await page.context().newPage();
  const post = await openPost(t, '<main></main>');
  const actions = actionsOf(opened, pick);
  const done = [];
  for (let check = 0; check < checks; check++) {
    for (let i = 0; i < ACTIONS_PER_CHECK; i++) {
      done.push(pick(Object.keys(actions)));
      await page.bringToFront();
      await actions[done.at(-1)]();
      await figure.settled();
    }
    const screen = await sightOf(figure);
    const after = `after ${done.join(', ')}`;

    const snippet = await snippetOf(page);
    await post.page.locator('main').evaluate((main, html) => (main.innerHTML = html), snippet);
    assert.deepEqual({ after, ...(await sightOf(post.figure)) }, { after, ...screen });

    const saved = await savedJson(page);
    const { points, names, centre, backdrop, edges, titles } = screen;
    assert.deepEqual(
      [
        after,
        saved.points.flat(),
        saved.names,
        saved.centre,
        saved.backdrop?.polygons,
        saved.edges.flat(),
      ],
      [after, points, names, centre, backdrop?.polygons, edges[0]],
    );
    assert.equal(saved.lonLat?.length, centre && points.length / 2, after);
    assert.equal(saved.algorithm === null, titles[0] === 'Your graph', after);

    await addressWritten(page);
    await mirror.goto('about:blank');
    await mirror.goto(page.url());
    assert.deepEqual({ after, ...(await sightOf(new Figure(mirror))) }, { after, ...screen });
  }
}
