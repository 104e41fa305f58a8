// The lines that mail programs write, and that end a message: in English, German, French and Spanish.

export const FROM = /^(?:from|von|de) ?:(.*)/i;
/** With the month as a word, since a date in figures can be read in two ways. */
export const DATE =
  /^(?:date|sent):(.*\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d:\d\d.*)/i;
/** Outlook's word for the date, in the header of a message that it repeats. */
export const SENT = /^(sent|gesendet|envoyé|enviado( el)?) ?:/i;
const OTHER_HEADER = /^(to|cc|subject|date|an|betreff|datum|à|objet|para|asunto|fecha) ?:/i;
/** What Outlook may put between a reply and the message that it repeats. */
export const DIVIDER = /^(_{32}|-{5} ?(original message|ursprüngliche nachricht) ?-{5})$/i;
/** The end of "On Monday, Bob wrote:". */
export const WROTE = /(wrote|a écrit|escribió|schrieb [^:]+) ?:$/;
/** The words that end a message. A name may follow on their line. */
export const CLOSING =
  /^(--|(many )?thanks|thank you|(\w+ )?(regards|wishes)|(all the )?best|cheers|(yours )?sincerely|yours|(\w+ ){0,2}grüßen?|cordialement|saludos)([,.!]|$)/i;

/** @param {string} text */
export function isHeader(text) {
  return [FROM, SENT, OTHER_HEADER].some((header) => header.test(text));
}
