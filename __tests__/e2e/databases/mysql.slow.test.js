import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  backupJob,
  ENCRYPTED,
  KEY,
  MANIFEST,
  pathsIn,
  restore,
  SPLIT,
} from '../../support/backups.js';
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
import { startMySql } from '../../support/mysql.js';
import { waitFor } from '../../support/servers.js';
import { NEWER, testWith } from '../../support/tools.js';
import { expectRefusal, folder, machine, origin, tryAction } from '../../support/world.js';

const AWKWARD = String.raw`
  CREATE DATABASE shop CHARACTER SET latin1; USE shop;
  CREATE TABLE things (id int AUTO_INCREMENT PRIMARY KEY, name text CHARACTER SET utf8mb4, old varchar(9), scan blob,
    ratio double, bits bit(9), at timestamp(6) NULL, doc json, place point, twice int AS (length(old) * 2) STORED, FULLTEXT (name));
  INSERT INTO things (name, old, scan, ratio, bits, at, doc, place) VALUES
    ('🧾 crème\n; USE mysql;\nUSE mysql;\\! x', 'é', x'00ff0a5c27', 0.1e0 + 0.2e0, b'100000001', '2025-03-30 01:30:00.123456', '{"a": "🧾"}', POINT(1, 2)),
    ('', '', '', -1e308, 0, NULL, 'null', NULL), (NULL, NULL, repeat(x'00ff', 30000), NULL, NULL, NULL, NULL, NULL);
  ALTER TABLE things AUTO_INCREMENT = 777;
  CREATE TABLE debits (id int AUTO_INCREMENT PRIMARY KEY); CREATE TABLE zcredits (id int PRIMARY KEY);
  CREATE TRIGGER mirror AFTER INSERT ON debits FOR EACH ROW INSERT INTO zcredits VALUES (NEW.id);
  CREATE VIEW named AS SELECT id FROM things WHERE MATCH (name) AGAINST ('crème');
  CREATE FUNCTION answer() RETURNS int DETERMINISTIC RETURN 42; CREATE PROCEDURE ask() SELECT answer(), '
USE mysql;
';
  CREATE EVENT tidy ON SCHEDULE EVERY 1 DAY DISABLE DO SELECT 1;
  ALTER DATABASE shop CHARACTER SET utf8mb4`;
const STATE = `SELECT id, hex(name), hex(old), md5(scan), ratio, bits + 0, at, doc, ST_AsText(place), twice FROM things ORDER BY id;
  SELECT * FROM named; CALL ask(); SELECT event_name, status FROM information_schema.events WHERE event_schema = DATABASE();
  INSERT INTO things () VALUES (); SELECT max(id) FROM things`;
const ORDERS = `CREATE DATABASE shop; USE shop; CREATE TABLE orders (id int AUTO_INCREMENT PRIMARY KEY, note text);
  INSERT INTO orders (note) VALUES (''); ${'INSERT INTO orders (note) SELECT md5(rand()) FROM orders;'.repeat(12)}`;

