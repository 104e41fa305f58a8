// Ordinary actions of a student that must cost neither marks nor work.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeTasks } from '../../www/pages/assignment/generator/index.js';
import { DESKTOP, Figure, PHONE, press } from '../page/support.js';
import { openPage } from '../support/browser.js';
import { until } from '../support/until.js';
import { handInLink, signIn, solve, taskOn } from './student.js';
import { assignmentOf, linkOf, read, sample, storeSample } from './support.js';

const pathOf = (assignment) => `assignment.html${new URL(linkOf('assignment', assignment)).hash}`;
const answersOn = async (page) => (await read(await handInLink(page))).answers;

async function openSheet(t, assignment, device = DESKTOP) {
  const page = await openPage(t, pathOf(assignment), device);
  await signIn(page, 'Bo');
  return page;
}

test('a hint shows its cost, survives a reload, and is charged once', async (t) => {
  const page = await openSheet(t, assignmentOf(['plane']));
  const task = taskOn(page, 0);
  const hint = (name) => task.getByRole('button', { name, exact: true });
  const caption = async () => {
    await task.locator('geo-spanner').evaluate((figure) => figure.settled());
    return task.locator('.verdict').textContent();
  };
  await hint('Hint (costs 1 mark)').dblclick();
  await hint('Next hint (costs 1 mark)').waitFor();
  const paid = await caption();
  // The task starts with the forced edges, so no hint may say that one is lacking.
  assert.match(paid, /^You lack an edge that every best graph has\. Look for one at [A-I]\.$/);
  await page.reload();
  await hint('Next hint (costs 1 mark)').waitFor();
  assert.equal(await caption(), paid);

  await task.locator('summary').click();
  await task.getByText(/^A is at/).waitFor();
  for (let i = 0; i < 2; i++) {
    await task.getByLabel('Edge to add or remove').fill('H to I');
    await press(task, 'Add or remove');
    await caption();
  }
  await hint('Show your hint again (free)').click();
  assert.equal(await caption(), paid);
  assert.equal((await answersOn(page))[0].hints, 1);
  await hint('Next hint (costs 1 mark)').click();
  await page.getByText('Hints used: 2.').waitFor();
});

test('a thumb that sets off sideways and flicks to another point draws no edge, but a slow one does', async (t) => {
  const page = await openSheet(t, assignmentOf(['total']), PHONE);
  const figure = await new Figure(page).settled();
  await figure.canvas().scrollIntoViewIfNeeded();
  // The points are lettered from the top down.
  const [[x, y], end] = [await figure.pixel(0), await figure.pixel(8)];
  assert.ok(end[1] - y > Math.abs(end[0] - x));
  const touch = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const picksAfterStroke = async (pause) => {
    const send = (type, ...spots) =>
      touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: spots.map(([x, y]) => ({ x, y })),
        timestamp: (timestamp += pause),
      });
    await send('touchStart', [x, y]);
    for (const spot of [[x - 18, y + 4], [x - 20, y + 60], end]) await send('touchMove', spot);
    await send('touchEnd');
    await figure.settled();
    return (await answersOn(page))[0].picks;
  };
  assert.deepEqual(await picksAfterStroke(0.03), []);
  assert.notDeepEqual(await picksAfterStroke(0.2), []);
});

test('a third click in "Worst pair" leaves the saved pair ringed', async (t) => {
  const page = await openSheet(t, assignmentOf(['worst']));
  const standing = async (...letters) => {
    for (const letter of letters) await page.locator(`[data-point=${letter}] .dot`).click();
    const ringed = await page.locator('.picked').allTextContents();
    return [ringed.join(''), ...(await answersOn(page))[0].picks];
  };
  assert.deepEqual(await standing('A'), ['']);
  assert.deepEqual(await standing('B'), ['AB', 0, 1]);
  assert.deepEqual(await standing('C'), ['AB', 0, 1]);
  await page.getByText('Click the point that goes with C.').waitFor();
  assert.deepEqual(await standing('D'), ['CD', 2, 3]);
});

test('each of two tabs shows the other’s answers, and has them in its link', async (t) => {
  const assignment = assignmentOf(['total', 'cone']);
  const tasks = await makeTasks(assignment, 'Bo');
  const older = await openSheet(t, assignment);
  const newer = await older.context().newPage();
  await newer.goto(older.url());
  await solve(newer, tasks, 0);
  await taskOn(older, 0).getByText('No graph does better').waitFor();
  await solve(older, tasks, 1);
  for (const page of [older, newer])
    await page.getByText('You have an answer to every task.').waitFor();
  await until(async () => (await handInLink(older)) === (await handInLink(newer)));
  assert.ok((await answersOn(older)).every(({ picks }) => picks.length));
  assert.equal(
    await taskOn(newer, 1).getByLabel('Your answer').inputValue(),
    String(tasks[1].answer),
  );
});

test('going on from an older link asks before it replaces newer work', async (t) => {
  const page = await openSheet(t, assignmentOf(['cone']));
  const answer = taskOn(page, 0).getByLabel('Your answer');
  const [old] = await answer.selectOption({ index: 1 });
  const link = await handInLink(page);
  const [fresh] = await answer.selectOption({ index: 2 });
  for (const [choice, expected] of [
    ['Keep my work in this browser', fresh],
    ['Replace it with this link’s answers', old],
  ]) {
    await page.goto(link);
    await press(page, 'Go on from these answers');
    await page.getByText('This browser holds another answer of yours to task 1').waitFor();
    await press(page, choice);
    await page.getByText('You have an answer to every task.').waitFor();
    await page.reload();
    assert.equal(await answer.inputValue(), expected);
  }
});

test('work that was done under another title is not shown unawares', async (t) => {
  const page = await openSheet(t, assignmentOf(['cone']));
  await taskOn(page, 0).getByLabel('Your answer').selectOption({ index: 1 });
  await page.goto(new URL(pathOf(assignmentOf(['cone'], 9, { title: 'Week 4' })), page.url()).href);
  await page.getByText('the same tasks as “Week 3”, so it shows your answers to that').waitFor();
});

test('the title and the paid hints of version 1 are read and kept', async (t) => {
  const page = await openPage(t, 'assignment.html', DESKTOP);
  for (const name of ['work-v1.json', 'sheet-v1.json']) await storeSample(page, name);
  await page.evaluate((hash) => (location.hash = hash), sample('assignment-v1.txt'));
  await page.getByText('the same tasks as “Week 2”').waitFor();
  await taskOn(page, 5).getByLabel('Your answer').selectOption('');
  const [[key, { paid }]] = Object.entries(JSON.parse(sample('sheet-v1.json')));
  assert.deepEqual(await page.evaluate((name) => JSON.parse(localStorage[name]), key), {
    version: 1,
    title: 'Week 3',
    paid,
  });
});
