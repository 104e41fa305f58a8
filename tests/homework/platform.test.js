// What a course platform is sent, and what it ends up with, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findPlatform } from '../../www/pages/assignment/find-platform.js';
import { noAnswers } from '../../www/pages/assignment/formats.js';
import { PlatformSession } from '../../www/pages/assignment/scorm.js';
import { randomNumbers } from '../page/support.js';
import { moodle } from './moodle.js';
import { assignmentOf, sample } from './support.js';

const ASSIGNMENT = assignmentOf();
const [STATUS, SCORE] = ['cmi.core.lesson_status', 'cmi.core.score.raw'];

const open = (api, assignment = ASSIGNMENT) => new PlatformSession(api, assignment);

/** Work that differs for each number. */
function workOf(number) {
  const answers = noAnswers(ASSIGNMENT);
  answers[5] = { picks: [number], hints: 0 };
  answers[0].hints = number;
  return { answers, paid: Array.from({ length: number }, (_, i) => `id0${i}`) };
}

/** What the student would get back on another day. */
function onServer({ stored }) {
  const session = open(moodle('s1', { ...stored }).openPlayer());
  return { work: session.load(), score: stored[SCORE], isHandedIn: session.isHandedIn };
}

test('the stand-in loses what a failed commit held, as Moodle does', () => {
  const server = moodle();
  const api = server.openPlayer();
  api.LMSInitialize('');
  api.LMSSetValue(STATUS, 'completed');
  server.outcomes = ['refused'];
  assert.equal(api.LMSCommit(''), 'false');
  api.LMSSetValue(STATUS, 'completed');
  assert.deepEqual([api.LMSCommit(''), server.stored], ['true', {}]);
});

for (const failure of ['refused', 'offline', 'unanswered'])
  test(`a second Hand in sends everything, after a first that was ${failure}`, () => {
    const server = moodle();
    const session = open(server.openPlayer());
    session.save(workOf(2));
    server.outcomes = [failure];
    assert.throws(() => session.handIn(40), /could not save your work/);
    assert.equal(session.isHandedIn, false);
    session.handIn(40);
    assert.equal(session.isHandedIn, true);
    assert.deepEqual(onServer(server), { work: workOf(2), score: 40, isHandedIn: true });
  });

test('whatever fails and whenever the frame reloads, the platform has what a report confirms', () => {
  let confirmed = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const random = randomNumbers(seed * 7919);
    const pick = (...choices) => choices[Math.floor(random() * choices.length)];
    const server = moodle();
    server.outcomes = Array.from({ length: 60 }, () =>
      pick('fine', 'fine', 'fine', 'refused', 'offline', 'unanswered'),
    );
    const api = server.openPlayer();
    let session = open(api);
    for (let step = 0; step < 20; step++) {
      const action = pick('report', 'report', 'report', 'handIn', 'finish');
      const number = pick(1, 2, 3);
      const score = pick(0, 100, 12.5);
      let hasFailed = false;
      try {
        if (action !== 'finish') session.save(workOf(number));
        session[action](score);
      } catch (error) {
        assert.match(error.message, /could not save|NetworkError/);
        hasFailed = true;
      }
      if (action === 'finish') session = open(api);
      else if (!hasFailed) {
        const { isHandedIn, ...held } = onServer(server);
        assert.deepEqual(held, { work: workOf(number), score }, `seed ${seed}, step ${step}`);
        assert.ok(isHandedIn || !session.isHandedIn, `seed ${seed}, step ${step}`);
        confirmed++;
      }
    }
  }
  assert.ok(confirmed > 1000);
});

test('a placeholder that the platform is left with holds the same work', () => {
  const server = moodle();
  const session = open(server.openPlayer());
  session.save(workOf(3));
  server.outcomes = ['refused', 'fine', 'refused'];
  for (let i = 0; i < 2; i++) assert.throws(() => session.handIn(40));
  assert.deepEqual(onServer(server), { work: workOf(3), score: 39.99, isHandedIn: false });
  session.finish();
  assert.deepEqual(onServer(server), { work: workOf(3), score: 40, isHandedIn: false });
});

test('a relaunch knows that the work was handed in, unless the package is another', () => {
  const server = moodle();
  const first = open(server.openPlayer());
  first.save(workOf(1));
  first.handIn(10);
  first.finish();
  const standing = ({ isHandedIn, isReadOnly }) => ({ isHandedIn, isReadOnly });
  assert.deepEqual(standing(open(server.openPlayer())), { isHandedIn: true, isReadOnly: true });
  const reopened = open(server.openPlayer('normal'));
  assert.deepEqual(standing(reopened), { isHandedIn: true, isReadOnly: false });
  assert.equal(open(server.openPlayer(), { ...ASSIGNMENT, seed: 'other' }).isHandedIn, false);
});

test('a preview leaves the attempt open, and keeps the status of one that was begun', () => {
  const server = moodle();
  open(server.openPlayer('browse')).finish();
  assert.deepEqual(server.stored, { [STATUS]: 'browsed' });
  const session = open(server.openPlayer());
  assert.equal(session.isReadOnly, false);
  session.finish();
  open(server.openPlayer('browse')).finish();
  assert.equal(server.stored[STATUS], 'incomplete');
});

test('paid hints of version 1 resume, and the latest of very many fit', () => {
  const stored = {
    'cmi.suspend_data': sample('suspend-v1.txt'),
    'cmi.core.lesson_location': sample('location-v1.txt'),
  };
  const session = open(moodle('s1', stored).openPlayer());
  assert.deepEqual(session.load().paid, ['0k3x', 'qq7b', 'z01m', '5tda']);
  const paid = Array.from({ length: 100 }, (_, i) => String(1000 + i));
  session.save({ ...workOf(1), paid });
  session.report(0);
  assert.deepEqual(session.load().paid, paid.slice(40));
});

test('a platform is found however late it comes, and not waited for in a lone window', async () => {
  const top = {};
  top.parent = top;
  assert.equal(await findPlatform(top), undefined);
  const search = findPlatform({ parent: top, top });
  top.API = moodle().openPlayer();
  assert.equal(await search, top.API);
});
