// Times a real figure in Chromium: frames while panning and zooming large graphs, and how often
// the graph follows a dragged point. Run it with `node bench/draw.js`.

import { withFigurePage } from '../scripts/lib/serve/figure-page.js';
import { main } from '../scripts/lib/setup/shell.js';

/** @import { Figure } from '../www/element/figure.js' */

const GRAPHS = {
  'Delaunay, 100,000 points': 'n="100000" algorithm="delaunay"',
  'H2, k = 202, 2,000 points': 'n="2000" algorithm="h2" cones="202"',
};
const DRAGGED_SIZES = [200, 2000, 10_000];

/** Runs in the page. @param {HTMLElement & { figure: Figure }} element */
async function timeCamera({ figure }) {
  const { cameraControl, viewport, panes } = figure;
  const frame = () => new Promise(requestAnimationFrame);
  const untilSharp = async () => {
    const began = performance.now();
    do await frame().then(frame);
    while (panes[0].plot.hasAttribute('data-drawing'));
    return Math.round(performance.now() - began);
  };
  /** @param {(step: number) => void} move */
  const frames = async (move) => {
    /** @type {number[]} */
    const gaps = [];
    for (let step = 0, last = await frame(); step < 120; step++) {
      move(step);
      const now = await frame();
      gaps.push(now - last);
      last = now;
    }
    gaps.sort((a, b) => a - b);
    return [0.5, 0.95, 1]
      .map((share) => gaps[Math.ceil(share * gaps.length) - 1].toFixed(0))
      .join(' / ');
  };
  await untilSharp();
  const pan = await frames((step) =>
    cameraControl.moveTo(viewport.camera.panned(step < 60 ? 3 : -3, 0)),
  );
  const sharp = await untilSharp();
  const zoom = await frames((step) =>
    cameraControl.zoom(step < 60 ? 1.05 : 1 / 1.05, { pixel: [400, 250] }),
  );
  const began = performance.now();
  const scene = figure.painter.sceneOf(panes[0]);
  const { pen } = panes[0].surface.draw(
    viewport.camera,
    figure.frame.theme,
    scene,
    devicePixelRatio,
    true,
  );
  pen.context.getImageData(0, 0, 1, 1);
  const whole = Math.round(performance.now() - began);
  return {
    edges: (panes[0].picture.result?.edges.length ?? 0) / 2,
    'pan ms': pan,
    'zoom ms': zoom,
    'sharp after ms': sharp,
    'whole drawing ms': whole,
  };
}

/** Runs in the page. @param {HTMLElement & { figure: Figure }} element */
async function timeDrag({ figure }) {
  const { solver } = figure.panes[0];
  const graphs = new Set();
  let [frames, previewed] = [0, false];
  const began = performance.now();
  for (; performance.now() - began < 3000; frames++) {
    figure.editor.move(
      0,
      [0.5 + 0.1 * Math.cos(frames / 20), 0.5 + 0.1 * Math.sin(frames / 20)],
      true,
    );
    await new Promise(requestAnimationFrame);
    graphs.add(solver.graph.result?.edges);
    previewed ||= solver.graph.isPreview === true;
  }
  const released = performance.now();
  figure.editor.set({});
  await figure.settled();
  return {
    'frames/s': Math.round(frames / 3),
    'graphs/s': Math.round((graphs.size - 1) / 3),
    previewed,
    'final after ms': Math.round(performance.now() - released),
  };
}

await main(() =>
  withFigurePage({ viewport: { width: 1000, height: 800 } }, async (show, version) => {
    /** @param {string} attributes */
    const figure = async (attributes) =>
      (await show(`<geo-spanner height="600" ${attributes}></geo-spanner>`)).locator('geo-spanner');
    /** @type {Record<string, object>[]} */
    const [camera, drag] = [{}, {}];
    for (const [name, attributes] of Object.entries(GRAPHS)) {
      camera[name] = await (
        await figure(`${attributes} stats="none" layers="none"`)
      ).evaluate(/** @type {any} */ (timeCamera));
    }
    for (const n of DRAGGED_SIZES)
      drag[`lean, ${n} points`] = await (
        await figure(`n="${n}"`)
      ).evaluate(/** @type {any} */ (timeDrag));
    console.log(`Chromium ${version}. Time between frames: median / 95th percentile / worst.`);
    console.table(camera);
    console.table(drag);
  }),
);
