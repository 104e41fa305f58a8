// The `theorem` view. The panes show a rival beside H2, as state/views/theorem.js sets them. This adds a
// chart of how their worst edges grow with the points, a slider and the words.

import { h, messageOf, setText } from '../../common/dom.js';
import { formatCount } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { sameItems } from '../../common/same-items.js';
import { Camera } from '../../draw/camera.js';
import { Surface } from '../canvas/surface.js';
import { CHART_TITLE, drawChart } from './chart.js';
import { MOST_POINTS, playRound } from './contest.js';
import { TheoremPanel } from './panel.js';
import { recipeOf, Series } from './series.js';
import styles from './theorem.css';
import { describeChart, measured, PROVED, smallPrint } from './words.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { Algorithm } from '../../engine/index.js' */
/** @import { HostWindow } from '../surroundings/appearance.js' */
/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { ChartData } from './chart.js' */
/** @import { Round } from './contest.js' */

export class TheoremView {
  base = /** @type {const} */ ('graph');
  /** One pane alone, or a picture without its words, would mislead. */
  saving = /** @type {const} */ ({ pane: 'all', caption: true, figures: true });
  #host;
  #panel;
  #chart;
  #status = h('p', { class: 'progress' });
  /**
   * What the attributes ask for.
   * @type {{ series: Series, n: number } | undefined}
   */
  #wanted;
  /**
   * What was last worked out.
   * @type {{ series: Series, round: Round, shown: Algorithm[] } | undefined}
   */
  #outcome;
  /**
   * The series and the panes' graphs that the last task was given.
   * @type {unknown[]}
   */
  #played = [];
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
    this.#panel = new TheoremPanel(host);
  }

  /** @param {ViewInput} input */
  async update(input) {
    const { set, graphs, live } = input;
    const n = set.points.length / 2;
    const recipe = recipeOf(input);
    const kept = this.#wanted?.series;
    const isSame = kept && JSON.stringify(recipe) === JSON.stringify(kept.recipe);
    const series = isSame ? kept : new Series(recipe);
    if (!isSame) this.#tasks.cancel();
    this.#wanted = { series, n };
    this.#panel.arrange(input, recipe.contest);
    if (n > MOST_POINTS) {
      this.#tasks.cancel();
      this.#outcome = undefined;
      this.#panel.markStale();
      const [most, count] = [MOST_POINTS, n].map(formatCount);
      throw new Error(`the theorem’s figure takes up to ${most} points, and these are ${count}`);
    }
    // Another update comes when the panes have their graphs.
    if (graphs.some(({ status }) => status !== 'ready')) return this.#panel.markStale();
    const played = [series, ...graphs.map(({ result }) => result)];
    if (sameItems(played, this.#played)) return;
    this.#played = played;
    // While the slider is held, a round gets longer to finish, so that the chart keeps changing.
    this.#tasks.run((signal) => this.#work(input, series, signal), live ? 600 : 150);
  }

  /**
   * The panes need nothing more, but the chart must follow their colours and pixels.
   * @param {Pen} pen
   */
  draw(pen) {
    const { clientWidth: width, clientHeight: height } = this.#chart.canvas;
    // A pen for a saved picture leaves the chart on the screen alone.
    if (!pen.context.canvas?.isConnected || !width) return;
    const camera = new Camera({ x: 0, y: 0, span: 1 }, width, height);
    this.#drawChart(this.#chart.draw(camera, pen.theme, undefined, 1 / pen.hairline, true).pen);
  }

  insets() {
    return [{ draw: (/** @type {Pen} */ pen) => this.#drawChart(pen) }];
  }

  describe() {
    const title = 'The theorem in one picture';
    if (!this.#outcome) return { title };
    const { round, series } = this.#outcome;
    const { contest } = series.recipe;
    const caption = `Proved: ${PROVED} Measured: ${measured(round, contest.eps)} ${smallPrint(contest)}`;
    return { title, caption };
  }

  /**
   * Goes to the chart's next size.
   * @param {-1 | 1} direction
   */
  step(direction) {
    if (!this.#wanted) return;
    const { series, n } = this.#wanted;
    const beyond = series.recipe.sizes.filter((size) => Math.sign(size - n) === direction);
    if (beyond.length > 0) this.#host.setAttributes({ n: beyond.at(direction > 0 ? 0 : -1) });
  }

  idle() {
    return this.#tasks.idle();
  }

  dispose() {
    this.#tasks.cancel();
    this.#chart.dispose();
  }

  /** @returns {ChartData | undefined} */
  get #chartData() {
    if (!this.#outcome) return undefined;
    const { round, series, shown } = this.#outcome;
    return {
      contest: series.recipe.contest,
      rounds: [...series.rounds.filter(({ n }) => n < round.n), round],
      ahead: series.rounds.filter(({ n }) => n > round.n),
      shown,
    };
  }

  /** @param {Pen} pen */
  #drawChart(pen) {
    const data = this.#chartData;
    if (data) drawChart(pen, data);
  }

  /**
   * @param {ViewInput} input
   * @param {Series} series
   * @param {AbortSignal} signal
   */
  async #work({ set, settings, graphs }, series, signal) {
    const { contest } = series.recipe;
    const refresh = () => {
      const rounds = this.#chartData?.rounds;
      if (rounds) this.#chart.canvas.ariaLabel = `${CHART_TITLE}. ${describeChart(rounds)}`;
      this.#host.redraw();
    };
    setText(this.#status, 'Building the graphs…');
    const built = graphs.map(({ result }) => result);
    const round = await playRound(contest, set.points, signal, built);
    const isFirst = !this.#outcome;
    this.#outcome = { series, round, shown: settings.sides.map(({ algorithm }) => algorithm) };
    this.#panel.showRound(round, contest.eps);
    refresh();
    if (this.#tasks.overtaken) return this.#panel.markStale();
    if (!isFirst) this.#host.announce(this.#panel.spoken);
    await series.fill(round, refresh, signal);
    setText(this.#status, '');
  }
}
