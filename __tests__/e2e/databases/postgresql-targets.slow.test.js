import { failedLoad, load, startOver, store } from '../../support/databases.js';
import { POSTGRES_VERSIONS, startPostgres } from '../../support/postgres.js';
import { runAction } from '../../support/world.js';

const WAGES = 'CREATE TABLE wages AS SELECT 4200 AS pay';
const PEEK = `CREATE FUNCTION peek(int) RETURNS int SECURITY DEFINER LANGUAGE sql AS 'SELECT pay FROM public.wages'; REVOKE ALL ON FUNCTION peek FROM PUBLIC`;
const NEIGHBOUR = 'CREATE SCHEMA crm; CREATE TABLE crm.leads AS SELECT 1 AS id, 2 AS rank';

describe.each(POSTGRES_VERSIONS)('PostgreSQL, %s', (_, test, binOf, client) => {
  async function stored(original, inputs, settings) {
    const server = await startPostgres(undefined, { bin: binOf(), settings });
    server.sql('CREATE ROLE web LOGIN; CREATE ROLE app LOGIN');
    const shop = server.create('shop');
    server.sqlAt(shop, 'SET client_min_messages = error', original);
    await store(shop, inputs, client());
    const target = (name, statements) => {
      const url = server.create(name);
      server.sqlAt(url, statements);
      return url;
    };
    const asWeb = (name, query) => {
      try {
        return server.sqlAt(server.urlFor('web', name), query);
      } catch {
        return 'refused';
      }
    };
    return { server, target, asWeb };
  }

  test("in a database that is in use, what would reach beyond the dump's own objects is left out and named", async () => {
    const { server, target } = await stored(
      `${WAGES}; CREATE EXTENSION pgcrypto; CREATE EXTENSION hstore; CREATE SCHEMA mine; CREATE CAST (text AS int) WITH INOUT;
      REVOKE ALL ON FUNCTION gen_salt(text), akeys FROM PUBLIC; GRANT EXECUTE ON FUNCTION pg_read_file(text) TO web;
      CREATE FUNCTION gen_salt(bool) RETURNS int LANGUAGE sql AS 'SELECT 1'; REVOKE ALL ON FUNCTION gen_salt(bool) FROM PUBLIC;
      ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO PUBLIC; ALTER DEFAULT PRIVILEGES IN SCHEMA mine GRANT USAGE ON SEQUENCES TO web;
      CREATE PUBLICATION everything FOR ALL TABLES; CREATE PUBLICATION own FOR TABLE wages; CREATE PUBLICATION place FOR TABLES IN SCHEMA public;
      CREATE FUNCTION guard() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''no drops''; END'; CREATE EVENT TRIGGER guard ON sql_drop EXECUTE FUNCTION guard()`,
    );
    const url = target('busy', `${NEIGHBOUR}; CREATE EXTENSION pgcrypto`);
    expect((await load(url, { 'dry-run': true }, client())).report.notices).toEqual([
      expect.stringMatching(
        /would leave out what reaches.*CAST.*publication everything.*event trigger guard/,
      ),
    ]);
    const { report } = await load(url, {}, client());
    expect(report.warnings.map((text) => /^Left out the (.*): .* other tables too/.exec(text)[1])).toEqual([
      'CAST (text AS integer)',
      'publication everything',
      expect.stringContaining('publication tables in schema'),
      expect.stringContaining('grants on FUNCTION pg_read_file'),
      'grants on FUNCTION gen_salt(text)',
      'DEFAULT PRIVILEGES FOR TABLES',
      'event trigger guard',
    ]);
    expect(
      server.sqlAt(
        url,
        'UPDATE crm.leads SET id = 2; ALTER TABLE crm.leads DROP rank',
        "SELECT has_function_privilege('web', f, 'EXECUTE') FROM unnest('{gen_salt(text), gen_salt(bool), akeys(hstore), pg_read_file(text)}'::text[]) f",
        'SELECT defaclnamespace::regnamespace, pubname, tablename FROM pg_default_acl, pg_publication_tables',
      ),
    ).toBe('t\nf\nf\nf\nmine|own|wages');
  });

  test("another application's publications get none of the dump's tables", async () => {
    const { server, target } = await stored(`${WAGES}; CREATE PUBLICATION feed FOR TABLE wages`, {}, [
      'wal_level=logical',
    ]);
    const url = target('busy', `${NEIGHBOUR}; CREATE PUBLICATION feed FOR TABLE crm.leads`);
    await load(url, {}, client());
    expect(server.sqlAt(url, 'SELECT tablename FROM pg_publication_tables')).toBe('leads');

    const sending = target('sending', `${NEIGHBOUR}; CREATE PUBLICATION everything FOR ALL TABLES`);
    await load(sending, { 'dry-run': true }, client());
    server.sqlAt(sending, "SELECT pg_create_logical_replication_slot('subscriber', 'pgoutput')");
    expect(await failedLoad(sending, {}, client())).toContain('publication everything would send');
    await load(sending, { 'best-effort': true }, client());
  });

  test('a dry run is refused for a revoked function that an extension has yet to bring', async () => {
    const { server } = await stored(
      `${WAGES}; ALTER TABLE wages OWNER TO app; CREATE EXTENSION pg_trgm; REVOKE ALL ON FUNCTION similarity FROM PUBLIC`,
    );
    server.create('own', 'OWNER app');
    const into = server.urlFor('app', 'own');
    for (const inputs of [{ 'dry-run': true }, {}]) {
      expect(await failedLoad(into, inputs, client())).toMatch(/may not revoke.*similarity/);
    }
  });

  test("the target's schema and database let in nobody whom the original kept from its tables", async () => {
    const { server, target, asWeb } = await stored(
      `${WAGES}; GRANT SELECT ON wages TO PUBLIC; REVOKE ALL ON SCHEMA public FROM PUBLIC; REVOKE ALL ON DATABASE shop FROM PUBLIC`,
    );
    const empty = target(
      'empty',
      'GRANT ALL ON SCHEMA public TO web; GRANT CONNECT ON DATABASE empty TO app',
    );
    const { report } = await load(empty, { strict: true }, client());
    expect(report.notices).toEqual([expect.stringContaining('REVOKE USAGE ON SCHEMA public FROM web')]);
    expect(server.sqlAt(empty, "SELECT has_schema_privilege('web', 'public', 'USAGE')")).toBe('f');

    const [busy, accepted] = ['busy', 'accepted'].map((name) => target(name, NEIGHBOUR));
    const [lines] = (await failedLoad(busy, {}, client())).match(/REVOKE .*;(?= Nothing was changed)/);
    expect(lines).toMatch(/CONNECT ON DATABASE busy FROM PUBLIC.*USAGE ON SCHEMA public FROM PUBLIC/);
    expect(await failedLoad(busy, { 'dry-run': true }, client())).toContain(lines);
    server.sqlAt(busy, lines);
    await load(busy, { 'dry-run': true, strict: true }, client());
    await load(busy, {}, client());
    expect(asWeb('busy', 'TABLE public.wages')).toBe('refused');
    expect((await load(accepted, { 'keep-owners': false }, client())).report.warnings).toContainEqual(
      expect.stringContaining('Rights are wider'),
    );
  });

  test('a loader that cannot close the database is refused where that opens a table', async () => {
    const { server, target } = await stored(
      `${WAGES}; ALTER TABLE wages OWNER TO app; GRANT SELECT ON wages TO web; REVOKE ALL ON DATABASE shop FROM PUBLIC`,
    );
    target('lent', 'GRANT ALL ON SCHEMA public TO app');
    for (const inputs of [{ 'dry-run': true }, {}]) {
      expect(await failedLoad(server.urlFor('app', 'lent'), inputs, client())).toContain(
        'REVOKE CONNECT ON DATABASE lent FROM PUBLIC',
      );
    }
  });

  test.each(['--no-owner', '--format=custom'])(
    'a dump of pg_dump %s keeps out whom its own grants kept out',
    async (flag) => {
      const { server, target, asWeb } = await stored(
        `${WAGES}; GRANT SELECT ON wages TO PUBLIC; REVOKE ALL ON SCHEMA public FROM PUBLIC; GRANT USAGE ON SCHEMA public TO app`,
      );
      startOver();
      const command = `shop.sql: pg_dump ${flag} '${server.urlFor('postgres', 'shop')}'`;
      await runAction({ command: 'snapshot', 'from-command': command }, client());
      const { report } = await load(
        target('empty', 'GRANT ALL ON SCHEMA public TO web, app'),
        { strict: true },
        client(),
      );
      expect(report.notices).toContainEqual(expect.stringContaining('does not record who could'));
      expect([
        asWeb('empty', 'TABLE public.wages'),
        server.sqlAt(server.urlFor('app', 'empty'), 'TABLE wages'),
      ]).toEqual(['refused', '4200']);
      const busy = target('busy', NEIGHBOUR);
      for (const inputs of [{ 'dry-run': true }, {}]) {
        expect(await failedLoad(busy, inputs, client())).toContain(
          'REVOKE USAGE ON SCHEMA public FROM PUBLIC',
        );
      }
    },
  );

  test("a host's administrator gives the database its owner, and is told what only a superuser may create", async () => {
    const { server } = await stored(
      `CREATE ROLE boss; ALTER DATABASE shop OWNER TO boss; ${WAGES}; ALTER TABLE wages OWNER TO app; CREATE CAST (text AS int) WITH INOUT;
      CREATE FUNCTION tenant() RETURNS int SET app.tenant = '1' RETURN 1; ALTER FUNCTION tenant OWNER TO app;
      COMMENT ON FUNCTION tenant IS 'gone'; GRANT EXECUTE ON FUNCTION tenant TO web`,
    );
    server.sql('DROP DATABASE shop', 'DROP ROLE boss, app; CREATE ROLE admin LOGIN CREATEDB CREATEROLE');
    const into = server.urlFor('admin', 'back');
    expect((await load(into, { create: true, 'dry-run': true }, client())).report.notices).toContainEqual(
      expect.stringMatching(/would leave out what only a superuser.*CAST.*public.tenant/),
    );
    const { report } = await load(into, { create: true }, client());
    expect([report.loaded.rows, report.warnings]).toEqual([
      1,
      [
        expect.stringContaining('the CAST (text AS integer)'),
        expect.stringContaining('the function public.tenant()'),
      ],
    ]);
    expect(
      server.sql(
        "SELECT datdba::regrole, pg_has_role('admin', datdba, 'USAGE') FROM pg_database WHERE datname = 'back'",
      ),
    ).toBe('boss|f');
  });

  test("a function that the target has in public stays, if it is the dump's", async () => {
    const rent = (amount) => `CREATE FUNCTION rent(days int) RETURNS int LANGUAGE sql AS 'SELECT ${amount}'`;
    const { target } = await stored(`${WAGES}; ${rent(1)}`);
    expect((await load(target('same', rent(1)), { strict: true }, client())).report.notices).toEqual([
      expect.stringContaining('the function public.rent(integer)'),
    ]);
    const other = target('other', rent(12));
    expect((await load(other, { 'dry-run': true }, client())).report.notices).toEqual([
      expect.stringMatching(/public.rent.*would be refused/),
    ]);
    expect(await failedLoad(other, {}, client())).toMatch(/public.rent.*already exists.*Nothing was changed/);
  });

  test('a user who may not use PL/pgSQL is told the grant', async () => {
    const { server, target } = await stored(WAGES);
    target('strict', 'REVOKE USAGE ON LANGUAGE plpgsql FROM PUBLIC');
    expect(await failedLoad(server.urlFor('app', 'strict'), {}, client())).toContain(
      'GRANT USAGE ON LANGUAGE plpgsql',
    );
  });

  test('a dump without grants leaves a definer closed', async () => {
    const { server, asWeb } = await stored(
      `${WAGES}; ${PEEK}; CREATE FUNCTION open() RETURNS int SECURITY DEFINER RETURN 1`,
      {
        'dump-options': '--no-acl',
      },
    );
    await load(server.create('back'), { strict: true }, client());
    expect([asWeb('back', 'SELECT peek(0)'), asWeb('back', 'SELECT open()')]).toEqual(['refused', '1']);
  });

  test("what a host's event trigger grants on each new object is taken back", async () => {
    const { target, asWeb } = await stored(
      `${WAGES}; ${PEEK}; CREATE TABLE prices AS SELECT 7; GRANT SELECT ON prices TO web`,
    );
    const url = target(
      'hosted',
      `CREATE SCHEMA landlord; CREATE FUNCTION landlord.share() RETURNS event_trigger LANGUAGE plpgsql AS $$ DECLARE one record; BEGIN
        FOR one IN SELECT * FROM pg_event_trigger_ddl_commands() LOOP EXECUTE format('GRANT ALL ON %s %s TO web', one.object_type, one.object_identity); END LOOP; END $$;
      CREATE EVENT TRIGGER share ON ddl_command_end WHEN TAG IN ('CREATE TABLE', 'CREATE FUNCTION') EXECUTE FUNCTION landlord.share()`,
    );
    await load(url, { strict: true }, client());
    expect(
      ['TABLE wages', 'SELECT peek(0)', 'DELETE FROM prices', 'TABLE prices'].map((query) =>
        asWeb('hosted', query),
      ),
    ).toEqual(['refused', 'refused', 'refused', '7']);
  });

  test("an owner who follows a dry run's advice on extensions can load", async () => {
    const extension = 'CREATE SCHEMA ext; CREATE EXTENSION pgcrypto SCHEMA ext';
    const { server, target } = await stored(`${extension}; GRANT USAGE ON SCHEMA ext TO app;
      REVOKE ALL ON FUNCTION ext.digest(text, text) FROM PUBLIC; GRANT ALL ON FUNCTION ext.digest(text, text) TO app;
      CREATE TABLE users AS SELECT 'a' AS mail; CREATE INDEX ON users (ext.digest(mail, 'sha1')); ALTER TABLE users OWNER TO app`);
    const asAdmin = target('back', `${extension}; ALTER DATABASE back OWNER TO app`);
    const back = server.urlFor('app', 'back');
    const refusal = await failedLoad(back, { 'dry-run': true }, client());
    server.sqlAt(asAdmin, /run there: (.*;)/.exec(refusal)[1]);
    const { notices } = (await load(back, { 'dry-run': true }, client())).report;
    const [, grant] = /administrator run: (.*;)/.exec(notices.join('\n'));
    expect(await failedLoad(back, {}, client())).toContain(grant);
    server.sqlAt(asAdmin, grant);
    await load(back, {}, client());
    expect(server.sqlAt(back, "SELECT length(ext.digest(mail, 'sha1')) FROM users")).toBe('20');
  });
});
