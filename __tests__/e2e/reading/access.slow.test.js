import { chmodSync, chownSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { backup, backupJob, KEY, restore } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import { IS_ROOT } from '../../support/tools.js';
import {
  backupAt,
  daysAfter,
  folder,
  machine,
  NOW,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const modesIn = (path, ...names) =>
  names.map((name) => (statSync(join(path, name)).mode & 0o777).toString(8));
const withModes = (path, modes) => {
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(path, name), mode);
  return path;
};
const site = (top = 0o755) =>
  withModes(writeFiles(folder(), { page: 'a', '.env': 'secret', 'private/id': 'b' }), {
    '.': top,
    page: 0o644,
    '.env': 0o600,
    private: 0o700,
    'private/id': 0o644,
  });

beforeAll(() => process.umask(0o022));

describe.each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])('%s', (_, keys) => {
  test('a secret stays closed and a dump is private, with and without the recorded metadata', async () => {
    const path = site();
    mkdirSync(join(path, 'spool'));
    await runAction(backupJob({ path, 'from-command': 'site.tar: echo archive', ...keys }));
    for (const metadata of [true, false]) {
      const restored = (await restore({ metadata, ...keys })).path;
      expect(modesIn(restored, 'page', '.env', 'private', 'site.tar')).toEqual(['644', '600', '700', '600']);
      expect(statSync(join(restored, 'spool'), { throwIfNoEntry: false })?.isDirectory() ?? false).toBe(
        metadata,
      );
    }
  });

  test('the files of a closed folder stay closed, wherever they are put', async () => {
    await runAction(backupJob({ path: site(0o700), ...keys }));
    expect(modesIn((await restore({ files: 'page', ...keys })).path, '.', 'page')).toEqual(['700', '644']);
    const open = withModes(folder(), { '.': 0o755 });
    await runAction({ command: 'restore', path: open, ...keys });
    expect(modesIn(open, '.', 'page', 'private/id')).toEqual(['755', '600', '644']);
  });

  test('its group keeps its access, and one file that was stored alone stays closed too', async () => {
    const path = site(0o750);
    await runAction(backupJob({ path, ...keys }));
    const open = withModes(folder(), { '.': 0o755 });
    const { report } = await runAction({ command: 'restore', path: open, ...keys });
    expect([modesIn(open, 'page'), report.notices]).toEqual([
      ['640'],
      [expect.stringContaining('was closed')],
    ]);
    await runAction(backupJob({ path: join(path, 'private/id'), source: 'one', ...keys }));
    expect(modesIn((await restore({ source: 'one', ...keys })).path, '.', 'id')).toEqual(['700', '644']);
  });

  test("a lone dump is private, also once it is preserved, under a person's commit, and through a shell's >", async () => {
    await runAction(backupJob({ 'from-command': 'old: echo rows', now: daysAfter(-2), ...keys }));
    await runAction(
      backupJob({
        'from-command': 'new: echo rows',
        preserve: 'old',
        now: daysAfter(-1),
        ...keys,
      }),
    );
    origin.add([backupAt(NOW, { README: 'notes' })]);
    expect(
      modesIn((await restore({ ...keys, at: origin.git('rev-parse', 'main') })).path, 'old', 'new', 'README'),
    ).toEqual(['600', '600', '644']);
    await machine.cli(['restore', '--remote', origin.path, '--stdout', 'new'], {
      wrap: ['sh', '-c', '"$@" > out', 'sh'],
      env: keys.key && { BACKUP_ROTATOR_KEY: KEY },
    });
    expect([modesIn(machine.workspace, 'out'), readFileSync(join(machine.workspace, 'out'), 'utf8')]).toEqual(
      [['600'], 'rows\n'],
    );
  });

  test('a night with the same content is the same as the one before, whatever its times', async () => {
    const isSame = async (files) => (await backup(files, keys)).report.sameAsPrevious;
    expect([
      await isSame({ a: '1' }),
      await isSame({ a: '1' }),
      await isSame({ a: '2' }),
      await isSame({ a: '2', b: '' }),
    ]).toEqual([false, true, false, false]);
  });
});

test('without recorded modes, encrypted files are private, and plain ones follow the umask', async () => {
  await runAction(backupJob({ path: site(), metadata: false }));
  expect(modesIn((await restore()).path, 'page')).toEqual(['644']);
  await runAction(backupJob({ path: site(), metadata: false, key: KEY }));
  expect(modesIn((await restore({ key: KEY })).path, 'page', '.env')).toEqual(['600', '600']);
});

test("a group's rights do not pass to another group", async () => {
  const path = withModes(writeFiles(folder(), { shadow: 'secret' }), { shadow: 0o640 });
  if (IS_ROOT) chownSync(join(path, 'shadow'), 0, 42);
  await runAction(backupJob({ path }));
  expect(modesIn((await restore()).path, 'shadow')).toEqual(['640']);
  expect(modesIn((await restore({}, UNPRIVILEGED)).path, 'shadow')).toEqual([IS_ROOT ? '600' : '640']);
});
