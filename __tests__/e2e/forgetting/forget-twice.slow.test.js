import { backupAt, expectRefusal, host, nightly, origin, runAction, tryAction } from '../../support/world.js';

const DAYS = nightly(8);
beforeEach(async () => {
  origin.add([...DAYS.slice(0, 3), backupAt('2025-06-11T01:00:00Z'), ...DAYS.slice(3)]);
  await runAction({ tiers: 'daily: 30 days' });
});

test.each([
  ['a day', () => ({ at: '2025-06-13' })],
  ['the first day', () => ({ at: '2025-06-08' })],
  ['a minute, after another backup of that day', () => ({ at: '2025-06-11 03:00' })],
  ['a later hour of that day', () => ({ at: '2025-06-11 14:00' })],
  ['an id', () => ({ at: origin.git('rev-parse', '--short', 'main~2') })],
  ['a range of days', () => ({ from: '2025-06-12', at: '2025-06-13' })],
  [
    'a range of ids',
    () => ({ from: origin.git('rev-parse', 'main~3'), at: origin.git('rev-parse', 'main~2') }),
  ],
])('forgetting %s again says that it is done, and touches no other backup', async (_, choose) => {
  const inputs = { command: 'forget', 'undo-window': 0, ...choose() };
  await runAction(inputs);
  const refs = origin.allRefs();
  const { log, report } = await runAction(inputs);
  expect([report.changed, origin.allRefs()]).toEqual([false, refs]);
  expect([log.includes('Already done'), /`at: /.test(log)]).toEqual([true, false]);
});

test('a second run by date finishes on the mirror and in the undo points', async () => {
  const mirror = host.create('acme/mirror');
  await runAction({ tiers: 'daily', mirrors: mirror.url });
  await runAction({ command: 'forget', at: '2025-06-13' });
  await runAction({ command: 'forget', at: '2025-06-13', mirrors: mirror.url, 'undo-window': 0 });
  expect([mirror.branches(), origin.hiddenRefs()]).toEqual([origin.branches(), []]);
});

test('a day that never had a backup gets no advice to remove another', async () => {
  origin.add([backupAt('2025-06-18T03:00:00Z')]);
  const { log } = await expectRefusal(
    { command: 'forget', at: '2025-06-17', now: '2025-06-19' },
    /No backup is kept of/,
  );
  expect(log).not.toContain('`at: ');
});

test('without an undo window, it fails while a tag still holds the backup', async () => {
  origin.git('tag', 'v1', 'main');
  const { status, report } = await tryAction({ command: 'forget', at: '2025-06-13', 'undo-window': 0 });
  expect([status, report.problems]).toEqual([1, [expect.stringContaining('refs/tags/v1')]]);
});
