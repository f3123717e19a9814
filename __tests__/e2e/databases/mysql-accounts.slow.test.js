import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { backup, restore } from '../../support/backups.js';
import { failedLoad, load, store } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { testWith } from '../../support/tools.js';

describe.each([
  ['MariaDB', testWith('mariadb-server')],
  ['MySQL', testWith('mysql-server=8.4')],
])('%s', (kind, test) => {
  test('a definer that has gained rights is refused, where its code can reach them', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE hr; CREATE TABLE hr.wages (id int, pay int); CREATE DATABASE shop; CREATE TABLE shop.t (id int);
      CREATE USER app IDENTIFIED BY 'secret'; CREATE ROLE staff; GRANT staff TO app; GRANT SELECT (id) ON hr.wages TO staff;
      GRANT SELECT, EXECUTE ON shop.* TO app; CREATE DEFINER = app PROCEDURE shop.pay() SELECT pay FROM hr.wages`);
    await store(urlFor('root', 'shop'), {}, options);
    expect((await restore()).files['database.sql']).not.toContain('IDENTIFIED');
    const back = urlFor('root', 'back');
    for (const [right, holder, said] of [
      ['FILE ON *.*', 'app', 'FILE ON *.*'],
      ['DELETE ON back.*', 'app', 'DELETE ON `back`.*'],
      ['SELECT ON hr.*', 'staff', 'SELECT ON `hr`.*'],
      ['SELECT (pay) ON hr.wages', 'app', 'SELECT (`pay`) ON `hr`.`wages`'],
    ]) {
      sql(`GRANT ${right} TO ${holder}`);
      expect(await failedLoad(back, { create: true }, options)).toContain(
        `(${said}), so the procedure \`pay\` may get past`,
      );
      sql(`REVOKE ${right} FROM ${holder}`);
    }
    // The first load leaves a grant that the second must not mind.
    for (const name of ['first', 'second']) {
      await load(urlFor('root', name), { create: true, strict: true }, options);
    }
    sql('GRANT ALL ON *.* TO app');
    await load(back, { create: true, 'keep-owners': false }, options);
    expect(sql("SELECT definer FROM information_schema.routines WHERE routine_schema = 'back'")).toMatch(
      /^root@/,
    );
  });

  test('where a dump does not record its rights, a definer may have none on the whole server', async () => {
    const { sql, client, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE USER app; GRANT SELECT ON shop.* TO app;
      CREATE DEFINER = app PROCEDURE shop.one() SELECT 1; CREATE PROCEDURE shop.two() SELECT 2`);
    const flags = ['--routines', ...(kind === 'MySQL' ? ['--set-gtid-purged=OFF'] : [])];
    await backup({ 'db.sql': execFileSync(`${client[0]}dump`, [...client.slice(1), ...flags, 'shop']) });
    await load(urlFor('root', 'first'), { create: true, strict: true }, options);
    sql('GRANT SELECT ON *.* TO app');
    expect(await failedLoad(urlFor('root', 'second'), { create: true }, options)).toContain(
      'does not record (SELECT ON *.*), so the procedure `one` may get past',
    );
  });

  test('a grant on a pattern must not open the database to a stranger', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(
      'CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE USER app, other; GRANT SELECT ON `s%`.* TO app',
    );
    await store(urlFor('root', 'shop'), {}, options);
    sql('GRANT SELECT ON `sp%`.* TO other; GRANT SELECT ON second.* TO other');
    await load(urlFor('root', 'second'), { create: true, strict: true }, options);
    const spare = urlFor('root', 'spare');
    expect(await failedLoad(spare, { create: true }, options)).toContain(
      'opens this database to `other`@`%`, whom',
    );
    const { report } = await load(spare, { create: true, 'keep-owners': false }, options);
    expect(report.notices).toContainEqual(expect.stringContaining('opens this database to `other`'));
  });

  test('whatever patterns fit, an account gets no more than it had, and less only with a warning', async () => {
    const [old, fresh] = await Promise.all([startMySql(kind), startMySql(kind)]);
    const patterns = [
      'm%',
      '%p',
      '%',
      '_%',
      'my%',
      'm%p',
      'my_%',
      'my\\_%',
      'my\\_shop%',
      'my_shop',
      'my\\_shop',
    ];
    const picks = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 400 });
    const pick = (list) => list[picks.pop() % list.length];
    const numbers = Array.from({ length: 60 }, (_, n) => n);
    old.sql('CREATE DATABASE my_shop; CREATE TABLE my_shop.t (id int)');
    for (const n of numbers) {
      const holders = [[`user${n}`], [`role${n}`], [`user${n}`, `role${n}`, `inner${n}`]][n % 3];
      const grants = ['SELECT', 'INSERT', 'DELETE'].map(
        (privilege) => `GRANT ${privilege} ON \`${pick(patterns)}\`.* TO ${pick(holders)}`,
      );
      old.sql(`CREATE USER user${n}; CREATE ROLE role${n}, inner${n}; GRANT inner${n} TO role${n};
        GRANT role${n} TO user${n}; ${grants.join(';')}`);
    }
    const tries = ['SELECT * FROM my_shop.t', 'INSERT INTO my_shop.t VALUES (1)', 'DELETE FROM my_shop.t'];
    const rightsOf = ({ client: [program, ...flags] }, n) => {
      const input = ['NONE', `role${n}`].flatMap((role) => [`SET ROLE ${role}`, ...tries]).join(';\n');
      const { stderr } = spawnSync(program, [...flags, `--user=user${n}`, '--force'], { input });
      const isDenied = (line) => new RegExp(`ERROR 1045|at line ${line}:`).test(stderr);
      return tries.filter((_, at) => !isDenied(at + 2) || !isDenied(at + 6));
    };
    await store(old.urlFor('root', 'my_shop'), {}, old.options);
    const { report } = await load(fresh.urlFor('root', 'my_shop'), { create: true }, fresh.options);
    fresh.sql(/run: (.*)/.exec(report.notices[0])[1].replaceAll('<password>', ''));
    const isNamed = (n) => new RegExp(`\`(user|role|inner)${n}\``).test(report.warnings.join());
    for (const n of numbers) {
      const [before, after] = [old, fresh].map((server) => rightsOf(server, n));
      expect(before).not.toEqual([]);
      expect([n, after]).toEqual([n, isNamed(n) ? before.filter((one) => after.includes(one)) : before]);
    }
    expect(numbers.filter(isNamed).length).toBeLessThanOrEqual(numbers.length / 2);
  });

  test('rights on the whole server come back for this database alone, or their account is named', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE USER report, boss;
      GRANT SELECT, FILE ON *.* TO report; GRANT INSERT ON shop.t TO report; GRANT ALL ON *.* TO boss`);
    await store(urlFor('root', 'shop'), {}, options);
    sql('DROP USER report, boss');
    const { notices } = (await load(urlFor('root', 'back'), { create: true, strict: true }, options)).report;
    expect(sql('SHOW GRANTS FOR report').match(/(?<=GRANT ).*(?= TO)/g)).toEqual([
      'USAGE ON *.*',
      'SELECT ON `back`.*',
      'INSERT ON `back`.`t`',
    ]);
    expect(notices).toContainEqual(expect.stringContaining('are not created: `boss`@`%`.'));
  });

  test('who could grant on the whole server can grant in this database alone', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE USER chief IDENTIFIED BY 'secret' WITH MAX_QUERIES_PER_HOUR 9;
      CREATE USER barred; GRANT SELECT ON *.* TO chief WITH GRANT OPTION; GRANT INSERT ON shop.* TO chief; GRANT INSERT ON shop.t TO barred`);
    if (kind === 'MySQL') {
      sql(`SET GLOBAL partial_revokes = ON; GRANT SELECT ON *.* TO barred WITH GRANT OPTION;
        REVOKE SELECT, GRANT OPTION ON shop.* FROM barred`);
    }
    await store(urlFor('root', 'shop'), {}, options);
    sql('DROP USER chief, barred');
    await load(urlFor('root', 'back'), { create: true, strict: true }, options);
    expect(sql('SHOW GRANTS FOR chief; SHOW GRANTS FOR barred').match(/.*GRANT OPTION/g)).toEqual([
      'GRANT SELECT, INSERT ON `back`.* TO `chief`@`%` WITH GRANT OPTION',
    ]);
  });

  test("a role's rights on the whole server reach its members, here alone", async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE ROLE reader, other; GRANT SELECT ON *.* TO reader, other;
      CREATE USER app, guest; GRANT reader TO app; GRANT other TO guest; GRANT INSERT ON shop.* TO app`);
    await store(urlFor('root', 'shop'), {}, options);
    sql('DROP USER app, guest; DROP ROLE reader, other');
    const { notices } = (await load(urlFor('root', 'back'), { create: true, strict: true }, options)).report;
    expect(sql('SHOW GRANTS FOR app')).toContain('GRANT `reader`');
    expect(sql('SHOW GRANTS FOR reader').match(/(?<=GRANT ).*(?= TO)/g)).toEqual([
      'USAGE ON *.*',
      'SELECT ON `back`.*',
    ]);
    expect(notices).toContainEqual(expect.stringMatching(/are not created: `guest`@`%` and `other`/));
  });

  test('a locked account still bars its host, or the load says that it does not', async () => {
    const { sql, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE USER app; GRANT SELECT ON shop.* TO app;
      CREATE USER app@'127.0.0.1' ACCOUNT LOCK`);
    await store(urlFor('root', 'shop'), {}, options);
    sql("DROP USER app, app@'127.0.0.1'");
    const { notices } = (await load(urlFor('root', 'back'), { create: true, strict: true }, options)).report;
    sql(/run: (.*)/.exec(notices[0])[1].replaceAll('<password>', ''));
    const barred = () => sql("SHOW CREATE USER app@'127.0.0.1'");
    expect(barred()).toContain('ACCOUNT LOCK');

    sql("DROP USER app@'127.0.0.1'");
    const { warnings } = (await load(urlFor('root', 'again'), { create: true }, options)).report;
    sql(/bar it again, run: (.*)/.exec(warnings[0])[1]);
    expect(barred()).toContain('ACCOUNT LOCK');
  });
});

