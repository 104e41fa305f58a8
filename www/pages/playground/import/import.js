// The reader's own points: opened, dropped or pasted. A file that cannot be read changes nothing.

import { button, h, icon, messageOf } from '../../../common/dom.js';
import { counted } from '../../../common/format.js';
import { Latest } from '../../../common/latest.js';
import { measure, preview, promise, read, SpannerError } from '../../../engine/index.js';
import { isTyping } from '../panels/toolbar.js';
import { clearMessage, showError, showMessage } from '../state/message.js';
import { dialog, field } from '../widgets/widgets.js';
import { ColumnPicker } from './column-picker.js';
import { ReadingChoices } from './reading-choices.js';

/** @import { Alternative, PointFile, ReadChoices } from '../../../engine/index.js' */
/** @import { Changes } from '../../../state/attributes.js' */
/** @import { App } from '../state/app.js' */

/** Reading that takes longer than this, in milliseconds, says so. */
const SLOW = 300;

/** The attributes that a saved result asks for. Its edges are shown as they were saved, under its algorithm's name. @param {PointFile} file @returns {Promise<Changes>} */
async function savedOptions({ algorithm, eps, cones, parameters, optimum, edges }) {
  if (!algorithm) return eps ? { eps } : {};
  if (edges?.length) {
    const recorded = JSON.stringify({ eps, cones, ...parameters, optimum: optimum ?? undefined });
    return { ...(eps && { eps }), 'edges-by': algorithm, 'edges-options': recorded };
  }
  const { fit, ...others } = /** @type {typeof parameters & { fit?: boolean }} */ (parameters);
  const implied = await promise({ algorithm, eps: eps ?? undefined });
  return {
    algorithm,
    ...others,
    fit: fit ? 'true' : undefined,
    ...(eps && { eps }),
    cones: fit || cones === null || cones === implied.cones ? undefined : cones,
  };
}

