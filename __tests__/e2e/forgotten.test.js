import { rmSync } from 'node:fs';
import { advised } from '../support/advice.js';
import { restore, snapshot } from '../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  nightly,
  origin,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../support/world.js';

let mirror, mirrors, secret, blob;
const forget = (inputs) => runAction({ command: 'forget', at: secret, ...inputs });
const hasSecret = (repo, ...refs) =>
  repo.git('rev-list', '--objects', ...(refs.length > 0 ? refs : ['--all'])).includes(blob);

/** Ten nights, of which the last but `before` holds a secret. */
function leak(before = 1, branch = 'main') {
  const backups = nightly(10);
  backups.at(-1 - before).files = { 'db.sql': 'SECRET' };
  origin.add(backups, branch);
  [secret, blob] = origin.lines('rev-parse', `${branch}~${before}`, `${branch}~${before}:db.sql`);
}

function pullAndPush(clone, day) {
  clone.gitAt(
    daysAfter(day - 0.2),
    'pull',
    '-q',
    '--no-rebase',
    '--no-edit',
    '--allow-unrelated-histories',
    '-Xours',
  );
  writeFiles(clone.path, { 'db.sql': `night ${day}` });
  clone.gitAt(daysAfter(day - 0.1), 'commit', '-qam', 'Backup');
  clone.git('push', '-q');
}

beforeEach(() => {
  mirror = host.create('acme/mirror');
  mirrors = mirror.url;
});

describe('a clone that pulls and pushes it back', () => {
  test.each([1, 0])('does not keep it on a rotated source, with %i backups after it', async (before) => {
    const job = { tiers: 'main: 5 days, daily: 10 days', mirrors, 'undo-window': 0 };
    leak(before);
    const clone = origin.cloneTo(folder());
    await runAction(job);
    await forget({ mirrors, 'undo-window': 0 });
    for (const day of [1, 2]) {
      pullAndPush(clone, day);
      const { report, moved } = await host.measure(() => runAction({ ...job, now: daysAfter(day) }));
      expect(report.warnings).toEqual([
        expect.stringMatching(/1 forgotten backup came back to main.*git reset/),
      ]);
      expect([hasSecret(origin), hasSecret(mirror), moved < 200_000]).toEqual([false, false, true]);
      expect(mirror.git('show', 'daily:db.sql')).toBe(`night ${day}`);
    }
  });

  test('leaves it on a source that is no tier, from where no command copies it on', async () => {
    const job = { tiers: 'daily: 10 days', mirrors, now: daysAfter(1) };
    leak();
    const clone = origin.cloneTo(folder());
    await runAction(job);
    await forget({ mirrors });
    pullAndPush(clone, 1);
    const source = origin.git('rev-parse', 'main');
    await runAction({ ...job, command: 'pin', name: 'launch' });
    const args = ['--remote', origin.url, '--mirror', mirrors, '--now', job.now, '--json'];
    const [warning] = (await runCli(null, ['rotate', job.tiers, ...args])).report.warnings;
    expect([origin.git('rev-parse', 'main'), hasSecret(origin, 'daily'), hasSecret(mirror)]).toEqual([
      source,
      false,
      false,
    ]);
    expect(mirror.git('show', 'main:db.sql')).toBe('night 1');

    expect((await runAction({ command: 'verify', now: daysAfter(4) })).report.warnings[0]).toContain(
      'came back',
    );
    expect((await restore({ at: secret })).report.warnings.join()).toContain('was forgotten');
    await expectRefusal({ command: 'pin', name: 'leak', at: secret }, /was forgotten/);
    await runCli(null, [...advised(warning, 'forget'), '--now', job.now]);
    expect([(await runAction(job)).report.warnings, hasSecret(origin, '--branches')]).toEqual([[], false]);
  });

  test('does not get it to the mirror through a wiped primary, and the recovery takes it off again', async () => {
    const job = { tiers: 'main: 5 days, daily: 10 days', mirrors };
    leak();
    const clone = origin.cloneTo(folder());
    await runAction(job);
    await forget({ mirrors });
    rmSync(origin.path, { recursive: true });
    host.create('acme/backups');
    clone.git('push', '-q');
    expect((await runAction(job)).report.warnings.join()).toMatch(/lists backup .* as forgotten/);
    expect(hasSecret(mirror)).toBe(false);
    await runAction({ ...job, 'recover-from': mirrors });
    expect(hasSecret(origin, '--branches')).toBe(false);
  });

  test('does not get it to the mirror through a wiped primary whose source has a new name', async () => {
    leak();
    const clone = origin.cloneTo(folder());
    await runAction({ tiers: 'daily: 10 days', mirrors });
    await forget({ mirrors });
    rmSync(origin.path, { recursive: true });
    host.create('acme/backups', { branch: 'trunk' });
    clone.git('push', '-q', 'origin', 'main:trunk');
    const { report } = await runAction({ tiers: 'daily: 10 days', mirrors });
    expect([report.warnings.join(), hasSecret(mirror)]).toEqual([
      expect.stringMatching(/as forgotten/),
      false,
    ]);
  });

  test('does not bring back what had expired of a forgotten range', async () => {
    leak(7);
    const clone = origin.cloneTo(folder());
    await runAction({ tiers: 'main: 5 days', 'undo-window': 0 });
    await forget({ from: '2025-06-07', at: '2025-06-11' });
    clone.git('push', '-qf');
    const { report } = await runAction({ tiers: 'main: 30 days' });
    expect(report.warnings).toEqual([expect.stringContaining('5 forgotten backups came back')]);
    expect(origin.days('main').map((day) => day.slice(8))).toEqual(['06', '12', '13', '14', '15']);
  });

  test('is told of a file that its later backups have inherited', async () => {
    origin.add([...nightly(3), backupAt(daysAfter(-0.1), { '.env': 'SECRET' })]);
    const clone = origin.cloneTo(folder());
    await forget({ at: origin.git('rev-parse', 'main') });
    pullAndPush(clone, 1);
    const { report } = await runAction({ tiers: 'main: 5 days', now: daysAfter(1) });
    expect(report.warnings.at(-1)).toMatch(/next backup.*still has .?\.env/);
  });
});

