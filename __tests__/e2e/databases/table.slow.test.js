import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KEY } from '../../support/backups.js';
import { failedLoad, load, standIn, startOver, store } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { startPostgres } from '../../support/postgres.js';
import { testWith } from '../../support/tools.js';
import { folder, host, leftovers, origin, runAction, runCli, tryAction } from '../../support/world.js';

const LONG = `${'é'.repeat(27)}${'x'.repeat(9)}`;

/** The bytes that the host sends during a run. */
async function sentDuring(run) {
  const sockets = new Set();
  host.on((request) => void sockets.add(request.socket), undefined);
  await run();
  return [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, 0);
}

testWith('postgresql')(
  'PostgreSQL: one table comes back beside the live one, and nothing else changes',
  async () => {
    const { create, sqlAt, urlFor } = await startPostgres();
    const [url, empty] = [create('shop'), create('empty')];
    const sql = (...commands) => sqlAt(url, ...commands);
    sql(String.raw`CREATE ROLE clerk LOGIN; CREATE SCHEMA old; CREATE TYPE mood AS ENUM ('glad');
    CREATE TABLE orders (id serial PRIMARY KEY, note text DEFAULT E'a,\n);\n', scan bytea, mood mood, twice int GENERATED ALWAYS AS (id * 2) STORED);
    INSERT INTO orders (note, scan, mood) VALUES (E'x\n\\.\nINSERT INTO public.orders VALUES (9);\n', '\x00ff', 'glad'), (repeat('y', 2500000), NULL, NULL);
    ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE TABLE old.orders (id int);
    CREATE TABLE visits (day int, who text) PARTITION BY LIST (day); CREATE TABLE v1 PARTITION OF visits FOR VALUES IN (1);
    CREATE TABLE v2 (who text, day int); ALTER TABLE visits ATTACH PARTITION v2 FOR VALUES IN (2); INSERT INTO visits VALUES (1, '7'), (2, '8');
    CREATE TABLE "Odd.""na${'\n'}me" AS SELECT 1 AS "a, b"; CREATE TABLE "${LONG}" AS SELECT 1 AS id;`);
    const rowsOf = (table, at = url) =>
      sqlAt(at, `SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${table} t`);
    const copies = {
      'public.orders': 'orders_restored',
      visits: 'visits_restored',
      'Odd."na\nme': '"Odd.""na\nme_restored"',
      [LONG]: `"${'é'.repeat(27)}_restored"`,
    };
    const before = ['orders', 'visits', '"Odd.""na\nme"', `"${LONG}"`].map((table) => rowsOf(table));
    sql('ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO clerk, PUBLIC');
    const ways = [
      () => store(url, { 'dump-options': '--inserts' }),
      () => runAction({ command: 'snapshot', 'from-command': `shop.dump: pg_dump -Fc '${url}'` }),
    ];
    for (const way of ways) {
      await way();
      for (const table of ['public.orders', 'visits']) await load(url, { table });
      expect([rowsOf('orders_restored'), rowsOf('visits_restored')]).toEqual(before.slice(0, 2));
      sql('DROP TABLE orders_restored, visits_restored');
      startOver();
    }
    await store(url, { key: KEY });
    sql('DROP TABLE visits; ALTER TABLE orders DROP COLUMN scan; DELETE FROM orders');
    const key = KEY;
    expect(await failedLoad(url, { table: 'orders', key })).toMatch(/fits old\.orders and public\.orders/);
    expect(await failedLoad(url, { table: 'Visits', key })).toMatch(
      /no table "Visits"\. It has public\.visits,/,
    );
    expect(await failedLoad(urlFor('clerk', 'shop'), { table: 'visits', key })).toMatch(/needs CREATE/);
    expect((await load(url, { table: 'visits', key, 'dry-run': true })).log).toMatch(
      /Would load 2 rows of public\.visits/,
    );
    const losingARow = standIn(
      'psql',
      `case "$*" in *--file*) grep -av '^1.7$' | PATH="${process.env.PATH}" psql "$@"; exit;; esac`,
    );
    expect(await failedLoad(url, { table: 'visits', key }, losingARow)).toMatch(/1 of 2 rows arrived/);
    for (const table of Object.keys(copies)) await load(url, { table, key });
    expect(Object.values(copies).map((table) => rowsOf(table))).toEqual(before);
    expect(
      sql(`SELECT has_table_privilege('clerk', oid, 'SELECT'), relrowsecurity, (SELECT count(*) FROM orders), (SELECT last_value FROM orders_id_seq)
      FROM pg_class WHERE relname = 'orders_restored'`),
    ).toBe('f|t|0|2');
    expect(await failedLoad(url, { table: 'visits', key })).toMatch(/has "public\.visits_restored" already/);

    sqlAt(empty, 'CREATE PUBLICATION everything FOR ALL TABLES');
    const { report } = await load(empty, { table: 'public.orders', key });
    expect(report.notices.join()).toMatch(/column mood is text[^]*unlogged/);
    expect(rowsOf('orders_restored', empty)).toBe(before[0]);
  },
);

