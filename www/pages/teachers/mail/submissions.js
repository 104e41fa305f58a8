// Finds the links in pasted text, each with its sender. The text may be a list, or whole messages.

import { LONGEST_NAME } from '../../assignment/formats.js';
import { studentKey } from '../../assignment/generator/student.js';
import { readLines } from './lines.js';
import { fragmentIn, studentIn, WORD } from './links.js';
import { isSamePerson, nameIn, tidyName } from './names.js';
import { CLOSING, DATE, DIVIDER, FROM, isHeader, SENT, WROTE } from './phrases.js';

/** @import { Line } from './lines.js' */
/**
 * @typedef {object} Submission
 * @property {number} line
 * @property {string} sender As the text names them, or ''.
 * @property {string} student As the link names them, or ''.
 * @property {string} [fragment] A name in a list may have none.
 * @property {number} depth How many times it is quoted.
 * @property {number} [time] When its message was sent, if a header tells.
 * @property {boolean} [hasHeader] Whether its message was pasted with a `From:` line.
 * @property {boolean} [isQuoted] Whether it is an earlier link, which a reply repeats under a new one.
 */

/** How many lines above a link a name may stand, if it is not the student's. */
const REACH = 3;

/**
 * Whether a link is the one that the teacher set, and so holds no answers.
 * @param {string | undefined} fragment
 */
function isAssignment(fragment) {
  return fragment?.startsWith('#assignment') ?? false;
}

/**
 * The name that some text gives, if it is the student's or looks like anyone's.
 * @param {string} text
 * @param {string} student
 */
function senderIn(text, student) {
  const start = text.slice(0, 2 * LONGEST_NAME);
  return isSamePerson(start, student) ? tidyName(start) : nameIn(start);
}

/**
 * The links of a line, each with the name that stands before it.
 * @param {Line} line
 * @param {Submission} [above] The link on the line before, if there is one.
 */
function linksOn({ number, text, depth }, above) {
  /** @type {Submission[]} */
  const found = [];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const fragment = fragmentIn(word);
    // A reply quotes the link that the teacher set.
    if (fragment === undefined || (depth > 0 && isAssignment(fragment))) continue;
    const student = studentIn(fragment);
    const sender = senderIn(text.slice(end, index), student);
    // Mail and Markdown write a link twice: as its text, and as its target.
    if (sender || fragment !== (found.at(-1) ?? above)?.fragment)
      found.push({ line: number, sender, student, fragment, depth });
    end = index + word.length;
  }
  return found;
}

/**
 * Gives the link above some lines their signature, if they start with one.
 * @param {Line[]} lines
 * @param {Submission} above
 * @param {Submission} [below]
 * @returns {Line[]} Those after the signature.
 */
function takeSignature(lines, above, below) {
  let isClosed = false;
  for (const [i, { text, depth }] of lines.entries()) {
    if (FROM.test(text) || depth !== above.depth) break;
    isClosed ||= CLOSING.test(text);
    const name = senderIn(text.replace(CLOSING, ''), above.student);
    if (!name) continue;
    const isOwn = isSamePerson(name, above.student);
    const isNext = below && isSamePerson(name, below.student);
    if (isClosed ? isNext && !isOwn : above.sender || !isOwn) break;
    above.sender ||= name;
    if (!isClosed) return lines.slice(i + 1);
    // A signature may go on with a course or an address, to the end of its paragraph.
    const end = lines.findIndex(
      (line, j) =>
        j > i && (line.startsParagraph || FROM.test(line.text) || line.number + 1 === below?.line),
    );
    return end < 0 ? [] : lines.slice(end);
  }
  return lines;
}

/**
 * The name that a line holds by itself.
 * @param {Line} line
 * @param {string} student
 */
function nameOn({ text }, student) {
  // A greeting ends in a comma.
  return isHeader(text) || CLOSING.test(text) || text.endsWith(',') ? '' : senderIn(text, student);
}

/**
 * Gives a link the sender that the lines above it name: in a header, or else on a line of their own.
 * @param {Line[]} lines
 * @param {Submission} link
 * @returns {Line[]} Those that were not used.
 */
