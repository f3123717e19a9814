import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, MANIFEST, pathsIn } from '../../support/backups.js';
import {
  folder,
  machine,
  nightly,
  origin,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const redirected = (redirection) => ({ wrap: ['sh', '-c', `"$@" ${redirection}`, 'sh'] });

test.each([
  ['list'],
  ['show', '--json'],
  ['rotate', 'main: 2 days'],
  ['keygen'],
  ['completion', 'bash'],
  ['--help'],
])('%s fails if its result cannot be written', async (...args) => {
  origin.add(nightly(5));
  const { status, stderr } = await machine.cli(args, { cwd: origin.path, ...redirected('> /dev/full') });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot write to standard output.*ENOSPC/)]);
  expect(stderr.includes('has made its changes')).toBe(args[0] === 'rotate');
});

test('a result that is cut short in its file is a failure, but a reader that leaves is none', async () => {
  const limited = { wrap: ['sh', '-c', `trap '' XFSZ; ulimit -f 1; "$@" > out`, 'sh'] };
  expect((await machine.cli(['completion', 'fish'], limited)).stderr).toMatch(
    /Cannot write to standard output/,
  );
  const gone = { wrap: ['sh', '-c', '{ sleep 0.2; "$@"; echo "status $?" >&2; } | true', 'sh'] };
  expect((await tryCli(origin.add(nightly(5)), ['list'], gone)).stderr).toMatch(/^(Reading.*\n)?status 0\n$/);
});

test.each([
  [
    ['list', '--remote', 'disk/backups.git'],
    /no path disk\/backups.git here, so it was tried as owner\/name on http/,
  ],
  [['list', '--remote', './disk/backups.git'], /no folder .*disk\/backups.git\. Mount/],
  [['list', '--remote', 'orign'], /no remote of that name/],
  [['restore', '--at', '3', 'days', 'ago', '--to', 'out'], /"3" is not a pin.*needs quotes/],
  [['show', '--at', '2025-06-15', '12:00'], /no "12:00".*needs quotes/],
  [['verify', '--max-age=36', 'hours'], /too many arguments.*needs quotes/],
  [
    ['snapshot', '--database', 'shop:', 'postgresql://a:hunter2@127.0.0.1:9/b'],
    /URL stands where something else belongs.*--database/,
  ],
  [['snapshot', '.', '--message', 'Nightly', 'dump'], /follows the value of --message.*needs quotes/],
  [['snapshot', '--message', 'Nightly', 'dump'], /dump is not a folder.*needs quotes/],
  [['rotate', '--dry-run', 'daily:', '10', 'days'], /not a tier.*needs quotes/],
  [['rotate', '--undo-window', '2', 'weeks'], /"2" is not a duration.*needs quotes/],
  [['snapshot', '--message', '--dry-run'], /--message has no value, and would take --dry-run/],
  [['snapshot', '--from-command', 'o:', 'mysqldump', '-phunter2'], /unknown option.*needs quotes/],
  [['restore', '--to', 'My', 'Folder'], /no "Folder".*needs quotes/],
  [['snapshot', ''], /The argument \[folder\.\.\.\] was given an empty value/],
  [['restore', '--to', 'out', '--key', 'gone.key'], /there is no file \/.*gone.key/],
  [['restore', '--to', 'out', '--key', '/hunter2'], /neither an age key/],
  [['restore', '--to', 'caf\ufffd'], /not UTF-8.*symlink/],
  [['restore', '--to', 'out'], /--key or BACKUP_ROTATOR_KEY/],
])('the error of %j names what to change', async (args, message) => {
  await backup({ a: 'a' }, ENCRYPTED);
  const key = args[0] === 'show' || args.includes('Folder') ? { BACKUP_ROTATOR_KEY: ENCRYPTED.key } : {};
  const { status, stderr } = await tryCli(origin, args, { env: key });
  expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  expect(stderr).not.toContain('hunter2');
});

