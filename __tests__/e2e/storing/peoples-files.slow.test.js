import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, MANIFEST, pathsIn, restored, rows, snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  localRepo,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DATA = Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`${index}.txt`, rows(600, index)]));
const commit = (day, files, branch) => origin.add([backupAt(daysAfter(day), files)], branch);

describe.each([
  ['plain', { encrypt: false }, {}],
  ['encrypted', { key: KEY }, { key: KEY }],
])('%s', (_, storing, reading) => {
  const night = (day, files = DATA, inputs = {}) =>
    runAction({
      command: 'backup',
      path: writeFiles(folder(), files),
      tiers: 'daily: 2 days',
      now: daysAfter(day),
      ...storing,
      ...inputs,
    });

  test('a README on the backups outlasts its commit, which stops no expiry and raises no warning', async () => {
    await night(-12);
    commit(-11.5, { 'README.md': 'How to restore', 'scripts/load.sh': 'psql' }, 'backups');
    for (const day of [-11, -10, -9, -3, -2, -1]) await night(day, DATA, { strict: true });
    expect(origin.days('backups')).toHaveLength(4);
    expect(await restored({ ...reading, signer: 'none' })).toEqual({
      ...DATA,
      'README.md': 'How to restore',
      'scripts/load.sh': 'psql',
    });

    commit(-0.5, { 'scripts/load.sh': null }, 'backups');
    await night(0, { ...DATA, 'README.md': "The folder's" });
    expect(await restored(reading)).toEqual({ ...DATA, 'README.md': "The folder's" });
  });

  test.each(['monthly.conf', 'Monthly.conf'])(
    "a committed policy beats the folder's %s, which is still stored",
    async (name) => {
      const store = (day, text) =>
        snapshot({ ...DATA, ...(text && { [name]: text }) }, { now: daysAfter(day), ...storing });
      const policy = async () => (await runAction({ 'dry-run': true })).report.policy;
      commit(-9, { 'monthly.conf': 'KEEP=forever' });
      await store(-3, 'KEEP=forever');
      await store(-2, 'KEEP=1');
      expect(await policy()).toContain('a month forever');
      expect((await restored(reading))[name]).toBe('KEEP=1');
      await store(-1);
      expect(await policy()).toContain('a month forever');
    },
  );
});

test("a policy on the default branch beats the folder's, which counts where nobody has committed one", async () => {
  const policy = async () => (await runAction({ source: 'backups', 'dry-run': true })).report.policy;
  await snapshot({ ...DATA, 'monthly.conf': 'KEEP=1' }, { source: 'backups' });
  expect(await policy()).toContain('for 1 month');
  commit(-9, { 'monthly.conf': 'KEEP=forever' });
  expect(await policy()).toContain('a month forever');
});

test("a policy that was spelt out beats the folder's files, also when it is later given by name or not at all", async () => {
  const job = { command: 'backup', encrypt: false, path: writeFiles(folder(), DATA) };
  await runAction({ ...job, tiers: 'daily: 30 days', now: daysAfter(-2) });
  writeFiles(job.path, { 'daily.conf': 'KEEP=1', 'weekly.conf': 'KEEP=1', 'hourly.conf': 'listen 80;' });
  await runAction({ ...job, tiers: 'daily: 30 days', now: daysAfter(-1) });
  const policies = [
    (await runAction({ ...job, tiers: 'daily' })).report.rotation.policy,
    (await runAction({ command: 'verify', strict: true })).report.policy,
  ];
  expect(policies).toEqual(
    Array(2).fill(expect.stringMatching(/on backups and every backup for 30 days on daily, and always/)),
  );
});

test('a folder named like the committed policy is refused', async () => {
  commit(-9, { 'daily.conf': 'KEEP=9' });
  await expectRefusal(
    { command: 'snapshot', path: writeFiles(folder(), { 'daily.conf/a': 'a' }) },
    /take the place of the committed policy/,
  );
});

