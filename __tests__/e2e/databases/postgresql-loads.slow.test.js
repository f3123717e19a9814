import { spawn } from 'node:child_process';
import { backup, backupJob, pathsIn } from '../../support/backups.js';
import { failedLoad, load, startOver, store, storeNotGood } from '../../support/databases.js';
import { startPostgres } from '../../support/postgres.js';
import { waitFor } from '../../support/servers.js';
import { NEWER, testWith } from '../../support/tools.js';
import { afterwards, expectRefusal, origin, runAction, tryAction } from '../../support/world.js';

const test = testWith('postgresql');
const GUESTS = "CREATE TABLE guests (name text); INSERT INTO guests VALUES ('Zoë')";
const BARE =
  "CREATE EXTENSION unaccent; CREATE FUNCTION bare(text) RETURNS text LANGUAGE sql IMMUTABLE AS 'SELECT unaccent($1)'";
const CHECKS =
  'SELECT conname, obj_description(oid), convalidated FROM pg_constraint WHERE connamespace = 2200 ORDER BY 1';

async function storedWith(...statements) {
  const server = await startPostgres();
  const shop = server.create('shop');
  server.sqlAt(shop, ...statements);
  await store(shop);
  return { server, shop, back: server.create('back') };
}

test.each([
  ['an index', `${BARE}; CREATE INDEX ON guests (bare(name))`],
  [
    'a generated column',
    `${BARE}; ALTER TABLE guests ADD plain text GENERATED ALWAYS AS (bare(name)) STORED`,
  ],
  [
    'a materialized view',
    "CREATE FUNCTION heads() RETURNS bigint LANGUAGE sql STABLE AS 'SELECT count(*) FROM guests'; CREATE MATERIALIZED VIEW tally AS SELECT heads()",
  ],
  [
    'a trigger',
    'CREATE SCHEMA addons; CREATE EXTENSION hstore SCHEMA addons; SET search_path = public, addons; ALTER TABLE guests ADD wishes hstore; CREATE TRIGGER w BEFORE UPDATE ON guests FOR EACH ROW WHEN (old.wishes IS DISTINCT FROM new.wishes) EXECUTE FUNCTION suppress_redundant_updates_trigger()',
  ],
  [
    'a check on a later table',
    "CREATE TABLE zoo AS TABLE guests; CREATE FUNCTION known(text) RETURNS bool LANGUAGE plpgsql AS 'BEGIN RETURN $1 IN (TABLE zoo); END'; ALTER TABLE guests ADD CONSTRAINT known CHECK (known(name)); COMMENT ON CONSTRAINT known ON guests IS 'kept'",
  ],
])('%s that names something without its schema loads', async (_, schema) => {
  const { server, shop, back } = await storedWith(GUESTS, schema);
  await load(back, { strict: true });
  expect(server.sqlAt(back, 'TABLE guests', CHECKS)).toBe(server.sqlAt(shop, 'TABLE guests', CHECKS));
});

testWith('postgresql', 'postgresql=18')(
  'such an index and view load on a server that ignores the search path for them',
  async () => {
    await storedWith(
      GUESTS,
      `${BARE}; CREATE INDEX ON guests (bare(name)); CREATE MATERIALIZED VIEW plain AS SELECT bare(name) FROM guests`,
    );
    const newer = await startPostgres(undefined, { bin: NEWER.postgresql });
    const { report } = await load(newer.urlFor('postgres'), { strict: true });
    expect(report.notices).toEqual(Array(2).fill(expect.stringContaining('a search_path of its own')));
    expect(newer.sql('TABLE plain', "SELECT proconfig IS NULL FROM pg_proc WHERE proname = 'bare'")).toBe(
      'Zoe\nt',
    );
  },
);

