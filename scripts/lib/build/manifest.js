// Describes <geo-spanner> to editors and compilers, in the words of its source's doc comments.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { COLOURS, THEMES } from '../../../www/draw/theme.js';
import { ALGORITHM_NAMES } from '../../../www/engine/catalogue.js';
import { ATTRIBUTES } from '../../../www/state/attributes.js';
import { SIDE_OPTIONS } from '../../../www/state/sides.js';
import { ROOT } from '../setup/shell.js';

/** @import { Accepts } from '../../../www/state/attributes.js' */

const PUBLIC_TYPES = 'www/element/public.d.ts';

export const PARTS = [
  { name: 'frame', description: 'The box around the whole figure.' },
  { name: 'heading', description: 'The line above each picture.' },
  { name: 'picture', description: 'The box around each canvas.' },
  { name: 'statistics', description: 'The figures under each picture.' },
  { name: 'note', description: 'The sentence about what is picked.' },
  { name: 'controls', description: "The sliders, and an animation's player." },
];

const TYPES = {
  text: 'string',
  number: 'number | `${number}`',
  'number or text': 'number | string',
  flag: "boolean | '' | 'true' | 'false'",
};

/**
 * The named things in a file that have a doc comment and pass a test.
 * @param {string} path
 * @param {(node: ts.Node) => boolean} isWanted
 */
function documented(path, isWanted) {
  /** @type {{ name: string, description: string, node: ts.Node }[]} */
  const found = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const [doc] = isWanted(node) ? ts.getJSDocCommentsAndTags(node) : [];
    const description = ts.getTextOfJSDocComment(doc?.comment);
    const name = description && ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (node));
    if (name) found.push({ name: name.getText().replaceAll("'", ''), description, node });
    ts.forEachChild(node, visit);
  };
  const text = readFileSync(join(ROOT, path), 'utf8');
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return found;
}

/** @param {string} name An interface of the public types. */
function membersOf(name) {
  return documented(
    PUBLIC_TYPES,
    ({ parent }) => parent && ts.isInterfaceDeclaration(parent) && parent.name.text === name,
  );
}

/** @param {string} name @param {Accepts} accepts */
function typeOf(name, accepts) {
  const type =
    typeof accepts === 'string' ? TYPES[accepts] : accepts.map((word) => `'${word}'`).join(' | ');
  if (accepts === ALGORITHM_NAMES) return `${type} | import('./index.js').DefinedName`;
  return SIDE_OPTIONS.some((option) => name === `compare-${option}`) ? `${type} | ''` : type;
}

export function describeAttributes() {
  const comments = documented('www/state/attributes.js', ts.isPropertyAssignment);
  return Object.entries(ATTRIBUTES).map(([name, accepts]) => {
    const description = comments.find((comment) => comment.name === name)?.description;
    if (!description) throw new Error(`the attribute ${name} has no doc comment`);
    return { name, description, type: { text: typeOf(name, accepts) } };
  });
}

export function describeEvents() {
  return membersOf('GeoSpannerEventMap').map(({ name, description }) => ({
    name,
    description,
    type: { text: 'CustomEvent' },
  }));
}

export function describeMembers() {
  return membersOf('GeoSpannerElement').map(({ name, description, node }) => ({
    kind: ts.isMethodSignature(node) ? 'method' : 'field',
    name,
    description,
  }));
}

export function describeProperties() {
  const comments = documented('www/draw/theme.js', ts.isPropertyAssignment);
  const colours = COLOURS.map((name) => ({
    name,
    description: comments.find((comment) => comment.name === name)?.description,
    syntax: '<color>',
    default: THEMES.light[name],
  }));
  return [
    ...colours,
    { name: 'font', description: 'The font families of all its text.' },
    { name: 'height', description: 'The room for pictures.' },
    { name: 'text-size', description: 'The size that all its text is scaled by.' },
  ].map((property) => ({ ...property, name: `--geo-spanner-${property.name}` }));
}

/** @returns {string} A custom elements manifest. */
export function makeManifest() {
  const [name, path, tagName] = ['GeoSpanner', 'lib/element.js', 'geo-spanner'];
  const element = {
    kind: 'class',
    name,
    tagName,
    customElement: true,
    description: 'A live figure of a geometric spanner.',
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: describeAttributes(),
    events: describeEvents(),
    members: describeMembers(),
    slots: [{ name: '', description: 'A still picture and a caption, shown until it is drawn.' }],
    cssProperties: describeProperties(),
    cssParts: PARTS,
  };
  const exports = [{ kind: 'custom-element-definition', name: tagName, declaration: { name } }];
  const modules = [{ kind: 'javascript-module', path, declarations: [element], exports }];
  return `${JSON.stringify({ schemaVersion: '2.1.0', modules }, null, 2)}\n`;
}

/** @returns {string} The types of `few-crossings/element`, to lie beside the engine's. */
export function makeElementTypes() {
  const fields = describeAttributes().map(
    ({ name, description, type }) => `  /** ${description} */\n  '${name}'?: ${type.text};\n`,
  );
  return readFileSync(join(ROOT, PUBLIC_TYPES), 'utf8')
    .replace('../engine/index.js', './index.js')
    .replace(/(?<=interface GeoSpannerAttributes )\{[^}]*\}/, () => `{\n${fields.join('')}}`);
}
