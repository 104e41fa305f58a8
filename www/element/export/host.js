// What saving a figure needs of it.

/** @import { Theme } from '../../draw/theme.js' */
/** @import { State } from '../../state/figure-state.js' */
/** @import { Graph } from '../../state/graph.js' */
/** @import { Painter } from '../canvas/painter.js' */
/** @import { Viewport } from '../canvas/viewport.js' */
/** @import { Pane } from '../interface/pane.js' */
/** @import { Shown } from '../shown.js' */
/**
 * @typedef {object} ExportHost
 * @property {Readonly<Shown>} shown
 * @property {() => State} state
 * @property {() => Graph[]} graphs
 * @property {readonly Pick<Pane, 'element' | 'plot' | 'picture' | 'surface'>[]} panes
 * @property {Viewport} viewport
 * @property {Pick<Painter, 'sceneOf' | 'drawOver'>} painter
 * @property {number} pixelRatio
 * @property {() => Theme} theme
 * @property {() => boolean} isWide Whether the points form a strip.
 * @property {(panes: number[]) => string | undefined} failure Why these panes show no graph, if they show none.
 * @property {() => Promise<void>} settled Starts the figure, and resolves when it has caught up.
 * @property {() => Copy} copy
 */
/**
 * Another figure, which is in no page and so sends no events.
 * @typedef {ExportHost & { show: (state: State) => void, dispose: () => void }} Copy
 */

export {};
