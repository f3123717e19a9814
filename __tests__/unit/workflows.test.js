import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { ACTION_INPUT_NAMES, INPUTS } from '../../src/inputs/table.js';
import { ACTION, PROJECT } from '../support/run.js';
import { workflowsIn } from '../support/workflow.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const inFolder = (folder) => readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`);
const REUSABLE = parse(read('.github/workflows/rotate.yml')).on.workflow_call;

// The keys of other people's actions that are used here, as their own action.yml files spell them.
const OTHERS_INPUTS = {
  'actions/checkout': ['repository', 'ref', 'path', 'fetch-depth', 'persist-credentials'],
  'actions/setup-node': ['node-version', 'package-manager-cache'],
  'mamba-org/setup-micromamba': [],
  'actions/upload-artifact': ['name', 'path', 'retention-days'],
  'actions/create-github-app-token': [
    'client-id',
    'private-key',
    'owner',
    'repositories',
    'permission-contents',
  ],
};

const snippets = ['README.md', ...inFolder('docs')].flatMap((page) =>
  workflowsIn(page).map((yaml, index) => [`${page} #${index + 1}`, yaml]),
);
const workflows = [
  ...[...inFolder('.github/workflows'), ...inFolder('examples').filter((name) => name.endsWith('.yml'))].map(
    (name) => [name, read(name)],
  ),
  ...snippets,
];

const isOurs = (uses = '') => /^(OWNER|\.)\/git-backup-rotator(@v1)?$/.test(uses);
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

async function faultsOf(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const faults = context.errors.getErrors().map(({ message }) => message);
  const requireInput = (what, used, known) =>
    faults.push(...used.filter((name) => !known.includes(name)).map((name) => `unknown ${what} ${name}`));

  const { on, jobs } = parse(content);
  const declared = { ...on.workflow_call?.inputs, ...on.workflow_dispatch?.inputs };
  requireInput('input', namesIn(content, /\binputs\.([\w-]+)/g), Object.keys(declared));
  if (on.workflow_call) {
    requireInput('secret', namesIn(content, /\bsecrets\.([\w-]+)/g), Object.keys(on.workflow_call.secrets));
  }
  for (const job of Object.values(jobs)) {
    requireInput('key', Object.keys(job.with ?? {}), Object.keys(REUSABLE.inputs));
    requireInput('secret', Object.keys(job.secrets ?? {}), Object.keys(REUSABLE.secrets));
    for (const { id, uses, run, with: given = {} } of job.steps ?? []) {
      requireInput(
        'key',
        Object.keys(given),
        isOurs(uses) ? Object.keys(ACTION.inputs) : (OTHERS_INPUTS[uses?.split('@')[0]] ?? []),
      );
      if (isOurs(uses)) {
        requireInput(
          'output',
          namesIn(content, new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g')),
          Object.keys(ACTION.outputs),
        );
      }
      if (run?.includes('${{')) faults.push('an expression is expanded in a script');
    }
  }
  return faults;
}

test.each(workflows)('%s is sound', async (_, content) => {
  expect(await faultsOf(content)).toEqual([]);
});

test.each([
  ['runs-on:', 'run-on:', /Unexpected value 'run-on'/],
  ['name: ${{ inputs.undo-point }}', 'nmae: x', /unknown key nmae/],
  ['inputs.policy', 'inputs.polcy', /unknown input polcy/],
  ['steps:', 'steps:\n      - run: echo ${{ inputs.policy }}', /expanded in a script/],
])('the check notices %j changed to %j', async (from, to, fault) => {
  expect((await faultsOf(read('examples/manual-trim.yml').replace(from, () => to))).join()).toMatch(fault);
});

test('action.yml is sound, and has the inputs and defaults of the code', () => {
  const { context } = parseAction(
    { name: 'action.yml', content: read('action.yml') },
    new NoOperationTraceWriter(),
  );
  expect(context.errors.getErrors()).toEqual([]);
  expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/index.js' });
  expect(Object.keys(ACTION.inputs)).toEqual(ACTION_INPUT_NAMES);
  for (const name of ACTION_INPUT_NAMES) {
    expect(ACTION.inputs[name].default).toBe(INPUTS[name].actionDefault ?? INPUTS[name].default);
  }
});

test('the reusable workflow takes every input of rotate', () => {
  const taken = Object.keys({ ...REUSABLE.inputs, ...REUSABLE.secrets });
  const ofRotate = ACTION_INPUT_NAMES.filter((name) => INPUTS[name].commands.includes('rotate'));
  expect(taken).toEqual(expect.arrayContaining(ofRotate));
});

test('the reusable workflow hands on all its inputs and secrets, to the action of its own commit', () => {
  const { steps } = parse(read('.github/workflows/rotate.yml')).jobs.rotate;
  const [checkout, action] = steps.filter(({ uses }) => uses);
  expect(checkout.with).toMatchObject({
    repository: '${{ job.workflow_repository || inputs.action-repository }}',
    ref: '${{ job.workflow_sha || inputs.action-ref }}',
  });
  expect(action.uses).toBe(`./${checkout.with.path}`);
  for (const name of Object.keys(REUSABLE.inputs).filter((input) => !/^(runs-on$|action-)/.test(input))) {
    expect(action.with[name]).toContain(`inputs.${name}`);
  }
  for (const name of Object.keys(REUSABLE.secrets)) expect(action.with[name]).toContain(`secrets.${name}`);
});
