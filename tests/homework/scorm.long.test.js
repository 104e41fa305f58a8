// The SCORM package, played by scorm-again, which checks every call against SCORM 1.2, and by a
// stand-in for Moodle.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { readAssignmentLink, writeAnswers } from '../../www/pages/assignment/formats.js';
import { makeTasks } from '../../www/pages/assignment/generator/index.js';
import { DESKTOP, download, press } from '../page/support.js';
import { blogPost, openPage, serve } from '../support/browser.js';
import { until } from '../support/until.js';
import { moodle } from './moodle.js';
import { handInLink, signIn, solve, taskOn } from './student.js';
import { assignmentOf, sample } from './support.js';

const RUNTIME = readFileSync(createRequire(import.meta.url).resolve('scorm-again/scorm12'), 'utf8');
const TITLE = 'Roads & <bridges>\u0007';

let made;
/** The files of a package of ten tasks, and its assignment. */
function scormPackage(t) {
  return (made ??= (async () => {
    const teacher = await openPage(t, 'teachers.html', DESKTOP);
    await teacher.getByLabel('Title').fill(TITLE);
    for (let i = 0; i < 5; i++) await press(teacher, 'Add a task');
    const link = await until(() => teacher.getByLabel('The link for your class').inputValue());
    const zip = await download(teacher, () =>
      teacher.getByRole('button', { name: 'SCORM' }).click(),
    );
    const entries = Object.entries(unzipSync(zip.content));
    const files = Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
    return { files, ...(await readAssignmentLink(new URL(link).hash)) };
  })());
}

/** The page of a course. `start` puts the package two frames down. */
async function openCourse(t, files) {
  const hosted = {
    ...files,
    'course.html': blogPost('<link rel="icon" href="data:,">'),
    'player.html': blogPost('<iframe src="index.html" width="1100" height="760"></iframe>'),
  };
  const page = await openPage(
    t,
    `${await serve(t, { find: (path) => hosted[path] })}course.html`,
    DESKTOP,
  );
  const start = () =>
    page.evaluate(() => {
      document.body.innerHTML = '<iframe src="player.html" width="1200" height="800"></iframe>';
    });
  return { page, start, sco: page.frameLocator('iframe').frameLocator('iframe') };
}

/** A course on Moodle's stand-in, whose server is `window.server`. `connect` gives it its API. */
async function openMoodle(t, files) {
  const course = await openCourse(t, files);
  await course.page.addScriptTag({ content: `window.server = (${moodle})();` });
  const connect = (mode) =>
    course.page.evaluate((given) => void (window.API = window.server.openPlayer(given)), mode);
  return { ...course, connect, stored: () => course.page.evaluate(() => window.server.stored) };
}

/** A course on scorm-again, which notes each call that the runtime refuses. */
async function launch(t, files, { core, suspend_data = '' }) {
  const { page, start, sco } = await openCourse(t, files);
  await page.addScriptTag({ content: RUNTIME });
  await page.evaluate(
    (cmi) => {
      const runtime = new globalThis.Scorm12API({ logLevel: 5 });
      runtime.loadFromJSON({ cmi });
      const platform = { runtime, calls: [], refused: [], API: {} };
      for (const name of [
        'Initialize',
        'Finish',
        'Commit',
        'GetValue',
        'SetValue',
        'GetLastError',
        'GetErrorString',
      ])
        platform.API[`LMS${name}`] = (...values) => {
          const outcome = runtime[`LMS${name}`](...values);
          platform.calls.push(name);
          if (runtime.LMSGetLastError() !== '0') platform.refused.push([name, ...values]);
          return outcome;
        };
      Object.assign(window, platform);
    },
    { core, suspend_data },
  );
  await start();
  const state = () =>
    page.evaluate(() => {
      const { runtime, calls, refused } = window;
      return { ...runtime.renderCMIToJSONObject().cmi, calls, refused };
    });
  const leave = async () => {
    await page.evaluate(() => (window[0][0].location = 'about:blank'));
    await until(async () => (await state()).calls.includes('Finish'));
    return state();
  };
  return { page, state, leave, sco };
}

test('the manifest names one SCO, and the title stays text', async (t) => {
  const { files } = await scormPackage(t);
  assert.deepEqual(Object.keys(files), ['imsmanifest.xml', 'index.html']);
  const page = await openPage(t, 'about:blank');
  const found = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'application/xml');
    const one = (selector) => manifest.querySelector(selector);
    const resource = one(`resource[identifier=${one('item').getAttribute('identifierref')}]`);
    return [
      one('parsererror'),
      one('schemaversion').textContent,
      one('item title').textContent,
      resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype'),
      resource.getAttribute('href'),
    ];
  }, files['imsmanifest.xml']);
  assert.deepEqual(found, [null, '1.2', 'Roads & <bridges>', 'sco', 'index.html']);
});

