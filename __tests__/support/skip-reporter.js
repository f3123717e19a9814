import { missingTools, suitesOf, UNSHARE } from './tools.js';

// Jest's summary follows every other reporter, whatever their order.
const sayLast = (message) => process.once('exit', () => console.error(message));

const HOW_TO_GET = {
  Debian: (names) => `on Debian or Ubuntu:\n  sudo apt-get install ${names}`,
  'conda-forge': (names) =>
    `on Linux:\n  micromamba create -p ~/runner -c conda-forge ${names} && export PATH=$PATH:~/runner/bin`,
  'conda-forge, in DATABASE_TOOLS': () =>
    'on Linux:\n  .ci/install-databases ~/databases && export DATABASE_TOOLS=~/databases',
  git: () => 'take a full clone, or run:\n  git fetch --unshallow',
  'the kernel': () => `use a Linux on which "${UNSHARE.join(' ')} true" is allowed.`,
};

const isSlow = ({ testFilePath }) => testFilePath.endsWith('.slow.test.js');

function nameMissingTools() {
  for (const [source, advice] of Object.entries(HOW_TO_GET)) {
    const missing = missingTools(source);
    if (missing.length === 0) continue;
    const suites = [...new Set(missing.map(suitesOf))].join(', ');
    sayLast(`\nSkipped for want of a tool: ${suites}. To run them, ${advice(missing.join(' '))}`);
  }
}

/** Ends a run by naming what was skipped for want of a tool. With NO_SKIPS set, any skip fails the run. */
export default class SkipReporter {
  #error;

  onRunComplete(_, { numPendingTests, testResults }) {
    if (numPendingTests === 0) return;
    // Only slow tests need tools. The others are skipped only by a filter such as -t.
    if (testResults.some((file) => file.numPendingTests > 0 && isSlow(file))) nameMissingTools();
    if (!process.env.NO_SKIPS) return;
    this.#error = new Error(`${numPendingTests} tests were skipped, and NO_SKIPS is set.`);
    sayLast(this.#error.message);
  }

  getLastError() {
    return this.#error;
  }
}
