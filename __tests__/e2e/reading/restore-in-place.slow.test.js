import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readFiles } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import {
  afterwards,
  backupAt,
  expectRefusal,
  folder,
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
});
