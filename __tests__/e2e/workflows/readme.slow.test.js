import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY } from '../../support/backups.js';
import { startMonitorOn } from '../../support/monitor.js';
import { startPostgres } from '../../support/postgres.js';
import { describeWithRunner } from '../../support/runner.js';
import { testWith } from '../../support/tools.js';
import { blocksIn, workflowsIn } from '../../support/workflow.js';
import { backupAt, daysAfter, folder, nightly, NOW } from '../../support/world.js';

const [WITHOUT_MIRROR, ROTATE] = workflowsIn('README.md');
const [MIRRORS] = /mirrors: .*/.exec(blocksIn('docs/mirrors.md', 'yaml')[0]);
const NIGHTLY = WITHOUT_MIRROR.replace(/^( +)ping:/m, (line, indent) => `${indent}${MIRRORS}\n${line}`);
const [SET_UP, RESTORE, DIFF, RECOVER] = ['gh secret set', '--into', '--patch', '--recover-from'].map(
  (words) =>
    ['README.md', 'docs/restoring.md']
      .flatMap((page) => blocksIn(page, 'sh'))
      .find((code) => code.includes(words)),
);
const ORDERS = 'SELECT count(*), md5(string_agg(note, id::text ORDER BY id)) FROM orders';
/** In the place of the two programs that would reach the network. This `gh` keeps each value in a file of its name. */
const PROGRAMS = { npm: 'true', gh: 'printf %s "${5:-$(cat)}" > "$HOME/$3"' };

describeWithRunner('from the README alone', (runner) => {
  testWith('postgresql')(
    'a new user sets the job up, breaks it in three ways, hears of each, loses the repository, and recovers',
    async () => {
      const [database, empty] = [await startPostgres(), await startPostgres()];
      const fill = 'SELECT id, repeat(md5(id::text), 30) AS note FROM generate_series(1, 9000) id';
      database.sql(`CREATE TABLE orders AS ${fill}`);
      const main = [backupAt(daysAfter(-9), { '.github/workflows/backup.yml': NIGHTLY })];
      let repo = await runner.repository({ main });
      const [mirror, home, monitor] = [await runner.repository(), folder(), await startMonitorOn(runner)];
      const type = (lines) => {
        const own = lines
          .replaceAll(/ (acme\/shop|<repository>)(?=\s)/g, ` ${repo.slug}`)
          .replace('<mirror>', mirror.url)
          .replace('postgresql://localhost/empty', `'${empty.urlFor('postgres')}'`);
        return runner.shell(own, { home, programs: PROGRAMS });
      };
      const secret = (name) => readFileSync(join(home, name), 'utf8');

      const setUp = SET_UP.replace(/(?<=set DATABASE_URL) +#.*/, ` <<< '${database.urlFor('postgres')}'`);
      await type(setUp);
      const secrets = {
        BACKUP_KEY: secret('BACKUP_KEY'),
        DATABASE_URL: secret('DATABASE_URL'),
        BACKUP_MIRROR: mirror.url,
        BACKUP_PING: monitor.url,
      };
      await type(setUp);
      expect(secret('BACKUP_KEY')).toBe(secrets.BACKUP_KEY);
      /** Gives what the monitor heard at the end, and then the job's errors. After a success, that is nothing. */
      async function night(day, broken) {
        const { status, errors } = await runner.tryWorkflow(NIGHTLY, repo, {
          now: daysAfter(day),
          secrets: { ...secrets, ...broken },
        });
        const [start, end] = monitor.heard();
        expect([start, status]).toEqual(['/start', end === '' ? 0 : 1]);
        return [end, ...errors].join(' ');
      }
      expect(await night(-5)).toBe('');

      const before = repo.allRefs();
      expect(await night(-4, { DATABASE_URL: database.urlFor('nobody') })).toMatch(
        /^\/fail .*"nobody" does not exist/,
      );
      expect(repo.allRefs()).toEqual(before);
      database.sql('TRUNCATE orders');
      expect(await night(-3)).toMatch(/^\/fail .*orders.* from 9,000 rows to 0/);
      database.sql(`INSERT INTO orders ${fill}`);
      expect(await night(-2)).toBe('');
      expect(await night(-1.9, { BACKUP_MIRROR: ' ' })).toMatch(/^\/fail .*no mirror/);

      // The workflow comes back from a clone, and runs before anyone has thought of the old backups.
      repo = await runner.repository({ main });
      database.sql("UPDATE orders SET note = 'refunded' WHERE id = 4500");
      expect(await night(-1)).toContain('recover-from');

      await type(RECOVER);
      const { stdout } = await type(DIFF);
      expect(stdout.match(/^[-+]\d+\t.{8}/gm)).toEqual([expect.stringMatching(/^-4500/), '+4500\trefunded']);
      await type(RESTORE);
      expect(empty.sql(ORDERS)).toBe(database.sql(ORDERS));

      expect(await night(0)).toBe('');
      const days = [-5, -3, -2, -1, 0].map((day) => daysAfter(day).slice(0, 10));
      expect([repo.days('daily'), mirror.days('daily')]).toEqual([days, days]);
    },
    400_000,
  );

  testWith('postgresql')('the lines for a test load fit the workflow, and work', async () => {
    const [lines] = blocksIn('README.md', 'diff');
    const proving = WITHOUT_MIRROR.replace(lines.replace(/^\+.*\n|^ /gm, ''), lines.replace(/^[+ ]/gm, ''));
    const [database, repo] = [await startPostgres(), await runner.repository(), await startPostgres(runner)];
    database.sql('CREATE TABLE orders AS SELECT 1');
    const secrets = { DATABASE_URL: database.urlFor('postgres'), BACKUP_KEY: KEY };
    expect((await runner.runWorkflow(proving, repo, { secrets })).log).toContain('Test-loaded database.sql');
  });

  test('a user who commits backups rotates them', async () => {
    const repo = await runner.repository({ main: nightly(40) });
    expect((await runner.runWorkflow(ROTATE, repo, { now: NOW })).warnings).toEqual([]);
    expect([repo.days('main').length, repo.days('daily').length]).toEqual([3, 11]);
  });
});
