import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backupJob, pathsIn } from '../../support/backups.js';
import { failedLoad, load, startOver, store, storeNotGood } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { waitFor } from '../../support/servers.js';
import { testWith } from '../../support/tools.js';
import { afterwards, expectRefusal, runAction, tryAction } from '../../support/world.js';

const applicationFor = (kind) => `CREATE DATABASE shop COLLATE utf8mb4_bin; USE shop;
  CREATE USER app IDENTIFIED BY 'secret'; CREATE USER reports; CREATE USER web; CREATE USER stranger; CREATE ROLE readers;
  CREATE TABLE notes (id int PRIMARY KEY, shared bool, body blob); INSERT INTO notes VALUES (1, true, 'a'), (2, false, 'b');
  GRANT ALL ON shop.* TO app; GRANT SELECT ON shop.* TO reports; GRANT SELECT (id) ON notes TO web;
  CREATE DEFINER = reports VIEW shown AS SELECT id FROM notes WHERE id < 2;
  CREATE DEFINER = reports VIEW tally AS SELECT count(id) AS n FROM shown;
  CREATE DEFINER = app FUNCTION who() RETURNS text READS SQL DATA RETURN current_user();
  CREATE DEFINER = app TRIGGER noted BEFORE INSERT ON notes FOR EACH ROW SET NEW.body = 'new';
  CREATE DEFINER = app EVENT tidy ON SCHEDULE EVERY 1 DAY STARTS '2037-01-01' DO DELETE FROM notes;
  GRANT SELECT ON tally TO web; GRANT EXECUTE ON FUNCTION who TO readers; GRANT readers TO web WITH ADMIN OPTION;
  SET DEFAULT ROLE readers ${kind === 'MySQL' ? 'TO' : 'FOR'} web`;
const READS = ['SELECT n FROM tally', 'SELECT who()', 'SELECT id FROM notes', 'SELECT body FROM notes'];

function certificate() {
  const place = mkdtempSync(join(tmpdir(), 'rotator-tls-'));
  afterwards(() => rmSync(place, { recursive: true }));
  const [key, cert] = ['key', 'cert'].map((name) => join(place, name));
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=test', '-keyout', key, '-out', cert],
    { stdio: 'pipe' },
  );
  for (const path of [place, key, cert]) chmodSync(path, 0o755);
  return { cert, settings: [`--ssl-key=${key}`, `--ssl-cert=${cert}`] };
}