test('a clone that rebases brings it back under a new id, and it still stays out', async () => {
  const job = { tiers: 'main: 10 days, daily: 10 days', mirrors, 'undo-window': 0 };
  const files = (night) => ({ [`${night}.sql`]: 'dump', '.env': night === 2 ? 'SECRET' : null });
  const clone = origin.add(nightly(4, { files })).cloneTo(folder());
  [secret, blob] = origin.lines('rev-parse', 'main~', 'main~:.env');
  await runAction(job);
  await forget({ mirrors, 'undo-window': 0 });
  clone.git('fetch', '-q');
  clone.git('rebase', '-q', 'origin/main');
  clone.git('push', '-q');
  expect([hasSecret(origin), origin.lines('rev-list', 'main').includes(secret)]).toEqual([true, false]);
  expect((await runAction(job)).report.warnings.join()).toContain('1 forgotten backup came back');
  expect([hasSecret(origin), hasSecret(mirror)]).toEqual([false, false]);
});

test('a commit that is pushed late stays, though it is dated in a forgotten range', async () => {
  origin.add(nightly(6));
  await forget({ from: '2025-06-11', at: '2025-06-13' });
  origin.add([backupAt('2025-06-12T12:00:00Z', { 'backup.sh': 'mended' })]);
  await runAction({ tiers: 'main: 30 days' });
  expect(origin.git('show', 'main:backup.sh')).toBe('mended');
});

test('a new backup of the same second as a forgotten one stays', async () => {
  origin.add(nightly(3));
  await snapshot({ 'db.sql': 'bad' });
  await forget({ at: origin.git('rev-parse', 'main') });
  await snapshot({ 'db.sql': 'good' });
  await runAction({ tiers: 'main: 5 days' });
  expect(origin.git('show', 'main:db.sql')).toBe('good');
});

