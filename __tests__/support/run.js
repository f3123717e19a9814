import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { NOW } from './repo.js';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const ACTION = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));
/** The Node that runs the bundles. CI sets it to the runners' version as well. */
export const NODE = process.env.BUNDLE_NODE ?? process.execPath;

/**
 * `wrap` is a command that gets the real one as its arguments. `started` is handed the child.
 * @param {string[]} command @param {Record<string, any>} [options]
 */
export async function runProgram(command, { cwd, env, wrap = [], started } = {}) {
  const [program, ...args] = [...wrap, ...command];
  const child = spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  started?.(child);
  const [status, signal] = await once(child, 'close');
  return { status, signal, ...output, log: output.stdout + output.stderr };
}

/** A machine with a home and a temporary folder of its own, whose GitHub is a host on loopback. */
export class Machine {
  constructor(folder, host) {
    this.host = host;
    for (const name of ['home', 'temp', 'workspace', 'runs']) {
      mkdirSync((this[name] = join(folder, name)), { recursive: true });
    }
    this.env = {
      PATH: process.env.PATH,
      HOME: this.home,
      TMPDIR: this.temp,
      GIT_CONFIG_NOSYSTEM: '1',
      GITHUB_SERVER_URL: host.url,
      GITHUB_API_URL: `${host.url}/api/v3`,
    };
  }

  /** Runs the bundled action as a runner does. */
  async action(inputs = {}, { env, ...options } = {}) {
    const files = mkdtempSync(join(this.runs, 'step-'));
    const [outputFile, summaryFile] = ['output', 'summary'].map((name) => join(files, name));
    for (const file of [outputFile, summaryFile]) writeFileSync(file, '');
    const context = { '${{ github.repository }}': 'acme/backups', '${{ github.token }}': this.host.token };
    const defaults = Object.entries(ACTION.inputs).map(([name, { default: value = '' }]) => [
      name,
      context[value] ?? value,
    ]);
    const given = Object.entries({ ...Object.fromEntries(defaults), now: NOW, ...inputs });
    const result = await runProgram([NODE, join(PROJECT, ACTION.runs.main)], {
      cwd: this.workspace,
      ...options,
      env: {
        ...this.env,
        ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
        GITHUB_ACTIONS: 'true',
        GITHUB_REPOSITORY: 'acme/backups',
        GITHUB_REPOSITORY_OWNER: 'acme',
        GITHUB_OUTPUT: outputFile,
        GITHUB_STEP_SUMMARY: summaryFile,
        RUNNER_TEMP: this.temp,
        ...env,
      },
    });
    const entries = readFileSync(outputFile, 'utf8').matchAll(/^([\w-]+)<<(\S+)\n([^]*?)\n\2$/gm);
    const outputs = Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
    return {
      ...result,
      outputs,
      summary: readFileSync(summaryFile, 'utf8'),
      report: outputs.report && JSON.parse(readFileSync(outputs.report, 'utf8')),
    };
  }

  cli(args, { env, bin = 'git-backup-rotator', project = PROJECT, ...options } = {}) {
    return runProgram([NODE, join(project, 'bin', `${bin}.js`), ...args], {
      cwd: this.workspace,
      ...options,
      env: { ...this.env, GITHUB_TOKEN: this.host.token, ...env },
    });
  }
}

/** Options under which even root is held to permissions, and may not give files away. */
export const UNPRIVILEGED = {
  wrap: process.getuid() === 0 ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : [],
};
