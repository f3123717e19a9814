import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, pathsIn, restore } from '../../support/backups.js';
import { store } from '../../support/databases.js';
import { startMySql } from '../../support/mysql.js';
import { startPostgres } from '../../support/postgres.js';
import { describeWithRunner } from '../../support/runner.js';
import { testWith } from '../../support/tools.js';
import { blocksIn, workflowsIn } from '../../support/workflow.js';
import { folder, machine, writeFiles } from '../../support/world.js';

const PAGE = 'docs/databases.md';
const [SNAPSHOT, RECOVER, PSQL, MYSQL] = blocksIn(PAGE, 'sh');
const [POSTGRES_GRANTS, MYSQL_GRANTS] = blocksIn(PAGE, 'sql');
const ORDERS = "CREATE TABLE orders AS SELECT 'crème' AS note";

describeWithRunner('the page on databases', (runner) => {
  const shellFor = (repo, home, url) => (lines) =>
    runner.shell(lines.replaceAll('acme/backups', repo.slug).replace(/postgresql:\S+/g, `'${url}'`), {
      home,
    });
  const RESTORE = 'git backup-rotator restore --remote acme/backups --to .';

  testWith('postgresql', 'sqlite3')('has a step that stores two databases', async () => {
    const [server, repo, notes] = [await startPostgres(), await runner.repository(), join(folder(), 'a.db')];
    server.sql(ORDERS);
    execFileSync('sqlite3', [notes, ORDERS]);
    const secrets = { SHOP_URL: server.urlFor('postgres'), BACKUP_KEY: KEY };
    const night = (given) =>
      runner.tryWorkflow(workflowsIn(PAGE)[0], repo, { secrets: given, vars: { NOTES_FILE: notes } });
    expect(await night({ BACKUP_KEY: KEY })).toMatchObject({
      status: 1,
      errors: [expect.stringContaining('URL is empty')],
    });
    expect(await night(secrets)).toMatchObject({ status: 0, warnings: [] });
    expect(pathsIn(repo, 'backups')).toEqual([
      '.backup-rotator/manifest.json.age',
      'notes.sqlite.age',
      'shop.sql.age',
    ]);
  });

  testWith('postgresql')('leads from a lost server to a running application', async () => {
    const [lost, fresh] = await Promise.all([1, 2].map(() => startPostgres(undefined, { passwords: true })));
    const [repo, home] = [await runner.repository(), writeFiles(folder(), { 'backup.key': KEY })];
    lost.sql("CREATE ROLE app LOGIN PASSWORD 'old'");
    lost.create('shop', 'OWNER app');
    lost.sqlAt(lost.urlFor('app:old', 'shop'), ORDERS);
    await shellFor(
      repo,
      home,
      lost.urlFor('app:old', 'shop'),
    )(SNAPSHOT.replace(/--dump-options.*/, '--key backup.key'));

    const { stderr } = await shellFor(repo, home, fresh.urlFor('postgres', 'shop'))(RECOVER);
    fresh.sql(/ALTER ROLE.*/.exec(stderr)[0].replace('<password>', 'new'));
    const use = [
      "INSERT INTO orders VALUES ('next')",
      'CREATE TABLE migrated ()',
      'ANALYZE orders',
      'TABLE orders',
    ];
    expect(fresh.sqlAt(fresh.urlFor('app:new', 'shop'), ...use)).toBe('crème\nnext');
  });

  testWith('postgresql')("has PostgreSQL's grants, and both ways to load", async () => {
    const [server, repo] = [await startPostgres(), await runner.repository()];
    server.sql(
      `${ORDERS}; ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE TABLE sessions AS SELECT 1; CREATE ROLE backup LOGIN`,
      POSTGRES_GRANTS,
    );
    await shellFor(repo, folder(), server.urlFor('backup'))(SNAPSHOT);
    const inRestoring = blocksIn('docs/restoring.md', 'sh').find((code) => code.includes('--into'));
    for (const [index, lines] of [inRestoring, `${RESTORE}\n${PSQL}`].entries()) {
      const url = server.create(`empty${index}`);
      await shellFor(repo, folder(), url)(lines);
      expect(server.sqlAt(url, 'SELECT note, (SELECT count(*) FROM sessions) FROM orders')).toBe('crème|0');
    }
  });
});

for (const [kind, tool, other] of [
  ['MariaDB', 'mariadb-server', 'MySQL'],
  ['MySQL', 'mysql-server=8.4', 'MariaDB'],
]) {
  testWith(tool)(`the page on databases has ${kind}'s grants, and the way to load by hand`, async () => {
    const { sql, socket, urlFor, options } = await startMySql(kind);
    sql(`CREATE DATABASE \`empty\`; CREATE DATABASE shop CHARACTER SET utf8mb4; USE shop; ${ORDERS};
      CREATE PROCEDURE notes() SELECT * FROM orders; CREATE USER backup`);
    sql(MYSQL_GRANTS.replace(new RegExp(`.*-- ${other}`), ''));
    expect((await store(urlFor('backup', 'shop'), {}, options)).report.warnings).toEqual([]);
    writeFileSync(join(machine.home, '.my.cnf'), `[client]\nsocket=${socket}\n`);
    execFileSync('sh', ['-ec', MYSQL], {
      cwd: (await restore()).path,
      env: { ...machine.env, ...options.env },
    });
    expect(sql('CALL `empty`.notes()')).toBe('crème');
  });
}
