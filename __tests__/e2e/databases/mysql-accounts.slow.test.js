import { execFileSync, spawnSync } from 'node:child_process';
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

  test('of several patterns that fit, an account gets back the one that was in force', async () => {
    const { sql, client, urlFor, options } = await startMySql(kind);
    const pairs = [
      ['m%', '%p'],
      ['%', '_%'],
      ['my\\_%', 'my\\_shop%'],
      ['my\\_s%', 'my_shop'],
      ['%shop', 'my%'],
      ['my\\_shop', 'my_shop'],
    ];
    const users = pairs.flatMap((_, n) => [`user${n}`, `member${n}`]);
    sql('CREATE DATABASE my_shop; CREATE TABLE my_shop.t (id int)');
    for (const [n, [one, other]] of pairs.entries()) {
      sql(`CREATE USER user${n}, member${n}; CREATE ROLE role${n}; GRANT role${n} TO member${n};
        SET DEFAULT ROLE role${n} ${kind === 'MySQL' ? 'TO' : 'FOR'} member${n};
        GRANT SELECT ON \`${one}\`.* TO user${n}, role${n}; GRANT INSERT ON \`${other}\`.* TO user${n}, role${n}`);
    }
    const rightsOf = (server) =>
      users.map((user) =>
        ['SELECT * FROM my_shop.t', 'INSERT INTO my_shop.t VALUES (1)'].filter(
          (query) => spawnSync(server[0], [...server.slice(1), `--user=${user}`, '-e', query]).status === 0,
        ),
      );
    const before = rightsOf(client);
    expect(before.map(({ length }) => length)).toEqual(users.map(() => 1));
    sql(
      `CREATE USER tied; GRANT SELECT, INSERT ON \`m%\`.* TO tied; GRANT SELECT, DELETE ON \`m%p\`.* TO tied`,
    );
    await store(urlFor('root', 'my_shop'), {}, options);

    const fresh = await startMySql(kind);
    const { report } = await load(fresh.urlFor('root', 'my_shop'), { create: true }, fresh.options);
    fresh.sql(/run: (.*)/.exec(report.notices[0])[1].replaceAll('<password>', ''));
    expect(rightsOf(fresh.client)).toEqual(before);
    const isTie = kind === 'MySQL';
    expect(fresh.sql('SHOW GRANTS FOR tied')).toContain(
      isTie ? 'GRANT SELECT ON' : 'GRANT SELECT, DELETE ON',
    );
    expect(report.warnings).toEqual(isTie ? [expect.stringContaining('`tied`@`%` (`m%` and `m%p`)')] : []);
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
