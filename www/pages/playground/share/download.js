// The dialog that saves a picture, a film, slides or a graph's data as a file.

import { button, h, messageOf } from '../../../common/dom.js';
import { saveFile } from '../../../common/save.js';
import { formats, write } from '../../../engine/index.js';
import { titleOf } from '../../../state/algorithms.js';
import { degreesOf } from '../../../state/degrees.js';
import { takenAway } from '../state/presentation.js';
import { dialog } from '../widgets/widgets.js';
import { DownloadChoices } from './download-choices.js';

/** @import { SaveOptions } from '../../../element/index.js' */
/** @import { Format } from '../../../engine/index.js' */
/** @import { App } from '../state/app.js' */
/** @import { Kind } from './download-choices.js' */
/** @typedef {Partial<Record<Format | NonNullable<SaveOptions['format']>, [title: string, use: string]>>} Offer */
/** @typedef {Required<Pick<SaveOptions, 'signal' | 'onProgress' | 'onWarning'>>} Watch */

/** @type {Record<Kind | 'data', Offer>} */
const OFFERS = {
  view: {
    png: ['PNG', 'For any program'],
    svg: ['SVG', 'For the web'],
    pdf: ['PDF', 'For print'],
    tikz: ['TikZ', 'For LaTeX'],
    ipe: ['Ipe', 'For the Ipe editor'],
    html: ['HTML', 'Live, in one file'],
  },
  film: {
    gif: ['GIF', 'Loops in any post'],
    video: ['Video', 'For PowerPoint'],
    pdf: ['PDF slides', 'A page for each step'],
    ipe: ['Ipe slides', 'A view for each step'],
  },
  bare: {
    svg: ['SVG', 'Points and edges only'],
    tikz: ['TikZ', 'With styles to change'],
    ipe: ['Ipe', 'An object for each edge'],
  },
  data: {
    json: ['JSON', 'With the statistics'],
    csv: ['CSV', 'A list of edges'],
    graphml: ['GraphML', 'For networkx, Gephi'],
    geojson: ['GeoJSON', 'For maps'],
  },
};
const PNG_SCALE = 3;

/** A file name's first part, which says what the points are. @param {App} app */
function subjectOf({ state: { attributes } }) {
  return (attributes.label?.replace(/\.\w+$| \(.*/, '') ?? attributes.preset ?? 'points')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60);
}

/** One graph, with nothing of the view. @param {App} app @param {Format} format @param {number} pane @param {Watch} watch */
async function writeGraph(app, format, pane, { signal, onWarning }) {
  await app.element.settled();
  const { status, result, message, options } = app.snapshot.graphs[pane];
  if (!result || status === 'failed')
    throw new Error(`there is no graph to save. ${message ?? ''}`);
  const { set } = app.snapshot;
  const { names, centre } = set;
  const backdrop = set.backdrop && { lines: set.backdrop.lines, polygons: set.backdrop.polygons };
  const lonLat = await degreesOf(set, signal);
  const graph = { ...result, ...options.origin };
  const { extension, mediaType } = (await formats())[format];
  const content = await write(graph, format, {
    names,
    lonLat,
    centre,
    backdrop,
    signal,
    onWarning,
  });
  return {
    name: `${subjectOf(app)}-${graph.algorithm ?? 'own'}.${extension}`,
    blob: new Blob([content], { type: mediaType }),
  };
}

/** What the figure shows. @param {App} app @param {SaveOptions} options */
async function writeView(app, options) {
  const { format, pane, sweep } = options;
  const blob = await (format === 'html'
    ? import('../../../share/one-file.js').then(({ figurePage }) => figurePage(takenAway(app)))
    : app.element.toBlob({ ...options, scale: PNG_SCALE }));
  const { graphs, settings } = app.snapshot;
  const shown =
    settings.view === 'graph'
      ? graphs
          .filter((_, i) => pane === 'all' || pane === i || format === 'html')
          .map((graph) => graph.options.algorithm)
      : [app.element.getAttribute('scene') ?? settings.view];
  const extension =
    format === 'video' ? blob.type.split('/')[1] : format === 'tikz' ? 'tex' : format;
  const parts = [subjectOf(app), ...shown, ...(sweep ? [sweep] : [])];
  return { name: `${parts.join('-')}.${extension}`, blob };
}

/** Gives the function that opens the dialog. @param {App} app */
export function makeDownloads(app) {
  /** The file that is being made. @type {AbortController | undefined} */
  let job;
  const outcome = h('p', { class: 'muted', role: 'status' });
  const bar = h('progress', { 'aria-label': 'Progress' });
  const cancel = button('Cancel', () => stop());
  const working = h('div', { class: 'saving', hidden: true }, bar, cancel);
  /** Takes the focus back from Cancel. @type {HTMLElement | undefined} */
  let pressed;

  /** On a small screen the dialog's end may be out of sight. @param {string} text */
  function tell(text) {
    outcome.textContent = text;
    outcome.scrollIntoView({ block: 'nearest' });
  }

  /** @param {string} text */
  function end(text) {
    if (document.activeElement === cancel) pressed?.focus();
    job = undefined;
    working.hidden = true;
    tell(text);
  }

  function stop() {
    if (!job) return;
    job.abort();
    end('Cancelled. Nothing was saved.');
  }

  /** @param {string} title @param {(watch: Watch) => Promise<{ name: string, blob: Blob }>} make */
  async function save(title, make) {
    stop();
    const { signal } = (job = new AbortController());
    /** @type {string[]} */
    const warnings = [];
    bar.removeAttribute('value');
    working.hidden = false;
    tell(`Making the ${title}…`);
    try {
      const { name, blob } = await make({
        signal,
        onProgress: ({ fraction }) => (bar.value = fraction),
        onWarning: (text) => warnings.push(text),
      });
      if (!signal.aborted) end([saveFile(name, blob), ...warnings].join(' '));
    } catch (error) {
      if (!signal.aborted) end(`Nothing was saved: ${messageOf(error)}`);
    }
  }

  const groups = Object.entries(OFFERS).map(([kind, offer]) => {
    const buttons = Object.entries(offer).map(([format, [title, use]]) => {
      /** @param {Watch} watch */
      const make = (watch) =>
        kind === 'bare' || kind === 'data'
          ? writeGraph(app, /** @type {Format} */ (format), choices.pane, watch)
          : writeView(app, {
              ...choices.options,
              ...watch,
              format: /** @type {SaveOptions['format']} */ (format),
            });
      const onclick = () => {
        pressed = element;
        save(title, make);
      };
      const element = h(
        'button',
        { type: 'button', onclick },
        h('b', {}, title),
        ' ',
        h('small', {}, use),
      );
      return element;
    });
    return h('div', { class: 'formats', 'data-kind': kind }, ...buttons);
  });
  const [pictures, data] = [groups.slice(0, -1), groups[groups.length - 1]];
  const dataTitle = h('h3');
  const choices = new DownloadChoices(() => {
    for (const group of pictures) group.hidden = group.dataset.kind !== choices.kind;
    const { options } = app.snapshot.graphs[choices.pane];
    dataTitle.textContent = `Points and edges: ${titleOf(options)}`;
  });
  const box = dialog(
    'Download',
    ...choices.elements,
    ...pictures,
    dataTitle,
    data,
    working,
    outcome,
  );
  box.classList.add('download');
  box.addEventListener('close', stop);

  return () => {
    choices.follow(app.snapshot);
    outcome.textContent = '';
    box.showModal();
  };
}
