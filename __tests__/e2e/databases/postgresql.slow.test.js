import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { backup, backupJob, ENCRYPTED, KEY, restore, SPLIT } from '../../support/backups.js';
import {
  failedLoad,
  keepWriting,
  load,
  spoilHash,
  standIn,
  startOver,
  store,
  storeNotGood,
  watchArguments,
  withOnly,
} from '../../support/databases.js';
import { startPostgres } from '../../support/postgres.js';
import { waitFor } from '../../support/servers.js';
import { IS_ROOT, NEWER, postgresBin, testWith } from '../../support/tools.js';
import {
  expectRefusal,
  folder,
  host,
  KIB,
  machine,
  MIB,
  origin,
  runCli,
  tryAction,
} from '../../support/world.js';

const withDebians = testWith('postgresql');
const withBoth = testWith('postgresql', 'postgresql=18');
const NEWER_CLIENT = { env: { PATH: `${NEWER.postgresql}:${process.env.PATH}` } };
const TABLES = "SELECT count(*) FROM pg_tables WHERE schemaname !~ '^(pg_|information_schema)'";
const ORDERS = 'CREATE TABLE orders AS SELECT id, md5(id::text) AS note FROM generate_series(1, 9000) id';

const AWKWARD = String.raw`
  CREATE EXTENSION citext; CREATE SCHEMA "Läger";
  CREATE TYPE mood AS ENUM ('glad', 'très triste');
  CREATE TABLE things (id serial PRIMARY KEY, name citext, scan bytea, ratio float8, small float4, at timestamptz,
    doc jsonb, moods mood[], words tsvector GENERATED ALWAYS AS (to_tsvector('english', name::text)) STORED);
  INSERT INTO things (name, scan, ratio, small, at, doc, moods) VALUES
    (E'🧾 crème\t\n\\.\nCOMMIT;', '\x00ff0a5c2e0a', 0.1 + 0.2, 1234567, '2025-03-30 01:30Z', '{"a": [1, null]}', '{"très triste"}'),
    ('', '', 'NaN', '-Infinity', 'infinity', 'null', '{}'), (NULL, NULL, NULL, NULL, NULL, NULL, NULL);
  CREATE TABLE "Läger".lines (line text);
  INSERT INTO "Läger".lines VALUES ('COMMIT;'), ('BEGIN;'), (E'\restrict abc'), ('CREATE SCHEMA public;'), ('it''s $$'), (repeat('x', 3000000));
  CREATE TABLE parted (id int) PARTITION BY RANGE (id); CREATE TABLE parted_1 PARTITION OF parted DEFAULT; INSERT INTO parted VALUES (1);
  CREATE TABLE debits (id int GENERATED ALWAYS AS IDENTITY); CREATE TABLE credits (id int);
  CREATE FUNCTION mirror() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO credits VALUES (NEW.id); RETURN NEW; END';
  CREATE TRIGGER mirror AFTER INSERT ON debits FOR EACH ROW EXECUTE FUNCTION mirror();
  CREATE PROCEDURE settle() LANGUAGE plpgsql AS $$ BEGIN
COMMIT;
END $$;
  CREATE VIEW named AS SELECT name FROM things; CREATE MATERIALIZED VIEW counted AS SELECT count(*) FROM things;
  SELECT lo_from_bytea(4242, '\x00010203'); SELECT setval('things_id_seq', 777);
  GRANT SELECT ON things TO "Night's $do$ ""Shift"" é"; CREATE POLICY own ON things TO reader USING (id = 1);
  ALTER DATABASE shop SET search_path = public, "Läger"; ALTER DATABASE shop SET timezone = 'Asia/Tokyo'`;
const STATE = [
  'SELECT t::text FROM things t ORDER BY id',
  'SELECT md5(line), length(line) FROM lines ORDER BY 1',
  'SELECT * FROM parted, counted, (SELECT count(*) FROM named) n, lo_get(4242), (SELECT last_value FROM things_id_seq) s',
  "SELECT prosrc FROM pg_proc WHERE proname IN ('settle', 'mirror') ORDER BY 1",
  `SELECT roles, qual, has_table_privilege('Night''s $do$ "Shift" é', 'things', 'SELECT') FROM pg_policies`,
  'SHOW search_path',
];

