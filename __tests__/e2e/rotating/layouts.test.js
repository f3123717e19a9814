import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  nightly,
  origin,
  runAction,
} from '../../support/world.js';

const conf = (files) => [backupAt('2025-01-01T00:00:00Z', files)];
const DAILY_CONF = { 'daily.conf': 'export KEEP=3\nexport FREQUENCY=daily\n' };

test('a fed tier is created from copies, and the source says what it still holds', async () => {
  const main = origin.add(nightly(20)).git('rev-parse', 'main');
  const { report } = await runAction({ tiers: 'daily: 3 days' });
  expect(origin.git('rev-parse', 'main')).toBe(main);
  expect(origin.log('daily', '%(trailers:key=Backup-Source,valueonly)')).toEqual([
    'main',
    'main',
    'main',
    'main',
  ]);
  expect(report.notices.join()).toContain(
    'main was not rotated, so it still holds 20 backups, 16 of them expired',
  );

  origin.add([backupAt(daysAfter(1))]);
  const next = await runAction({ tiers: 'daily: 3 days', now: daysAfter(1) });
  expect(next.report.tiers[0]).toMatchObject({ kept: 4, added: 1, folded: 1 });
  expect(next.report.holders).toEqual([{ ref: 'refs/heads/main', expired: 17 }]);
});

test('a tier that someone branched off the source is fed', async () => {
  origin.add(nightly(20)).git('branch', 'daily', 'main~10');
  await runAction({ tiers: 'daily: 3 days' });
  expect(origin.days('daily')).toEqual(['2025-06-12', '2025-06-13', '2025-06-14', '2025-06-15']);
});

test('the source keeps what is still new to a tier that the run leaves out', async () => {
  origin.add([
    ...conf({ 'main.conf': 'EXPIRE_INTERVAL="1 day"\nKEEP_LAST=1', 'daily.conf': 'KEEP=30' }),
    ...nightly(5, { until: daysAfter(-10) }),
  ]);
  await runAction({ now: daysAfter(-10) });
  origin.add(nightly(10));
  expect((await runAction({ tiers: 'main' })).report.warnings).toEqual([]);
  expect(origin.days('main')).toHaveLength(10);

  await runAction({ tiers: 'daily' });
  await runAction({ tiers: 'main' });
  expect(origin.days('main')).toEqual(['2025-06-14', '2025-06-15']);
  expect(origin.days('daily')).toHaveLength(16);
});

test('an inline tier that the run leaves out is waited for, and without a record gets a warning', async () => {
  origin.add(nightly(5, { until: daysAfter(-10) }));
  await runAction({ tiers: 'daily: 30 days' });
  origin.add(nightly(10));
  const planned = async () => (await runAction({ tiers: 'main: 2 days', 'dry-run': true })).report;
  expect(await planned()).toMatchObject({
    warnings: [],
    notices: expect.arrayContaining([
      expect.stringContaining('main keeps 7 backups for the recorded tier "daily: 30 days"'),
    ]),
  });
  origin.git('update-ref', '-d', 'refs/backup-rotator/setup/main');
  expect((await planned()).warnings).toEqual([
    expect.stringContaining('main folds 7 backups that daily was never offered'),
  ]);
});

test('a tier with its own backups is rotated in place, and git merge production keeps working', async () => {
  origin.add(conf(DAILY_CONF), 'production').add(nightly(20), 'daily', 'production');
  const { report } = await runAction();
  expect(report).toMatchObject({ source: 'production', tiers: [{ fedFrom: null, kept: 4, added: 0 }] });
  expect(origin.git('rev-parse', 'daily~4')).toBe(origin.git('rev-parse', 'production'));

  origin.add([backupAt(daysAfter(0.1), { 'backup.sh': 'dump' })], 'production');
  const clone = origin.cloneTo(folder(), '-b', 'daily');
  clone.gitAt(daysAfter(0.2), 'merge', '--no-edit', 'origin/production');
  clone.git('push', '-q');
  origin.add(nightly(2, { until: daysAfter(2) }), 'daily');
  await runAction({ now: daysAfter(2) });
  expect(origin.git('merge-base', 'daily', 'production')).toBe(origin.git('rev-parse', 'production'));
  expect(origin.lines('rev-list', '--merges', 'daily')).toEqual([]);
  expect(origin.lines('ls-tree', '--name-only', 'daily')).toEqual(['backup.sh', 'daily.conf', 'db.sql']);
  expect((await runAction({ now: daysAfter(2) })).outputs.changed).toBe('false');
});

test('a weekly tier with its own backups expires by time alone', async () => {
  origin.add(conf({ 'weekly.conf': 'KEEP=1' }), 'production').add(nightly(20), 'weekly', 'production');
  await runAction();
  expect(origin.days('production..weekly')).toHaveLength(8);
});

