import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, KEY, newAgeKey, pathsIn, SPLIT, VOLATILE } from '../../support/backups.js';
import { changesIn, diff, FIRST, on, SECOND } from '../../support/diffs.js';
import {
  anotherHost,
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  machine,
  NOW,
  origin,
  runAction,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

test('a file that was only split, encrypted or given a new key is unchanged, for diff and for list', async () => {
  const key = `${(await newAgeKey()).key}\n${KEY}`;
  const nights = [{}, SPLIT, ENCRYPTED, { ...ENCRYPTED, key }, { encrypt: false, key }];
  for (const [night, storing] of nights.entries()) {
    await backup({ 'db.sql': FIRST, small: 'small', night: `${night}` }, on(night - 4, storing));
  }
  for (const days of [3, 2, 1, 0]) {
    expect(changesIn(await diff({ key, at: daysAfter(-days) }))).toEqual(['changed night']);
  }
  const { report, log } = await runAction({ command: 'list', files: 'db.sql\nsmall', key });
  expect(report.held).toEqual({ by: 5, of: 5 });
  expect(log).toContain('Held by 5 of 5 kept backups, and changed in 1.');
  expect(report.backups.map(({ time }) => time)).toEqual([daysAfter(-4)]);
});

test('a file that changes in the night in which it is first split has changed', async () => {
  await backup({ 'db.sql': FIRST }, on(-1));
  await backup({ 'db.sql': `x${FIRST.slice(1)}` }, SPLIT);
  expect(changesIn(await diff())).toEqual(['changed db.sql']);
  expect((await runAction({ command: 'list', files: 'db.sql' })).report.backups).toHaveLength(2);
});

test('a file that became executable or a link has changed', async () => {
  await backup({ current: 'run', run: 'true' }, on(-1, ENCRYPTED));
  const path = writeFiles(folder(), { run: 'true' });
  chmodSync(join(path, 'run'), 0o755);
  symlinkSync('run', join(path, 'current'));
  await runAction({ command: 'snapshot', path, ...ENCRYPTED, ...VOLATILE });
  const { report, stdout } = await runCli(origin, ['diff', '--key', KEY, '--json']);
  expect(report.changes.map(({ after }) => after.type)).toEqual(['symlink', 'executable']);
  expect(stdout).not.toContain(KEY);
  expect((await runCli(origin, ['diff', '--key', KEY, '--patch', 'run'])).stdout).toBe(
    'diff --git a/run b/run\nold mode 100644\nnew mode 100755\n',
  );
});

test('after a rotation under a prefix, a mirror compares a pinned backup with the newest', async () => {
  const mirror = (await anotherHost()).create('acme/mirror');
  const mirrors = mirror.urlWithPassword;
  for (const day of [-40, -39, -38, -1, 0]) {
    await backup({ 'db.sql': `${FIRST}day ${day}\n`, [`log${day}`]: 'x' }, on(day, ENCRYPTED));
  }
  await runAction({ command: 'pin', name: 'before-migration', at: daysAfter(-40), mirrors });
  await runAction({ tiers: 'main: 1 day; daily: 3 days', prefix: 'shop-', mirrors });
  expect(mirror.branches()).toHaveProperty('refs/heads/shop-daily');

  const fromMirror = { repository: mirrors, key: KEY };
  expect(changesIn(await diff(fromMirror))).toEqual(['changed db.sql', 'removed log-1', 'added log0']);
  const { report } = await runAction({ command: 'show', at: 'before-migration', ...fromMirror });
  expect(report.files.map(({ path }) => path)).toEqual(['db.sql', 'log-40']);
  const flags = ['--remote', mirrors, '--key', KEY, '--from', 'before-migration'];
  expect((await runCli(null, ['diff', '--patch', 'db.sql', ...flags])).stdout).toMatch(
    /\n-day -40\n\+day 0\n$/,
  );
});

test("a write-only job's key shows and compares files, and only the recipient's prints their lines", async () => {
  const offline = await newAgeKey();
  const storing = { ...ENCRYPTED, 'write-only': true, recipients: offline.recipient };
  await backup({ 'db.sql': FIRST, same: 'same' }, on(-2));
  await backup({ 'db.sql': FIRST, same: 'same' }, on(-1, storing));
  await backup({ 'db.sql': `${FIRST}a new row\n`, same: 'same' }, storing);

  const { report } = await runAction({ command: 'show', key: KEY });
  expect(report.files.map(({ bytes }) => bytes)).toEqual([FIRST.length + 10, 4]);
  expect(changesIn(await diff({ key: KEY }))).toEqual(['changed db.sql']);
  expect(changesIn(await diff({ key: KEY, at: 'yesterday' }))).toEqual([]);
  expect((await runAction({ command: 'list', files: 'same', key: KEY })).report.backups).toHaveLength(1);
  expect(await tryCli(origin, ['diff', '--patch', '--key', KEY])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('This key only writes'),
  });
  expect((await runCli(origin, ['diff', '--patch', '--key', offline.key])).stdout).toMatch(
    /\n\+a new row\n$/,
  );
});

test('the first backup has added every file, and an odd choice of from is pointed out', async () => {
  origin.add([backupAt(daysAfter(-1), { a: '1' }), backupAt(NOW, { b: '2' })]);
  const first = await diff({ at: 'yesterday' });
  expect([first.report.from, changesIn(first)]).toEqual([null, ['added a']]);
  const reversed = await diff({ at: 'yesterday', from: NOW });
  expect(changesIn(reversed)).toEqual(['removed b']);
  expect(reversed.report.notices).toEqual([expect.stringContaining('in reverse')]);
  expect((await diff({ from: NOW })).report.warnings).toEqual([expect.stringContaining('with itself')]);
});

test('bad input and a missing key are refused', async () => {
  await backup({ 'db.sql': 'old' }, on(-1, ENCRYPTED));
  await backup({ 'db.sql': 'new' }, ENCRYPTED);
  for (const command of ['show', 'diff']) {
    await expectRefusal({ command }, /is encrypted\. Give its key/);
    await expectRefusal({ command, key: KEY, files: 'db.slq' }, /no "db\.slq" in backup .*db\.sql/);
  }
  for (const [flags, complaint] of [
    [['--from', 'soon'], /--from: "soon" is not a pin/],
    [['--patch', '--json'], /--json and --patch both need standard output/],
  ]) {
    expect(await machine.cli(['diff', '--remote', origin.url, ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(complaint),
    });
  }
});

test('a file that lacks a part is reported as damaged, and the other files are still compared', async () => {
  await backup({ 'db.sql': FIRST, note: 'old\n' }, on(-1, SPLIT));
  await backup({ 'db.sql': SECOND, note: 'new\n' }, on(-0.5, SPLIT));
  origin.add([backupAt(NOW, { [pathsIn()[3]]: null })]);
  const damaged = expect.stringMatching(/db\.sql is damaged in backup .*part 3 of \d+ is missing/);
  expect(await tryAction({ command: 'show' })).toMatchObject({ status: 1, report: { problems: [damaged] } });
  expect(await tryCli(origin, ['diff', '--patch', '--from', 'yesterday'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/-old\n\+new\n$/),
    stderr: damaged,
  });
});
