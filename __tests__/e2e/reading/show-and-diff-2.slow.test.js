import { snapshot, SPLIT } from '../../support/backups.js';
import { changesIn, diff, FIRST } from '../../support/diffs.js';
import { LFS_ATTRIBUTES, serveLfs } from '../../support/lfs.js';
import { testWith } from '../../support/tools.js';
import { backupAt, daysAfter, host, origin, runCli } from '../../support/world.js';

const test = testWith('git-lfs');

test('a file that moves from Git LFS into parts is unchanged, and its pointer is not taken for its size', async () => {
  const pointer = serveLfs(host).store(Buffer.from(FIRST));
  origin.add([backupAt(daysAfter(-1), { '.gitattributes': LFS_ATTRIBUTES, 'db.bin': pointer })]);
  const { report } = await runCli(origin, ['show', 'db.bin', '--json']);
  expect(report.files).toMatchObject([{ bytes: null }]);
  await snapshot({ 'db.bin': FIRST }, { ...SPLIT, source: 'main' });
  expect(changesIn(await diff({ files: 'db.bin' }))).toEqual([]);
});