test('an attached tier follows when its source is rotated too', async () => {
  origin.add(nightly(10, { until: daysAfter(-30) })).add(nightly(20), 'daily', 'main');
  await runAction({ tiers: 'main: 2 days, daily: 3 days' });
  expect(origin.days('main')).toHaveLength(3);
  expect(origin.git('rev-parse', 'daily~4')).toBe(origin.git('rev-parse', 'main'));
});

test('all tiers on one branch thin it in place', async () => {
  origin.add(nightly(100));
  const { report } = await runAction({ tiers: 'daily: 2 days branch=main; monthly: forever branch=main' });
  expect(Object.keys(origin.branches())).toEqual(['refs/heads/main']);
  expect(origin.days('main').map((day) => day.slice(5))).toEqual([
    '03-08',
    '03-31',
    '04-30',
    '05-31',
    '06-13',
    '06-14',
    '06-15',
  ]);
  expect(report.tiers.map(({ kept }) => kept)).toEqual([3, 5]);
});

test('the tiers keep the history of a source that only ever holds one commit', async () => {
  for (const backup of nightly(5)) {
    origin.git('update-ref', '-d', 'refs/heads/main');
    origin.add([backup]);
    await runAction({ tiers: 'daily: 10 days', now: new Date(backup.time * 1000).toISOString() });
  }
  expect(origin.days('main')).toHaveLength(1);
  expect(origin.days('daily')).toEqual([
    '2025-06-11',
    '2025-06-12',
    '2025-06-13',
    '2025-06-14',
    '2025-06-15',
  ]);
});

test('a cascade takes its backups from the tier above, before that folds them', async () => {
  origin.add(nightly(100));
  await runAction({ tiers: 'monthly: forever source=daily, daily: 3 days, main: 1 day' });
  expect(origin.days('monthly')).toEqual([
    '2025-03-08',
    '2025-03-31',
    '2025-04-30',
    '2025-05-31',
    '2025-06-15',
  ]);
  expect(origin.git('log', '-1', '--format=%B', 'monthly')).toContain('Backup-Source: daily');
});

test('a cycle is an error', async () => {
  origin.add(nightly(3));
  await expectRefusal(
    { tiers: 'daily: 3 days source=weekly, weekly: 3 weeks source=daily' },
    /cycle: daily ← weekly ← daily/,
  );
});

test('an ambiguous branch stops the run, and either setting settles it', async () => {
  origin.add(nightly(10)).add([backupAt(daysAfter(-1))], 'daily', 'main~5');
  await expectRefusal({ tiers: 'daily: 30 days' }, /source=daily.*source=main/);
  expect((await runAction({ tiers: 'daily: 30 days source=daily' })).outputs.changed).toBe('false');
  await runAction({ tiers: 'daily: 30 days source=main' });
  expect(origin.days('daily')).toHaveLength(11);
});

describe('the source', () => {
  test('is not production where that holds no policy', async () => {
    origin.add(nightly(5)).add(nightly(2), 'production');
    expect((await runAction({ tiers: 'daily: 9 days' })).report.source).toBe('main');
  });

  test('is not production where that is a fed tier', async () => {
    origin.add([...conf({ 'daily.conf': 'KEEP=9\nBRANCH=production' }), ...nightly(5)]);
    await runAction();
    expect((await runAction()).report.source).toBe('main');
  });

  test('can be named, and then finds its policy on the default branch', async () => {
    origin.add(conf(DAILY_CONF)).add(nightly(9), 'data');
    await runAction({ source: 'data' });
    expect(origin.days('daily')).toEqual(origin.days('data').slice(-4));
  });

  test('is found through the copies where the default branch is a tier', async () => {
    origin.add(nightly(5));
    await runAction({ tiers: 'daily: 9 days' });
    origin.git('symbolic-ref', 'HEAD', 'refs/heads/daily');
    expect((await runAction({ tiers: 'daily: 9 days' })).report.source).toBe('main');
  });
});

test('an inline tier wins over its conf file', async () => {
  origin.add([...conf({ 'daily.conf': 'KEEP=1O' }), ...nightly(20)]);
  await runAction({ tiers: 'daily: 5' });
  expect(origin.days('daily')).toHaveLength(6);
});

test('other conf files count only when named', async () => {
  origin.add([
    ...conf({ ...DAILY_CONF, 'nginx.conf': 'server {}', 'audit.conf': 'EXPIRE_INTERVAL=forever' }),
    ...nightly(9),
  ]);
  await runAction();
  expect(Object.keys(origin.branches())).toEqual(['refs/heads/daily', 'refs/heads/main']);
  await runAction({ tiers: 'audit' });
  expect(origin.days('audit')).toHaveLength(10);
});
