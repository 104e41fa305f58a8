// The dialog that asks where a figure is going, and gives what works there.

import { button, h, messageOf } from '../../../common/dom.js';
import { saveFile } from '../../../common/save.js';
import { encodeLink } from '../../../share/link.js';
import { elementTag, iframeSnippet } from '../../../share/snippet.js';
import { PICTURE_ATTRIBUTES } from '../../../state/attributes.js';
import { keeping, withAttributes } from '../../../state/figure-state.js';
import { takenAway } from '../state/presentation.js';
import { copyBox, localWarning } from '../widgets/copy-box.js';
import { dialog, field, options } from '../widgets/widgets.js';
import { DESTINATIONS, FOLDER, hostedUrl, SCRIPT } from './destinations.js';
import { LookChooser } from './look-chooser.js';
import { stillOf } from './still.js';

/** @import { GeoSpanner } from '../../../element/index.js' */
/** @import { Still } from '../../../share/snippet.js' */
/** @import { State } from '../../../state/figure-state.js' */
/** @import { App } from '../state/app.js' */
/** @import { Destination } from './destinations.js' */

const PAGE = 'spanner.html';
/** The height of a picture that leaves room in the iframe for its controls. */
const FRAMED_HEIGHT = 380;
/** The longest address that a caption links to. A longer one repeats many points. */
const LONGEST_CAPTION_LINK = 2000;

/** @returns {Promise<Blob>} */
async function makeZip() {
  const [{ embedFiles }, { zipOf }] = await Promise.all([
    import('../../../share/embed-files.js'),
    import('./zip.js'),
  ]);
  const files = [...(await embedFiles())];
  return zipOf(new Map(files.map(([name, content]) => [`${FOLDER}/${name}`, content])));
}

/** @param {State} state @param {boolean} isFramed */
async function makePage(state, isFramed) {
  const { figurePage } = await import('../../../share/one-file.js');
  return figurePage(withAttributes(state, { height: isFramed ? FRAMED_HEIGHT : undefined }));
}

/** The picture on show, with a link to it if readers can follow one. @param {App} app @param {GeoSpanner} element @returns {Promise<Still>} */
async function makeStill(app, element) {
  const link = await encodeLink(keeping(takenAway(app), PICTURE_ATTRIBUTES)).catch(() => undefined);
  const href = link && hostedUrl(`#${link}`);
  const fits = href && href.length <= LONGEST_CAPTION_LINK;
  return { ...(await stillOf(element)), href: fits ? href : undefined };
}

/** Gives the function that opens the dialog. @param {App} app @param {() => void} openDownloads */
export function makeEmbedDialog(app, openDownloads) {
  /** @param {string} text */
  const checkbox = (text) => {
    const input = h('input', { type: 'checkbox', checked: true, onchange: fill });
    return { input, element: h('label', { class: 'check' }, input, text) };
  };
  const where = h(
    'select',
    { onchange: fill },
    ...options(Object.entries(DESTINATIONS).map(([name, { title }]) => [name, title])),
  );
  const linked = checkbox('Load the figure from this site, with nothing to upload');
  const controls = checkbox('With its sliders and zoom buttons');
  const still = checkbox('With a still picture, for feeds, mail and print');
  const warning = h('div', {}, localWarning());
  const steps = h('ol', { class: 'embed-steps' });
  const outcome = h('p', { class: 'muted', role: 'status' });
  const texts = h('div', { class: 'embed-texts' });
  const looks = new LookChooser(() => {
    picture = undefined;
    fill();
  });
  const box = dialog(
    'Embed this figure',
    field('Where is it going?', where),
    h('div', { class: 'embed-choices' }, linked.element, controls.element, still.element),
    looks.element,
    warning,
    steps,
    outcome,
    texts,
  );
  box.classList.add('embed');
  box.addEventListener('close', () => box.open || looks.hide());
  const state = () =>
    withAttributes(looks.dress(takenAway(app)), controls.input.checked ? {} : { controls: 'none' });
  /** Made once for each opening and look. @type {Promise<Still> | undefined} */
  let picture;

  /** @param {string} text @param {string} name @param {() => Promise<Blob>} make */
  function saveButton(text, name, make) {
    return button(text, async () => {
      outcome.textContent = `Writing ${name}…`;
      outcome.textContent = await make().then((blob) => saveFile(name, blob), messageOf);
    });
  }

  /** @param {Destination['takes']} takes */
  function downloadFor(takes) {
    if (takes === 'element')
      return saveButton('Download the files as a zip', `${FOLDER}.zip`, makeZip);
    if (takes !== 'picture')
      return saveButton('Download the figure', PAGE, () => makePage(state(), takes === 'iframe'));
    return button('Choose a format…', () => {
      box.close();
      openDownloads();
    });
  }

  async function makeElement() {
    const shown = still.input.checked
      ? await (picture ??= makeStill(app, looks.preview))
      : undefined;
    return elementTag(state(), shown);
  }

  /** @param {boolean} isLinked */
  async function makeIframe(isLinked) {
    const hosted = isLinked && hostedUrl(`figure.html#${await encodeLink(state())}`);
    return iframeSnippet(state(), hosted || PAGE);
  }

  /** @param {string} title @param {string} action @param {() => string | Promise<string>} make */
  function addText(title, action, make) {
    const text = copyBox(title, action);
    texts.append(text.element);
    text.show(make);
  }

  function fill() {
    const { takes, canLink, place, paste, setUp, snippet } = DESTINATIONS[where.value];
    const script = canLink ? hostedUrl(SCRIPT) : undefined;
    const isLinked = script !== undefined && linked.input.checked;
    linked.element.hidden = script === undefined;
    controls.element.hidden = takes === 'picture';
    still.element.hidden = takes !== 'element';
    looks.element.hidden = takes === 'picture';
    warning.hidden = !isLinked;
    outcome.textContent = '';
    try {
      looks.show(state());
    } catch (error) {
      outcome.textContent = messageOf(error);
    }

    const download = downloadFor(takes);
    let list = [download, place, paste].filter((step) => step !== undefined);
    if (isLinked) list = [`${paste} To download and host it yourself, untick the first box.`];
    else if (takes === 'picture') list.reverse();
    steps.replaceChildren(...list.map((step) => h('li', {}, step)));
    steps.classList.toggle('plain', isLinked || takes === 'picture');

    texts.replaceChildren();
    if (setUp && !isLinked) addText(setUp[0], 'Copy the set-up', () => setUp[1]);
    if (!snippet) return;
    if (takes === 'iframe')
      addText('The iframe', 'Copy the iframe', async () => snippet(await makeIframe(isLinked)));
    else
      addText('The snippet', 'Copy the snippet', async () =>
        snippet(await makeElement(), isLinked ? script : undefined),
      );
  }

  return () => {
    picture = undefined;
    box.showModal();
    fill();
  };
}
