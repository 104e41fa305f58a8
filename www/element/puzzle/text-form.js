// The part under a puzzle in which its graph is read and edited as text.

import { button, h, messageOf, setText } from '../../common/dom.js';
import { counted } from '../../common/format.js';
import { Latest } from '../../common/latest.js';
import {
  describePoints,
  labelsOf,
  pathName,
  readEdges,
  writeEdges,
} from '../../puzzle/graph-text.js';
import { NO_EDGES, toggled } from '../../state/own-graph.js';
import { describeCrossings, describeWorstPair } from './descriptions.js';

/** @import { Pair } from '../../engine/index.js' */
/** @import { Questions } from '../findings/questions.js' */

const TYPED = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' };

/** @param {HTMLElement} list @param {string[]} lines */
function fill(list, lines) {
  // Items stay in place, so that a screen reader keeps its position among them.
  lines.forEach((line, i) => setText(list.children[i] ?? list.appendChild(h('li')), line));
  while (list.children.length > lines.length) list.lastChild?.remove();
}

export class TextForm {
  #entry = h('input', { type: 'text', ...TYPED });
  #example = h('span');
  #all = h('textarea', { rows: 2, ...TYPED });
  #outcome = h('p', { role: 'status' });
  #worst = h('p');
  #crossings = h('ul', { 'aria-label': 'Crossings' });
  #points = h('ul', { 'aria-label': 'Points' });
  #updates = new Latest((error) => setText(this.#outcome, messageOf(error)));
  /** @type {((signal: AbortSignal) => Questions) | undefined} */
  #questions;
  /** The graph that the text tells of. @type {Pick<Questions, 'set'> & { edges: Uint32Array, duplicates: Pair[] }} */
  #graph = { set: { points: new Float64Array() }, edges: NO_EDGES, duplicates: [] };
  #written = '';
  #replace;

  /** @param {(edges: Uint32Array) => void} replace */
  constructor(replace) {
    this.#replace = replace;
    const toggle = () => this.#edit(this.#entry, (pairs) => this.#toggle(pairs));
    const apply = () => this.#edit(this.#all, (pairs) => this.#apply(pairs));
    this.#entry.addEventListener('keydown', ({ key }) => key === 'Enter' && toggle());
    this.element = h(
      'details',
      { class: 'text-form', ontoggle: () => this.#render() },
      h('summary', {}, 'The graph as text'),
      h(
        'div',
        { class: 'entry' },
        h('label', {}, this.#example, this.#entry),
        button('Add or remove', toggle),
      ),
      this.#outcome,
      this.#worst,
      this.#crossings,
      this.#points,
      h(
        'div',
        { class: 'entry' },
        h('label', {}, h('span', {}, 'All edges'), this.#all),
        button('Use these edges', apply),
      ),
    );
  }

  /** @param {(signal: AbortSignal) => Questions} questions About the graph to tell of. */
  show(questions) {
    this.#questions = questions;
    this.#render();
  }

  idle() {
    return this.#updates.idle();
  }

  dispose() {
    this.#updates.cancel();
  }

  #render() {
    const questions = this.#questions;
    if (!questions || !this.element.open) return;
    this.#updates.replace(async (signal) => {
      const ask = questions(signal);
      const { set, result } = ask;
      const labels = labelsOf(set);
      this.#graph = { set, edges: result.edges, duplicates: result.duplicates };
      setText(this.#example, `Edge to add or remove, such as ${writeEdges([0, 1], labels)}`);
      // What is being typed stays, unless the graph has changed.
      if (this.#written !== (this.#written = writeEdges(result.edges, labels)))
        this.#all.value = this.#written;
      const [worst, crossings] = await Promise.all([
        describeWorstPair(ask),
        describeCrossings(ask),
      ]);
      setText(this.#worst, worst);
      fill(this.#crossings, crossings);
      fill(this.#points, describePoints(set, result.edges));
    });
  }

  /** @param {HTMLInputElement | HTMLTextAreaElement} field @param {(pairs: Pair[]) => string} change Tells what it did. */
  #edit(field, change) {
    try {
      setText(this.#outcome, change(readEdges(field.value, labelsOf(this.#graph.set))));
      field.ariaInvalid = null;
    } catch (error) {
      setText(this.#outcome, `${messageOf(error)} Nothing was changed.`);
      field.ariaInvalid = 'true';
    }
  }

  /** @param {Pair[]} pairs */
  #toggle(pairs) {
    if (pairs.length === 0) throw new Error('Type the two ends of an edge.');
    const graph = this.#graph;
    const moves = pairs.map((pair) => {
      const before = graph.edges;
      graph.edges = toggled(before, pair, graph.duplicates);
      const name = pathName(graph.set, pair);
      if (graph.edges === before) return `${name} has no length, and needs no edge.`;
      return `${graph.edges.length > before.length ? 'Added' : 'Removed'} the edge ${name}.`;
    });
    this.#entry.value = '';
    this.#replace(graph.edges);
    return moves.join(' ');
  }

  /** @param {Pair[]} pairs */
  #apply(pairs) {
    this.#replace((this.#graph.edges = Uint32Array.from(pairs.flat())));
    return `The graph has ${counted(pairs.length, 'edge')}.`;
  }
}
