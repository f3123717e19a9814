import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  KEY,
  readingOf,
  restore,
  restored,
  rows,
  SPLIT,
  STORAGE_MODES,
} from '../../support/backups.js';
import {
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  localRepo,
  MIB,
  origin,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(MIB);
const withRow = (row, at = 500 * KIB) => `${DUMP.slice(0, at)}${row}\n${DUMP.slice(at)}`;

describe.each(STORAGE_MODES.slice(1))('%s', (_, packing, reading) => {
  test('a night moves only the parts that changed', async () => {
    await backup({ 'db.sql': DUMP }, packing);
    const { moved } = await host.measure(() => backup({ 'db.sql': withRow('new row') }, packing));
    expect(moved).toBeLessThan(80 * KIB);
    expect(await restored(reading)).toEqual({ 'db.sql': withRow('new row') });
  });

  test("rotation, pins, undo and mirrors need no key, and all speak of the user's files", async () => {
    const mirror = host.create('acme/mirror');
    const mirrors = mirror.url;
    for (let night = 0; night < 5; night++) {
      await backup({ 'db.sql': withRow(night) }, { ...packing, now: daysAfter(night - 5) });
    }
    await runAction({ command: 'pin', name: 'first', at: '5 days ago', mirrors });
    const { moved } = await host.measure(() => runAction({ tiers: 'main: 1 day' }));
    expect([origin.days('main').length, moved < 64 * KIB]).toEqual([3, true]);
    await runAction({ command: 'undo', mirrors });

    const fromMirror = { ...reading, repository: mirror.url };
    const { files, report } = await restore({ ...fromMirror, at: '4 days ago', files: 'db.sql' });
    expect([files, report.files]).toEqual([{ 'db.sql': withRow(1) }, 1]);
    expect(await restored({ ...fromMirror, at: 'first' })).toEqual({ 'db.sql': withRow(0) });
    const verified = await runAction({ command: 'verify', full: true, ...fromMirror });
    expect(verified.report.content).toMatchObject({ packedFiles: 5, locked: 0, damaged: [] });
  });

  test('an executable comes back as one, from a local repository with SHA-256 ids', async () => {
    const [repo, to] = [localRepo({ bare: true, format: 'sha256' }), folder()];
    const path = writeFiles(folder(), { 'bin/tool': DUMP });
    chmodSync(join(path, 'bin/tool'), 0o755);
    const env = { BACKUP_ROTATOR_KEY: packing.key };
    const flags = ['--split-over', '16KiB', ...(packing.encrypt ? ['--encrypt'] : [])];
    await runCli(repo, ['snapshot', path, ...flags], { env });
    await runCli(repo, ['restore', '--to', to], { env });
    const { size, mode } = statSync(join(to, 'bin/tool'));
    expect([size, mode & 0o100]).toEqual([MIB, 0o100]);
    repo.git('fsck', '--strict');
  });
});

test.each([
  ['plain', {}],
  ['encrypted', { encrypt: true, key: KEY }],
])('a large %s file in one piece is streamed, and not sent again unchanged', async (_, inputs) => {
  const files = { 'db.sql': rows(6 * MIB) };
  await backup(files, inputs);
  const { uploaded, report } = await host.measure(() => backup(files, inputs));
  expect([uploaded < 8 * KIB, report.sameAsPrevious]).toEqual([true, true]);
  expect((await restored(readingOf(inputs)))['db.sql'] === files['db.sql']).toBe(true);
});

describe('a folder with names of its own that the format uses', () => {
  const awkward = {
    'x.parts/0000000000001': 'not a part',
    'x.age': 'not encrypted',
    'y.parts/notes': 'notes',
  };

  test.each(STORAGE_MODES)('comes back as it was, %s', async (_, packing, reading) => {
    const files = { ...awkward, x: 'small', 'db.sql': DUMP };
    await backup(files, packing);
    expect(await restored(reading)).toEqual(files);
  });

  test('comes back with its own .backup-rotator where no manifest is needed', async () => {
    const files = { ...awkward, '.backup-rotator/manifest.json': '{"format":"git-backup-rotator manifest"}' };
    await backup(files, { metadata: false });
    expect(await restored()).toEqual(files);
  });

  test.each(['db.sql.parts', '.backup-rotator'])('is refused where %s is needed', async (name) => {
    const path = writeFiles(folder(), { 'db.sql': DUMP, [`${name}/mine`]: 'mine' });
    await expectRefusal({ command: 'snapshot', path, ...SPLIT }, `has its own ${name}`);
  });
});