describe('after a rotation with a mirror', () => {
  const tiers = 'main: 2 days, daily: 10 days';
  beforeEach(async () => {
    leak(5);
    await runAction({ tiers, mirrors, 'undo-window': '30 days' });
  });

  test('a mirror that was not named keeps it, the error has one way out, and no recovery takes it', async () => {
    await forget();
    const { problems } = (await tryAction({ tiers, mirrors })).report;
    expect(problems).toEqual([expect.stringMatching(/was forgotten on the primary.*`command: forget`/)]);
    expect([problems[0].includes('recover-from'), hasSecret(mirror)]).toEqual([false, true]);
    const { report } = await runAction({ tiers, 'recover-from': mirrors });
    expect([report.recovered.backups, report.warnings]).toEqual([
      0,
      [expect.stringContaining('Left out 1 forgotten')],
    ]);
    expect(hasSecret(origin, '--branches')).toBe(false);
  });

  test('a record that someone forged takes nothing off the mirror', async () => {
    const ref = 'refs/backup-rotator/setup/main';
    const lines = mirror
      .log('daily', '%(trailers:key=Backup-Id,valueonly)')
      .slice(0, -1)
      .map((id) => `Forgotten: ${id} ${daysAfter(0)}`);
    const message = [origin.git('log', '--format=%B', ref), ...lines].join('\n');
    origin.git('update-ref', ref, origin.git('commit-tree', '-m', message, `${ref}^{tree}`));
    const branches = mirror.branches();
    expect((await tryAction({ tiers, mirrors })).status).toBe(1);
    expect(mirror.git('rev-parse', 'daily')).toBe(branches['refs/heads/daily']);
  });

  test('forget names the undo points that hold it, and with undo-window 0 leaves none', async () => {
    const [point] = origin.hiddenRefs();
    const { notices } = (await forget({ 'dry-run': true })).report;
    expect(notices).toEqual(
      expect.arrayContaining([expect.stringContaining(point), expect.stringContaining('git reset')]),
    );
    const { outputs } = await forget({ 'undo-window': 0, mirrors });
    expect([outputs.changed, outputs['undo-point'], hasSecret(origin), hasSecret(mirror)]).toEqual([
      'true',
      '',
      false,
      false,
    ]);
  });

  test('a second forget deletes the undo points that the first one left', async () => {
    await forget({ mirrors });
    expect(hasSecret(origin)).toBe(true);
    await forget({ 'undo-window': 0 });
    expect(hasSecret(origin)).toBe(false);
    await expectRefusal({ command: 'forget', at: secret }, /It was forgotten/);
  });

  test('an undo past the forget warns, and the backup then stays, on the mirror too', async () => {
    await forget({ mirrors });
    const { report } = await runAction({ command: 'undo', name: '1' });
    expect(report.warnings).toEqual([
      expect.stringMatching(`goes back past the forget.*at: ${secret.slice(0, 10)}`),
    ]);
    await runAction({ tiers, 'recover-from': mirrors });
    expect((await runAction({ tiers, mirrors })).report.warnings).toEqual([]);
    expect([hasSecret(origin, 'daily'), hasSecret(mirror, 'daily')]).toEqual([true, true]);
  });

  test("once the forget's own point has expired, an undo of an older one leaves it out", async () => {
    await forget();
    const job = { tiers, 'undo-window': '30 days', now: daysAfter(3) };
    await runAction(job);
    const { undoPoints } = (await runAction({ command: 'undo', list: true })).report;
    expect(undoPoints.map(({ command, expires }) => [command, expires])).toEqual([
      ['rotate', daysAfter(30)],
      ['rotate', daysAfter(33)],
    ]);
    const { report } = await runAction({ command: 'undo', name: '1', now: job.now });
    expect([report.warnings, origin.days('main').length]).toEqual([
      [expect.stringContaining('stays out')],
      9,
    ]);
    expect(origin.git('log', '--format=%B', 'refs/backup-rotator/setup/main')).toContain(
      `Forgotten: ${secret}`,
    );
  });

  test("a forget's own window outlasts the job's", async () => {
    const { undoPoint } = (await forget({ 'undo-window': '10 days' })).report;
    for (const [day, isThere] of [
      [9, true],
      [11, false],
    ]) {
      await runAction({ tiers, now: daysAfter(day) });
      expect(origin.hiddenRefs().includes(undoPoint)).toBe(isThere);
    }
  });

  test('a range goes by dates or by ids, and is refused if it is reversed, empty, pinned or everything', async () => {
    await runAction({ command: 'pin', name: 'launch', at: '2025-06-14' });
    for (const [from, at, message] of [
      ['2025-06-12', '2025-06-10', /later than/],
      ['2025-05-01', '2025-05-31', /No backup is kept from/],
      ['2025-06-13', 'today', /pinned as launch/],
    ]) {
      await expectRefusal({ command: 'forget', from, at }, message);
    }
    await runAction({ command: 'pin', name: 'launch', remove: true });
    await expectRefusal({ command: 'forget', from: '2025-06', at: '2025-06' }, /all the backups/);

    const { report } = await forget({ from: '2025-06-08', mirrors });
    expect([report.backups.length, report.backup.id]).toEqual([3, secret]);
    await forget({ from: origin.git('rev-parse', 'main~2'), at: 'today', mirrors });
    expect(mirror.days('daily').map((day) => day.slice(8))).toEqual(['06', '07', '11', '12']);
    expect([origin.days('main'), mirror.branches()]).toEqual([['2025-06-12'], origin.branches()]);
  });

  test.each([
    ["a host's own ref", () => mirror.git('update-ref', 'refs/pull/1/head', 'daily'), /refs\/pull\/1\/head/],
    ['a tag', () => mirror.git('tag', 'v1', 'daily'), /refs\/tags\/v1/],
    [
      'another branch',
      () => mirror.git('fetch', '-q', origin.path, `${secret}:refs/heads/other`),
      /refs\/heads\/other/,
    ],
  ])('forget fails while the mirror holds it in %s', async (_, hold, message) => {
    hold();
    const { status, report } = await tryAction({ command: 'forget', at: secret, mirrors });
    expect([status, report.problems, hasSecret(mirror, 'daily')]).toEqual([
      1,
      [expect.stringMatching(message)],
      false,
    ]);
  });
});

