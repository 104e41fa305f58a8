// The `construction` view: follows the attributes to a timeline, and the reader's choices back to them.

import { messageOf } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { pickPoint } from '../../draw/pick.js';
import { SCENE_NAMES } from '../../engine/catalogue.js';
import { ALGORITHMS, hasFixedCones, slidArcs } from '../../state/algorithms.js';
import { EXAMPLES } from '../../state/scene-examples.js';
import { nextArc } from './arcs.js';
import { readChoices, readCones } from './choices.js';
import { Diagram } from './diagram.js';
import { describeStep, filmOf } from './film.js';
import { GraphSwitch, isAbout } from './graph-switch.js';
import { Panel } from './panel.js';
import { Player } from './player.js';
import { SCENES } from './scenes/index.js';
import { blankTimeline } from './timeline.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { Algorithm, Pair } from '../../engine/index.js' */
/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { Kind } from './arcs.js' */
/** @import { SceneName } from './scenes/index.js' */
/** @import { Subject } from './timeline.js' */

/** Above this many points, the figure draws them, since it can keep the drawing between frames. */
const MOST_DOTS = 3000;
/** Work that takes longer than this, in milliseconds, says so. */
const LATE = 300;
const WORKING = 'Working out the steps…';

/**
 * What a scene's picture is of. The overview goes through several graphs, and names them itself.
 * @param {SceneName} scene
 * @param {Algorithm} algorithm
 * @param {number} cones
 * @param {number} eps
 */
function nameOfGraph(scene, algorithm, cones, eps) {
  const { follows } = SCENES[scene];
  const option = follows === 'run' ? `*ε* = ${eps}` : `*k* = ${cones}`;
  const isNamed = follows !== 'graphs' && isAbout(scene, algorithm);
  return isNamed ? `${ALGORITHMS[algorithm].title}, ${option}` : option;
}

export class ConstructionView {
  #host;
  #panel;
  #player;
  #graphs;
  /** @type {SceneName} */
  #scene = 'cones';
  /** @type {ViewInput | undefined} */
  #input;
  /** What the timeline on show was made from. @type {{ subject: Subject, topic: string } | undefined} */
  #shown;
  /** The newest timeline asked for. @type {{ points: Float64Array, key: string, error?: unknown } | undefined} */
  #wanted;
  /** The engine's work: a timeline, or the search for an arc. */
  #tasks = new Latest((error) => this.#showNotice(messageOf(error)));
  /** Runs on while one task replaces another. @type {ReturnType<typeof setTimeout> | undefined} */
  #lateTimer;
  #late = false;
  /** Whether the reader cancelled the last task. */
  #cancelled = false;
  /** Stands in for the caption until the reader moves on. @type {string | undefined} */
  #notice;
  /** The kind of arc that the reader asked to see next. @type {Kind | undefined} */
  #playNext;

  /** @param {ViewHost} host */
  constructor(host) {
    this.#host = host;
    this.#graphs = new GraphSwitch(host.attribute);
    this.#panel = new Panel(host, this);
    this.#player = new Player(
      host,
      () => this.#render(),
      () => host.announce(this.#panel.spoken),
    );
  }