testWith('postgresql')('a partition, or a table that inherits, can be named too', async () => {
  const { create, sqlAt } = await startPostgres();
  const url = create('shop');
  sqlAt(
    url,
    `CREATE TABLE visits (day int, who text) PARTITION BY LIST (day); CREATE TABLE v1 PARTITION OF visits FOR VALUES IN (1);
    CREATE TABLE v2 (who text, day int) PARTITION BY LIST (who); CREATE TABLE v2a PARTITION OF v2 DEFAULT;
    ALTER TABLE visits ATTACH PARTITION v2 FOR VALUES IN (2); INSERT INTO visits VALUES (1, 'a'), (2, 'b'); ALTER TABLE visits ENABLE ROW LEVEL SECURITY;
    CREATE TABLE pets (name text); CREATE TABLE dogs (breed text) INHERITS (pets); CREATE TABLE pups (weeks int) INHERITS (dogs);
    INSERT INTO pets VALUES ('Tom'); INSERT INTO dogs VALUES ('Rex', 'pug'); INSERT INTO pups VALUES ('Bo', 'pug', 3)`,
  );
  const tables = ['v1', 'v2', 'dogs'];
  const ways = [
    () => store(url, { key: KEY, 'split-over': '64 KiB' }),
    () =>
      runAction({ command: 'snapshot', key: KEY, 'from-command': `shop.sql.gz: pg_dump '${url}' | gzip` }),
  ];
  for (const way of ways) {
    await way();
    for (const table of tables) await load(url, { table, key: KEY, strict: true });
    expect(sqlAt(url, ...tables.map((table) => `TABLE ${table}_restored`))).toBe(
      '1|a\nb|2\nRex|pug|\nBo|pug|3',
    );
    expect(sqlAt(url, "SELECT relrowsecurity FROM pg_class WHERE relname = 'v1_restored'")).toBe('t');
    expect(await failedLoad(url, { table: 'pup', key: KEY })).toMatch(/It has public\.pups,/);
    sqlAt(url, 'DROP TABLE v1_restored, v2_restored, dogs_restored');
    startOver();
  }
  await store(url, { 'dump-options': '--load-via-partition-root' });
  expect(await failedLoad(url, { table: 'v1' })).toMatch(/cannot be had alone/);
});

