// The links of assignments, the rule for marks, and what the class table makes of them, without a browser.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../www/engine/index.js';
import { readAssignmentLink, writeAnswers } from '../../www/pages/assignment/formats.js';
import { assignmentKey, makeTasks } from '../../www/pages/assignment/generator/index.js';
import { markAnswers } from '../../www/pages/assignment/score.js';
import { describeProgress } from '../../www/pages/assignment/wording.js';
import { firstAssignment, withNewPoints, withTitle } from '../../www/pages/teachers/assignments.js';
import { classResults } from '../../www/pages/teachers/class-results.js';
import { keyOfLink } from '../../www/pages/teachers/marking.js';
import {
  assignmentOf,
  linkOf as link,
  markAll,
  read,
  redirected,
  rightAnswers,
  rightPicks,
  sample,
} from './support.js';

test('an assignment and a hand-in of version 1 read, and mark as they did', async () => {
  assert.deepEqual(await readAssignmentLink(sample('assignment-v1.txt')), {
    assignment: assignmentOf(),
  });
  const [{ student, marks }] = await markAll([sample('answers-v1.txt')]);
  assert.equal(student, 'Zoë Müller');
  assert.deepEqual(
    marks.map(({ points }) => points),
    [8, 10, 10, 10, 10, 10, 10],
  );
});

test('each kind of damage is named', async () => {
  const good = { ...assignmentOf(['total', 'cone']), student: 'Ann', answers: 'AB0.0' };
  const cases = [
    [{ generator: 2 }, /newer release: its generator is version 2/],
    [{ generator: '1' }, /no generator/],
    [{ seed: '<x>' }, /seed/],
    [{ hints: true }, /hints/],
    [{ tasks: [] }, /1 to 10 tasks/],
    [{ tasks: Array(11).fill(good.tasks[0]) }, /1 to 10 tasks/],
    [{ tasks: [null] }, /task 1/],
    [{ tasks: [{ goal: 'constructor', size: 9 }] }, /task 1/],
    [{ tasks: [{ goal: 'total', size: 500 }] }, /task 1/],
    [{ student: ' \u200b' }, /no student/],
    [{ answers: 'AB0' }, /one answer for each task/],
    [{ answers: 'AB0.A-1' }, /task 2/],
    [{ answers: undefined }, /one answer for each task/],
  ];
  for (const [changes, message] of cases)
    await assert.rejects(read(link('answers', { ...good, ...changes })), message);
  await assert.rejects(read(link('answers', null)), /damaged/);
  await assert.rejects(read(link('answers', good).slice(0, -9)), /cut short/);
  await assert.rejects(read(link('answers', good).replace('=1', '=2')), /newer release/);
});

test('a graph gets partial credit by the stated rule', async () => {
  const [task] = await makeTasks(assignmentOf(['total']), 'Ann');
  const mark = async (picks, hints = 0, changes = {}) => {
    const [{ verdict, points }] = await markAnswers([{ ...task, ...changes }], [{ picks, hints }]);
    return `${points} ${verdict}`;
  };
  const best = await rightPicks(task);
  const greedy = [...(await build(task.points, { algorithm: 'greedy' })).edges];
  const complete = [...Array(81).keys()].flatMap((i) =>
    i % 9 > i / 9 ? [i % 9, Math.floor(i / 9)] : [],
  );
  assert.deepEqual(
    [
      await mark(best),
      await mark([...best, best[1], best[0]], 3),
      await mark(best, 99),
      await mark(greedy, 0, { baseline: task.baseline + 1 }),
      await mark(greedy),
      await mark(complete),
      await mark(best.slice(2)),
      await mark([...best, 0, 25]),
      await mark([...best, 0]),
      await mark([...task.start]),
      await mark([]),
    ],
    [
      '10 best',
      '7 best',
      '0 best',
      '7 beats the baseline',
      '5 equals the baseline',
      '2 valid',
      '0 not valid',
      '0 not valid',
      '0 not valid',
      '0 no answer',
      '0 no answer',
    ],
  );
});

test('the class table finds duplicates, copies, other assignments and the hard tasks', async () => {
  const assignment = assignmentOf(['cone', 'total']);
  const right = await rightAnswers(await makeTasks(assignment, 'Ann Lee'));
  const handIn = (student, answers, changes) =>
    link('answers', { ...assignment, ...changes, student, answers: writeAnswers(answers) });
  const ann = handIn('Ann Lee', right);
  const none = { picks: [], hints: 0 };
  const [cone] = await rightAnswers(await makeTasks(assignment, 'Bo'));
  const marked = await markAll(
    [
      handIn('ANN  lee', [right[0], none]),
      `Ann Lee: ${ann.replace('&', '&amp;')} <${redirected(ann)}>`,
      redirected(handIn('Bo', [cone, right[1]])),
      `Cy, ${ann}`,
      handIn('Di', right, { hints: 'off' }),
      `Ed ${link('assignment', assignment)}`,
    ],
    await keyOfLink(new URL(link('assignment', assignment)).hash),
  );
  assert.deepEqual(
    marked.slice(4).map(({ student, result }) => `${student}: ${result}`),
    ['Di: another assignment', 'Ed: broken link'],
  );
  const [{ entries, students, hardestFirst }] = classResults(marked.slice(0, 4));
  assert.deepEqual(
    entries.map(({ total, counts, notes }) => [total, counts, notes.join(' ')]),
    [
      [10, false, 'Line 2 counts instead.'],
      [20, true, 'Also on lines 1 and 4. The same edges as on line 3.'],
      [10, true, 'The same edges as on lines 2 and 4.'],
      [20, false, 'The sender seems to be Cy. Line 2 counts instead. The same edges as on line 3.'],
    ],
  );
  assert.equal(students, 2);
  assert.deepEqual(
    hardestFirst.map(({ goal, average, invalid }) => [goal, average, invalid]),
    [
      ['total', 5, 1],
      ['cone', 10, 0],
    ],
  );
});

test('the sheet names the drawings that would get no marks, and gives no question away', async () => {
  const tasks = await makeTasks(assignmentOf(['total', 'plane', 'total', 'cone']), 'Ann');
  const told = async (...answers) =>
    describeProgress(
      await markAnswers(
        tasks,
        answers.map((picks) => ({ picks, hints: 0 })),
      ),
    );
  const [first, second, third, [cone]] = await Promise.all(tasks.map(rightPicks));
  const wrong = [(cone + 1) % 9];
  assert.equal(await told(first, second, third, wrong), 'You have an answer to every task.');
  assert.equal(
    await told([0, 1], [...tasks[1].start], third, wrong),
    'You have not yet answered task 2. Your graph in task 1 is not valid yet, and would get no marks.',
  );
  assert.equal(
    await told([0, 1], [0, 1], [], []),
    'You have not yet answered tasks 3 and 4. Your graphs in tasks 1 and 2 are not valid yet, and would get no marks.',
  );
});

test('another title makes another assignment, and the old title brings the old one back', async () => {
  const three = withTitle(firstAssignment(), 'Week 3');
  const four = withTitle(three, 'Week 4');
  const longest = assignmentOf(undefined, 9, { seed: 'z'.repeat(32) });
  const all = [three, four, withNewPoints(three), longest, withTitle(longest, 'Week 4')];
  assert.equal(new Set(all.map(assignmentKey)).size, all.length);
  assert.deepEqual(withTitle(four, 'Week 3'), three);
  assert.deepEqual(withTitle(longest, longest.title), longest);
  for (const assignment of all)
    assert.deepEqual(await read(link('assignment', assignment)), {
      assignment,
    });
});
