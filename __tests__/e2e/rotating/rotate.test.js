import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  aroundGit,
  backupAt,
  basic,
  daysAfter,
  expectRefusal,
  filesUnder,
  folder,
  host,
  KIB,
  leftovers,
  machine,
  MIB,
  nightly,
  noise,
  NOW,
  origin,
  README_POLICY,
  runAction,
  runCli,
  TOKEN,
} from '../../support/world.js';

const tiers = README_POLICY;

test('two years of nightly dumps become daily, weekly, monthly and yearly branches', async () => {
  origin.add(nightly(730));
  const originals = origin.log('main', '%T %an %ae %aI %s');
  const { outputs, report } = await runAction({ tiers });

  expect(origin.days('main')).toEqual(['2025-06-13', '2025-06-14', '2025-06-15']);
  expect(origin.days('daily')).toEqual(
    Array.from({ length: 11 }, (_, day) => daysAfter(day - 10).slice(0, 10)),
  );
  expect(origin.days('weekly')).toEqual(
    Array.from({ length: 9 }, (_, week) => daysAfter(7 * (week - 8)).slice(0, 10)),
  );
  expect(origin.days('monthly').slice(0, 3)).toEqual(['2023-10-31', '2023-11-30', '2023-12-31']);
  expect(origin.days('monthly')).toHaveLength(21);
  expect(origin.days('yearly')).toEqual(['2023-06-17', '2023-12-31', '2024-12-31', '2025-06-15']);
  expect(originals).toEqual(expect.arrayContaining(origin.log('--branches', '%T %an %ae %aI %s')));

  const kept = new Set(origin.days('--branches')).size;
  expect(outputs).toMatchObject({
    changed: 'true',
    kept: `${kept}`,
    expired: `${730 - kept}`,
    'undo-point': origin.hiddenRefs()[0],
  });
  expect(report).toMatchObject({ version: 1, ok: true, source: 'main', engine: 'rebase', warnings: [] });
  expect(report.backups).toHaveLength(730);
  origin.git('fsck', '--strict');
});

test('a survivor records where it came from and what was folded into it', async () => {
  origin.add(nightly(20));
  const ids = origin.log('main', '%H');
  await runAction({ tiers: 'main: 2 days, daily: 10 days' });
  expect(origin.git('log', '--max-parents=0', '--format=%cn %cI%n%B', 'daily')).toMatch(
    new RegExp(
      `^git-backup-rotator 2025-06-05T03:00:00(Z|\\+00:00)\nBackup of 2025-06-05T03:00:00Z\n\n` +
        `Backup-Id: ${ids[9]}\nBackup-Source: main\nFolded-Backups: 9\nFolded-Since: 2025-05-27T03:00:00Z$`,
    ),
  );

  origin.add([backupAt(daysAfter(1))]);
  await runAction({ tiers: 'main: 2 days, daily: 10 days', now: daysAfter(1) });
  const trailers = (branch) => origin.git('log', '--max-parents=0', '--format=%(trailers)', branch);
  expect(trailers('daily')).toBe(
    `Backup-Id: ${ids[10]}\nBackup-Source: main\nFolded-Backups: 10\nFolded-Since: 2025-05-27T03:00:00Z`,
  );
  expect(trailers('main')).toBe(
    `Backup-Id: ${ids[18]}\nFolded-Backups: 18\nFolded-Since: 2025-05-27T03:00:00Z`,
  );
});

test('a second run changes nothing and pushes nothing', async () => {
  origin.add(nightly(60));
  await runAction({ tiers });
  const refs = origin.refs();
  host.requests = [];
  const { outputs } = await runAction({ tiers });
  expect(outputs).toMatchObject({ changed: 'false', expired: '0', 'undo-point': '' });
  expect(origin.refs()).toEqual(refs);
  expect(host.requests.filter(({ url }) => url.includes('receive-pack'))).toEqual([]);
});

test('commits before the first change keep their ids', async () => {
  origin.add(nightly(100));
  await runAction({ tiers: 'monthly: forever' });
  const before = origin.log('monthly', '%H');
  origin.add([backupAt(daysAfter(1))]);
  await runAction({ tiers: 'monthly: forever', now: daysAfter(1) });
  expect(origin.log('monthly', '%H').slice(0, -1)).toEqual(before.slice(0, -1));
  expect(origin.days('monthly').at(-1)).toBe('2025-06-16');
});

test('the rebase engine really runs git rebase, answered by a generated script', async () => {
  origin.add(nightly(20));
  const notes = join(folder(), 'notes');
  const spy = aroundGit(
    '[ "$1" = rebase ] && { echo "$@"; eval "cat ${GIT_SEQUENCE_EDITOR#sh }"; } >> "$NOTES"',
  );
  await runAction({ tiers: 'daily: 3 days', engine: 'rebase' }, { env: { ...spy, NOTES: notes } });
  expect(readFileSync(notes, 'utf8')).toMatch(/^rebase --interactive [^]*\n(pick [0-9a-f]{40}\n){4}END/);
});

test('commits that come out other than planned stop the run', async () => {
  origin.add(nightly(20));
  const env = aroundGit(
    '[ "$1" = fast-import ] && { sed "s/^author Backup/author Backdoor/" | real_git "$@"; exit; }',
  );
  await expectRefusal({ tiers, engine: 'fast-import' }, /did not come out as planned.*Nothing was changed/, {
    env,
  });
});

