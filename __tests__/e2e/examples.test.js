import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, pathsIn } from '../support/backups.js';
import { startPostgres } from '../support/postgres.js';
import { testWith } from '../support/tools.js';
import { readExample, runExample } from '../support/workflow.js';
import { backupAt, daysAfter, folder, machine, origin, runAction, writeFiles } from '../support/world.js';

const WORKFLOW = '.github/workflows/nightly-backup.yml';
const warningsOf = (steps) => steps.flatMap(({ report }) => report?.warnings ?? []);

testWith('postgresql')(
  'the three examples live together for some weeks, and the drill finds the rows',
  async () => {
    const database = startPostgres();
    database.sql(`
    CREATE ROLE app; CREATE ROLE "Night Shift" LOGIN BYPASSRLS IN ROLE pg_read_all_data;
    CREATE TABLE orders (id serial PRIMARY KEY, note text);
    GRANT SELECT, INSERT ON orders TO app;
    CREATE POLICY own ON orders TO app USING (true);
    INSERT INTO orders (note) SELECT repeat(md5(n::text), 30) FROM generate_series(1, 9000) n`);
    const secrets = { DATABASE_URL: database.urlFor('Night%20Shift'), BACKUP_KEY: KEY };
    const drill = async (day) => {
      const empty = startPostgres();
      const env = { PGHOST: empty.socketFolder };
      const steps = await runExample('restore-drill', { now: daysAfter(day), secrets, env });
      const orders = 'SELECT count(*), md5(string_agg(note, id::text ORDER BY id)) FROM orders';
      expect(empty.sql(orders)).toBe(database.sql(orders));
      expect(empty.sql("SELECT has_table_privilege('app', 'orders', 'INSERT')")).toBe('t');
      return steps;
    };
    const nights = async (from, to) => {
      for (let day = from; day <= to; day++) {
        database.sql(`INSERT INTO orders (note) VALUES ('day ${day}')`);
        expect(warningsOf(await runExample('nightly-backup', { now: daysAfter(day), secrets }))).toEqual([]);
      }
    };
    const trim = async (day, inputs) =>
      (await runExample('manual-trim', { now: daysAfter(day), inputs }))[0].report;

    origin.add([
      backupAt(daysAfter(-1), { 'README.md': 'Backups', [WORKFLOW]: readExample('nightly-backup') }),
    ]);
    await nights(0, 0);
    await drill(0.1);
    await nights(1, 8);
    origin.add([backupAt(daysAfter(8.5), { [WORKFLOW]: `${readExample('nightly-backup')}# Edited\n` })]);
    const main = origin.git('rev-parse', 'main');
    await nights(9, 17);
    await runAction({ command: 'pin', name: 'before-the-edit', at: daysAfter(8), now: daysAfter(17) });

    expect(await trim(17.1, {})).toMatchObject({ dryRun: true, kept: 12, warnings: [] });
    const before = origin.branches();
    expect(await trim(17.2, { policy: 'daily: 3 days', 'dry-run': false })).toMatchObject({ changed: true });
    expect(origin.days('daily')).toHaveLength(4);
    expect(await trim(17.3, { command: 'undo', 'dry-run': false })).toMatchObject({ warnings: [] });
    expect(origin.branches()).toEqual(before);
    await nights(18, 21);

    const steps = await drill(21.5);
    expect(warningsOf(steps)).toEqual([]);
    expect(steps[0].report.tiers.map(({ name }) => name)).toEqual([
      'backups',
      'daily',
      'weekly',
      'monthly',
      'yearly',
    ]);
    expect(steps.at(-1).stdout).toBe(`The backup of ${daysAfter(21)} has about 9022 rows.\n`);
    expect(origin.git('rev-parse', 'main')).toBe(main);
    for (const ref of ['yearly', 'before-the-edit']) {
      expect(pathsIn(origin, ref).filter((path) => !/^database\.sql\.parts\/\w+\.age$/.test(path))).toEqual([
        '.backup-rotator/manifest.json.age',
        'roles.sql.age',
      ]);
    }
  },
  400_000,
);

test('for a server that is newer than the runner knows, the nightly backup installs its client', async () => {
  const scripts = { psql: 'echo 990004', sudo: 'echo "$@" >> "${0%/*}/calls"', pg_dump: 'exit 1' };
  const bin = folder();
  for (const [name, script] of Object.entries(scripts)) {
    chmodSync(join(writeFiles(bin, { [name]: `#!/bin/sh\n${script}` }), name), 0o755);
  }
  const env = { PATH: `${bin}:${machine.env.PATH}` };
  await expect(runExample('nightly-backup', { secrets: { DATABASE_URL: 'unused' }, env })).rejects.toThrow(
    'The step Dump failed',
  );
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toMatch(
    /pgdg.* -y\napt-get install --yes postgresql-client-99\n/,
  );
});
