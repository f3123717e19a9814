import { join } from 'node:path';
import {
  aroundGit,
  backupAt,
  daysAfter,
  folder,
  host,
  isPush,
  localRepo,
  nightly,
  NOW,
  origin,
  README_POLICY,
  runAction,
  runCli,
  seconds,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const tiers = README_POLICY;
const subjects = (repo, branch) => repo.log(branch, '%s');
const lateBackup = (n) => ({ ...backupAt(seconds(NOW) + n), message: `Late ${n}\n` });

test('a backup pushed at any moment of a rotation survives', async () => {
  origin.add(nightly(30));
  await runAction({ tiers, 'undo-window': 0 });
  const moments = host.requests.length;
  expect(moments).toBeGreaterThan(5);

  for (let moment = 0; moment < moments; moment++) {
    const repo = host.create(`acme/moment-${moment}`).add(nightly(30));
    const first = host.requests.length;
    host.on(
      () => host.requests.length > first + moment,
      () => void repo.add([lateBackup(1)]),
    );
    await runAction({ repository: repo.url, tiers, 'undo-window': 0 });
    expect(subjects(repo, 'main')).toEqual([...subjects(origin, 'main'), 'Late 1']);
    expect(subjects(repo, 'daily').slice(0, 11)).toEqual(subjects(origin, 'daily'));
  }
});

test('a branch that never holds still ends the run after a bounded number of plans', async () => {
  origin.add(nightly(30));
  let pushes = 0;
  host.on(isPush, () => void origin.add([lateBackup(++pushes)]), Infinity);
  const { status, log } = await tryAction({ tiers });
  expect(log).toMatch(/::error::main on .* kept moving\. Nothing was changed/);
  expect([status, pushes]).toEqual([1, 8]);
  expect(Object.keys(origin.refs())).toEqual(['refs/heads/main']);
  expect(subjects(origin, 'main')).toHaveLength(38);
});

test('two rotations at once end as one would', async () => {
  const alone = host.create('acme/alone').add(nightly(60));
  await runAction({ repository: alone.url, tiers });
  origin.add(nightly(60));
  let letBothGo;
  const bothArePushing = new Promise((resolve) => (letBothGo = resolve));
  let waiting = 0;
  host.on(isPush, () => (++waiting === 2 ? letBothGo() : bothArePushing), 2);
  await Promise.all([runAction({ tiers }), runAction({ tiers, now: daysAfter(1 / 24 / 60) })]);
  expect(origin.branches()).toEqual(alone.branches());
  expect(origin.hiddenRefs()).toHaveLength(1);
});

test('two local rotations at once end as one would', async () => {
  const [alone, contested] = [1, 2].map(() => localRepo({ bare: true }).add(nightly(60)));
  await Promise.all([alone, contested, contested].map((repo) => runCli(repo, ['rotate', tiers])));
  expect(contested.refs()).toEqual(alone.refs());
  contested.git('fsck', '--strict');
});

test('a backup committed during a local rotation survives', async () => {
  const repo = localRepo({ bare: true })
    .add(nightly(30))
    .add([lateBackup(1)], 'late', 'main');
  const late = repo.git('rev-parse', 'late');
  repo.git('branch', '-D', 'late');
  const env = aroundGit(
    `[ "$1" = update-ref ] && mkdir "$ONCE" 2>/dev/null && real_git update-ref refs/heads/main ${late}`,
  );
  await runCli(repo, ['rotate', tiers], { env: { ...env, ONCE: join(folder(), 'once') } });
  expect(subjects(repo, 'main').slice(2)).toEqual(['Backup of 2025-06-15T03:00:00Z', 'Late 1']);
  expect(subjects(repo, 'daily').at(-1)).toBe('Late 1');
});

describe('an old clone that brings the history back', () => {
  async function rotateBehindAClone() {
    const clone = origin.add(nightly(100)).cloneTo(folder());
    await runAction({ tiers });
    const before = Object.fromEntries(
      ['weekly', 'monthly', 'yearly'].map((tier) => [tier, origin.days(tier)]),
    );
    writeFiles(clone.path, { 'db.sql': 'from the old clone' });
    clone.gitAt(daysAfter(0.01), 'commit', '-am', 'From the old clone');
    return { clone, before };
  }

  async function expectTrimmedAgain(before) {
    expect(origin.days('main').length).toBeGreaterThan(100);
    await runAction({ tiers, now: daysAfter(0.02) });
    expect(origin.days('main').length).toBeLessThanOrEqual(5);
    for (const branch of ['main', 'daily']) {
      expect(subjects(origin, branch)).toEqual([...new Set(subjects(origin, branch))]);
      expect(subjects(origin, branch)).toContain('From the old clone');
    }
    for (const [tier, days] of Object.entries(before)) expect(origin.days(tier)).toEqual(days);
    expect((await runAction({ tiers, now: daysAfter(0.02) })).outputs.changed).toBe('false');
  }

  test('by a merge gives no duplicates, and is trimmed again', async () => {
    const { clone, before } = await rotateBehindAClone();
    clone.gitAt(
      daysAfter(0.011),
      'pull',
      '--no-rebase',
      '--no-edit',
      '--allow-unrelated-histories',
      '-Xours',
    );
    clone.git('push', '-q');
    await expectTrimmedAgain(before);
  });

  test('by a force push gives no duplicates, and is trimmed again', async () => {
    const { clone, before } = await rotateBehindAClone();
    clone.git('push', '-qf');
    await expectTrimmedAgain(before);
  });
});
