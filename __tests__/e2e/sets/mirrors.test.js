import { rmSync } from 'node:fs';
import {
  anotherHost,
  backupAt,
  daysAfter,
  folder,
  host,
  KIB,
  localRepo,
  MIB,
  nightly,
  noise,
  origin,
  runAction,
  runCli,
  TOKEN,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 5 days, monthly: forever';
const visibleRefs = (repo) => repo.refs('refs/heads', 'refs/tags');
let offsite, mirror, mirrors;

beforeEach(async () => {
  offsite = await anotherHost({ token: 'offsite-password' });
  mirror = offsite.create('mirror');
  mirrors = mirror.urlWithPassword;
});

test('a mirror gets the source, the tiers and the pins at the same ids, and nothing else, not even the token', async () => {
  origin.add(nightly(40)).git('tag', 'v1', 'main~30');
  origin.git('branch', 'experiment', 'main~20');
  await runAction({ command: 'pin', name: 'launch', at: '30 days ago' });
  const { log } = await runAction({ tiers, mirrors });
  expect(mirror.refs()).toEqual(
    origin.refs(
      ...['heads/main', 'heads/daily', 'heads/monthly', 'tags/launch'].map((name) => `refs/${name}`),
    ),
  );
  expect(mirror.has(origin.git('rev-parse', 'experiment'))).toBe(false);
  mirror.git('fsck', '--strict');
  expect(log).not.toContain('offsite-password');
  expect(offsite.credentialsSeen()).not.toContain(TOKEN);
  expect((await runAction({ tiers, mirrors })).report.mirrors).toEqual([
    { name: mirror.url, status: 'unchanged' },
  ]);
});

test('a mirror is sent only what it lacks, and a delta where one serves', async () => {
  origin.add(nightly(12, { files: (night) => ({ 'db.sql': noise(MIB, night) }) }));
  await runAction({ tiers, mirrors });
  const night = async (n, content) => {
    origin.add([backupAt(daysAfter(n), { 'db.sql': content })]);
    const { moved } = await offsite.measure(() => runAction({ tiers, mirrors, now: daysAfter(n) }));
    expect(mirror.refs()).toEqual(origin.branches());
    return moved;
  };
  expect(await night(1, noise(MIB, 'new'))).toBeLessThanOrEqual(1.2 * MIB);
  expect(await night(2, Buffer.concat([noise(MIB, 'new'), Buffer.from('one more row')]))).toBeLessThan(
    32 * KIB,
  );
  mirror.git('fsck', '--strict');
});

test('snapshot, pin and undo keep a mirror in step', async () => {
  origin.add(nightly(12));
  await runAction({ tiers, mirrors });
  for (const inputs of [
    { command: 'snapshot', path: writeFiles(folder(), { 'db.sql': 'new' }) },
    { command: 'pin', name: 'launch' },
    { command: 'pin', name: 'launch', remove: true },
  ]) {
    await runAction({ ...inputs, mirrors });
    expect(mirror.refs()).toEqual(visibleRefs(origin));
  }
  await runAction({ command: 'undo', mirrors });
  expect(mirror.refs()).toMatchObject(visibleRefs(origin));
  expect(mirror.days('main')).toHaveLength(13);
});

test('a mirror that missed many nights catches up', async () => {
  origin.add(nightly(12));
  await runAction({ tiers, mirrors });
  origin.add(nightly(30, { until: daysAfter(30) }));
  await runAction({ tiers, now: daysAfter(30), 'undo-window': 0 });
  origin.git('gc', '-q', '--prune=now');
  await runAction({ tiers, mirrors, now: daysAfter(30) });
  expect(mirror.refs()).toEqual(origin.branches());
});

test('a mirror follows a cascade when a backup has left the upper tier', async () => {
  const cascade = 'main: 1 day keep-last=1, daily: 2 days, weekly: 8 weeks source=daily';
  origin.add(nightly(3));
  for (const night of [0, 1, 2]) {
    origin.add([backupAt(daysAfter(night))]);
    await runAction({ tiers: cascade, mirrors, now: daysAfter(night) });
    expect(mirror.refs()).toEqual(origin.branches());
  }
  expect([origin.days('daily')[0], origin.days('weekly')[0]]).toEqual(['2025-06-15', '2025-06-13']);
});

test('a named remote with several push URLs means all of them, from a local repository too', async () => {
  const [repo, second] = [localRepo({ bare: true }).add(nightly(12)), localRepo({ bare: true })];
  repo.git('remote', 'add', 'offsite', mirrors);
  for (const url of [mirrors, second.path]) repo.git('remote', 'set-url', '--add', '--push', 'offsite', url);
  await runCli(repo, ['rotate', tiers, '--mirror', 'offsite']);
  expect([mirror.refs(), second.refs()]).toEqual([repo.branches(), repo.branches()]);
});

test('one failing mirror fails the run, and stops neither the primary nor another', async () => {
  origin.add(nightly(12));
  const { status, report, outputs } = await tryAction({ tiers, mirrors: `acme/missing\n${mirrors}` });
  expect([status, outputs.changed, mirror.refs()]).toEqual([1, 'true', origin.branches()]);
  expect(report.mirrors.map((result) => result.status)).toEqual(['failed', 'updated']);
  expect(report.problems).toEqual([
    expect.stringMatching(
      /^The mirror acme\/missing was not updated.*Check its name.*only a path, start it with \.\/ or \/\.$/,
    ),
  ]);
});

describe('a mirror keeps the backups that the primary has lost', () => {
  let before;
  beforeEach(async () => {
    origin.add(nightly(40));
    await runAction({ tiers, mirrors });
    before = mirror.refs();
  });

  async function expectMirrorSpared(inputs) {
    const { status, log } = await tryAction({ ...inputs, mirrors, now: daysAfter(1) });
    expect([status, mirror.refs()]).toEqual([1, before]);
    expect(log).toMatch(/::error::The mirror .* that the policy still keeps and the primary has lost/);
  }

  test('when the primary is wiped and starts again', async () => {
    rmSync(origin.path, { recursive: true });
    host.create('acme/backups');
    await expectMirrorSpared({
      command: 'snapshot',
      path: writeFiles(folder(), { 'db.sql': 'after the wipe' }),
    });
    await expectMirrorSpared({ tiers });
    await expectMirrorSpared({ tiers: 'main: 1 hour keep-last=1' });
  });

  test('when one tier is deleted and made anew, and gets all else', async () => {
    origin.add([backupAt(daysAfter(0.5))]).git('branch', '-D', 'monthly');
    const { status, report } = await tryAction({ tiers, mirrors, now: daysAfter(1) });
    const monthly = 'refs/heads/monthly';
    expect([status, mirror.refs()]).toEqual([1, { ...origin.branches(), [monthly]: before[monthly] }]);
    expect(report.problems).toEqual([
      expect.stringMatching(/keeps its own monthly\. .*`recover-from: .*`command: forget`, `at: \w{10}`/),
    ]);
    expect(report.problems.join()).not.toContain('offsite-password');
  });

  test('after a one-off trim, until that is run with the mirror', async () => {
    const trim = { tiers: 'monthly: 1 day keep-last=1', 'one-off': true };
    expect((await runAction(trim)).report.notices.join()).toContain('run this again with the mirrors input');
    origin.add([backupAt(daysAfter(0.5))]);
    expect((await tryAction({ tiers, mirrors, now: daysAfter(1) })).status).toBe(1);
    expect(mirror.days('daily')).toEqual(origin.days('daily'));
    await runAction({ ...trim, mirrors, now: daysAfter(1) });
    await runAction({ tiers, mirrors, now: daysAfter(1) });
    expect(mirror.refs()).toEqual(origin.branches());
  });
});

test("a tag or another source's tier on the mirror holds back only that ref", async () => {
  const other = host
    .create('acme/other')
    .add(nightly(40, { files: (night) => ({ wiki: `${night}` }) }), 'wiki');
  await runAction({
    repository: other.url,
    source: 'wiki',
    tiers: 'daily: 2 days',
    mirrors,
    now: daysAfter(-1),
  });
  mirror.git('tag', 'launch', 'wiki');
  const before = mirror.refs('refs/heads/daily', 'refs/heads/wiki', 'refs/tags');
  origin.add(nightly(12, { until: daysAfter(30) }));
  await runAction({ command: 'pin', name: 'launch' });
  const { report } = await tryAction({ tiers, mirrors, now: daysAfter(30) });
  expect(mirror.refs()).toEqual({ ...origin.branches(), ...before });
  expect(report.problems.sort()).toEqual([
    expect.stringMatching(/daily holds the backups of wiki.*`prefix: main-`/),
    expect.stringContaining('has another tag named launch'),
  ]);
});

test('a local repository is compacted only after its mirror has followed', async () => {
  const repo = localRepo({ bare: true }).add(nightly(5));
  for (const night of [0, 1]) {
    repo.add([backupAt(daysAfter(night))]);
    await runCli(repo, [
      'rotate',
      tiers,
      '--undo-window',
      '0',
      '--mirror',
      mirrors,
      '--now',
      daysAfter(night),
    ]);
    expect(mirror.refs()).toEqual(repo.branches());
  }
});

test('a dry run leaves mirrors alone', async () => {
  origin.add(nightly(12));
  await runAction({ tiers, mirrors, 'dry-run': true });
  expect(offsite.requests).toEqual([]);
});
