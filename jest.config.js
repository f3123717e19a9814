// What `npm test` runs. It needs only Node and git. jest.all.config.js adds the *.slow.test.js files.
const inTests = (patterns) => patterns.map((pattern) => `<rootDir>/__tests__/${pattern}`);
const common = { modulePathIgnorePatterns: ['<rootDir>/dist/'] };

/** Tests that import src/, and so need TypeScript. */
export const ofSource = (...patterns) => ({
  ...common,
  testMatch: inTests(patterns),
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
});

/** Tests that run dist/. They need no transform. */
export const ofBundle = (...patterns) => ({
  ...common,
  testMatch: inTests(patterns),
  transform: {},
  setupFilesAfterEnv: inTests(['support/current-bundle.js']),
});

export default {
  projects: [
    ofSource('unit/**/*.test.js'),
    { ...ofBundle('e2e/**/*.test.js'), testPathIgnorePatterns: ['\\.slow\\.'] },
  ],
  reporters: ['default', '<rootDir>/__tests__/support/skip-reporter.js'],
  // A limit for hangs, not a measure of speed.
  testTimeout: 400_000,
  // Most of the time goes to waiting for git.
  maxWorkers: 3,
};
