import { rmSync } from 'node:fs';
import { backup, restored, rows, STORAGE_MODES } from '../../support/backups.js';
import {
  anotherHost,
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  localRepo,
  nightly,
  origin,
  runAction,
  runCli,
  tryAction,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 10 days, monthly: forever';
const stored = (repo) => repo.allRefs('refs/heads', 'refs/tags', 'refs/backup-rotator/setup');
let offsite, mirror, mirrors, recover;

beforeEach(async () => {
  offsite = await anotherHost({ token: 'offsite-password' });
  mirror = offsite.create('mirror');
  mirrors = mirror.urlWithPassword;
  recover = { 'recover-from': mirrors };
});

function wipe() {
  rmSync(origin.path, { recursive: true });
  host.create('acme/backups');
  offsite.requests.length = 0;
}

describe('with a pin and a record on the mirror', () => {
  beforeEach(async () => {
    origin.add(nightly(40));
    await runAction({ command: 'pin', name: 'launch', at: '2025-05-20' });
    await runAction({ tiers, mirrors, timezone: 'Asia/Tokyo', prefix: 'shop-' });
    wipe();
  });

  test('an empty primary gets all of it at the same ids, however late, and the mirror is only read', async () => {
    const dry = await runAction({ ...recover, 'dry-run': true });
    expect([origin.allRefs(), dry.report.wouldChange]).toEqual([{}, true]);
    const { report, log } = await runAction({ ...recover, now: daysAfter(300) });
    expect(stored(origin)).toEqual(stored(mirror));
    expect(report.recovered).toEqual({ from: mirror.url, backups: 13, pins: ['launch'] });
    expect([offsite.requests.filter(isPush), log.includes('offsite-password')]).toEqual([[], false]);
    origin.git('fsck', '--strict');
  });

  test('tiers that are named come from its record', async () => {
    await runAction({ ...recover, tiers: 'main, daily, monthly', now: daysAfter(5) });
    expect(origin.days('shop-daily')).toEqual(mirror.days('shop-daily').slice(5));
  });

  test('a job that has run since keeps those nights, and its mirror follows again', async () => {
    const job = { tiers, mirrors, timezone: 'Asia/Tokyo', prefix: 'shop-', now: daysAfter(2) };
    origin.add(nightly(2, { until: job.now }));
    expect((await tryAction(job)).status).toBe(1);
    await runAction({ ...job, ...recover });
    expect(origin.days('shop-daily')).toEqual(
      Array.from({ length: 11 }, (_, n) => daysAfter(n - 8).slice(0, 10)),
    );
    expect(origin.days('shop-monthly')).toEqual(['2025-05-07', '2025-05-31', '2025-06-17']);
    expect(stored(mirror)).toEqual(stored(origin));

    await runAction({ command: 'undo', now: job.now });
    expect(await restored({ now: job.now })).toEqual({ 'db.sql': 'dump of 2025-06-17T03:00:00Z\n' });
  });

  test('a local repository gets it too', async () => {
    const repo = localRepo({ bare: true });
    await runCli(repo, ['rotate', '--recover-from', mirrors]);
    expect(stored(repo)).toEqual(stored(mirror));
    repo.git('fsck', '--strict');
  });

  test('a remote without these backups is refused', async () => {
    await expectRefusal({ ...recover, source: 'shop' }, /has no backups of shop.*`source: main`/);
    await expectRefusal({ 'recover-from': host.create('acme/empty').url }, /is empty/);
  });
});

test.each(STORAGE_MODES)(
  '%s backups on a branch of their own come back without a key, beside new code',
  async (_, storing, reading) => {
    const night = (n) =>
      backup({ 'db.sql': rows(40 * KIB, n) }, { ...storing, source: 'backups', now: daysAfter(n) });
    await night(-2);
    await runAction({ source: 'backups', tiers: 'backups: 2 days, daily: 10 days', mirrors });
    wipe();
    origin.add([backupAt(daysAfter(-1), { '.github/workflows/backup.yml': 'on: schedule' })]);
    await night(0);
    await runAction(recover);
    for (const n of [-2, 0]) {
      expect(await restored({ ...reading, at: daysAfter(n) })).toEqual({ 'db.sql': rows(40 * KIB, n) });
    }
    await runAction({ command: 'verify', full: true, ...reading });
  },
);

test('a policy in conf files is read from the mirror', async () => {
  origin.add([backupAt(daysAfter(-30), { 'daily.conf': 'KEEP=5' }), ...nightly(9)]);
  await runAction({ mirrors });
  wipe();
  const { report } = await runAction(recover);
  expect([report.tiers.map(({ name }) => name), stored(origin)]).toEqual([['daily'], stored(mirror)]);
});

test('a tier with backups of its own keeps those from before and after, on a source that was made anew', async () => {
  const start = (days) => {
    origin.add([backupAt(daysAfter(days - 3), { 'daily.conf': 'KEEP=30\nSOURCE=daily' })], 'production');
    origin.add(nightly(2, { until: daysAfter(days) }), 'daily', origin.git('rev-parse', 'production'));
  };
  start(-5);
  await runAction({ mirrors });
  wipe();
  start(0);
  await runAction({ ...recover, mirrors });
  expect(origin.days('production..daily')).toEqual(['2025-06-09', '2025-06-10', '2025-06-14', '2025-06-15']);
});

describe('a job that goes on after a wipe, without the record', () => {
  const night = (day, branch) => origin.add([backupAt(daysAfter(day - 0.1))], branch);

  test('cannot fold what a recorded tier keeps on the mirror, and recovery brings that tier back', async () => {
    const daily = 'daily: 3 days branch=main';
    origin.add(nightly(40));
    await runAction({ tiers: `${daily}, monthly: forever branch=main`, mirrors });
    const before = stored(mirror);
    wipe();
    for (const day of [6, 7, 8, 9]) night(day);
    const { report } = await tryAction({ tiers: daily, mirrors, now: daysAfter(9) });
    expect(report.problems).toEqual([expect.stringMatching(/primary has lost.*"monthly: none"/)]);
    expect(stored(mirror)).toEqual(before);

    await runAction({ ...recover, now: daysAfter(9) });
    await runAction({ tiers: daily, mirrors, now: daysAfter(9) });
    expect(mirror.days('main').slice(0, 2)).toEqual(['2025-05-07', '2025-05-31']);
  });

  test("leaves the mirror's record alone, so that recovery finds the prefix and a renamed source's pin", async () => {
    const job = { source: 'shop', tiers: 'daily: 10 days', mirrors };
    origin.add(nightly(5), 'store');
    await runAction({ ...job, source: 'store', prefix: 'shop-' });
    await runAction({ command: 'pin', source: 'store', name: 'launch', mirrors });
    origin.git('branch', '-m', 'store', 'shop');
    await runAction({ ...job, 'renamed-from': 'store' });
    wipe();
    night(1, 'shop');
    expect((await tryAction({ ...job, now: daysAfter(1) })).status).toBe(1);

    await runAction({ ...job, ...recover, now: daysAfter(1) });
    expect([origin.lines('tag'), origin.days('shop-daily').length]).toEqual([['launch'], 6]);
  });
});

test('an undone night of a cascade is no loss, since the source still offers its backup', async () => {
  const job = { tiers: 'daily: 4 days, monthly: forever source=daily', mirrors };
  origin.add(nightly(3));
  await runAction(job);
  origin.add([backupAt(daysAfter(0.9))]);
  await runAction({ ...job, now: daysAfter(1) });
  await runAction({ command: 'undo', mirrors, now: daysAfter(1) });
  expect(mirror.branches()).toEqual(origin.branches());
});

test.each([
  ['a recovery', () => runAction(recover)],
  ["a wiped job's first rotation", () => tryAction({ tiers: 'daily: 10 days', prefix: 'shop-' })],
])('an undo of %s takes nothing from the record on the mirror', async (_, run) => {
  const clone = origin.add(nightly(20)).cloneTo(folder());
  await runAction({ tiers, mirrors, timezone: 'Asia/Tokyo', prefix: 'shop-' });
  const records = mirror.records();
  wipe();
  clone.git('push', '-q');
  await runAction({ tiers: 'daily: 30 days', prefix: 'shop-' });
  await run();
  for (let left = 2; left > 0; left--) await tryAction({ command: 'undo', mirrors });
  expect([mirror.records(), origin.hiddenRefs()]).toEqual([records, []]);
});
