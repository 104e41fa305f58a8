// Which words of a message are a name, and whether two names are of one person.

import { studentKey } from '../../assignment/generator/student.js';

/** Words that go with handing in, and are seldom part of a name. */
const MAIL_WORDS = new Set(
  `again all answer answers assignment attempt below correct corrected correction dear done final
  first fixed good hallo hello here hey hi homework inbox is it latest link me morning my new note
  oops please ps puzzle re regards resubmission revised second see sent solution sorry submission
  task thank thanks the this try update updated version week work wrote you your`.split(/\s+/),
);
/** A student greets a teacher with these, and does not sign with them. */
const TITLE = /^(dr|frau|herr|madam|miss|mr|mrs|ms|prof|professor|sir)\.?$/i;
const ADDRESS = /[^\s<>,;]+@[^\s<>,;]+/g;
/** The marks of a list, a field's label, and the dates and times that chats and spreadsheets add. */
const CLUTTER =
  /^\s*(\d+[.)]|[-*•]|(name|student|id):)\s|\b\d{1,2}(:\d\d)+(\s?[AP]M\b)?|\b\d+[/.-]\d+[/.-]\d+\b/gi;

/** A name without the marks that part it from a link. @param {string} words */
export function tidyName(words) {
  return words
    .replace(CLUTTER, ' ')
    .replace(/[\s,;:<>()[\]"]+|\s\p{Dash}+(?=\s|$)/gu, ' ')
    .trim()
    .slice(0, 100);
}

/**
 * The name or id that some text starts with, up to a colon. It is '' for a greeting or a sentence.
 * @param {string} text
 */
export function nameIn(text) {
  const name = tidyName(text.replace(CLUTTER, ' ').split(/:(?!\/)/)[0]);
  const words = name.split(/ +/);
  // As "van" is, or both words of a name that was typed in haste.
  const small = words.filter((word) => /^\p{Ll}+$/u.test(word));
  const isName =
    words.length <= 6 &&
    (small.length <= 1 || words.length === 2) &&
    words.every((word) => /^[\p{L}\p{M}\p{N}'’._@-]{1,40}$/u.test(word)) &&
    !words.some((word) => MAIL_WORDS.has(word.toLowerCase()) || TITLE.test(word)) &&
    /\p{L}.|.\p{L}|\d{3}/u.test(name) &&
    !/\p{L}{3}\.$/u.test(name);
  return isName ? name : '';
}

/**
 * The words of a name, whatever their case and accents.
 * @param {string} name
 */
function wordsOf(name) {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map(studentKey);
}

/**
 * Whether a sender may be the student. Whole words are compared, in any order, so "Lee, Bob" and
 * "Bob L." are Bob Lee, and s12 is not s1.
 * @param {string} sender
 * @param {string} student
 */
export function isSamePerson(sender, student) {
  const [said, own] = [sender, student].map(wordsOf);
  // A name may have no letter or digit at all.
  if (own.length === 0) return student !== '' && studentKey(sender) === studentKey(student);
  if (own.every((word) => said.includes(word))) return true;
  const named = wordsOf(sender.replace(ADDRESS, ''));
  if ([named.join(''), [...named].reverse().join('')].includes(own.join(''))) return true;
  /** @param {string} word */
  const isInitial = (word) => /^\p{L}$/u.test(word) && own.some((one) => one.startsWith(word));
  return (
    named.some((word) => own.includes(word)) &&
    named.every((word) => own.includes(word) || isInitial(word))
  );
}