describe.each([
  ["Debian's", withDebians, {}, {}],
  ['version 18', withBoth, { bin: NEWER.postgresql }, NEWER_CLIENT],
])('PostgreSQL, %s', (_, test, version, client) => {
  test("an ordinary user's dump of a busy database loads into a fresh server, row by row", async () => {
    const [old, fresh] = await Promise.all(
      [true, false].map((passwords) => startPostgres(undefined, { ...version, passwords })),
    );
    old.sql(
      `CREATE ROLE app LOGIN PASSWORD 'p@ss/w%rd:'; CREATE ROLE reader LOGIN PASSWORD 'x'; CREATE ROLE "Night's $do$ ""Shift"" é"; CREATE ROLE bystander`,
    );
    const shop = old.create('shop', 'OWNER app');
    const url = old.urlFor('app:p%40ss%2Fw%25rd:', 'shop');
    old.sqlAt(url, AWKWARD);
    const stop = keepWriting(['psql', '-X', shop], 'INSERT INTO debits DEFAULT VALUES;');
    await waitFor(() => old.sqlAt(shop, 'SELECT count(*) FROM debits') > 0);
    const { env, seen } = watchArguments(['psql', 'pg_dump'], client.env?.PATH);
    const stored = await store(url, ENCRYPTED, { env });
    await stop();
    expect(stored.report.warnings).toEqual([]);
    expect(seen() + stored.log + stored.summary + JSON.stringify(stored.report)).not.toMatch(/p(@|%40)ss/);

    const { report, outputs, log } = await load(fresh.urlFor('postgres'), { key: KEY }, client);
    expect([report.loaded, report.warnings, outputs.tables]).toEqual([
      { file: 'database.sql', tables: 6, rows: stored.report.items[0].rows },
      [],
      '6',
    ]);
    expect(log).toContain('6 tables arrived');
    expect(fresh.sql(...STATE)).toBe(old.sqlAt(shop, ...STATE));
    const copied = Number(fresh.sql('SELECT count(*) FROM debits'));
    expect([copied > 0, copied < Number(old.sqlAt(shop, 'SELECT count(*) FROM debits'))]).toEqual([
      true,
      true,
    ]);
    expect(fresh.sql('INSERT INTO debits DEFAULT VALUES', 'SELECT count(*) FROM credits')).toBe(
      String(copied + 1),
    );
    expect(
      fresh.sql("SELECT rolname FROM pg_authid WHERE rolpassword IS NOT NULL OR rolname = 'bystander'"),
    ).toBe('');
  });
});

withDebians.each([
  [30_000, 0.8 * MIB],
  [300_000, 8 * MIB],
])('an unchanged database of %i rows uploads next to nothing, with no setting', async (count, least) => {
  const server = await startPostgres();
  server.sql(
    `CREATE TABLE orders AS SELECT id, md5(id::text) || md5((-id)::text) AS note FROM generate_series(1, ${count}) id`,
  );
  const night = () => host.measure(() => store(server.urlFor('postgres'), { encrypt: true, key: KEY }));
  const [first, second] = [await night(), await night()];
  expect(first.uploaded).toBeGreaterThan(least);
  expect(second.uploaded).toBeLessThan(16 * KIB);
  const back = server.create('back');
  await load(back, { key: KEY });
  expect(server.sqlAt(back, 'SELECT count(*) FROM orders')).toBe(String(count));
});

withDebians('split-over: never keeps an encrypted dump whole', async () => {
  const server = await startPostgres();
  server.sql('CREATE TABLE orders AS SELECT id, md5(id::text) FROM generate_series(1, 3000) id');
  const splitWith = async (inputs) =>
    (await store(server.urlFor('postgres'), { encrypt: true, key: KEY, ...inputs })).report.split;
  expect(await splitWith({})).toEqual(['database.sql']);
  expect(await splitWith({ 'split-over': 'never' })).toEqual([]);
  const back = server.create('back');
  await load(back, { key: KEY });
  expect(server.sqlAt(back, 'SELECT count(*) FROM orders')).toBe('3000');
});

withDebians('what a standby or an ordinary user cannot dump is an alarm to backup', async () => {
  const server = await startPostgres();
  server.sql(
    'CREATE UNLOGGED TABLE carts AS SELECT 1 AS id; CREATE ROLE backup LOGIN IN ROLE pg_read_all_data',
    "CREATE SUBSCRIPTION feed CONNECTION 'dbname=none' PUBLICATION feed WITH (connect = false)",
  );
  const standby = await server.standby();
  const job = { command: 'backup', database: standby.urlFor('backup'), key: KEY, tiers: 'daily: 1 day' };
  const { status, report } = await tryAction(job);
  expect([status, report.changed, report.alarms]).toEqual([
    1,
    true,
    [expect.stringMatching(/1 unlogged table.*1 subscription/)],
  ]);
  const back = server.create('back');
  expect(await failedLoad(back, { key: KEY })).toContain('is not good');
  expect((await load(back, { key: KEY, at: report.backup.id })).report.warnings.join()).toContain('unlogged');
  const without = { 'dump-options': '--no-unlogged-table-data --no-subscriptions' };
  expect((await tryAction({ ...job, ...without })).status).toBe(0);
});

