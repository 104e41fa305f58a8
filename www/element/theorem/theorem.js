// The `theorem` view: six graphs' worst edges on one point set, beside a chart of how they grow with it.

import { h, messageOf, setText } from '../../common/dom.js';
import { formatCount } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { Camera } from '../../draw/camera.js';
import { LEAST_PROVED_CONES } from '../../state/algorithms.js';
import { Surface } from '../canvas/surface.js';
import { CHART_TITLE, drawChart } from './chart.js';
import { CONTENDERS, drawingOf, playRound } from './contest.js';
import { TheoremPanel } from './panel.js';
import { drawPicture } from './picture.js';
import { LARGEST, recipeOf, Series } from './series.js';
import styles from './theorem.css';
import { describeChart, measured, PROVED } from './words.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { HostWindow } from '../surroundings/appearance.js' */
/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { ChartData } from './chart.js' */
/** @import { Outcome } from './picture.js' */

/** The crossings of six graphs are counted at every change, and on the traps they grow as n². */
const MOST_POINTS = 5000;

/** The contender that the `step` attribute names. @param {string | null} attribute */
function readChosen(attribute) {
  const text = attribute?.trim();
  if (!text) return undefined;
  const names = CONTENDERS.map(({ algorithm }) => String(algorithm));
  if (names.includes(text)) return names.indexOf(text);
  throw new Error(`step is "${text.slice(0, 40)}"; it must be one of ${names.join(', ')}`);
}

export class TheoremView {
  #host;
  #panel;
  #chart;
  #status = h('p', { class: 'progress' });
  #series = new Series(undefined);
  /** @type {(Outcome & { eps: number, series: Series }) | undefined} */
  #outcome;
  /** @type {number | undefined} */
  #chosen;
  /** The points and eps that were last asked for. @type {{ points: Float64Array, eps: number } | undefined} */
  #wanted;
  /** The present round first, and then the rest of the series. */
  #tasks = new Latest((error) => setText(this.#status, `Stopped: ${messageOf(error)}`));

  /** @param {ViewHost} host */
  constructor(host) {
    this.#host = host;
    host.adoptStyles(styles);
    const window = /** @type {HostWindow} */ (host.aside.ownerDocument.defaultView);
    this.#chart = new Surface(window, () => host.redraw());
    this.#chart.canvas.setAttribute('role', 'img');
    this.#chart.canvas.ariaLabel = CHART_TITLE;
    host.aside.append(h('div', { class: 'chart' }, this.#chart.canvas, this.#status));
    this.#panel = new TheoremPanel(host, (i) => this.#choose(i === this.#chosen ? -1 : i));
  }

  /** Until there are edges to draw, the figure draws the points. */
  get base() {
    return this.#outcome ? 'none' : 'points';
  }

  /** @param {ViewInput} input */
  async update(input) {
    const { set, eps, live } = input;
    const { points } = set;
    this.#chosen = readChosen(this.#host.attribute('step'));
    this.#panel.arrange(input, this.#chosen);
    if (this.#wanted?.points === points && this.#wanted.eps === eps) return;
    this.#panel.markStale();
    if (points.length / 2 > MOST_POINTS) {
      this.#tasks.cancel();
      this.#outcome = this.#wanted = undefined;
      const [most, count] = [MOST_POINTS, points.length / 2].map(formatCount);
      throw new Error(`the theorem’s figure takes up to ${most} points, and these are ${count}`);
    }
    this.#wanted = { points, eps };
    const recipe = recipeOf(input);
    if (JSON.stringify(recipe) !== JSON.stringify(this.#series.recipe))
      this.#series = new Series(recipe);
    const series = this.#series;
    // While the slider is held, a round gets longer to finish, so that the picture keeps changing.
    this.#tasks.run((signal) => this.#work(input, series, signal), live ? 600 : 150);
  }

  /** @param {Pen} pen */
  draw(pen) {
    if (this.#outcome) drawPicture(pen, this.#outcome, this.#chosen);
    const { canvas } = this.#chart;
    const { clientWidth: width, clientHeight: height } = canvas;
    // A pen for a saved picture leaves the chart on the screen alone.
    if (!pen.context.canvas?.isConnected || !width) return;
    const camera = new Camera({ x: 0, y: 0, span: 1 }, width, height);
    this.#drawChart(this.#chart.draw(camera, pen.theme, undefined, 1 / pen.hairline, true).pen);
  }

  insets() {
    return [{ draw: (/** @type {Pen} */ pen) => this.#drawChart(pen) }];
  }

  describe() {
    const outcome = this.#outcome;
    return {
      title: 'The theorem in one picture',
      detail: `k = ${LEAST_PROVED_CONES}`,
      caption: outcome && `Proved: ${PROVED} Measured: ${measured(outcome.round, outcome.eps)}`,
    };
  }

  /** Goes through the graphs one at a time, and then back to all six. @param {-1 | 1} direction */
  step(direction) {
    const places = CONTENDERS.length + 1;
    this.#choose(((this.#chosen ?? -1) + direction + places) % places);
  }

  idle() {
    return this.#tasks.idle();
  }

  dispose() {
    this.#tasks.cancel();
    this.#chart.dispose();
  }

  /** @param {number} position That of no contender stands for all of them. */
  #choose(position) {
    this.#host.setAttributes({ step: CONTENDERS[position]?.algorithm });
  }

  /** @returns {ChartData | undefined} */
  get #chartData() {
    if (!this.#outcome) return undefined;
    const { round: present, series } = this.#outcome;
    const others = series.rounds.filter(({ n }) => n !== present.n);
    return {
      present,
      rounds: [...others, present].sort((a, b) => a.n - b.n),
      largest: series.recipe ? LARGEST : 1,
      chosen: this.#chosen,
    };
  }

  /** @param {Pen} pen */
  #drawChart(pen) {
    const data = this.#chartData;
    if (data) drawChart(pen, data);
  }

  /** @param {ViewInput} input @param {Series} series @param {AbortSignal} signal */
  async #work({ set: { points, preset }, eps }, series, signal) {
    const refresh = () => {
      const rounds = this.#chartData?.rounds;
      if (rounds) this.#chart.canvas.ariaLabel = `${CHART_TITLE}. ${describeChart(rounds)}`;
      this.#host.redraw();
    };
    setText(this.#status, 'Building the graphs…');
    const { graphs, round } = await playRound(points, eps, signal);
    const drawings = await Promise.all(graphs.map((graph) => drawingOf(graph, signal)));
    const isFirst = !this.#outcome;
    this.#outcome = { points, isTraps: preset?.name === 'traps', eps, series, round, drawings };
    this.#panel.showRound(round, eps);
    refresh();
    if (this.#tasks.overtaken) return this.#panel.markStale();
    if (!isFirst) this.#host.announce(this.#panel.spoken);
    await series.fill(round, refresh, signal);
    setText(this.#status, '');
  }
}
