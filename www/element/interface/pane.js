// One graph of a figure: its heading, picture, notes and statistics.

import { coloured } from '../../common/caption.js';
import { button, h, iconButton, setText } from '../../common/dom.js';
import { counted, formatBounds, formatCount } from '../../common/format.js';
import { heatStep } from '../../draw/scene.js';
import { heatRamp } from '../../draw/theme.js';
import { ALGORITHMS, titleOf } from '../../state/algorithms.js';
import { NO_SELECTION } from '../../state/attributes.js';
import { OBJECTIVE_TITLES } from '../../state/optimum.js';
import { NO_EDGES } from '../../state/own-graph.js';
import { missedStretch } from '../../state/statistics.js';
import { Picture } from '../canvas/picture.js';
import { Surface } from '../canvas/surface.js';
import { seeksFewest } from '../solving/fewest.js';
import { Solver } from '../solving/solver.js';
import { addNewAlgorithms, menuGroups } from './menu.js';
import { PaneStatistics } from './pane-statistics.js';

/** @import { Theme } from '../../draw/theme.js' */
/** @import { Progress, Stage } from '../../engine/index.js' */
/** @import { GraphName } from '../../state/algorithms.js' */
/** @import { Fewest, Graph, Request } from '../../state/graph.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Scale } from '../canvas/picture.js' */
/** @import { CameraControl } from '../input/camera-control.js' */
/** @import { Editor } from '../input/editor.js' */
/** @import { Shown } from '../shown.js' */
/** @import { HostWindow } from '../surroundings/appearance.js' */
/**
 * @typedef {object} PaneHost
 * @property {Readonly<Shown>} shown
 * @property {HostWindow} window
 * @property {Editor} editor
 * @property {CameraControl} cameraControl
 * @property {() => Fewest} fewest
 * @property {() => Scale} scale
 * @property {() => Theme} theme
 * @property {(pane: Pane, graph: Graph) => void} graphChanged
 * @property {() => void} inspected Called when a pane's graph or highlight is ready to be drawn.
 * @property {() => void} refresh Brings the whole figure's text and pixels up to date.
 * @property {() => void} resized
 * @property {() => void} cancel Stops all the figure's work.
 * @property {() => void} resume
 */

/** @type {Record<Stage, string>} */
const STAGES = {
  edges: 'Building',
  fit: 'Finding the least k',
  thin: 'Thinning H2',
  untangle: 'Untangling',
  search: 'Searching for the optimum',
  stretch: 'Measuring the stretch',
  crossings: 'Counting crossings',
  forced: 'Finding forced edges',
};

/** @param {Progress | undefined} progress @param {Request} options */
function describeProgress(progress, { objective }) {
  if (!progress) return 'Working';
  const { stage, lower, upper } = progress;
  if (lower === undefined || upper === undefined) return STAGES[stage];
  return `${STAGES[stage]}: ${formatBounds({ lower, upper }, objective)}`;
}

/**
 * The small print beside a graph's title: whose it is or how it ended, and its options.
 * @param {Graph} graph
 * @param {boolean} isEveryday
 * @param {boolean} hasHeading An author's heading stands in for all but what the reader must be told.
 */
function describeGraph({ options, result, isPreview, late }, isEveryday, hasHeading) {
  const { origin, cones: hasCones, numbers } = ALGORITHMS[options.algorithm];
  const { optimum, finishedEarly } = (!late && result) || {};
  const outcome =
    optimum && `${OBJECTIVE_TITLES[optimum.objective]}, ${optimum.proved ? '' : 'not '}proved`;
  const cones =
    hasCones && !(isEveryday && hasCones.isFirstTry) && (result?.cones ?? options.cones);
  const chosen = numbers.flatMap(({ parameter, label }) =>
    options[parameter] === undefined ? [] : [`${label}: ${options[parameter]}`],
  );
  const remark = isPreview ? 'quick preview' : (outcome ?? (finishedEarly && 'stopped early'));
  if (hasHeading) return remark || '';
  const parts = [
    remark || (!chosen.length && origin),
    cones && `k = ${formatCount(cones)}${options.fit ? ', fitted' : ''}`,
  ];
  return [...parts, ...chosen].filter(Boolean).join(' · ');
}