withDebians(
  'passwords for other servers are stored, with a warning unless the dump is encrypted',
  async () => {
    const server = await startPostgres();
    server.sql(
      `${ORDERS}; CREATE EXTENSION postgres_fdw; CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw;
    CREATE USER MAPPING FOR postgres SERVER far OPTIONS (user 'app', password 'sesame');
    CREATE USER MAPPING FOR PUBLIC SERVER far OPTIONS (password_required 'false')`,
      "CREATE SUBSCRIPTION feed CONNECTION 'dbname=none password=sesame' PUBLICATION feed WITH (connect = false)",
    );
    const url = server.urlFor('postgres');
    const { report, log } = await store(url);
    expect(report.warnings).toEqual([
      expect.stringContaining('passwords of the USER MAPPING postgres SERVER far and the subscription feed.'),
    ]);
    expect(log).not.toContain('sesame');
    startOver();
    expect((await store(url, ENCRYPTED)).report.warnings).toEqual([]);
    expect((await restore({ key: KEY })).files['database.sql']).toContain("password 'sesame'");
  },
);

withDebians('a psql that cannot forbid shell commands loads with a warning', async () => {
  const server = await startPostgres();
  server.sql(ORDERS);
  await store(server.urlFor('postgres'));
  // As the releases before August 2025, it has no such command in its help.
  const old = standIn('psql', '[ "$1" != --help=commands ] || exit 0');
  expect((await load(server.create('back'), {}, old)).report).toMatchObject({
    loaded: { tables: 1 },
    warnings: [expect.stringContaining('too old to forbid')],
  });
});

withDebians('a dump of one schema loads, for an ordinary user too, and what it lacks is said', async () => {
  const server = await startPostgres();
  server.sql(
    `${ORDERS}; CREATE SCHEMA other; CREATE TABLE other.secret (); CREATE EXTENSION citext; SELECT lo_create(0); CREATE ROLE app LOGIN`,
  );
  const url = server.urlFor('postgres');
  await expectRefusal(backupJob({ database: url, 'dump-options': '-t orders -t ordres' }), /ordres/);
  expect(await storeNotGood(url, { 'dump-options': '--schema=public' })).toMatch(
    /lacks the extensions citext.*--extension.*\n.*lacks the large objects.*--blobs/,
  );
  expect(
    (await store(url, { 'dump-options': "-n 'public' --extension=citext --blobs" })).report.warnings,
  ).toEqual([]);
  server.sqlAt(server.create('back', 'OWNER app'), 'CREATE EXTENSION citext');
  expect((await load(server.urlFor('app', 'back'))).report.loaded.tables).toBe(1);
});

withDebians(
  'a wrong password, host or database, or a table that may not be read, stores and loads nothing',
  async () => {
    const server = await startPostgres(undefined, { passwords: true });
    server.sql(`${ORDERS}; CREATE ROLE app LOGIN PASSWORD 'right'`);
    await store(server.urlFor('postgres'));
    for (const [database, cause] of [
      [server.urlFor('app:wrong'), /password authentication failed.*Check the URL/],
      [server.urlFor('app'), /no password supplied/],
      [server.urlFor('postgres', 'shopp'), /"shopp" does not exist/],
      ['postgresql://app:wrong@127.0.0.1:9/shop', /Connection refused/],
    ]) {
      expect((await expectRefusal(backupJob({ database }), cause)).log).not.toContain('wrong');
      expect(await failedLoad(database)).toMatch(cause);
    }
    await expectRefusal(
      backupJob({ database: server.urlFor('app:right') }),
      /permission denied.*no backup was made.*pg_read_all_data/,
    );
    server.sqlAt(server.create('shut'), 'REVOKE CREATE ON SCHEMA public FROM PUBLIC');
    expect(await failedLoad(server.urlFor('app:right', 'shut'), { 'dry-run': true })).toMatch(
      /may create nothing/,
    );
    expect(await storeNotGood(server.create('empty'))).toContain('has no table');
  },
);