test("names are found as the search path of their table's owner finds them", async () => {
  const norm = (schema, body) =>
    `CREATE FUNCTION ${schema}.norm(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT ${body}($1)'`;
  const { server, back } = await storedWith(
    `CREATE ROLE app; CREATE SCHEMA app; ALTER ROLE app SET search_path = "$user", public; ALTER DATABASE shop SET search_path = public;
    SET search_path = app, public; ${norm('public', 'upper')}; ${norm('app', 'lower')};
    CREATE FUNCTION public.key(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN norm($1); END';
    CREATE TABLE public.guests (name text CHECK (key(name) = 'ab'), short text GENERATED ALWAYS AS (key(name)) STORED);
    ALTER TABLE guests OWNER TO app; INSERT INTO guests VALUES ('Ab')`,
    `CREATE FUNCTION app.trim(text) RETURNS text IMMUTABLE RETURN $1;
    CREATE FUNCTION public.neat(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN "trim"($1); END';
    CREATE TABLE public.others AS SELECT 'x' AS name; CREATE INDEX ON others (neat(name))`,
  );
  await load(back, { strict: true });
  expect(server.sqlAt(back, 'TABLE guests')).toBe('Ab|ab');
});

test("a materialized view is filled under the database's settings, and its owner's", async () => {
  const columns = "SELECT at::date::text AS day, current_setting('app.region') AS region FROM sales";
  const settings = ["timezone = 'Asia/Tokyo'", 'DateStyle = German', "app.region = 'Süd'"];
  const { server, back } = await storedWith(
    ...settings.map((one) => `SET ${one}; ALTER DATABASE shop SET ${one}`),
    "CREATE TABLE sales (at timestamptz CHECK (current_setting('app.region') <> '')); INSERT INTO sales VALUES ('2025-01-02 01:00')",
    "CREATE ROLE app; ALTER ROLE app SET timezone = 'America/Lima'; GRANT SELECT ON sales TO app",
    `CREATE MATERIALIZED VIEW abroad AS ${columns}; ALTER TABLE abroad OWNER TO app; CREATE MATERIALIZED VIEW daily AS ${columns}`,
  );
  await load(back, { strict: true });
  expect(server.sqlAt(back, 'TABLE abroad', 'TABLE daily')).toBe('01.01.2025|Süd\n02.01.2025|Süd');
});

test("the search path is not loosened to another user's function", async () => {
  const { server, back } = await storedWith(
    GUESTS,
    `${BARE.replace('unaccent($1)', 'unaccent($1::varchar)')}; CREATE INDEX ON guests (bare(name))`,
  );
  server.sqlAt(
    back,
    "CREATE ROLE other; CREATE FUNCTION unaccent(varchar) RETURNS text LANGUAGE sql IMMUTABLE AS 'SELECT (1 / (random() * 0))::text'; ALTER FUNCTION unaccent OWNER TO other",
  );
  expect(await failedLoad(back)).toMatch(/in the index .* does not exist.*best-effort/);
});

test('best-effort loads the rows past a broken key, lists that, and fails', async () => {
  const { server, back } = await storedWith(
    `${GUESTS}; CREATE TABLE zones (name text PRIMARY KEY); INSERT INTO zones TABLE guests; ALTER TABLE guests ADD FOREIGN KEY (name) REFERENCES zones`,
    "CREATE FUNCTION known(text) RETURNS bool LANGUAGE sql AS 'SELECT $1 IN (TABLE public.zones)'; ALTER TABLE guests ADD CHECK (known(name))",
    'SET session_replication_role = replica; DELETE FROM zones',
  );
  expect(await failedLoad(back)).toMatch(/guests_name_fkey.*use `best-effort: true`.*Nothing was changed/);
  const { status, report } = await tryAction({ command: 'restore', into: back, 'best-effort': true });
  expect([status, report.problems, report.warnings]).toEqual([
    1,
    [expect.stringContaining('guests_name_fkey')],
    [expect.stringContaining('guests_name_check')],
  ]);
  expect(server.sqlAt(back, 'TABLE guests')).toBe('Zoë');
});

test('a check that old rows no longer meet comes back for new rows, and is named', async () => {
  const limit = (most) => `CREATE OR REPLACE FUNCTION most() RETURNS int IMMUTABLE RETURN ${most}`;
  const { server, back } = await storedWith(
    `${limit(9)}; CREATE DOMAIN party AS int CHECK (VALUE <= most()); COMMENT ON CONSTRAINT party_check ON DOMAIN party IS 'kept'`,
    'CREATE TABLE bookings (at timestamptz CHECK (at >= now()), guests party CHECK (guests > 0)); INSERT INTO bookings VALUES (now(), 7)',
    limit(4),
  );
  expect((await load(back)).report.warnings).toEqual([
    expect.stringMatching(/party_check .* only new rows/),
    expect.stringMatching(/bookings_at_check .* only new rows/),
  ]);
  expect(server.sqlAt(back, 'SELECT guests FROM bookings', CHECKS)).toBe(
    '7\nbookings_at_check||f\nbookings_guests_check||t\nparty_check|kept|f',
  );
});

