import { chmodSync, lchownSync, lstatSync, lutimesSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { STORAGE_MODES, restore, rows } from '../../support/backups.js';
import { folder, KIB, runAction, writeFiles } from '../../support/world.js';

const MODES = { 'db.sql': 0o600, 'bin/run.sh': 0o750, bin: 0o711, spool: 0o1777 };

function makeFolder() {
  const path = writeFiles(folder(), { 'db.sql': rows(100 * KIB), 'bin/run.sh': '#!/bin/sh' });
  mkdirSync(join(path, 'spool'));
  symlinkSync('db.sql', join(path, 'latest'));
  for (const [index, name] of ['latest', ...Object.keys(MODES)].entries()) {
    if (process.getuid() === 0) lchownSync(join(path, name), 1000 + index, 2000 + index);
    if (name in MODES) chmodSync(join(path, name), MODES[name]);
    lutimesSync(join(path, name), 1, 1_500_000_000.5 + index);
  }
  return path;
}

const statsUnder = (path) =>
  Object.fromEntries(
    readdirSync(path, { recursive: true }).map((name) => {
      const { mode, uid, gid, mtimeMs } = lstatSync(join(path, name));
      return [name, { mode, uid, gid, mtimeMs }];
    }),
  );

test.each(STORAGE_MODES)(
  'modes, owners, times and empty folders come back, %s',
  async (_, packing, reading) => {
    const path = makeFolder();
    await runAction({ command: 'snapshot', path, metadata: true, ...packing });
    const result = await restore(reading);
    expect([statsUnder(result.path), result.report.notices]).toEqual([statsUnder(path), []]);
  },
);

test('metadata: false restores the content alone', async () => {
  await runAction({ command: 'snapshot', path: makeFolder(), metadata: true });
  expect(statsUnder((await restore({ metadata: false })).path)).not.toHaveProperty('spool');
});

test('a recorded mode does not open up a file that is there already', async () => {
  await runAction({ command: 'snapshot', path: makeFolder(), metadata: true });
  const path = writeFiles(folder(), { 'bin/run.sh': 'old' });
  chmodSync(join(path, 'bin/run.sh'), 0o600);
  const { report } = await runAction({ command: 'restore', path, force: true });
  expect(lstatSync(join(path, 'bin/run.sh')).mode & 0o777).toBe(0o700);
  expect(report.notices).toEqual([expect.stringMatching(/bin\/run\.sh.* stayed readable to fewer people/)]);
});
