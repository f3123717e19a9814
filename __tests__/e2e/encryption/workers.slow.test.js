import { backup, ENCRYPTED, KEY, restore, rows } from '../../support/backups.js';
import { MANY_FILES, watchWorkers } from '../../support/workers.js';
import { KIB } from '../../support/world.js';

test('many encrypted files are shared with a worker thread, and one that dies loses none', async () => {
  const { env, seen } = watchWorkers();
  await backup(MANY_FILES, { encrypt: true, key: KEY }, { env });
  expect(seen().results).toBeGreaterThan(0);
  expect((await restore({ key: KEY }, { env })).files).toEqual(MANY_FILES);
  expect(seen().results).toBeGreaterThan(0);

  const dying = watchWorkers({ kill: true });
  expect((await restore({ key: KEY }, { env: dying.env })).files).toEqual(MANY_FILES);
  expect(dying.seen()).toEqual({ started: 1, killed: true, results: 0 });
});

test('a small backup starts no thread', async () => {
  const { env, seen } = watchWorkers();
  await backup({ 'db.sql': rows(200 * KIB) }, ENCRYPTED, { env });
  expect(seen().started).toBe(0);
  await restore({ key: KEY }, { env });
  expect(seen().started).toBe(0);
});
