// The `puzzle` view: the player draws a graph, which is judged against the best that `optimal` finds.

import { messageOf } from '../../common/dom.js';
import { counted, formatCount } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import { drawHighlight } from '../../draw/highlight.js';
import { drawNames } from '../../draw/names.js';
import { ALGORITHM_NAMES } from '../../engine/algorithm.js';
import { DEFAULTS } from '../../engine/catalogue.js';
import { build, forcedEdges } from '../../engine/index.js';
import { puzzleUrl, readPuzzleLink } from '../../puzzle/link.js';
import { loadProgress, saveProgress } from '../../puzzle/progress.js';
import { NO_EDGES } from '../../state/own-graph.js';
import { Questions } from '../findings/questions.js';
import { describeAttempt } from './findings.js';
import { findHints } from './hints.js';
import { PuzzlePanel } from './panel.js';
import styles from './puzzle.css';
import {
  checkSize,
  conditionOf,
  describeBest,
  findBest,
  formatBeside,
  judge,
  OBJECTIVE_RULES,
  puzzleKey,
} from '../../puzzle/rules.js';
import { TextForm } from './text-form.js';

/** @import { Caption } from '../../common/caption.js' */
/** @import { Pen } from '../../draw/pen.js' */
/** @import { Spanner, Stats } from '../../engine/index.js' */
/** @import { Best, Puzzle } from '../../puzzle/rules.js' */
/** @import { PointSet } from '../../state/point-set.js' */
/** @import { Finding } from '../findings/inspection.js' */
/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { Hint } from './hints.js' */
/**
 * One graph of the player's, and what has been worked out about it.
 * @typedef {object} Attempt
 * @property {PointSet} set
 * @property {Spanner} result
 * @property {Stats} stats
 * @property {Finding} [finding] What stands between it and a solution.
 * @property {Hint[]} [hints]
 * @property {number} hintsShown
 */

/** The least eps that the engine takes. */
const LEAST_EPS = 1e-6;

