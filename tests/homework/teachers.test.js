// What the teachers' page keeps, and what its table and its CSV show.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assignmentKey } from '../../www/pages/assignment/generator/index.js';
import { assertAccessible, DESKTOP, download, press } from '../page/support.js';
import { openPage } from '../support/browser.js';
import { assignmentOf, linkOf, read, sample, storeSample, wrapped } from './support.js';
import { classLink, rowsOf } from './teacher.js';

const assignmentOn = async (page) => (await read(await classLink(page))).assignment;

test('the assignment outlasts Back and a second tab, and no other takes its tasks', async (t) => {
  const page = await openPage(t, 'teachers.html', DESKTOP);
  const untouched = await classLink(page);
  await page.goto(new URL('assignment.html', page.url()).href);
  await page.goBack();
  assert.equal(await classLink(page), untouched);

  await page.getByLabel('Title').fill('Week 3');
  await press(page, 'Remove task 2');
  const three = await assignmentOn(page);
  await press(page, 'Copy the link');
  const other = await page.context().newPage();
  await other.goto(page.url());
  assert.deepEqual(await assignmentOn(other), three);
  await other.getByLabel('Title').fill('Week 4');
  const four = await assignmentOn(other);
  await page.waitForFunction(
    () => document.querySelector('.field input[maxlength]').value === 'Week 4',
  );
  await press(page, 'New assignment');
  assert.equal(new Set([three, four, await assignmentOn(page)].map(assignmentKey)).size, 3);

  await page.getByText('Open an earlier assignment').click();
  await press(page, 'Week 3 (4 tasks)');
  assert.deepEqual(await assignmentOn(page), three);
  const saved = page.getByLabel('A link that you saved');
  await saved.fill('Week 3');
  await press(page, 'Load');
  await page.getByText('This is not the link of an assignment.').waitFor();
  await saved.fill(`https://school.example/assignment.html${sample('assignment-v1.txt')}`);
  await press(page, 'Load');
  await page.getByLabel('Goal of task 7').waitFor();
  const { content } = await download(page, () => press(page, 'Download as one file'));
  const [carried] = String(content).match(/#assignment=1&amp;data=[\w%-]+/);
  assert.deepEqual((await read(`file:///${carried}`)).assignment, assignmentOf());
});

test('a teacher’s record of version 1 opens, and can be cleared', async (t) => {
  const page = await openPage(t, 'assignment.html', DESKTOP);
  await storeSample(page, 'teacher-v1.json');
  await page.goto(new URL('teachers.html', page.url()).href);
  await page.getByText('You chose this link. Also on line 2.').waitFor();
  const [{ assignment }] = Object.values(JSON.parse(sample('teacher-v1.json')));
  assert.deepEqual(await assignmentOn(page), assignment);
  const stored = () => page.evaluate(() => JSON.stringify({ ...localStorage }));
  page.once('dialog', (dialog) => dialog.dismiss());
  await press(page, 'Clear this page');
  assert.match(await stored(), /Week 3.*#answers/);
  page.once('dialog', (dialog) => dialog.accept());
  await press(page, 'Clear this page');
  await page.getByRole('table').first().waitFor({ state: 'detached' });
  assert.doesNotMatch(await stored(), /Week|#answers|#assignment/);
  assert.equal(await page.locator('#answers').inputValue(), '');
});

test('with ten tasks the notes are in view, a click chooses a link, and a cut one is in the CSV', async (t) => {
  const assignment = assignmentOf(Array(10).fill('cone'));
  const handIn = (student, answer) =>
    linkOf('answers', { ...assignment, student, answers: Array(10).fill(answer).join('.') });
  const page = await openPage(t, 'teachers.html', { viewport: { width: 1280, height: 800 } });
  const lines = [handIn('Bo', 'A0'), handIn('Bo', 'B0'), `Cy\n${handIn('Cy', 'A0').slice(0, 130)}`];
  await page.locator('#answers').fill(wrapped(lines.join('\n'), 76));
  await page.getByText('3 rows: 2 marked, 1 broken.').waitFor();
  const counting = async () =>
    (await rowsOf(page, 'Marks for')).map(([, , total]) => !total.startsWith('('));
  assert.deepEqual(await counting(), [false, true]);
  const [notes, frame] = await Promise.all(
    ['.notes', '.results'].map((selector) => page.locator(selector).first().boundingBox()),
  );
  assert.ok(notes.x + notes.width <= frame.x + frame.width);

  await page.getByRole('button', { name: 'Count this link' }).click();
  assert.match(await page.locator(':focus').textContent(), /This link counts/);
  await page.reload();
  await page.getByText('You chose this link.').waitFor();
  assert.deepEqual(await counting(), [true, false]);
  await assertAccessible(page);
  const { content } = await download(page, () => press(page, 'Download the marks as CSV'));
  const [head, ...records] = String(content).trim().split('\r\n');
  assert.equal(records.length, 3);
  assert.match(records[2], /^\d+,"Cy",false,,100,+"This link is damaged: it is cut short[^,]*",$/);
  assert.equal(records[2].split(',').length, head.split(',').length);
});
