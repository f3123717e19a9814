import { rmSync } from 'node:fs';
import { forget, hasSecret, leak, mirror, mirrors, secret } from '../../support/leak.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  host,
  nightly,
  origin,
  runAction,
  tryAction,
} from '../../support/world.js';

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
    expect((await runAction({ command: 'forget', at: secret })).log).toContain('Already done');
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

test.each([['stated'], ['denied']])(
  'after a wipe, forget rewrites only those branches of a mirror that it knows as its own: two renames were %s',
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
      await rotate(to, { mirrors, 'renamed-from': how === 'stated' ? from : 'none', now: daysAfter(day) });
    }
    rmSync(origin.path, { recursive: true });
    host.create('acme/backups');
    await rotate('c', { 'recover-from': mirrors, now: daysAfter(2) });
    const [before, inputs] = [mirror.branches(), { source: 'c', mirrors, now: daysAfter(2) }];
    if (how === 'stated') {
      await forget(inputs);
      expect([Object.keys(mirror.branches()).length, hasSecret(mirror)]).toEqual([3, false]);
      expect(mirror.git('show', 'a:db.sql')).toBe(nightly(1)[0].files['db.sql'].trim());
      return;
    }
    // They are other sources, and the mirror has the only copy of their backups.
    const { report } = await tryAction({ command: 'forget', at: secret, ...inputs });
    expect(report.problems).toEqual([
      expect.stringMatching(/still holds .* refs\/heads\/a and refs\/heads\/b\./),
    ]);
    expect(mirror.branches()).toEqual({ ...before, ...origin.branches() });
    expect(report.problems[0]).toMatch(
      /`source: a` and `recover-from.* and then `command: forget`, `source: a`/,
    );
    await runAction({ source: 'a', 'recover-from': mirrors, now: daysAfter(2) });
    const { warnings } = (await tryAction({ command: 'forget', at: secret, ...inputs })).report;
    expect(warnings).toContainEqual(
      expect.stringMatching(/another source, use `command: forget`, `source: a`/),
    );
    await tryAction({ command: 'forget', at: secret, ...inputs, source: 'a' });
    expect(mirror.log('a', '%B%H').join()).not.toContain(secret);
  },
);

test('on a host that refuses hidden refs, forget works with the flag that it names, and says that it has no record', async () => {
  origin.git('config', 'receive.hideRefs', 'refs/backup-rotator');
  leak();
  await expectRefusal({ command: 'forget', at: secret }, /`undo-window: 0`/);
  const { report } = await forget({ 'undo-window': 0 });
  expect([hasSecret(origin), report.warnings]).toEqual([false, [expect.stringContaining('nothing records')]]);
});
