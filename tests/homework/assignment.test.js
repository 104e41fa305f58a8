// An assignment from the teacher's form, through a student's browser, to the class table.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { GOALS, makeTasks } from '../../www/pages/assignment/generator/index.js';
import { assertAccessible, DESKTOP, download, PHONE, press } from '../page/support.js';
import { DIST, openPage } from '../support/browser.js';
import { temporaryFolder } from '../support/temporary.js';
import { until } from '../support/until.js';
import { handInLink, signIn, solve, taskOn } from './student.js';
import { assignmentOf, read, redirected, sample, storeSample } from './support.js';
import { classLink, rowsOf } from './teacher.js';

/** On a phone, and then with text twice as large. */
async function assertFits(page) {
  await page.setViewportSize(PHONE.viewport);
  for (const size of ['100%', '200%']) {
    await page.evaluate((value) => (document.documentElement.style.fontSize = value), size);
    await until(() => page.evaluate(() => document.documentElement.scrollWidth === 360));
  }
  await assertAccessible(page);
}

test('a teacher sets every kind of task, a student answers, and the table marks them', async (t) => {
  const teacher = await openPage(t, 'teachers.html', DESKTOP);
  await teacher.getByLabel('Title').fill('<i>Week</i> 3');
  for (let i = 0; i < 5; i++) await press(teacher, 'Add a task');
  assert.ok(await teacher.getByRole('button', { name: 'Add a task' }).isDisabled());
  for (let i = 0; i < 3; i++) await press(teacher, 'Remove task 1');
  for (const [i, goal] of GOALS.entries())
    await teacher.getByLabel(`Goal of task ${i + 1}`).selectOption(goal);
  const link = await classLink(teacher);
  const { assignment } = await read(link);
  assert.deepEqual(
    assignment.tasks.map(({ goal }) => goal),
    GOALS,
  );

  const name = '=Ann <b>Lee</b>';
  const tasks = await makeTasks(assignment, name);
  const student = await openPage(t, link, DESKTOP);
  await signIn(student, name);
  for (let i = 0; i < 2; i++)
    await taskOn(student, 0).getByRole('button', { name: /hint/i }).click();
  for (const i of [0, 2, 4]) await solve(student, tasks, i);
  for (const i of [3, 5, 6])
    for (const point of tasks[i].answer)
      await taskOn(student, i)
        .locator(`[data-point=${String.fromCharCode(65 + point)}] .dot`)
        .click();
  const before = await handInLink(student);
  await student.reload();
  await student.getByText('You have not yet answered task 2. Hints used: 2.').waitFor();
  await taskOn(student, 0).getByText('No graph does better').waitFor();
  assert.equal(await handInLink(student), before);
  await assertFits(student);
  await press(student, 'Not you?');
  await signIn(student, 'Bo');
  const blank = await handInLink(student);

  await teacher.locator('#task').fill(link);
  await teacher.locator('#answers').fill([redirected(before), blank, 'Cy forgot'].join('\n'));
  await teacher.getByText('3 rows: 2 marked, 1 broken.').waitFor();
  const [ann, bo] = await rowsOf(teacher, 'Marks for <i>Week</i> 3');
  assert.deepEqual(ann, [
    '1',
    name,
    '58',
    '',
    '8 best, 2 hints',
    '0 no answer',
    '10 best',
    ...Array(4).fill('10 right'),
    '2',
  ]);
  assert.deepEqual(bo.slice(1, 3), ['Bo', '0']);
  const [hardest] = await rowsOf(teacher, 'Tasks of');
  assert.deepEqual(hardest, ['2. Fewest crossings on any one edge', '0.0', '0', '0', '2', '0']);
  const { content } = await download(teacher, () => press(teacher, 'Download the marks as CSV'));
  assert.ok(String(content).includes(`\r\n1,"'${name}",true,58,70,2,8,"best",2,0,"no answer",0,`));

  await press(teacher, `0 no answer: task 2 of ${name}`);
  const figures = teacher.getByRole('dialog').locator('geo-spanner');
  await figures.nth(1).waitFor();
  const [drawn, best] = await figures.evaluateAll((all) =>
    Promise.all(all.map((one) => one.settled().then(() => one.snapshot.graphs[0].result.stats))),
  );
  assert.equal(drawn.edges, tasks[1].start.length / 2);
  assert.ok(best.stretch <= 1.2 + 1e-9 && best.maxCrossingsPerEdge === tasks[1].optimum.upper);
  await assertAccessible(teacher);
  await teacher.keyboard.press('Escape');
  await press(teacher, `10 right: task 6 of ${name}`);
  assert.equal(
    await teacher.getByRole('dialog').locator('.picked').last().textContent(),
    String.fromCharCode(65 + tasks[5].answer[0]),
  );
  await teacher.keyboard.press('Escape');
  await assertFits(teacher);
});