testWith('postgresql')('a small table needs none of the parts of a large one', async () => {
  const { create, sqlAt } = await startPostgres();
  const url = create('shop');
  sqlAt(
    url,
    `CREATE TABLE large AS SELECT i, md5(i::text) FROM generate_series(1, 400000) i; CREATE TABLE small AS SELECT 7 AS id`,
  );
  for (const inputs of [{}, { key: KEY }]) {
    startOver();
    await store(url, { ...inputs, 'split-over': '1 MiB' });
    const path = join(folder(), 'large.sql');
    const forLarge = await sentDuring(() =>
      runAction({ command: 'restore', table: 'large', path, ...inputs }),
    );
    expect(readFileSync(path, 'utf8').match(/^\d+\t\w{32}$/gm)).toHaveLength(400_000);
    const forSmall = await sentDuring(() =>
      runAction({ command: 'restore', table: 'small', path: `${path}.small`, ...inputs }),
    );
    expect(readFileSync(`${path}.small`, 'utf8')).toMatch(
      /^(SET .*\n)+COPY public\.small \(id\) FROM stdin;\n7\n\\\.\n$/,
    );
    expect(forSmall).toBeLessThan(forLarge / 3);
  }
});

describe.each([
  ['MariaDB', testWith('mariadb-server')],
  ['MySQL', testWith('mysql-server=8.4')],
])('%s', (kind, test) => {
  test('one table comes back beside the live one, and nothing else changes', async () => {
    const server = await startMySql(kind);
    const { options } = server;
    server.sql(
      'CREATE DATABASE shop; CREATE DATABASE crm; CREATE TABLE crm.people (id int); CREATE TABLE crm.log (id int)',
    );
    const [url, sql] = [server.urlFor('root', 'shop'), (text) => server.sql(`USE shop; ${text}`)];
    const odd = `Odd.\`'${'e'.repeat(55)}`;
    const quoted = (name) => `\`${name.replaceAll('`', '``')}\``;
    sql(String.raw`CREATE TABLE log (id int PRIMARY KEY) PARTITION BY HASH (id) PARTITIONS 2; INSERT INTO log VALUES (5), (6);
      CREATE TABLE owners (id int PRIMARY KEY); INSERT INTO owners VALUES (1);
      CREATE TABLE orders (id int AUTO_INCREMENT PRIMARY KEY, owner int, note text CHARACTER SET latin1 COMMENT 'a, \'b);', scan longblob, state enum('a,b', 'NOT') DEFAULT 'NOT',
        at timestamp NULL, twice int AS (owner * 2) STORED, hid int NOT NULL DEFAULT 4 INVISIBLE, CONSTRAINT own FOREIGN KEY (owner) REFERENCES owners (id));
      INSERT INTO orders (owner, note, scan, at) VALUES (1, 'é);\n''', 0x00ff, '2020-01-02 03:04:05'), (1, NULL, REPEAT(0xfe, 1500000), NULL);
      CREATE TRIGGER noted AFTER INSERT ON orders FOR EACH ROW INSERT INTO log VALUES (NEW.id);
      CREATE TABLE ${quoted(odd)} AS SELECT 1 AS id`);
    const rowsOf = (table) =>
      sql(`SELECT id, owner, HEX(note), MD5(scan), state, at, twice, hid FROM ${table}`);
    const before = rowsOf('orders');
    await store(`shop: ${url}\ncrm: ${server.urlFor('root', 'crm')}`, { 'split-over': '64 KiB' }, options);
    sql('DELETE FROM orders; DELETE FROM owners');

    const losingARow = standIn(
      'mysql',
      `case "$*" in *--binary-mode*) grep -av '0x00FF' | PATH="${options.env.PATH}" mysql "$@"; exit;; esac`,
      options.env.PATH,
    );
    expect(await failedLoad(url, { table: 'orders' }, losingARow)).toMatch(
      /1 of 2 rows.*table was dropped again/,
    );
    await load(url, { table: 'orders' }, options);
    expect(rowsOf('orders_restored')).toBe(before);
    expect(sql('SELECT (SELECT COUNT(*) FROM orders), COUNT(*) FROM log')).toBe('0\t2');
    expect(await failedLoad(url, { table: 'orders' }, options)).toMatch(/has "orders_restored" already/);
    const { report } = await load(url, { table: odd }, options);
    expect(report.table.restoredAs).toHaveLength(64);
    expect(sql(`SELECT id FROM ${quoted(report.table.restoredAs)}`)).toBe('1');

    expect(await failedLoad(url, { table: 'log' }, options)).toMatch(/several dumps: crm\.sql and shop\.sql/);
    await load(url, { table: 'log', files: 'shop.sql' }, options);
    sql('CREATE USER clerk; GRANT SELECT ON log_restored TO clerk; DROP TABLE log_restored');
    expect(await failedLoad(url, { table: 'log', files: 'shop.sql' }, options)).toMatch(/still has a grant/);

    const { stdout } = await runCli(origin, ['restore', '--table', 'owners', '--stdout'], options);
    execFileSync(server.client[0], [...server.client.slice(1), 'shop'], { input: stdout });
    expect(sql('SELECT id FROM owners')).toBe('1');

    const flags = kind === 'MySQL' ? '--set-gtid-purged=OFF' : '';
    const dumper = [`${server.client[0]}dump`, ...server.client.slice(1)]
      .map((word) => `'${word}'`)
      .join(' ');
    await runAction(
      { command: 'snapshot', source: 'own', 'from-command': `shop.sql.gz: ${dumper} ${flags} shop | gzip` },
      options,
    );
    await load(url, { source: 'own', table: 'owners' }, options);
    expect(sql('SELECT id FROM owners_restored')).toBe('1');
  });
});

