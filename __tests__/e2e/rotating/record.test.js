import { backupAt, daysAfter, expectRefusal, nightly, origin, runAction } from '../../support/world.js';

const tiers = 'main: 2 days, daily: 10 days, weekly: 8 weeks';
const recorded = () =>
  [...origin.git('log', '--format=%B', 'refs/backup-rotator/setup/main').matchAll(/Tier: (.*)/g)].map(
    ([, tier]) => tier,
  );

describe('a recorded tier that a run does not list', () => {
  const later = { now: daysAfter(10) };
  beforeEach(async () => {
    origin.add(nightly(40));
    await runAction({ tiers });
    origin.add(nightly(10, { until: later.now }));
  });

  test('stays in the record, and is named with its way out by rotate and verify', async () => {
    const { report } = await runAction({ tiers: 'main: 1 day, daily: 20 days', ...later });
    expect(recorded()).toEqual(['main: 1 day', 'daily: 20 days', 'weekly: 8 weeks']);
    expect(report.notices).toEqual([expect.stringMatching(/main keeps 1 backup for.*"weekly: none"/)]);
    await expectRefusal({ command: 'verify', now: daysAfter(20) }, /weekly lacks.*"weekly: none"/);
  });

  test('leaves by none, which leaves its branch alone', async () => {
    const branches = origin.branches();
    await runAction({ tiers: 'weekly: none', ...later });
    expect([recorded(), origin.branches()]).toEqual([['main: 2 days', 'daily: 10 days'], branches]);
    expect((await runAction({ tiers: 'main, daily, weekly: NONE', ...later })).report.warnings).toEqual([]);
    await runAction({ command: 'verify', ...later });
    await expectRefusal({ tiers: 'wekly: none' }, /Did you mean "weekly"/);
  });

  test('leaves when its branch is gone', async () => {
    origin.git('branch', '-D', 'weekly');
    await runAction({ tiers: 'daily', ...later });
    expect(recorded()).toEqual(['main: 2 days', 'daily: 10 days']);
  });

  test('is waited for by a one-off run, which keeps the record and the older undo points', async () => {
    const [records, points] = [origin.records(), origin.hiddenRefs()];
    const { report } = await runAction({ tiers: 'main: 1 day keep-last=1', 'one-off': true, ...later });
    expect([origin.records(), origin.days('main').length]).toEqual([records, 10]);
    expect(origin.hiddenRefs()).toEqual([...points, report.undoPoint]);
    expect(report.warnings).toContainEqual(expect.stringMatching(/main keeps 8 backups for .*"daily: none"/));
  });

  test('keeps its backups from being reported as expired', async () => {
    const { report, log } = await runAction({ tiers: 'daily: 1 day keep-last=1', 'one-off': true });
    expect(report.holders.map(({ ref }) => ref)).not.toContain('refs/heads/weekly');
    expect(log).toContain('This run does not list its tier, "main: 2 days"');
  });
});

test('no run folds what a recorded tier keeps on a shared branch, until it is dropped', async () => {
  origin.add([backupAt('2022-12-31T03:00:00Z'), backupAt('2023-12-31T03:00:00Z'), ...nightly(20)]);
  await runAction({ tiers: 'daily: 10 days branch=main, yearly: forever branch=main' });
  const { report } = await runAction({ tiers: 'daily: 5 days branch=main' });
  expect(origin.days('main').slice(0, 3)).toEqual(['2022-12-31', '2023-12-31', '2025-06-10']);
  expect(report.warnings).toEqual([
    expect.stringMatching(/main keeps 2 backups .*yearly: forever.*"yearly: none"/),
  ]);
  await runAction({ tiers: 'daily: 5 days branch=main, yearly: none' });
  expect(origin.days('main')[0]).toBe('2025-06-10');
});

test('none overrules a conf file', async () => {
  origin.add([backupAt(daysAfter(-30), { 'weekly.conf': 'KEEP=8' }), ...nightly(20)]);
  await runAction({ tiers: 'main: 2 days, weekly: none' });
  expect([Object.keys(origin.branches()), origin.days('main').length]).toEqual([['refs/heads/main'], 3]);
});

test('a first one-off run records nothing, and nothing is said to hold expired backups where none has expired', async () => {
  origin.add(nightly(2));
  const { log, report } = await runAction({ tiers, 'one-off': true });
  expect([origin.records(), report.undoPointsHeld]).toEqual([{}, 1]);
  expect(log).not.toContain('What still holds');
});

test.each([
  ['branch', 'daily: 30 days branch=main', 'main'],
  ['source', 'daily: 30 days source=daily', 'daily'],
])("a one-off trim keeps the recorded tier's %s", async (_, tiers, branch) => {
  origin.add([backupAt(daysAfter(-40), { 'README.md': 'Backups' })]);
  origin.add(nightly(20), branch, origin.git('rev-parse', 'main'));
  await runAction({ tiers });
  if (branch !== 'main') origin.add([backupAt(daysAfter(-0.1), { 'README.md': 'Ours' })]);
  const branches = Object.keys(origin.branches());
  const { report } = await runAction({ tiers: 'daily: 5 days', 'one-off': true });
  expect([report.tiers, Object.keys(origin.branches())]).toEqual([
    [expect.objectContaining({ branch, fedFrom: null, kept: 6 })],
    branches,
  ]);
});
