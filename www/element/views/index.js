// The views that `<geo-spanner view="…">` can show in place of the plain graph.

import { ConstructionView } from './construction.js';

/** @import { View, ViewHost } from '../view.js' */

/** @type {Record<string, (host: ViewHost) => View>} */
export const VIEWS = { construction: (host) => new ConstructionView(host) };

/** Attributes that only views read. The element watches them, and links and snippets carry them. */
export const VIEW_ATTRIBUTES = ['scene', 'arc', 'step', 'speed'];

/** Clears the place in the animation. */
export const NO_SCENE = { scene: undefined, arc: undefined, step: undefined };
