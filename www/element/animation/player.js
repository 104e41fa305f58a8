// Plays one timeline: the clock, the camera, and the `step` attribute that records the place.

import { prefersReducedMotion } from '../../common/dom.js';
import { Latest } from '../../common/latest.js';
import { readStep } from './choices.js';
import { aimOf, MARGIN } from './framing.js';
import { Playback } from './playback.js';
import { blankTimeline, ease } from './timeline.js';

/** @import { ViewHost } from '../view.js' */
/** @import { Diagram } from './diagram.js' */
/** @import { SceneName } from './scenes/index.js' */
/** @import { Timeline } from './timeline.js' */

/** A longer wait between frames means that the figure was out of sight. In seconds. */
const LONGEST_FRAME = 0.25;
/** With reduced motion, fast-forwarded steps change the picture no more often than this, in seconds. */
const STILL_FRAME = 0.6;
/** The details of a step that is shorter than this, in seconds, would only flicker. */
const SHORT_STEP = 0.4;
/** While steps go by fast, the attribute follows them this often, in milliseconds. */
const RECORD_PAUSE = 200;

export class Player {
  playback = new Playback();
  timeline = blankTimeline('');
  /** @type {SceneName} */
  scene = 'cones';
  speed = 1;
  /** Whether the opening step is only there to be looked at, so that Play starts from the first. */
  hasPoster = false;
  #untouched = true;
  #host;
  #onChange;
  #onRest;
  /** The `step` attribute that the place already agrees with. @type {string | null} */
  #stepText = null;
  #lastFrame = 0;
  #lastRecord = 0;
  #details = new Latest(() => {});
  /** What the camera was last sent to. @type {unknown} */
  #aim;

  /** @param {ViewHost} host @param {() => void} onChange @param {() => void} onRest Called when the reader has reached a step. */
  constructor(host, onChange, onRest) {
    this.#host = host;
    this.#onChange = onChange;
    this.#onRest = onRest;
    this.playback.steps = this.timeline.steps;
  }

