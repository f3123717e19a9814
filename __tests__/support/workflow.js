import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { PROJECT } from './run.js';

const OUR_ACTION = 'OWNER/git-backup-rotator@v1';

export const readExample = (name) => readFileSync(join(PROJECT, 'examples', `${name}.yml`), 'utf8');

export const workflowOf = (steps) =>
  stringify({ on: 'workflow_dispatch', jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } });

/** A page's blocks of code in one language. */
export const blocksIn = (page, language) =>
  readFileSync(join(PROJECT, page), 'utf8').match(
    new RegExp(`(?<=^\`\`\`${language}\n)[^]*?(?=^\`\`\`)`, 'gm'),
  ) ?? [];

/** A page's YAML, with each bare list of steps, or of the action's inputs, put into a workflow. */
export const workflowsIn = (page) =>
  blocksIn(page, 'yaml').map((yaml) => {
    const parsed = parse(yaml);
    if (parsed.jobs) return yaml;
    return workflowOf(Array.isArray(parsed) ? parsed : [{ uses: OUR_ACTION, with: parsed }]);
  });

export const stepsOf = (workflow) => Object.values(parse(workflow).jobs).flatMap(({ steps = [] }) => steps);

/** A step that restores the newest backup to the folder "restored". */
export const restoreStep = (inputs) => ({
  uses: OUR_ACTION,
  with: { command: 'restore', path: 'restored', ...inputs },
});