  get base() {
    // Edges can be picked only from a graph that the figure draws.
    if (SCENES[this.#scene].follows === 'edge') return 'faint';
    return (this.#input?.set.points.length ?? 0) / 2 > MOST_DOTS ? 'points' : 'none';
  }

  get usesEps() {
    const side = this.#input?.settings.sides[0];
    const { follows } = SCENES[this.#scene];
    if (!side || follows === 'run' || follows === 'graphs') return true;
    const hasOwnCones = hasFixedCones(side.algorithm) && side.cones !== undefined;
    return slidArcs(side.algorithm) !== undefined && !hasOwnCones;
  }

  /** @param {ViewInput} input @param {AbortSignal} signal */
  async update(input, signal) {
    const { settings, set, live } = input;
    const choices = readChoices(this.#host.attribute, settings);
    const { scene, arc } = choices;
    this.#input = input;
    this.#scene = scene;
    this.#player.speed = choices.speed;
    this.#player.hasPoster = choices.parts.includes('poster');
    this.#panel.arrange(choices, settings);
    this.#render();
    const isRun = SCENES[scene].follows === 'run';
    const usesRun = isRun || SCENES[scene].follows === 'graphs';
    const cones = isRun ? 0 : readCones(input);
    if (cones === undefined) {
      this.#tasks.cancel();
      this.#shown = this.#wanted = undefined;
      this.#player.load(blankTimeline(WORKING), { afresh: true, camera: 'stay' });
      return;
    }
    const { points } = set;
    const { algorithm, cones: least } = settings.sides[0];
    const { edge, route, effort } = settings;
    this.#panel.nameGraph(nameOfGraph(scene, algorithm, cones, input.eps));
    const run = {
      eps: input.eps,
      effort,
      cones: ALGORITHMS[algorithm].cones?.isFirstTry ? least : undefined,
    };
    const topic = JSON.stringify([scene, arc, edge, route]);
    const { revision } = ALGORITHMS[algorithm];
    const key = JSON.stringify([topic, isRun ? revision : [algorithm, cones], usesRun && run]);
    if (this.#wanted?.points !== set.points || this.#wanted.key !== key) {
      const { home } = this.#host.viewport;
      const centre = pickPoint(points, home, [home.width / 2, home.height / 2], Infinity) ?? 0;
      /** @type {Subject} */
      const subject = { points, algorithm, cones, run, centre, arc, edge, route };
      // A dragged point must not make the timeline jump to another arc.
      const isSame = topic === this.#shown?.topic && cones === this.#shown.subject.cones;
      if (live && isSame) subject.arc = this.#player.timeline.arc ?? arc;
      this.#wanted = { points, key };
      this.#start((stop) => this.#make(scene, subject, topic, live && !set.preset, stop));
    }
    // A newer update may want the same timeline, so the work goes on without this one.
    const overtaken = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await Promise.race([this.#tasks.idle(), overtaken]);
    if (signal.aborted) return;
    if (this.#wanted?.error) throw this.#wanted.error;
    this.#player.followAttribute();
    const kind = this.#playNext;
    this.#playNext = undefined;
    if (kind) this.#player.playFrom((kind !== 'all' && this.#player.timeline.action) || 0);
    await this.#player.idle();
  }

  /** @param {Pen} pen */
  draw(pen) {
    const present = this.#input?.set.points ?? new Float64Array();
    const traced = this.#shown?.subject.points ?? present;
    const points = this.#input?.live && present.length === traced.length ? present : traced;
    const diagram =
      this.#late && points !== present
        ? new Diagram(pen, present, false)
        : this.#player.draw((fastForward) => new Diagram(pen, points, fastForward));
    diagram.finish(this.base === 'none');
  }

  describe() {
    const { timeline, playback } = this.#player;
    return describeStep(SCENES[this.#scene].title, timeline, playback.index);
  }

  /** It has a timeline of its own, since fetching a step's detail changes one. @param {AbortSignal} signal */
  async film(signal) {
    const { title, timeline } = SCENES[this.#scene];
    const subject = this.#shown?.subject;
    if (!subject) throw new Error('the scene has no steps yet');
    const look = { title, speed: this.#player.speed, dots: this.base === 'none' };
    return filmOf(await timeline(subject, signal), subject.points, look);
  }

  /** @param {number} index */
  pickPoint(index) {
    const { follows } = SCENES[this.#scene];
    const [first, second] = this.#input?.settings.route ?? [];
    if (follows === 'route') {
      const route = first === undefined || second !== undefined ? index : `${first} ${index}`;
      this.#choose({ route, step: undefined });
    } else if (follows === 'arc' || follows === 'point') {
      const { steps, index: place } = this.#player.playback;
      this.#choose({ arc: index, edge: undefined, step: steps[place].name });
    }
  }

  /** @param {Pair} edge */
  pickEdge(edge) {
    if (SCENES[this.#scene].follows === 'edge')
      this.#choose({ edge: edge.join(' '), step: undefined });
  }

  /** @param {KeyboardEvent} event */
  key({ key, ctrlKey, metaKey, altKey }) {
    if (ctrlKey || metaKey || altKey) return false;
    if (key === ' ') this.toggle();
    else if (key === '.' || key === 'PageDown') this.step(1);
    else if (key === ',' || key === 'PageUp') this.step(-1);
    else return false;
    return true;
  }

  toggle() {
    this.#notice = undefined;
    this.#player.toggle();
  }

  /** Past either end of a timeline is the next scene, if scenes are on offer. @param {-1 | 1} direction */
  step(direction) {
    const { atEnd, index } = this.#player.playback;
    const place = SCENE_NAMES.findIndex((name) => name === this.#scene);
    const next = place >= 0 && SCENE_NAMES[place + direction];
    this.#notice = undefined;
    if ((direction > 0 ? atEnd : index === 0) && next && this.#panel.offersScenes)
      this.showScene(next, direction > 0 ? undefined : 'last');
    else this.#player.step(direction);
  }

  /** @param {number} position @param {boolean} live */
  scrub(position, live) {
    this.#notice = undefined;
    this.#player.scrub(position, live);
  }

  /** @param {SceneName} scene @param {string} [step] */
  showScene(scene, step) {
    if (this.#cancelled) this.#wanted = undefined;
    this.#choose({ step }, scene);
  }

  /** @param {Kind} kind */
  showNextArc(kind) {
    const subject = this.#shown?.subject;
    if (!subject || this.#tasks.busy) return;
    const after = this.#player.timeline.arc ?? null;
    this.#start(async (signal) => {
      const arc = await nextArc(subject, kind, after, signal);
      signal.throwIfAborted();
      if (arc) {
        const changes = { arc: arc.join(' '), edge: undefined, step: undefined };
        this.#choose(changes, kind === 'pruned' ? 'prune' : 'slide');
        this.#playNext = kind;
        return;
      }
      const what = { all: 'exists', moved: 'moves', pruned: 'is pruned' }[kind];
      this.#showNotice(
        `No arc ${what} on these points with *k* = ${subject.cones}. Try the example points.`,
      );
    });
  }

  showExample() {
    const scene = this.#scene === 'prune' || this.#scene === 'crossers' ? this.#scene : 'slide';
    const { points, ...attributes } = EXAMPLES[scene];
    const changes = { ...attributes, scene, step: undefined, camera: undefined };
    this.#host.replacePoints(Float64Array.from(points.flat()), changes);
  }

  idle() {
    return this.#tasks.idle();
  }

  cancel() {
    this.#cancelled = this.#tasks.busy;
    this.#tasks.cancel();
  }

  dispose() {
    this.#wanted = undefined;
    this.#tasks.cancel();
    this.#player.dispose();
  }

  /** @param {Record<string, string | number | undefined>} changes @param {SceneName} [scene] */
  #choose(changes, scene = this.#scene) {
    const input = this.#input;
    if (!input) return;
    const swap = scene === this.#scene ? {} : this.#graphs.to(scene, input);
    this.#notice = undefined;
    this.#player.pause();
    this.#host.takeCamera();
    this.#host.setAttributes({ scene, ...swap, ...changes });
  }

  /** Replaces the engine's work, and notes when it is slow. @param {(signal: AbortSignal) => Promise<void>} work */
  async #start(work) {
    this.#cancelled = false;
    this.#lateTimer ??= setTimeout(() => {
      this.#late = true;
      this.#render();
    }, LATE);
    this.#tasks.replace(work);
    await this.#tasks.idle();
    if (this.#tasks.busy) return;
    clearTimeout(this.#lateTimer);
    [this.#lateTimer, this.#late] = [undefined, false];
    this.#render();
    this.#host.redraw();
  }

  /** @param {string} notice */
  #showNotice(notice) {
    [this.#notice, this.#late] = [notice, false];
    this.#render();
    this.#host.announce(this.#panel.spoken);
  }

  /** @param {SceneName} scene @param {Subject} subject @param {string} topic @param {boolean} dragging @param {AbortSignal} signal */
  async #make(scene, subject, topic, dragging, signal) {
    const before = this.#shown;
    let timeline;
    try {
      timeline = await SCENES[scene].timeline(subject, signal);
      signal.throwIfAborted();
    } catch (error) {
      if (!this.#wanted || (signal.aborted && !this.#cancelled)) return; // It is no longer wanted.
      this.#shown = { subject, topic };
      const caption = this.#cancelled ? 'Stopped. Choose a scene to try again.' : '';
      this.#player.load(blankTimeline(caption), { afresh: true, camera: 'stay' });
      if (!this.#cancelled) this.#wanted.error = error;
      return;
    }
    const afresh = topic !== before?.topic;
    const glide = subject.points === before?.subject.points || !this.#host.viewport.atHome;
    const camera = dragging ? 'stay' : glide ? 'glide' : 'cut';
    [this.#notice, this.#late] = [undefined, false];
    this.#shown = { subject, topic };
    this.#player.scene = scene;
    this.#player.load(timeline, { afresh, camera });
    if (afresh && before) this.#host.announce(this.#panel.spoken);
  }

  #render() {
    const late = this.#late;
    const { timeline, playback } = this.#player;
    this.#panel.renderTable(timeline.table, playback.steps[playback.index].row);
    this.#panel.render(playback, late ? WORKING : this.#notice, late);
  }
}
