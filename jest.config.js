export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  testSequencer: '<rootDir>/__tests__/support/sequencer.js',
  globalSetup: '<rootDir>/__tests__/support/install-tools.js',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/current-bundle.js'],
  reporters: ['default', '<rootDir>/__tests__/support/skip-reporter.js'],
  // A limit for hangs, not a measure of speed.
  testTimeout: 400_000,
  // Most of the time goes to waiting for git.
  maxWorkers: 3,
};