/**
 * @param {string} wanted The stretch.
 * @param {Settings} settings
 */
function describeMiss(wanted, { isEveryday, sides }) {
  if (sides.length === 1)
    return isEveryday ? 'Its detours are too long' : `Misses stretch ${wanted}`;
  return isEveryday
    ? 'Its detours are too long, so its bridges do not count'
    : `Misses stretch ${wanted}, so its crossings do not count`;
}

export class Pane {
  #host;
  #index;
  #title = h('strong');
  #select;
  #ownOption = h('option', { value: 'own' }, ALGORITHMS.own.title);
  #detail = h('span', { class: 'detail' });
  #miss = h('p', { class: 'miss', 'data-saved': true, hidden: true });
  #invitation = h(
    'p',
    { class: 'invitation', hidden: true },
    'Click or tap here to add points. With a keyboard, press A.',
  );
  #legend = h('div', { class: 'legend' });
  #caption = h('p', { 'aria-live': 'polite' });
  #stats;
  #statusText = h('span');
  #bar = h('progress', { 'aria-label': 'Progress' });
  #actions;
  #head;
  #status;
  #note;
  /** What the parts that are slow to rebuild last showed. @type {Record<string, string>} */
  #shown = {};

  /**
   * @param {PaneHost} host
   * @param {number} index
   */
  constructor(host, index) {
    const { shown, editor, cameraControl, fewest } = (this.#host = host);
    this.#index = index;
    this.solver = new Solver(shown.request(index), (graph) => host.graphChanged(this, graph));
    this.picture = new Picture(host.inspected);
    this.surface = new Surface(host.window, host.resized);
    const { solver, picture, surface } = this;
    this.#stats = new PaneStatistics({
      shown,
      fewest,
      toggleWitness: (name) => editor.toggleWitness(name),
    });

    this.#select = h(
      'select',
      {
        'aria-label': index ? 'Algorithm to compare' : 'Algorithm',
        onchange: () =>
          editor.chooseAlgorithm(index, /** @type {GraphName} */ (this.#select.value)),
      },
      ...menuGroups(),
    );
    if (index === 0) this.#select.firstElementChild?.append(this.#ownOption);
    /** Keeps the keyboard's place when the pressed button goes away. @param {() => void} action */
    const leaving = (action) => () => {
      action();
      host.refresh();
      surface.canvas.focus({ preventScroll: true });
    };
    this.#actions = {
      finish: button('Good enough', () => solver.finish()),
      cancel: button('Cancel', leaving(host.cancel)),
      retry: button('Resume', leaving(host.resume)),
      zoom: button('Zoom in', () => cameraControl.zoomTo(picture.inspection.finding?.focus ?? [])),
      how: button(
        'How was it made?',
        leaving(() => editor.showConstruction(index, picture.inspection.finding?.edge)),
      ),
      best: button(
        'Show that graph',
        leaving(() => editor.chooseAlgorithm(index, 'optimal')),
      ),
      remove: button(
        'Delete point',
        leaving(() => editor.remove(shown.settings.route?.[0])),
      ),
      erase: button(
        'Delete edge',
        leaving(() => this.erasableEdge && editor.edges.toggle(this.erasableEdge)),
      ),
      clear: button(
        'Clear edges',
        leaving(() => editor.edges.replace(NO_EDGES)),
      ),
      close: iconButton(
        'Clear the selection',
        'M4 4l8 8M12 4l-8 8',
        leaving(() => editor.set(NO_SELECTION)),
      ),
    };
    const { finish, cancel, retry, zoom, how, best, remove, erase, clear, close } = this.#actions;
    this.#head = h(
      'div',
      { class: 'head', part: 'heading' },
      this.#title,
      this.#select,
      this.#detail,
    );
    this.#status = h(
      'div',
      { class: 'status' },
      this.#statusText,
      this.#bar,
      finish,
      cancel,
      retry,
    );
    this.#note = h(
      'div',
      { class: 'note', part: 'note' },
      this.#caption,
      h('div', { class: 'actions' }, zoom, how, best, remove, erase, clear, close),
    );
    this.plot = h(
      'div',
      { class: 'plot', part: 'picture' },
      surface.canvas,
      this.#miss,
      this.#invitation,
      this.#status,
    );
    this.element = h(
      'div',
      { class: 'pane' },
      this.#head,
      this.plot,
      this.#stats.element,
      this.#legend,
      this.#note,
    );
  }

  /** The picked edge, if it is the reader's to delete. */
  get erasableEdge() {
    const isOwn = this.solver.graph.options.algorithm === 'own' && this.#host.shown.canDraw;
    return isOwn ? this.picture.inspection.finding?.edge : undefined;
  }

  /** Brings the text up to date. */
  render() {
    const { settings, set } = this.#host.shown;
    const { graph } = this.solver;
    const heading = settings.headings[this.#index];
    const title = heading || titleOf(graph.options);
    // If the heading wrapped anew during a drag, the picture would jump under the pointer.
    const { style } = this.#head;
    const isHeld = Boolean(this.element.parentElement?.querySelector('[data-held]'));
    style.height = isHeld ? style.height || `${this.#head.offsetHeight}px` : '';
    const choosable = settings.controls.includes('algorithm');
    const isPlain =
      !settings.hasFullPanes || (settings.sides.length === 1 && settings.stats.length === 0);
    this.#head.hidden = !choosable && (heading === undefined ? isPlain : heading === '');
    this.#title.hidden = choosable && !heading;
    this.#select.hidden = !choosable;
    this.#ownOption.hidden = this.#ownOption.disabled = !this.#host.shown.canDraw;
    setText(this.#ownOption, titleOf({ ...graph.options, algorithm: 'own' }));
    addNewAlgorithms(this.#select);
    this.#select.value = graph.options.algorithm;
    setText(this.#title, title);
    setText(this.#detail, describeGraph(graph, settings.isEveryday, heading !== undefined));
    this.element.dataset.status = graph.status;
    const subject = `${settings.label ? `${settings.label}: ` : ''}${title} on ${counted(set.points.length / 2, 'point')}`;
    this.surface.canvas.setAttribute('aria-label', subject);
    this.#invitation.hidden =
      set.points.length > 0 || graph.status === 'working' || !settings.interact.includes('edit');
    const missed =
      this.#host.shown.hasWantedStretch && settings.hasFullPanes && missedStretch(graph);
    this.#miss.hidden = !missed;
    setText(this.#miss, missed ? describeMiss(missed, settings) : '');
    this.#stats.render(graph, title, missed || undefined);
    this.#renderLegend();
    this.#renderNote();
    this.#renderStatus();
  }

  /** @param {boolean} isUnfinished Whether the picture needs more frames. */
  painted(isUnfinished) {
    this.#renderStatus();
    this.plot.toggleAttribute('data-drawing', isUnfinished);
  }

  /** Shows progress or a failure, of the graph or of its drawing. */
  #renderStatus() {
    const { status, late, progress, message, result, options } = this.solver.graph;
    const { cache } = this.surface;
    const { finish, cancel, retry } = this.#actions;
    const working = status === 'working' && late === true;
    const drawn = cache.progress;
    let text = status === 'failed' && this.#host.shown.error ? undefined : message;
    if (working) text = `${describeProgress(progress, options)}…`;
    else if (cache.stopped) text = 'Drawing was stopped, so edges are missing from the picture.';
    else if (drawn !== undefined)
      text = `Drawing ${counted((result?.edges.length ?? 0) / 2, 'edge')}…`;
    const isSearching = !text && this.#index === 0 && Boolean(this.#host.fewest().isSlow);
    if (isSearching) text = 'Searching for the fewest crossings possible…';
    const busy = working || isSearching || drawn !== undefined;
    this.#status.hidden = !text;
    this.#status.classList.toggle('failed', status === 'failed');
    this.#statusText.setAttribute('role', status === 'failed' ? 'alert' : 'status');
    setText(this.#statusText, text ?? '');
    const fraction = working ? progress?.fraction : drawn;
    if (fraction === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = fraction;
    this.#bar.hidden = cancel.hidden = !busy;
    finish.hidden = !working || !(progress?.stage === 'untangle' || progress?.stage === 'search');
    retry.hidden = busy || !(cache.stopped || status === 'stopped');
  }

  cancel() {
    this.solver.stop();
    this.surface.cache.stop();
  }

  resume() {
    if (this.surface.cache.stopped) this.surface.cache.clear();
    if (this.solver.graph.status === 'stopped') this.solver.retry();
  }

  dispose() {
    this.solver.reset();
    this.picture.dispose();
    this.surface.dispose();
    this.element.remove();
  }

  /** @param {string} part @param {unknown} content */
  #changed(part, content) {
    const before = this.#shown[part];
    return before !== (this.#shown[part] = JSON.stringify(content));
  }

  #renderLegend() {
    const { view, settings } = this.#host.shown;
    const scale = this.#host.scale();
    const { heatMax } = scale;
    const { inspection, result } = this.picture;
    const lines = [...inspection.legend];
    if (inspection.unmarked && result?.stats) lines.push(['Too many crossings to mark.']);
    else if (scale.unmarked && !inspection.unmarked)
      lines.push(['Crossings are not marked, as in the other graph.']);
    this.#legend.hidden =
      view !== undefined ||
      !settings.notes ||
      (settings.layers.every((layer) => layer === 'crossings') && lines.length === 0);
    const ramp = heatRamp(this.#host.theme());
    if (!this.#changed('legend', [lines, heatMax, ramp])) return;
    this.#legend.replaceChildren(...lines.map((line) => h('p', {}, ...coloured(line))));
    if (!heatMax) return;
    const swatches = ramp.slice(0, heatStep(heatMax, heatMax, ramp.length) + 1).map((colour) => {
      const swatch = h('i');
      swatch.style.background = colour;
      return swatch;
    });
    this.#legend.append(
      h('p', {}, 'Crossings on an edge: 1 ', ...swatches, ` ${formatCount(heatMax)}`),
    );
  }

  #renderNote() {
    const { settings, view, isDrawing, ownEdges } = this.#host.shown;
    const isOwn = this.solver.graph.options.algorithm === 'own';
    const { finding } = this.picture.inspection;
    const { zoom, how, best, remove, erase, clear, close } = this.#actions;
    const { interact, route, edge, witness, notes } = settings;
    const picked = route ?? edge ?? witness;
    const lone = route?.length === 1;
    // It keeps its room while its words are on their way, so that the page does not jump.
    this.#note.hidden = !notes || !(finding || (!view && (picked ?? (isOwn && settings.measured))));
    if (this.#changed('caption', finding?.caption))
      this.#caption.replaceChildren(...coloured(finding?.caption ?? []));
    zoom.hidden = !finding?.focus || !interact.includes('zoom');
    how.hidden =
      !finding?.edge ||
      !ALGORITHMS[this.solver.graph.options.algorithm].scenes.some((scene) => scene !== 'cones') ||
      !interact.includes('pick');
    best.hidden =
      !finding?.isOfOptimal ||
      seeksFewest(this.solver.graph.options) ||
      !settings.controls.includes('algorithm');
    remove.hidden = !lone || !interact.includes('edit');
    erase.hidden = !this.erasableEdge;
    clear.hidden = !isOwn || !isDrawing || !ownEdges?.length || Boolean(picked);
    close.hidden = !picked || !interact.includes('pick');
  }
}
