/** @import { Alternative } from './file-types.js' */

/** Why a call was refused or did not finish. Programs branch on `code`; people read `message`. */
export class SpannerError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   * @param {{ cause?: unknown, line?: number, alternatives?: Alternative[] }} [details]
   */
  constructor(code, message, details = {}) {
    super(message, details);
    this.name = code === 'cancelled' ? 'AbortError' : 'SpannerError';
    /** A stable name for the kind of error. */
    this.code = code;
    /** The line at fault, counted from 1, when a file could not be read. */
    this.line = details.line;
    /** Ways to read a refused file after all. Other errors have none. */
    this.alternatives = details.alternatives ?? [];
  }
}
