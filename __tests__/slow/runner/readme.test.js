import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres } from '../../support/postgres.js';
import { describeWithRunner } from '../../support/runner.js';
import { testWith } from '../../support/tools.js';
import { blocksIn, workflowsIn } from '../../support/workflow.js';
import { backupAt, daysAfter, folder, nightly, NOW } from '../../support/world.js';

const [NIGHTLY, ROTATE] = workflowsIn('README.md');
const [SET_UP, RESTORE, DIFF, RECOVER] = ['gh secret set', '--into', '--patch', '--recover-from'].map(
  (words) => blocksIn('README.md', 'sh').find((code) => code.includes(words)),
);
const ORDERS = 'SELECT count(*), md5(string_agg(note, id::text ORDER BY id)) FROM orders';
/** In the place of the two programs that would reach the network. This `gh` keeps each value in a file of its name. */
const PROGRAMS = { npm: 'true', gh: 'printf %s "${5:-$(cat)}" > "$HOME/$3"' };

describeWithRunner('from the README alone', (runner) => {
  testWith('postgresql')(
    'a new user starts write-only backups, loses the repository, recovers, and finds the changed row',
    async () => {
      const [database, empty] = [await startPostgres(), await startPostgres()];
      database.sql(
        'CREATE TABLE orders AS SELECT id, repeat(md5(id::text), 30) AS note FROM generate_series(1, 9000) id',
      );
      const main = [backupAt(daysAfter(-9), { '.github/workflows/backup.yml': NIGHTLY })];
      let repo = await runner.repository({ main });
      const [mirror, home] = [await runner.repository(), folder()];
      const env = { BACKUP_MIRROR: mirror.url, EMPTY_DATABASE_URL: empty.urlFor('postgres') };
      const type = (lines) =>
        runner.shell(lines.replaceAll(' acme/shop ', ` ${repo.slug} `), { home, env, programs: PROGRAMS });

      const answers = { DATABASE_URL: database.urlFor('postgres'), BACKUP_MIRROR: mirror.url };
      await type(SET_UP.replace(/(?<=set )(\w+) +#.*/g, (_, name) => `${name} <<< '${answers[name]}'`));
      const stored = (...names) =>
        Object.fromEntries(names.map((name) => [name, readFileSync(join(home, name), 'utf8')]));
      const night = (day, broken) =>
        runner.tryWorkflow(NIGHTLY, repo, {
          now: daysAfter(day),
          secrets: { ...stored('BACKUP_KEY', 'DATABASE_URL', 'BACKUP_MIRROR'), ...broken },
          vars: stored('BACKUP_RECIPIENT'),
        });
      expect(await night(-3)).toMatchObject({ status: 0, warnings: [], errors: [] });
      await expect(type(RESTORE.replace('restore.key', 'job.key'))).rejects.toThrow('This key only writes');

      const before = repo.allRefs();
      expect((await night(-2, { DATABASE_URL: database.urlFor('nobody') })).status).toBe(1);
      expect(repo.allRefs()).toEqual(before);

      // The workflow comes back from a clone, and runs before anyone has thought of the old backups.
      repo = await runner.repository({ main });
      database.sql("UPDATE orders SET note = 'refunded' WHERE id = 4500");
      expect(await night(-1)).toMatchObject({ status: 1, errors: [expect.stringContaining('recover-from')] });

      await type(RECOVER);
      const { stdout } = await type(DIFF);
      expect(stdout.match(/^[-+]\d+\t.{8}/gm)).toEqual([expect.stringMatching(/^-4500/), '+4500\trefunded']);
      await type(RESTORE);
      expect(empty.sql(ORDERS)).toBe(database.sql(ORDERS));

      expect(await night(0)).toMatchObject({ status: 0, warnings: [], errors: [] });
      const days = [-3, -1, 0].map((day) => daysAfter(day).slice(0, 10));
      expect([repo.days('daily'), mirror.days('daily')]).toEqual([days, days]);
    },
    400_000,
  );

  test('a user who commits backups rotates them', async () => {
    const repo = await runner.repository({ main: nightly(40) });
    expect((await runner.runWorkflow(ROTATE, repo, { now: NOW })).warnings).toEqual([]);
    expect([repo.days('main').length, repo.days('daily').length]).toEqual([3, 11]);
  });
});
