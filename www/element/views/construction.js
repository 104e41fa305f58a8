// The `construction` view: follows the attributes to a film, and the reader's choices back to them.

import { pickPoint } from '../../draw/pick.js';
import { messageOf } from '../dom.js';
import { nextArc } from './arcs.js';
import { readChoices, readCones, switchTo } from './choices.js';
import { Errand } from './errand.js';
import { EXAMPLES } from './examples.js';
import { blankFilm } from './film.js';
import { Panel } from './panel.js';
import { Player } from './player.js';
import { SCENE_NAMES, SCENES } from './scenes/index.js';
import { Stage } from './stage.js';

/** @import { Pen } from '../../draw/pen.js' */
/** @import { ViewHost, ViewInput } from '../view.js' */
/** @import { Kind } from './arcs.js' */
/** @import { Subject } from './film.js' */
/** @import { SceneName } from './scenes/index.js' */

/** Above this many points, the figure draws them, since it can keep the drawing between frames. */
const MOST_DOTS = 3000;
const WORKING = 'Working out the steps…';

export class ConstructionView {
  #host;
  #panel;
  #player;
  /** @type {SceneName} */
  #scene = 'cones';
  /** @type {ViewInput | undefined} */
  #input;
  /** What the film on show was made from. @type {{ subject: Subject, topic: string } | undefined} */
  #shown;
  /** The newest film asked for. @type {{ points: Float64Array, key: string, done: Promise<void> } | undefined} */
  #wanted;
  #errand = new Errand(() => this.#render());
  /** Stands in for the caption until the reader moves on. @type {string | undefined} */
  #notice;
  /** The kind of arc that the reader asked to see next. @type {Kind | undefined} */
  #playNext;

  /** @param {ViewHost} host */
  constructor(host) {
    this.#host = host;
    this.#panel = new Panel(host, this);
    this.#player = new Player(
      host,
      () => this.#render(),
      () => host.announce(this.#panel.spoken),
    );
  }

  /** Whether the engine is still looking for an arc or working out a film. */
  get busy() {
    return this.#errand.busy;
  }