/** Gives the tile that opens the dialog. @param {App} app */
export function mountImport(app) {
  /** What was read last, for reading again with other choices. @type {File | string | undefined} */
  let source;

  const picker = h('input', {
    type: 'file',
    hidden: true,
    onchange: () => take(picker.files?.[0], box.open ? choices.values : undefined),
  });
  const chosenName = h('span', { class: 'muted' });
  const text = h('textarea', {
    rows: 6,
    spellcheck: 'false',
    placeholder: 'name, x, y\nA, 0, 0\nB, 3, 1',
  });
  const choices = new ReadingChoices();
  const inMessage = new ColumnPicker((columns) => {
    choices.setColumns(columns);
    take(source, choices.values, true);
  });
  const inDialog = new ColumnPicker((columns) => choices.setColumns(columns));
  const previewing = new Latest(showError);
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    take(offered(), choices.values);
  };
  const form = h(
    'form',
    { onsubmit: submit, oninput: previewInDialog },
    h(
      'p',
      {},
      'CSV and other tables, Excel, JSON, GeoJSON, GPX, KML, WKT, GraphML, TSPLIB, Triangle, DIMACS or Ipe. You can also drop a file on the page, or paste onto it.',
    ),
    h(
      'div',
      { class: 'row' },
      button('Choose a file…', () => picker.click()),
      chosenName,
    ),
    field('Or paste points here', text),
    inDialog.element,
    choices.element,
    h('button', { type: 'submit', class: 'primary' }, 'Read the points'),
  );
  /** @type {HTMLDialogElement} */
  const box = dialog('Your own points', form);
  document.body.append(picker);

  /** What the dialog would read: the pasted text, or else the last file. */
  const offered = () => (text.value.trim() || !(source instanceof File) ? text.value : source);

  function previewInDialog() {
    previewing.replace(async (signal) => {
      const data = offered();
      const top = data
        ? await preview(data, { ...choices.values, signal }).catch(() => null)
        : null;
      if (!signal.aborted) inDialog.show(top);
    });
  }

  /** @param {boolean} again Whether to offer what was read last. */
  function open(again) {
    if (!again) {
      form.reset();
      choices.offerSheets([]);
      source = undefined;
    }
    clearMessage();
    text.value = typeof source === 'string' ? source : '';
    chosenName.textContent = source instanceof File ? source.name : '';
    inDialog.reset();
    previewInDialog();
    box.showModal();
  }

  /**
   * @param {File | string | undefined} data
   * @param {ReadChoices} [given] Without them, everything is guessed afresh.
   * @param {boolean} [isPicking] Whether the user is clicking through the columns in the message.
   */
  function take(data, given, isPicking = false) {
    if (data === undefined) return;
    if (!given) form.reset();
    if (!isPicking) inMessage.reset();
    source = data;
    picker.value = '';
    box.close();
    app.loading.replace((signal) => load(data, given, isPicking, signal));
  }

  /** A button for each other way to read `data`. @param {File | string} data @param {Alternative[]} [alternatives] */
  const offer = (data, alternatives = []) =>
    alternatives.map(({ label, options }) =>
      button(label, () => {
        choices.values = options;
        take(data, options);
      }),
    );

  /** @param {File | string} data @param {ReadChoices | undefined} given @param {boolean} isPicking @param {AbortSignal} signal */
  async function load(data, given, isPicking, signal) {
    const name = data instanceof File ? data.name : 'the pasted text';
    const actions = [button('Read it another way…', () => open(true))];
    const timer = setTimeout(
      () =>
        showMessage(`Reading ${name}…`, {
          actions: [button('Cancel', () => app.loading.cancel())],
        }),
      SLOW,
    );
    /** The first rows, to choose columns from, if the file is a table. */
    const columnPicker = async () => {
      const top = await preview(data, { ...given, signal }).catch(() => null);
      inMessage.show(top);
      return top ? [inMessage.element] : [];
    };
    try {
      const file = await read(data, { ...given, signal });
      const { points, names, lonLat, centre, backdrop, notes } = file;
      if (points.length === 0) throw new Error('The file has no points.');
      const edges = file.edges?.length ? file.edges : undefined;
      await measure(points, edges ?? [], { stats: 'none', signal }); // Refuses what no graph can be made of.
      const saved = await savedOptions(file);
      const table = file.columnsGuessed || isPicking ? await columnPicker() : [];
      signal.throwIfAborted();
      choices.offerSheets(file.sheets);
      app.load(
        { ...saved, label: data instanceof File ? name : 'Pasted points' },
        {
          points,
          names: names ?? undefined,
          lonLat: lonLat ?? undefined,
          centre: centre ?? undefined,
          backdrop: backdrop ?? undefined,
          edges,
        },
      );
      const andEdges = edges ? ` and ${counted(edges.length / 2, 'edge')}` : '';
      showMessage(`Read ${counted(points.length / 2, 'point')}${andEdges} from ${name}.`, {
        lines: notes,
        actions:
          notes.length > 0 || ['table', 'xlsx'].includes(file.kind)
            ? [...table, ...offer(data, file.alternatives), ...actions]
            : [],
      });
    } catch (error) {
      const table = signal.aborted ? [] : await columnPicker();
      const alternatives = error instanceof SpannerError ? error.alternatives : [];
      if (signal.aborted) clearMessage();
      else
        showMessage(`Could not read ${name}. Your points are unchanged.`, {
          lines: [messageOf(error)],
          actions: [...table, ...offer(data, alternatives), ...actions],
          problem: true,
        });
    } finally {
      clearTimeout(timer);
      if (isPicking) inMessage.refocus();
    }
  }

  /** @param {DataTransfer | null} transfer */
  function takeTransfer(transfer) {
    const files = [...(transfer?.files ?? [])];
    // A spreadsheet's cells come as text and as a picture of them.
    const pasted = transfer?.getData('text/plain');
    const file = files.find(({ type }) => !pasted || !type.startsWith('image/'));
    if (files.length > 1)
      showMessage(`That is ${files.length} files. Please give one at a time.`, { problem: true });
    else take(file ?? (pasted || undefined));
  }

  /** @param {DragEvent} event */
  const wanted = (event) =>
    event.dataTransfer?.types.includes('Files') ||
    (event.dataTransfer?.types.includes('text/plain') && !isTyping(event));
  addEventListener('dragover', (event) => {
    if (!wanted(event)) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    document.body.classList.remove('dropping');
    if (!wanted(event)) return;
    event.preventDefault();
    takeTransfer(event.dataTransfer);
  });
  addEventListener('paste', (event) => isTyping(event) || takeTransfer(event.clipboardData));

  return h(
    'button',
    { type: 'button', class: 'opener', onclick: () => open(false) },
    h('span', { class: 'thumb' }, icon('M8 10.5v-8M5 5.5l3-3 3 3M2.5 10v3.5h11V10')),
    'Your own…',
  );
}
