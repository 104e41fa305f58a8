// The animation's buttons, scrubber, caption and pseudocode.

import { typeset } from '../../common/caption.js';
import { button, h, icon, iconButton, setText } from '../../common/dom.js';
import { formatCount } from '../../common/format.js';
import { SCENE_NAMES } from '../../engine/catalogue.js';
import { ALGORITHMS } from '../../state/algorithms.js';
import { SCENES } from './scenes/index.js';

/** @import { Settings } from '../../state/settings.js' */
/** @import { ViewHost } from '../view.js' */
/** @import { Kind } from './arcs.js' */
/** @import { Choices } from './choices.js' */
/** @import { Playback } from './playback.js' */
/** @import { SceneName } from './scenes/index.js' */
/** @import { Timeline } from './timeline.js' */
/**
 * @typedef {object} Actions
 * @property {() => void} toggle Plays or pauses.
 * @property {(direction: -1 | 1) => void} step
 * @property {(position: number, live: boolean) => void} scrub
 * @property {(event: KeyboardEvent) => boolean} key
 * @property {(scene: SceneName) => void} showScene
 * @property {(kind: Kind) => void} showNextArc
 * @property {() => void} showExample
 * @property {() => void} cancel
 */

const PLAY = 'M4.5 2.8v10.4L13 8z';
const PAUSE = 'M4 3h2v10H4zM10 3h2v10h-2z';
const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** @type {Record<string, -1 | 1 | undefined>} */
const ARROWS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

const HINTS = {
  point: 'Pick any point to make it *s*.',
  arc: 'Pick any point to follow one of its arcs.',
  route: 'Pick two points to make them *s* and *t*.',
  edge: 'Pick any edge to make it *e*.',
  run: '',
  graphs: '',
};

export class Panel {
  #host;
  #play;
  #scrubber;
  #speed;
  #cancel;
  #tabs;
  #parts;
  #arcButtons;
  #graph = h('strong', { class: 'graph' });
  #count = h('span', { class: 'count' });
  #caption = h('p');
  #title = h('strong');
  #code = h('ol', { 'aria-label': 'Pseudocode' });
  #table = h('div', { class: 'table', tabindex: 0, role: 'group', 'aria-label': 'Figures' });
  #hint = h('p', { class: 'advice' });
  /** What the parts that are slow to rebuild last showed. @type {Record<string, unknown>} */
  #shown = {};

