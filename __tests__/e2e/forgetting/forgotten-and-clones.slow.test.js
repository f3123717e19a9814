import { rmSync } from 'node:fs';
import { advised } from '../../support/advice.js';
import { backup, restore } from '../../support/backups.js';
import { forget, hasSecret, leak, mirror, mirrors, secret, takeAsSecret } from '../../support/leak.js';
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
  writeFiles,
} from '../../support/world.js';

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
  takeAsSecret('main~', '.env');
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
  await backup({ 'db.sql': 'bad' });
  await forget({ at: origin.git('rev-parse', 'main') });
  await backup({ 'db.sql': 'good' });
  await runAction({ tiers: 'main: 5 days' });
  expect(origin.git('show', 'main:db.sql')).toBe('good');
});