test("a retired source's undo point goes with any rotation, once it has expired", async () => {
  leak(1, 'mail');
  origin.add(nightly(3), 'web');
  const rotate = (source, day) => runAction({ source, tiers: `${source}: 5 days`, now: daysAfter(day) });
  await rotate('mail', 0);
  await forget({ source: 'mail' });
  for (const [day, isThere] of [
    [1, true],
    [3, false],
  ]) {
    await rotate('web', day);
    expect(hasSecret(origin)).toBe(isThere);
  }
});

test.each([['stated'], ['that no run could follow']])(
  'forget reaches the branches that two renames %s left on a mirror, after a wipe and a recovery',
  async (how) => {
    const rotate = (source, inputs) =>
      runAction({ source, tiers: `daily: 30 days branch=${source}`, ...inputs });
    leak(1, 'a');
    await rotate('a', { mirrors });
    for (const [day, from, to] of [
      [1, 'a', 'b'],
      [2, 'b', 'c'],
    ]) {
      origin.git('branch', '-m', from, to);
      origin.add([backupAt(daysAfter(day - 0.1))], to);
      await rotate(to, { mirrors, 'renamed-from': how === 'stated' ? from : '', now: daysAfter(day) });
    }
    rmSync(origin.path, { recursive: true });
    host.create('acme/backups');
    await rotate('c', { 'recover-from': mirrors, now: daysAfter(2) });
    await forget({ source: 'c', mirrors, now: daysAfter(2) });
    expect([Object.keys(mirror.branches()).length, hasSecret(mirror)]).toEqual([3, false]);
    expect(mirror.git('show', 'a:db.sql')).toBe(nightly(1)[0].files['db.sql'].trim());
  },
);

test('on a host that refuses hidden refs, forget works with the flag that it names, and says that it has no record', async () => {
  origin.git('config', 'receive.hideRefs', 'refs/backup-rotator');
  leak();
  await expectRefusal({ command: 'forget', at: secret }, /`undo-window: 0`/);
  const { report } = await forget({ 'undo-window': 0 });
  expect([hasSecret(origin), report.warnings]).toEqual([false, [expect.stringContaining('nothing records')]]);
});