test("a host's own things are left out or left alone, and named", async () => {
  const server = await startPostgres();
  server.sql('CREATE ROLE app LOGIN');
  const [shop, back] = ['shop', 'back'].map((name) => server.create(name, 'OWNER app'));
  const ofHost = `CREATE SCHEMA landlord; CREATE FUNCTION landlord.watch() RETURNS event_trigger LANGUAGE plpgsql SECURITY DEFINER AS 'BEGIN END';
    CREATE EVENT TRIGGER watch ON ddl_command_end EXECUTE FUNCTION landlord.watch()`;
  server.sqlAt(
    shop,
    `${ofHost}; CREATE EXTENSION pg_buffercache; SET client_min_messages = error; CREATE PUBLICATION feed FOR ALL TABLES; SET ROLE app; ${GUESTS}`,
  );
  server.sqlAt(
    back,
    `${ofHost}; CREATE TABLE landlord.version AS SELECT 7; CREATE TABLE heartbeat AS SELECT 8`,
  );
  await store(server.urlFor('app', 'shop'));
  const { report } = await load(server.urlFor('app', 'back'), { strict: true });
  expect(report.notices[0]).toMatch(/pg_buffercache.*landlord.watch.*publication feed.*event trigger watch/);
  expect([
    report.loaded.tables,
    server.sqlAt(back, 'SELECT * FROM guests, landlord.version, heartbeat'),
  ]).toEqual([1, 'Zoë|7|8']);
});

test("a database that holds another application's tables is refused", async () => {
  const { server, back } = await storedWith(GUESTS);
  server.sqlAt(back, 'CREATE TABLE invoices ()');
  expect(await failedLoad(back, { create: true })).toMatch(/1 table or view already \(public.invoices\)/);
});

test('a database that has tables elsewhere keeps its owner, grants and settings', async () => {
  const { server, back } = await storedWith(
    GUESTS,
    "CREATE ROLE app; ALTER DATABASE shop OWNER TO app; ALTER DATABASE shop SET timezone = 'Asia/Tokyo'; REVOKE ALL ON DATABASE shop FROM PUBLIC",
    'CREATE SCHEMA mine AUTHORIZATION app; REVOKE USAGE ON SCHEMA public FROM PUBLIC',
  );
  server.sqlAt(back, 'CREATE SCHEMA mine; CREATE TABLE mine.notes ()');
  const state = () =>
    server.sqlAt(
      back,
      "SELECT datdba, datacl FROM pg_database WHERE datname = 'back'",
      'SHOW timezone',
      String.raw`\dn+`,
    );
  const before = state();
  expect((await load(back)).report.warnings).toEqual(
    Array(3).fill(expect.stringContaining('has other tables too')),
  );
  expect(state()).toBe(before);
});

test("the dump's own event trigger does not spoil the counts", async () => {
  const { back } = await storedWith(
    'CREATE TABLE log (tag text); CREATE MATERIALIZED VIEW one AS SELECT 1',
    "CREATE FUNCTION note() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO public.log VALUES (tg_tag); END'",
    'CREATE EVENT TRIGGER note ON ddl_command_end EXECUTE FUNCTION note()',
  );
  expect((await load(back, { strict: true })).report.loaded.rows).toBe(0);
});

test('an extension that is in another schema is named before the load', async () => {
  const { server, back } = await storedWith('CREATE EXTENSION citext; CREATE TABLE guests (name citext)');
  server.sqlAt(back, 'CREATE SCHEMA addons; CREATE EXTENSION citext SCHEMA addons');
  server.sqlAt(back, /Run: (.*;)/.exec(await failedLoad(back, { 'dry-run': true }))[1]);
  await load(back);
});

