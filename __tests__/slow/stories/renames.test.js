import { advised } from '../../support/advice.js';
import { restored, snapshot } from '../../support/backups.js';
import { unpackRelease } from '../../support/releases.js';
import { testWith } from '../../support/tools.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  localRepo,
  nightly,
  origin,
  Repo,
  runAction,
  runCli,
  tryCli,
} from '../../support/world.js';

const recordNames = (repo) => Object.keys(repo.records()).map((ref) => ref.split('/').at(-1));

/** A work tree with a conf file on production, and a week of backups on the branch that is checked out. */
function workTree(branch, conf) {
  const repo = localRepo({ branch: 'production' });
  repo.add([backupAt(daysAfter(-30), { 'daily.conf': conf })], 'production');
  repo.add(nightly(7), branch, repo.git('rev-parse', 'production')).git('checkout', '-qf', branch);
  const night = (day, args = [], options = {}) => {
    repo.add([backupAt(daysAfter(day - 0.1))], branch).git('reset', '-q', '--hard');
    const now = ['--now', daysAfter(day)];
    return tryCli(repo, ['daily', '--json', ...now, ...args], { bin: 'trimmer', ...options });
  };
  return { repo, night };
}

describe('what is checked out is no rename', () => {
  test('a tier with backups of its own stays attached to production', async () => {
    const { repo, night } = workTree('daily', 'KEEP=3\nSOURCE=daily');
    for (const day of [1, 2, 3]) expect((await night(day)).report.source).toBe('production');
    expect(repo.git('merge-base', 'production', 'daily')).toBe(repo.git('rev-parse', 'production'));
  });

  test('nor does such a tier become the source where the policy is inline', async () => {
    const repo = localRepo().add([backupAt(daysAfter(-30), { 'backup.sh': 'dump' })]);
    repo.add(nightly(7), 'daily', repo.git('rev-parse', 'main'));
    const args = ['rotate', 'daily: 3 days source=daily', '--json'];
    await runCli(repo, args);
    repo.git('checkout', '-qf', 'daily');
    expect([(await runCli(repo, args)).report.source, recordNames(repo)]).toEqual(['main', ['main']]);
  });

  test('a scratch branch jams nothing, also through a remote that is the path of the work tree', async () => {
    const { repo, night } = workTree('production', 'KEEP=3');
    await night(1);
    repo.git('checkout', '-qb', 'scratch');
    await runCli(null, ['rotate', '--remote', repo.path, '--now', daysAfter(1)]);
    repo.git('checkout', '-q', 'production');
    expect([(await night(2)).status, recordNames(repo)]).toEqual([0, ['production']]);
  });

  test('on a scratch branch, a policy that names the source goes on, another is refused, and lookups see the tiers', async () => {
    const repo = localRepo().add(nightly(20));
    await runCli(repo, ['rotate', 'main: 2 days', 'daily: 10 days']);
    repo.git('checkout', '-qfb', 'scratch');
    repo.gitAt(daysAfter(-0.1), 'commit', '--allow-empty', '-m', 'A try');
    const refs = repo.allRefs();
    expect((await runCli(repo, ['rotate', 'main', 'daily', '--json'])).report.source).toBe('main');
    const { status, stderr } = await tryCli(repo, ['rotate', 'daily: 1 day']);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/scratch is checked out.*--renamed-from main/),
    ]);
    expect((await runCli(repo, ['list', '--json'])).report.tiers).toEqual(['main', 'daily']);
    expect(repo.allRefs()).toEqual(refs);
  });
});

test('a tier that becomes the default branch of a remote does not succeed its source', async () => {
  origin.add([backupAt(daysAfter(-30), { 'daily.conf': 'KEEP=3\nSOURCE=daily' })], 'production');
  origin.add(nightly(7), 'daily', origin.git('rev-parse', 'production'));
  await runAction();
  origin.git('symbolic-ref', 'HEAD', 'refs/heads/daily');
  expect((await runAction()).report.source).toBe('production');
  await expectRefusal({ source: 'daily', 'renamed-from': 'production' }, /daily is a tier/);
});

describe('renamed-from', () => {
  const job = { source: 'store', tiers: 'daily: 10 days', now: daysAfter(1) };
  let mirror;
  beforeEach(async () => {
    mirror = host.create('acme/mirror');
    origin.add(nightly(5), 'shop');
    await runAction({ source: 'shop', tiers: job.tiers, timezone: 'Asia/Tokyo', mirrors: mirror.url });
    await runAction({ command: 'pin', source: 'shop', name: 'launch', mirrors: mirror.url });
    // No history shows this rename.
    origin.add([backupAt(daysAfter(0.9))], 'store');
  });

  test('is named by each refusal, and hands over the tiers, the pin and the record', async () => {
    origin.git('branch', '-D', 'shop');
    await expectRefusal(job, /fed from shop.*`source: store` and `renamed-from: shop`/);
    await expectRefusal({ ...job, tiers: 'daily' }, /has no duration.*`renamed-from: shop`/);
    await expectRefusal({ ...job, source: 'shop' }, /has no branch shop.*`renamed-from: shop`/);
    await expectRefusal({ ...job, 'renamed-from': 'shpo' }, /Did you mean "shop"/);

    const stated = { ...job, tiers: 'daily', 'renamed-from': 'shop', mirrors: mirror.url };
    await runAction(stated);
    expect([recordNames(origin), mirror.days('daily').length]).toEqual([['store'], 6]);
    expect(origin.git('log', '--format=%B', 'refs/backup-rotator/setup/store')).toContain('Asia/Tokyo');
    expect((await runAction({ command: 'pin', list: true, source: 'store' })).report.pins).toHaveLength(1);
    expect((await runAction(stated)).outputs.changed).toBe('false');
  });

  test('left in a job, takes nothing from a new source under the old name', async () => {
    origin.git('branch', '-D', 'shop');
    await runAction({ ...job, 'renamed-from': 'shop' });
    origin.add([backupAt(daysAfter(1.5), { 'new.sql': 'new' })], 'shop');
    await runAction({ ...job, source: 'shop', prefix: 'new-', now: daysAfter(2) });
    const refs = origin.allRefs();
    await runAction({ ...job, 'renamed-from': 'shop', now: daysAfter(2) });
    expect(origin.allRefs()).toEqual(refs);
  });

  test('lets a recovery find the old name on the mirror', async () => {
    const rebuilt = host.create('acme/rebuilt').add([backupAt(daysAfter(0.9))], 'store');
    const recovery = { ...job, repository: rebuilt.url, 'recover-from': mirror.url };
    await expectRefusal(recovery, /no backups of store.*`renamed-from: shop`/, { repo: rebuilt });
    await runAction({ ...recovery, 'renamed-from': 'shop', mirrors: mirror.url });
    expect([rebuilt.days('daily').length, rebuilt.lines('tag'), mirror.days('daily').length]).toEqual([
      6,
      ['launch'],
      6,
    ]);
  });
});

