// Hand-in links as mail delivers them, and which of a student's links counts, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { classResults } from '../../www/pages/teachers/class-results.js';
import { isSamePerson } from '../../www/pages/teachers/mail/names.js';
import { findSubmissions } from '../../www/pages/teachers/mail/submissions.js';
import { assignmentOf, linkOf, markAll, redirected, wrapped } from './support.js';

const ASSIGNMENT = assignmentOf(['cone', 'worst', 'forced', 'prune']);

/** Its `picks` tell it from the student's other links. */
function handIn(student, picks = 'A', changes = {}) {
  return linkOf('answers', { ...ASSIGNMENT, ...changes, student, answers: `${picks}0.AB0.0.0` });
}

const [ann, bob] = [handIn('Ann Wu'), handIn('Bob Lee')];
const quoted = (text) => text.replace(/^/gm, '> ');

/** Each row as "sender > student", with "!" for a link that is not among `links`. */
async function read(text, links = [ann, bob]) {
  return (await findSubmissions(text)).map(({ sender, student, fragment }) => {
    const isKnown = links.some((link) => new URL(link).hash === fragment);
    return `${sender} > ${student}${isKnown ? '' : '!'}`;
  });
}

test('a link is whole again however it is wrapped, quoted or escaped', async () => {
  const forms = [
    bob,
    `<${bob}>`,
    `Here it is: ${bob} and that is all.`,
    bob.replace('&', '&amp;'),
    redirected(bob),
    `${bob}<${redirected(bob)}>`,
  ];
  for (const form of forms)
    for (let width = 60; width <= 80; width++) {
      const text = `${wrapped(form, width)}\nBob\n${wrapped(ann, width)}`;
      const arrived = [text, quoted(quoted(text)), text.replaceAll('\n', '\r\n')][width % 3];
      assert.deepEqual(await read(arrived), ['Bob > Bob Lee', ' > Ann Wu'], arrived);
    }
  const source = wrapped(bob.replaceAll('=', '=3D'), 75).replaceAll('\n', '=\n');
  const rewrapped = wrapped(quoted(wrapped(bob, 76)), 76);
  for (const text of [source, rewrapped, wrapped(bob, 76).replaceAll('\n', '\n\n')])
    assert.deepEqual(await read(text), [' > Bob Lee'], text);
});

test('a link is read from HTML, and with marks in it that do not show', async () => {
  for (const text of [
    bob.replace('&', '&#x26;').replaceAll('=', '&#x3D;').replace('#answers', '&#35;answers'),
    wrapped(bob, 76).replace(/^/gm, '&gt;&nbsp;'),
    wrapped(bob, 76).replaceAll('\n', '<br>\n'),
    ...['<wbr>', '\u200b', '\u00ad'].map((mark) => wrapped(bob, 30).replaceAll('\n', mark)),
  ])
    assert.deepEqual(await read(text), [' > Bob Lee'], text);
});

test('a link is read through both of Proofpoint’s redirects', async () => {
  const escaped = bob.replace(/[^a-z\d./]/gi, (mark) => `-${mark.charCodeAt(0).toString(16)}`);
  for (const link of [
    `https://urldefense.proofpoint.com/v2/url?u=${escaped.replaceAll('/', '_')}&d=DwMF&c=x-y&e=`,
    `https://urldefense.com/v3/__${bob.replace('#', '*')}__;Iw!!AbC!x-y$`,
  ])
    for (let width = 60; width <= 80; width++)
      for (const text of [link, wrapped(link, width)])
        assert.deepEqual(await read(text), [' > Bob Lee'], text);
});

test('a header, a greeting or a signature gives no row of its own', async () => {
  for (const text of [
    `From: Bob Lee\n${bob}`,
    `Bob Lee ${bob}\nBob`,
    `Von: Bob Lee\nGesendet: Montag\nAn: Frau Roth\nBetreff: Blatt\n\nHallo Frau Roth\n${bob}\n\nViele Grüße\nBob`,
    `De : Bob Lee\nObjet : Devoir\n${bob}\nCordialement\nBob`,
  ])
    assert.deepEqual(await read(text), ['Bob Lee > Bob Lee'], text);
});

const DIVIDERS = ['_'.repeat(32), '-----Original Message-----'];
const outlookHeader = (name) =>
  `From: ${name}\nSent: Monday, November 2, 2026 8:15 AM\nSubject: Week 3\n`;

