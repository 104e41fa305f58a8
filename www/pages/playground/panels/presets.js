// The row of point sets, each shown as a picture, and the controls of the chosen one.

import { button, h, icon } from '../../../common/dom.js';
import { Slider } from '../../../common/slider.js';
import { boxAround, Camera } from '../../../draw/camera.js';
import { build, generate, presets } from '../../../engine/index.js';
import { isMap, loadMap } from '../../../state/maps.js';
import { DEFAULT_EPS } from '../../../state/point-set.js';
import { countValues } from '../../../state/ranges.js';
import { COMPARE_ATTRIBUTES, SIDE_OPTIONS } from '../../../state/sides.js';
import { CATALOGUE, entryName } from '../state/catalogue.js';
import { showError } from '../state/message.js';
import { USUAL_GRAPHS } from '../state/opening.js';
import { setPressed } from '../widgets/widgets.js';

/** @import { Preset, PresetInfo } from '../../../engine/index.js' */
/** @import { App } from '../state/app.js' */

/** Takes back the choice of graphs, view and highlight. */
const NO_GRAPHS = Object.fromEntries(
  ['algorithm', 'cones', 'fit', 'view', 'witness', ...SIDE_OPTIONS, ...COMPARE_ATTRIBUTES].map(
    (name) => [name, undefined],
  ),
);
const PICTURE = { width: 72, height: 52 };
/** The most points that the slider offers; the box beside it takes more. */
const MOST_ON_SLIDER = 20_000;

/** A small graph on a point set, as SVG. @param {string} name @param {PresetInfo | undefined} info */
async function drawPicture(name, info) {
  const { n, ...options } = CATALOGUE[name].picture ?? {};
  const eps = info?.eps && name.startsWith('lower') ? info.maxEps : undefined;
  const points = isMap(name)
    ? (await loadMap(name)).points
    : await generate(/** @type {Preset} */ (name), {
        ...options,
        n: n && Math.max(n, info?.minN ?? 0),
        eps,
      });
  const { edges } = await build(points, {
    algorithm: 'greedy',
    eps: eps ?? (info?.eps || 0.5),
    stats: 'none',
  });
  const camera = new Camera({ x: 0, y: 0, span: 1 }, PICTURE.width, PICTURE.height).fitted(
    boxAround(points),
    0.02,
  );
  /** @param {number} index */
  const at = (index) =>
    `${camera.screenX(points[2 * index]).toFixed(1)} ${camera.screenY(points[2 * index + 1]).toFixed(1)}`;
  const picture = icon(
    Array.from(edges, (index, i) => `${i % 2 ? 'L' : 'M'}${at(index)}`).join(''),
  );
  const dots = /** @type {SVGElement} */ (
    icon(Array.from({ length: points.length / 2 }, (_, index) => `M${at(index)}h0`).join(''))
      .firstChild
  );
  picture.append(dots);
  picture.setAttribute('viewBox', `0 0 ${PICTURE.width} ${PICTURE.height}`);
  picture.setAttribute('class', points.length > 70 ? 'thumb dense' : 'thumb');
  return picture;
}

/**
 * @param {App} app
 * @param {Record<'list' | 'options', HTMLElement>} parts
 * @param {HTMLElement} opener The tile that opens the reader's own points.
 */
export async function mountPresets(app, { list, options }, opener) {
  const { element } = app;
  /** @type {Record<string, PresetInfo | undefined>} */
  let infos = {};

  /** @param {string} name */
  function choose(name) {
    const { n, opens } = CATALOGUE[name];
    const last = entryName(app.state) ?? '';
    // The eps and the graphs that belonged to the last point set go with it.
    const eps = infos[name]?.eps ?? (infos[last]?.eps ? DEFAULT_EPS : app.snapshot.eps);
    const graphs = opens ?? (CATALOGUE[last]?.opens && USUAL_GRAPHS);
    const isAnimating = app.snapshot.settings.view === 'construction';
    const changes = { eps, ...(graphs && !isAnimating && { ...NO_GRAPHS, ...graphs }) };
    app.load({ preset: name, n, ...changes });
  }

  const tiles = Object.entries(CATALOGUE).map(([name, { title }]) => {
    const picture = h('span', { class: 'thumb' });
    return {
      name,
      picture,
      tile: h('button', { type: 'button', onclick: () => choose(name) }, picture, title),
    };
  });
  list.append(...tiles.map(({ tile }) => tile), opener);

  const count = new Slider('n', 'Number of points', (n, live) => {
    element.setPoints(null);
    app.set({ n, route: undefined, edge: undefined }, live);
  });
  const shuffle = button('Shuffle', () => {
    element.setPoints(null);
    app.set({ seed: 1 + Math.floor(Math.random() * 99_999), route: undefined, edge: undefined });
  });
  const clear = button('Clear', () => app.load({}, { points: new Float64Array() }));
  const setPuzzle = button('Set as a puzzle…', () =>
    import('../share/set-puzzle.js')
      .then((part) => part.openPuzzleDialog(app.snapshot))
      .catch(showError),
  );
  options.append(count.element, shuffle, clear, setPuzzle);

  function render() {
    const chosen = entryName(app.state);
    const info = chosen === undefined ? undefined : infos[chosen];
    const size = element.points.length / 2;
    for (const { name, tile } of tiles) setPressed(tile, name === chosen);
    shuffle.hidden = !info?.seeded;
    count.element.hidden =
      !info || info.minN === info.maxN || app.snapshot.settings.view === 'theorem';
    if (info) count.show(size, countValues(info, MOST_ON_SLIDER), 'points', [info.minN, info.maxN]);
  }
  app.watch(render);

  try {
    infos = await presets();
    render();
    for (const { name, picture } of tiles)
      picture.replaceWith(await drawPicture(name, infos[name]));
  } catch (error) {
    // If the engine cannot run at all, the figure already says why.
    if (Object.keys(infos).length > 0) showError(error);
  }
}
