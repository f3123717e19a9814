import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { backupJob, KEY, RECIPIENT } from '../../support/backups.js';
import { startOver } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { startPostgres } from '../../support/postgres.js';
import { waitFor } from '../../support/servers.js';
import { testWith } from '../../support/tools.js';
import { daysAfter, expectRefusal, folder, origin, runAction, tryAction } from '../../support/world.js';

const LEFT_BEHIND = 'backup_rotator_test_0123456789abcdef';
const TIERS = 'main: 1 day keep-last=1';

// Each gives the database, the server for tests, what that holds, and SQL that makes the load fail or take long.

async function postgres() {
  const [live, spare] = await Promise.all([startPostgres(), startPostgres()]);
  const database = live.create('shop');
  live.sqlAt(
    database,
    `CREATE ROLE app; CREATE TABLE orders AS SELECT generate_series(1, 9) AS id; ALTER TABLE orders OWNER TO app;
    CREATE TABLE pause AS SELECT 0 AS seconds; CREATE MATERIALIZED VIEW waited AS SELECT pg_sleep(seconds)::text, 1 / (seconds + 1) AS a FROM pause`,
  );
  return {
    database,
    server: spare.urlFor('postgres', ''),
    atServer: spare.sql,
    holds: () =>
      spare.sql('SELECT datname FROM pg_database UNION ALL SELECT rolname FROM pg_roles ORDER BY 1'),
    spoil: () => live.sqlAt(database, 'UPDATE pause SET seconds = -1'),
    slowDown: () => live.sqlAt(database, 'UPDATE pause SET seconds = 60'),
    isLoading: () => spare.sql("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'") > 0,
    rows: 10,
  };
}

async function mySql(kind) {
  const [live, spare] = await Promise.all([startMySql(kind), startMySql(kind)]);
  live.sql(`CREATE DATABASE shop; USE shop; CREATE USER app; GRANT ALL ON shop.* TO app; CREATE TABLE orders AS SELECT 1 AS id;
    CREATE DEFINER = app VIEW one AS SELECT id FROM orders; CREATE DEFINER = app VIEW two AS SELECT id FROM one`);
  const names = () => spare.sql('SHOW DATABASES; SELECT user FROM mysql.user ORDER BY 1');
  return {
    database: live.urlFor('root', 'shop'),
    server: spare.urlFor('root', ''),
    options: live.options,
    atServer: spare.sql,
    holds: names,
    spoil: () =>
      live.sql(
        'CREATE DATABASE other; CREATE TABLE other.t (id int); CREATE VIEW shop.far AS SELECT id FROM other.t',
      ),
    slowDown: () => live.sql(`USE shop; ${'INSERT INTO orders SELECT id FROM orders;'.repeat(17)}`),
    isLoading: () =>
      spare.sql("SELECT count(*) FROM information_schema.tables WHERE table_name = 'orders'") > 0,
    rows: 1,
  };
}

describe.each([
  ['PostgreSQL', testWith('postgresql'), postgres],
  ['MariaDB', testWith('mariadb-server'), () => mySql('MariaDB')],
  ['MySQL', testWith('mysql-server=8.4'), () => mySql('MySQL')],
])('%s', (_, test, start) => {
  test('a green night has loaded every row, a red one expires nothing, and neither leaves anything', async () => {
    const { database, server, options, atServer, holds, spoil, slowDown, isLoading, rows } = await start();
    atServer('CREATE DATABASE backup_rotator_test_mine');
    const before = holds();
    const job = { command: 'backup', source: 'main', tiers: TIERS, database, key: KEY, 'test-load': server };
    const night = (day, inputs, more) =>
      tryAction({ ...job, now: daysAfter(day), ...inputs }, { ...options, ...more });

    atServer(`CREATE DATABASE ${LEFT_BEHIND}`);
    const { report, log } = await night(-9, { strict: true });
    expect([report.problems, report.testLoads]).toEqual([
      [],
      [expect.objectContaining({ file: 'database.sql', rows })],
    ]);
    expect([log, holds()]).toEqual([expect.stringContaining('Test-loaded database.sql'), before]);
    const check = { command: 'verify', key: KEY, 'test-load': server, now: daysAfter(-9) };
    expect((await runAction(check, options)).report.testLoads).toEqual(report.testLoads);

    const down = `${server.split(':')[0]}://root@127.0.0.1:9`;
    expect((await night(-7, { 'test-load': down })).report.problems).toEqual([
      expect.stringMatching(/test load .* failed.*backup stays/),
    ]);

    slowDown();
    for (const [day, signal] of [
      [-6, 'SIGTERM'],
      [-5, 'SIGKILL'],
    ]) {
      const started = (child) => waitFor(isLoading).then(() => child.kill(signal));
      expect((await night(day, {}, { started })).status).not.toBe(0);
      await waitFor(() => holds() === before);
    }

    spoil();
    expect((await night(-1)).report.problems).toEqual([
      expect.stringMatching(/test load of database.sql failed/),
    ]);
    expect((await tryAction({ ...check, now: daysAfter(-1) }, options)).status).toBe(1);
    expect([origin.days('main').length, holds()]).toEqual([5, before]);
  });
});

