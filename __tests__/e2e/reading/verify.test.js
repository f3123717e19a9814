import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  nightly,
  origin,
  README_POLICY,
  runAction,
  tryCli,
} from '../../support/world.js';

const verify = { command: 'verify', tiers: README_POLICY };

async function rotated(backups = nightly(60)) {
  origin.add(backups);
  await runAction({ tiers: README_POLICY });
}

test('passes after a rotation, and while a new backup waits for the next', async () => {
  await rotated();
  const { report } = await runAction({ ...verify, full: true, 'max-age': '1 day' });
  expect(report).toMatchObject({ ok: true, warnings: [], notices: [], content: { damaged: [] } });
  expect(report.content.objects).toBe(origin.lines('rev-list', '--objects', '--branches').length);

  origin.add([backupAt(daysAfter(0.5))]);
  const waiting = await runAction({ ...verify, now: daysAfter(1) });
  expect(waiting.report.tiers.find(({ name }) => name === 'daily')).toMatchObject({
    waiting: 1,
    missing: [],
  });
});

test('reports periods without a backup', async () => {
  await rotated(nightly(60).filter((_, night) => night < 54 || night > 55));
  const { report } = await runAction(verify);
  expect(report.warnings).toEqual(['daily has no backup for 2 days: 2 days from 2025-06-10 00:00.']);
});

test('fails where a tier is gone, has lost a backup, or is no longer rotated', async () => {
  await rotated();
  const monthly = origin.git('rev-parse', 'monthly');
  origin.git('branch', '-D', 'monthly');
  await expectRefusal(verify, /monthly has no branch/);
  origin.git('branch', 'monthly', monthly);

  await runAction({ tiers: 'daily: 4 days' });
  await expectRefusal(verify, /daily lacks 2 backups that its policy keeps .* of 2025-06-08/);

  origin.add(nightly(5, { until: daysAfter(5) }));
  await expectRefusal({ ...verify, now: daysAfter(5) }, /daily lacks .*Check that rotate still runs/);
});

test('applies max-age, and needs something to check', async () => {
  await rotated();
  await expectRefusal({ ...verify, 'max-age': '8 hours' }, /9 hours old: older than max-age/);
  origin.git('update-ref', '-d', 'refs/backup-rotator/setup/main');
  await expectRefusal({ command: 'verify' }, /No policy/);
});

describe.each([
  ['has rotted', (path) => writeFileSync(path, deflateSync('blob 29\0dump of 2025-06-14T03:00:00X\n'))],
  ['is gone', (path) => rmSync(path)],
])('a file that %s', (_, damage) => {
  let id;
  beforeEach(() => {
    id = origin.add(nightly(3)).git('rev-parse', 'main~1:db.sql');
    const path = join(origin.path, 'objects', id.slice(0, 2), id.slice(2));
    chmodSync(path, 0o644);
    damage(path);
  });

  test('is found by full, here and on a remote', async () => {
    const tiers = 'main: 9 days';
    await runAction({ command: 'verify', tiers });
    await expectRefusal({ command: 'verify', tiers, full: true }, /damaged.*resend: true/);
    const { status, stderr } = await tryCli(origin, ['verify', '--tiers', tiers, '--full']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(`${id}.*snapshot once with .--resend[^]*db.sql is damaged`),
    ]);
  });

  test('is never restored', async () => {
    const { status, stderr } = await tryCli(origin, ['restore', '--at', 'yesterday', '--to', folder()]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/damaged.*mirror/)]);
  });
});

describe('full fails wherever a restore would', () => {
  const treeOf = (...entries) =>
    origin.write(
      'tree',
      Buffer.concat(entries.flatMap(([name, id]) => [Buffer.from(`${name}\0`), Buffer.from(id, 'hex')])),
    );

  test.each([
    ['a path out of the folder', (blob) => [['40000 ..', treeOf(['100644 a', blob])]], /could lead out/],
    ['a name that is too long', (blob) => [[`100644 ${'n'.repeat(256)}`, blob]], /over 255 bytes/],
    [
      'one name twice',
      (blob) => [
        ['100644 a', blob],
        ['40000 a', treeOf(['100644 b', blob])],
      ],
      /two things named "a"/,
    ],
  ])('%s in a plain backup', async (_, entries, message) => {
    origin.commitTree(treeOf(...entries(origin.write('blob', 'data'))));
    expect((await tryCli(origin, ['restore', '--to', folder()])).status).toBe(1);
    await expectRefusal({ command: 'verify', source: 'main', full: true }, message);
  });
});
