import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { missingTools } from './tools.js';

/** The seconds in which a person can still say no. */
const PAUSE = 10;

/** Jest's options that run only some of the tests. */
const FILTERS = ['testNamePattern', 'onlyChanged', 'onlyFailures', 'findRelatedTests', 'watch', 'watchAll'];
const runsEverything = (config) => !config.testPathPatterns.isSet() && !FILTERS.some((name) => config[name]);

/** Before the whole `npm run test:all` as root on Debian or Ubuntu, installs what the suites lack. Any other run installs nothing. */
export default async function installTools(config) {
  if (!runsEverything(config)) return;
  const missing = missingTools();
  if (missing.length === 0 || process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  console.log(
    `\nThe slow tests need these packages, which apt-get installs in ${PAUSE} seconds: ${missing.join(', ')}.`,
  );
  console.log('Press Ctrl-C to stop. "npm test" installs nothing.');
  await setTimeout(PAUSE * 1000);
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  // If this fails, as it does offline, the suites are skipped and named.
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qq', '--no-install-recommends', ...missing], options);
}