describe.each([
  ['MariaDB', testWith('mariadb-server')],
  ['MySQL', testWith('mysql-server=8.4')],
])('%s', (kind, test) => {
  test('a view over another database fails the test only if the backup lacks that one', async () => {
    const [live, spare] = await Promise.all([startMySql(kind), startMySql(kind)]);
    live.sql(`CREATE DATABASE shop; CREATE TABLE shop.t AS SELECT 1 AS id; CREATE DATABASE blog; CREATE DATABASE reports; USE reports;
      CREATE TABLE own (id int); CREATE VIEW far AS SELECT id FROM shop.t; CREATE VIEW near AS SELECT id FROM own`);
    const night = async (database) =>
      (await tryAction(backupJob({ database, 'test-load': spare.urlFor('root', '') }), live.options)).report;
    expect(await night(live.urlFor('root', '*'))).toMatchObject({
      problems: [],
      notices: expect.arrayContaining([expect.stringContaining('left out the views over shop')]),
    });
    live.sql('DROP DATABASE blog');
    expect((await night(live.urlFor('root', '*'))).alarms).toEqual([
      expect.stringMatching(/lacks "blog.sql".*job's user may read it/),
    ]);

    startOver();
    live.sql('CREATE DATABASE blog; CREATE TABLE blog.t (id int)');
    const two = ['blog', 'reports'].map((name) => `${name}: ${live.urlFor('root', name)}`);
    expect((await night(two.join('\n'))).problems).toEqual([
      expect.stringMatching(/reports.sql failed.*shop/),
    ]);
  });
});

testWith(
  'postgresql',
  'mariadb-server',
  'sqlite3',
)('each dump goes to the server of its kind, and SQLite to none', async () => {
  const [pg, my, file] = [await postgres(), await mySql('MariaDB'), join(folder(), 'notes.db')];
  execFileSync('sqlite3', [file, 'CREATE TABLE notes (id)']);
  const job = backupJob({ database: `shop: ${pg.database}\nblog: ${my.database}\nnotes: sqlite:${file}` });
  const { report } = await runAction({ ...job, 'test-load': `${my.server}\n${pg.server}` });
  expect(report.testLoads.map((one) => one.file)).toEqual(['blog.sql', 'shop.sql']);
  expect((await tryAction({ ...job, 'test-load': pg.server })).report.problems).toEqual([
    expect.stringMatching(/blog.sql failed.*dump of MySQL or MariaDB/),
  ]);
});

test.each([
  [{ recipients: RECIPIENT, 'write-only': true }, /write-only job cannot read/],
  [{ 'test-load': '' }, /test-load: it is empty/],
  [{ 'test-load': 'sqlite:a.db' }, /SQLite needs no server/],
  [{ command: 'snapshot', tiers: '' }, /snapshot does not take the input test-load/],
])('%j is refused before anything is stored', (inputs, message) =>
  expectRefusal(
    backupJob({
      database: 'postgresql://127.0.0.1:9/shop',
      'test-load': 'postgresql://127.0.0.1:9',
      ...inputs,
    }),
    message,
  ),
);

test('a backup without a dump does not pass', async () => {
  const { report } = await tryAction(
    backupJob({ 'from-command': 'notes.txt: echo a', 'test-load': 'postgresql://127.0.0.1:9' }),
  );
  expect(report.problems).toEqual([expect.stringContaining('no file that is known to be a dump')]);
});
