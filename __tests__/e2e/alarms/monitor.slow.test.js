import { KEY } from '../../support/backups.js';
import { startMonitor } from '../../support/monitor.js';
import { folder, origin, runAction, writeFiles } from '../../support/world.js';

test('a monitor that never answers is asked again, gets a warning, and stops no backup', async () => {
  const monitor = await startMonitor(() => {});
  const job = { command: 'backup', path: writeFiles(folder(), { a: 'a' }), key: KEY, tiers: 'daily: 3 days' };
  const { report } = await runAction({ ...job, ping: monitor.url, strict: true });
  expect(report.warnings).toEqual([expect.stringContaining('did not answer')]);
  expect([monitor.heard().slice(-2), origin.days('daily').length]).toEqual([['', ''], 1]);
});