describe('a rename that 2b1b19a recorded by mistake', () => {
  const mistaken = () => ({ project: unpackRelease('2b1b19a', folder()) });

  testWith('the history of this project')(
    'to a scratch branch is taken back, on the mirror too',
    async () => {
      const { repo, night } = workTree('production', 'KEEP=3');
      const mirror = Repo.create(folder());
      const flags = ['--mirror', mirror.path];
      await night(1, flags);
      repo.add([backupAt(daysAfter(1.5))], 'production').git('checkout', '-qfb', 'scratch', 'production');
      await runCli(repo, ['rotate', ...flags, '--now', daysAfter(2)], mistaken());
      repo.git('checkout', '-q', 'production');
      const { status, stderr } = await night(3, flags);
      expect(status).toBe(2);

      expect((await night(4, [...flags, ...advised(stderr, '--renamed-from')])).status).toBe(0);
      expect((await night(5, flags)).report).toMatchObject({ ok: true, warnings: [] });
      expect([recordNames(repo), recordNames(mirror)]).toEqual([['production'], ['production']]);
      expect(mirror.git('log', 'daily')).not.toContain('Backup-Source: scratch');
      expect(await restored({ repository: mirror.path, source: 'production', now: daysAfter(5) })).toEqual(
        expect.objectContaining(backupAt(daysAfter(4.9)).files),
      );
    },
  );

  testWith('the history of this project')(
    'under an inline policy is taken back, and the source is no tier again',
    async () => {
      const repo = localRepo().add(nightly(9));
      const rotate = (day, args = [], options = {}) =>
        tryCli(
          repo,
          ['rotate', 'main: 2 days', 'daily: 5 days', '--json', '--now', daysAfter(day), ...args],
          options,
        );
      await rotate(0);
      repo.add([backupAt(daysAfter(0.9))]).git('checkout', '-qfb', 'scratch', 'main');
      await rotate(1, [], mistaken());
      repo.add([backupAt(daysAfter(1.9))]).git('checkout', '-qf', 'main');
      await rotate(2, advised((await rotate(2)).stderr, '--renamed-from'));
      const { report } = await rotate(2);
      expect(report.tiers.map(({ fedFrom, newest }) => [fedFrom, newest])).toEqual([
        [null, daysAfter(1.9)],
        ['main', daysAfter(1.9)],
      ]);
      expect([report.warnings, recordNames(repo)]).toEqual([[], ['main']]);
    },
  );

  testWith('the history of this project')(
    'to a tier is warned of and taken back, and the two merge again',
    async () => {
      const { repo, night } = workTree('daily', 'KEEP=3\nSOURCE=daily');
      for (const day of [1, 2]) await night(day, [], mistaken());
      const [warning] = (await night(3)).report.warnings;
      const { report } = await night(4, [
        ...advised(warning, '--source'),
        ...advised(warning, '--renamed-from'),
      ]);
      const [, merge] = /"git (merge .*?)"/.exec(report.warnings.join());
      repo.gitAt(daysAfter(4.1), ...merge.split(' '), '--no-edit');

      expect((await night(5)).report).toMatchObject({ source: 'production', warnings: [] });
      expect(repo.git('merge-base', 'production', 'daily')).toBe(repo.git('rev-parse', 'production'));
      expect([repo.days('production..daily').length > 3, recordNames(repo)]).toEqual([true, ['production']]);
    },
  );
});

test('a new source that is a near miss of a recorded one is warned of, once', async () => {
  await snapshot({ 'db.sql': 'data' }, { source: 'backups' });
  await runAction({ source: 'backups', tiers: 'daily: 5 days' });
  const warningsOf = async (source) => (await snapshot({ 'db.sql': 'data' }, { source })).report.warnings;
  for (const source of ['backup', 'BACKUPS']) {
    expect(await warningsOf(source)).toEqual([expect.stringContaining('`source: backups`')]);
  }
  expect([await warningsOf('backup'), await warningsOf('wiki')]).toEqual([[], []]);
  const { report } = await runAction({ source: 'backup', tiers: 'daily: 5 days', prefix: 'b-' });
  expect(report.warnings).toEqual([expect.stringContaining('close to that of backups')]);
});
