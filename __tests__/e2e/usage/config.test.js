import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, MANIFEST, pathsIn, readFiles } from '../../support/backups.js';
import {
  daysAfter,
  expectRefusal,
  folder,
  machine,
  origin,
  Repo,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const CONFIG = `
  command: backup
  repository: backups.git
  mirrors:
    - ./mirror.git
  key: backup.key
  path: data
  exclude: ['*.tmp']
  from-command: |
    here.txt: cat backup.yml
  tiers:
    daily: 10 days
    yearly: forever
`;

test("every command works from the job's file, in any folder", async () => {
  const home = writeFiles(folder(), {
    'backup.yml': CONFIG,
    'backup.key': KEY,
    'data/a': 'live',
    'data/b.tmp': '',
  });
  const [repo, mirror] = ['backups.git', 'mirror.git'].map((name) => Repo.create(join(home, name)));
  const config = join(home, 'backup.yml');
  const run = (args, env) => runCli(undefined, args, { env: { BACKUP_ROTATOR_CONFIG: config, ...env } });
  const { report } = await runCli(undefined, [
    'backup',
    '--config',
    config,
    '--now',
    daysAfter(-2),
    '--json',
  ]);
  expect(pathsIn(mirror, 'yearly')).toEqual(['.backup-rotator/manifest.json.age', 'a.age', 'here.txt.age']);

  await run(['backup', '--now', daysAfter(-1)], {
    BACKUP_ROTATOR_MESSAGE: 'From the variable',
    BACKUP_ROTATOR_TIERS: 'weekly: 2 weeks',
  });
  await run(['backup', '--message', 'From the flag'], { BACKUP_ROTATOR_MESSAGE: 'From the variable' });
  expect(repo.lines('log', '-2', '--format=%s', 'backups')).toEqual(['From the flag', 'From the variable']);
  expect(repo.days('weekly')).toHaveLength(2);

  await runCli(undefined, ['--config', config, 'daily: 9 days', 'yearly: forever'], { bin: 'trimmer' });
  expect(mirror.git('log', '-1', 'refs/backup-rotator/setup/backups')).toContain('9 days');

  for (const flag of ['--exclude', '--message']) {
    const { status, log } = await tryCli(undefined, ['backup', '--config', config, flag, 'old', 'data']);
    expect([status, log]).toEqual([
      2,
      expect.stringMatching(/"data" follows the value .*instead of the path of/),
    ]);
  }

  const mirrors = ['--mirror', join(home, 'mirror.git'), join(home, 'backups.git')];
  expect(await tryCli(undefined, ['backup', '--config', config, ...mirrors])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give --mirror once for each'),
  });

  await run(['forget', '--at', report.backup.id]);
  await run(['pin', 'kept']);
  expect([mirror.days('daily').length, mirror.lines('tag')]).toEqual([2, ['kept']]);
  expect((await tryCli(undefined, ['restore', '--force', '--config', config])).log).toContain(
    'needs the folder',
  );
  await run(['restore', '--to', 'back']);
  expect(readFiles(join(machine.workspace, 'back'))).toEqual({ a: 'live', 'here.txt': CONFIG });
});

test.each(['backup', 'Backup'])(
  "a snapshot from the file of a %s job is encrypted as the job's are, even as the first",
  async (command) => {
    const config = `${CONFIG.replace('command: backup', `command: ${command}`)}  preserve: []\n`;
    const home = writeFiles(folder(), { 'backup.yml': config, 'backup.key': KEY, 'data/a': 'live' });
    const [repo] = ['backups.git', 'mirror.git'].map((name) => Repo.create(join(home, name)));
    await runCli(undefined, ['snapshot', '--config', join(home, 'backup.yml')]);
    expect(pathsIn(repo, 'backups')).toEqual(['.backup-rotator/manifest.json.age', 'a.age', 'here.txt.age']);
  },
);

