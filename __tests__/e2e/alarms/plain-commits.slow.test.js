import { gzipSync } from 'node:zlib';
import { restore, restored, rows, snapshot, SPLIT } from '../../support/backups.js';
import {
  backupAt,
  DAY,
  daysAfter,
  expectRefusal,
  host,
  KIB,
  nightly,
  noise,
  origin,
  runAction,
} from '../../support/world.js';

const EMPTY_GZIP = gzipSync('');
const tiers = 'main: 2 days, monthly: forever';
const good = (night) => noise(50 * KIB, night);
const five = (night) => Object.fromEntries([...'abcde'].map((name) => [`${name}.gz`, good(name + night)]));
/** Nights from 22 May to 15 June. Those of 30 and 31 May get `broken`. */
const brokenAtMonthsEnd = (files, broken) =>
  nightly(25, { files: (night) => ([8, 9].includes(night) ? broken(night) : files(night)) });

describe('pushed with plain git', () => {
  test.each([
    ['an empty gzip', (night) => ({ 'db.gz': good(night) }), () => ({ 'db.gz': EMPTY_GZIP })],
    ['one empty dump among five', five, (night) => ({ ...five(night), 'c.gz': '' })],
    [
      'an empty gzip under a new name each night',
      (night) => ({ [`${night - 1}.gz`]: null, [`${night}.gz`]: good(night), 'README.md': rows(KIB) }),
      (night) => ({ [`${night - 1}.gz`]: null, [`${night}.gz`]: EMPTY_GZIP }),
    ],
  ])('%s does not replace the last good backup, and no dump is fetched to tell', async (_, files, broken) => {
    origin.add(brokenAtMonthsEnd(files, broken));
    const { report, downloaded } = await host.measure(() => runAction({ tiers }));
    expect(origin.days('monthly')).toEqual(['2025-05-22', '2025-05-29', '2025-05-31', '2025-06-15']);
    expect(report.warnings).toEqual([expect.stringMatching(/2025-05-31.*looks broken/)]);
    expect(downloaded).toBeLessThan(40 * KIB);
  });

  test('the first rotation of many tiny backups downloads their history once', async () => {
    origin.add(nightly(2100));
    const history = await host.measure(() => runAction({ command: 'list' }));
    const { downloaded } = await host.measure(() => runAction({ tiers }));
    expect(downloaded).toBeLessThan(1.5 * history.downloaded);
  });

  test('a large tree of tiny files is not fetched', async () => {
    const files = (night) =>
      Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`${n}`, noise(250, `${night} ${n}`)]));
    origin.add(nightly(6, { files }));
    const { downloaded } = await host.measure(() => runAction({ tiers }));
    expect(downloaded).toBeLessThan(300 * 250);
  });

  test('the last backup with content outlives every tier, until the job is mended', async () => {
    const short = 'main: 2 days, daily: 5 days';
    origin.add(nightly(40, { files: (night) => ({ 'db.gz': night < 10 ? good(night) : EMPTY_GZIP }) }));
    for (const inputs of [{ tiers: short }, { command: 'verify' }]) {
      expect((await runAction(inputs)).report.warnings).toEqual([
        expect.stringMatching(/no file over 64 bytes.*2025-05-16.*does not expire/),
      ]);
    }
    expect(await restored({ at: '2025-05-20' })).toEqual({ 'db.gz': good(9).toString('latin1') });

    origin.add([backupAt(daysAfter(1), { 'db.gz': good('mended') })]);
    await runAction({ tiers: short, now: daysAfter(1) });
    expect(origin.days('daily')).not.toContain('2025-05-16');
  });
});