test('it takes the id from the platform, reports the score, and resumes', async (t) => {
  const { files, assignment } = await scormPackage(t);
  const tasks = await makeTasks(assignment, 's1234');
  const first = await launch(t, files, { core: { student_id: 's1234' } });
  await taskOn(first.sco, 0).getByRole('button', { name: 'Hint (costs' }).click();
  for (const i of [0, 1]) await solve(first.sco, tasks, i);
  await until(async () => (await first.state()).core.score.raw === '19');
  const left = await first.leave();
  assert.deepEqual(
    [left.core.lesson_status, left.core.exit, left.refused],
    ['incomplete', 'suspend', []],
  );
  assert.deepEqual(
    left.calls.filter((name) => /Initialize|Finish/.test(name)),
    ['Initialize', 'Finish'],
  );
  assert.equal(left.calls.at(-1), 'Finish');

  const core = { student_id: 's1234', entry: 'resume', lesson_status: 'incomplete' };
  const second = await launch(t, files, { core, suspend_data: left.suspend_data });
  await taskOn(second.sco, 0).getByText('No graph does better').waitFor();
  await solve(second.sco, tasks, 3);
  await press(second.sco, 'Hand in');
  await second.sco.getByText('Handed in.').waitFor();
  assert.equal(
    (await readAssignmentLink(new URL(await handInLink(second.sco)).hash)).student,
    's1234',
  );
  const done = await second.leave();
  assert.deepEqual(
    [done.core.lesson_status, done.core.score, done.refused],
    ['completed', { raw: '29', min: '0', max: '100' }, []],
  );

  const review = await launch(t, files, {
    core: { ...core, lesson_mode: 'review' },
    suspend_data: done.suspend_data,
  });
  await taskOn(review.sco, 0).getByText('No graph does better').waitFor();
  await solve(review.sco, tasks, 4);
  assert.ok(!(await review.leave()).calls.includes('SetValue'));
});

test('suspend data of version 1 resumes its own assignment only, and a failure to save is shown', async (t) => {
  const { files } = await scormPackage(t);
  const cmi = { core: { student_id: 's1234' }, suspend_data: sample('suspend-v1.txt') };
  const other = await launch(t, files, cmi);
  await other.sco.getByText('not yet answered tasks 1, 2, 3, 4, 5, 6,').waitFor();

  const carried = `assignment=\\"${sample('assignment-v1.txt')}`;
  const index = files['index.html'].replace(/assignment=\\"#assignment=[^\\]+/, carried);
  const { page, sco } = await launch(t, { 'index.html': index }, cmi);
  await sco.getByText('not yet answered tasks 2, 3, 4, 5 and 7. Hints used: 4.').waitFor();
  await page.evaluate(() => (window.API.LMSCommit = () => 'false'));
  await solve(sco, await makeTasks(assignmentOf(), 's1234'), 4);
  await sco.getByRole('alert').getByText('could not save your work').waitFor();
});

test('the longest answers fit in 4,096 characters of suspend data', () => {
  const complete = { picks: Array(15 * 14).fill(14), hints: 1e9 };
  const prefix = `1.${(2 ** 32).toString(36)}.`;
  assert.ok((prefix + writeAnswers(Array(10).fill(complete))).length <= 4096);
});

test('with no platform around it, the package asks for a name', async (t) => {
  const { files } = await scormPackage(t);
  const page = await openPage(t, `${await serve(t, { find: (path) => files[path] })}index.html`);
  await page.getByText('No course platform was found').waitFor();
  await page.getByLabel('Your name or id').waitFor();
});

test('on Moodle, "Handed in" is said only when the server has the answers', async (t) => {
  const { files, assignment } = await scormPackage(t);
  const tasks = await makeTasks(assignment, 's1');
  const { page, sco, start, connect, stored } = await openMoodle(t, files);
  await connect();
  await start();
  await sco.getByText('may not let you change your answers afterwards').waitFor();
  await page.evaluate(() => (window.server.usually = 'refused'));
  await solve(sco, tasks, 1);
  for (let i = 0; i < 2; i++) {
    await press(sco, 'Hand in');
    await sco.getByText('Your course may not have these answers.').waitFor();
  }
  assert.ok(await sco.getByLabel('The link that holds all your answers').isVisible());
  assert.deepEqual(await stored(), {});

  await page.evaluate(() => (window.server.usually = 'fine'));
  await press(sco, 'Hand in');
  await sco.getByText('Handed in.').waitFor();
  const held = await stored();
  const { answers } = await readAssignmentLink(new URL(await handInLink(sco)).hash);
  assert.ok(held['cmi.suspend_data'].endsWith(`.${writeAnswers(answers)}`));
  assert.deepEqual([held['cmi.core.lesson_status'], held['cmi.core.score.raw']], ['completed', 10]);
  assert.equal(await sco.getByRole('alert').count(), 0);

  for (const [mode, words] of [
    [undefined, 'Handed in. Your course has opened your answers for review'],
    ['normal', 'Handed in. Once you leave this page'],
  ]) {
    await connect(mode);
    await start();
    await sco.getByText(words).waitFor();
  }
});

test('a platform that answers late still gets the grade', async (t) => {
  const { files, assignment } = await scormPackage(t);
  const { sco, start, connect, stored } = await openMoodle(t, files);
  await start();
  await sco.getByText(/Waiting for the course platform|No course platform was found/).waitFor();
  await connect();
  await solve(sco, await makeTasks(assignment, 's1'), 1);
  await until(async () => (await stored())['cmi.core.score.raw'] === 10);
});

test('a student who began without the platform is asked before its tasks replace theirs', async (t) => {
  const { sco, start, connect } = await openMoodle(t, (await scormPackage(t)).files);
  await start();
  await signIn(sco, 'Bo');
  await connect();
  await sco.getByText('The course platform has answered at last.').waitFor();
  await sco.getByText('These are the tasks of Bo').waitFor();
  await press(sco, 'Open the course’s tasks');
  await sco.getByText('These are the tasks of s1').waitFor();
});
