import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { backup, KEY, restore } from '../../support/backups.js';
import { failedLoad, load, store } from '../../support/databases.js';
import { POSTGRES_VERSIONS, startPostgres } from '../../support/postgres.js';

const ROLES = `CREATE ROLE app LOGIN PASSWORD 'secret'; CREATE ROLE reports; CREATE ROLE readers; CREATE ROLE web LOGIN IN ROLE readers;
  CREATE ROLE stranger LOGIN; ALTER ROLE web SET statement_timeout = '9s'`;
const APPLICATION = `
  REVOKE ALL ON DATABASE shop FROM PUBLIC; GRANT CONNECT ON DATABASE shop TO readers;
  ALTER DATABASE shop CONNECTION LIMIT 50; COMMENT ON DATABASE shop IS 'The shop';
  ALTER DATABASE shop SET DateStyle = 'German, DMY'; ALTER ROLE web IN DATABASE shop SET search_path = sales, "$user", public;
  CREATE SCHEMA sales AUTHORIZATION app; GRANT USAGE ON SCHEMA sales TO readers, reports;
  SET ROLE app;
  CREATE TABLE sales.notes (id serial PRIMARY KEY, shared bool); INSERT INTO sales.notes (shared) SELECT n < 3 FROM generate_series(1, 9) n;
  ALTER TABLE sales.notes ENABLE ROW LEVEL SECURITY; CREATE POLICY shared ON sales.notes TO reports, readers USING (shared);
  GRANT SELECT ON sales.notes TO reports WITH GRANT OPTION;
  CREATE TABLE wages AS SELECT 4200 AS pay; ALTER TABLE wages ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
  ALTER DEFAULT PRIVILEGES IN SCHEMA sales GRANT SELECT ON TABLES TO readers;
  RESET ROLE;
  CREATE VIEW sales.shown AS SELECT id FROM sales.notes; ALTER VIEW sales.shown OWNER TO reports; GRANT SELECT ON sales.shown TO readers;
  CREATE FUNCTION sales.who() RETURNS name SECURITY DEFINER LANGUAGE sql AS 'SELECT current_user'; ALTER FUNCTION sales.who OWNER TO reports;
  SET ROLE reports; GRANT SELECT ON sales.notes TO readers; RESET ROLE`;
const READS = [
  'SELECT count(*), who() FROM shown',
  'SELECT count(*) FROM sales.notes',
  'TABLE wages',
  'SHOW search_path',
  'SHOW statement_timeout',
  'SHOW DateStyle',
  'CREATE TABLE mine (); DROP TABLE mine',
];

