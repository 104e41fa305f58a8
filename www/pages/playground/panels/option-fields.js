// A menu for each option that a pane's graph has.

import { h, setText } from '../../../common/dom.js';
import { formatCount } from '../../../common/format.js';
import { DEFAULTS } from '../../../engine/catalogue.js';
import { ALGORITHMS } from '../../../state/algorithms.js';
import { OBJECTIVE_TITLES } from '../../../state/optimum.js';
import { coneValues } from '../../../state/ranges.js';
import { SIDE_OPTIONS, withSide } from '../../../state/sides.js';
import { field, options } from '../widgets/widgets.js';

/** @import { Algorithm, Guarantee } from '../../../engine/index.js' */
/** @import { Request } from '../../../state/graph.js' */
/** @import { App } from '../state/app.js' */
/** @typedef {[value: string, text: string]} Choice */
/** @typedef {{ label: string, choices: Choice[], fallback: string }} Menu Choosing `fallback` removes the attribute. */

const NAMES = /** @type {const} */ (['cones', ...SIDE_OPTIONS, 'effort']);

const FITTED = 'fit';

/** @type {Choice[]} */
const EFFORTS = [
  ['0', 'quick (0)'],
  ['1', 'normal (1)'],
  ['3', 'more (3)'],
  ['10', 'most (10)'],
];

/** @param {number | null | undefined} implied @returns {Choice} */
function fromProof(implied) {
  return ['', `the proof’s${implied ? ` (${formatCount(implied)})` : ''}`];
}

/** @param {number[]} values @param {string} [prefix] @returns {Choice[]} */
function numbered(values, prefix = '') {
  return values.map((value) => [String(value), prefix + value]);
}

/**
 * @param {Algorithm} algorithm
 * @param {(typeof NAMES)[number]} name
 * @param {Guarantee | undefined} guarantee
 * @returns {Menu | undefined}
 */
function menuFor(algorithm, name, guarantee) {
  const { parameters, cones, numbers } = ALGORITHMS[algorithm];
  if (!parameters.includes(name)) return undefined;
  if (name === 'effort')
    return { label: 'Effort', choices: EFFORTS, fallback: String(DEFAULTS.effort) };
  if (name === 'objective')
    return {
      label: 'Aim',
      choices: Object.entries(OBJECTIVE_TITLES),
      fallback: DEFAULTS.objective,
    };
  if (name === 'cones') {
    /** @type {Choice[]} */
    const choices = cones?.isFirstTry
      ? [['', 'automatic'], ...numbered(coneValues(algorithm), 'at least ')]
      : [
          [FITTED, 'fitted to these points'],
          fromProof(guarantee?.proofCones),
          ...numbered(coneValues(algorithm)),
        ];
    return { label: 'Cones k', choices, fallback: '' };
  }
  const rule = numbers.find(({ parameter }) => parameter === name);
  if (!rule) return undefined;
  const derived = rule.default === null ? [fromProof(guarantee?.proofSeparation)] : [];
  return {
    label: rule.label.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
    choices: [...derived, ...numbered(rule.choices)],
    fallback: String(rule.default ?? ''),
  };
}

/** Offers some choices, and the present value if it is not among them. @param {HTMLSelectElement} select @param {Choice[]} choices @param {string} value */
function offer(select, choices, value) {
  /** @type {Choice[]} */
  const all = choices.some(([other]) => other === value) ? choices : [...choices, [value, value]];
  const key = JSON.stringify(all);
  if (select.dataset.choices !== key) select.replaceChildren(...options(all));
  select.dataset.choices = key;
  select.value = value;
}

/** @param {App} app @param {number} side */
export function makeOptionFields(app, side) {
  const fields = NAMES.map((name) => {
    const select = h('select', {
      onchange: () => {
        const text = select.value === select.dataset.fallback ? undefined : select.value;
        if (name === 'effort') return app.set({ effort: text });
        const { sides } = app.snapshot.settings;
        const fit = text === FITTED;
        const value = text && name !== 'objective' ? Number(text) : text;
        const chosen = { [name]: fit ? undefined : value, ...(name === 'cones' && { fit }) };
        return app.set(withSide(sides, side, { ...sides[side], ...chosen }));
      },
    });
    return { name, select, element: field('', select) };
  });
  return {
    element: h('div', { class: 'row' }, ...fields.map(({ element }) => element)),
    /** @param {Request & { algorithm: Algorithm }} request @param {Guarantee | undefined} guarantee */
    render(request, guarantee) {
      for (const { name, select, element } of fields) {
        const menu = menuFor(request.algorithm, name, guarantee);
        element.hidden = !menu;
        if (!menu) continue;
        setText(element.children[0], menu.label);
        select.dataset.fallback = menu.fallback;
        const value = name === 'cones' && request.fit ? FITTED : request[name];
        offer(select, menu.choices, String(value ?? menu.fallback));
      }
    },
  };
}
