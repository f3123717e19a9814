import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { backupJob, KEY, RECIPIENT } from '../../support/backups.js';
import { startMySql } from '../../support/mysql.js';
import { startPostgres } from '../../support/postgres.js';
import { testWith } from '../../support/tools.js';
import { folder, origin, runAction, tryAction } from '../../support/world.js';
import { startOver } from '../../support/databases.js';

// Each engine gives a database's URL, a way to run SQL in it, another database, and the prefix of its tables' names.

async function postgres() {
  const { create, sqlAt } = await startPostgres();
  const [url, other] = [create('shop'), create('staging')];
  return { url, other, sql: (text) => sqlAt(url, text), schema: 'public.' };
}

async function mySql(kind) {
  const { sql, urlFor, options } = await startMySql(kind);
  sql('CREATE DATABASE shop; CREATE DATABASE staging; CREATE TABLE staging.notes (id int)');
  const [url, other] = ['shop', 'staging'].map((name) => urlFor('root', name));
  return { url, other, options, sql: (text) => sql(`USE shop; ${text}`), schema: '' };
}

function sqlite() {
  const [file, other] = ['shop', 'staging'].map((name) => join(folder(), name));
  execFileSync('sqlite3', [other, 'CREATE TABLE notes (id int)']);
  const sql = (text) => execFileSync('sqlite3', [file, text]);
  return { url: `sqlite:${file}`, other: `sqlite:${other}`, sql, schema: '' };
}

const TRICKY = `'a''), (b\nINSERT INTO \`orders\` VALUES (1);\n\\\\.\n(c'`;
const filled = (table, count) =>
  `CREATE TABLE ${table} (id int, note text); INSERT INTO ${table} VALUES (0, ${TRICKY})` +
  Array.from({ length: count - 1 }, (_, id) => `,(${id + 1},'')`).join('');

async function tablesShown(key = 'none') {
  const [{ tables }] = (await runAction({ command: 'show', key })).report.items;
  return Object.fromEntries(tables.map(({ name, rows }) => [name, rows]));
}

describe.each([
  ['PostgreSQL', testWith('postgresql'), postgres, ['--inserts', '--column-inserts --rows-per-insert=7']],
  ['MariaDB', testWith('mariadb-server'), () => mySql('MariaDB'), ['--extended-insert', '--replace -c']],
  ['MySQL', testWith('mysql-server=8.4'), () => mySql('MySQL'), ['--extended-insert -c', '--insert-ignore']],
  ['SQLite', testWith('sqlite3'), sqlite, []],
])('%s', (_, test, start, dumpOptions) => {
  test("each table's rows are counted and watched, and no name shows without the key", async () => {
    const { url, other, sql, options, schema } = await start();
    const night = async (inputs) =>
      (await tryAction(backupJob({ database: url, key: KEY, volatile: 'sessions', ...inputs }), options))
        .report;
    const counts = { orders: 4000, patients: 1000, sessions: 6000 };
    for (const [table, count] of Object.entries(counts)) sql(filled(table, count));
    sql('CREATE TABLE unused (id int); CREATE VIEW latest AS SELECT id FROM orders');
    const expected = Object.entries({ ...counts, unused: 0 }).map(([name, rows]) => [schema + name, rows]);
    for (const more of [...dumpOptions, '']) {
      startOver();
      expect((await night({ 'dump-options': more })).problems).toEqual([]);
      expect([more, await tablesShown(KEY)]).toEqual([more, Object.fromEntries(expected)]);
    }

    sql("DELETE FROM sessions; INSERT INTO orders VALUES (0, '')");
    expect((await night()).problems).toEqual([]);
    expect((await runAction({ command: 'diff', key: KEY })).report.tables).toMatchObject([
      { name: `${schema}orders`, before: 4000, after: 4001 },
      { name: `${schema}sessions`, before: 6000, after: 0 },
    ]);

    expect((await night({ database: other })).alarms).toEqual([expect.stringContaining('another database')]);
    sql('DELETE FROM patients');
    expect((await night()).alarms).toEqual([expect.stringMatching(/patients" .* from 1,000 rows to 0/)]);
    const { log } = await tryAction({ command: 'verify' });
    expect(log).toContain('has lost 1 large table');
    expect(log + origin.bytes(['cat-file', '--batch-all-objects', '--batch'])).not.toMatch(
      /patients|orders|sessions/,
    );
  });
});

testWith('postgresql')(
  'partitions count towards their table, so dropping an old one raises no alarm',
  async () => {
    const { url, sql } = await postgres();
    sql('CREATE SCHEMA "Läger"; CREATE TABLE "Läger"."a ""b""" (month int) PARTITION BY LIST (month)');
    for (const month of [1, 2, 3]) {
      sql(`CREATE TABLE part_${month} PARTITION OF "Läger"."a ""b""" FOR VALUES IN (${month});
      INSERT INTO part_${month} SELECT ${month} FROM generate_series(1, 2000)`);
    }
    await runAction(backupJob({ database: url }));
    sql('DROP TABLE part_1');
    await runAction(backupJob({ database: url }));
    expect(await tablesShown()).toEqual({ 'Läger.a "b"': 4000 });
  },
);

testWith('sqlite3')('a job that has no key at all notices lost rows beside a volatile table', async () => {
  const { url, sql } = sqlite();
  const job = backupJob({ database: url, recipients: RECIPIENT, 'write-only': true, volatile: 'sessions' });
  for (const table of ['orders', 'sessions']) sql(filled(table, 2000));
  await runAction(job);
  sql('DELETE FROM sessions');
  await runAction(job);
  sql('DELETE FROM orders');
  expect((await tryAction(job)).report.alarms).toEqual([expect.stringContaining('2,000 rows to 0')]);
});