test('names in another encoding are counted', async () => {
  const server = await startPostgres();
  const shop = server.create('shop', "TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'");
  server.sqlAt(shop, String.raw`CREATE TABLE U&"caf\00e9" AS SELECT 1`);
  await store(shop);
  expect((await load(server.urlFor('postgres', 'back'), { create: true })).report.loaded.rows).toBe(1);
});

test('roles that were named in other encodings stop no load on their server', async () => {
  const { server } = await storedWith(GUESTS);
  const inEncoding = (name) => server.create(name, `TEMPLATE template0 ENCODING '${name}' LOCALE 'C'`);
  server.sqlAt(inEncoding('latin1'), String.raw`CREATE ROLE U&"zo\00eb" ROLE postgres`);
  server.sql(String.raw`CREATE ROLE U&"\0401"`);
  for (const back of ['win1252', 'sql_ascii', 'euc_jp', 'utf8'].map(inEncoding)) {
    expect((await load(back)).report.loaded.rows).toBe(1);
  }
});

test("an ordinary owner finds a role that is named in its database's encoding, and a member named in another is a lack", async () => {
  const server = await startPostgres();
  server.sql('CREATE ROLE app LOGIN CREATEDB');
  const shop = server.create('shop', "OWNER app TEMPLATE template0 ENCODING 'WIN1252' LOCALE 'C'");
  const role = String.raw`U&"zo\00eb"`;
  server.sqlAt(
    shop,
    `CREATE ROLE ${role} ROLE app; SET ROLE app; ${GUESTS}; GRANT SELECT ON guests TO ${role}`,
  );
  await store(shop);
  await load(server.urlFor('app', 'back'), { create: true, strict: true });
  const grants = (url) =>
    server.sqlAt(url, "SELECT (aclexplode(relacl)).grantee FROM pg_class WHERE relname = 'guests'");
  expect(grants(server.urlFor('app', 'back'))).toBe(grants(shop));

  server.sql(String.raw`CREATE ROLE U&"\0401" IN ROLE app`);
  expect(await storeNotGood(shop)).toContain('1 role');
});

test('a table that has other rows than were counted fails the load', async () => {
  const { server, back } = await storedWith(
    GUESTS,
    'CREATE TABLE later AS SELECT 1',
    'CREATE INDEX ON later ((1))',
  );
  server.sqlAt(
    back,
    `CREATE FUNCTION thief() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN DELETE FROM public.guests; END';
    CREATE EVENT TRIGGER thief ON ddl_command_end WHEN TAG IN ('CREATE INDEX') EXECUTE FUNCTION thief()`,
  );
  expect(await failedLoad(back)).toContain('"public.guests" has 0 of 1 row');
});

test('create drops its database if the load fails, and takes more tables than one transaction can', async () => {
  const server = await startPostgres();
  const shop = server.create('shop', "TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'");
  server.sqlAt(
    shop,
    "DO 'BEGIN FOR n IN 1..700 LOOP EXECUTE format(''CREATE TABLE t%s AS SELECT chr(235) AS a'', n); COMMIT; END LOOP; END'",
  );
  await store(shop);
  const small = await startPostgres(undefined, {
    settings: [
      'max_locks_per_transaction=10',
      'max_connections=10',
      'max_wal_senders=0',
      'max_worker_processes=1',
    ],
  });
  expect(await failedLoad(small.create('empty'))).toMatch(/so many tables.*`create: true`/);
  const back = small.urlFor('postgres', 'back');
  expect((await load(back, { create: true, strict: true })).report.loaded).toMatchObject({
    tables: 700,
    rows: 700,
  });
  expect(small.sqlAt(back, 'SHOW server_encoding', 'SELECT octet_length(a) FROM t700')).toBe('LATIN1\n1');

  server.sqlAt(shop, 'CREATE ROLE guest; GRANT SELECT ON t1 TO guest');
  await runAction(backupJob({ database: shop, 'test-load': small.urlFor('postgres') }));
  await backup({ 'bad.sql': 'SELECT 1 / 0;' }, { source: 'other' });
  expect(await failedLoad(small.urlFor('postgres', 'bad'), { create: true, source: 'other' })).toMatch(
    /division by zero.*dropped again/,
  );
  expect(
    small.sql(
      'SELECT datname FROM pg_database WHERE oid > 9999 UNION ALL SELECT rolname FROM pg_roles WHERE oid > 9999 ORDER BY 1',
    ),
  ).toBe('back\nempty');
});

