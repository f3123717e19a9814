import { failingSnapshot, restore, restored, snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  localRepo,
  nightly,
  NOW,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const backupsOf = (name, nights, until) =>
  nightly(nights, { until, files: (night) => ({ [`${name}.sql`]: `${name} ${night}` }) });
const rotate = (source, inputs) =>
  runAction({ source, tiers: `${source}: 2 days, daily: 10 days`, ...inputs });
const code = (time = NOW) => [backupAt(time, { '.github/workflows/backup.yml': 'on: schedule' })];

describe('with a branch for each machine', () => {
  beforeEach(async () => {
    origin.add(code()).add(backupsOf('alpha', 20, daysAfter(-3)), 'alpha');
    origin.add(backupsOf('beta', 20), 'beta');
    await rotate('beta');
  });

  test('a tier that another source feeds is refused, and a prefix is the way out', async () => {
    await expectRefusal(
      { source: 'alpha', tiers: 'alpha: 2 days, daily: 10 days' },
      /daily is fed from beta.*prefix: alpha-/,
    );
    await rotate('alpha', { prefix: 'alpha-' });
    await rotate('alpha');
    expect(['daily', 'alpha-daily'].map((tier) => origin.git('ls-tree', '--name-only', tier))).toEqual([
      'beta.sql',
      'alpha.sql',
    ]);
  });

  test('list, restore, pin and max-age see only the source that is named', async () => {
    await rotate('alpha', { prefix: 'alpha-' });
    const source = 'alpha';
    expect(await restored({ source })).toEqual({ 'alpha.sql': 'alpha 19' });
    await runAction({ command: 'pin', source, name: 'kept' });
    expect(origin.git('show', 'kept:alpha.sql')).toBe('alpha 19');
    await expect(restore({ source: 'beta', at: 'kept' })).rejects.toThrow(/not a pin/);
    expect((await runAction({ command: 'list', source })).report.tiers).toEqual(['alpha', 'alpha-daily']);
    await expectRefusal({ command: 'verify', source, 'max-age': '2 days' }, /older than max-age/);
  });

  test('without a source, they name the sets and stop', async () => {
    await rotate('alpha', { prefix: 'alpha-' });
    for (const inputs of [
      { command: 'list' },
      { command: 'rotate', tiers: 'alpha, daily' },
      { command: 'snapshot', path: writeFiles(folder(), { 'alpha.sql': 'by hand' }) },
      { command: 'restore', path: folder() },
      { command: 'verify', prefix: 'alpha-' },
      { command: 'pin', name: 'kept' },
    ]) {
      await expectRefusal(inputs, /several sources: alpha and beta/);
    }
  });

  test('without a source, undo lists no point where there is none', async () => {
    await rotate('alpha', { prefix: 'alpha-', 'undo-window': '0' });
    await rotate('beta', { 'undo-window': '0', now: daysAfter(1) });
    expect((await runAction({ command: 'undo', list: true })).report.undoPoints).toEqual([]);
  });

  test('without a source, verify checks each in turn, and says which one fails', async () => {
    await rotate('alpha', { prefix: 'alpha-' });
    const { report } = await runAction({ command: 'verify', full: true });
    expect(report.reports.map(({ source, tiers }) => [source, tiers.at(-1).branch])).toEqual([
      ['alpha', 'alpha-daily'],
      ['beta', 'daily'],
    ]);
    const { status, stdout, stderr } = await tryCli(origin, ['verify', '--max-age', '2 days']);
    expect([status, stderr.match(/^error: .*/gm)]).toEqual([
      1,
      [expect.stringMatching(/\(source: alpha\): .*older than/)],
    ]);
    expect(stdout).toContain('source: beta');
  });
});

test('with code on the default branch, the only set is found, also before its first rotation', async () => {
  origin.add(code());
  await snapshot({ 'db.sql': 'data' }, { source: 'backups', now: daysAfter(-3) });
  expect(await restored()).toEqual({ 'db.sql': 'data' });
  await rotate('backups');
  expect(await restored()).toEqual({ 'db.sql': 'data' });
  await expectRefusal({ command: 'verify', 'max-age': '2 days' }, /older than max-age/);
});

test('without a source, a run takes the only recorded one, and leaves the code alone', async () => {
  const tip = origin.add(code()).git('rev-parse', 'main');
  await snapshot({ 'db.sql': 'first' }, { source: 'backups', now: daysAfter(-1) });
  await rotate('backups');
  const runs = [await snapshot({ 'db.sql': 'by hand' }, { source: '' }), await runAction({ tiers: 'daily' })];
  expect(runs.map(({ report }) => [report.source, report.notices[0]])).toEqual(
    Array(2).fill(['backups', expect.stringContaining('Took backups as the source')]),
  );
  expect([origin.git('show', 'daily:db.sql'), origin.git('rev-parse', 'main')]).toEqual(['by hand', tip]);
});

test('a job that only takes snapshots keeps the default branch beside a recorded source', async () => {
  await snapshot({ 'wiki.sql': 'first' }, { now: daysAfter(-2) });
  origin.add([backupAt(daysAfter(-1), { 'README.md': 'Hello' })]).add(backupsOf('shop', 3), 'shop');
  await rotate('shop');
  await expectRefusal({ command: 'restore', path: folder() }, /several sources: shop and main/);
  expect((await snapshot({ 'wiki.sql': 'second' }, { source: '' })).report.source).toBe('main');
});

test('a production that holds only the policy is no backup', async () => {
  origin.add([backupAt(daysAfter(-30), { 'daily.conf': 'KEEP=10\nSOURCE=daily' })], 'production');
  origin.add(backupsOf('db', 5, daysAfter(-3)), 'daily', origin.git('rev-parse', 'production'));
  origin.add([backupAt(NOW, { 'daily.conf': 'KEEP=20\nSOURCE=daily' })], 'production');
  expect((await restored())['db.sql']).toBe('db 4');
  await expectRefusal({ command: 'verify', 'max-age': '2 days' }, /older than max-age/);
});

test("an application's production.conf is no policy, but a broken policy still stops the run", async () => {
  origin.add(nightly(20)).add([backupAt(NOW, { 'production.conf': 'listen 443;' })], 'production');
  expect((await runAction({ tiers: 'daily: 5 days' })).report.source).toBe('main');
  origin.add([backupAt(NOW, { 'production.conf': 'KEEP=1O' })], 'production');
  await expectRefusal({ tiers: 'daily: 5 days' }, /production\.conf line 1/);
});

test('a stated rename is followed, also on a mirror that still has the old name', async () => {
  const mirror = host.create('acme/mirror');
  origin.add(backupsOf('db', 20, daysAfter(-5)));
  await rotate('main', { mirrors: mirror.url, timezone: 'Asia/Tokyo', now: daysAfter(-5) });
  origin.git('branch', '-m', 'main', 'trunk');
  origin.add(backupsOf('db', 5), 'trunk');
  await expectRefusal({ tiers: 'trunk, daily' }, /`source: trunk` and `renamed-from: main`/);
  await rotate('trunk', { mirrors: mirror.url, 'renamed-from': 'main' });

  expect(origin.git('log', '--format=%B', 'refs/backup-rotator/setup/trunk')).toContain('Asia/Tokyo');
  for (const inputs of [{}, { source: 'main' }]) {
    expect(await restored({ repository: mirror.url, ...inputs })).toEqual({ 'db.sql': 'db 4' });
  }
});

test('a snapshot with no file in common with the one before points to source, unless only dates differ', async () => {
  await snapshot({ 'shop-2025-06-13.sql': 'a' });
  expect((await snapshot({ 'shop-2025-06-14.sql': 'b' })).report.warnings).toEqual([]);
  expect(await failingSnapshot({ 'wiki.sql': 'c' })).toEqual([
    expect.stringMatching(/next to nothing in common.*its own source/),
  ]);
});

test("a rotation warns where it folds a person's commit", async () => {
  const clone = origin.add(nightly(10, { until: daysAfter(-10) })).cloneTo(folder());
  clone.gitAt(daysAfter(-10), 'commit', '--allow-empty', '-m', 'Fix the script', '--author=Ada <a@b.c>');
  clone.git('push', '-q');
  origin.add(nightly(10));
  expect((await rotate('main')).report.warnings).toEqual([
    expect.stringMatching(/another author.*"Ada", "Fix the script"/),
  ]);
});

test('a fresh clone reads the tiers that it has only as remote-tracking branches', async () => {
  origin.add(backupsOf('db', 20));
  await rotate('main');
  const { report } = await runCli(origin.cloneTo(folder()), ['list', '--json']);
  expect([report.backups.length, report.notices]).toEqual([11, [expect.stringContaining('--remote origin')]]);
});

test('a fresh clone does not take its code for the source of a change', async () => {
  origin.add(code()).add(backupsOf('db', 5), 'backups');
  await rotate('backups');
  const clone = origin.cloneTo(folder());
  const refs = clone.allRefs();
  for (const args of [
    ['rotate', 'daily: 5 days'],
    ['snapshot', writeFiles(folder(), { a: 'a' })],
    ['forget', '--at', 'today'],
  ]) {
    const { status, stderr } = await tryCli(clone, args);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/main is no source.*backups.*--remote origin/),
    ]);
  }
  expect(clone.allRefs()).toEqual(refs);
});

describe('GIT_DIR', () => {
  const args = ['rotate', 'main: 2 days'];

  test('that names another repository than the current folder is refused, with the fix', async () => {
    const project = localRepo().add(nightly(9));
    origin.add(nightly(9));
    const { status, stderr } = await tryCli(project, args, { env: { GIT_DIR: origin.path } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/another repository.*git -C .*--remote/)]);
    expect([project, origin].map((repo) => repo.days('main').length)).toEqual([9, 9]);
  });

  test('is used where the current folder is in none, also under safe.bareRepository=explicit', async () => {
    origin.add(nightly(9));
    const home = writeFiles(folder(), { '.gitconfig': '[safe]\nbareRepository = explicit\n' });
    await runCli(null, args, { env: { GIT_DIR: origin.path, HOME: home } });
    expect(origin.days('main')).toHaveLength(3);
  });
});