  /**
   * Changes the timeline, and keeps the place unless told to start afresh.
   * @param {Timeline} timeline
   * @param {{ afresh: boolean, camera: 'stay' | 'cut' | 'glide' }} how
   */
  load(timeline, { afresh, camera }) {
    const { playback } = this;
    const { t, mode } = playback;
    const text = this.#host.attribute('step');
    const asked = afresh || this.timeline.blank || text !== this.#stepText;
    // The place is always the attribute's, so that a reload shows the same.
    const place = readStep(timeline, this.scene, text);
    this.#stepText = text;
    this.timeline = timeline;
    playback.steps = timeline.steps;
    if (asked) playback.seek(place);
    else playback.seek(place, t, mode);
    this.#details.cancel();
    this.#fetchDetail();
    if (camera !== 'stay' && !this.#host.attribute('camera')) this.#frame(camera === 'glide');
    this.#changed();
    if (afresh && timeline.autoplay && !text && !prefersReducedMotion()) this.playFrom(0);
  }

  /** Goes to the step that the attribute names, if that has changed. */
  followAttribute() {
    if (this.#host.attribute('step') !== this.#stepText)
      this.load(this.timeline, { afresh: true, camera: 'glide' });
  }

  toggle() {
    const { playback } = this;
    if (playback.mode === 'playing')
      playback.seek(playback.index, playback.fastForward ? 1 : playback.t);
    else if (this.hasPoster && this.#untouched) playback.seek(0, 0, 'playing');
    else playback.play();
    this.#moved(playback.mode === 'playing');
  }

  /** Stops the clock, so that the old timeline records no more steps. */
  pause() {
    this.playback.seek(this.playback.index);
  }

  /** Plays from the start of a step, or with reduced motion only goes there. @param {number} index */
  playFrom(index) {
    if (prefersReducedMotion()) this.playback.seek(index);
    else this.playback.seek(index, 0, 'playing');
    this.#moved(true);
  }

  /** @param {-1 | 1} direction */
  step(direction) {
    if (direction > 0) this.playback.forward(prefersReducedMotion());
    else this.playback.seek(this.playback.index - 1);
    this.#moved(true);
  }

  /** @param {number} position @param {boolean} live Whether the thumb is still held. */
  scrub(position, live) {
    const { playback } = this;
    const before = playback.index;
    playback.scrub(position);
    const { local } = playback.steps[playback.index];
    if (!live && (local || prefersReducedMotion())) playback.t = 1;
    if (playback.index !== before) {
      this.#host.takeCamera();
      this.#frame(true, local);
      this.#fetchDetail();
    }
    if (live) this.#changed();
    else this.#moved(false);
  }

  /** Moves the clock on, and draws. @param {(fastForward: boolean) => Diagram} makeDiagram */
  draw(makeDiagram) {
    const { playback } = this;
    const still = prefersReducedMotion();
    if (playback.mode !== 'paused') this.#tick(still);
    const { pace = Infinity } = playback.steps[playback.index];
    const diagram = makeDiagram(playback.fastForward && pace < SHORT_STEP * this.speed);
    const t = still && playback.mode !== 'paused' ? 1 : playback.t;
    this.timeline.draw(diagram, playback.index, ease(t));
    return diagram;
  }

  idle() {
    return this.#details.idle();
  }

  dispose() {
    this.#details.cancel();
  }

  /** @param {boolean} still */
  #tick(still) {
    const { playback } = this;
    const { viewport } = this.#host;
    const { index, fastForward } = playback;
    const elapsed = (performance.now() - this.#lastFrame) / 1000;
    const least = still && fastForward ? STILL_FRAME : 0;
    if (elapsed >= least) {
      this.#lastFrame = performance.now();
      // The action waits for the camera.
      if (fastForward || viewport.target === viewport.camera)
        playback.advance(Math.min(elapsed, least + LONGEST_FRAME) * this.speed);
    }
    if (playback.index !== index) {
      if (!this.#host.attribute('camera')) this.#frame(true, playback.fastForward);
      this.#fetchDetail();
    }
    this.#changed();
    if (!playback.fastForward || performance.now() - this.#lastRecord > RECORD_PAUSE)
      this.#record();
    if (playback.mode === 'paused') this.idle().then(this.#onRest);
  }

  /** After the reader has changed the place. @param {boolean} follow Whether the camera goes along. */
  #moved(follow) {
    const { playback } = this;
    this.#untouched = false;
    this.#lastFrame = performance.now();
    if (follow) {
      this.#host.takeCamera();
      this.#frame(true, playback.fastForward);
    }
    this.#fetchDetail();
    this.#changed();
    this.#record();
    if (playback.mode !== 'playing') this.idle().then(this.#onRest);
  }

  #record() {
    const { index, steps } = this.playback;
    const step = steps[index].name ?? String(index + 1);
    if (this.timeline.blank || step === this.#stepText) return;
    // An attribute that was set from outside is about to be followed.
    if (this.#host.attribute('step') !== this.#stepText) return;
    this.#stepText = step;
    this.#lastRecord = performance.now();
    this.#host.record({ step });
  }

  #changed() {
    this.#onChange();
    this.#host.redraw();
  }

  #fetchDetail() {
    if (!this.timeline.detail) return;
    this.#details.run(async (signal) => {
      await this.timeline.detail?.(this.playback.index, signal);
      this.#changed();
    }, 1000);
  }

  /** @param {boolean} glide @param {boolean} [wide] Whether to show all the points, whatever the step. */
  #frame(glide, wide = false) {
    const { viewport } = this.#host;
    const aim = wide ? undefined : aimOf(this.playback.steps[this.playback.index], viewport.home);
    if (!aim && !this.#aim && viewport.atHome) return;
    this.#aim = aim;
    if (aim) viewport.frame(aim, { margin: MARGIN, glide });
    else viewport.goHome(glide);
  }
}
