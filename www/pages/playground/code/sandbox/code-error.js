/** Why a reader's code gave no graph. */
export class CodeError extends Error {
  /**
   * @param {string} message
   * @param {number} [line] The line at fault, counted from 1.
   */
  constructor(message, line) {
    super(message);
    this.line = line;
  }
}
