// For places on the globe: a warning, beside the stretch, that it is the flat map's.

import { setText } from '../../../common/dom.js';
import { Latest } from '../../../common/latest.js';
import { distortion } from '../../../engine/index.js';
import { showError } from '../state/message.js';

/** @import { App } from '../state/app.js' */

/** @param {App} app @param {Element[]} places Each gets the note, while the projection matters. */
export function mountProjectionNote(app, places) {
  const questions = new Latest(showError);
  /** @type {Float64Array | undefined} */
  let known;
  /** @param {string} note */
  const show = (note) => places.forEach((place) => setText(place, note));
  app.watch(() => {
    const lonLat = app.state.own?.lonLat;
    if (lonLat === known) return;
    known = lonLat;
    show('');
    questions.replace(async (signal) => {
      const answer = lonLat && (await distortion(lonLat, { signal }));
      if (!signal.aborted) show(answer?.note ?? '');
    });
  });
}
