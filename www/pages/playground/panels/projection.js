// For places on the globe: a warning, beside the stretch, that it is the flat map's.

import { setText } from '../../../common/dom.js';
import { Latest } from '../../../common/latest.js';
import { distortion } from '../../../engine/index.js';
import { degreesOf } from '../../../state/degrees.js';
import { showError } from '../state/message.js';

/** @import { PointSet } from '../../../state/point-set.js' */
/** @import { App } from '../state/app.js' */

/** @param {App} app @param {Element[]} places Each gets the note, while the projection matters. */
export function mountProjectionNote(app, places) {
  const questions = new Latest(showError);
  /** @type {PointSet | undefined} */
  let known;
  /** @param {string} note */
  const show = (note) => places.forEach((place) => setText(place, note));
  app.watch(() => {
    const { set } = app.snapshot;
    if (set.points === known?.points) return;
    if (set.centre !== known?.centre) show('');
    known = set;
    questions.run(async (signal) => {
      const lonLat = await degreesOf(set, signal);
      const answer = lonLat && (await distortion(lonLat, { centre: set.centre, signal }));
      if (!signal.aborted) show(answer?.note ?? '');
    });
  });
}
