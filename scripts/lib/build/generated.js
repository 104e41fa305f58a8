// Makes the data that the pages and the element import from generated/: the maps, and the site's
// colours.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { declareTheme } from '../../../www/draw/palette-styles.js';

/** @import { Files } from './engine.js' */
/** @import { MultiPolygon, Position } from 'geojson' */

/** The ISO 3166 number of each map's country. */
const COUNTRIES = { germany: '276', italy: '380' };
const CREDIT = 'Towns: GeoNames, CC BY 4.0. Outline: Natural Earth.';
/** A piece of land is drawn if it comes this close to a town, in degrees both ways. */
const NEAR = 0.6;

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(createRequire(import.meta.url).resolve(path), 'utf8'));
}

/**
 * @param {[string, number, number][]} towns
 * @param {Position[][][]} outline
 */
async function makeMap(towns, outline) {
  const { project } = await import('../../../www/engine/index.js');
  const lonLat = towns.flatMap(([, lon, lat]) => [lon, lat]);
  const { points, centre } = await project(Float64Array.from(lonLat));
  /** @param {Position} corner */
  const isNear = ([x, y]) =>
    towns.some(([, lon, lat]) => Math.abs(x - lon) < NEAR && Math.abs(y - lat) < NEAR);
  /** @param {Position[]} ring */
  const inKilometres = async (ring) =>
    Array.from((await project(Float64Array.from(ring.flat()), centre)).points, Math.round);
  const pieces = outline.filter(([outer]) => outer.some(isNear));
  const polygons = await Promise.all(pieces.map((rings) => Promise.all(rings.map(inKilometres))));
  return {
    // To the metre, which is finer than the degrees are.
    points: Array.from(points, (kilometres) => Number(kilometres.toFixed(3))),
    names: towns.map(([name]) => name),
    lonLat,
    centre,
    backdrop: { lines: [], polygons, credit: CREDIT },
  };
}

/**
 * The engine must be importable by now, since it projects the maps.
 * @returns {Promise<Files>}
 */
export async function makeData() {
  const places = readJson('./places.json');
  const world = readJson('world-atlas/countries-50m.json');
  /** @type {Files} */
  const files = new Map();
  for (const [name, id] of Object.entries(COUNTRIES)) {
    const country = world.objects.countries.geometries.find(
      (/** @type {{ id: string }} */ one) => one.id === id,
    );
    const { geometry } = /** @type {{ geometry: MultiPolygon }} */ (
      /** @type {unknown} */ (feature(world, country))
    );
    const map = await makeMap(places[name], geometry.coordinates);
    files.set(`${name}.js`, `export default ${JSON.stringify(map)};\n`);
  }
  const dark = `@media screen and (prefers-color-scheme:dark){:root{${declareTheme('dark')}}}`;
  return files.set('palette.css', `:root{${declareTheme('light')}}\n${dark}\n`);
}
