import { backup } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  host,
  isPush,
  nightly,
  origin,
  runAction,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 10 days, monthly: 19 months, yearly: forever';
const RECORD = 'refs/backup-rotator/setup/main';
const recordIn = (repo = origin) => repo.git('log', '--format=%B', RECORD);

describe('a tier fills with what the repository still has', () => {
  beforeEach(async () => {
    origin.add(nightly(200));
    await runAction({ tiers });
  });

  test('when it is added', async () => {
    await runAction({ tiers: `${tiers}, weekly: 8 weeks` });
    expect(origin.days('weekly')).toEqual(expect.arrayContaining(['2025-04-30', '2025-05-31', '2025-06-08']));
    await runAction({ command: 'verify' });
  });

  test('when it is lengthened in the very run that shortens another', async () => {
    await runAction({ tiers: 'main: 2 days, daily: 1 year, monthly: 1 month, yearly: forever' });
    expect(origin.days('daily')).toEqual(expect.arrayContaining(['2025-01-31', '2025-02-28']));
    await runAction({ command: 'verify' });
  });

  test('when it was deleted by mistake, and the mirror loses nothing', async () => {
    const mirror = host.create('acme/mirror');
    await runAction({ tiers, mirrors: mirror.url });
    const yearly = origin.days('yearly');
    origin.git('branch', '-D', 'yearly');
    await runAction({ tiers, mirrors: mirror.url });
    expect([origin.days('yearly'), mirror.days('yearly')]).toEqual([yearly, yearly]);
  });
});

test('a tier that was deleted with the only copy of a backup is not emptied on the mirror', async () => {
  const mirror = host.create('acme/mirror');
  const inputs = { tiers: 'main: 2 days, yearly: forever', mirrors: mirror.url };
  origin.add(nightly(200));
  await runAction(inputs);
  const before = mirror.branches();
  origin.git('branch', '-D', 'yearly');
  await expect(runAction(inputs)).rejects.toThrow(/the policy still keeps and the primary has lost/);
  expect(mirror.branches()).toEqual(before);
});

describe.each([
  ['forgotten', undefined],
  ['changed', 'Asia/Tokyo'],
])('a time zone that is %s', (_, timezone) => {
  test("takes no closed period's backup", async () => {
    // 03:00 on 1 January in UTC is still the old year in New York.
    origin.add(nightly(200));
    await runAction({ tiers, timezone: 'America/New_York' });
    const before = origin.branches();
    expect(origin.days('yearly')).toContain('2025-01-01');

    const { report } = await runAction({ tiers, ...(timezone && { timezone }) });
    expect([origin.branches(), report.changed, report.timezone]).toEqual([before, false, timezone ?? 'UTC']);
    expect(recordIn()).toContain(`Timezone: ${timezone ?? 'America/New_York'}`);
  });
});

describe('the record', () => {
  beforeEach(() => origin.add(nightly(40)));

  test("goes in the rotation's own push, only when it differs, and on to mirrors", async () => {
    await runAction({ tiers, timezone: 'Europe/Berlin' });
    expect(host.requests.filter(isPush)).toHaveLength(1);
    expect(recordIn()).toMatch(/Tier: main: 2 days\n[^]*Tier: yearly: forever\n[^]*Timezone: Europe\/Berlin/);
    expect(origin.lines('ls-tree', RECORD)).toEqual([]);

    await runAction({ tiers });
    expect(host.requests.filter(isPush)).toHaveLength(1);
    const mirror = host.create('acme/mirror');
    await runAction({ tiers, mirrors: mirror.url });
    expect(mirror.records()).toEqual(origin.records());
  });

  test('gives verify and the mirror guard the policy', async () => {
    const mirror = host.create('acme/mirror');
    await runAction({ tiers, mirrors: mirror.url });
    origin.add(nightly(5, { until: daysAfter(5) }));
    await runAction({ tiers, now: daysAfter(5) });

    const { report } = await runAction({ command: 'verify', now: daysAfter(5) });
    expect(report.tiers.map(({ name }) => name).sort()).toEqual(['daily', 'main', 'monthly', 'yearly']);
    await backup({ 'db.sql': 'next' }, { mirrors: mirror.url, now: daysAfter(6) });
    expect(mirror.branches()).toEqual(origin.branches());
  });

  test('defines a tier that is listed by name, and is shown where none is listed', async () => {
    await runAction({ tiers });
    const record = recordIn();
    origin.add(nightly(5, { until: daysAfter(5) }));
    await expectRefusal({}, /No policy.*last rotated with "main: 2 days, daily: 10 days, monthly/);

    await runAction({ tiers: 'daily', now: daysAfter(5) });
    expect([origin.days('daily').length, origin.days('main').length, recordIn()]).toEqual([11, 8, record]);
  });

  test('goes back with an undo', async () => {
    await runAction({ tiers });
    const record = recordIn();
    await runAction({ tiers: 'main: 2 days, daily: 4 days' });
    await runAction({ command: 'undo' });
    expect(recordIn()).toBe(record);
  });

  test('is done without where the host refuses it', async () => {
    origin.git('config', 'receive.hideRefs', 'refs/backup-rotator/setup');
    await runAction({ tiers });
    expect([origin.records(), origin.days('main').length]).toEqual([{}, 3]);
    await runAction({ command: 'verify', tiers });
  });

  test('of a later release stops a rotation, but no restore', async () => {
    const id = origin.git('commit-tree', '-m', 'Setup of main\n\nSetup-Version: 2', 'main^{tree}');
    origin.git('update-ref', RECORD, id);
    await expectRefusal({ tiers }, /newer than this release/);
    expect((await runAction({ command: 'list' })).report.backups).toHaveLength(40);
  });
});

test('"7 backups" keeps the last seven, however far apart', async () => {
  origin.add(Array.from({ length: 12 }, (_, n) => backupAt(daysAfter((n - 11) * 9))));
  const { report } = await runAction({ tiers: 'daily: 7 backups' });
  expect(origin.days('daily')).toEqual(origin.days('main').slice(-7));
  expect(report.policy).toBe('Keep the last 7 backups on daily.');
  await runAction({ command: 'verify' });
});
