import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { backupJob, restore } from '../../support/backups.js';
import { load, standIn, store } from '../../support/databases.js';
import { POSTGRES_VERSIONS, startPostgres } from '../../support/postgres.js';
import { NEWER } from '../../support/tools.js';
import { runAction, tryAction } from '../../support/world.js';

const define = (name, body, types = '(text) RETURNS text') =>
  `CREATE OR REPLACE FUNCTION ${name}${types} IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RETURN ${body}; END $$`;
const GUESTS = 'CREATE TABLE public.guests (name text, "shört" text GENERATED ALWAYS AS (key(name)) STORED)';
const ADD = "INSERT INTO guests VALUES ('Ab'), (NULL)";
const TWINS = `CREATE SCHEMA live; ${define('public.norm', 'upper($1)')}; ${define('live.norm', 'lower($1)')}; ${define('key', 'norm($1)')}; ${GUESTS}`;

describe.each(POSTGRES_VERSIONS)('PostgreSQL, %s', (_, test, binOf, client) => {
  async function original(statements) {
    const server = await startPostgres(undefined, { bin: binOf() });
    const shop = server.create('shop');
    server.sqlAt(shop, statements);
    return { server, shop };
  }

  test("a generated column gets the original's values, whatever its writer had set", async () => {
    const { server, shop } = await original(
      `${TWINS}; SET search_path = live, public; ${ADD}; RESET search_path;
      CREATE TABLE log (id int); CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO public.log VALUES (1); RETURN NEW; END';
      CREATE TRIGGER noted BEFORE UPDATE ON guests FOR EACH ROW EXECUTE FUNCTION note(); CREATE MATERIALIZED VIEW shown AS TABLE guests;
      CREATE TABLE zones AS SELECT 'a' AS code, 'north' AS name; ${define('zone', '(SELECT name FROM public.zones WHERE code = $1)')};
      CREATE TABLE farms (code text, zone text GENERATED ALWAYS AS (zone(code)) STORED); INSERT INTO farms VALUES ('a');
      CREATE ROLE till; ALTER ROLE till SET timezone = 'Asia/Tokyo'; ${define('day', "date_trunc('day', $1)", '(timestamptz) RETURNS timestamptz')};
      CREATE TABLE sales (at timestamptz, day timestamptz GENERATED ALWAYS AS (day(at)) STORED) PARTITION BY RANGE (at);
      CREATE TABLE "all sales" PARTITION OF sales DEFAULT; GRANT INSERT ON sales TO till;
      SET timezone = 'Asia/Tokyo'; INSERT INTO sales VALUES ('2025-01-02 01:00')`,
    );
    await runAction(
      backupJob({ path: '', database: shop, 'test-load': server.urlFor('postgres'), strict: true }),
      client(),
    );
    const back = server.create('back');
    await load(back, { strict: true }, client());
    const state = (url) =>
      server.sqlAt(
        url,
        ...['guests', 'shown', 'farms', 'sales', 'log'].map((name) => `TABLE ${name} ORDER BY 1`),
      );
    expect(state(back)).toBe(state(shop));
    expect(state(back)).toMatch(/Ab\|ab[^]*north[^]*2025-01-01 15:00/);

    const { report } = await load(back, { table: 'guests' }, client());
    expect(report.notices).toEqual([expect.stringMatching(/"shört" is generated.*left out/)]);
    expect(server.sqlAt(back, 'TABLE guests_restored')).toBe('Ab');
  });

  test('values that no load can compute fail it, and its test, until the original is mended', async () => {
    const { server, shop } = await original(
      `${define('key', 'lower($1)')}; ${GUESTS}; ${ADD}; ${define('key', 'upper($1)')};
      CREATE FUNCTION loud(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT key($1)'; CREATE STATISTICS seen ON loud(name) FROM guests`,
    );
    const job = backupJob({ path: '', database: shop, 'test-load': server.urlFor('postgres') });
    const back = server.urlFor('postgres', 'back');
    for (const inputs of [job, { command: 'restore', into: back, create: true }]) {
      const { status, report } = await tryAction(inputs, client());
      expect([status, report.problems]).toEqual([
        1,
        [expect.stringContaining('without the original values of public.guests.shört')],
      ]);
    }
    expect(server.sqlAt(back, 'TABLE guests')).toBe('Ab|AB\n|');
    server.sqlAt(shop, 'UPDATE guests SET name = name');
    await runAction(job, client());
  });

  test("a superuser's dump takes the checksum with the rights of the table's owner, and leaves nothing", async () => {
    const { server, shop } = await original(
      `CREATE ROLE app; GRANT ALL ON SCHEMA public TO app; CREATE TABLE log (id serial);
      CREATE FUNCTION note() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO public.log DEFAULT VALUES; END';
      SET ROLE app; ${define('key', 'lower($1)')}; ${GUESTS}; ${ADD}; ${define('planned', '$1')}; CREATE INDEX ON guests ((name || planned('x')));
      CREATE OR REPLACE FUNCTION planned(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
        BEGIN PERFORM set_config('role', 'none', false); EXCEPTION WHEN insufficient_privilege THEN NULL; END;
        IF current_user <> 'app' THEN RAISE 'runs as %', current_user; END IF; RETURN $1; END $$;
      RESET ROLE; CREATE EVENT TRIGGER noted ON ddl_command_start EXECUTE FUNCTION note();
      ALTER DATABASE shop SET default_transaction_read_only = on`,
    );
    await store(shop, {}, client());
    expect((await restore()).files['database.sql']).toMatch(/generated: .*"guests".*"sum":"2 /);
    expect(
      server.sqlAt(
        shop,
        "SELECT is_called, (SELECT count(*) FROM pg_proc WHERE proname ~ 'rotator') FROM log_id_seq",
      ),
    ).toBe('f|0');
  });

  test('where policies hold that owner too, the load names the table that has no checksum', async () => {
    const { server, shop } = await original(
      `CREATE ROLE app; GRANT ALL ON SCHEMA public TO app; SET ROLE app; ${define('key', 'lower($1)')}; ${GUESTS}; ${ADD};
      ALTER TABLE guests ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY`,
    );
    await store(shop, {}, client());
    expect((await load(server.create('back'), { strict: true }, client())).report.notices).toEqual([
      expect.stringContaining('had generated in public.guests.'),
    ]);
  });

  test('a generated column may look into tables whose rows come later, and into its own', async () => {
    const lookUp = (name, query) =>
      `CREATE FUNCTION ${name}(wanted int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS 'DECLARE found int; BEGIN ${query}; RETURN found; END'`;
    const { server, shop } = await original(`CREATE TABLE z AS SELECT 1 AS id, 20 AS n;
      ${lookUp('of_z', 'SELECT n INTO STRICT found FROM z WHERE id = wanted')};
      ${lookUp('of_m', 'SELECT n + 1 INTO found FROM public.m WHERE id = wanted')};
      ${lookUp('depth_below', 'SELECT coalesce(max(depth), 0) + 1 INTO found FROM public.tree WHERE id = wanted')};
      CREATE TABLE m (id int, n int GENERATED ALWAYS AS (of_z(id)) STORED); INSERT INTO m VALUES (1);
      CREATE TABLE "A b" (serial int GENERATED ALWAYS AS IDENTITY, id int, n int NOT NULL GENERATED ALWAYS AS (of_m(id)) STORED);
      INSERT INTO "A b" (id) VALUES (1); CREATE TABLE b () INHERITS ("A b"); INSERT INTO b VALUES (2, 1); CREATE TABLE tree (id int, depth int GENERATED ALWAYS AS (depth_below(id - 1)) STORED);
      ${[1, 2, 3, 4].map((id) => `INSERT INTO tree VALUES (${id})`).join(';')}`);
    await store(shop, {}, client());
    await runAction({ command: 'verify', 'test-load': server.urlFor('postgres') }, client());
    const back = server.create('back');
    await load(back, { strict: true }, client());
    expect(server.sqlAt(back, 'SELECT serial, n, (SELECT max(depth) FROM tree) FROM "A b"')).toBe(
      '1|21|4\n2|21|4',
    );
  });

  test('a generated column may call such a function with constants, and the function comes back as it was', async () => {
    const { server, shop } =
      await original(`CREATE ROLE app LOGIN CREATEDB; GRANT ALL ON SCHEMA public TO app; SET ROLE app;
      CREATE TABLE a_rates AS SELECT 'e' AS code, 3 AS n; CREATE TABLE z_rates AS SELECT 'e' AS code, 5 AS n;
      CREATE FUNCTION "Early"(wanted text, OUT n int) IMMUTABLE STRICT COST 7 SET work_mem = '1MB' LANGUAGE plpgsql
        AS 'BEGIN SELECT r.n INTO STRICT n FROM public.a_rates r WHERE code = wanted; END';
      CREATE FUNCTION late(text DEFAULT 'e') RETURNS int IMMUTABLE PARALLEL SAFE LANGUAGE sql AS 'SELECT n FROM public.z_rates WHERE code = $1';
      CREATE FUNCTION other(text) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT n FROM public.z_rates'; CREATE OPERATOR ## (FUNCTION = other, RIGHTARG = text);
      COMMENT ON FUNCTION late IS 'Kept'; REVOKE ALL ON FUNCTION late FROM PUBLIC;
      CREATE TABLE m (n int, early int GENERATED ALWAYS AS (n * "Early"('e')) STORED);
      CREATE TABLE n (n int, late int GENERATED ALWAYS AS (n * late()) STORED, other int GENERATED ALWAYS AS (## 'e') STORED);
      INSERT INTO m VALUES (2); INSERT INTO n VALUES (2)`);
    await store(shop, {}, client());
    const state = (url) =>
      server.sqlAt(
        url,
        'TABLE m',
        'TABLE n',
        `SELECT pg_get_functiondef(oid), proacl, proowner::regrole, obj_description(oid) FROM pg_proc WHERE pronamespace = 'public'::regnamespace ORDER BY proname`,
      );
    for (const user of ['postgres', 'app']) {
      const back = server.urlFor(user, `by_${user}`);
      await load(back, { create: true }, client());
      expect(state(back)).toBe(state(shop));
    }
    expect(state(shop)).toMatch(/^2\|6\n2\|10\|5\n/);
  });

  test.each(['UTF8', 'LATIN1'])(
    'a dump in %s without checksums gets the values of a table whose rows come later',
    async (encoding) => {
      const { server, shop } = await original(`CREATE TABLE z AS SELECT 2 AS n;
      ${define('times', '$1 * (SELECT n FROM public.z)', '(int) RETURNS int')};
      CREATE TABLE "bär" (id int, n int GENERATED ALWAYS AS (times(id)) STORED, fixed int GENERATED ALWAYS AS (times(4)) STORED); INSERT INTO "bär" VALUES (3)`);
      await runAction(
        { command: 'snapshot', 'from-command': `shop.sql: pg_dump -E ${encoding} '${shop}'` },
        client(),
      );
      const back = server.create('back');
      await load(back, { strict: true }, client());
      expect(server.sqlAt(back, 'TABLE "bär"')).toBe('3|6|8');
    },
  );

  test('a generated column may build on that of a later table, and be inherited, with or without checksums', async () => {
    const reading = (name, table) =>
      define(name, `$1 * (SELECT n FROM public.${table})`, '(int) RETURNS int');
    const { server, shop } = await original(`CREATE TABLE z AS SELECT 2 AS n;
      ${reading('of_z', 'z')}; CREATE TABLE c (id int, n int GENERATED ALWAYS AS (of_z(id)) STORED); INSERT INTO c VALUES (3);
      ${reading('of_c', 'c')}; CREATE TABLE b (id int, n int GENERATED ALWAYS AS (of_c(id)) STORED); INSERT INTO b VALUES (5);
      ${reading('of_b', 'b')};
      ${define('through', '$1 * public.of_b(1)', '(int) RETURNS int')}; CREATE TABLE "A" (id int, n int GENERATED ALWAYS AS (through(id)) STORED);
      CREATE TABLE a1 () INHERITS ("A"); CREATE TABLE a2 () INHERITS (a1); INSERT INTO a2 VALUES (7)`);
    await store(shop, { source: 'own' }, client());
    await runAction(
      { command: 'snapshot', source: 'plain', 'from-command': `shop.sql: pg_dump '${shop}'` },
      client(),
    );
    for (const source of ['own', 'plain']) {
      const back = server.create(source);
      await load(back, { source, strict: true }, client());
      expect(server.sqlAt(back, 'TABLE "A"')).toBe('7|210');
    }
  });

  test('where the table that a generated column reads has changed, the column gets its values of today', async () => {
    const { server, shop } = await original(`CREATE TABLE z AS SELECT 2 AS n;
      ${define('times', '$1 * (SELECT n FROM public.z)', '(int) RETURNS int')};
      CREATE TABLE a (id int, n int GENERATED ALWAYS AS (times(id)) STORED); INSERT INTO a VALUES (1); UPDATE z SET n = 3`);
    await store(shop, {}, client());
    const back = server.create('back');
    await expect(load(back, {}, client())).rejects.toThrow('its function gives others now');
    expect(server.sqlAt(back, 'SELECT n FROM a')).toBe('3');
  });

  test("a database whose indexes may go by the old server's time zone gets that zone", async () => {
    const [old, ...fresh] = await Promise.all(
      ['Europe/Berlin', 'UTC', 'Europe/Berlin'].map((zone) =>
        startPostgres(undefined, { bin: binOf(), settings: [`timezone=${zone}`] }),
      ),
    );
    const shop = old.create('shop');
    old.sqlAt(
      shop,
      `${define('day', '$1::timestamptz::date')}; ${define('day_of', 'public.day($1)')}; CREATE TABLE events AS SELECT '2025-01-01 23:30Z' AS at;
      CREATE INDEX ON events (day_of(at))`,
    );
    await store(shop, {}, client());
    for (const [at, server] of fresh.entries()) {
      const back = server.create('back');
      const { notices } = (await load(back, { strict: true }, client())).report;
      expect(notices).toEqual(at === 0 ? [expect.stringContaining('the time zone Europe/Berlin')] : []);
      const query = "SELECT day_of(at) FROM events WHERE day_of(at) = '2025-01-02'";
      expect(server.sqlAt(back, 'SET enable_seqscan = off', query)).toBe('2025-01-02');
    }
    const own = fresh[0].create('own');
    fresh[0].sql("ALTER DATABASE own SET timezone = 'Asia/Tokyo'");
    expect((await load(own, {}, client())).report.warnings).toEqual([
      expect.stringContaining('a zone of its own'),
    ]);

    const words = old.create('words');
    old.sqlAt(words, `${define('key', 'lower($1)')}; ${GUESTS}; ${ADD}; CREATE INDEX ON guests (key(name))`);
    await store(words, { source: 'words' }, client());
    expect((await load(fresh[0].create('words'), { source: 'words' }, client())).report.notices).toEqual([]);
  });

  test('a dump without checksums says which tables it cannot vouch for', async () => {
    const { server, shop } = await original(
      `${define('key', 'lower($1)')}; ${GUESTS}; CREATE TABLE sums (one int, two int GENERATED ALWAYS AS (abs(one) * 2.5) STORED)`,
    );
    await runAction({ command: 'snapshot', 'from-command': `shop.sql: pg_dump '${shop}'` }, client());
    expect((await load(server.create('back'), { strict: true }, client())).report.notices).toEqual([
      expect.stringContaining('had generated in public.guests. Those'),
    ]);
  });

  test('the checksum is of the snapshot that an option names', async () => {
    const { server, shop } = await original(
      `${TWINS}; SET search_path = live, public; ${ADD}; RESET search_path`,
    );
    const holder = spawn(`${binOf()}/psql`, ['-XqAt', shop]);
    holder.stdin.write('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT pg_export_snapshot();\n');
    const snapshot = String(await once(holder.stdout, 'data')).trim();
    server.sqlAt(shop, "UPDATE guests SET name = 'Cd'");
    await store(shop, { 'dump-options': `--snapshot=${snapshot}` }, client()).finally(() =>
      holder.stdin.end(),
    );
    const back = server.create('back');
    await load(back, { strict: true }, client());
    expect(server.sqlAt(back, 'SELECT max("shört") FROM guests')).toBe('ab');
  });

  test('the checksum is of the moment of the dump, and the lack of one stops no night', async () => {
    const { server, shop } = await original(
      `${define('key', 'lower($1)')}; ${GUESTS}; ${ADD}; CREATE ROLE lone LOGIN CONNECTION LIMIT 1 IN ROLE pg_read_all_data`,
    );
    const { PATH } = client().env;
    const afterDump = (statement) =>
      standIn(
        'pg_dump',
        `case "$1" in --version) ;; *) PATH="${PATH}" pg_dump "$@" && psql -q '${shop}' -c "${statement}"; exit;; esac`,
        PATH,
      );
    const cases = [
      [server.urlFor('lone', 'shop'), client(), false],
      // Debian's own pg_dump is not looked for on the PATH.
      ...(binOf() === NEWER.postgresql
        ? [
            [shop, afterDump("UPDATE guests SET name = 'Cd'"), true],
            [shop, afterDump('TRUNCATE guests'), false],
          ]
        : []),
    ];
    for (const [at, [url, options, hasChecksum]] of cases.entries()) {
      const source = `case${at}`;
      await store(url, { source, strict: true }, options);
      const { files } = await restore({ source });
      expect(/^-- git-backup-rotator generated: .*"sum"/m.test(files['database.sql'])).toBe(hasChecksum);
      await load(server.create(source), { source, strict: true }, client());
    }
  });
});