test('work stored in version 1 opens, and a hand-in link replaces it only when asked', async (t) => {
  const page = await openPage(t, 'assignment.html', DESKTOP);
  await page.getByRole('alert').getByText('holds no assignment').waitFor();
  await storeSample(page, 'work-v1.json');
  const go = (name) => page.evaluate((hash) => (location.hash = hash), sample(name));
  await go('assignment-v1.txt');
  await page.getByText('not yet answered tasks 2, 3, 4, 5 and 7. Hints used: 4.').waitFor();
  const before = await page.evaluate(() => ({ ...localStorage }));
  await go('answers-v1.txt');
  await page.getByText('These answers were handed in by Zoë Müller').waitFor();
  await taskOn(page, 0).getByText('No graph does better').waitFor();
  await taskOn(page, 5).getByLabel('Your answer').selectOption('');
  assert.equal(await page.getByRole('button', { name: /hint/i }).count(), 0);
  assert.deepEqual(await page.evaluate(() => ({ ...localStorage })), before);
  await press(page, 'Go on from these answers');
  await page.getByText('You have an answer to every task.').waitFor();
  await page.reload();
  await page.getByText('You have an answer to every task. Hints used: 4.').waitFor();
});

test('where storage is barred the student is told, and the link still holds all answers', async (t) => {
  const prepare = (page) =>
    page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('barred', 'SecurityError');
        },
      }),
    );
  const page = await openPage(t, `assignment.html${sample('assignment-v1.txt')}`, {
    ...DESKTOP,
    prepare,
  });
  await signIn(page, 'Bo');
  const tasks = await makeTasks(assignmentOf(), 'Bo');
  for (const i of [4, 5]) await solve(page, tasks, i);
  await page.getByRole('alert').getByText('will not keep your work').waitFor();
  const { answers } = await read(await handInLink(page));
  assert.deepEqual([answers[4].picks, answers[5].picks], [tasks[4].answer, tasks[5].answer]);
});

test('offline.html makes one file that works from disk, with hints off', async (t) => {
  const teacher = await openPage(
    t,
    `${pathToFileURL(join(DIST, 'offline.html'))}?page=teachers`,
    DESKTOP,
  );
  await teacher.getByLabel('Title').fill('</script><!-- "Week" 4');
  await teacher.getByLabel('Hints').selectOption('off');
  await teacher.getByLabel('Goal of task 1').selectOption('plane');
  const { assignment } = await read(await classLink(teacher));
  const file = join(temporaryFolder(t), 'homework.html');
  writeFileSync(
    file,
    (await download(teacher, () => press(teacher, 'Download as one file'))).content,
  );

  const student = await openPage(t, pathToFileURL(file).href, { ...DESKTOP, offline: true });
  await signIn(student, 'Di');
  assert.equal(await student.locator('h1').textContent(), assignment.title);
  await solve(student, await makeTasks(assignment, 'Di'), 0);
  assert.equal(await student.getByRole('button', { name: /hint/i }).count(), 0);
  await teacher.locator('#answers').fill(await handInLink(student));
  await teacher.getByText('1 student, with an average of 10.0 out of 50.').waitFor();
});
