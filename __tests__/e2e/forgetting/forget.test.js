import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  localRepo,
  nightly,
  noise,
  origin,
  runAction,
  runCli,
  tryAction,
  tryCli,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 5 days, monthly: forever';
const forget = (at, inputs) => runAction({ command: 'forget', at, ...inputs });
const daysOf = (repo = origin) => ['main', 'daily', 'monthly'].map((branch) => repo.days(branch));
const without = (day, lists) => lists.map((days) => days.filter((other) => other !== day));

describe('after a rotation', () => {
  let mirror, before;
  beforeEach(async () => {
    mirror = host.create('acme/mirror');
    origin.add(nightly(20, { files: (night) => ({ 'db.sql': noise(64 * KIB, night) }) }));
    await runAction({ tiers, mirrors: mirror.url });
    before = daysOf();
  });

  test('it takes a backup off every branch without moving data, for good, and undo brings it back', async () => {
    const branches = origin.branches();
    await forget('2025-06-14', { 'dry-run': true });
    expect(origin.branches()).toEqual(branches);

    const { outputs, moved } = await host.measure(() => forget('2025-06-14'));
    expect([outputs.changed, outputs['backup-time'], moved < 32 * KIB]).toEqual([
      'true',
      '2025-06-14T03:00:00Z',
      true,
    ]);
    expect(outputs['undo-point']).toBe(origin.hiddenRefs().at(-1));
    expect(daysOf()).toEqual(without('2025-06-14', before));
    expect((await runAction({ tiers })).outputs.changed).toBe('false');

    await runAction({ command: 'undo' });
    expect(origin.branches()).toEqual(branches);
  });

  test('only a mirror that is given follows, also where it alone has the backup', async () => {
    await forget('2025-05-31');
    await forget('2025-05-27');
    expect((await tryAction({ tiers, mirrors: mirror.url })).status).toBe(1);
    expect(daysOf(mirror)).toEqual(before);

    expect((await tryAction({ command: 'forget', at: '2025-05-31', mirrors: mirror.url })).status).toBe(1);
    expect((await forget('2025-05-27', { mirrors: mirror.url })).outputs.changed).toBe('false');
    expect(mirror.branches()).toEqual(origin.branches());
  });

  test('it refuses a missing or doubtful time, and a pinned backup', async () => {
    await expectRefusal({ command: 'forget' }, /needs to know which backup/);
    await expectRefusal({ command: 'forget', at: '2025-06-03' }, /No backup is kept of "2025-06-03"/);
    await expectRefusal({ command: 'forget', at: '2025-05' }, /has 2 backups/);
    await runAction({ command: 'pin', name: 'launch' });
    await expectRefusal({ command: 'forget', at: 'today' }, /pinned as launch.*`remove: true`/);
  });

  test('it names a tag that still has the backup', async () => {
    origin.git('tag', 'v1', 'daily');
    expect((await forget('yesterday')).report.warnings).toEqual([expect.stringContaining('refs/tags/v1')]);
  });
});

test('a tier with backups of its own loses no other one, though it has merged its source since', async () => {
  origin.add([backupAt(daysAfter(-30), { 'daily.conf': 'KEEP=30\nSOURCE=daily' })], 'production');
  origin.add(nightly(4, { until: daysAfter(-1) }), 'daily', origin.git('rev-parse', 'production'));
  origin.add([backupAt(daysAfter(-0.5), { 'backup.sh': 'dump' })], 'production');
  const clone = origin.cloneTo(folder(), '-b', 'daily');
  clone.gitAt(daysAfter(-0.2), 'merge', '--no-edit', 'origin/production');
  clone.git('push', '-q');
  await forget('2025-06-12');
  await runAction({ tiers: 'daily: 30 days source=daily keep-last=1' });
  expect((await runAction({ tiers: 'daily: 4 backups source=daily' })).report.kept).toBe(4);
  expect(origin.days('daily')).toEqual(expect.arrayContaining(['2025-06-11', '2025-06-13', '2025-06-14']));
});

test('it works on a local repository', async () => {
  const repo = localRepo({ bare: true }).add(nightly(3));
  await runCli(repo, ['forget', '--at', 'yesterday']);
  expect(repo.days('main')).toEqual(['2025-06-13', '2025-06-15']);
});

test('a command that a message suggests names the remote of this run, without its password', async () => {
  origin.add(nightly(3));
  await runAction({ command: 'pin', name: 'launch' });
  const { stderr } = await tryCli(undefined, [
    'forget',
    '--at',
    'launch',
    '--remote',
    origin.urlWithPassword,
  ]);
  expect(stderr).toContain(`--remove --remote ${origin.url} --source main\` (add the credentials)`);
});

test("a tier that gets a neighbour stays the renamed source's, beside the old branch on a mirror", async () => {
  const mirror = host.create('acme/mirror');
  const job = { source: 'store', mirrors: mirror.url };
  origin.add(nightly(1), 'shop');
  const first = origin.git('rev-parse', 'shop');
  await runAction({ ...job, source: 'shop', tiers: 'yearly: forever' });
  origin.git('branch', '-m', 'shop', 'store');
  await runAction({ ...job, tiers: 'yearly: forever', 'renamed-from': 'shop' });
  origin.add([backupAt(daysAfter(1))], 'store');
  await runAction({ ...job, command: 'pin', name: 'later', now: daysAfter(2) });
  await forget(first, { ...job, now: daysAfter(2) });
  for (const repo of [origin, mirror]) expect(repo.git('log', 'yearly')).toContain('Backup-Source: store');
});
