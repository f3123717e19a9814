import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STEADY_SPLIT, STEADY_TIERS, writeSteadyDump } from '../../../bench/backup.js';
import { STEADY_BOUNDS } from '../../../bench/bounds.js';
import { aroundGit, daysAfter, folder, host, origin, runAction, runCli } from '../../support/world.js';

// The benchmark's scenario `steady`. On a far host, each request costs a round trip every night.
test('a steady night stays within the bounds on HTTP requests and git processes', async () => {
  const path = folder();
  for (let night = 0; night < 10; night++) {
    const common = ['--remote', origin.path, '--now', daysAfter(night - 10)];
    writeSteadyDump(path, night);
    await runCli(null, ['snapshot', path, '--split-over', STEADY_SPLIT, ...common]);
    await runCli(null, ['rotate', STEADY_TIERS, ...common]);
  }

  writeSteadyDump(path, 10);
  const calls = join(folder(), 'calls');
  const env = aroundGit(`echo >> "${calls}"`);
  await runAction({ command: 'snapshot', path, 'split-over': STEADY_SPLIT }, { env });
  await runAction({ tiers: STEADY_TIERS }, { env });

  expect(origin.days('daily').at(-1)).toBe('2025-06-15');
  expect(host.requests.length).toBeLessThanOrEqual(STEADY_BOUNDS.requests);
  expect(readFileSync(calls).length).toBeLessThanOrEqual(STEADY_BOUNDS.processes);
});
