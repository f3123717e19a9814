import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { PROJECT, runProgram } from './run.js';
import { folder, machine, runAction } from './world.js';

export const readExample = (name) => readFileSync(join(PROJECT, 'examples', `${name}.yml`), 'utf8');

/** Fills in the expressions of each value, with GitHub's own evaluator. */
function expand(values = {}, context) {
  const contexts = JSON.parse(JSON.stringify(context), data.reviver);
  const evaluate = (_, text) => {
    const expression = new Parser(new Lexer(text).lex().tokens, Object.keys(context), []).parse();
    return new Evaluator(expression, contexts).evaluate().coerceString();
  };
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      String(value).replace(/\$\{\{(.*?)\}\}/g, evaluate),
    ]),
  );
}

/**
 * Runs an example's job in a new workspace: its scripts in bash, and the action through the bundle.
 * `env` has the last word, since it stands in for the job's services. Returns the result of each step.
 */
export async function runExample(name, { now, secrets = {}, inputs = {}, env = {} }) {
  const { on, jobs } = parse(readExample(name));
  const [job] = Object.values(jobs);
  const form = Object.entries(on.workflow_dispatch?.inputs ?? {}).map(([key, input]) => [
    key,
    input.default ?? '',
  ]);
  const context = { secrets, steps: {}, inputs: { ...Object.fromEntries(form), ...inputs } };
  const [cwd, GITHUB_PATH] = [folder(), join(folder(), 'path')];
  writeFileSync(GITHUB_PATH, '');

  const results = [];
  for (const step of job.steps) {
    const PATH = readFileSync(GITHUB_PATH, 'utf8').replaceAll('\n', ':') + (env.PATH ?? machine.env.PATH);
    const stepEnv = {
      ...machine.env,
      ...expand({ ...job.env, ...step.env }, context),
      ...env,
      PATH,
      GITHUB_PATH,
    };
    const result = step.run
      ? await runProgram(['bash', '-eo', 'pipefail', '-c', step.run], { cwd, env: stepEnv })
      : await runAction({ ...expand(step.with, context), now }, { cwd });
    if (result.status !== 0) throw new Error(`The step ${step.name} failed:\n${result.log}`);
    if (step.id) context.steps[step.id] = { outputs: result.outputs };
    results.push(result);
  }
  return results;
}