describe('no false alarm', () => {
  test('a rescue is warned of while it is news, and then only listed', async () => {
    origin.add(
      brokenAtMonthsEnd(
        (night) => ({ 'db.gz': good(night) }),
        () => ({ 'db.gz': '' }),
      ),
    );
    expect((await runAction({ tiers })).report.warnings).toHaveLength(1);
    origin.add([backupAt(daysAfter(1), { 'db.gz': good('next') })]);
    const { report } = await runAction({ tiers, now: daysAfter(1) });
    expect(report.warnings).toEqual([]);
    expect(report.backups.flatMap(({ reasons }) => reasons)).toContainEqual({
      tier: 'monthly',
      rule: 'last-good',
    });
  });

  test('a mirror that was away during a slow decline catches up, but a wiped primary wipes no mirror', async () => {
    const mirror = host.create('acme/mirror');
    const pages = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`page-${n}`, `text ${n}`]));
    origin.add([backupAt('2025-05-31T03:00:00Z', pages), backupAt('2025-06-01T03:00:00Z', {})]);
    await runAction({ tiers, mirrors: mirror.url, now: '2025-06-01T12:00:00Z' });
    for (let night = 0; night < 14; night++) {
      const now = daysAfter(night - 13);
      origin.add([backupAt(now, { [`page-${night}`]: null })]);
      if (night % 2) await runAction({ tiers, now });
    }
    await runAction({ tiers, mirrors: mirror.url });
    expect(mirror.branches()).toEqual(origin.branches());

    for (const ref of Object.keys(origin.allRefs())) origin.git('update-ref', '-d', ref);
    origin.add(nightly(1));
    await expectRefusal({ tiers, mirrors: mirror.url }, /the primary has lost/, { repo: mirror });
  });
});

test('a drop raises no alarm, and is warned of while it is the newest backup', async () => {
  const pages = (count) => Object.fromEntries([1, 2, 3, 4].map((n) => [n, n <= count ? rows(KIB, n) : null]));
  origin.add([backupAt(daysAfter(-2), pages(4)), backupAt(daysAfter(-1), pages(2))]);
  const warnings = async () => [
    ...(await runAction({ tiers: 'daily: 30 days' })).report.warnings,
    ...(await runAction({ command: 'verify' })).report.warnings,
    ...(await restore()).report.warnings,
  ];
  expect(await warnings()).toEqual(Array(3).fill(expect.stringContaining('looks broken')));
  origin.add([backupAt(daysAfter(0), pages(2))]);
  expect(await warnings()).toEqual([]);
});

test('files that take turns at being empty do not stop the folding, and a rescue names forget', async () => {
  const files = (night) => ({ blue: night % 2 ? '[]' : rows(KIB), green: night % 2 ? rows(KIB) : '[]' });
  origin.add(nightly(60, { files }));
  const { report } = await runAction({ tiers: 'yearly: forever' });
  expect(origin.days('yearly')).toEqual(['2025-04-17', '2025-06-14', '2025-06-15']);
  expect(report.warnings).toEqual([expect.stringMatching(/looks broken.*`command: forget`, `at: \w{10}`/)]);
});

test('two clocks that keep a period from folding are warned of', async () => {
  origin.add(nightly(10).flatMap((backup) => [backupAt(backup.time - 400 * DAY), backup]));
  const { report } = await runAction({ tiers: 'yearly: forever' });
  expect(report.warnings).toEqual([expect.stringMatching(/yearly keeps 10 backups of one year.*clock/)]);
});

test('with max-age, a longer gap before the newest backup is warned of', async () => {
  origin.add([...nightly(5, { until: daysAfter(-400) }), ...nightly(1)]);
  for (const command of ['rotate', 'verify']) {
    const { report } = await runAction({ command, tiers, 'max-age': '36 hours' });
    expect(report.warnings).toContainEqual(expect.stringContaining('No backup was made for 400 days'));
  }
});

test("a file that was always tiny is not taken for emptied after a person's empty commit", async () => {
  const files = { 'db.sql': rows(64 * KIB), version: '1\n' };
  await snapshot(files, SPLIT);
  origin.commitTree('main^{tree}', 'main');
  expect((await snapshot(files, SPLIT)).report.warnings).toEqual([]);
});