testWith('postgresql', 'pgbouncer')(
  'a pooler is refused in transaction mode, and used in session mode',
  async () => {
    const server = await startPostgres();
    server.sql(ORDERS);
    server.create('empty');
    const lastUsedFirst = await server.pooler({ pool_mode: 'transaction' });
    const inTurn = await server.pooler({ pool_mode: 'transaction', server_round_robin: 1 });
    // A second client during a transaction makes the pool open a second connection.
    inTurn.sql('BEGIN', `\\! psql -Xc 'SELECT 1' '${inTurn.urlFor('postgres')}'`, 'COMMIT');
    for (const size of [1, 5]) {
      await store(
        (await server.pooler({ pool_mode: 'session', default_pool_size: size })).urlFor('postgres'),
      );
    }
    for (const pooler of [lastUsedFirst, inTurn]) {
      await expectRefusal(backupJob({ database: pooler.urlFor('postgres') }), /transaction mode/);
      expect(await failedLoad(pooler.urlFor('postgres', 'empty'))).toMatch(/transaction mode/);
      expect(pooler.sql('SELECT count(*) FROM orders')).toBe('9000');
    }
  },
);

withBoth('a client that is too old for the server is told what to install', async () => {
  const server = await startPostgres(undefined, { bin: NEWER.postgresql });
  await expectRefusal(
    backupJob({ database: server.urlFor('postgres') }),
    /runs PostgreSQL 18, and pg_dump 1\d is too old.*Install postgresql-client-18/,
  );
});

withBoth("a newer client's dump loads into the older server, with the stock client too", async () => {
  const server = await startPostgres();
  server.sql(ORDERS);
  // As on a machine that has no client of the server's version.
  const hide = ['sh', '-c', 'mount -t tmpfs none /usr/lib/postgresql && exec "$@"', 'sh'];
  const wrap = ['unshare', '--mount', ...(IS_ROOT ? [] : ['--map-root-user']), ...hide];
  await expectRefusal(
    backupJob({ database: server.urlFor('postgres') }),
    /psql is not installed.*postgresql-client/,
    {
      wrap,
      ...withOnly('unshare', 'sh', 'mount'),
    },
  );
  await store(server.urlFor('postgres'), {}, { ...NEWER_CLIENT, wrap });
  const { path, files } = await restore();
  expect(files['database.sql']).toContain('pg_dump version 18');
  execFileSync('psql', [
    '-X',
    '--set=ON_ERROR_STOP=1',
    '--file',
    join(path, 'database.sql'),
    server.create('hand'),
  ]);

  startOver();
  await backup({ 'db.sql': execFileSync(`${NEWER.postgresql}/pg_dump`, [server.urlFor('postgres')]) });
  expect((await load(server.create('tool'))).report.loaded.tables).toBe(1);
});

withDebians('dumps that were stored as files load too: gzipped, as archives, or in two pieces', async () => {
  const server = await startPostgres();
  server.sql(`${ORDERS}; SELECT lo_from_bytea(0, 'x')`);
  const dump = (...flags) =>
    execFileSync(join(postgresBin(), 'pg_dump'), [...flags, server.urlFor('postgres')]);
  const files = {
    'a.sql.gz': gzipSync(dump()),
    'b.dump': dump('--format=custom'),
    'c.txt': Buffer.concat([dump('--schema-only'), dump('--data-only', '--inserts')]),
  };
  await backup(
    { ...files, 'd.sql': 'SQLite format 3\0...', 'e.sql.gz': files['a.sql.gz'].subarray(0, -99) },
    SPLIT,
  );
  const empty = server.create('empty');
  expect(await failedLoad(empty)).toMatch(/several dumps: a.sql.gz, b.dump, d.sql and e.sql.gz/);
  expect(await failedLoad(empty, { files: 'd.sql', 'dry-run': true })).toMatch(/is an SQLite database/);
  expect(await failedLoad(empty, { files: 'e.sql.gz' })).toMatch(/does not unpack/);
  expect((await load(empty, { files: 'b.dump', 'dry-run': true })).log).toContain('Would load b.dump');
  expect(server.sqlAt(empty, TABLES)).toBe('0');
  for (const name of Object.keys(files)) {
    const url = server.create(name[0]);
    await runCli(undefined, ['restore', '--remote', origin.path, '--into', url, name]);
    expect(server.sqlAt(url, 'SELECT count(*), (SELECT count(*) FROM pg_largeobject) FROM orders')).toBe(
      '9000|1',
    );
  }
  expect(await failedLoad(server.urlFor('postgres'), { files: 'b.dump', 'dry-run': true })).toMatch(
    /has 1 table or view already/,
  );
});

