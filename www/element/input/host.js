// What the pointer and the keyboard of one picture work with.

/** @import { Pair } from '../../engine/index.js' */
/** @import { Picture, Target } from '../canvas/picture.js' */
/** @import { Viewport } from '../canvas/viewport.js' */
/** @import { Shown } from '../shown.js' */
/** @import { CameraControl } from './camera-control.js' */
/** @import { Editor } from './editor.js' */
/**
 * @typedef {object} InputHost
 * @property {Readonly<Shown>} shown
 * @property {HTMLCanvasElement} canvas
 * @property {Picture} picture
 * @property {boolean} isFirst Whether this is the pane that can hold the reader's own graph.
 * @property {() => Pair | undefined} erasableEdge The picked edge, if it is the reader's to delete.
 * @property {Pick<Viewport, 'camera' | 'target'>} viewport
 * @property {Editor} editor
 * @property {CameraControl} cameraControl
 * @property {{ active: boolean, toggle: () => void }} projector
 * @property {(target: Target) => void} point
 * @property {(text: string) => void} announce Speaks to a screen reader.
 */

export {};
