import { snapshot } from '../../support/backups.js';
import { workTree } from '../../support/work-tree.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  localRepo,
  nightly,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const recordNames = (repo) => Object.keys(repo.records()).map((ref) => ref.split('/').at(-1));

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
      expect.stringMatching(/scratch has no record.*--renamed-from main.*use `--source main`/),
    ]);
    expect((await runCli(repo, ['list', '--json'])).report.tiers).toEqual(['main', 'daily']);
    expect(repo.allRefs()).toEqual(refs);
    const stored = await runCli(repo, ['snapshot', writeFiles(folder(), { 'db.sql': 'by hand' }), '--json']);
    expect([stored.report.source, repo.git('show', 'main:db.sql')]).toEqual(['main', 'by hand']);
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

test('with only a retired source left, the code on the default branch does not become one', async () => {
  origin.add([backupAt(daysAfter(-9), { 'app.js': 'code' })]).add(nightly(3), 'shop');
  await runAction({ source: 'shop', tiers: 'daily: 4 days', prefix: 'shop-' });
  origin.git('branch', '-D', 'shop');
  await expectRefusal({ tiers: 'daily: 4 days' }, /only source, shop, is gone.*`source: main`/);
  const { status, stderr } = await tryCli(origin.cloneTo(folder()), ['weekly: 3 weeks'], { bin: 'trimmer' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/main is no source.*--remote origin/)]);
});

test('a first rotation does not choose between the default branch and one with snapshots', async () => {
  origin.add(nightly(6));
  await snapshot({ 'db.sql': 'data' }, { source: 'shop' });
  await expectRefusal({ tiers: 'daily: 2 days' }, /several sources: shop and main/);
  expect((await runAction({ tiers: 'main: 2 days' })).report.source).toBe('main');
});