withDebians('a load that fails in any way leaves the database empty, and runs no command', async () => {
  const server = await startPostgres();
  const [empty, trace] = [server.create('empty'), join(folder(), 'trace')];
  writeFileSync(join(machine.home, '.psqlrc'), '\\set ON_ERROR_STOP off\n\\set AUTOCOMMIT on\n');
  const cases = [
    ['SELECT 1 / 0;', /division by zero/],
    ['COMMIT;\nSELECT 1 / 0;', /division by zero/],
    ['SELECT 1; END; SELECT 1 / 0;', /must not commit/],
    ['ROLLBACK; CREATE TABLE other ();', /cursor .* does not exist/],
    ["SELECT 'cut off", /ERROR|stopped early/],
    ['COPY half FROM stdin;\n1\n', /invalid input|stopped early/],
    ['-- PostgreSQL database dump\n', /before pg_dump had finished/],
    [`\\! touch "${trace}"`, /A dump is data/],
    [`\\restrict abc\n\\unrestrict abc\n\\! touch "${trace}"`, /A dump is data/],
    ['\\connect postgres', /A dump is data/],
  ];
  await backup(
    Object.fromEntries(cases.map(([sql], index) => [index, `CREATE TABLE half (id int);\n${sql}`])),
  );
  for (const [index, [, cause]] of cases.entries()) {
    expect(await failedLoad(empty, { files: index })).toMatch(
      new RegExp(`(${cause.source}).*Nothing was changed`),
    );
    expect([server.sqlAt(empty, TABLES), existsSync(trace)]).toEqual(['0', false]);
  }

  server.sql(`${ORDERS}; SELECT lo_from_bytea(0, 'x')`);
  startOver();
  await store(server.urlFor('postgres'), SPLIT);
  spoilHash();
  expect(await failedLoad(empty)).toMatch(/database.sql is damaged.*hash is wrong/);
  expect(server.sqlAt(empty, TABLES)).toBe('0');
});

withDebians.each(['SIGTERM', 'SIGKILL'])('a load that gets %s leaves the database empty', async (signal) => {
  const server = await startPostgres();
  const empty = server.create('empty');
  const sessions = (state) =>
    server.sql(`SELECT count(*) FROM pg_stat_activity WHERE datname = 'empty' AND query LIKE '%${state}%'`);
  await backup({ 'db.sql': `${ORDERS};\nSELECT pg_sleep(2);\n${'SELECT 1;\n'.repeat(200_000)}` });
  const started = (child) => waitFor(() => sessions('pg_sleep') > 0).then(() => child.kill(signal));
  expect((await tryAction({ command: 'restore', into: empty }, { started })).status).not.toBe(0);
  await waitFor(() => sessions('') === '0');
  expect(server.sqlAt(empty, TABLES)).toBe('0');
});

withDebians('rows that policies hide, and the options of user mappings, are said to be lacking', async () => {
  const server = await startPostgres();
  server.sql(`${ORDERS}; ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE ROLE backup LOGIN IN ROLE pg_read_all_data;
    CREATE EXTENSION postgres_fdw; CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw;
    CREATE USER MAPPING FOR postgres SERVER far OPTIONS (user 'app')`);
  await expectRefusal(backupJob({ database: server.urlFor('backup') }), /BYPASSRLS/);
  expect(await storeNotGood(server.urlFor('backup'), { 'dump-options': '--enable-row-security' })).toMatch(
    /policies hide from its user, in orders.*1 user mapping/,
  );
  expect(origin.git('log', '--format=%b')).not.toContain('orders');
});

withDebians(
  "a load tells of another encoding or locale, and of default privileges that are not its user's",
  async () => {
    const server = await startPostgres();
    const like = (settings) => `TEMPLATE template0 ${settings}`;
    const ascii = server.create('ascii', like("ENCODING 'SQL_ASCII' LOCALE 'C'"));
    server.sqlAt(
      ascii,
      String.raw`CREATE TABLE t AS SELECT E'a\xe9' AS s; CREATE ROLE app LOGIN; ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO app`,
    );
    await store(ascii);
    expect(await failedLoad(server.create('unicode'))).toMatch(/invalid byte sequence.*with the encoding/);
    server.create('same', like("ENCODING 'SQL_ASCII' LOCALE 'C' OWNER app"));
    expect((await load(server.urlFor('app', 'same'))).report).toMatchObject({
      warnings: [
        expect.stringContaining('owns all itself'),
        expect.stringContaining('Left out the DEFAULT PRIVILEGES'),
      ],
      notices: [],
    });

    const german = server.create('german', like("LOCALE_PROVIDER icu ICU_LOCALE 'de'"));
    server.sqlAt(german, 'CREATE TABLE t ()');
    startOver();
    await store(german);
    expect((await load(server.create('other'))).report.notices).toEqual([
      expect.stringContaining('by the locale de,'),
    ]);
  },
);
