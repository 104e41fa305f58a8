// Firefox and WebKit must make the very tasks that Node does, or a teacher would mark other points.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startServer } from '../../scripts/lib/serve/server.js';
import { needs } from '../../scripts/lib/setup/test-tools.js';
import { pack } from '../../www/common/packing.js';
import { writeAnswers } from '../../www/pages/assignment/formats.js';
import { makeTasks } from '../../www/pages/assignment/generator/index.js';
import { startFirefox, startWebKit } from '../browsers/drivers.js';
import { Tab } from '../browsers/tab.js';
import { DIST } from '../support/site.js';
import { temporaryFolder } from '../support/temporary.js';
import { until } from '../support/until.js';
import { rightAnswers, sample } from './support.js';

const LINKS = [];
for (const { assignment, student } of JSON.parse(sample('tasks-v1.json'))) {
  const answers = writeAnswers(await rightAnswers(await makeTasks(assignment, student)));
  LINKS.push(`#answers=1&data=${await pack({ ...assignment, student, answers })}`);
}

for (const [name, start, options] of [
  ['Firefox', startFirefox, needs('firefox-esr')],
  ['WebKit', startWebKit, needs('webkit2gtk-driver', 'xvfb')],
]) {
  test(`${name} gives full marks to the right answers of Node’s tasks`, options, async (t) => {
    const endings = [];
    t.after(async () => {
      for (const end of endings) await end();
    });
    const site = await startServer({ folder: DIST });
    endings.push(site.close);
    const tab = new Tab(await start(temporaryFolder(t), (end) => endings.unshift(end)));
    await tab.send('navigate', { url: `${site.url}teachers.html` });
    const textsOf = (selector) =>
      tab.evaluate(
        (query) => Array.from(document.querySelectorAll(query), (it) => it.textContent),
        selector,
      );
    for (const link of LINKS) {
      await tab.evaluate((text) => {
        const field = document.querySelector('#answers');
        field.value = text;
        document.querySelector('#results').replaceChildren();
        field.dispatchEvent(new Event('input'));
      }, link);
      await until(async () => (await textsOf('#results h3')).length);
      assert.deepEqual(new Set(await textsOf('td button b')), new Set(['10']), link);
    }
  });
}
