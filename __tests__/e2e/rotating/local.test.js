import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  backupAt,
  daysAfter,
  folder,
  KIB,
  leftovers,
  localRepo,
  machine,
  nightly,
  noise,
  origin,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DAILY_CONF = { 'daily.conf': 'export KEEP=10\nexport FREQUENCY=daily\n' };
const dumps = (nights) => nightly(nights, { files: (night) => ({ 'db.sql': noise(64 * KIB, night) }) });
const trimmer = (repo, ...args) => runCli(repo, args, { bin: 'trimmer' });

function originalSetUp() {
  const repo = localRepo({ branch: 'production' }).add(
    [backupAt('2025-01-01T00:00:00Z', DAILY_CONF)],
    'production',
  );
  repo.git('branch', 'daily');
  return repo;
}

function checkedOut(backups) {
  const repo = localRepo().add(backups);
  repo.git('reset', '-q', '--hard');
  return repo;
}

test('trimmer daily feeds daily from backups that are committed on production', async () => {
  const repo = originalSetUp().add(nightly(30), 'production');
  repo.git('reset', '-q', '--hard');
  const { stdout } = await trimmer(repo, 'daily');
  expect(stdout).toContain('source: production');
  expect(repo.days('daily')).toEqual(repo.days('production').slice(-11));
  expect(repo.days('production')).toHaveLength(31);
});

test('trimmer daily trims backups that are committed on daily, and compacts', async () => {
  const repo = originalSetUp().add(dumps(30), 'daily');
  repo.git('checkout', '-qf', 'daily');
  const oldest = repo.git('rev-parse', 'daily~29:db.sql');
  await trimmer(repo, 'daily');
  expect(repo.days('production..daily')).toHaveLength(11);
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(repo.git('count-objects', '-v')).toMatch(/^count: 0\n[^]*packs: 1\n/);
  expect(repo.has(oldest)).toBe(true);

  await trimmer(repo, 'daily', '--undo-window', '0');
  expect(repo.has(oldest)).toBe(false);
  expect(repo.size()).toBeLessThan(1.05 * 11 * 64 * KIB);
  repo.git('fsck', '--strict');
  expect(leftovers()).toEqual([]);
});

test("compacting leaves the user's files, index, stashes, other reflogs and config as they were", async () => {
  const repo = checkedOut([backupAt('2025-01-01T00:00:00Z', { 'notes.txt': 'notes' }), ...nightly(20)]);
  for (const stash of ['one', 'two']) {
    writeFiles(repo.path, { 'notes.txt': stash });
    repo.gitAt('2020-01-01T00:00:00Z', 'stash');
  }
  repo.gitAt('2020-01-01T00:00:00Z', 'branch', 'topic', 'main~15');
  repo.gitAt('2020-01-01T00:00:00Z', 'branch', '-f', 'topic', 'main~18');
  writeFiles(repo.path, { 'staged.txt': 'staged', 'untracked.txt': 'untracked', 'db.sql': 'edited' });
  repo.git('add', 'staged.txt');
  const state = () => [
    ...['index', 'config', '../db.sql', '../untracked.txt'].map((name) =>
      readFileSync(join(repo.gitDir(), name), 'latin1'),
    ),
    ...[
      ['stash', 'list', '-p'],
      ['reflog', 'topic'],
      ['show', ':staged.txt'],
    ].map((args) => repo.git(...args)),
  ];
  const before = state();
  const { report } = await runCli(repo, ['rotate', 'main: 2 days', '--undo-window', '0', '--json']);
  expect(repo.days('main')).toHaveLength(3);
  expect(state()).toEqual(before);
  expect(report.holders.map(({ ref }) => ref)).toEqual(['refs/heads/topic', 'refs/stash']);
});

test('a bare repository, a subfolder and a linked work tree all work', async () => {
  origin.add(nightly(9));
  await runCli(origin, ['rotate', 'main: 2 days']);
  expect(origin.days('main')).toHaveLength(3);

  const repo = checkedOut(nightly(9, { files: (night) => ({ 'dumps/db.sql': `${night}` }) }));
  await runCli({ path: join(repo.path, 'dumps') }, ['rotate', 'daily: 5 days']);
  const linked = join(folder(), 'linked');
  repo.git('worktree', 'add', '-q', '--detach', linked);
  await runCli({ path: linked }, ['rotate', 'main: 2 days']);
  expect([repo.days('daily').length, repo.days('main').length]).toEqual([6, 3]);
});