  /** @param {ViewHost} host @param {Actions} actions */
  constructor(host, actions) {
    this.#host = host;
    /** @param {KeyboardEvent} event */
    const onkeydown = (event) => {
      const direction = event.target === this.#scrubber && !event.altKey && ARROWS[event.key];
      const isOwn =
        event.target === this.#speed || (event.key === ' ' && event.target !== this.#scrubber);
      if (direction) actions.step(direction);
      if (direction || (!isOwn && actions.key(event))) event.preventDefault();
    };
    this.#play = h('button', {
      type: 'button',
      class: 'square play',
      onclick: () => actions.toggle(),
    });
    this.#scrubber = h('input', {
      type: 'range',
      step: 'any',
      'aria-label': 'Step of the animation',
      oninput: () => actions.scrub(this.#scrubber.valueAsNumber, true),
      onchange: () => actions.scrub(this.#scrubber.valueAsNumber, false),
    });
    this.#speed = h('select', {
      'aria-label': 'Speed',
      onchange: () => host.setAttributes({ speed: this.#speed.value }),
    });
    this.#cancel = button('Cancel', () => actions.cancel());
    this.#tabs = SCENE_NAMES.map((name) => button(SCENES[name].tab, () => actions.showScene(name)));
    this.#arcButtons = h(
      'div',
      { class: 'choices' },
      button('Next arc', () => actions.showNextArc('all')),
      button('Next arc that moves', () => actions.showNextArc('moved')),
      button('Next arc pruned', () => actions.showNextArc('pruned')),
      button('Example points', () => actions.showExample()),
    );
    /** @type {HTMLElement[]} */
    const groups = [];
    SCENE_NAMES.forEach((name, i) => {
      const { group } = SCENES[name];
      if (group) {
        const label = h('span', { 'aria-hidden': 'true' }, group);
        groups.push(h('div', { role: 'group', 'aria-label': `Scenes: ${group}` }, label));
      }
      groups.at(-1)?.append(this.#tabs[i]);
    });
    this.#parts = {
      transport: h(
        'div',
        { class: 'transport', onkeydown },
        this.#graph,
        this.#play,
        iconButton('Step back', 'M10 3.5L5.5 8l4.5 4.5', () => actions.step(-1)),
        iconButton('Step forward', 'M6 3.5L10.5 8 6 12.5', () => actions.step(1)),
        this.#scrubber,
        this.#count,
        this.#speed,
      ),
      caption: h('div', { class: 'caption' }, this.#caption, this.#cancel),
      scenes: h('div', { class: 'scenes', onkeydown }, ...groups),
      code: h('div', { class: 'code' }, this.#title, this.#code, this.#table),
      arcs: h('div', { class: 'arcs', onkeydown }, this.#hint, this.#arcButtons),
    };
  }

  /** The caption as plain text. */
  get spoken() {
    return this.#caption.textContent ?? '';
  }

  get offersScenes() {
    return this.#parts.scenes.isConnected;
  }

  /** @param {Choices} choices @param {Settings} settings */
  arrange({ scene, parts, speed }, { interact, sides: [{ algorithm }] }) {
    const { title, code, follows } = SCENES[scene];
    if (this.#changed('parts', String(parts))) {
      /** @param {('transport' | 'caption' | 'scenes' | 'code' | 'arcs')[]} names */
      const wanted = (names) =>
        names.flatMap((name) => (parts.includes(name) ? this.#parts[name] : []));
      this.#host.controls.replaceChildren(...wanted(['transport', 'caption', 'scenes']));
      this.#host.aside.replaceChildren(...wanted(['code', 'arcs']));
    }
    if (this.#changed('speed', speed)) {
      const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
      this.#speed.replaceChildren(
        ...speeds.map((value) => h('option', { value, selected: value === speed }, `${value}×`)),
      );
    }
    const aside = ALGORITHMS[algorithm].scenes.includes(scene)
      ? ''
      : `This scene is not about the chosen graph (${ALGORITHMS[algorithm].title}). `;
    this.#hint.replaceChildren(
      ...typeset(aside + (interact.includes('pick') ? HINTS[follows] : '')),
    );
    if (!this.#changed('scene', scene)) return;
    this.#tabs.forEach((tab, i) => tab.setAttribute('aria-pressed', `${SCENE_NAMES[i] === scene}`));
    const followsArc = follows === 'arc' || follows === 'point';
    this.#arcButtons.hidden = !followsArc && follows !== 'edge';
    for (const next of [...this.#arcButtons.children].slice(0, -1))
      next.toggleAttribute('hidden', !followsArc);
    setText(this.#title, title);
    this.#code.replaceChildren(
      ...code.map((line) => h('li', { 'data-depth': line.search(/\S/) }, ...typeset(line.trim()))),
    );
  }

  /**
   * In full screen, where no heading or slider does so.
   * @param {string} name
   */
  nameGraph(name) {
    if (this.#changed('graph', name)) this.#graph.replaceChildren(...typeset(name));
  }

  /** @param {Timeline['table']} table @param {number | undefined} row The one to mark. */
  renderTable(table, row) {
    const box = this.#table;
    box.hidden = !table;
    const replaced = this.#changed('table', table);
    if (!table || (!this.#changed('row', row) && !replaced)) return;
    if (replaced) {
      /** @param {'th' | 'td'} tag @param {string[]} cells */
      const line = (tag, cells) =>
        h('tr', {}, ...cells.map((text) => h(text ? tag : 'td', {}, text)));
      const body = h('tbody', {}, ...table.rows.map((cells) => line('td', cells)));
      box.replaceChildren(h('table', {}, h('thead', {}, line('th', table.head)), body));
    }
    [...box.getElementsByTagName('tr')].slice(1).forEach((line, i) => {
      line.ariaCurrent = i === row ? 'step' : null;
      if (i === row) box.scrollTop = line.offsetTop - box.clientHeight / 2;
    });
  }

  /** @param {Playback} playback @param {string | undefined} notice Stands in for the caption. @param {boolean} working */
  render({ steps, index, t, mode }, notice, working) {
    const { caption, lines } = steps[index];
    const playing = mode === 'playing';
    if (this.#changed('playing', playing)) {
      this.#play.replaceChildren(icon(playing ? PAUSE : PLAY));
      this.#play.ariaLabel = this.#play.title = playing ? 'Pause' : 'Play';
    }
    this.#cancel.hidden = !working;
    this.#scrubber.max = String(steps.length);
    this.#scrubber.value = String(index + t);
    const [place, total] = [formatCount(index + 1), formatCount(steps.length)];
    // A screen reader would speak every change.
    if (!playing) this.#scrubber.setAttribute('aria-valuetext', `Step ${place} of ${total}`);
    setText(this.#count, `${place} / ${total}`);
    this.#count.style.minWidth = `${2 * total.length + 2}ch`;
    if (this.#changed('caption', notice ?? caption))
      this.#caption.replaceChildren(...typeset(notice ?? caption));
    [...this.#code.children].forEach((line, i) => {
      line.ariaCurrent = lines.includes(i) ? 'step' : null;
    });
  }

  /** @param {string} part @param {unknown} content */
  #changed(part, content) {
    return this.#shown[part] !== (this.#shown[part] = content);
  }
}