test('the teacher’s message under an Outlook reply is nobody’s homework', async () => {
  const set = linkOf('assignment', ASSIGNMENT);
  for (const divider of [...DIVIDERS, '']) {
    const text = [bob, divider, outlookHeader('Dr Smith'), set, 'Dr Smith', '', ann].join('\n');
    assert.deepEqual(await read(text), [' > Bob Lee', ' > Ann Wu'], text);
  }
  assert.deepEqual(await read(`${bob}\nCy ${set}`), [' > Bob Lee', 'Cy > !']);
});

test('whole messages give one row for each link, with its sender', async () => {
  const text = `From: Bob Lee <blee@school.example>
To: Dr Smith
Subject: Week 3

Dear Dr Smith,

Hi, here is my homework:
${wrapped(bob, 76)}

Best regards,
Bob
Computer Science
https://bob.example

On Monday, Dr Smith wrote:
${quoted(`Please do this by Friday.\n${wrapped(linkOf('assignment', ASSIGNMENT), 74)}\nDr Smith`)}

Hallo Frau Smith,
hier ist meine Aufgabe.
${wrapped(ann, 76)}
Thanks!
Cy Young
Sent from my phone

${quoted(`Wu, Ann\n\n${wrapped(ann, 74)}`)}`;
  assert.deepEqual(await read(text), [
    'Bob Lee blee@school.example > Bob Lee',
    'Cy Young > Ann Wu',
    'Wu Ann > Ann Wu',
  ]);
});

test('a name on a line of its own goes with the right link', async () => {
  for (const [lines, rows] of [
    [['Ann Wu', ann, 'Bob Lee', bob], 'Ann Wu > Ann Wu|Bob Lee > Bob Lee'],
    [[ann, 'Ann Wu', bob, 'Bob Lee'], 'Ann Wu > Ann Wu|Bob Lee > Bob Lee'],
    [['Ann Wu', ann, 'Ann Wu', bob], 'Ann Wu > Ann Wu|Ann Wu > Bob Lee'],
    [[ann, 'Thanks', '', 'Bob Lee', bob], ' > Ann Wu|Bob Lee > Bob Lee'],
    [['Cy', 'Di', '', bob, 'Ed'], 'Cy > !|Di > Bob Lee|Ed > !'],
  ])
    assert.equal((await read(lines.join('\n'))).join('|'), rows);
});

test('only another person’s name is taken for another sender', async () => {
  const isFlagged = async (lead, student) => {
    const [{ sender }] = await findSubmissions(`${lead} ${handIn(student)}`);
    return sender !== '' && !isSamePerson(sender, student);
  };
  for (const lead of [
    'Hi, here is my homework:',
    'Lee, Bob',
    'Bob L.',
    'bob',
    'BOBLEE',
    'bob.lee@school.example,',
    'Corrected version:',
    'Mr. Smith,',
    'All done:',
    'Sorry, I forgot task 2!',
    '12.',
    'Name: Bob',
    'https://bob.example',
    '[10:42] Bob Lee:',
    'The homework of Bob Lee (group 2):',
  ])
    assert.equal(await isFlagged(lead, 'Bob Lee'), false, lead);
  assert.equal(await isFlagged('Zoe Muller', 'Zoë Müller'), false);
  for (const [lead, student] of [
    ['s12', 's1'],
    ['s1', 's12'],
    ['s-1', 's-12'],
    ['Ann', 'Anna'],
    ['Bob Smith', 'Bob Lee'],
    ['cy young', 'Bob Lee'],
    ['[10:42] Cy: here is my homework', 'Bob Lee'],
    ['Ludwig van Beethoven -', 'Bob Lee'],
  ])
    assert.equal(await isFlagged(lead, student), true, lead);
});

test('a cut link is one row, and names its student if any part of the text does', async () => {
  const long = handIn('Bob Lee', 'ACADAEAGBCCDDGDHDIEFFGGHHIBFCEAIBH');
  for (const [text, row] of [
    [long.slice(0, -12), ' > Bob Lee!'],
    [wrapped(long.slice(0, -12), 76), ' > Bob Lee!'],
    [`Bob Lee\n${wrapped(long.slice(0, 100), 76)}`, 'Bob Lee > !'],
    [`Bob Lee: ${long.split('#')[0]}`, 'Bob Lee > !'],
  ])
    assert.deepEqual(await read(`${text}\nAnn\n${ann}`), [row, 'Ann > Ann Wu'], text);
});

