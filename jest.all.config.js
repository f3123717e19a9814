// What `npm run test:all` runs: the tests of jest.config.js, and __tests__/slow/.
import short, { ofBundle, ofSource } from './jest.config.js';

// The one slow test that imports src/.
const MODEL = 'slow/lives/lives.test.js';

export default {
  ...short,
  projects: [
    ...short.projects,
    ofSource(MODEL),
    { ...ofBundle('slow/**/*.test.js'), testPathIgnorePatterns: [MODEL] },
  ],
  testSequencer: '<rootDir>/__tests__/support/sequencer.js',
  globalSetup: '<rootDir>/__tests__/support/install-tools.js',
};