test.each([
  ['source: a\nmirros: hunter2', {}, /backup.yml line 2: "mirros" is not a setting. Did you mean "mirrors"/],
  ['remote: a', {}, /line 1: "remote" is not a setting. Did you mean "repository"/],
  ['source: a\n\nforce: true', {}, /line 3: force is for one run/],
  ['source: a\nsource: b', {}, /line 2: a setting is given twice/],
  ['# job\nsplit-over: lots', {}, /line 2: --split-over:/],
  ['key: ${{ secrets.KEY }}', {}, /only a workflow fills in/],
  ['database: a: postgres://u:hunter2@h/d', {}, /line 1: this is not the YAML/],
  ['exclude:\n  - cache\n  - *.tmp', {}, /line 3: .*must be in quotes/],
  ['', {}, /has no settings/],
  [Buffer.from('# T\xe4glich\npath: B\xfccher', 'latin1'), {}, /line 2: this is not UTF-8/],
  [Buffer.from('source: a', 'utf16le'), {}, /backup.yml: this is not UTF-8/],
  ['source: a\ncommand: bakup', {}, /line 2: "bakup" is not one of .*Did you mean "backup"/],
  ['source: a', { BACKUP_ROTATOR_COMMAND: 'bakup' }, /BACKUP_ROTATOR_COMMAND: "bakup" is not one of/],
  ['source: a\nrepository:', {}, /line 2: repository is empty/],
  ["path: ' '", {}, /line 1: path is empty/],
  ['mirrors:\n  -', {}, /line 1: mirrors is empty/],
  ['from-command:\n  a: |\n    echo hunter2\n    echo b: c', {}, /line 1: an item has several lines/],
  ['source: a', { BACKUP_ROTATOR_MIRROR: 'hunter2' }, /Did you mean BACKUP_ROTATOR_MIRRORS/],
  ['source: a', { BACKUP_ROTATOR_DRY_RUN: 'true' }, /BACKUP_ROTATOR_DRY_RUN: dry-run is for one run/],
  ['source: a', { BACKUP_ROTATOR_REPOSITORY: '' }, /is empty/],
])('the file %j with the variables %j is refused', async (text, env, message) => {
  const config = join(writeFiles(folder(), { 'backup.yml': text }), 'backup.yml');
  const { status, log } = await tryCli(undefined, ['backup', '--config', config], { env });
  expect([status, log]).toEqual([2, expect.stringMatching(message)]);
  expect(log).not.toContain('hunter2');
});

test("an empty variable is refused, unless it is another program's", async () => {
  const args = ['snapshot', writeFiles(folder(), { a: '1' }), '--remote', origin.path];
  for (const name of ['BACKUP_ROTATOR_KEY', 'BACKUP_ROTATOR_TOKEN']) {
    const { status, stderr } = await tryCli(undefined, args, { env: { [name]: '' } });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${name} is empty`)]);
  }
  await runCli(undefined, args, { env: { GITHUB_TOKEN: '' } });
  expect(pathsIn(origin)).toEqual([MANIFEST, 'a']);
});

test('~/ is the home folder in a file, a variable, a flag and an input', async () => {
  writeFiles(machine.home, { 'job.key': KEY, 'site/a': '1' });
  const [store, mirror] = ['store.git', 'mirror.git'].map((name) => Repo.create(join(machine.home, name)));
  const settings = 'repository: ~/store.git\nmirrors: ~/mirror.git\nkey: ~/job.key\npath: ~/site\n';
  writeFiles(machine.home, { 'etc/job.yml': settings });
  await runCli(undefined, ['snapshot', '--config=~/etc/job.yml']);
  expect(mirror.branches()).toEqual(store.branches());
  await runCli(store, ['restore', '--to=~/first'], { env: { BACKUP_ROTATOR_KEY: '~/job.key' } });
  await runAction({ command: 'restore', repository: '~/mirror.git', key: '~/job.key', path: '~/second' });
  expect(['first', 'second'].map((name) => readFiles(join(machine.home, name)))).toEqual([
    { a: '1' },
    { a: '1' },
  ]);
  await expectRefusal(
    { command: 'snapshot', database: 'sqlite:~/none.db' },
    `no file ${machine.home}/none.db`,
  );
});

test('keygen writes a private file, and never over another', async () => {
  const path = join(folder(), 'backup.key');
  const { stdout } = await machine.cli(['keygen', '--output', path]);
  const key = readFileSync(path, 'utf8');
  expect([key, statSync(path).mode & 0o777]).toEqual([
    expect.stringContaining(`public key: ${stdout}AGE-SECRET`),
    0o600,
  ]);
  expect([(await machine.cli(['keygen', '--output', path])).status, readFileSync(path, 'utf8')]).toEqual([
    2,
    key,
  ]);
});

test.each([
  ['-', /To print the key, leave it out/],
  ['', /name of a new file/],
  ['.', /name of a new file/],
  ['--json', /--output has no value/],
  ['caf\ufffd', /not UTF-8/],
])('keygen writes no key to %j, where nobody would look for it', async (name, message) => {
  const { status, stderr } = await machine.cli(['keygen', '--output', name]);
  expect([status, stderr, readFiles(machine.workspace)]).toEqual([2, expect.stringMatching(message), {}]);
});