testWith('sqlite3')(
  'SQLite: one table comes back beside the live one, or as a private file of SQL',
  async () => {
    const [file, path] = ['shop.db', 'notes.sql'].map((name) => join(folder(), name));
    const sql = (input) => execFileSync('sqlite3', ['-bail', file], { input, encoding: 'utf8' }).trim();
    sql(`PRAGMA journal_mode = WAL; CREATE TABLE "No""tes" (slug TEXT PRIMARY KEY, body, ratio REAL, twice AS (ratio * 2));
    INSERT INTO "No""tes" VALUES ('a', 1, 1), ('b', x'00ff', 0.1 + 0.2), ('c', 'é' || char(0) || 'x', -9e999), ('d', char(39, 13, 10), NULL);
    DELETE FROM "No""tes" WHERE slug = 'a'; CREATE TABLE pairs (id PRIMARY KEY) WITHOUT ROWID; INSERT INTO pairs VALUES ('007');`);
    const rowsOf = (table, id = '') =>
      sql(`SELECT ${id} slug, typeof(body), hex(body), quote(ratio), quote(twice) FROM ${table}`);
    const [before, withIds] = [rowsOf('"No""tes"'), rowsOf('"No""tes"', 'rowid,')];
    const [url, table] = [`sqlite:${file}`, 'No"tes'];
    await store(url);
    sql('DELETE FROM "No""tes"');
    await load(url, { table, 'dry-run': true });
    for (const name of [table, 'pairs']) await load(url, { table: name });
    expect([rowsOf('"No""tes_restored"', 'rowid,'), sql('SELECT id FROM pairs_restored')]).toEqual([
      withIds,
      '007',
    ]);
    expect(await failedLoad(url, { table })).toMatch(/already/);
    expect(await failedLoad(url, { table: 'pair' })).toMatch(/no table "pair"\. It has pairs and No"tes/);
    expect(await failedLoad(url, { table, create: true })).toMatch(/does not go with/);

    await runAction({ command: 'restore', table, path });
    expect(statSync(path).mode & 0o777).toBe(0o600);
    sql(readFileSync(path));
    expect(rowsOf('"No""tes"')).toBe(before);
    const again = await tryAction({ command: 'restore', table: 'pairs', path });
    expect([again.status, again.report.problems.join()]).toEqual([
      1,
      expect.stringMatching(/never replaces it/),
    ]);
    expect(leftovers()).toEqual([]);
  },
);