test("what an old clone's merge brings back of an earlier snapshot is no person's file", async () => {
  await snapshot(DATA, { now: daysAfter(-3) });
  await snapshot({ ...DATA, secret: 'leaked' }, { now: daysAfter(-2) });
  const clone = origin.cloneTo(folder());
  await runAction({ command: 'forget', at: origin.git('rev-parse', 'main') });
  await snapshot(DATA, { now: daysAfter(-1) });
  clone.git('pull', '-q', '--no-rebase', '-X', 'theirs');
  clone.git('push', '-q');
  expect(pathsIn()).toContain('secret');
  await snapshot(DATA);
  expect(await restored()).toEqual(DATA);
});

test("backup's own source is not a stated one", async () => {
  commit(-1, { 'notes.md': 'mine' }, 'backups');
  const job = { command: 'backup', path: writeFiles(folder(), DATA), key: KEY, tiers: 'daily: 2 days' };
  await expectRefusal(job, /would remove notes.md.*source: backups/);
  await runAction({ ...job, source: 'backups' });
  expect(await restored({ key: KEY })).toEqual(DATA);
});

test('a clone of the backups can be stored night after night, large files too', async () => {
  const storing = { command: 'snapshot', 'split-over': '4 KiB', strict: true };
  await runAction({
    ...storing,
    path: writeFiles(folder(), { 'db.sql': rows(9000), a: 'a' }),
    now: daysAfter(-1),
  });
  const { path } = origin.cloneTo(folder());
  await expectRefusal({ ...storing, path }, /has its own .backup-rotator/);
  await runAction({ ...storing, path: writeFiles(path, { 'db.sql': rows(9000, 1) }) });
  expect(await restored()).toEqual({ 'db.sql': rows(9000, 1), a: 'a' });
});

test('a checkout that is stored stays clean, and a commit there keeps the manifest', async () => {
  const repo = localRepo();
  for (const text of ['first', 'second']) {
    writeFiles(repo.path, { a: text });
    await runCli(repo, ['snapshot', '.']);
    expect(repo.git('status', '--porcelain')).toBe('');
  }
  writeFiles(repo.path, { a: 'by hand' });
  repo.git('commit', '-qam', 'By hand');
  expect(pathsIn(repo)).toEqual([MANIFEST, 'a']);
});

describe('a conf file in the work tree', () => {
  let clone;
  beforeEach(() => {
    commit(-30, { 'daily.conf': 'KEEP=4\n', 'main.conf': 'listen 80;\n' });
    clone = origin.cloneTo(folder());
  });
  const stops = async (...args) => {
    const before = [origin.allRefs(), clone.allRefs()];
    const { status, stderr } = await tryCli(clone, args, { bin: 'trimmer' });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/\.conf differs from what is committed/)]);
    expect([origin.allRefs(), clone.allRefs()]).toEqual(before);
  };

  test('stops the run where it is edited, staged, new or deleted, or not pushed to the remote that is rotated', async () => {
    writeFiles(clone.path, { 'daily.conf': 'KEEP=30\n' });
    await stops('daily');
    clone.git('add', '.');
    await stops('--dry-run');
    clone.git('commit', '-qm', 'Keep more');
    await stops('--remote', 'origin');
    writeFiles(clone.path, { 'weekly.conf': 'KEEP=8\n' });
    await stops();
    for (const name of ['weekly.conf', 'daily.conf']) rmSync(join(clone.path, name));
    await stops('weekly: 8 weeks');
  });

  test("stops nothing for its line ends, as an application's own, under an inline tier, or in a clone that is behind", async () => {
    writeFiles(clone.path, { 'daily.conf': '# Days\r\nKEEP=4\r\n', 'main.conf': 'listen 443;\n' });
    await runCli(clone, ['rotate']);
    commit(-1, { 'daily.conf': 'KEEP=20\n' });
    clone.git('fetch', '-q');
    expect((await runCli(clone, ['rotate', '--remote', 'origin'])).stdout).toContain('for 20 days');
    writeFiles(clone.path, { 'daily.conf': 'KEEP=30\n' });
    await runCli(clone, ['rotate', 'daily: 9 days']);
    expect(readFileSync(join(clone.path, 'daily.conf'), 'utf8')).toBe('KEEP=30\n');
  });
});
