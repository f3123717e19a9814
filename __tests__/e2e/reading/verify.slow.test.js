import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { backup, KEY, snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  origin,
  runAction,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const night = (day, inputs) =>
  runAction({
    command: 'backup',
    path: writeFiles(folder(), { a: daysAfter(day) }),
    key: KEY,
    tiers: 'daily: 3 days',
    now: daysAfter(day),
    ...inputs,
  });
const lastLine = (text) => text.trimEnd().split('\n').at(-1);

test('a repository with only code has no backup', async () => {
  origin.add([backupAt(daysAfter(0), { 'app.py': 'code' })]);
  await expectRefusal({ command: 'verify', full: true }, /No backup was found.*source: main/);
  await expectRefusal({ command: 'verify', 'max-age': '2 days' }, /No backup was found/);
  await runAction({ command: 'verify', full: true, source: 'main' });
});

test.each([
  ['nightly', [-3, -2, -1, 0], 3],
  ['hourly', [-3 / 24, -2 / 24, -1 / 24, 0], 2],
  ['weekly, with a run by hand', [-21, -14, -7, -0.1, 0], 21],
  ['nightly, after an outage', [-83, -82, -81, -1, 0], 3],
])('a job that ran %s has stopped after three gaps, and two days at least', async (_, days, limit) => {
  for (const day of days) await night(day);
  await runAction({ command: 'verify', now: daysAfter(limit - 0.1) });
  origin.add([backupAt(daysAfter(limit), { README: 'no sign of life' })], 'backups');
  const late = { command: 'verify', now: daysAfter(limit + 0.1) };
  await expectRefusal(late, /The snapshots have stopped.*max-age: forever/);
  await runAction({ ...late, 'max-age': 'forever' });
});

test('every source is checked, each by its own record, and the last line has the verdict', async () => {
  await night(-9, { source: 'blog', prefix: 'blog-' });
  await backup({ a: 'plain' }, { source: 'main' });
  origin.git('branch', 'cut-by-a-person', 'blog');
  const tiers = 'main: 2 days, weekly: 8 weeks';
  await runAction({ tiers });
  const { status, report, stdout } = await tryAction({ command: 'verify', tiers, key: KEY });
  expect([status, report.reports.map(({ source, ok }) => [source, ok])]).toEqual([
    1,
    [
      ['main', true],
      ['blog', false],
    ],
  ]);
  expect(lastLine(stdout)).toBe('Verification FAILED: 1 problem, in 1 of 2 sources.');

  await night(0, { source: 'blog' });
  expect(lastLine((await runCli(origin, ['verify', '--full'])).stdout)).toMatch(
    /^Verification passed for 2 sources.*those of 2 backups were not decrypted\.$/,
  );
  await expectRefusal({ command: 'verify', source: 'main', key: KEY }, /no backup of main is encrypted/);
});

test('a branch that someone has cut from the backups is no job that has stopped', async () => {
  origin.add([backupAt(daysAfter(-30), { 'app.py': 'code' })]);
  for (const day of [-19, -18, -10, -9, -8]) await night(day, { tiers: 'daily: 2 days' });
  origin.git('branch', 'add-notes', 'backups');
  for (const day of [-7, -6, -2, -1, 0]) await night(day);
  expect((await runAction({ command: 'verify' })).report.source).toBe('backups');
});

describe('a mirror', () => {
  let mirror, verifying;
  beforeEach(async () => {
    mirror = host.create('acme/mirror');
    verifying = { command: 'verify', key: KEY, mirrors: mirror.url };
    for (const day of [-2, -1]) await night(day, { mirrors: mirror.url });
  });

  test('fails where it is behind, lacks a branch or a pin, is wiped, or is gone', async () => {
    expect((await runAction(verifying)).stdout).toContain('Verification passed for 1 source and 1 mirror');
    await snapshot({ a: 'new' }, { source: 'backups', key: KEY });
    await runAction({ command: 'pin', name: 'launch' });
    mirror.git('update-ref', '-d', 'refs/heads/daily');
    await expectRefusal(verifying, /It lacks 1 backup of backups .*, the branch daily and the pin launch/);
    await expectRefusal(
      { ...verifying, mirrors: host.create('acme/wiped').url },
      /It lacks the branch backups/,
    );
    const { status, stdout } = await tryCli(origin, ['verify', '--mirror', join(folder(), 'gone.git')]);
    expect([status, lastLine(stdout)]).toEqual([1, 'Verification FAILED: 1 problem.']);
  });

  test('is read for itself, though the primary has the same objects', async () => {
    const id = mirror.git('rev-parse', 'backups:a.age');
    const object = join(mirror.path, 'objects', id.slice(0, 2), id.slice(2));
    chmodSync(object, 0o644);
    writeFileSync(object, deflateSync('blob 6\0rotten'));
    await runAction(verifying);
    await expectRefusal({ ...verifying, full: true }, /^The mirror .*(damaged|missing)/i);
  });

  test('must have every source that is checked, and tells of one that the primary has lost', async () => {
    await night(0, { source: 'blog', prefix: 'blog-' });
    const { reports } = (await tryAction(verifying)).report;
    expect(reports.map(({ source, mirrors }) => [source, mirrors[0].status])).toEqual([
      ['backups', 'sound'],
      ['blog', 'failed'],
    ]);

    await night(0.1, { source: 'blog', mirrors: mirror.url });
    for (const ref of Object.keys(origin.allRefs()).filter((name) => name.includes('blog'))) {
      origin.git('update-ref', '-d', ref);
    }
    expect((await runAction(verifying)).report.warnings).toEqual([
      expect.stringMatching(/has the source blog.*recover-from/),
    ]);
  });
});

test("a weekly job's first backup is not held to a daily schedule", async () => {
  await night(-5, { tiers: 'weekly: 8 weeks' });
  await runAction({ command: 'verify' });
  await expectRefusal({ command: 'verify', now: daysAfter(17) }, /The snapshots have stopped/);
});
