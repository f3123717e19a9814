import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { restore, restored } from '../support/backups.js';
import { PROJECT, UNPRIVILEGED } from '../support/run.js';
import { folder, origin, runAction } from '../support/world.js';

// Each fixture is what a release stored. Never write one anew.
const fixture = (name) => join(PROJECT, '__tests__', 'fixtures', name);
const load = (name) => origin.git('fetch', '-q', fixture(`${name}.bundle`), 'refs/*:refs/*');

test('a repository that version 1 rotated opens whole, and the same plan still gives the same ids', async () => {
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
  expect(origin.refs()).toEqual(stored);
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
  const dump = (rows) => Array.from({ length: rows }, (_, row) => `row ${row + 1}\n`).join('');
  const filesWith = (rows) => ({ 'db.sql': dump(rows), latest: dump(rows), 'notes.txt': 'small\n' });
  beforeEach(() => load(name));

  test('open whole', async () => {
    expect(await restored({ ...reading, at: '2025-06-11' })).toEqual(filesWith(2100));
    expect(await restored(reading)).toEqual(filesWith(2200));
    const { report } = await runAction({ command: 'verify', full: true, ...reading });
    expect(report.content).toMatchObject({ damaged: [], locked: 0 });
  });

  test('lend all their parts to the next snapshot', async () => {
    const { path } = await restore(reading);
    await runAction({ command: 'snapshot', path, 'split-over': '4 KiB', ...reading, ...packing });
    expect(origin.git('rev-parse', 'main:db.sql.parts')).toBe(origin.git('rev-parse', 'main~:db.sql.parts'));
  });

  test('come back without their owners, with one notice, for a user who may not set those', async () => {
    const { path, report } = await restore(reading, UNPRIVILEGED);
    expect(statSync(join(path, 'db.sql'))).toMatchObject({
      mode: 0o100640,
      mtimeMs: 1.5e12,
      uid: process.getuid(),
    });
    expect(statSync(join(path, 'spool')).isDirectory()).toBe(true);
    expect(report.notices).toEqual([expect.stringContaining('may not set owners')]);
  });
});
