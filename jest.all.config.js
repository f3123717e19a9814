// What `npm run test:all` runs: the tests of jest.config.js, and the *.slow.test.js files.
import short, { ofBundle, ofSource } from './jest.config.js';

// The one slow test that imports src/.
const MODEL = 'e2e/rotating/lives.slow.test.js';

export default {
  ...short,
  projects: [
    ...short.projects,
    ofSource(MODEL),
    { ...ofBundle('e2e/**/*.slow.test.js'), testPathIgnorePatterns: [MODEL] },
  ],
  testSequencer: '<rootDir>/__tests__/support/sequencer.js',
  globalSetup: '<rootDir>/__tests__/support/install-tools.js',
};
