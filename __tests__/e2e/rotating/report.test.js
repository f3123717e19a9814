import {
  backupAt,
  daysAfter,
  expectRefusal,
  MIB,
  nightly,
  origin,
  README_POLICY,
  runAction,
} from '../../support/world.js';

const tiers = README_POLICY;

test('the log and the summary give the policy, the tiers, a timeline and what holds expired backups', async () => {
  origin.add(nightly(100)).git('tag', '-am', 'Release', 'v1', 'main~90');
  origin.git('branch', 'experiment', 'main~80');
  const { log, summary, report } = await runAction({ tiers });
  for (const text of [log, summary]) {
    expect(text).toContain('source: main');
    expect(text).toContain(
      'Keep every backup for 2 days on main, every backup for 10 days on daily, one a week for 8 weeks on weekly',
    );
    expect(text.match(/\b(main|daily|weekly|monthly|yearly) +[·●]{60}/g)).toHaveLength(5);
    expect(text).toMatch(/What still holds expired backups[^]*refs\/tags\/v1[^]*1 undo point/);
  }
  expect(log).toMatch(/daily +main +11 +11 +89 +2025-06-05 03:00 +2025-06-15 03:00/);
  expect(summary).toContain('<td>daily</td><td>main</td><td>11</td><td>11</td><td>89</td>');
  expect(report.holders).toEqual([
    { ref: 'refs/heads/experiment', expired: 19 },
    { ref: 'refs/tags/v1', expired: 9 },
  ]);
  expect(origin.days('v1')).toHaveLength(10);
});

test('a dry run lists each backup with its reasons, and changes nothing', async () => {
  const refs = origin.add(nightly(30)).refs();
  const { log, summary, outputs, report } = await runAction({
    tiers: 'main: 2 days, weekly: 2 weeks',
    'dry-run': true,
  });
  expect(origin.refs()).toEqual(refs);
  expect(outputs).toMatchObject({ changed: 'false', kept: '5', expired: '25' });
  expect(log).toMatch(/2025-06-01 03:00 +\w{10} +keep .*expired from main; base of weekly/);
  expect(log).toMatch(/2025-06-10 03:00 +\w{10} +fold .*a later one stands for it on weekly/);
  expect(summary.match(/<td>(keep|fold)</g)).toHaveLength(30);
  expect(report).toMatchObject({ dryRun: true, wouldChange: true });
  expect(report.backups.at(-1)).toMatchObject({
    id: refs['refs/heads/main'],
    kept: true,
    tiers: ['main', 'weekly'],
  });
});

test('a long dry run is cut to the limits of the platform, and the JSON has it all', async () => {
  origin.add(nightly(5000).map((backup) => ({ ...backup, message: '<&>'.repeat(100) })));
  const many = Array.from({ length: 12 }, (_, index) => `tier-with-a-very-long-name-${index}: 9 days`);
  const { summary, report } = await runAction({ tiers: many.join('\n'), 'dry-run': true });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(MIB);
  expect(summary).toContain('4,000 earlier rows did not fit here');
  expect(report.backups).toHaveLength(5000);
});

test('a future-dated backup is kept with a warning', async () => {
  origin.add([backupAt('2099-01-01T00:00:00Z'), ...nightly(20)]);
  const { log } = await runAction({ tiers: 'main: 2 days' });
  expect(log).toMatch(/::warning::Kept 1 backup dated in the future: \w+ of 2099-01-01/);
  expect(origin.days('main')).toContain('2099-01-01');
});

test('stalled backups get a warning, and drain no tier', async () => {
  origin.add(nightly(20, { until: daysAfter(-40) }));
  const { log } = await runAction({ tiers });
  expect(log).toMatch(
    /::warning::The newest backup.* is 40 days 9 hours old: older than the window of main \(2 days\)/,
  );
  expect(origin.days('daily')).toHaveLength(3);
});

test('max-age fails the run before any change, even behind a date in the future', async () => {
  origin.add([...nightly(20, { until: daysAfter(-2) }), backupAt('2099-01-01T00:00:00Z')]);
  await expectRefusal(
    { tiers, 'max-age': '36 hours' },
    /2 days 9 hours old: older than max-age \(36 hours\)/,
  );
  expect((await runAction({ tiers, 'max-age': '3 days' })).outputs.changed).toBe('true');
});

test('days are those of the time zone', async () => {
  origin.add(['01T12', '02T12', '02T23', '03T12', '04T12'].map((hour) => backupAt(`2025-06-${hour}:00:00Z`)));
  const { log } = await runAction({ tiers: 'daily: 30 days sample=day', timezone: 'Europe/Berlin' });
  expect(origin.log('daily', '%s').map((subject) => subject.slice(18, 23))).toEqual([
    '01T12',
    '02T12',
    '03T12',
    '04T12',
  ]);
  expect(log).toContain('2025-06-04 14:00');
});
