import { backupJob } from '../../support/backups.js';
import { load, store } from '../../support/databases.js';
import { POSTGRES_VERSIONS, startPostgres } from '../../support/postgres.js';
import { testWith } from '../../support/tools.js';
import { runAction } from '../../support/world.js';

// What fails in the order and the form in which pg_dump writes it.

describe.each(POSTGRES_VERSIONS)('PostgreSQL, %s', (_, test, binOf, client) => {
  async function original(statements) {
    const server = await startPostgres(undefined, { bin: binOf() });
    server.sql(
      'CREATE ROLE app LOGIN; CREATE ROLE admin LOGIN CREATEDB CREATEROLE; GRANT app TO admin WITH ADMIN OPTION',
    );
    const shop = server.create('shop', 'OWNER app');
    server.sqlAt(shop, statements);
    return { server, shop };
  }

  test("an index may use a schema that its table's owner is let into only later", async () => {
    const { server, shop } = await original(
      `CREATE ROLE keeper; GRANT keeper TO admin; CREATE SCHEMA addons AUTHORIZATION keeper; CREATE SCHEMA closed AUTHORIZATION keeper;
      GRANT USAGE ON SCHEMA addons TO PUBLIC; CREATE EXTENSION unaccent SCHEMA addons; SET ROLE app;
      CREATE FUNCTION bare(text) RETURNS text IMMUTABLE LANGUAGE sql AS $$ SELECT addons.unaccent('addons.unaccent', $1) $$;
      CREATE TABLE guests AS SELECT 'Zoë' AS name; CREATE INDEX plain ON guests (bare(name))`,
    );
    await store(shop, {}, client());
    for (const user of ['postgres', 'admin']) {
      const back = server.urlFor(user, `by_${user}`);
      expect((await load(back, { create: true }, client())).report.notices.join()).not.toContain('REINDEX');
      expect(
        server.sqlAt(back, "SELECT 'plain'::regclass, has_schema_privilege('app', 'closed', 'USAGE')"),
      ).toBe('plain|f');
    }
  });

  test("a generated column may read a later table, and call what is in its writer's own schema", async () => {
    const { server, shop } = await original(
      `SET ROLE app; CREATE SCHEMA app; CREATE TABLE public.rates AS SELECT 'a' AS code, 7 AS rate;
      CREATE FUNCTION public.rate(text) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT rate FROM public.rates WHERE code = $1';
      CREATE FUNCTION loud(text) RETURNS text IMMUTABLE RETURN upper($1);
      CREATE FUNCTION shown(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN loud($1); END';
      CREATE TABLE public.orders (code text, rate int GENERATED ALWAYS AS (rate(code)) STORED, shown text GENERATED ALWAYS AS (shown(code)) STORED);
      INSERT INTO orders VALUES ('a'); RESET ROLE; CREATE TABLE notes (code text CHECK (app.shown(code) = 'A'));
      SET search_path = app, public; INSERT INTO notes VALUES ('a')`,
    );
    await store(shop, {}, client());
    const back = server.create('back');
    await load(back, { strict: true }, client());
    expect(
      server.sqlAt(back, 'TABLE orders', "SELECT proconfig IS NULL FROM pg_proc WHERE proname = 'rate'"),
    ).toBe('a|7|A\nt');
  });

  test('a foreign key to rows that were left out on purpose comes back for new rows', async () => {
    const { server, shop } = await original(
      `CREATE TABLE sessions (id int PRIMARY KEY); CREATE TABLE carts (session int REFERENCES sessions ON DELETE CASCADE DEFERRABLE);
      CREATE TABLE hits (session int REFERENCES sessions) PARTITION BY LIST (session); CREATE TABLE all_hits PARTITION OF hits DEFAULT;
      INSERT INTO sessions VALUES (1); INSERT INTO carts VALUES (1); INSERT INTO hits VALUES (1)`,
    );
    const job = { path: '', database: shop, 'dump-options': '--exclude-table-data=sessions', strict: true };
    await runAction(backupJob({ ...job, 'test-load': server.urlFor('postgres') }), client());
    const back = server.create('back');
    const { report } = await load(back, {}, client());
    expect([report.loaded.rows, report.warnings]).toEqual([
      2,
      [/carts/, /hits/].map((name) => expect.stringMatching(name)),
    ]);
    expect(() => server.sqlAt(back, 'INSERT INTO carts VALUES (2)')).toThrow('violates foreign key');
  });

  test('INSERTs keep the values of a table whose parent has gained a column', async () => {
    const { server, shop } = await original(
      'CREATE TABLE pets (id int); CREATE TABLE dogs (legs int) INHERITS (pets); INSERT INTO dogs VALUES (1, 4); ALTER TABLE pets ADD age int DEFAULT 9',
    );
    await store(shop, { 'dump-options': '--inserts' }, client());
    const back = server.create('back');
    await load(back, { strict: true }, client());
    expect(server.sqlAt(back, 'SELECT legs, age FROM dogs')).toBe('4|9');
  });
});

// From version 17 on, no such index can be created.
testWith('postgresql')("an index's function does not stop the counting of rows", async () => {
  const server = await startPostgres();
  const shop = server.create('shop');
  server.sqlAt(
    shop,
    `CREATE EXTENSION unaccent; CREATE EXTENSION pg_trgm; CREATE TABLE guests AS SELECT 'Zoë' AS name;
      CREATE FUNCTION bare(text) RETURNS text IMMUTABLE LANGUAGE sql AS $$ SELECT unaccent('unaccent', $1) $$;
      CREATE INDEX ON guests USING gin (bare(name) gin_trgm_ops); CREATE STATISTICS seen ON bare(name) FROM guests;
      ALTER TABLE guests ADD PRIMARY KEY (name); CREATE TABLE stays (name text REFERENCES guests); INSERT INTO stays TABLE guests`,
  );
  await store(shop);
  expect((await load(server.create('back'), { strict: true })).report.loaded.rows).toBe(2);
});
