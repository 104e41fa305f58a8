/** @import { Algorithm, Control, Optimum, Spanner } from './types.js' */

/** @typedef {import('./catalogue.js').Format} Format */

/**
 * @typedef {object} ReadChoices Answers to what a file leaves open.
 * @property {string | number | null} [x] A header, a JSON key or a column number counted from 1.
 * @property {string | number | null} [y]
 * @property {string | number | null} [name]
 * @property {'auto' | 'plane' | 'lonlat' | 'latlon'} [coordinates] `plane` takes the numbers as they
 *   are. The last two project them, and `latlon` says that the latitude comes first.
 * @property {'auto' | 'point' | 'comma'} [decimal]
 * @property {string | null} [encoding] Such as `windows-1251` or `shift_jis`. Detected if left out.
 * @property {string | number | null} [sheet] A workbook's sheet, by name or by number from 1.
 * @property {'auto' | 'yes' | 'no'} [header] Whether a table's first row is a header.
 * @property {boolean} [transpose] Whether each point is a column, and not a row.
 * @property {boolean} [hidden] Whether to read the hidden rows of a workbook too.
 * @property {string | number | null} [missing] The number that stands for no value, such as -999.
 * @property {'auto' | 'ids' | 'positions'} [ends] What the ends of the edges in JSON refer to.
 * @property {boolean} [skipBadRows] Whether a row that is no point is left out with a note.
 */

/**
 * @typedef {object} Alternative Another way to read a file, which a note or an error names.
 * @property {string} label What it does, in a few words that suit a button.
 * @property {ReadChoices} options All the options to read the file with.
 */

/**
 * @typedef {object} Distortion
 * @property {number} factor No distance between the places is shorter on the map, or longer by more
 *   than this. A graph's stretch on the globe is within this factor of that on the map.
 * @property {string | null} note A sentence to show beside the stretch, if the factor is 1.01 or more.
 */

/** @typedef {[number, number]} LonLat A longitude and a latitude, in degrees. */

/**
 * @typedef {object} Projected Places on a flat map.
 * @property {Float64Array} points Flat, in kilometres east and north of the centre.
 * @property {LonLat} centre
 */

/**
 * @typedef {object} Backdrop What is drawn behind the points, in their plane. It has at most 20,000
 *   vertices, and no graph takes notice of it.
 * @property {number[][]} lines Each is flat: x, y, x, y and so on.
 * @property {number[][][]} polygons Each is a list of flat rings, filled by the even-odd rule. A ring
 *   need not repeat its first vertex.
 */

/** @typedef {ReadChoices & Control} ReadOptions */

/**
 * @typedef {object} PointFile
 * @property {import('./catalogue.js').FileKind} kind
 * @property {Float64Array} points Flat, in the plane.
 * @property {string[] | null} names One for each point.
 * @property {Float64Array | null} lonLat Flat, as in the file, if the points were projected.
 * @property {LonLat | null} centre What they were projected about.
 * @property {Backdrop | null} backdrop
 * @property {Uint32Array | null} edges Flat, if the file holds a graph.
 * @property {Algorithm | null} algorithm
 * @property {number | null} eps
 * @property {number | null} cones
 * @property {Pick<Spanner, 'fit' | Exclude<import('./catalogue.js').Parameter, 'eps' | 'cones'>>} parameters
 *   The other options that a result file records.
 * @property {Optimum | null} optimum The bounds that a result file claims, unless its graph does not fit them.
 * @property {number | null} fingerprint What ties them to eps and the points, if the file has it.
 * @property {boolean} lowerFromFile Whether the lower bound, and so `proved`, rests only on the file's word.
 * @property {string | null} encoding What the text was read as, such as `UTF-8`. Null for a workbook.
 * @property {string[]} sheets The names of a workbook's sheets.
 * @property {boolean} columnsGuessed Whether the columns of x and y are a guess. `preview` shows them.
 * @property {string[]} notes The guesses made in reading. Show them to the user.
 * @property {Alternative[]} alternatives The other readings that the notes name.
 */

/**
 * @typedef {object} Preview The top of a table. Columns are counted from 1, as in the options. One
 *   whose cells hold both coordinates comes again after the others, split in two.
 * @property {string[]} headers One for each column, and empty if it has none.
 * @property {string[][]} rows The first five. Long cells are cut short.
 * @property {number | null} x Null if the reader could not choose.
 * @property {number | null} y
 * @property {number | null} name
 */

/**
 * @typedef {object} Annotations What a file said about its points, to be written out again.
 * @property {ReadonlyArray<string> | null} [names]
 * @property {import('./types.js').Points | null} [lonLat] `unproject` gives those of a moved point.
 * @property {LonLat | null} [centre] What `lonLat` was projected about. By default it is their mean direction.
 * @property {Backdrop | null} [backdrop]
 */

/**
 * @typedef {object} Warnings
 * @property {(warning: string) => void} [onWarning] Hears what may go wrong when the file is opened.
 */

/** @typedef {Annotations & Warnings & Control} WriteOptions */
/** @typedef {{ extension: string, mediaType: string }} FormatInfo */

export {};