testWith('mysql-server=8.4')(
  'with partial revokes, a name is no pattern, nor does it become one',
  async () => {
    const [old, fresh] = await Promise.all([
      startMySql('MySQL', ['--partial-revokes=ON']),
      startMySql('MySQL'),
    ]);
    old.sql(
      'CREATE DATABASE my_shop; CREATE TABLE my_shop.t (id int); CREATE USER app, other; GRANT SELECT ON my_shop.* TO app; GRANT ALL ON `my%`.* TO other',
    );
    await store(old.urlFor('root', 'my_shop'), {}, old.options);
    await load(fresh.urlFor('root', 'my_shop'), { create: true, strict: true }, fresh.options);
    expect(fresh.sql("SELECT user, replace(db, char(92), '/') FROM mysql.db WHERE db LIKE 'my%'")).toBe(
      'app\tmy/_shop',
    );
  },
);

testWith('mysql-server=8.4')(
  'a role that the server activated at each login becomes a default one',
  async () => {
    const [old, fresh] = await Promise.all([
      startMySql('MySQL', ['--activate-all-roles-on-login=ON']),
      startMySql('MySQL'),
    ]);
    old.sql(
      'CREATE DATABASE shop; CREATE TABLE shop.t (id int); CREATE ROLE reader; GRANT SELECT ON shop.* TO reader; CREATE USER app; GRANT reader TO app',
    );
    await store(old.urlFor('root', 'shop'), {}, old.options);
    await load(fresh.urlFor('root', 'shop'), { create: true, strict: true }, fresh.options);
    expect(fresh.sql('SELECT user, default_role_user FROM mysql.default_roles')).toBe('app\treader');
  },
);

