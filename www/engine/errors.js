/** Why a call was refused or did not finish. Programs branch on `code`; people read `message`. */
export class SpannerError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   * @param {{ cause?: unknown, line?: number }} [details]
   */
  constructor(code, message, details = {}) {
    super(message, details);
    this.name = code === 'cancelled' ? 'AbortError' : 'SpannerError';
    /** A stable name for the kind of error. */
    this.code = code;
    /** The line at fault, counted from 1, when a file could not be read. */
    this.line = details.line;
  }
}