export class PuzzleView {
  base = /** @type {const} */ ('graph');
  #host;
  #panel;
  #text;
  /** @type {Puzzle | undefined} */
  #puzzle;
  /** @type {Best | undefined} */
  #best;
  /** Why there is no best graph. @type {string | undefined} */
  #failure;
  /** @type {Attempt | undefined} */
  #attempt;
  /** The present points and edges, which `#attempt` may lag behind. @type {PointSet | undefined} */
  #set;
  #opened = false;
  #kept = true;
  /** Whether the first goal has been reached, after which the best stays on show. */
  #showsBest = false;
  /** Whether the graph is still the one that the puzzle opened on. */
  #isUntouched = true;
  /** Whose answer the page's address holds, if it is to this puzzle. @type {string | undefined} */
  #student;
  #listening = new AbortController();
  #solving = new Latest((error) => {
    this.#failure = messageOf(error);
    this.#render();
  });
  #explaining = new Latest((error) => this.#fail(error));
  #hinting = new Latest((error) => this.#fail(error));

  /** @param {ViewHost} host */
  constructor(host) {
    this.#host = host;
    this.#panel = new PuzzlePanel({
      hint: (event) => this.#hint(event),
      restart: () =>
        this.#explaining.replace(async (signal) =>
          host.replaceEdges(await this.#startingEdges(signal)),
        ),
      link: (student) => this.#link(student),
    });
    host.adoptStyles(styles);
    host.aside.replaceChildren(this.#panel.element);
    this.#text = new TextForm((edges) => host.replaceEdges(edges));
    host.controls.replaceChildren(this.#text.element);
    const openAnswer = async () => {
      const edges = await this.#answerInAddress();
      if (edges) host.replaceEdges(edges);
    };
    addEventListener('hashchange', openAnswer, { signal: this.#listening.signal });
  }

  /** @param {ViewInput} input @param {AbortSignal} signal */
  async update({ set, settings, eps, graph }, signal) {
    checkSize(set.points);
    const puzzle = { points: set.points, eps, objective: settings.objective ?? DEFAULTS.objective };
    this.#set = set;
    const { attribute } = this.#host;
    this.#panel.offer({
      hints: attribute('hints')?.trim() !== 'none',
      handIn: attribute('hand-in')?.trim() !== 'none',
    });
    if (!this.#puzzle || puzzleKey(puzzle) !== puzzleKey(this.#puzzle)) this.#pose(puzzle);
    if (!this.#opened && !set.edges) {
      const edges =
        (await this.#answerInAddress()) ??
        loadProgress(puzzle)?.edges ??
        (await this.#startingEdges(signal));
      if (signal.aborted) return;
      this.#opened = true;
      this.#host.replaceEdges(edges, { undoable: false });
      return;
    }
    this.#opened = true;
    const { status, result } = graph;
    if (status !== 'ready' || !result?.stats || result === this.#attempt?.result) return;
    this.#isUntouched = !this.#attempt;
    this.#hinting.cancel();
    this.#attempt = { set, result, stats: result.stats, hintsShown: 0 };
    this.#explain();
  }

  async idle() {
    await this.#solving.idle();
    await this.#explaining.idle();
    await this.#hinting.idle();
    await this.#text.idle();
  }

  /** @param {Pen} pen */
  draw(pen) {
    const highlight = this.#finding?.highlight;
    const set = this.#attempt?.set;
    if (!set) return;
    if (highlight) drawHighlight(pen, { ...highlight, unfaded: true }, set.points, set.names);
    if (set.names) drawNames(pen, set.points, set.names, highlight?.ends ?? []);
  }

  dispose() {
    this.#solving.cancel();
    this.#explaining.cancel();
    this.#hinting.cancel();
    this.#text.dispose();
    this.#listening.abort();
  }

  /** The hint on show, or else the plain finding. */
  get #finding() {
    const attempt = this.#attempt;
    return attempt?.hints?.[attempt.hintsShown - 1] ?? attempt?.finding;
  }

  /**
   * The ids of the hints that the player has paid for.
   * @returns {string[]}
   */
  get #paid() {
    return this.#host.attribute('hints-paid')?.match(/\S+/g) ?? [];
  }

  /** @param {unknown} error */
  #fail(error) {
    if (this.#attempt) this.#attempt.finding = { caption: [messageOf(error)] };
    this.#render();
  }

  /** @param {Puzzle} puzzle */
  #pose(puzzle) {
    this.#puzzle = puzzle;
    this.#best = this.#failure = this.#attempt = this.#student = undefined;
    this.#opened = this.#showsBest = false;
    this.#render();
    this.#solving.replace(async (signal) => {
      const best = await findBest(puzzle, signal);
      if (signal.aborted) return;
      this.#best = best;
      this.#explain();
    });
  }

  /** A figure with no `hand-in` page hands in links to its own page, and so has to open them. */
  async #answerInAddress() {
    if (this.#host.attribute('hand-in') !== null) return undefined;
    const link = await readPuzzleLink(location.hash).catch(() => undefined);
    if (!link?.edges || !this.#puzzle || puzzleKey(link) !== puzzleKey(this.#puzzle))
      return undefined;
    this.#student = link.student || 'a student';
    return link.edges;
  }

  /** @param {AbortSignal} signal */
  async #startingEdges(signal) {
    const start = this.#host.attribute('start')?.trim();
    if (!start || !this.#puzzle) return NO_EDGES;
    const { points, eps } = this.#puzzle;
    if (start === 'forced') return forcedEdges(points, { eps, signal });
    const algorithm = ALGORITHM_NAMES.find((name) => name === start);
    if (!algorithm) throw new Error(`start must be one of forced, ${ALGORITHM_NAMES.join(', ')}`);
    return (await build(points, { algorithm, eps, stats: 'none', signal })).edges;
  }

  /** Questions about an attempt, with the stretch that it has to reach. @param {Attempt} attempt @param {AbortSignal} signal */
  #questions({ result, set }, signal) {
    const optimum = this.#best?.optimum;
    const eps =
      optimum?.objective === 'plane' ? Math.max(optimum.upper - 1, LEAST_EPS) : result.eps;
    return new Questions({ ...result, eps }, set, DEFAULTS.eps, signal);
  }

  /** Judges and records the attempt, and works out what to say about it. */
  #explain() {
    const [puzzle, attempt, best] = [this.#puzzle, this.#attempt, this.#best];
    if (!puzzle || !attempt) return;
    const { valid, solved } = judge(puzzle, attempt.stats, best?.optimum);
    this.#showsBest ||= valid;
    this.#text.show((signal) => this.#questions(attempt, signal));
    // A graph that was handed in is shown as it is, and is nobody's progress here.
    if (this.#host.attribute('edges') === null && !this.#student)
      this.#kept = saveProgress(puzzle, { edges: attempt.result.edges, solved });
    this.#host.fire('spanner-puzzle', { valid, solved });
    this.#explaining.replace(async (signal) => {
      const ask = this.#questions(attempt, signal);
      attempt.finding = await describeAttempt(ask, puzzle, best);
      if (best && !solved && this.#paid.length) {
        attempt.hints ??= await findHints(ask, puzzle, best);
        // A reload brings back the hint that was on show.
        if (this.#isUntouched) attempt.hintsShown ||= this.#lastPaid(attempt) + 1;
      }
      this.#render();
    });
  }

  /** The position of the furthest hint that is paid for, or -1. @param {Attempt} attempt */
  #lastPaid({ hints = [] }) {
    const paid = this.#paid;
    return hints.findLastIndex(({ id }) => paid.includes(id));
  }

  /** @param {MouseEvent} event */
  #hint({ detail: clicks }) {
    const [puzzle, attempt, best] = [this.#puzzle, this.#attempt, this.#best];
    if (!puzzle || !attempt || !best || !this.#hintLabel()) return;
    // A double click must not buy two.
    if (clicks > 1 && this.#host.attribute('hint-cost')) return;
    this.#hinting.run(async (signal) => {
      attempt.hints ??= await findHints(this.#questions(attempt, signal), puzzle, best);
      const next = Math.max(attempt.hintsShown, this.#lastPaid(attempt));
      if (signal.aborted || attempt !== this.#attempt || next === attempt.hints.length) return;
      attempt.hintsShown = next + 1;
      this.#host.fire('spanner-hint', { id: attempt.hints[next].id });
      this.#render();
    });
  }

  /** What the hint button says, if there is a hint to give. */
  #hintLabel() {
    const [puzzle, attempt, best] = [this.#puzzle, this.#attempt, this.#best];
    if (!puzzle || !attempt || !best || judge(puzzle, attempt.stats, best.optimum).solved)
      return undefined;
    const { hints, hintsShown } = attempt;
    if (hintsShown === hints?.length) return undefined;
    if (this.#lastPaid(attempt) >= hintsShown) return 'Show your hint again (free)';
    const cost = this.#host.attribute('hint-cost');
    if (hintsShown === 0) return cost ? `Hint (costs ${cost})` : 'Hint';
    return cost ? `Next hint (costs ${cost})` : 'Next hint';
  }

  /** @param {string} student */
  #link(student) {
    const { attribute } = this.#host;
    const { names, edges = NO_EDGES } = this.#set ?? {};
    const link = {
      .../** @type {Puzzle} */ (this.#puzzle),
      names,
      edges,
      student,
      title: attribute('label') ?? undefined,
    };
    return puzzleUrl(
      link,
      attribute('hand-in') ?? (/^(https?|file):/.test(location.href) ? location.href : ''),
    );
  }

  #render() {
    const [puzzle, optimum, stats] = [this.#puzzle, this.#best?.optimum, this.#attempt?.stats];
    if (!puzzle) return;
    const { valid = false, solved = false, value = 0 } = stats ? judge(puzzle, stats, optimum) : {};
    const isPlane = puzzle.objective === 'plane';
    const yours = !stats
      ? ['…', '…']
      : isPlane
        ? [
            `${stats.stretch === null ? 'not connected, ' : ''}${counted(stats.crossings, 'crossing')}`,
            formatBeside(value, optimum?.upper ?? 1),
          ]
        : [
            stats.stretch === null ? 'not connected' : formatBeside(stats.stretch, 1 + puzzle.eps),
            formatCount(value),
          ];
    const unknown = this.#failure ? `the best is unknown: ${this.#failure}` : 'finding the best…';
    /** @type {Caption} */
    const caption = [...(this.#finding?.caption ?? [])];
    if (this.#student) caption.push(` This graph was handed in by ${this.#student}.`);
    if (!this.#kept) caption.push(' This browser will not keep your progress.');
    this.#panel.render(
      [
        { task: conditionOf(puzzle), detail: `Yours: ${yours[0]}`, done: valid },
        {
          task: OBJECTIVE_RULES[puzzle.objective].task,
          // The best would give the answer away, so it waits for the first goal.
          detail: `Yours: ${yours[1]}${this.#showsBest ? ` · ${optimum ? describeBest(optimum) : unknown}` : ''}`,
          done: solved,
        },
      ],
      caption,
      this.#hintLabel(),
    );
    this.#host.redraw();
  }
}
