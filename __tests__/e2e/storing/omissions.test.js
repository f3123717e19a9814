import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { backup, backupJob, MANIFEST, pathsIn, rows, SPLIT } from '../../support/backups.js';
import {
  expectRefusal,
  folder,
  KIB,
  localRepo,
  machine,
  origin,
  Repo,
  runAction,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = { 'db.sql': 'rows' };

test('an exclude that matches nothing is refused if it looks like a path or a list', async () => {
  const site = writeFiles(join(machine.workspace, 'site'), {
    'private/token': 'x',
    'tmp/a': 'x',
    'a.log': 'x',
  });
  const advice = {
    [`${site}/private`]: 'write "/private"',
    'site/private/': 'write "/private"',
    './site/private/*': 'write "/private/*"',
    '/mnt/host/site/private': 'write "/private"',
    '/var/secrets': 'cannot name a path outside',
    '~/.ssh': 'cannot name a path outside',
    '$PWD/private': 'cannot name a path outside',
    'private, *.log': 'Commas do not separate',
  };
  const ordinary = ['*.tmp', 'cache/', '/cache', '/tmp/sessions', 'logs/*.gz', './a.log', '$RECYCLE.BIN/'];
  const exclude = [...Object.keys(advice), ...ordinary].join('\n');
  const { report } = await expectRefusal(backupJob({ path: 'site', exclude }), /take the line out/);
  expect(report.problems[0].split(/ (?=exclude: )/)).toEqual(
    Object.values(advice).map((words) => expect.stringContaining(words)),
  );
});

test('an SQLite file raises an alarm if its -wal has content and is not stored', async () => {
  const database = 'SQLite format 3\0 and its pages';
  const path = writeFiles(folder(), {
    ...{ 'shop.db': database, 'shop.db-wal': Buffer.from('377f0682002de218', 'hex') },
    ...{ 'idle.db': database, 'idle.db-wal': '' },
    ...{ notes: 'no database', 'notes-wal': 'nor this' },
  });
  const alarmsOf = async (inputs) =>
    (await tryAction(backupJob({ 'dry-run': true, ...inputs }))).report.problems;
  const raised = [expect.stringContaining('"shop.db" without its journal')];
  expect(await alarmsOf({ path: join(path, 'shop.db') })).toEqual(raised);
  expect(await alarmsOf({ path, exclude: '*-wal' })).toEqual(raised);
  expect(await alarmsOf({ path })).toEqual([]);
});

test('splitting a compressed file is said to save nothing, from a command too', async () => {
  const dump = rows(200 * KIB);
  writeFiles(machine.workspace, { dump: gzipSync(rows(200 * KIB, 'other')) });
  const files = { 'db.sql': dump, 'db.sql.gz': gzipSync(dump) };
  const { report } = await backup(files, { ...SPLIT, 'from-command': 'other: cat dump' });
  expect(report.notices).toEqual([expect.stringMatching(/saves nothing.*: db.sql.gz and other\./)]);
});

describe('the repository that the backup goes to', () => {
  test('stays out of a folder that holds it, and so does a mirror', async () => {
    const home = writeFiles(folder(), DUMP);
    const [inside, mirror] = ['backups.git', 'mirror.git'].map((name) => Repo.create(join(home, name)));
    const { stderr } = await runCli(null, [
      'snapshot',
      home,
      '--remote',
      inside.path,
      '--mirror',
      mirror.path,
    ]);
    expect([pathsIn(inside), stderr]).toEqual([[MANIFEST, 'db.sql'], expect.stringContaining('backups.git')]);
  });

  test('stays out with its checkout, night after night', async () => {
    const home = writeFiles(folder(), DUMP);
    const inside = Repo.create(join(home, 'backups'), { bare: false });
    for (let night = 0; night < 2; night++) await runCli(inside, ['snapshot', home]);
    expect(pathsIn(inside)).toEqual([MANIFEST, 'db.sql']);
  });

  test('is refused as the folder', async () => {
    const repo = localRepo({ bare: true });
    const { status, stderr } = await tryCli(repo, ['snapshot', repo.path]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('is the repository that the backup goes to'),
    ]);
  });
});

test('a dry run lists the files that it would store', async () => {
  const path = writeFiles(folder(), { ...DUMP, 'logs/a.log': 'left out', 'uploads/logo.svg': '<svg/>' });
  const { stdout } = await runCli(origin, ['snapshot', path, '--exclude', '*.log', '--dry-run']);
  expect([stdout, stdout.includes('a.log')]).toEqual([
    expect.stringMatching(/db.sql +4 bytes\nuploads\/logo.svg +6 bytes/),
    false,
  ]);
  const { summary } = await runAction(backupJob({ path, 'dry-run': true }));
  expect([summary, origin.refs()]).toEqual([expect.stringContaining('<td>uploads/logo.svg</td>'), {}]);
});
