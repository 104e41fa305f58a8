// From a teacher's points to a table of the class's answers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { openHtml, openPage } from '../support/browser.js';
import {
  assertAccessible,
  DESKTOP,
  download,
  eventually,
  Figure,
  openPlayground,
  PHONE,
  press,
  sample,
  SQUARE,
} from './support.js';

async function valueOf(field) {
  await eventually(() => field.inputValue());
  return field.inputValue();
}

/** Draws edges, and gives the link that Hand in copies. */
async function answer(page, student, edges) {
  const figure = await new Figure(page).settled();
  for (const [a, b] of edges) await figure.drag(a, b);
  await press(page, 'Hand in…');
  await page.getByLabel('Your name').fill(student);
  await press(page, 'Copy the link');
  await page.getByText(/^Copied|selected for you/).waitFor();
  return valueOf(page.getByLabel('The link to hand in'));
}

function forge(changes) {
  const content = {
    points: [0, 0, 1, 0, 1, 1, 0, 1],
    eps: 0.5,
    objective: 'total',
    edges: [],
    ...changes,
  };
  return `puzzles.html#puzzle=1&data=${deflateSync(JSON.stringify(content)).toString('base64url')}`;
}

test('a teacher sets a puzzle, students hand in links, and each row is measured on its own', async (t) => {
  const { page: teacher } = await openPlayground(t, { points: SQUARE, eps: 0.5 });
  await press(teacher, 'Set as a puzzle…');
  await teacher.getByText('Stretch at most 1.5; best possible 0, proved.').waitFor();
  await assertAccessible(teacher);
  const task = await valueOf(teacher.getByLabel('The link for your class'));
  const snippet = await valueOf(teacher.getByLabel('Or a snippet'));

  const rim = [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ];
  const name = '=1+1 <b>"Ann"</b>';
  const ann = await answer(await openPage(t, task, DESKTOP), name, rim);
  const bo = await answer(await openHtml(t, snippet, DESKTOP), 'Bo', [...rim, [0, 2], [1, 3]]);
  const opened = await openPage(t, bo, DESKTOP);
  await opened.getByText('Yours: 1 · best possible 0, proved').waitFor();

  await teacher.getByRole('link', { name: 'Mark the links here' }).click();
  await teacher.locator('#task').fill(task);
  const lines = [
    ann,
    `Cy, ${ann.slice(0, -6)}`,
    `<${bo}>.`,
    '',
    'Di forgot',
    `Ed ${forge({ solved: true, crossings: 0, edges: [0, 1] })} Flo ${forge({ eps: 9, edges: [0, 1, 1, 2, 2, 3] })}`,
    `Gus ${forge({ edges: [0, 7] })}`,
    `Hal ${forge({ points: [0, 0, 1e300, 0] })}`,
    `Ivy ${task}`,
    `Jo ${sample('puzzle-v1.txt').trim().replace('puzzle=1', 'puzzle=2')}`,
  ];
  await teacher.locator('#answers').fill(lines.join('\n'));
  await teacher
    .getByText(
      '10 rows: 1 solved, 1 valid but not the best, 1 not valid, 1 for another puzzle, 6 broken.',
    )
    .waitFor();
  const rows = await teacher
    .locator('tbody tr')
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  assert.deepEqual(
    rows.map((row) => row.slice(0, 3).join('|')),
    [
      `1|${name}|solved`,
      '2|Cy|broken link',
      '3|Bo|valid',
      '5|Di forgot|broken link',
      '6|Ed|not valid',
      '6|Flo|another puzzle',
      '7|Gus|broken link',
      '8|Hal|broken link',
      '9|Ivy|broken link',
      '10|Jo|broken link',
    ],
  );
  assert.deepEqual(rows[2].slice(3), ['1. Homework', '1.000', '1', '1', '0']);
  [/cut short/, /no puzzle link/, /ends at "7"/, /1e120/, /puzzle itself/, /newer release/].forEach(
    (cause, i) => assert.match(rows.filter((row) => row[2] === 'broken link')[i][3], cause),
  );
  const csv = String((await download(teacher, () => press(teacher, 'Download CSV'))).content).split(
    '\r\n',
  );
  assert.equal(csv.length, 12);
  assert.equal(
    csv[1].split(',"http')[0],
    `1,"'=1+1 <b>""Ann""</b>","solved","1. Homework",${2 / Math.SQRT2},0,0,4,"total",0,true,`,
  );
  await teacher.setViewportSize(PHONE.viewport);
  assert.equal(await teacher.evaluate(() => document.documentElement.scrollWidth), 360);
  await assertAccessible(teacher);
});

test('every link of the lesson opens what it names', async (t) => {
  const page = await openPage(t, 'teachers.html', DESKTOP);
  const links = await page.locator('.lesson a').evaluateAll((all) => all.map(({ href }) => href));
  assert.ok(links.length > 8);
  for (const link of links) {
    await page.goto(link);
    if (link.includes('story.html')) await page.locator(new URL(link).hash).waitFor();
    else await new Figure(page).settled();
    assert.equal(await page.getByRole('alert').count(), 0, link);
  }
});

test('the lesson asks for a guess on a picture that does not give the answer away', async (t) => {
  const page = await openPage(t, 'teachers.html', DESKTOP);
  const [question, answer] = await Promise.all(
    ['Θ and H2 on 50 points', 'the theorem’s figure'].map((name) =>
      page.getByRole('link', { name }).evaluate(({ href }) => href),
    ),
  );
  await page.goto(question);
  const figure = await new Figure(page).settled();
  const asked = await figure.points();
  const mostCrossed = await figure.element.evaluate(({ snapshot }) =>
    snapshot.graphs.map(({ result }) => result.stats.maxCrossingsPerEdge),
  );
  assert.deepEqual(mostCrossed, [24, 68]);
  assert.equal(
    await page
      .getByText(/ceiling|levels off/)
      .filter({ visible: true })
      .count(),
    0,
  );

  await page.goto(answer);
  await page.getByText('the worst that we know').waitFor();
  await figure.settled();
  assert.deepEqual(await figure.points(), asked);
});