test('a checked-out tier whose files would change is refused', async () => {
  const repo = originalSetUp().add(nightly(5), 'production');
  repo.git('checkout', '-qf', 'daily');
  const refs = repo.refs();
  const { status, stderr } = await tryCli(repo, ['daily'], { bin: 'trimmer' });
  expect(stderr).toMatch(/daily is checked out in .*Switch to another branch/);
  expect([status, repo.refs()]).toEqual([1, refs]);
});

test('a shallow clone is refused with the fix', async () => {
  const clone = origin.add(nightly(9)).cloneTo(folder(), '--depth=2');
  const { status, stderr } = await tryCli(clone, ['rotate', 'main: 2 days']);
  expect(stderr).toContain('git fetch --unshallow');
  expect(status).toBe(1);
  await runCli(clone, ['rotate', 'main: 2 days', '--remote', 'origin']);
  expect(origin.days('main')).toHaveLength(3);
});

test('outside a repository, the error says where to go', async () => {
  const { status, stderr } = await tryCli(null, ['list'], {
    env: { GIT_CEILING_DIRECTORIES: join(machine.workspace, '..') },
  });
  expect(stderr).toContain('name one with --remote');
  expect(status).toBe(1);
});

test('every command works on the local repository', async () => {
  const repo = localRepo();
  const json = async (...args) => (await runCli(repo, [...args, '--json'])).report;
  for (let day = -5; day <= 0; day++) {
    await json('snapshot', writeFiles(folder(), { 'db.sql': `day ${day}` }), '--now', daysAfter(day));
  }
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(readFileSync(join(repo.path, 'db.sql'), 'utf8')).toBe('day 0');

  await json('pin', 'first', '--at', '5 days ago');
  await json('rotate', 'main: 1 day keep-last=1');
  expect((await json('list')).backups.map(({ pins }) => pins)).toEqual([['first'], [], [], []]);
  expect((await json('verify', '--full', '--tiers', 'main: 1 day keep-last=1')).content.damaged).toEqual([]);
  await json('undo');
  expect(repo.days('main')).toHaveLength(6);
  const to = join(folder(), 'out');
  await json('restore', '--at', '4 days ago', '--to', to);
  expect(readFileSync(join(to, 'db.sql'), 'utf8')).toBe('day -4');
  expect(existsSync(join(repo.gitDir(), 'backup-rotator', 'running'))).toBe(false);
  repo.git('fsck', '--strict');
});

test('a snapshot of the checkout itself leaves it clean, and one of another folder spares local edits', async () => {
  const repo = checkedOut(nightly(2));
  writeFiles(repo.path, { 'db.sql': 'fresh', 'new.sql': 'new' });
  await runCli(repo, ['snapshot', '.']);
  expect([repo.git('status', '--porcelain'), repo.git('show', 'main:new.sql')]).toEqual(['', 'new']);

  writeFiles(repo.path, { 'db.sql': 'edited' });
  const { status, stderr } = await tryCli(repo, ['snapshot', writeFiles(folder(), { 'db.sql': 'other' })]);
  expect(stderr).toContain('Commit or stash them');
  expect([status, repo.days('main').length]).toEqual([1, 3]);
});

test('a SHA-256 repository and a partial clone rotate locally', async () => {
  const repo = localRepo({ format: 'sha256', bare: true }).add(nightly(9));
  await runCli(repo, ['rotate', 'main: 2 days']);
  expect(repo.days('main')).toHaveLength(3);

  const partial = origin
    .add([backupAt('2025-01-01T00:00:00Z', DAILY_CONF), ...nightly(20)])
    .cloneTo(folder(), '--bare', '--filter=blob:none');
  await runCli(partial, ['rotate']);
  expect(partial.days('daily')).toHaveLength(11);
});

test.each([
  ['.env', '.env'],
  ['dump/precious', 'dump'],
  ['dump', 'dump/db.sql'],
])('a snapshot does not overwrite the ignored %s in a checkout with its %s', async (ignored, stored) => {
  const repo = localRepo().add([backupAt(daysAfter(-1), { '.gitignore': '.env\ndump\n' })]);
  repo.git('checkout', '-qf', 'main');
  writeFiles(repo.path, { [ignored]: 'mine' });
  const { status, stderr } = await tryCli(repo, [
    'snapshot',
    writeFiles(folder(), { [stored]: 'theirs' }),
    '--source',
    'main',
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`overwrite the ignored ${ignored}`)]);
  expect(readFileSync(join(repo.path, ignored), 'utf8')).toBe('mine');
});
