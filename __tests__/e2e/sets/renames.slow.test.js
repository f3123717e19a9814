import { join } from 'node:path';
import { advised } from '../../support/advice.js';
import { KEY, restore, restored, snapshot } from '../../support/backups.js';
import { unpackRelease } from '../../support/releases.js';
import { testWith } from '../../support/tools.js';
import { workTree } from '../../support/work-tree.js';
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
  tryCli,
  writeFiles,
} from '../../support/world.js';

const recordNames = (repo) => Object.keys(repo.records()).map((ref) => ref.split('/').at(-1));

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

  test('may stay in a job, and the old name is given to no new source', async () => {
    origin.git('branch', '-D', 'shop');
    await runAction({ ...job, 'renamed-from': 'shop' });
    expect((await runAction({ ...job, 'renamed-from': 'shop' })).outputs.changed).toBe('false');
    const isTaken =
      /shop was renamed to store, and a former name is not given to a new source.*`source: store`/;
    const storing = { source: 'shop', path: writeFiles(folder(), { 'new.sql': 'new' }), now: daysAfter(2) };
    await expectRefusal({ ...storing, command: 'snapshot' }, isTaken);
    await expectRefusal(
      { ...storing, command: 'backup', key: KEY, tiers: job.tiers, prefix: 'new-' },
      isTaken,
    );
    origin.add([backupAt(daysAfter(1.5), { 'new.sql': 'new' })], 'shop');
    await expectRefusal({ ...job, source: 'shop', prefix: 'new-', now: daysAfter(2) }, isTaken);
  });

  test('leaves a branch under the old name closed to a job that was not told', async () => {
    await runAction({ ...job, 'renamed-from': 'shop' });
    const path = writeFiles(folder(), { 'db.sql': 'new' });
    await expectRefusal(
      { command: 'snapshot', source: 'shop', path, now: daysAfter(2) },
      /shop was renamed to store/,
    );
    await expectRefusal({ ...job, source: 'shop' }, /shop was renamed to store/);

    origin.add([backupAt(daysAfter(1.5))], 'shop');
    const now = daysAfter(2);
    await expectRefusal({ ...job, source: 'shop', prefix: 'old-', now }, /shop was renamed to store/);
    expect((await runAction({ ...job, now })).report.warnings).toEqual([
      expect.stringContaining('shop has new commits, and store has none'),
    ]);
  });

  test('lets a source go back to its own former name, on the mirror too', async () => {
    origin.git('branch', '-D', 'shop');
    await runAction({ ...job, 'renamed-from': 'shop', mirrors: mirror.url });
    origin.git('branch', '-m', 'store', 'shop');
    const back = { ...job, source: 'shop', now: daysAfter(2) };
    await expectRefusal(back, /`source: shop` and `renamed-from: store`/);
    await runAction({ ...back, 'renamed-from': 'store', mirrors: mirror.url });
    const { report } = await runAction({ command: 'list', repository: mirror.url, source: 'shop' });
    expect([recordNames(origin), report.source, report.tiers]).toEqual([['shop'], 'shop', ['shop', 'daily']]);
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

describe('a rename that nobody has stated', () => {
  const job = { command: 'backup', key: KEY, prefix: 'p-', timezone: 'Asia/Tokyo' };
  const night = (day, source, inputs) => ({
    ...job,
    source,
    path: writeFiles(folder(), { 'db.sql': `rows of night ${day}` }),
    now: daysAfter(day),
    ...inputs,
  });
  const isNamed = /`source: store` and `renamed-from: shop`/;

  test.each([
    ['with tiers', () => 'daily: 10 days'],
    ['as its own only tier', (source) => `${source}: 10 days`],
  ])('%s, stops all but the storing, until it is stated', async (_, tiersOf) => {
    origin.add([backupAt(daysAfter(-1), { 'README.md': 'Code' })]);
    for (const day of [0, 1]) await runAction(night(day, 'shop', { tiers: tiersOf('shop') }));
    origin.git('branch', '-m', 'shop', 'store');
    const [tiers, now] = [tiersOf('store'), daysAfter(2)];
    const { status, report } = await tryAction(night(2, 'store', { tiers, prefix: '' }));
    expect([status, report.changed, report.problems]).toEqual([1, true, [expect.stringMatching(isNamed)]]);
    await expectRefusal({ command: 'forget', source: 'store', at: report.backup.id, now }, isNamed);
    await expectRefusal({ command: 'list', now }, isNamed);
    const read = await restore({ source: 'store', key: KEY, now });
    expect([read.files, read.report.warnings]).toEqual([
      { 'db.sql': 'rows of night 2' },
      [expect.stringMatching(isNamed)],
    ]);

    await runAction(night(3, 'store', { tiers, prefix: '', timezone: '', 'renamed-from': 'shop' }));
    expect(origin.git('log', '--format=%B', 'refs/backup-rotator/setup/store')).toMatch(
      /Prefix: p-\nTimezone: Asia/,
    );
    expect(await restored({ key: KEY, now: daysAfter(3) })).toEqual({ 'db.sql': 'rows of night 3' });
  });

  test("never lets a restore give the tiers' older backup for the newest", async () => {
    origin.add([backupAt(daysAfter(-9), { 'README.md': 'Code' })]).add(nightly(3), 'shop');
    await runAction({ source: 'shop', tiers: 'daily: 10 days' });
    origin.git('branch', '-m', 'shop', 'store');
    origin.add([backupAt(daysAfter(0.5))], 'store');
    await expectRefusal({ command: 'restore', path: join(folder(), 'out'), now: daysAfter(1) }, isNamed);
    const path = writeFiles(folder(), { 'README.md': 'By hand' });
    await expectRefusal({ command: 'snapshot', path, now: daysAfter(1) }, isNamed);
  });

  test('cannot be stated with the name of another source that goes on', async () => {
    for (const source of ['shop', 'blog']) {
      origin.add(nightly(3, { files: (day) => ({ 'db.sql': `${source} ${day}` }) }), source);
      await runAction({ source, tiers: 'daily: 10 days', prefix: `${source}-` });
    }
    origin.git('branch', '-m', 'shop', 'store');
    await expectRefusal(
      { source: 'store', tiers: 'daily', 'renamed-from': 'blog' },
      /blog still exists.*`renamed-from: shop`/,
    );
  });

  test('is denied once with none, and the source then starts a set of its own', async () => {
    origin.add(nightly(3), 'shop');
    await runAction({ source: 'shop', tiers: 'daily: 10 days' });
    origin.git('branch', '-m', 'shop', 'store');
    const fresh = { source: 'store', tiers: 'daily: 10 days', prefix: 'store-' };
    await expectRefusal(fresh, /`renamed-from: none`/);
    await runAction({ ...fresh, 'renamed-from': 'none' });
    expect([(await runAction(fresh)).report.warnings, recordNames(origin)]).toEqual([[], ['shop', 'store']]);
  });
});

describe('what earlier releases recorded', () => {
  const release = (commit) => ({ project: unpackRelease(commit, folder()) });

  testWith('the history of this project')(
    'a new source under a former name goes on, apart from the renamed one',
    async () => {
      const released = release('5df8f0b');
      const rotate = (source, day, options) =>
        runCli(
          origin,
          ['rotate', 'daily: 9 days', '--source', source, '--prefix', `${source}-`, '--now', daysAfter(day)],
          options,
        );
      origin.add(nightly(3), 'shop');
      await runCli(origin, ['rotate', 'daily: 9 days', '--source', 'shop'], released);
      origin.git('branch', '-m', 'shop', 'store');
      await rotate('store', 1, released);
      origin.add([backupAt(daysAfter(1.5), { 'db.sql': 'of the second shop' })], 'shop');
      await rotate('shop', 2, released);

      await snapshot({ 'db.sql': 'its next night' }, { source: 'shop', now: daysAfter(3) });
      for (const source of ['shop', 'store']) await rotate(source, 3);
      const dumpOf = async (source) => (await restored({ source, now: daysAfter(3) }))['db.sql'];
      expect([await dumpOf('shop'), await dumpOf('store')]).toEqual([
        'its next night',
        nightly(3)[2].files['db.sql'],
      ]);
      expect(origin.days('shop-daily')).toHaveLength(2);
    },
  );

  testWith('the history of this project')(
    'a mistaken rename is refused, with the release that takes it back',
    async () => {
      const { repo, night } = workTree('production', 'KEEP=3');
      await night(1);
      repo.add([backupAt(daysAfter(1.5))], 'production').git('checkout', '-qfb', 'scratch', 'production');
      await runCli(repo, ['rotate', '--now', daysAfter(2)], release('2b1b19a'));
      repo.git('checkout', '-q', 'production');
      const stated = advised((await night(3)).stderr, '--renamed-from');
      const { status, stderr } = await night(4, stated);
      expect(status).toBe(2);

      expect((await night(5, stated, release(/the release (\w+)/.exec(stderr)[1]))).status).toBe(0);
      expect([(await night(6)).report.ok, recordNames(repo)]).toEqual([true, ['production']]);
    },
  );
});

describe('with backups on the tier itself', () => {
  let mirror;
  beforeEach(async () => {
    mirror = host.create('acme/mirror');
    origin.add([backupAt(daysAfter(-30), { 'daily.conf': 'KEEP=3\nSOURCE=daily' })], 'production');
    origin.add(nightly(7), 'daily', origin.git('rev-parse', 'production'));
    origin.git('symbolic-ref', 'HEAD', 'refs/heads/daily');
    await runAction({ mirrors: mirror.url });
  });

  test('a rename has to be stated, and then the mirror restores the backups and not the policy', async () => {
    origin.git('branch', '-m', 'production', 'live');
    await expectRefusal({}, /no branch production.*`renamed-from: production`/);
    await runAction({ source: 'live', 'renamed-from': 'production', mirrors: mirror.url });
    for (const source of ['', 'live']) {
      expect(await restored({ repository: mirror.url, source })).toMatchObject(nightly(7)[6].files);
    }
  });

  test('a clone that has only the tier does not split the set on its origin', async () => {
    const [clone, refs] = [origin.cloneTo(folder()), origin.allRefs()];
    const { status, stderr } = await tryCli(clone, ['daily', '--mirror', 'origin'], { bin: 'trimmer' });
    expect([status, stderr, origin.allRefs()]).toEqual([
      1,
      expect.stringContaining('would be cut off'),
      refs,
    ]);
    // Where an earlier release has cut it off already, the job goes on.
    clone.git('push', '-qf', 'origin', 'daily');
    await runCli(clone, ['daily', '--mirror', 'origin'], { bin: 'trimmer' });
    expect(recordNames(origin)).toEqual(['production']);
    expect(await restored()).toMatchObject(nightly(7)[6].files);
  });
});

test('until a rename is stated, forget is refused under the old name too', async () => {
  origin.add(nightly(4), 'old');
  await runAction({ source: 'old', tiers: 'daily: 10 days' });
  origin.git('branch', '-m', 'old', 'new');
  await expectRefusal({ command: 'forget', source: 'old', at: daysAfter(-1) }, /`renamed-from: old`/);
});