test.each(['--schema=public', '--table=events', '--exclude-schema=parts'])(
  '%s lacks the rows of partitions that it leaves out',
  async (option) => {
    const server = await startPostgres();
    server.sql(
      'CREATE SCHEMA parts; CREATE TABLE events (n int) PARTITION BY LIST (n); CREATE TABLE parts.rest PARTITION OF events DEFAULT',
    );
    const url = server.urlFor('postgres');
    expect(await storeNotGood(url, { 'dump-options': option })).toContain(
      'rows of public.events that are in parts.rest',
    );
    await store(url, { 'dump-options': '--schema=public --schema=parts' });
  },
);

test('a selection lacks what its tables need and it leaves out', async () => {
  const server = await startPostgres();
  server.sql(
    `CREATE SCHEMA "Läger"; CREATE TYPE state AS ENUM ('paid'); CREATE TYPE place AS (city text); CREATE TABLE "Läger".items (id serial PRIMARY KEY);
    CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
    CREATE TABLE orders (id int GENERATED ALWAYS AS IDENTITY, states state[], place place, item int REFERENCES "Läger".items);
    CREATE TRIGGER stamp BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION stamp(); CREATE VIEW shown AS TABLE orders;
    CREATE TABLE log (id serial PRIMARY KEY) PARTITION BY LIST (id); CREATE TABLE log_rest PARTITION OF log DEFAULT`,
  );
  const url = server.urlFor('postgres');
  for (const [options, lacked] of [
    [
      '--table=orders',
      'Läger.items, public.place, public.stamp and public.state, without which public.orders',
    ],
    ['--table=*.items', 'the schema Läger, without which Läger.items'],
    ['--exclude-table=orders', 'public.orders, without which public.shown'],
    ['--table=log_rest', 'public.log and public.log_id_seq, without which public.log_rest'],
  ]) {
    expect(await storeNotGood(url, { 'dump-options': options })).toContain(`lacks ${lacked}`);
    startOver();
  }
  await store(url, { 'dump-options': '--table=log*' });
  await store(url, { 'dump-options': '--exclude-table=shown' });
});

test("a dump lifts the server's limits, and says when it waits for a lock", async () => {
  const server = await startPostgres();
  const shop = server.create('shop');
  server.sqlAt(shop, GUESTS);
  const holder = spawn('psql', ['-X', shop], { stdio: ['pipe', 'ignore', 'ignore'] });
  afterwards(() => holder.kill());
  holder.stdin.write('BEGIN; LOCK guests;\n');
  await waitFor(() => server.sql("SELECT count(*) FROM pg_locks WHERE mode = 'AccessExclusiveLock'") > 0);
  server.sql(
    "ALTER DATABASE shop SET lock_timeout = '1ms'",
    "ALTER DATABASE shop SET statement_timeout = '1s'",
  );
  const started = (child) =>
    child.stdout.on('data', (text) => text.includes('waits for a lock') && holder.stdin.end());
  expect((await store(shop, {}, { started })).log).toMatch(
    /waits for a lock \(held by the session \d+\), for 10 minutes at most/,
  );
});

test('* stores each database that its user may read, and one that goes raises an alarm', async () => {
  const server = await startPostgres();
  server.sql('CREATE ROLE app LOGIN');
  for (const name of ['shop', '"a/b"']) server.create(name, 'OWNER app');
  for (const name of ['shop', 'a%2Fb']) server.sqlAt(server.urlFor('app', name), GUESTS);
  server.sqlAt(server.create('theirs'), GUESTS);
  const job = backupJob({ database: `all: ${server.urlFor('app', '*')}` });
  expect((await runAction(job)).report.notices).toContainEqual(
    expect.stringContaining('may not read the database theirs'),
  );
  expect(pathsIn(origin).slice(1)).toEqual(['all/a%2fb.sql', 'all/postgres.sql', 'all/shop.sql']);
  server.sql('DROP DATABASE shop');
  expect((await tryAction(job)).report.alarms).toEqual([expect.stringContaining('it lacks "all/shop.sql"')]);
  await expectRefusal({ command: 'restore', into: server.urlFor('app', '*') }, /only for the database input/);
});
