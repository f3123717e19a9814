import { restore, restored } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  folder,
  nightly,
  NOW,
  origin,
  README_POLICY,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const tiers = README_POLICY;
const dumpOf = (day) => `dump of ${day}T03:00:00Z\n`;
const dumpAt = async (inputs) => (await restored(inputs))['db.sql'];

describe('an edit of 30 December that is pushed in January', () => {
  const WRITTEN = '2024-12-30T15:00:00Z';
  const [january, now] = ['2025-01-05T12:00:00Z', '2025-03-01T12:00:00Z'];

  function editInOldClone() {
    const clone = origin.add(nightly(40, { until: '2024-12-30' })).cloneTo(folder());
    writeFiles(clone.path, { 'workflow.yml': 'edited' });
    clone.git('add', '.');
    clone.gitAt(WRITTEN, 'commit', '-m', 'Edit the workflow', '--author=Ada <ada@example.com>');
    origin.add(nightly(6, { until: january }));
    return clone;
  }

  test.each(['--rebase', '--no-rebase'])('with pull %s, takes the place of no backup', async (flag) => {
    const clone = editInOldClone();
    clone.gitAt(january, 'pull', '-q', flag);
    clone.git('push', '-q');
    await runAction({ tiers, now: january });
    origin.add(nightly(55, { until: now }));
    await runAction({ tiers, now });

    expect(origin.days('yearly')).toContain('2024-12-31');
    expect(await dumpAt({ at: '2024-12-31', now })).toBe(dumpOf('2024-12-31'));
    expect((await runAction({ command: 'verify', now })).report.warnings).toEqual([]);
  });

  test('is passed over by a restore of its day, which says so, and its id still restores it', async () => {
    const clone = editInOldClone();
    clone.gitAt(january, 'pull', '-q', '--rebase');
    clone.git('push', '-q');
    const id = origin.git('rev-parse', 'main');
    origin.add(nightly(2, { until: daysAfter(2, january) }));

    const { files, report } = await restore({ at: '2024-12-30', now });
    expect(files).toEqual({ 'db.sql': dumpOf('2024-12-30') });
    expect(report.warnings).toEqual([expect.stringMatching(`Passed over ${id.slice(0, 10)}.*out of order`)]);
    expect(await restored({ at: id, now })).toHaveProperty(['workflow.yml']);
  });
});

test('a backup from a clock that ran ahead displaces nothing once its date has come', async () => {
  origin.add([
    ...nightly(20, { until: '2025-05-10' }),
    backupAt('2025-05-31T23:00:00Z', { 'db.sql': 'made on 10 May' }),
  ]);
  await runAction({ tiers, now: '2025-05-10T12:00:00Z' });
  origin.add(nightly(36));
  await runAction({ tiers });
  expect(await dumpAt({ at: '2025-05-31' })).toBe(dumpOf('2025-05-31'));
  await runAction({ command: 'verify' });
});

test('the last backup of a machine whose clock fell back is still the newest', async () => {
  origin.add([...nightly(20), backupAt('2001-01-01T00:00:00Z', { 'db.sql': 'latest' })]);
  await runAction({ tiers });
  expect(await dumpAt()).toBe('latest');
  expect(origin.days('daily')).toContain('2025-06-15');
});

test("a stale clone's force push neither evicts a backup nor passes for the newest", async () => {
  const stale = origin.add(nightly(30, { until: daysAfter(-20) })).cloneTo(folder());
  origin.add(nightly(20));
  await runAction({ tiers });
  const before = origin.days('daily');
  stale.git('push', '-qf');

  const { files, report } = await restore();
  expect([files['db.sql'], report.warnings]).toEqual([
    dumpOf('2025-06-15'),
    [expect.stringContaining('old clone')],
  ]);
  await runAction({ tiers });
  expect(origin.days('daily')).toEqual(before);
  expect(await dumpAt()).toBe(dumpOf('2025-06-15'));
  await runAction({ command: 'verify' });
});

test('whatever list prints can be given to --at', async () => {
  origin.add([backupAt('2025-06-14T03:00:41Z'), backupAt('2025-06-15T03:00:59Z')]);
  const timezone = 'Asia/Kolkata';
  const { stdout } = await runCli(origin, ['list', '--timezone', timezone]);
  const listed = [...stdout.matchAll(/^(\S+ \d\d:\d\d) +(\w{10})/gm)];
  expect(listed).toHaveLength(2);
  for (const [, at, id] of listed) expect((await restore({ at, timezone })).outputs['backup-id']).toMatch(id);
});

test.each([
  ['2025/06/02', '2025-06-02'],
  ['2 Jun 2025', '2025-06-02'],
  ['June 2, 2025', '2025-06-02'],
  ['2025-05', '2025-05-31'],
])('at reads %s', async (at, day) => {
  origin.add(nightly(20));
  expect(await dumpAt({ at })).toBe(dumpOf(day));
});

test('now reads the same forms, and neither guesses at 02/06/2025', async () => {
  origin.add(nightly(2));
  for (const now of ['2025/06/16', '16 Jun 2025', 'June 16, 2025']) {
    expect((await runAction({ command: 'list', now })).report.now).toBe(daysAfter(0.5, NOW));
  }
  for (const name of ['at', 'now']) {
    await expect(restore({ [name]: '02/06/2025' })).rejects.toThrow(
      /day and month are ambiguous.*2025-06-02 or 2025-02-06/,
    );
  }
});
