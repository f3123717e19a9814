import { KEY, newAgeKey, pathsIn } from '../../support/backups.js';
import { startPostgres } from '../../support/postgres.js';
import { describeWithRunner } from '../../support/runner.js';
import { testWith } from '../../support/tools.js';
import { readExample } from '../../support/workflow.js';
import { backupAt, daysAfter } from '../../support/world.js';

const [NIGHTLY, DRILL, TRIM] = ['nightly-backup', 'restore-drill', 'manual-trim'].map(readExample);
const MAIN = [backupAt(daysAfter(-30), { 'README.md': 'Backups', '.github/workflows/nightly.yml': NIGHTLY })];
const ORDERS = 'SELECT count(*), md5(string_agg(note, id::text ORDER BY id)) FROM orders';

describeWithRunner('the nightly backup', (runner) => {
  testWith('postgresql')(
    'lives with its mirror, the manual trim and the drill, which finds the rows',
    async () => {
      const database = await startPostgres();
      database.sql(`
      CREATE ROLE app; CREATE ROLE "Night Shift" LOGIN BYPASSRLS IN ROLE pg_read_all_data;
      CREATE TABLE orders (id serial PRIMARY KEY, note text);
      GRANT SELECT, INSERT ON orders TO app;
      CREATE POLICY own ON orders TO app USING (true);
      INSERT INTO orders (note) SELECT repeat(md5(n::text), 30) FROM generate_series(1, 9000) n`);
      const empty = await startPostgres(runner);
      const repo = await runner.repository({ main: MAIN });
      const mirror = await runner.repository();
      const main = repo.git('rev-parse', 'main');
      const secrets = {
        DATABASE_URL: database.urlFor('Night%20Shift'),
        BACKUP_KEY: KEY,
        BACKUP_MIRROR: mirror.url,
      };
      const run = async (workflow, day, inputs, warnings = []) => {
        const result = await runner.runWorkflow(workflow, repo, { secrets, inputs, now: daysAfter(day) });
        expect(result.warnings).toEqual(warnings);
        expect(mirror.days('daily')).toEqual(repo.days('daily'));
        return result;
      };

      const night = (day) => {
        database.sql(`INSERT INTO orders (note) VALUES ('day ${day}')`);
        return run(NIGHTLY, day);
      };

      for (const day of [-3, -2, -1, 0]) await night(day);
      const [before, records] = [repo.allRefs(), repo.records()];
      expect((await run(TRIM, 0.1, { policy: 'daily: 1 day' })).log).not.toMatch(/\brules/i);
      expect(repo.allRefs()).toEqual(before);
      await run(TRIM, 0.2, { policy: 'daily: 1 day', 'dry-run': false });
      expect(repo.days('daily')).toHaveLength(3);
      expect(repo.records()).toEqual(records);
      await run(TRIM, 0.3, { command: 'undo', 'dry-run': false });
      await run(TRIM, 0.4, { command: 'forget', backup: daysAfter(-2).slice(0, 10), 'dry-run': false });
      expect(repo.days('daily')).toEqual([-3, -1, 0].map((day) => daysAfter(day).slice(0, 10)));
      await run(TRIM, 0.5, { command: 'undo', 'dry-run': false }, [
        expect.stringContaining('past the forget'),
      ]);
      expect(repo.git('rev-parse', 'daily')).toBe(before['refs/heads/daily']);

      expect((await night(1)).log).toContain('Test-loaded database.sql: 1 table arrived, with 9,005 rows.');
      expect([repo.days('backups').length, repo.days('daily').length]).toEqual([4, 5]);
      expect((await run(DRILL, 1.5)).log).toContain('1 table arrived');
      expect(empty.sql(ORDERS)).toBe(database.sql(ORDERS));
      expect(empty.sql("SELECT has_table_privilege('app', 'orders', 'INSERT')")).toBe('t');
      expect(repo.git('rev-parse', 'main')).toBe(main);

      database.sql('DELETE FROM orders WHERE id > 10');
      expect((await runner.tryWorkflow(NIGHTLY, repo, { secrets, now: daysAfter(2) })).status).toBe(1);
      await run(TRIM, 2.1, { command: 'accept', 'dry-run': false });
      await night(3);
      expect(mirror.lines('tag')).toEqual([expect.stringMatching(/^backups-before-/)]);
      expect(
        pathsIn(repo, `${mirror.lines('tag')}`).filter(
          (path) => !/^database\.sql\.parts\/[\w/-]+\.age$/.test(path),
        ),
      ).toEqual(['.backup-rotator/manifest.json.age']);
    },
    400_000,
  );

  testWith('postgresql')(
    'goes write-only with one variable, and does not go back when that is lost',
    async () => {
      const database = await startPostgres();
      database.sql("CREATE TABLE orders AS SELECT 1 AS id, 'one' AS note");
      const [repo, offline] = [await runner.repository({ main: MAIN }), await newAgeKey()];
      const secrets = { DATABASE_URL: database.urlFor('postgres'), BACKUP_KEY: KEY };
      await runner.runWorkflow(NIGHTLY, repo, { secrets, vars: { BACKUP_RECIPIENT: offline.recipient } });

      const before = repo.allRefs();
      expect((await runner.tryWorkflow(NIGHTLY, repo, { secrets })).errors.join()).toMatch(/write-only/);
      expect(repo.allRefs()).toEqual(before);
      const empty = await startPostgres(runner);
      expect((await runner.tryWorkflow(DRILL, repo, { secrets })).status).toBe(1);
      await runner.runWorkflow(DRILL, repo, { secrets: { BACKUP_KEY: offline.key } });
      expect(empty.sql(ORDERS)).toBe(database.sql(ORDERS));
    },
  );
});
