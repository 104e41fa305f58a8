// Taking the present state away: as a link, as HTML for another page, or as a file.

import { copyText } from '../../../common/clipboard.js';
import { button } from '../../../common/dom.js';
import { encodeLink } from '../../../share/link.js';
import { showError, showMessage } from '../state/message.js';
import { copyBox } from '../widgets/copy-box.js';
import { dialog } from '../widgets/widgets.js';
import { makeDownloads } from './download.js';
import { makeEmbedDialog } from './embed-dialog.js';

/** @import { Linked } from '../../../share/link.js' */
/** @import { App } from '../state/app.js' */

/** @param {Linked} state */
async function linkTo(state) {
  return new URL(`#${await encodeLink(state)}`, location.href).href;
}

/** @param {App} app @param {HTMLElement} place */
export function mountShare(app, place) {
  const link = copyBox('The link to this state', 'Copy');
  const linkDialog = dialog('Link', link.element);
  async function copyLink() {
    const url = linkTo(app.state);
    if (await copyText(url)) return showMessage('Link copied.');
    await link.show(() => url);
    linkDialog.showModal();
  }

  const openDownloads = makeDownloads(app);

  place.append(
    button(
      'Copy link',
      () => copyLink().catch(showError),
      'M6.5 9.5l3-3M7.5 4.5l1-1a2.83 2.83 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.83 2.83 0 0 1-4-4l1-1',
    ),
    button(
      'Embed',
      makeEmbedDialog(app, openDownloads),
      'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
    ),
    button('Download', openDownloads, 'M8 2.5v8M5 7.5l3 3 3-3M2.5 10v3.5h11V10'),
  );
}