function takeSender(lines, link) {
  const level = lines.filter(({ depth }) => depth === link.depth);
  const from = level.findLast(({ text }) => FROM.test(text));
  link.hasHeader = from !== undefined;
  if (from) link.sender = tidyName(from.text.replace(FROM, '$1'));
  if (link.sender) return lines;
  const line = level.findLast(
    (one, i) =>
      nameOn(one, link.student) &&
      (i >= level.length - REACH || isSamePerson(one.text, link.student)),
  );
  if (line) link.sender = nameOn(line, link.student);
  return lines.filter((other) => other !== line);
}

/**
 * When the message of a link was sent, by the last header among the lines above it.
 * @param {Line[]} lines
 * @param {Submission} link
 */
function timeOf(lines, link) {
  const header = lines.findLast(({ text, depth }) => depth === link.depth && DATE.test(text));
  return Date.parse(header?.text.replace(DATE, '$1').replace(' at ', ' ') ?? '') || undefined;
}

/**
 * Whether some lines end in a message that Outlook repeats under a reply. It writes no `>` there.
 * @param {Line[]} lines
 * @param {Submission} above The link before them.
 */
function endsInRepeat(lines, above) {
  const start = lines.findLastIndex(({ text }) => FROM.test(text));
  if (start < 0) return false;
  if (DIVIDER.test(lines[start - 1]?.text ?? '')) return true;
  // If messages were pasted without their own headers, then this one is inside a message.
  const lacksHeader = !above.hasHeader || Boolean(above.isQuoted);
  return lacksHeader && SENT.test(lines[start + 1]?.text ?? '');
}

/**
 * Whether a link is quoted in the message that holds the link above it.
 * @param {Submission} link
 * @param {Submission} above
 * @param {Line[]} between
 */
function isQuotedBy(link, above, between) {
  if (isAssignment(link.fragment)) return endsInRepeat(between, above);
  if (!link.student || studentKey(link.student) !== studentKey(above.student)) return false;
  const isNewer = Number(link.time) > Number(above.time);
  if (endsInRepeat(between, above)) return !isNewer;
  if (between.some(({ text, depth }) => depth === above.depth && FROM.test(text))) return false;
  // A copy from a mail program's window has the line "… wrote:", and no `>`. It may be wrapped.
  const isIntroduced = between.some(
    ({ text }, i) =>
      WROTE.test(text) && isSamePerson(`${between[i - 1]?.text ?? ''} ${text}`, link.student),
  );
  return link.depth > above.depth || isIntroduced;
}

/**
 * The names that a list leaves without a link. Among sentences, such a line is more likely something else.
 * @param {Line[]} lines
 * @returns {Submission[]}
 */
function namesAlone(lines) {
  const names = lines.map((line) => ({
    line: line.number,
    sender: line.depth ? '' : nameOn(line, ''),
    student: '',
    depth: 0,
  }));
  return names.every(({ sender }) => sender) ? names : [];
}

/** @param {string} text */
export async function findSubmissions(text) {
  /** @type {Submission[]} */
  const found = [];
  /** The lines since the last link. @type {Line[]} */
  let between = [];
  /** @param {Submission} [link] The one that ends them. */
  const readBetween = (link) => {
    const above = found.at(-1);
    let rest = above ? takeSignature(between, above, link) : between;
    if (link) {
      rest = takeSender(rest, link);
      link.time = timeOf(between, link);
    }
    if (link && above) link.isQuoted = isQuotedBy(link, above, between);
    for (const name of namesAlone(rest))
      if (!isSamePerson(name.sender, above?.student ?? '')) found.push(name);
    between = [];
  };
  for (const line of await readLines(text)) {
    const links = linksOn(line, between.length ? undefined : found.at(-1));
    if (links.length === 0) between.push(line);
    else readBetween(links[0]);
    found.push(...links);
  }
  readBetween();
  return found.filter(({ fragment, isQuoted }) => !(isQuoted && isAssignment(fragment)));
}
