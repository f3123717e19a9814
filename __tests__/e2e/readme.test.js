import { parse, stringify } from 'yaml';
import { KEY, newAgeKey } from '../support/backups.js';
import { startPostgres } from '../support/postgres.js';
import { describeWithRunner } from '../support/runner.js';
import { testWith } from '../support/tools.js';
import { restoreStep, stepsOf, workflowOf, workflowsIn } from '../support/workflow.js';
import { backupAt, daysAfter, nightly, NOW } from '../support/world.js';

const ROW = 'the first order';
const MAKE_DUMP = { run: `mkdir -p dump && echo '${ROW}' > dump/database.sql` };
const findRowIn = (path) => ({ run: `grep -r '${ROW}' '${path}'` });

/** The inputs of the workflow's first step with this command. */
const inputsOf = (workflow, command) =>
  stepsOf(workflow).find(
    (step) => step.uses?.startsWith('OWNER/') && (step.with?.command ?? 'rotate') === command,
  )?.with;

/** Adds what the README leaves to its reader: the files to store, and a look at those that were restored. */
function completed(text) {
  const workflow = parse(text);
  const [{ steps }] = Object.values(workflow.jobs);
  const restore = inputsOf(text, 'restore');
  const lacksDump = inputsOf(text, 'snapshot')?.path && !steps.some(({ run }) => run);
  if (lacksDump) steps.unshift(MAKE_DUMP);
  if (restore) steps.push(findRowIn(restore.path));
  return lacksDump || restore ? stringify(workflow) : text;
}

describeWithRunner('the README', (runner) => {
  testWith('postgresql')('has YAML that stores, rotates and restores, in the order of the page', async () => {
    const database = await startPostgres();
    database.sql(`CREATE TABLE orders AS SELECT '${ROW}' AS note`);
    const offline = await newAgeKey();
    const options = {
      now: NOW,
      secrets: { DATABASE_URL: database.urlFor('postgres'), BACKUP_KEY: KEY, RESTORE_KEY: offline.key },
      vars: { BACKUP_RECIPIENT: offline.recipient },
    };
    const run = async (workflow, repo) =>
      expect((await runner.runWorkflow(workflow, repo, options)).warnings).toEqual([]);

    let withSnapshot;
    for (const workflow of workflowsIn('README.md')) {
      const [snapshot, rotate] = ['snapshot', 'rotate'].map((command) => inputsOf(workflow, command));
      let repo = withSnapshot;
      if (snapshot) {
        repo = withSnapshot = await runner.repository({
          main: [backupAt(daysAfter(-9), { 'README.md': 'Shop' })],
        });
      } else if (rotate) {
        repo = await runner.repository({ [rotate.source ?? 'main']: nightly(40) });
      }
      await run(completed(workflow), repo);

      if (rotate) expect(repo.days('daily').at(-1)).toBe(NOW.slice(0, 10));
      if (rotate && !snapshot) expect(repo.days('daily').length).toBeLessThan(40);
      if (snapshot) {
        const restore = restoreStep({ source: snapshot.source, key: `${KEY}\n${offline.key}` });
        await run(workflowOf([restore, findRowIn('restored')]), repo);
      }
    }
    expect(withSnapshot).toBeDefined();
  });
});
