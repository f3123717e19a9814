import { gzipSync } from 'node:zlib';
import {
  backup,
  failingSnapshot,
  flagsOf,
  pathsIn,
  restore,
  restored,
  rows,
  snapshot,
  STORAGE_MODES,
  VOLATILE,
} from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  NOW,
  origin,
  runAction,
  runCli,
  tryCli,
} from '../../support/world.js';

const [FIRST, SECOND] = [rows(300 * KIB, 1), rows(300 * KIB, 2)];
const NIGHTS = [
  { 'notes.txt': 'a' },
  { 'notes.txt': 'a', 'shop/db.sql': FIRST },
  { 'notes.txt': 'b', 'shop/db.sql': FIRST },
  { 'notes.txt': 'b', 'shop/db.sql': SECOND },
  { 'notes.txt': 'c' },
];

describe.each(STORAGE_MODES)('%s', (_, packing, reading) => {
  const remote = () => ['--remote', origin.url, ...flagsOf(reading)];

  test('list shows when a file came, changed and went, and restore names the last backup that has it', async () => {
    for (const [night, files] of NIGHTS.entries()) {
      await snapshot(files, { ...packing, ...VOLATILE, now: daysAfter(night - 5) });
    }

    for (const name of ['shop/db.sql', 'shop/']) {
      const { report, downloaded } = await host.measure(() =>
        runCli(null, ['list', name, '--json', ...remote()]),
      );
      expect(report.backups.map(({ time, changes }) => [time, changes])).toEqual([
        [daysAfter(-4), [{ path: 'shop/db.sql', change: 'added' }]],
        [daysAfter(-2), [{ path: 'shop/db.sql', change: 'changed' }]],
        [daysAfter(-1), [{ path: 'shop/db.sql', change: 'removed' }]],
      ]);
      expect(downloaded).toBeLessThan(64 * KIB);
    }
    const { report: none } = await runAction({ command: 'list', files: 'shop/nothing', ...reading });
    expect([none.backups, none.warnings]).toEqual([[], [expect.stringMatching(/No kept backup has/)]]);

    const wanted = { files: 'shop/db.sql', ...reading };
    const { report } = await expectRefusal(
      { command: 'restore', path: folder(), ...wanted },
      /The last backup that has it is \w+ of 2025-06-13 12:00/,
    );
    const [, at] = /use `at: (\w+)/.exec(report.problems[0]);
    expect(await restored({ ...wanted, at })).toEqual({ 'shop/db.sql': SECOND });
  });

  test("restoring a broken job's backup names the last one with content", async () => {
    const { outputs } = await snapshot({ 'db.sql': FIRST }, { ...packing, now: daysAfter(-2) });
    for (const day of [-1, 0]) {
      await failingSnapshot({ 'db.sql': gzipSync('') }, { ...packing, now: daysAfter(day) });
    }
    const at = outputs['backup-id'].slice(0, 10);
    await expectRefusal({ command: 'restore', path: folder(), ...reading }, `use \`at: ${at}\``);
    expect((await restore({ ...reading, at })).report.warnings).toEqual([]);
  });

  test('--stdout writes one file and nothing else', async () => {
    await backup(NIGHTS[1], packing);
    const { stdout, stderr } = await runCli(null, ['restore', '--stdout', 'shop/db.sql', ...remote()]);
    expect([stdout === FIRST, stderr]).toEqual([true, expect.stringContaining('Chose backup')]);
    for (const names of [[], ['shop'], ['notes.txt', 'shop/db.sql']]) {
      expect(await tryCli(null, ['restore', '--stdout', ...names, ...remote()])).toMatchObject({
        status: 2,
        stdout: '',
      });
    }
  });
});

test('--stdout writes nothing of a file whose hash is wrong', async () => {
  await backup({ 'db.sql': FIRST }, STORAGE_MODES[1][1]);
  const [path] = pathsIn();
  const manifest = JSON.parse(origin.git('show', `main:${path}`));
  manifest.files[0].sha256 = '0'.repeat(64);
  origin.add([backupAt(NOW, { [path]: JSON.stringify(manifest) })]);
  expect(await tryCli(origin, ['restore', '--stdout', 'db.sql'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/db\.sql is damaged.*its hash is wrong/),
  });
});
