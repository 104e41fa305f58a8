// The name under which the playground defines the reader's code.

import { defineAlgorithm } from '../../../engine/index.js';
import { CODE_NAME } from '../../../share/code-field.js';
import { isDefined } from '../../../state/algorithms.js';

/** Lets a figure name the reader's code before the editor has loaded. Its pane waits until then. */
export function expectCode() {
  if (!isDefined(CODE_NAME)) defineAlgorithm(CODE_NAME, () => new Promise(() => {}));
}
