import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withOnly } from '../../support/databases.js';
import { expectRefusal, folder, localRepo, origin, tryCli, writeFiles } from '../../support/world.js';

// None of these gets as far as a client. The slow tests beside it have the real servers.
const [POSTGRES, MYSQL] = ['postgresql', 'mysql'].map((scheme) => `${scheme}://app:hunter2@127.0.0.1:9/shop`);

test.each([
  [{ database: '' }, /database: it is empty.*secret/],
  [{ database: `shop: ${POSTGRES}\nblog: ` }, /line 2: the URL is empty/],
  [{ database: POSTGRES.replace('hunter2', 'a%hunter2') }, /write % as %25/],
  [{ database: `${POSTGRES}\n${MYSQL}` }, /"database.sql" is given twice/],
  [{ database: `notes: ${POSTGRES}` }, /"notes.sql" is taken by something in the folder/],
  [{ database: POSTGRES, 'from-command': 'database.sql: echo' }, /is taken by a file of the from-command/],
  [{ 'database-url': POSTGRES }, /Did you mean database\?/],
  [{ database: `a: ${POSTGRES}\nb: ${MYSQL}`, 'dump-options': '--schema=public' }, /different kinds/],
  [{ database: MYSQL, 'dump-options': '-phunter2' }, /leave out "-p"/],
])('%j stores nothing, not even the folder, and shows no password', async (inputs, message) => {
  const path = writeFiles(folder(), { 'notes.sql': 'text' });
  const { log, summary, report } = await expectRefusal({ command: 'snapshot', path, ...inputs }, message);
  expect(log + summary + JSON.stringify(report)).not.toContain('hunter2');
});

test.each([
  [{ database: 'sqlite:app.db' }, /rotate does not take the input database.*command: backup/],
  [{ database: '' }, /database: it is empty/],
  [{ 'from-command': 'a: echo' }, /rotate does not take the input from-command/],
  [{ command: 'restore', database: 'sqlite:app.db' }, /restore does not take the input database/],
  [{ command: 'verify', into: 'sqlite:app.db' }, /verify does not take the input into.*command: restore/],
  [{ command: 'snapshot', database: 'sqlite:app.db', exclude: 'sessions' }, /stores no folder.*dump-options/],
])('a step that would not do what %j asks for is refused', async (inputs, message) => {
  await expectRefusal({ tiers: 'daily: 3 days', ...inputs }, message);
});

test('a client that is missing is named, with its package', async () => {
  await expectRefusal(
    { command: 'snapshot', database: MYSQL },
    /mysql is not installed.*mariadb-client/,
    withOnly(),
  );
  await expectRefusal({ command: 'restore', into: 'sqlite:new.db' }, /sqlite3 is not installed/, withOnly());
});

test.each(['notes.sqlite', 'app.db'])('a snapshot leaves the live %s in a checkout alone', async (name) => {
  const repo = localRepo();
  writeFiles(repo.path, { 'app.db': 'live' });
  repo.git('add', '.');
  repo.git('commit', '-m', 'Add the database');
  writeFiles(repo.path, { 'notes.sqlite': 'live' });
  const { status, log } = await tryCli(repo, ['snapshot', '--database', `notes: sqlite:${name}`]);
  expect([status, log]).toEqual([2, expect.stringContaining('would replace or remove it')]);
});

test('a wrong path makes no SQLite database', async () => {
  const path = join(folder(), 'missing.db');
  await expectRefusal({ command: 'snapshot', database: `sqlite:${path}` }, /There is no file/);
  expect(existsSync(path)).toBe(false);
});

test.each([
  [['--into', POSTGRES, '--to', 'restored'], /Leave out --to/],
  [['--to', POSTGRES], /A database's URL.*--into/],
  [['--to', 'restored', POSTGRES], /A database's URL/],
  [['--tiers', POSTGRES], /A database's URL/],
  [['--inot=postgresql:///shop?password=hunter2'], /unknown option/],
  [['--into', POSTGRES, '--force'], /Leave out --force/],
  [['--into', POSTGRES, 'a.sql', 'b.sql'], /loads one dump/],
  [['--into', 'app:hunter2@host/shop'], /starts with postgresql:/],
  [[`--inot=${POSTGRES}`], /unknown option/],
])('restore %j is bad input', async (args, message) => {
  const { status, log } = await tryCli(undefined, ['restore', '--remote', origin.path, ...args]);
  expect([status, log]).toEqual([2, expect.stringMatching(message)]);
  expect(log).not.toContain('hunter2');
});