test('a pattern that the shell has expanded does not pass for the file to store', async () => {
  writeFiles(machine.workspace, { 'a.log': 'a', 'b.log': 'b', '.env': 'secret', dump: 'rows' });
  const excluding = (...words) =>
    tryCli(undefined, ['snapshot', '--remote', origin.url, '--exclude', ...words]);
  expect(await excluding('a.log', 'b.log')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"b.log" follows the value of --exclude, and would be stored/),
  });
  expect((await excluding('.env', 'dump')).stderr).toContain('this run stores no folder');
  writeFiles(machine.workspace, { 'cache1/a': 'a', 'cache2/secret': 'b' });
  expect((await excluding('cache1', 'cache2')).stderr).toContain('"cache2" follows the value of --exclude');
  for (const pair of [
    ['db_old', 'www_old'],
    ['api/node_modules', 'web/node_modules'],
  ]) {
    writeFiles(machine.workspace, Object.fromEntries(pair.map((name) => [`${name}/a`, 'a'])));
    expect((await excluding(...pair)).stderr).toContain(`"${pair[1]}" follows the value of --exclude`);
  }
  // No shell sorts its matches so.
  expect([(await excluding('cache2', 'cache1')).status, pathsIn()]).toEqual([0, [MANIFEST, 'a']]);
});

test('a second key does not pass for the file to store, unless it is named first', async () => {
  writeFiles(machine.workspace, { 'a.key': ENCRYPTED.key, 'b.key': ENCRYPTED.key, 'a.sql': 'rows' });
  const storing = (...words) => tryCli(undefined, ['snapshot', '--remote', origin.url, ...words]);
  expect(await storing('--key', 'a.key', 'b.key')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give --key once for each'),
  });
  expect([(await storing('--key', 'a.key', 'a.sql')).status, pathsIn()]).toEqual([
    0,
    [`${MANIFEST}.age`, 'a.sql.age'],
  ]);
  expect((await storing('b.key', '--key', 'a.key', '--source', 'keys')).status).toBe(0);
});

