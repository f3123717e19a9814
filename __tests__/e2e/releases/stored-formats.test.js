import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, pathsIn, restore, restored, snapshot } from '../../support/backups.js';
import { dump, fixture, load } from '../../support/fixtures.js';
import { daysAfter, expectRefusal, folder, host, origin, runAction } from '../../support/world.js';

test('a repository that the first release rotated opens whole, and the same plan still gives the same ids', async () => {
  // 21 backups with three conf files, one pin, and one rotation.
  load('format-1');
  const stored = origin.refs();
  expect((await runAction()).report).toMatchObject({ changed: false, kept: 8, undoPointsHeld: 1 });
  expect(origin.refs()).toEqual(stored);

  const path = folder();
  await runAction({ command: 'restore', at: 'launch', path });
  expect(readFileSync(join(path, 'db.sql'), 'utf8')).toBe('dump of 2025-06-02T03:00:00Z\n');

  await runAction({ command: 'undo' });
  expect(origin.days('main')).toHaveLength(21);
  await runAction();
  // The new undo point also says when it expires.
  const [point] = origin.hiddenRefs();
  expect(origin.refs()).toEqual({ ...stored, [point]: expect.any(String) });
  expect(stored).toHaveProperty([point]);
});

test('a record gives its tiers, prefix and time zones, and an undo brings back the one before it', async () => {
  // The source shop, rotated once in Tokyo's time and then in New York's.
  load('record');
  const stored = origin.allRefs();
  const { report } = await runAction({ command: 'verify', full: true });
  expect(report.tiers.map(({ branch }) => branch)).toEqual(['shop', 'shop-daily', 'shop-weekly']);
  await runAction({ source: 'shop', tiers: 'shop, daily, weekly' });
  expect(origin.allRefs()).toEqual(stored);
  expect(await restored({ at: 'launch' })).toEqual({ 'db.sql': 'dump of June 10\n' });

  await runAction({ command: 'undo' });
  expect(origin.git('log', '--format=%b', 'refs/backup-rotator/setup/shop')).toContain(
    'Timezone: Asia/Tokyo',
  );
});

describe.each([
  ['split', {}, {}],
  ['encrypted', { key: fixture('encrypted.key') }, { encrypt: true }],
])('%s backups', (name, reading, packing) => {
  const filesWith = (rows) => ({ 'db.sql': dump(rows), latest: dump(rows), 'notes.txt': 'small\n' });
  beforeEach(() => load(name));

  test('open whole', async () => {
    expect(await restored({ ...reading, at: '2025-06-11' })).toEqual(filesWith(2100));
    expect(await restored(reading)).toEqual(filesWith(2200));
    const { report } = await runAction({ command: 'verify', full: true, 'max-age': 'forever', ...reading });
    expect(report.content).toMatchObject({ damaged: [], locked: 0 });
  });

  test('lend all their parts to the next snapshot', async () => {
    const { path } = await restore(reading);
    await runAction({ command: 'snapshot', path, 'split-over': '4 KiB', ...reading, ...packing });
    expect(origin.git('rev-parse', 'main:db.sql.parts')).toBe(origin.git('rev-parse', 'main~:db.sql.parts'));
  });
});

describe('a backup with carried and skipped files', () => {
  // A person committed the first two. The others were in the folder on the night before.
  const carried = {
    '.github/workflows/backup.yml': 'on: push\n',
    'README.md': 'Backups\n',
    'full.sql': dump(2000),
    'old notes.txt': 'small\n',
  };
  beforeEach(() => load('trailers'));

  test('opens whole, and names both', async () => {
    const { files, report } = await restore();
    expect(files).toEqual({ ...carried, 'db.sql': dump(2200) });
    expect(report).toMatchObject({
      carriedOver: Object.keys(carried),
      skipped: [{ path: 'GIT~1/config', reason: 'git does not allow its name' }],
    });
  });

  test('tells the next snapshot which of them to encrypt', async () => {
    await snapshot(
      { 'db.sql': dump(2300) },
      { encrypt: true, key: KEY, preserve: 'README.md\nfull.sql\n*.txt' },
    );
    expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual(Object.keys(carried).slice(0, 2));
    expect(await restored({ key: KEY })).toEqual({ ...carried, 'db.sql': dump(2300) });
  });
});

describe('write-only backups', () => {
  const [key, jobKey] = [fixture('write-only.key'), fixture('write-only-job.key')];
  beforeEach(() => load('write-only'));

  test("open whole with the recipient's key, and not with the job's", async () => {
    expect(await restored({ key, at: '2025-06-11' })).toEqual({
      'db.sql': dump(2100),
      'notes.txt': 'small\n',
    });
    const { files, report } = await restore({ key });
    expect([files['db.sql'], report.skipped]).toEqual([
      dump(2200),
      [expect.objectContaining({ path: 'GIT~1/config' })],
    ]);
    await expectRefusal({ command: 'restore', path: folder(), key: jobKey }, /This key only writes/);
  });

  test("lend all their parts to the job's next snapshot", async () => {
    const [recipients] = readFileSync(key, 'utf8').match(/age1\w+/);
    const storing = { 'split-over': '4 KiB', encrypt: true, 'write-only': true, key: jobKey, recipients };
    await snapshot({ 'db.sql': dump(2200), 'notes.txt': 'small\n' }, storing);
    expect(origin.git('rev-parse', 'main:db.sql.parts')).toBe(origin.git('rev-parse', 'main~:db.sql.parts'));
  });
});

describe('a job with dumps, a mirror and a forgotten backup', () => {
  // Five nights from 11 June. A step failed on the 12th, and the 13th was forgotten.
  const key = fixture('format-4.key');
  let mirror;
  beforeEach(() => {
    load('format-4');
    mirror = host.create('acme/mirror');
    mirror.git('fetch', '-q', fixture('format-4-mirror.bundle'), 'refs/*:refs/*');
  });

  test('opens whole on both, with its dumps private', async () => {
    const { report } = await runAction({ command: 'verify', full: true, key, mirrors: mirror.url });
    expect(report).toMatchObject({ content: { damaged: [], locked: 0 }, mirrors: [{ status: 'sound' }] });
    const { backups } = (await runAction({ command: 'list' })).report;
    expect(backups.map(({ time, mayLack }) => `${time.slice(8, 10)} ${mayLack}`).sort()).toEqual([
      '11 false',
      '12 true',
      '14 false',
      '15 false',
    ]);

    const { files, path } = await restore({ key, repository: mirror.url, at: '2025-06-14' });
    expect(files).toEqual({
      'index.html': 'page\n',
      'log.txt': 'whole\n',
      'notes.sqlite': expect.stringMatching(/^SQLite format 3[^]*June 14/),
      'shop.sql': expect.stringMatching(/\n2000\titem 2000\n(201[1-4]\tJune 1[1-4]\n){4}\\\.\n/),
    });
    expect(Object.keys(files).map((name) => statSync(join(path, name)).mode & 0o777)).toEqual(
      Array(4).fill(0o600),
    );
  });

  test('knows what was forgotten, and goes on without an alarm', async () => {
    const forgetting = { command: 'forget', at: '2025-06-13', mirrors: mirror.url };
    expect((await runAction(forgetting)).report).toMatchObject({ wasForgotten: true, changed: false });
    const { path } = await restore({ key });
    const job = { command: 'backup', path, key, mirrors: mirror.url, tiers: 'daily, monthly', strict: true };
    await runAction({ ...job, now: daysAfter(1) });
    expect([origin.days('daily').length, mirror.branches()]).toEqual([5, origin.branches()]);
  });
});