/** The lines that count, and all the notes. */
async function standing(lines, chosen) {
  const marked = await markAll(lines);
  const unmarked = marked.flatMap((row) => row.unmarked ?? []);
  const papers = marked.filter((row) => row.marks);
  const entries = classResults(papers, { chosen, unmarked }).flatMap((one) => one.entries);
  return {
    counting: entries.filter(({ counts }) => counts).map(({ line }) => line),
    notes: entries.map(({ notes }) => notes.join(' ')).join('|'),
  };
}

test('the latest link counts, unless the teacher chooses another', async () => {
  const links = ['B', 'C', 'D'].map((picks) => handIn('Bob Lee', picks));
  const [first, second] = links.map((link) => new URL(link).hash);
  assert.deepEqual((await standing([...links, ann])).counting, [3, 4]);
  assert.deepEqual((await standing([...links, links[0]])).counting, [4]);
  const { counting, notes } = await standing([...links, ann], [second, first]);
  assert.deepEqual(counting, [1, 4]);
  assert.match(notes, /^You chose this link\. Also on lines 2 and 3\..*\|Line 1 counts instead\./);
});

test('messages that all have dates may come in any order', async () => {
  const counting = async (...dates) => {
    const messages = dates.map(
      (date, i) => `From: Bob Lee\n${date}\n${handIn('Bob Lee', 'BC'[i])}`,
    );
    return (await standing(messages)).counting;
  };
  const old = 'Date: Mon, 2 Nov 2026 09:00:00 +0100';
  for (const date of ['Sent: Friday, November 6, 2026 8:15 AM', 'Date: 6 November 2026 at 08:15'])
    assert.deepEqual(await counting(date, old), [3]);
  assert.deepEqual(await counting('Date: 12/11/2026 08:15', old), [6]);
});

test('an old link that a reply quotes does not replace the new one', async () => {
  const fresh = handIn('Bob Lee', 'B');
  const repeated = `${outlookHeader('Bob Lee')}\n${bob}`;
  for (const old of [
    quoted(bob),
    `On Monday, Bob Lee wrote:\n${bob}`,
    `On Monday, Bob Lee <blee@school.example>\nwrote:\n${bob}`,
    `Am 02.11.2026 um 09:00 schrieb Bob Lee:\n${bob}`,
    ...DIVIDERS.map((divider) => `${divider}\n${repeated}`),
    `${repeated}\n\n${repeated}`,
  ])
    assert.deepEqual((await standing([bob, fresh, old])).counting, [2], old);
  assert.deepEqual((await standing([bob, ann, quoted(fresh)])).counting, [2, 3]);
});

test('forwarded messages keep their senders and their dates', async () => {
  const forwarded = (name, day, link) =>
    `${DIVIDERS[1]}\nFrom: ${name}\nSent: November ${day}, 2026 8:15 AM\n${link}`;
  const { counting } = await standing([
    forwarded('Bob Lee', 2, bob),
    forwarded('Bob Lee', 3, handIn('Bob Lee', 'B')),
    forwarded('Ann Wu', 4, ann),
    forwarded('Cy', 5, handIn('Bob Lee', 'C')),
  ]);
  assert.deepEqual(counting, [8, 12]);
});

test('a link from someone else does not replace a student’s own', async () => {
  const forged = handIn('Bob Lee', 'B');
  for (const message of [`Cy: ${forged}`, `From: Cy\nBob Lee\n${forged}`, `${forged}\nBest,\nCy`]) {
    const { counting, notes } = await standing([`Bob ${bob}`, message]);
    assert.deepEqual(counting, [1]);
    assert.match(notes, /Also on line \d\..*\|The sender seems to be Cy\. Line 1 counts instead/);
  }
  const byId = ['A', 'B', 'C'].map((picks) => handIn('s1', picks));
  const lines = [`Bob Lee ${byId[0]}`, `Bob Lee ${byId[1]}`, `Cy ${byId[2]}`];
  assert.deepEqual((await standing(lines)).counting, [2]);
  assert.deepEqual((await standing(lines.with(1, `Lee, Bob ${byId[1]}`))).counting, [2]);
});

test('a later link that is cut is noted, and another title is another table', async () => {
  const { notes } = await standing([bob, `Bob ${handIn('Bob Lee', 'B').slice(0, 120)}`]);
  assert.equal(notes, 'This student may also have sent line 2, which is not marked.');
  const { counting } = await standing([bob, handIn('Bob Lee', 'B', { title: 'Week 4' })]);
  assert.deepEqual(counting, [1, 2]);
});