test('a flag is a value where = joins the two, and trimmer takes none for one either', async () => {
  writeFiles(machine.workspace, { a: 'a' });
  await runCli(undefined, ['snapshot', 'a', '--remote', origin.url, '--message=--dry-run']);
  expect(origin.git('log', '-1', '--format=%s', 'main')).toContain('--dry-run');
  const args = ['daily: 1 day', '--prefix', '--dry-run'];
  expect(await tryCli(origin, args, { bin: 'trimmer' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--prefix has no value'),
  });
});

test('a current folder whose name is not UTF-8 is named as the cause', async () => {
  const inside = { wrap: ['sh', '-c', `d=$(printf 'caf\\351'); mkdir "$d"; cd "$d"; "$@"`, 'sh'] };
  const { status, stderr } = await tryCli(undefined, ['list', '--remote', origin.url], inside);
  expect([status, stderr]).toEqual([2, expect.stringContaining("current folder's path")]);
});

test('a missing token, and a temporary folder that is not there, are named by their variables', async () => {
  const errorWith = async (env) =>
    (await tryCli(undefined, ['list', '--remote', 'acme/backups'], { env })).stderr;
  expect(await errorWith({ GITHUB_TOKEN: '' })).toMatch(/--token or GITHUB_TOKEN/);
  expect(await errorWith({ TMPDIR: join(machine.temp, 'gone') })).toMatch(/gone.*set TMPDIR/);
});

test('a name that is not UTF-8 is shown with escapes, by which it can be asked for and excluded', async () => {
  const site = writeFiles(folder(), { 'as\\xe9': 'as written' });
  const place = (name) => Buffer.concat([Buffer.from(`${site}/`), Buffer.from(name, 'latin1')]);
  mkdirSync(place('\xc3\xa9t\xe9'));
  for (const name of ['caf\xe8', 'caf\xe9', 'caf\xea', '\xc3\xa9t\xe9/a']) {
    writeFileSync(place(name), name.at(-1), 'latin1');
  }
  await runCli(origin, ['snapshot', site, '--exclude', 'caf\\xea']);
  const { report } = await runCli(origin, ['show', '--json']);
  expect(report.files.map(({ path }) => path)).toEqual(['as\\xe9', 'caf\\xe8', 'caf\\xe9', 'ét\\xe9/a']);

  const hex = { wrap: ['sh', '-c', '"$@" | od -An -tx1', 'sh'] };
  expect((await runCli(origin, ['restore', '--stdout', 'caf\\xe9'], hex)).stdout.trim()).toBe('e9');
  expect((await runCli(origin, ['restore', '--stdout', 'as\\xe9'])).stdout).toBe('as written');
  expect((await runCli(origin, ['list', 'ét\\xe9', '--json'])).report.backups).toHaveLength(1);
  expect((await tryCli(origin, ['show', 'caf\ufffd'])).stderr).toContain("in quotes: 'caf\\xe9'");
});

describe('a line of exclude', () => {
  const FILES = [
    '.env',
    'a.log',
    'b.tmp',
    '#recycle/old',
    'cache/keep.db',
    'cache/junk',
    'app/config/secret.yml',
    'A.JPG',
    'Copy of x',
    'top.sql',
    'x[1].txt',
  ];
  async function findingsOf(exclude) {
    const path = writeFiles(folder(), Object.fromEntries(FILES.map((name) => [name, 'x'])));
    const { status, report } = await tryAction({ command: 'snapshot', path, exclude });
    expect([status, Object.keys(origin.refs()).length]).toEqual(report.ok ? [0, 1] : [1, 0]);
    return report.problems.flatMap((problem) => problem.split(/ (?=exclude: )/));
  }

  test('that cannot do what it was written for is refused', async () => {
    const advice = {
      '.env # secrets': 'A comment needs a line',
      '#recycle': 'write \\#recycle',
      '*.{log,tmp}': 'Neither braces',
      '*.log *.tmp': 'Spaces do not',
      'app cache': 'Spaces do not',
      '*.log;*.tmp': 'Semicolons do not',
      '`cache`': 'backticks',
      '%.log': 'Write * for any text',
      '.log': 'put * before it',
      '[cache]': 'is no list',
      '["*.log"]': 'is no list',
      '[private, tmp]': 'is no list',
      '.\\cache': 'Separate folders with /',
      'cache\\': 'Separate folders with /',
      '“cache”': 'curly quotes',
      'x[1].txt': 'write x\\[1\\].txt',
      '.*\\.log$': 'no regular expression',
      '--exclude=*.log': 'without an option',
      'app\\config': 'Separate folders with /',
      '*.jpg': 'letter case counts',
      '.env/': 'only a real folder',
      'config/secret.yml': '"**/config/secret.yml"',
    };
    expect(await findingsOf(Object.keys(advice).join('\n'))).toEqual(
      Object.values(advice).map((words) => expect.stringContaining(words)),
    );
  });

  test.each([
    ['cache/\n!cache/keep.db', 'Exclude what is in it instead: "/cache/*"'],
    ['!a.log\n*.log', 'Put this one last'],
    ['*\n!*.sql', 'add "!*/"'],
    ['# only this\n!a.log', 'no line excludes anything'],
  ])('that cannot bring a file back is refused: %j', async (exclude, words) => {
    expect(await findingsOf(exclude)).toEqual([expect.stringContaining(words)]);
  });

  test('that is sound passes, even where it matches nothing', async () => {
    const lines = [
      '# secrets',
      '#*.bak',
      '.*.swp',
      '[._]*.sw[a-p]',
      '[Bb]in',
      '.cache',
      '~$*',
      'Screen Shot *.png',
      '/config',
      'node_modules/',
      'cache/*',
      '!cache/keep.db',
      '*.log',
      '!*.log',
      'a.log',
      '\\#recycle',
    ];
    expect(await findingsOf(lines.join('\n'))).toEqual([]);
  });
});
