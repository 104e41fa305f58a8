// What a figure and a pluggable view offer each other. The figure keeps the points, the camera,
// the theme and the input; the view draws over the points and fills two areas with its controls.
// To add a view, implement `View`, name it in state/attributes.js and register it in views.js.

/** @import { Camera } from '../draw/camera.js' */
/** @import { Pen } from '../draw/pen.js' */
/** @import { Pair } from '../engine/index.js' */
/** @import { Graph } from '../state/graph.js' */
/** @import { PointSet } from '../state/point-set.js' */
/** @import { Settings } from '../state/settings.js' */
/** @import { Viewport } from './canvas/viewport.js' */
/** @import { SaveOptions } from './public.js' */

/**
 * @typedef {object} ViewHost
 * @property {HTMLElement} controls An empty area under the picture.
 * @property {HTMLElement} aside An empty area beside the picture, or under it on a phone.
 * @property {Viewport} viewport `frame(points)` glides to some points, and `goHome()` back.
 * @property {(name: string) => string | null} attribute
 * @property {(values: Record<string, string | number | undefined>, live?: boolean) => void} setAttributes Records a choice of the reader's; an `update` follows.
 * @property {(values: Record<string, string>) => void} record Notes where the view has got to by itself, and ends no drag.
 * @property {() => void} redraw Asks for a frame. Call it from `draw` to keep animating.
 * @property {(points: Float64Array, attributes: Record<string, string | number | undefined>) => void} replacePoints As one edit of the reader's.
 * @property {(edges: Uint32Array, how?: { undoable?: boolean }) => void} replaceEdges Those of the reader's own graph.
 * @property {(css: string) => void} adoptStyles
 * @property {(type: string, detail: unknown) => void} fire Sends an event from the element.
 * @property {() => void} takeCamera Forgets where the reader has moved the camera.
 * @property {(text: string) => void} announce Speaks to a screen reader.
 */

/**
 * @typedef {object} ViewInput
 * @property {PointSet} set
 * @property {Settings} settings
 * @property {number} eps
 * @property {Graph} graph The graph of `algorithm`, which may still be on its way.
 * @property {Graph[]} graphs That of each pane.
 * @property {boolean} live Whether a point or slider is held.
 */

/**
 * The words that go with a saved picture of a view.
 * @typedef {object} Description
 * @property {string} [title]
 * @property {string} [detail] Small print beside the title.
 * @property {string} [caption] `*s*` is a variable, and `{route|words}` take a colour.
 * @property {[name: string, value: string][]} [figures]
 */

/**
 * A view's steps apart from its player, so that any moment of them can be saved.
 * @typedef {object} Film
 * @property {{ caption: string, seconds?: number, pace?: number }[]} steps As in a timeline.
 * @property {number} speed
 * @property {(index: number) => Description} describe
 * @property {(index: number, home: Camera, wide: boolean) => Camera} camera `home` shows all the points. `wide` is for a step that goes by at its `pace`.
 * @property {(index: number, signal: AbortSignal) => Promise<void>} [detail] To be awaited before a step is drawn or described.
 * @property {(pen: Pen, index: number, t: number, fastForward: boolean) => void} draw
 */

/**
 * @typedef {object} View
 * @property {'none' | 'points' | 'faint' | 'graph'} base What the figure draws first. Read in every frame.
 * @property {(input: ViewInput, signal: AbortSignal) => Promise<void>} update Called, one at a time, after any change of attributes, points or graph. What it throws is shown in the figure.
 * @property {(pen: Pen) => void} draw
 * @property {boolean} [usesEps] Whether another eps would change what it draws. By default it would.
 * @property {SaveOptions} [saving] Its own defaults for `toBlob`.
 * @property {() => Description} [describe] What `draw` now shows, for a saved picture.
 * @property {() => { draw: (pen: Pen) => void }[]} [insets] Further pictures, such as a chart, which are saved beside the pane at its size.
 * @property {(signal: AbortSignal) => Promise<Film>} [film]
 * @property {(index: number) => void} [pickPoint] By click, tap or Enter.
 * @property {(edge: Pair) => void} [pickEdge] Only while `base` shows the graph.
 * @property {(event: KeyboardEvent) => boolean} [key] Sees keys on the picture first; true if it took one.
 * @property {(direction: -1 | 1) => void} [step] By a presenter's clicker.
 * @property {() => Promise<void>} [idle] Resolves when the work that it does apart from `update` has ended.
 * @property {() => void} [dispose]
 */

export {};
