import { execFileSync } from 'node:child_process';
import { backup, restore } from '../../support/backups.js';
import { load, startOver, store, storeNotGood } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { testWith } from '../../support/tools.js';

describe.each([
  ['MariaDB', testWith('mariadb-server')],
  ['MySQL', testWith('mysql-server=8.4')],
])('%s', (kind, test) => {
  test('what a lenient server took comes back as it was, or is a lack', async () => {
    const { sql, client, urlFor, options } = await startMySql(kind, ['--default-time-zone=+05:00']);
    const [url, table] = [urlFor('root', 'shop'), '`a\n(b`'];
    sql(`CREATE DATABASE shop; CREATE DATABASE hand; USE shop; SET sql_mode = 'ALLOW_INVALID_DATES,NO_AUTO_VALUE_ON_ZERO';
      CREATE TABLE ${table} (id int AUTO_INCREMENT PRIMARY KEY, day date DEFAULT '2025-04-31', at datetime, seen timestamp NULL, size enum('s'), mark enum('', 'x'));
      INSERT INTO ${table} VALUES (0, '2025-02-30', '2025-11-31 10:00', '2025-01-01 10:00', 'wrong', ''), (1, '2025-00-00', 0, 0, 's', NULL)`);
    const state = (name) => sql(`SELECT *, size + 0, mark + 0 FROM ${name}.${table}`);
    expect(state('shop')).toContain('2025-02-30');
    for (const [name, words] of Object.entries({ plain: '', compact: '--compact --extended-insert' })) {
      await store(url, { 'dump-options': words, strict: true }, options);
      const { report } = await load(urlFor('root', name), { create: true, strict: true }, options);
      expect([report.loaded.rows, state(name)]).toEqual([2, state('shop')]);
    }
    execFileSync(client[0], [...client.slice(1), 'hand'], { input: (await restore()).files['database.sql'] });
    expect(state('hand')).toBe(state('shop'));

    sql(`SET sql_mode = ''; UPDATE shop.${table} SET mark = 'wrong' WHERE id = 1`);
    expect(await storeNotGood(url, {}, options)).toMatch(/invalid value of a.*b\.mark/s);
    sql(`UPDATE shop.${table} SET mark = 'x' WHERE id = 1`);

    startOver();
    const flags = kind === 'MySQL' ? ['--set-gtid-purged=OFF'] : [];
    await backup({ 'db.sql': execFileSync(`${client[0]}dump`, [...client.slice(1), ...flags, 'shop']) });
    await load(urlFor('root', 'stock'), { create: true }, options);
    expect(state('stock')).toBe(state('shop'));
  });

  test('a stored generated column is a lack only where a load would give it another value', async () => {
    const { sql, urlFor, options } = await startMySql(kind, ['--default-time-zone=+05:00']);
    const url = urlFor('root', 'shop');
    const stored = (columns) =>
      Object.entries(columns)
        .map(([column, how]) => `${column} AS (${how}) STORED`)
        .join();
    const harmless = {
      'day date': 'DATE(at)',
      'third decimal(9, 2)': 'MINUTE(at) / 3',
      'near float(7, 2)': 'MINUTE(at) / 3',
      'whole int': 'MINUTE(at) / 3',
      'later timestamp(3)': 'at + INTERVAL 1 HOUR',
      'note varchar(20)': "CONCAT('é'', ', MINUTE(at))",
      'twice int': 'id * 2',
      'share float': 'id / 3',
    };
    sql(`CREATE DATABASE shop; USE shop; CREATE TABLE sales (id int, at timestamp(3) NULL, ${stored(harmless)}, hour int AS (HOUR(at)) VIRTUAL);
      INSERT INTO sales (id, at) VALUES (1, '2025-01-02 10:20:30.4'), (2, NULL)`);
    await store(url, { strict: true }, options);
    await load(urlFor('root', 'back'), { create: true, strict: true }, options);
    expect(sql('SELECT * FROM back.sales')).toBe(sql('SELECT * FROM shop.sales'));

    sql("INSERT INTO shop.sales (id, at) VALUES (3, '2025-01-02 01:00')");
    expect(await storeNotGood(url, {}, options)).toMatch(/generated sales\.day, which .* another time zone/);
  });

  test('a row that fails its CHECK in UTC loads, or is a lack', async () => {
    const { sql, urlFor, options } = await startMySql(kind, ['--default-time-zone=+09:00']);
    const url = urlFor('root', 'shop');
    sql(`CREATE DATABASE shop; USE shop; CREATE TABLE sales (at timestamp NULL, CONSTRAINT late CHECK (at >= '2024-01-01 00:00:00'));
      INSERT INTO sales VALUES ('2024-01-01 12:00'), (NULL)`);
    await store(url, { strict: true }, options);
    sql("INSERT INTO shop.sales VALUES ('2024-01-01 01:00')");
    if (kind === 'MySQL') {
      expect(await storeNotGood(url, {}, options)).toContain('fails the CHECK sales.late in UTC');
      return;
    }
    await store(url, { strict: true }, options);
    expect((await load(urlFor('root', 'back'), { create: true }, options)).report.loaded.rows).toBe(3);
  });

  test('options that leave out what a load needs are a lack', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    const url = urlFor('root', 'shop');
    sql(`CREATE DATABASE shop; USE shop; CREATE TABLE orders AS SELECT 1 AS id; CREATE TABLE log (id int);
      CREATE FUNCTION answer() RETURNS int DETERMINISTIC RETURN 1; CREATE VIEW top AS SELECT answer() AS log, 'from ${'`log`'}' AS note FROM orders;
      CREATE VIEW base AS SELECT o.id FROM orders o JOIN log USING (id); CREATE VIEW above AS SELECT id FROM base`);
    const ignoring = (...names) => names.map((name) => `--ignore-table=shop.${name}`).join(' ');
    for (const [words, lack] of [
      ['-ct', /CREATE TABLE of orders\. Take --no-create-info/],
      [ignoring('log'), /a view needs: log for base\./],
      [`${ignoring('base')} --skip-routines`, /a view needs: answer for top and base for above\./],
    ]) {
      expect(await storeNotGood(url, { 'dump-options': words }, options)).toMatch(lack);
    }
    await store(url, { 'dump-options': ignoring('log', 'base', 'above'), strict: true }, options);
    expect((await load(urlFor('root', 'back'), { create: true }, options)).report.loaded.rows).toBe(1);
  });
});