testWith('mariadb-server')(
  "MariaDB's rights for everyone are named, and a role is a definer like any other",
  async () => {
    const { sql, urlFor, options } = await startMySql('MariaDB');
    sql(`CREATE DATABASE shop; CREATE TABLE shop.t (id int); GRANT SELECT ON *.* TO PUBLIC; CREATE ROLE clerk;
    GRANT EXECUTE ON shop.* TO clerk; CREATE DEFINER = clerk PROCEDURE shop.one() SELECT 1`);
    await store(urlFor('root', 'shop'), {}, options);
    sql('REVOKE SELECT ON *.* FROM PUBLIC');
    const { notices } = (await load(urlFor('root', 'back'), { create: true, strict: true }, options)).report;
    expect(notices).toContainEqual(expect.stringContaining('are not created: `PUBLIC`.'));
  },
);

testWith('mariadb-server')(
  "PUBLIC's rights on the whole server are named, beside those that come back",
  async () => {
    const { sql, urlFor, options } = await startMySql('MariaDB');
    sql(
      'CREATE DATABASE shop; CREATE TABLE shop.t (id int); GRANT SELECT ON *.* TO PUBLIC; GRANT INSERT ON shop.t TO PUBLIC',
    );
    await store(urlFor('root', 'shop'), {}, options);
    sql('REVOKE ALL, GRANT OPTION FROM PUBLIC');
    const { notices } = (await load(urlFor('root', 'back'), { create: true }, options)).report;
    expect(sql('SHOW GRANTS FOR PUBLIC')).toBe('GRANT INSERT ON `back`.`t` TO PUBLIC');
    expect(notices).toContainEqual(expect.stringContaining('Every account had SELECT on the whole server'));
  },
);
