import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { backup, ENCRYPTED, KEY, restore, rows, STORAGE_MODES } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import {
  backupAt,
  daysAfter,
  folder,
  KIB,
  MIB,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = { 'db.sql': rows(40 * KIB) };
const WORKFLOW = '.github/workflows/backup.yml';
const together = { wrap: ['sh', '-c', 'exec "$@" 2>&1', 'sh'] };

test.each(STORAGE_MODES)(
  'restore names what carried over and what was skipped, %s',
  async (_, packing, reading) => {
    origin.add([backupAt(daysAfter(-1), { [WORKFLOW]: 'on: push' })]);
    const path = writeFiles(folder(), { ...DUMP, 'tls/server.pem': 'secret' });
    chmodSync(join(path, 'tls/server.pem'), 0);
    await runAction({ command: 'snapshot', path, 'best-effort': true, ...packing }, UNPRIVILEGED);

    const { report, log } = await restore(reading);
    expect(report).toMatchObject({
      carriedOver: [WORKFLOW],
      skipped: [{ path: 'tls/server.pem', reason: expect.any(String) }],
      warnings: [expect.stringMatching(/incomplete: its snapshot skipped tls\/server\.pem/)],
    });
    expect(log).toContain(`not in the stored folder: ${WORKFLOW}.`);
    expect((await restore({ ...reading, files: 'db.sql' })).report).toMatchObject({
      carriedOver: [],
      skipped: [],
      warnings: [],
    });
  },
);

test('a plain backup after encrypted ones gets a warning, before the first byte of --stdout', async () => {
  const { report } = await backup(DUMP, { ...ENCRYPTED, now: daysAfter(-2) });
  for (const days of [-1, 0]) await backup(DUMP, { encrypt: false, key: KEY, now: daysAfter(days) });
  const id = report.backup.id.slice(0, 10);
  expect((await restore({ key: KEY, at: id })).report.warnings).toEqual([]);

  const { stdout } = await runCli(origin, ['restore', '--stdout', 'db.sql'], together);
  const [before, after] = stdout.split(DUMP['db.sql']);
  expect(before).toMatch(
    new RegExp(`^Chose backup .*\nwarning: This backup is not encrypted, but earlier.*--at ${id}`, 'm'),
  );
  expect(after).toContain('Restored 1 file');
  expect(after).not.toMatch(/Chose|warning/);
});

test('--stdout gives a file that is too large for memory whole, or not at all', async () => {
  const dump = rows(64 * KIB).repeat(33 * 16);
  await backup({ 'db.sql': dump }, { 'split-over': '8 MiB' });
  const args = ['restore', '--remote', 'acme/backups', '--stdout', 'db.sql'];
  const { stdout } = await runCli(null, args);
  expect([stdout.length, stdout === dump]).toEqual([33 * MIB, true]);

  const path = '.backup-rotator/manifest.json';
  const manifest = JSON.parse(origin.git('show', `main:${path}`));
  manifest.files[0].sha256 = '0'.repeat(64);
  origin.add([backupAt(daysAfter(0), { [path]: JSON.stringify(manifest) })]);
  expect(await tryCli(null, args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('hash is wrong'),
  });
});

test('--stdout of a large encrypted file writes nothing if its last part is damaged', async () => {
  const dump = rows(64 * KIB).repeat(33 * 16) + rows(KIB, 1);
  await backup({ 'db.sql': dump }, { 'split-over': '8 MiB', encrypt: true, key: KEY });
  const args = ['restore', '--key', KEY, '--stdout', 'db.sql'];
  const { stdout } = await runCli(null, [...args, '--remote', 'acme/backups']);
  expect([stdout.length, stdout === dump]).toEqual([dump.length, true]);

  const id = origin.lines('ls-tree', '-r', '--object-only', 'main:db.sql.parts').at(-1);
  const path = join(origin.path, 'objects', id.slice(0, 2), id.slice(2));
  rmSync(path);
  writeFileSync(path, deflateSync('blob 6\0rotten'));
  expect(await tryCli(origin, args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(`db.sql is damaged.*${id}`),
  });
});