describe.each(POSTGRES_VERSIONS)('PostgreSQL, %s', (_, test, binOf, client) => {
  const start = () => startPostgres(undefined, { bin: binOf() });
  const dumpOf = (server, ...flags) =>
    execFileSync(join(binOf(), 'pg_dump'), [...flags, server.urlFor('postgres', 'shop')], {
      encoding: 'utf8',
    });

  /** The schema's own dump, and what each role can read. */
  function stateOf(server) {
    const read = (role, query) => {
      try {
        return server.sqlAt(server.urlFor(role, 'shop'), query);
      } catch {
        return 'refused';
      }
    };
    return {
      schema: dumpOf(server, '--schema-only', '--create').replace(/^\\(un)?restrict .*/gm, ''),
      reads: ['app', 'web', 'stranger'].map((role) => READS.map((query) => read(role, query))),
    };
  }

  async function stored(application = APPLICATION) {
    const [old, fresh] = await Promise.all([start(), start()]);
    old.sql(ROLES);
    old.sqlAt(old.create('shop', "OWNER app TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'"), application);
    await store(old.urlFor('postgres', 'shop'), { key: KEY }, client());
    fresh.sql('CREATE ROLE stranger LOGIN');
    return { old, fresh };
  }

  test.each([
    ['a superuser', 'postgres'],
    ["a managed host's administrator", 'admin'],
  ])('%s brings an application back as it was, in one load', async (_, user) => {
    const { old, fresh } = await stored();
    fresh.sql('CREATE ROLE admin LOGIN CREATEDB CREATEROLE');
    const inputs = { key: KEY, create: true, strict: true };
    await load(fresh.urlFor(user, 'shop'), { ...inputs, 'dry-run': true }, client());
    expect(fresh.sql("SELECT count(*) FROM pg_database WHERE datname = 'shop'")).toBe('0');
    const { report } = await load(fresh.urlFor(user, 'shop'), inputs, client());
    expect(report.loaded).toEqual({ file: 'database.sql', tables: 2, rows: 10 });
    expect(stateOf(fresh)).toEqual(stateOf(old));
    expect(stateOf(old).reads[1].slice(0, 3)).toEqual(['2|reports', '2', 'refused']);

    expect(fresh.sql("SELECT count(rolpassword), pg_has_role('admin', 'app', 'USAGE') FROM pg_authid")).toBe(
      '0|f',
    );
    const [lines] = report.notices.join().match(/ALTER ROLE .*;/);
    fresh.sqlAt(fresh.urlFor(user), lines);
    expect(fresh.sql('SELECT rolname FROM pg_authid WHERE rolpassword IS NOT NULL ORDER BY 1')).toBe(
      'app\nweb',
    );
  });

  test('what only a superuser can give is warned of, and no role of the server gets a member', async () => {
    const { fresh } = await stored(`${APPLICATION}; ALTER ROLE web BYPASSRLS`);
    fresh.sql('CREATE ROLE admin LOGIN CREATEDB CREATEROLE; CREATE ROLE readers');
    const { report } = await load(fresh.urlFor('admin', 'shop'), { key: KEY, create: true }, client());
    expect(report.warnings).toEqual([expect.stringContaining("web's BYPASSRLS")]);
    expect(report.notices).toContainEqual(expect.stringContaining('GRANT "readers" TO "web";'));
    expect(fresh.sql("SELECT pg_has_role('web', 'readers', 'MEMBER')")).toBe('f');
  });

  test('a right that only a superuser can revoke stops the load, until it is revoked or accepted', async () => {
    const revokes = [
      'ALL ON FUNCTION pg_catalog.pg_sleep(double precision) FROM PUBLIC',
      // The loader has no right at all on this one, so its REVOKE is an error and no warning.
      'ALL ON FUNCTION pg_catalog.pg_ls_waldir FROM pg_monitor',
      'SELECT ON TABLE pg_catalog.pg_stat_activity FROM PUBLIC',
      'SELECT(subname) ON TABLE pg_catalog.pg_subscription FROM PUBLIC',
      'ALL ON TYPE money FROM PUBLIC',
    ];
    const { old, fresh } = await stored(
      `${revokes.map((one) => `REVOKE ${one};`).join('')} SET ROLE app; CREATE TABLE notes ()`,
    );
    fresh.sql('CREATE ROLE app LOGIN CREATEDB');
    const url = fresh.urlFor('app', 'shop');
    const refusal = await failedLoad(url, { key: KEY, create: true, 'dry-run': true }, client());
    const [lines] = refusal.match(/REVOKE .*;/);
    expect([refusal, lines.split('REVOKE').length - 1]).toEqual([
      expect.stringMatching(/would be wider.*keep-owners: false/),
      revokes.length,
    ]);
    fresh.create('shop', "OWNER app TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'");
    expect(await failedLoad(url, { key: KEY }, client())).toContain(`${lines} Nothing was changed`);

    const accepted = { key: KEY, create: true, 'keep-owners': false };
    for (const inputs of [{ ...accepted, 'dry-run': true }, accepted]) {
      const { report } = await load(fresh.urlFor('app', 'wide'), inputs, client());
      expect(report.warnings).toEqual([expect.stringContaining(`until a superuser runs: ${lines}`)]);
    }

    fresh.sqlAt(fresh.urlFor('postgres', 'shop'), lines);
    await load(url, { key: KEY, strict: true }, client());
    expect(stateOf(fresh).schema).toEqual(stateOf(old).schema);
  });

  test("so does one on an extension's object, which shows only in the load", async () => {
    const { fresh } = await stored(
      `CREATE SCHEMA "é. ON (x"; CREATE EXTENSION hstore SCHEMA "é. ON (x"; SET search_path = "é. ON (x";
      REVOKE ALL ON FUNCTION hstore(text, text), each FROM PUBLIC; SET ROLE app; CREATE TABLE public.notes ()`,
    );
    fresh.sql('CREATE ROLE app LOGIN');
    const empty = fresh.create('shop', 'OWNER app');
    const inputs = { key: KEY, 'best-effort': true };
    const refusal = await failedLoad(fresh.urlFor('app', 'shop'), inputs, client());
    expect(refusal.match(/(?<=x"\.)\w+(?=\()/g).sort()).toEqual(['each', 'hstore']);
    expect(fresh.sqlAt(empty, "SELECT to_regclass('notes'), count(*) FROM pg_extension")).toBe('|1');
  });

  test('a right that the dump grants again, or that this server never gave, stops nothing', async () => {
    const ofHost = `CREATE SCHEMA landlord; GRANT USAGE ON SCHEMA landlord TO PUBLIC;
      CREATE FUNCTION landlord.rent(days int) RETURNS int LANGUAGE sql AS 'SELECT 1'; REVOKE ALL ON FUNCTION landlord.rent FROM PUBLIC;
      CREATE FUNCTION landlord.rent(days text) RETURNS int LANGUAGE sql AS 'SELECT 2'`;
    const { fresh } = await stored(
      `${ofHost}; GRANT UPDATE ON pg_catalog.pg_am TO PUBLIC; SET ROLE app; CREATE TABLE notes ();
      CREATE FUNCTION mine() RETURNS int LANGUAGE sql AS 'SELECT 3'; REVOKE ALL ON FUNCTION mine FROM PUBLIC`,
    );
    fresh.sql('CREATE ROLE app LOGIN');
    fresh.sqlAt(fresh.create('shop', 'OWNER app'), ofHost);
    const { report } = await load(fresh.urlFor('app', 'shop'), { key: KEY }, client());
    expect(report.warnings).toEqual([]);
  });

  test('the stock client brings it back as it was, too', async () => {
    const { old, fresh } = await stored();
    const url = fresh.create('shop', "TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'");
    const { path } = await restore({ key: KEY });
    execFileSync(join(binOf(), 'psql'), [
      '-X',
      '--set=ON_ERROR_STOP=1',
      '--file',
      join(path, 'database.sql'),
      url,
    ]);
    expect(stateOf(fresh)).toEqual(stateOf(old));
  });

  test('an ordinary owner is told all that is missing at once, and owns all only by its own word', async () => {
    const { fresh } = await stored(`${APPLICATION}; CREATE EXTENSION hstore`);
    fresh.sql('CREATE ROLE app LOGIN');
    fresh.create('shop', 'OWNER app');
    const url = fresh.urlFor('app', 'shop');
    // A schema that is there already does not make what goes into it the host's.
    fresh.sqlAt(url, 'CREATE SCHEMA sales');
    const refusal = await failedLoad(url, { key: KEY, 'dry-run': true }, client());
    expect(refusal).toMatch(
      /CREATE ROLE "readers".*the function sales.who\(\) and the view sales.shown may get past.*keep-owners: false/,
    );
    fresh.sql(/run: (.*;)/.exec(refusal)[1]);
    expect(await failedLoad(url, { key: KEY }, client())).toMatch(/may get past.*Nothing was changed/);
    await load(url, { key: KEY, 'keep-owners': false }, client());
    expect(fresh.sqlAt(url, 'SELECT count(*), sales.who() FROM sales.shown')).toBe('9|app');
  });

  test('an ordinary owner gets its own database back as it was', async () => {
    const { old, fresh } = await stored(
      APPLICATION.replaceAll('OWNER TO reports', 'OWNER TO app').replace(
        /SET ROLE reports;.*|ALTER ROLE web IN.*/g,
        '',
      ),
    );
    fresh.sql(ROLES.replace('CREATE ROLE stranger LOGIN;', ''));
    fresh.create('shop', "OWNER app TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'");
    await load(fresh.urlFor('app', 'shop'), { key: KEY, strict: true }, client());
    expect(stateOf(fresh)).toEqual(stateOf(old));
  });

  test('a dump without owners, or a role that is wider here, does not give a definer more rights', async () => {
    const { old, fresh } = await stored();
    fresh.sql('CREATE ROLE reports BYPASSRLS');
    const url = fresh.create('shop');
    expect(await failedLoad(url, { key: KEY }, client())).toMatch(
      /sales.shown may get past.*Nothing was changed/,
    );
    await backup({ 'db.sql': dumpOf(old, '--no-owner') }, { source: 'earlier' });
    expect(await failedLoad(url, { source: 'earlier' }, client())).toMatch(/sales.shown may get past/);
    const { report } = await load(url, { source: 'earlier', 'keep-owners': false }, client());
    expect(report.notices).toContain('The dump has no owners, so postgres owns all.');
  });

  test('names with line breaks come back, with their owners or without', async () => {
    const [schema, table, owner, reader] = ['"s\n1"', '"t\r\n2"', '"o\n3"', '"r\r4"'];
    const notes = `${schema}.${table}`;
    const { old, fresh } = await stored(
      `CREATE ROLE ${owner}; CREATE ROLE ${reader}; CREATE SCHEMA ${schema} AUTHORIZATION ${owner}; GRANT USAGE ON SCHEMA ${schema} TO ${reader};
      CREATE TABLE ${notes} AS SELECT 1 AS id; ALTER TABLE ${notes} OWNER TO ${owner}; GRANT SELECT ON ${notes} TO ${reader} WITH GRANT OPTION;
      CREATE VIEW ${schema}.shown AS TABLE ${notes}; ALTER VIEW ${schema}.shown OWNER TO ${reader};
      SET ROLE ${reader}; GRANT SELECT ON ${notes} TO app; SET ROLE app; CREATE TABLE plain ()`,
    );
    fresh.sql('CREATE ROLE admin LOGIN CREATEDB CREATEROLE');
    await load(fresh.urlFor('admin', 'shop'), { key: KEY, create: true, strict: true }, client());
    expect(stateOf(fresh).schema).toEqual(stateOf(old).schema);
    expect(fresh.sql("SELECT count(*) FROM pg_roles WHERE rolname LIKE '% %'")).toBe('0');

    fresh.create('own', 'OWNER app');
    const url = fresh.urlFor('app', 'own');
    expect(await failedLoad(url, { key: KEY }, client())).toMatch(/shown may get past/);
    await load(url, { key: KEY, 'keep-owners': false }, client());
    expect(fresh.sqlAt(url, `TABLE ${schema}.shown`)).toBe('1');
  });

  test("the target's default privileges open nothing, and stay for what comes later", async () => {
    const { fresh } = await stored();
    const url = fresh.create('shop');
    fresh.sqlAt(
      url,
      'ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO stranger; ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT SELECT ON TABLES TO PUBLIC; ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC',
    );
    const defaults = () =>
      fresh.sqlAt(
        url,
        'SELECT defaclobjtype, aclexplode(defaclacl)::text FROM pg_default_acl WHERE defaclrole = 10 ORDER BY 1, 2',
      );
    const before = defaults();
    await load(url, { key: KEY }, client());
    expect(
      fresh.sqlAt(
        url,
        "SELECT has_table_privilege('stranger', 'wages', 'SELECT'), has_function_privilege('web', 'sales.who()', 'EXECUTE')",
      ),
    ).toBe('f|t');
    expect(defaults()).toBe(before);
  });
});
