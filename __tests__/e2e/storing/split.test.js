import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { backup, pathsIn, rows, SPLIT } from '../../support/backups.js';
import {
  anotherHost,
  expectRefusal,
  folder,
  KIB,
  MIB,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(MIB);
const withRow = (row, at = 500 * KIB) => `${DUMP.slice(0, at)}${row}\n${DUMP.slice(at)}`;

test('a file over split-over is stored as parts, and the others as they are', async () => {
  const { report } = await backup({ 'db.sql': DUMP, 'small.txt': 'small' }, SPLIT);
  expect(report).toMatchObject({ files: 2, bytes: MIB + 5, split: ['db.sql'], encrypted: false });
  expect(pathsIn().filter((path) => !path.startsWith('db.sql.parts/'))).toEqual([
    '.backup-rotator/manifest.json',
    'small.txt',
  ]);
  origin.git('fsck', '--strict');
});

test('a changed part keeps its name, and the others their blobs', async () => {
  await backup({ 'db.sql': DUMP }, SPLIT);
  await backup({ 'db.sql': withRow('new row') }, SPLIT);
  const changes = origin.lines('diff', '--name-status', 'main~', 'main', '--', 'db.sql.parts');
  // A part that was cut at its greatest length hands some bytes on to the next.
  expect(changes.map(([status]) => status).join('')).toMatch(/^MM?$/);
});

test('by default a file over 8 MiB is split, on any host, and one that GitHub would refuse gets a warning', async () => {
  const path = writeFiles(folder(), { 'large.sql': '', 'small.sql': '' });
  truncateSync(join(path, 'large.sql'), 8 * MIB + 1);
  truncateSync(join(path, 'small.sql'), 8 * MIB);
  const inputs = {
    command: 'snapshot',
    path,
    repository: (await anotherHost()).create('acme/elsewhere').urlWithPassword,
  };
  expect((await runAction(inputs)).report.split).toEqual(['large.sql']);

  truncateSync(join(path, 'large.sql'), 101 * MIB);
  const { report } = await runAction({ ...inputs, 'split-over': 'never', 'dry-run': true });
  expect([report.split, report.warnings]).toEqual([[], [expect.stringMatching(/large\.sql.*split-over/)]]);
});

test.each([
  ['1 MiB', []],
  ['1MB', ['db.sql']],
  ['0.5 m', ['db.sql']],
  ['never', []],
])('split-over reads %s', async (size, split) => {
  expect((await backup({ 'db.sql': DUMP }, { 'split-over': size })).report.split).toEqual(split);
});

test.each(['8', 'big', '0 MiB'])('split-over refuses %s', async (size) => {
  await expectRefusal({ command: 'snapshot', path: folder(), 'split-over': size }, /^split-over: /);
});
