// A teacher at the teachers' page.

import { until } from '../support/until.js';

export function classLink(page) {
  return until(() => page.getByLabel('The link for your class').inputValue());
}

/** The text of each cell of a table. */
export function rowsOf(page, name) {
  return page
    .getByRole('group', { name })
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}
