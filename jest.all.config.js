// What `npm run test:all` runs: the tests of jest.config.js, and the *.slow.test.js files.
import short, { ofBundle, ofSource } from './jest.config.js';

// The slow tests that import src/.
const OF_SOURCE = ['e2e/rotating/lives.slow.test.js', 'e2e/encryption/rdiff.slow.test.js'];

export default {
  ...short,
  projects: [
    ...short.projects,
    ofSource(...OF_SOURCE),
    { ...ofBundle('e2e/**/*.slow.test.js'), testPathIgnorePatterns: OF_SOURCE },
  ],
  testSequencer: '<rootDir>/__tests__/support/sequencer.js',
  globalSetup: '<rootDir>/__tests__/support/install-tools.js',
};
