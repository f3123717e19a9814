import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readFiles, restore, snapshot, STORAGE_MODES } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import {
  afterwards,
  backupAt,
  expectRefusal,
  folder,
  host,
  KIB,
  MIB,
  NOW,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const [NEW, OLD] = ['new', 'old'].map((text) => ({ a: text, 'data/deep/m': text, 'data/n': text, z: text }));
const over = (path, inputs) => ({ command: 'restore', path, force: true, ...inputs });
const modeOf = (...path) => statSync(join(...path)).mode & 0o7777;

const testWithMounts = spawnSync('unshare', ['-rm', 'true']).status === 0 ? test : test.skip;

/** Options under which the run sees `source` mounted at `place`. No other process does. */
const mounting = (source, place, flags = '--bind') => ({
  wrap: [
    'unshare',
    '-rm',
    'sh',
    '-c',
    `mount ${flags} "$1" "$2" && shift 2 && exec "$@"`,
    'sh',
    source,
    place,
  ],
});

describe('a restore over a folder in use is whole, or changes nothing', () => {
  let path;
  beforeEach(() => {
    origin.add([backupAt(NOW, NEW)]);
    path = writeFiles(folder(), OLD);
  });

  test("the user's own read-only folders are filled, and stay read-only", async () => {
    const folders = [join(path, 'data/deep'), join(path, 'data'), path];
    for (const each of folders) chmodSync(each, 0o555);
    afterwards(() => folders.forEach((each) => chmodSync(each, 0o755)));
    await runAction(over(path), UNPRIVILEGED);
    expect([readFiles(path), folders.map((each) => modeOf(each))]).toEqual([NEW, [0o555, 0o555, 0o555]]);
  });

  testWithMounts('a mounted volume is filled', async () => {
    const volume = writeFiles(folder(), { n: 'old', 'deep/m': 'old' });
    await runAction(over(path), mounting(volume, join(path, 'data')));
    expect([readFiles(path).z, readFiles(volume)]).toEqual(['new', { n: 'new', 'deep/m': 'new' }]);
    expect(readdirSync(volume).sort()).toEqual(['deep', 'n']);
  });

  testWithMounts('a read-only volume is refused before any file is fetched', async () => {
    const options = mounting(folder(), join(path, 'data'), '--bind -r');
    const { log } = await expectRefusal(over(path), /data \(.*EROFS.*Nothing was changed/, options);
    expect([readFiles(path), log.includes('Fetching 4 files')]).toEqual([OLD, false]);
  });

  testWithMounts('a file that cannot be replaced puts back those before it', async () => {
    origin.add([backupAt(NOW, { 'added/file': 'new' })]);
    const options = mounting(join(writeFiles(folder(), { z: 'mounted' }), 'z'), join(path, 'z'));
    await expectRefusal(over(path), /Cannot replace z .*EBUSY.*Nothing was changed/, options);
    expect([readFiles(path), readdirSync(path).sort()]).toEqual([OLD, ['a', 'data', 'z']]);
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
  const before = { 'shop.db-wal': 'rows', 'quiet.db-wal': '', 'logs/b': 'b', 'cache/c': 'c' };
  const path = writeFiles(folder(), before);
  symlinkSync('../disk', join(path, 'uploads'));
  symlinkSync('shop.db', join(path, 'same'));
  const { report } = await runAction(over(path, inputs));
  expect(report.warnings).toEqual([
    expect.stringContaining('replaces 1 symlink: uploads (to ../disk).'),
    expect.stringMatching(/still has shop\.db-wal from before.*SQLite/),
  ]);
  expect(report.notices).toEqual([
    expect.stringMatching(/not in the backup.*: cache\/, quiet\.db-wal and logs\/b\.$/),
  ]);
});

test('restoring one file warns of its journal, and calls no other file a leftover', async () => {
  origin.add([backupAt(NOW, { 'shop.db': 'new', other: 'new' })]);
  const path = writeFiles(folder(), { 'shop.db-journal': 'pages', other: 'old', mine: 'mine' });
  const { report } = await runAction(over(path, { files: 'shop.db' }));
  expect([report.warnings, report.notices]).toEqual([[expect.stringContaining('shop.db-journal')], []]);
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

test.each(STORAGE_MODES)('long runs of zeros become holes, %s', async (_, packing, reading) => {
  const zeros = '\0'.repeat(2 * MIB + 7);
  const files = { 'disk.img': `${zeros}middle${zeros}`, 'tail.img': `${zeros}end`, short: '\0' };
  await snapshot(files, { ...packing, 'split-over': packing['split-over'] ? '1 MiB' : 'never' });
  const result = await restore(reading);
  expect(Object.keys(files).map((name) => result.files[name] === files[name])).toEqual([true, true, true]);
  expect(statSync(join(result.path, 'disk.img')).blocks * 512).toBeLessThan(128 * KIB);
});

test('a file that gives way to a folder of the backup is named', async () => {
  origin.add([backupAt(NOW, NEW)]);
  const { report } = await runAction(over(writeFiles(folder(), { data: 'mine' })));
  expect(report.warnings).toEqual([expect.stringContaining('in the place of the file data')]);
});