describe.each([
  ['MariaDB', testWith('mariadb-server')],
  ['MySQL', testWith('mysql-server=8.4')],
])('%s', (kind, test) => {
  /** The schema's own dump, the grants, and what each user can read. */
  function stateOf({ client, sql }) {
    const read = (user, query) => {
      try {
        return execFileSync(client[0], [...client.slice(1), `--user=${user}`, 'shop', '-Ne', query], {
          stdio: 'pipe',
        }).toString();
      } catch {
        return 'refused';
      }
    };
    const flags = [
      '--no-data',
      '--routines',
      '--events',
      '--skip-comments',
      '--databases',
      ...(kind === 'MySQL' ? ['--set-gtid-purged=OFF'] : []),
    ];
    return {
      schema: execFileSync(`${client[0]}dump`, [...client.slice(1), ...flags, 'shop']).toString(),
      grants: ['app', 'reports', 'web', 'readers'].map((name) =>
        sql(`SHOW GRANTS FOR ${name}`)
          .replace(/ IDENTIFIED BY.*/, '')
          .split('\n')
          .sort(),
      ),
      reads: ['reports', 'web'].map((user) => READS.map((query) => read(user, query))),
    };
  }

  test('an application comes back as it was for an administrator, and for its owner only by its own word', async () => {
    const [old, fresh] = await Promise.all([startMySql(kind), startMySql(kind)]);
    const { options } = old;
    old.sql(applicationFor(kind));
    await store(old.urlFor('root', 'shop'), {}, options);

    fresh.sql('CREATE USER keeper; CREATE DATABASE own; GRANT ALL ON own.* TO keeper');
    const own = fresh.urlFor('keeper', 'own');
    expect(await failedLoad(own, {}, options)).toMatch(
      /the view `shown` and the view `tally` may get past.*Nothing was changed/,
    );
    expect((await load(own, { 'keep-owners': false }, options)).report.warnings).toEqual([
      expect.stringContaining('GRANT SELECT ON `own`.`tally` TO `web`'),
    ]);
    expect(fresh.sql('SELECT n, own.who() FROM own.tally')).toBe('1\tkeeper@%');

    const { report } = await load(fresh.urlFor('root', 'shop'), { create: true, strict: true }, options);
    expect(report.loaded).toEqual({ file: 'database.sql', tables: 1, rows: 2 });
    expect(stateOf(fresh).reads.flat()).toEqual(Array(8).fill('refused'));
    expect(fresh.sql("SELECT status FROM information_schema.events WHERE event_schema = 'shop'")).toBe(
      'DISABLED',
    );
    for (const notice of report.notices) fresh.sql(/run: (.*)/.exec(notice)[1].replaceAll('<password>', ''));
    old.sql("ALTER USER app IDENTIFIED BY ''");
    expect(stateOf(fresh)).toEqual(stateOf(old));
    expect(stateOf(old).reads[1]).toEqual(['1\n', 'app@%\n', '1\n2\n', 'refused']);
    expect(fresh.sql("SELECT count(*) FROM mysql.user WHERE user = 'stranger'")).toBe('0');
  });

  test('line breaks in names start no event, and keep no definer', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    const [user, event] = ['`a\nb`', '`c\n``\nd`'];
    sql(`CREATE DATABASE shop; USE shop; CREATE USER ${user}; GRANT ALL ON shop.* TO ${user}; CREATE TABLE notes (id int);
      CREATE DEFINER = ${user} EVENT ${event} ON SCHEDULE EVERY 1 DAY STARTS '2037-01-01' DO DELETE FROM notes;
      CREATE DEFINER = ${user} VIEW shown AS SELECT id FROM notes; CREATE DEFINER = ${user} FUNCTION one() RETURNS int DETERMINISTIC RETURN 1`);
    await store(urlFor('root', 'shop'), {}, options);
    const { report } = await load(urlFor('root', 'back'), { create: true, 'keep-owners': false }, options);
    expect(report.notices).toContainEqual(expect.stringContaining('Events arrive disabled'));
    expect(
      sql(`USE information_schema; SELECT status, e.definer, v.definer, r.definer FROM events e, views v, routines r
        WHERE event_schema = 'back' AND table_schema = 'back' AND routine_schema = 'back'`).split('\t'),
    ).toEqual(['DISABLED', ...Array(3).fill(expect.stringMatching(/^root@/))]);
  });

  test('a second database of the lost server says how its users get their default role', async () => {
    const [old, fresh] = await Promise.all([startMySql(kind), startMySql(kind)]);
    old.sql(
      `${applicationFor(kind)}; CREATE DATABASE blog; CREATE TABLE blog.t (id int); GRANT SELECT ON blog.* TO web`,
    );
    await store(old.urlFor('root', '*'), {}, old.options);
    const back = (name) =>
      load(fresh.urlFor('root', name), { create: true, files: `${name}.sql` }, old.options);
    await back('blog');
    expect((await back('shop')).report.notices).toContainEqual(
      expect.stringMatching(/run: SET DEFAULT ROLE `readers`.* `web`/),
    );
  });

  test('no account comes back with more than it had', async () => {
    const [old, fresh] = await Promise.all([startMySql(kind), startMySql(kind)]);
    old.sql(String.raw`CREATE DATABASE my_shop; CREATE TABLE my_shop.t (id int); CREATE USER reader, gone ACCOUNT LOCK;
      CREATE USER app REQUIRE SUBJECT '/CN=it''s' WITH MAX_USER_CONNECTIONS 3; CREATE USER ''@localhost;
      GRANT ALL ON ${'`my\\_shop`'}.* TO app, gone, ''@localhost; GRANT ALL ON ${'`my%`'}.* TO reader; GRANT SELECT ON my_shop.* TO reader`);
    await store(old.urlFor('root', 'my_shop'), {}, old.options);
    const { notices, warnings } = (await load(fresh.urlFor('root', 'my_shop'), { create: true }, old.options))
      .report;
    expect([notices.join().match(/(?<=ALTER USER `)\w+/g), warnings]).toEqual([
      ['app'],
      [
        expect.stringContaining('``@`localhost` were not'),
        ...(kind === 'MySQL' ? [expect.stringContaining('`reader`@`%` (`my%` and `my_shop`)')] : []),
      ],
    ]);
    expect(fresh.sql("SELECT user, hex(db), delete_priv FROM mysql.db WHERE db LIKE 'my%' ORDER BY 1")).toBe(
      old.sql(
        "SELECT user, hex(db), delete_priv FROM mysql.db WHERE db LIKE 'my%p' AND user <> '' ORDER BY 1",
      ),
    );
    const limits = "SELECT x509_subject, max_user_connections FROM mysql.user WHERE user = 'app'";
    expect(fresh.sql(limits)).toBe("/CN=it's\t3");

    fresh.sql('CREATE DATABASE used; CREATE PROCEDURE used.mine() SELECT 1');
    expect(await failedLoad(fresh.urlFor('root', 'used'), {}, old.options)).toMatch(
      /1 routine or event already.*Nothing was changed/,
    );
  });

  test('what the server once took loads again: a large BLOB, a wide table and a large document', async () => {
    const { sql, urlFor, options } = await startMySql(kind, ['--max-allowed-packet=4M']);
    const columns = Array.from({ length: 45 }, (_, n) => `, c${n} varchar(60)`).join('');
    sql(`CREATE DATABASE shop; USE shop; CREATE TABLE scans (id int PRIMARY KEY, a longblob, note text, b longblob);
      INSERT INTO scans VALUES (1, repeat(x'00ff27', 1000000), 'it''s 0x12 \\\\', repeat(x'5c', 900001)), (2, '', '', x'01');
      SET SESSION innodb_strict_mode = 0; CREATE TABLE wide (id int PRIMARY KEY ${columns}) CHARSET utf8mb4; INSERT INTO wide (id) VALUES (1);
      CREATE TABLE pages (slug varchar(9) UNIQUE, doc json); INSERT INTO pages VALUES ('a', json_array(repeat('x', 600000))), ('b', '[]')`);
    await store(urlFor('root', 'shop'), {}, options);
    await load(urlFor('root', 'back'), { create: true, strict: true }, options);
    const state = (name) => sql(`SELECT md5(a), note, md5(b) FROM ${name}.scans`);
    expect(state('back')).toBe(state('shop'));

    sql('SET GLOBAL max_allowed_packet = 2097152; CREATE DATABASE small');
    expect(await failedLoad(urlFor('root', 'small'), {}, options)).toMatch(
      /SET GLOBAL max_allowed_packet = 4194304.*Nothing was changed/,
    );
  });

  test('FLOAT and JSON are a lack only where a row changes', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    const url = urlFor('root', 'shop');
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (price float, total float, doc json);
      INSERT INTO shop.t VALUES (19.9, 0.5, '{"a": [1.10, 1e300, "é"]}'), (NULL, NULL, NULL)`);
    await store(url, { strict: true }, options);
    sql('UPDATE shop.t SET total = 1234567');
    expect(await storeNotGood(url, {}, options)).toMatch(/FLOAT, in t\.total\./);
    for (const value of kind === 'MySQL' ? ['19.90', 'curdate()', '0.9999999999999999e0'] : []) {
      sql(`UPDATE shop.t SET total = 1, doc = json_object('a', ${value})`);
      expect(await storeNotGood(url, {}, options)).toMatch(/digit of a double.*JSON of t\.doc\./);
    }
  });

  test('best-effort loads past a view that fails, and create leaves nothing of a load that does', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE other; CREATE TABLE other.t (id int); CREATE DATABASE shop; CREATE TABLE shop.orders AS SELECT 1 AS id;
      CREATE VIEW shop.far AS SELECT id FROM other.t`);
    await store(urlFor('root', 'shop'), {}, options);
    sql('DROP DATABASE other');
    expect(await failedLoad(urlFor('root', 'back'), { create: true }, options)).toMatch(
      /best-effort.*dropped again/,
    );
    expect(sql("SHOW DATABASES LIKE 'back'")).toBe('');
    expect(await failedLoad(urlFor('root', 'back'), { create: true, 'best-effort': true }, options)).toMatch(
      /^database.sql was loaded without a statement.*other[^\n]*$/,
    );
    expect(sql('SELECT id FROM back.orders')).toBe('1');
  });

  test('a URL that asks for TLS gets it, or fails', async () => {
    const { cert, settings } = certificate();
    const [plain, secure] = await Promise.all([
      startMySql(kind, [kind === 'MySQL' ? '--tls-version=' : '--skip-ssl']),
      startMySql(kind, settings),
    ]);
    for (const { sql } of [plain, secure]) sql('CREATE DATABASE shop; CREATE TABLE shop.t (id int)');
    secure.sql('CREATE USER job REQUIRE SSL; GRANT ALL ON *.* TO job');
    for (const asked of ['ssl=true', 'ssl-mode=REQUIRED', `ssl-ca=${cert}`]) {
      await expectRefusal(
        backupJob({ database: `${plain.urlFor('root', 'shop')}?${asked}` }),
        /TLS|SSL/,
        plain.options,
      );
      await store(`${secure.urlFor('job', 'shop')}?${asked}`, {}, secure.options);
    }
    await expectRefusal(
      backupJob({ database: `${secure.urlFor('job', 'shop')}?sslaccept=strict` }),
      /TLS|SSL/,
      secure.options,
    );
  });

  test("* stores each database, past the server's limits, and says when it waits for a lock", async () => {
    const { sql, client, urlFor, options } = await startMySql(kind);
    sql('CREATE DATABASE `my-shop`; CREATE TABLE `my-shop`.t AS SELECT 1 AS id; CREATE DATABASE blog');
    sql(
      `SET GLOBAL ${kind === 'MySQL' ? 'max_execution_time = 500, GLOBAL lock_wait_timeout = 1' : 'max_statement_time = 0.5'}`,
    );
    const holder = spawn(client[0], [...client.slice(1), 'my-shop'], { stdio: ['pipe', 'ignore', 'ignore'] });
    afterwards(() => holder.kill());
    holder.stdin.write('LOCK TABLES t WRITE;\n');
    await waitFor(() => sql('SHOW OPEN TABLES WHERE in_use > 0'));
    const started = (child) =>
      child.stdout.on('data', (text) => text.includes('waits for a lock') && holder.stdin.end());
    expect(
      (await runAction(backupJob({ database: urlFor('root', '*') }), { ...options, started })).log,
    ).toContain('waits for a lock');
    expect(pathsIn().slice(1)).toEqual(['blog.sql', 'my-shop.sql']);

    startOver();
    sql('CREATE USER job; GRANT SELECT ON `my-shop`.* TO job');
    const { report } = await tryAction(backupJob({ database: urlFor('job', '*') }), options);
    sql(`GRANT ${/Grant it (.*?), or/.exec(report.alarms[0])[1]} TO job`);
  });
});

testWith('mariadb-server')("a server's answer about a wide schema is not cut short", async () => {
  const { sql, urlFor } = await startMySql('MariaDB');
  const columns = Array.from(
    { length: 200 },
    (_, n) => `, reading_${String(n).padStart(50, '0')} float`,
  ).join('');
  sql('CREATE DATABASE lab');
  for (let n = 0; n < 48; n++) {
    sql(`CREATE TABLE lab.station_${String(n).padStart(52, '0')} (id int ${columns})`);
  }
  await store(urlFor('root', 'lab'));
  expect((await load(urlFor('root', 'back'), { create: true })).report.loaded.tables).toBe(48);
});