describe.each([
  ['MariaDB', testWith('mariadb-server'), 'SELECT ON mysql.proc'],
  ['MySQL', testWith('mysql-server=8.4'), 'SHOW_ROUTINE ON *.*'],
])('%s', (kind, test, routinesGrant) => {
  test('a busy database comes back row by row, once its user has the grants that each snapshot asks for', async () => {
    const { sql, client, urlFor, options } = await startMySql(kind);
    sql(
      `${AWKWARD}; CREATE DATABASE back; CREATE DATABASE hand; CREATE USER backup IDENTIFIED BY 'p#ss/w@rd'; GRANT SELECT, SHOW VIEW ON shop.* TO backup`,
    );
    writeFileSync(join(machine.home, '.my.cnf'), '[client]\npassword=other\n[mysqldump]\nno-data\n');
    const url = urlFor('backup:p%23ss%2Fw@rd', 'shop');
    const grants = (await storeNotGood(url, ENCRYPTED, options)).match(/(?<=Grant it ).*?(?=, or)/g);
    expect(grants).toEqual(['TRIGGER ON `shop`.*', 'EVENT ON `shop`.*', routinesGrant]);
    const without = { ...ENCRYPTED, 'dump-options': '--skip-triggers --skip-events --skip-routines' };
    expect((await store(url, without, options)).report.warnings).toEqual([]);
    for (const grant of grants) sql(`GRANT ${grant} TO backup`);

    const stop = keepWriting([...client, 'shop'], 'INSERT INTO debits () VALUES ();');
    await waitFor(() => sql('SELECT count(*) FROM shop.debits') > 0);
    const { env, seen } = watchArguments(['mysql', 'mysqldump', 'mariadb-dump'], options.env.PATH);
    const stored = await store(url, ENCRYPTED, { env });
    await stop();
    expect(stored.report.warnings).toEqual([]);
    expect(seen() + stored.log + stored.summary + JSON.stringify(stored.report)).not.toMatch(/p(#|%23)ss/);

    // The live database has moved on, and no load may touch it.
    sql('ALTER DATABASE shop CHARACTER SET ascii');
    const { report } = await load(urlFor('root', 'back'), { key: KEY }, options);
    expect([report.loaded, report.warnings]).toEqual([
      { file: 'database.sql', tables: 3, rows: stored.report.items[0].rows },
      [],
    ]);
    const { files } = await restore({ key: KEY });
    execFileSync(client[0], [...client.slice(1), 'hand'], {
      input: Buffer.from(files['database.sql'], 'latin1'),
    });
    expect(sql('SHOW CREATE DATABASE shop')).toContain('ascii');
    expect(sql('SHOW CREATE DATABASE back')).toContain('utf8mb4');
    const original = sql(`USE shop; ${STATE}`);
    expect(['back', 'hand'].map((name) => sql(`USE ${name}; ${STATE}`))).toEqual([original, original]);
    const copied = Number(sql('SELECT count(*) FROM back.debits'));
    expect([copied > 0, copied < Number(sql('SELECT count(*) FROM shop.debits'))]).toEqual([true, true]);
    expect(sql('USE back; INSERT INTO debits () VALUES (); SELECT count(*) FROM zcredits')).toBe(
      String(copied + 1),
    );
  });

  test('a night changes few parts, and says what the dump lacks', async () => {
    const { sql, urlFor, socket, options } = await startMySql(kind);
    sql(
      `${ORDERS} CREATE USER app; GRANT ALL ON \`sh_p%\`.* TO app; CREATE USER narrow; GRANT SELECT ON shop.orders TO narrow`,
    );
    const night = async () => (await store(urlFor('app', 'shop'), SPLIT, options)).report;
    const parts = () => origin.lines('ls-tree', '--object-only', 'main:database.sql.parts');
    expect((await night()).warnings).toEqual([]);
    const bySocket = await store(`mysql://root@/shop?socket=${socket}`, { source: 'other' }, options);
    expect(bySocket.report.files).toBe(1);
    origin.git('branch', '-D', 'other');
    expect((await night()).sameAsPrevious).toBe(true);
    const first = parts();
    sql('DELETE FROM shop.orders WHERE id = 2');
    await night();
    expect(parts().filter((id) => !first.includes(id)).length).toBeLessThan(first.length / 10);

    const saidTo = (user, words) => {
      startOver();
      return storeNotGood(urlFor(user, 'shop'), { 'dump-options': words ?? '' }, options);
    };
    expect(await saidTo('narrow')).toMatch(/any tables.*SELECT ON `shop`\.\*/);
    sql(
      'USE shop; CREATE TABLE old (total float, exact float(9, 2)) ENGINE = MyISAM; INSERT INTO old VALUES (1234567, 1); CREATE PROCEDURE roots() SELECT 1',
    );
    expect((await saidTo('app')).split('\n')).toEqual([
      expect.stringContaining(routinesGrant),
      expect.stringMatching(/FLOAT, in old\.total\. .*DOUBLE/),
      expect.stringMatching(/old at another moment.*--lock-tables/),
    ]);
    const locking = '--skip-single-transaction --lock-tables --skip-routines';
    expect(await saidTo('app', locking)).toMatch(/^[^;\n]*FLOAT[^;\n]*$/);
    for (const [user, words] of [
      ['app', `${locking} --short-floats`],
      ['narrow', '--skip-tables --skip-triggers --skip-events --skip-routines'],
    ]) {
      startOver();
      expect((await store(urlFor(user, 'shop'), { 'dump-options': words }, options)).report.warnings).toEqual(
        [],
      );
    }

    sql('DROP TABLE shop.old; SET GLOBAL sql_select_limit = 100');
    startOver();
    // Only MySQL's client can lift that limit.
    if (kind === 'MySQL') {
      expect((await store(urlFor('root', 'shop'), {}, options)).report.items[0].rows).toBe(4095);
    } else expect(await saidTo('root')).toContain('at most 100 rows of each table');
  });

  test('a load that is interrupted says that the database is half loaded', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql('CREATE DATABASE back');
    await backup({ 'db.sql': 'CREATE TABLE half (id int);\nDO sleep(9);\n' });
    const started = (child) => waitFor(() => sql('SHOW TABLES FROM back')).then(() => child.kill('SIGINT'));
    const { status, log } = await tryAction(
      { command: 'restore', into: urlFor('root', 'back') },
      { ...options, started },
    );
    expect([status === 0, log]).toEqual([false, expect.stringMatching(/interrupted.*half loaded/)]);
  });

  test('a load touches nothing unless the dump is whole and keeps to its database, and runs no command', async () => {
    const { sql, client, urlFor, options } = await startMySql(kind);
    sql(`${ORDERS} CREATE DATABASE back`);
    const [back, trace] = [urlFor('root', 'back'), join(folder(), 'trace')];
    const tables = () => sql('SHOW TABLES FROM back');
    await store(urlFor('root', 'shop'), SPLIT, options);
    expect(await failedLoad(urlFor('root', 'shop'), {}, options)).toMatch(/has 1 table or view already/);
    for (const [url, cause] of [
      [urlFor('root:wrong', 'back'), /Access denied/],
      [urlFor('root', 'bakc'), /Unknown database/],
      ['mysql://root@localhost:9/back', /Can't connect/],
    ]) {
      expect(await failedLoad(url, {}, options)).toMatch(cause);
      await expectRefusal(backupJob({ database: url }), cause, options);
    }
    spoilHash();
    expect(await failedLoad(back, {}, options)).toMatch(/hash is wrong.*Nothing was changed/);

    const dump = (...flags) =>
      execFileSync(`${client[0]}dump`, [...client.slice(1), ...flags, 'shop'], { stdio: 'pipe' });
    const half = 'CREATE TABLE half (id int);\n';
    const refused = [
      [dump('--databases'), /names the database shop/],
      [`${half}DO 1; use shop; DROP TABLE orders;`, /names the database shop/],
      ['--\n-- PostgreSQL database dump\n', /is a dump of PostgreSQL/],
      [`DROP DATABASE IF EXISTS back;`, /never drops/],
      [dump().subarray(0, 90_000), /before mysqldump had finished/],
    ];
    const failing = [
      `\\! touch "${trace}"\n`,
      `system touch "${trace}"\n`,
      "INSERT INTO half VALUES ('private row', 2);",
    ];
    const all = [...refused.map(([text]) => text), ...failing.map((text) => half + text)];
    startOver();
    await backup({ ...all, view: `${half}CREATE DEFINER = gone@localhost VIEW v AS SELECT id FROM half;` });
    for (const [index, [, cause]] of refused.entries()) {
      expect(await failedLoad(back, { files: index }, options)).toMatch(cause);
      expect(tables()).toBe('');
    }
    for (const index of failing.keys()) {
      const error = await failedLoad(back, { files: refused.length + index }, options);
      expect([error, existsSync(trace)]).toEqual([expect.stringMatching(/ERROR.*half loaded/), false]);
      expect(error).not.toContain('private row');
      sql('DROP TABLE IF EXISTS back.half');
    }
    expect((await load(back, { files: 'view' }, options)).report.warnings).toEqual([
      expect.stringContaining('run as gone@localhost'),
    ]);
    expect(sql('SELECT count(*) FROM shop.orders')).toBe('4096');
  });

  test('an event that names the live database is not loaded beside it', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(
      `${ORDERS} CREATE DATABASE back; CREATE EVENT tidy ON SCHEDULE AT now() + INTERVAL 1 DAY DO DELETE FROM shop.orders`,
    );
    await store(urlFor('root', 'shop'), {}, options);
    expect(await failedLoad(urlFor('root', 'back'), {}, options)).toMatch(
      /would change that one.*Nothing was changed/,
    );
    sql('DROP DATABASE shop');
    expect((await load(urlFor('root', 'back'), {}, options)).report).toMatchObject({
      warnings: [expect.stringContaining('name the database shop')],
      notices: [expect.stringMatching(/Events arrive disabled.*`tidy` ENABLE/)],
    });
  });
});

testWith('mariadb-server', 'mysql-server=8.4')(
  "MariaDB's sequences come back by either client, and its history is asked for",
  async () => {
    const { sql, urlFor, options } = await startMySql('MariaDB');
    sql(
      `${ORDERS} CREATE SEQUENCE tickets START WITH 50 NOCACHE; DO NEXTVAL(tickets); CREATE TABLE visits (id int DEFAULT NEXTVAL(tickets)); INSERT INTO visits VALUES (1)`,
    );
    const mySqls = withOnly(`${NEWER.mysql}/mysql`, `${NEWER.mysql}/mysqldump`);
    for (const [name, clients] of Object.entries({ own: options, other: mySqls })) {
      expect((await store(urlFor('root', 'shop'), {}, clients)).report.warnings).toEqual([]);
      sql(`CREATE DATABASE ${name}`);
      await load(urlFor('root', name), {}, clients);
      expect(
        sql(`USE ${name}; INSERT INTO visits () VALUES (); SELECT NEXTVAL(tickets), count(*) FROM orders`),
      ).toBe('52\t4096');
    }
    sql(
      'USE shop; CREATE TABLE prices (price int) WITH SYSTEM VERSIONING; INSERT INTO prices VALUES (1); UPDATE prices SET price = 2; CREATE DATABASE back',
    );
    expect(await storeNotGood(urlFor('root', 'shop'))).toContain('--dump-history');
    await store(`shop: ${urlFor('root', 'shop')}`, { 'dump-options': 'shop: --dump-history' });
    expect(pathsIn()).toEqual([MANIFEST, 'shop.sql']);
    await load(urlFor('root', 'back'));
    expect(sql('SELECT count(*) FROM back.prices FOR SYSTEM_TIME ALL')).toBe('2');
  },
);

testWith('mariadb-server')('text that looks like a call of a sequence comes back as it was', async () => {
  const { sql, urlFor } = await startMySql('MariaDB');
  const text = 'nextval(`shop`.`tickets`)';
  const lines = `\n  \`id\` int DEFAULT ${text}\nALTER DATABASE \`shop\` CHARACTER SET latin1\n`;
  sql(`${ORDERS} CREATE DATABASE back; CREATE TABLE notes (a varchar(50) DEFAULT '${text}') COMMENT '${text}';
    CREATE FUNCTION said() RETURNS text RETURN '${text}';
    CREATE FUNCTION definition() RETURNS text RETURN '${lines}'`);
  await store(urlFor('root', 'shop'));
  sql('DROP DATABASE shop');
  await load(urlFor('root', 'back'));
  expect(sql('USE back; INSERT INTO notes () VALUES (); SELECT a, said() FROM notes')).toBe(
    `${text}\t${text}`,
  );
  expect(sql('SELECT HEX(back.definition())')).toBe(Buffer.from(lines).toString('hex').toUpperCase());
  expect(sql('SHOW CREATE TABLE back.notes')).toContain(`COMMENT='${text}'`);
});

testWith('mariadb-server')(
  'a trigger that was created by its full name is refused before a load',
  async () => {
    const { sql, urlFor } = await startMySql('MariaDB');
    sql(`${ORDERS} CREATE DATABASE back;
    CREATE TRIGGER shop.noted BEFORE INSERT ON shop.orders FOR EACH ROW SET NEW.note = 'new'`);
    await store(urlFor('root', 'shop'));
    sql('DROP DATABASE shop');
    expect(await failedLoad(urlFor('root', 'back'))).toMatch(/trigger .* database shop.*Nothing was changed/);
    sql('CREATE DATABASE shop');
    await load(urlFor('root', 'shop'));
    expect(sql('SHOW TRIGGERS FROM shop')).toContain('noted');
  },
);

testWith('mariadb-server', 'mysql-server=8.4')(
  "MariaDB's client is of use for MySQL only without generated columns, and says so",
  async () => {
    const { sql, urlFor, options } = await startMySql('MySQL');
    sql(`${ORDERS} CREATE DATABASE back; CREATE DATABASE again`);
    expect((await store(urlFor('root', 'shop'))).report.warnings).toEqual([]);
    await load(urlFor('root', 'back'), {}, options);
    sql('ALTER TABLE shop.orders ADD twice int AS (length(note) * 2)');
    expect(await storeNotGood(urlFor('root', 'shop'))).toContain("MySQL's own client");
    expect(await failedLoad(urlFor('root', 'again'), { at: 'today' }, options)).toMatch(/generated column/);
  },
);

testWith('mysql-server=8.4')(
  "only the URL says which server is meant, and MySQL 5's client is refused",
  async () => {
    const { sql, urlFor, socket, options } = await startMySql('MySQL');
    sql(ORDERS);
    execFileSync(`${NEWER.mysql}/mysql_config_editor`, ['set', '--host=127.0.0.1', '--port=9'], {
      env: machine.env,
    });
    const env = { ...options.env, MYSQL_HOST: '127.0.0.1', MYSQL_TCP_PORT: '9' };
    expect((await store(`mysql://root@/shop?socket=${socket}`, {}, { env })).report.files).toBe(1);
    await expectRefusal(
      backupJob({ database: urlFor('root', 'shop') }),
      /of MySQL 5, which is too old/,
      standIn('mysqldump', 'exec echo mysqldump Ver 10.13 Distrib 5.7.44, for Linux', options.env.PATH),
    );
  },
);

testWith('mariadb-server')(
  'a view that MariaDB writes with the name of the live database is not loaded beside it',
  async () => {
    const { sql, urlFor } = await startMySql('MariaDB');
    sql(`${ORDERS} CREATE DATABASE back; CREATE DATABASE again; CREATE DATABASE other; CREATE TABLE other.t (id int);
    CREATE TABLE shop (name varchar(9) CHARACTER SET cp932); INSERT INTO shop VALUES (x'ED40'); CREATE VIEW own AS SELECT name FROM shop`);
    const url = urlFor('root', 'shop');
    expect(await storeNotGood(url)).toContain('other bytes in shop.name');
    await store(url, { 'dump-options': '--default-character-set=binary' });
    await load(urlFor('root', 'back'));
    expect(sql('SELECT hex(name) FROM back.own')).toBe('ED40');

    sql('USE shop; CREATE VIEW open AS SELECT id FROM orders WHERE id NOT IN (SELECT id FROM other.t)');
    await store(url, { 'dump-options': '--default-character-set=binary' });
    expect(await failedLoad(urlFor('root', 'again'), { 'dry-run': true })).toMatch(/would change that one/);
  },
);
