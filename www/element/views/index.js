// The views that `<geo-spanner view="…">` can show in place of the plain graph.

/** @import { View, ViewHost } from '../view.js' */

/** @type {Record<string, (host: ViewHost) => View>} */
export const VIEWS = {};

/** Attributes that only views read. The element watches them, and links and snippets carry them. */
export const VIEW_ATTRIBUTES = ['step'];
