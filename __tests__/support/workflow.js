import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { PROJECT } from './run.js';

export const readExample = (name) => readFileSync(join(PROJECT, 'examples', `${name}.yml`), 'utf8');

export const workflowOf = (steps) =>
  stringify({ on: 'workflow_dispatch', jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } });

/** A page's blocks of code in one language. */
export const blocksIn = (page, language) =>
  readFileSync(join(PROJECT, page), 'utf8').match(
    new RegExp(`(?<=^\`\`\`${language}\n)[^]*?(?=^\`\`\`)`, 'gm'),
  ) ?? [];

/** A page's YAML, with each bare list of steps put into a workflow. */
export const workflowsIn = (page) =>
  blocksIn(page, 'yaml').map((yaml) => (Array.isArray(parse(yaml)) ? workflowOf(parse(yaml)) : yaml));

export const stepsOf = (workflow) => Object.values(parse(workflow).jobs).flatMap(({ steps = [] }) => steps);

/** A step that restores the newest backup to the folder "restored". */
export const restoreStep = (inputs) => ({
  uses: 'OWNER/git-backup-rotator@v1',
  with: { command: 'restore', path: 'restored', ...inputs },
});