test('no file content moves, and the remote stores little more than the kept dumps', async () => {
  const dump = (night) => ({ 'db.sql': noise(MIB, night) });
  origin.add(nightly(200, { files: dump }));
  const first = await host.measure(() => runAction({ tiers, 'undo-window': 0 }));
  expect(first.moved).toBeLessThan(256 * KIB);

  origin.add([backupAt(daysAfter(1), dump(200))]);
  const next = await host.measure(() => runAction({ tiers, 'undo-window': 0, now: daysAfter(1) }));
  expect(next.outputs.changed).toBe('true');
  expect(next.moved).toBeLessThan(64 * KIB);

  expect(origin.hiddenRefs()).toEqual([]);
  origin.git('-c', 'pack.window=0', 'gc', '-q', '--prune=now');
  expect(origin.size()).toBeLessThanOrEqual(1.05 * Number(next.outputs.kept) * MIB);
});

test('no content moves where a clock ran backwards, or hundreds of commits are written', async () => {
  const backups = nightly(250, { files: (night) => ({ 'db.sql': noise(16 * KIB, night) }) });
  for (const night of [100, 180, 240, 249]) backups[night].time = '2001-01-01T00:00:00Z';
  origin.add(backups);
  const { uploaded } = await host.measure(() => runAction({ tiers: 'main: 240 days, weekly: 8 weeks' }));
  expect(origin.days('main')).toHaveLength(241);
  expect(uploaded).toBeLessThan(100 * KIB);
});

test('the token is in no argument, no file left behind and no log line', async () => {
  origin.add(nightly(30));
  const notes = join(folder(), 'arguments');
  const env = {
    ...aroundGit('echo "$@" >> "$NOTES"'),
    NOTES: notes,
    GIT_TRACE_CURL: '1',
    GIT_TRACE_REDACT: '0',
  };
  const { log } = await runAction({ tiers }, { env });
  const encoded = basic('x-access-token', TOKEN);
  const files = [machine.temp, machine.home, machine.workspace, machine.runs].flatMap((place) =>
    filesUnder(place).map((path) => readFileSync(join(place, path), 'utf8')),
  );
  const everything = [
    log.replace(`::add-mask::${encoded}\n`, ''),
    readFileSync(notes, 'utf8'),
    ...files,
  ].join('\n');
  expect(everything).toContain('push --porcelain');
  expect(everything).not.toContain(TOKEN);
  expect(everything).not.toContain(encoded);
  expect(log).toContain(`::add-mask::${encoded}`);
  expect(leftovers()).toEqual([]);
});

describe('undo points', () => {
  test('hold the old tips, stay out of clones, and go after undo-window', async () => {
    const oldTip = origin.add(nightly(30)).git('rev-parse', 'main');
    const { outputs } = await runAction({ tiers });
    const point = outputs['undo-point'];
    expect(point).toBe('refs/backup-rotator/undo/20250615T120000Z-1');
    expect(origin.git('log', '-1', '--format=%B', point)).toContain(
      `refs/heads/main ${oldTip} ${origin.git('rev-parse', 'main')}`,
    );
    expect(origin.git('ls-tree', point)).toBe('');
    expect(origin.lines('rev-list', point)).toContain(oldTip);
    expect(origin.cloneTo(folder()).has(oldTip)).toBe(false);

    await runAction({ tiers, now: daysAfter(1.9) });
    expect(origin.hiddenRefs()).toContain(point);
    await runAction({ tiers, now: daysAfter(2.1) });
    expect(origin.hiddenRefs()).not.toContain(point);
  });

  test('that a host will not delete stop no rotation', async () => {
    origin.add(nightly(30));
    await runAction({ tiers });
    origin.hook('pre-receive', '! grep -q " 0000000000000000000000000000000000000000 "');
    origin.add(nightly(3, { until: daysAfter(3) }));
    const { report } = await runAction({ tiers, now: daysAfter(3) });
    expect([report.changed, origin.hiddenRefs().length]).toEqual([true, 2]);
    expect(report.warnings).toEqual([expect.stringContaining('tries again to delete')]);
  });

  test.each([
    ['hides the namespace', () => origin.git('config', 'receive.hideRefs', 'refs/backup-rotator')],
    ['has a hook against it', () => origin.hook('pre-receive', '! grep -q refs/backup-rotator')],
  ])('a host that %s is named, and with undo-window 0 the run goes on', async (_, refuseHiddenRefs) => {
    origin.add(nightly(30));
    refuseHiddenRefs();
    await expectRefusal({ tiers }, /Allow refs under refs\/backup-rotator\/.*undo-window: 0/);
    const { report } = await runAction({ tiers, 'undo-window': '0' });
    expect(report.notices.join()).toContain('refuses refs under refs/backup-rotator/');
    expect(origin.days('main')).toHaveLength(3);
  });
});

test('the command line with --remote writes the same commits as the action', async () => {
  const twin = host.create('acme/twin').add(nightly(60));
  origin.add(nightly(60));
  await runAction({ tiers });
  const { report } = await runCli(null, [
    'rotate',
    ...tiers.split('\n'),
    '--remote',
    'acme/twin',
    '--json',
    '--now',
    NOW,
  ]);
  expect(report).toMatchObject({ version: 1, command: 'rotate', changed: true });
  expect(twin.refs()).toEqual(origin.refs());
});
