import { chmodSync, mkdirSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readFiles, restore } from '../../support/backups.js';
import {
  backupAt,
  expectRefusal,
  folder,
  host,
  NOW,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const [NEW, OLD] = ['new', 'old'].map((text) => ({ a: text, 'data/deep/m': text, 'data/n': text, z: text }));
const over = (path, inputs) => ({ command: 'restore', path, force: true, ...inputs });
const modeOf = (...path) => statSync(join(...path)).mode & 0o7777;

describe('a restore over a folder in use is whole, or changes nothing', () => {
  let path;
  beforeEach(() => {
    origin.add([backupAt(NOW, NEW)]);
    path = writeFiles(folder(), OLD);
  });

  test('a folder that becomes a symlink during the download is not followed', async () => {
    const moved = join(folder(), 'moved');
    host.on(
      () => readdirSync(path).length > 3,
      () => {
        renameSync(join(path, 'data'), moved);
        symlinkSync(moved, join(path, 'data'));
      },
    );
    await expectRefusal(over(path), /The folder data .* was moved or replaced during the restore/);
    expect(readFiles(moved)).toEqual({ n: 'old', 'deep/m': 'old' });
  });
});

test.each([{}, { 'dry-run': true }])('what is replaced or left behind is named, with %j', async (inputs) => {
  const same = { mode: '120000', content: 'shop.db' };
  origin.add([
    backupAt(NOW, { 'shop.db': 'new', 'quiet.db': 'new', 'uploads/a.jpg': 'a', 'logs/a': 'a', same }),
  ]);
  const before = { 'quiet.db-wal': '', 'logs/b': 'b', 'cache/c': 'c' };
  const path = writeFiles(folder(), before);
  symlinkSync('../disk', join(path, 'uploads'));
  symlinkSync('shop.db', join(path, 'same'));
  const { report } = await runAction(over(path, inputs));
  expect(report.warnings).toEqual([expect.stringContaining('replaces 1 symlink: uploads (to ../disk).')]);
  expect(report.notices).toEqual([
    expect.stringMatching(/not in the backup.*: cache\/, quiet\.db-wal and logs\/b\.$/),
  ]);
});

test("a restore beside an SQLite file's old journal is refused, and another file's namesake is none", async () => {
  const database = 'SQLite format 3\0 and its pages';
  origin.add([backupAt(NOW, { 'shop.db': database, state: database, travel: 'new' })]);
  const before = { 'shop.db-wal': 'rows', 'state-journal': 'pages', 'travel-journal': 'mine', travel: 'old' };
  const path = writeFiles(folder(), before);
  await expectRefusal(over(path, { 'dry-run': true }), /still has shop.db-wal, which SQLite would apply/);
  await expectRefusal(over(path, { files: 'state' }), /still has state-journal, which/);
  expect(readFiles(path)).toEqual(before);
  const { report } = await runAction(over(path, { files: 'travel' }));
  expect([report.warnings, report.notices, readFiles(path)]).toEqual([[], [], { ...before, travel: 'new' }]);
});

test('recorded write and sticky bits come back over a fresh install', async () => {
  const [site, path] = [writeFiles(folder(), { page: 'new' }), writeFiles(folder(), { page: 'old' })];
  const modes = { uploads: 0o775, tmp: 0o1777, page: 0o664 };
  for (const root of [site, path]) for (const name of ['uploads', 'tmp']) mkdirSync(join(root, name));
  for (const [name, mode] of Object.entries(modes)) {
    chmodSync(join(site, name), mode);
    chmodSync(join(path, name), mode & 0o755);
  }
  await runAction({ command: 'snapshot', path: site, metadata: true });
  const { report } = await runAction(over(path));
  expect([Object.keys(modes).map((name) => modeOf(path, name)), report.notices]).toEqual([
    Object.values(modes),
    [],
  ]);
});

test('metadata from Windows gives times and read-only flags, and makes nothing world-writable', async () => {
  const entry = (path, folder, mode) => ({ path, folder, mode, uid: 0, gid: 0, modified: 1_500_000_000 });
  const metadata = [
    entry('', true, '666'),
    entry('d', true, '666'),
    entry('d/a', false, '666'),
    entry('b', false, '444'),
  ];
  const manifest = { format: 'git-backup-rotator manifest', version: 1, recipients: [], files: [], metadata };
  origin.add([
    backupAt(NOW, { 'd/a': 'a', b: 'b', '.backup-rotator/manifest.json': JSON.stringify(manifest) }),
  ]);
  const { path, report } = await restore({}, { wrap: ['sh', '-c', 'umask 022 && exec "$@"', 'sh'] });
  expect(['', 'd', 'd/a', 'b'].map((name) => modeOf(path, name))).toEqual([0o755, 0o755, 0o644, 0o444]);
  expect([statSync(join(path, 'd/a')).mtimeMs, report.notices]).toEqual([
    1.5e12,
    [expect.stringContaining('Windows')],
  ]);
});

test('a file that gives way to a folder of the backup is named', async () => {
  origin.add([backupAt(NOW, NEW)]);
  const { report } = await runAction(over(writeFiles(folder(), { data: 'mine' })));
  expect(report.warnings).toEqual([expect.stringContaining('in the place of the file data')]);
});