  get base() {
    return (this.#input?.set.points.length ?? 0) / 2 > MOST_DOTS ? 'points' : 'none';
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
    const cones = isRun ? 0 : readCones(input);
    if (cones === undefined) {
      this.#errand.stop();
      this.#shown = this.#wanted = undefined;
      this.#player.load(blankFilm(WORKING), { afresh: true, camera: 'stay' });
      return;
    }
    const { points } = set;
    const { algorithm, cones: least } = settings.sides[0];
    const { edge, route, effort } = settings;
    const run = { eps: input.eps, effort, cones: algorithm === 'lean' ? least : undefined };
    const topic = JSON.stringify([scene, arc, edge, route]);
    const key = JSON.stringify([topic, isRun ? run : [algorithm, cones]]);
    if (this.#wanted?.points !== set.points || this.#wanted.key !== key) {
      const { home } = this.#host.viewport;
      const centre = pickPoint(points, home, [home.width / 2, home.height / 2], Infinity) ?? 0;
      /** @type {Subject} */
      const subject = { points, algorithm, cones, run, centre, arc, edge, route };
      // A dragged point must not make the film jump to another arc.
      const isSame = topic === this.#shown?.topic && cones === this.#shown.subject.cones;
      if (live && isSame) subject.arc = this.#player.film.arc ?? arc;
      this.#wanted = {
        points: set.points,
        key,
        done: this.#make(scene, subject, topic, live && !set.preset),
      };
    }
    // A newer update may want the same film, so the work goes on without this one.
    const overtaken = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await Promise.race([this.#wanted.done, overtaken]);
    if (signal.aborted) return;
    this.#player.followAttribute();
    const kind = this.#playNext;
    this.#playNext = undefined;
    if (kind) this.#player.playFrom((kind !== 'all' && this.#player.film.action) || 0);
    await this.#player.idle();
  }

  /** @param {Pen} pen */
  draw(pen) {
    const present = this.#input?.set.points ?? new Float64Array();
    const filmed = this.#shown?.subject.points ?? present;
    const points = this.#input?.live && present.length === filmed.length ? present : filmed;
    const stage =
      this.#errand.late && points !== present
        ? new Stage(pen, present, false)
        : this.#player.draw((hurried) => new Stage(pen, points, hurried));
    stage.finish(this.base === 'none');
  }

  /** @param {number} index */
  pickPoint(index) {
    const { follows } = SCENES[this.#scene];
    const [first, second] = this.#input?.settings.route ?? [];
    if (follows === 'route') {
      const route = first === undefined || second !== undefined ? index : `${first} ${index}`;
      this.#choose({ route, step: undefined });
    } else if (follows !== 'run') {
      const { steps, index: place } = this.#player.playback;
      this.#choose({ arc: index, edge: undefined, step: steps[place].name });
    }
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

  /** Past either end of a film is the next scene, if scenes are on offer. @param {-1 | 1} direction */
  step(direction) {
    const { atEnd, index } = this.#player.playback;
    const next = SCENE_NAMES[SCENE_NAMES.indexOf(this.#scene) + direction];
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
    if (this.#errand.stopped) this.#wanted = undefined;
    this.#choose({ step }, scene);
  }

  /** @param {Kind} kind */
  async showNextArc(kind) {
    const subject = this.#shown?.subject;
    if (!subject || this.#errand.busy) return;
    const after = this.#player.film.arc ?? null;
    try {
      const arc = await this.#errand.run((signal) => nextArc(subject, kind, after, signal));
      if (arc) {
        const changes = { arc: arc.join(' '), edge: undefined, step: undefined };
        this.#choose(changes, kind === 'pruned' ? 'prune' : 'slide');
        this.#playNext = kind;
        return;
      }
      const what = { all: 'exists', moved: 'moves', pruned: 'is pruned' }[kind];
      this.#notice = `No arc ${what} on these points with *k* = ${subject.cones}. Try the example points.`;
    } catch (error) {
      if (this.#errand.stopped || this.#errand.busy) return;
      this.#notice = messageOf(error);
    }
    this.#render();
    this.#host.announce(this.#panel.spoken);
  }

  showExample() {
    const scene = this.#scene === 'prune' ? 'prune' : 'slide';
    const { points, ...attributes } = EXAMPLES[scene];
    const changes = { ...attributes, scene, step: undefined, camera: undefined };
    this.#host.replacePoints(Float64Array.from(points.flat()), changes);
  }

  cancel() {
    this.#errand.stop();
  }

  dispose() {
    this.#wanted = undefined;
    this.#errand.stop();
    this.#player.dispose();
  }

  /** @param {Record<string, string | number | undefined>} changes @param {SceneName} [scene] */
  #choose(changes, scene = this.#scene) {
    const input = this.#input;
    if (!input) return;
    const { algorithms } = SCENES[scene];
    const fits = scene === this.#scene || algorithms.includes(input.settings.sides[0].algorithm);
    const swap = fits ? {} : switchTo(algorithms[0], input, this.#host.attribute);
    this.#notice = undefined;
    this.#host.takeCamera();
    this.#host.setAttributes({ scene, ...swap, ...changes });
  }

  /** @param {SceneName} scene @param {Subject} subject @param {string} topic @param {boolean} dragging */
  async #make(scene, subject, topic, dragging) {
    const before = this.#shown;
    let film;
    try {
      film = await this.#errand.run((signal) => SCENES[scene].film(subject, signal));
    } catch (error) {
      if (this.#errand.busy || !this.#wanted) return; // The film is no longer wanted.
      this.#shown = { subject, topic };
      const { stopped } = this.#errand;
      const say = stopped ? 'Stopped. Choose a scene to try again.' : '';
      this.#player.load(blankFilm(say), { afresh: true, camera: 'stay' });
      if (stopped) return;
      throw error;
    }
    const afresh = topic !== before?.topic;
    const glide = subject.points === before?.subject.points || !this.#host.viewport.atHome;
    const camera = dragging ? 'stay' : glide ? 'glide' : 'cut';
    this.#notice = undefined;
    this.#shown = { subject, topic };
    this.#player.load(film, { afresh, camera });
    if (afresh && before) this.#host.announce(this.#panel.spoken);
  }

  #render() {
    const { late } = this.#errand;
    this.#panel.render(this.#player.playback, late ? WORKING : this.#notice, late);
  }
}
