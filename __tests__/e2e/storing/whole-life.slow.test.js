import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { testWith } from '../../support/tools.js';
import {
  anotherHost,
  daysAfter,
  folder,
  origin,
  README_POLICY,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const test = testWith('sqlite3');

const sqlite = (database, input) => execFileSync('sqlite3', [database], { input }).toString();

test('sixty nights of a real database, the loss of the primary, and a restore from the mirror', async () => {
  const mirror = (await anotherHost({ token: 'offsite-password' })).create('mirror', {
    branch: 'never-made',
  });
  const [database, dumps] = [join(folder(), 'shop.db'), folder()];
  const rowsAt = new Map();
  sqlite(database, 'CREATE TABLE orders (night INTEGER, item TEXT, paid INTEGER);');
  for (let night = 1; night <= 60; night++) {
    const now = daysAfter(night - 60);
    sqlite(
      database,
      `UPDATE orders SET paid = 1; DELETE FROM orders WHERE night = ${night - 30}; INSERT INTO orders VALUES (${night}, 'crate ''${night}'' ü', 0);`,
    );
    await runAction({
      command: 'snapshot',
      path: writeFiles(dumps, { 'shop.sql': sqlite(database, '.dump') }),
      now,
    });
    await runAction({ tiers: README_POLICY, mirrors: mirror.urlWithPassword, now });
    rowsAt.set(now, sqlite(database, 'SELECT * FROM orders;'));
  }
  expect(mirror.refs()).toEqual(origin.branches());
  rmSync(origin.path, { recursive: true });

  const to = folder();
  const { report } = await runCli(null, [
    'restore',
    '--remote',
    mirror.urlWithPassword,
    '--at',
    '3 weeks ago',
    '--to',
    to,
    '--json',
  ]);
  expect(report.backup).toMatchObject({ time: '2025-05-25T12:00:00Z', tiers: ['weekly'] });
  const recovered = join(folder(), 'recovered.db');
  sqlite(recovered, readFileSync(join(to, 'shop.sql')));
  expect(sqlite(recovered, 'SELECT * FROM orders;')).toBe(rowsAt.get(report.backup.time));
  expect(sqlite(recovered, 'SELECT count(*), max(night) FROM orders;')).toBe('30|39\n');
});
