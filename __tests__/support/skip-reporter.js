import { missingTools, suitesOf } from './tools.js';

// Jest's summary follows every other reporter, whatever their order.
const sayLast = (message) => process.once('exit', () => console.error(message));

/** Ends a run by naming what was skipped for want of a tool. With NO_SKIPS set, any skip fails the run. */
export default class SkipReporter {
  #error;

  onRunComplete(_, { numPendingTests }) {
    if (numPendingTests === 0) return;
    const missing = missingTools();
    if (missing.length > 0) {
      sayLast(
        `\nSkipped for want of a tool: ${missing.map(suitesOf).join(', ')}. To run them, on Debian or Ubuntu:\n` +
          `  sudo apt-get install ${missing.join(' ')}`,
      );
    }
    if (!process.env.NO_SKIPS) return;
    this.#error = new Error(`${numPendingTests} tests were skipped, and NO_SKIPS is set.`);
    sayLast(this.#error.message);
  }

  getLastError() {
    return this.#error;
  }
}
