import { execFileSync } from 'node:child_process';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { KEY } from '../../support/backups.js';
import { startMariaDb } from '../../support/mariadb.js';
import { startPostgres } from '../../support/postgres.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { describeWithRunner } from '../../support/runner.js';
import { testWith } from '../../support/tools.js';
import { blocksIn, restoreStep, workflowOf, workflowsIn } from '../../support/workflow.js';
import { folder, machine, Repo, runCli, writeFiles } from '../../support/world.js';

const PAGE = 'docs/databases.md';
const [POSTGRES, MARIADB] = workflowsIn(PAGE);
const [LOAD_POSTGRES, LOAD_MARIADB, DUMP_SQLITE, SNAPSHOT_SQLITE, LOAD_SQLITE] = blocksIn(PAGE, 'sh');

const loading = (run, env) => workflowOf([restoreStep({ source: 'backups', key: KEY }), { run, env }]);

describeWithRunner('the recipe for', (runner) => {
  testWith('postgresql')('PostgreSQL brings back the rows', async () => {
    const [database, empty, repo] = [await startPostgres(), await startPostgres(), await runner.repository()];
    database.sql("CREATE TABLE orders AS SELECT 'crème' AS note");
    const secrets = { DATABASE_URL: database.urlFor('postgres'), BACKUP_KEY: KEY };
    await runner.runWorkflow(POSTGRES, repo, { secrets });
    await runner.runWorkflow(loading(LOAD_POSTGRES, { DATABASE_URL: empty.urlFor('postgres') }), repo);
    expect(empty.sql('SELECT length(note) FROM orders')).toBe('5');
  });

  testWith('mariadb-server')(
    'MariaDB sends little after a deleted row, and brings back rows and routines',
    async () => {
      const [database, repo] = [await startMariaDb(runner), await runner.repository()];
      database.sql(`
      CREATE DATABASE shop CHARACTER SET utf8mb4; USE shop;
      CREATE TABLE orders (id int PRIMARY KEY, note text, scan blob);
      INSERT INTO orders SELECT seq, concat('🧾', repeat(md5(seq), 30)), unhex(md5(seq)) FROM seq_1_to_12000;
      CREATE VIEW latest AS SELECT max(id) AS id FROM orders;
      CREATE FUNCTION answer() RETURNS int RETURN 42;
      CREATE EVENT tidy ON SCHEDULE EVERY 1 DAY DO SELECT 1;
      CREATE USER backup@'127.0.0.1' IDENTIFIED BY 'pass word';
      GRANT SELECT, SHOW VIEW, TRIGGER, EVENT ON shop.* TO backup@'127.0.0.1';
      GRANT SELECT ON mysql.proc TO backup@'127.0.0.1'`);
      const options = {
        secrets: { DATABASE_PASSWORD: 'pass word', BACKUP_KEY: KEY },
        vars: { DATABASE_HOST: '127.0.0.1' },
      };
      const parts = () => repo.lines('ls-tree', '--object-only', 'backups:database.sql.parts');
      await runner.runWorkflow(MARIADB, repo, options);
      const first = parts();
      database.sql('DELETE FROM shop.orders WHERE id = 2');
      await runner.runWorkflow(MARIADB, repo, options);
      expect(parts().filter((id) => !first.includes(id)).length).toBeLessThan(first.length / 2);

      const content =
        'USE shop; CHECKSUM TABLE orders; SELECT id, answer() FROM latest; SELECT name FROM mysql.event';
      const before = database.sql(content);
      database.sql('DROP DATABASE shop; CREATE DATABASE shop');
      await runner.runWorkflow(loading(LOAD_MARIADB, { DATABASE_HOST: '127.0.0.1' }), repo);
      expect(database.sql(content)).toBe(before);
    },
  );
});

testWith('sqlite3')(
  'the recipe for SQLite brings back rows and version, and stores no damaged or missing database',
  async () => {
    const cwd = writeFiles(folder(), { 'dump.sh': DUMP_SQLITE, 'backup.key': KEY });
    const repo = Repo.create(join(cwd, 'backups.git'));
    const sql = (file, text) => execFileSync('sqlite3', [file, text], { cwd, encoding: 'utf8' });
    const tool = `git() { shift; "${NODE}" "${PROJECT}/bin/git-backup-rotator.js" "$@"; }`;
    const shell = (script) => runProgram(['bash', '-ec', `${tool}\n${script}`], { cwd, env: machine.env });
    sql(
      'app.db',
      `PRAGMA journal_mode = WAL; PRAGMA user_version = 7;
    CREATE TABLE orders AS SELECT value AS id, 'crème' || char(10) AS note, randomblob(500) FROM generate_series(1, 200)`,
    );

    expect(await shell(SNAPSHOT_SQLITE)).toMatchObject({ status: 0 });
    await runCli(undefined, ['restore', '--remote', repo.path, '--key', KEY, '--to', join(cwd, 'restored')]);
    expect(await shell(LOAD_SQLITE)).toMatchObject({ status: 0 });
    expect(sql('new.db', '.sha3sum')).toBe(sql('app.db', '.sha3sum'));
    expect(sql('new.db', 'PRAGMA user_version')).toBe('7\n');

    const before = repo.allRefs();
    const file = openSync(join(cwd, 'app.db'), 'r+');
    writeSync(file, Buffer.alloc(4096), 0, 4096, 10 * 4096);
    closeSync(file);
    expect(await shell(SNAPSHOT_SQLITE)).toMatchObject({ status: 1 });
    rmSync(join(cwd, 'app.db'));
    expect(await shell(SNAPSHOT_SQLITE)).toMatchObject({ status: 1 });
    expect(repo.allRefs()).toEqual(before);
  },
);
