import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { Gitea, GITEA_URL } from './gitea.js';
import { GIT_ENV, Repo, writeFiles } from './repo.js';
import { NODE, PROJECT, runProgram } from './run.js';
import { hasTools, IS_ROOT, RUNNER_TOOLS, UNSHARE } from './tools.js';

export const OUR_REPOSITORY = 'OWNER/git-backup-rotator';

const URLS = {
  GITHUB_SERVER_URL: GITEA_URL,
  GITHUB_API_URL: `${GITEA_URL}/api/v1`,
  GITHUB_GRAPHQL_URL: `${GITEA_URL}/api/graphql`,
};
const ACT_FLAGS = [
  ...['--json', '--platform=ubuntu-latest=-self-hosted', '--container-daemon-socket=-', '--pull=false'],
  ...['--action-offline-mode', '--no-cache-server', '--github-instance=127.0.0.1:3000'],
  ...['--cache-server-addr=127.0.0.1', '--artifact-server-addr=127.0.0.1'],
];

/** Scripts in the place of other people's actions, which cannot be downloaded here. */
const STAND_INS = {
  'actions/checkout@v6': {
    inputs: ['repository', 'ref', 'path'],
    run: `git init -q "$path" && cd "$path"
      git fetch -q --depth=1 "\${GITHUB_SERVER_URL/:\\/\\//://tester:$GITEA_TOKEN@}/$repository" "$ref"
      git checkout -q FETCH_HEAD`,
  },
  'actions/upload-artifact@v6': { inputs: ['name', 'path'], run: 'cp "$path" "$ARTIFACTS/$name"' },
  'actions/create-github-app-token@v3': { inputs: [], run: 'echo "token=$GITEA_TOKEN" >> "$GITHUB_OUTPUT"' },
};

function standIn({ inputs, run }) {
  const each = (value) => Object.fromEntries(inputs.map((name) => [name, value(name)]));
  return stringify({
    name: 'Stand-in',
    inputs: each((name) => ({ description: name })),
    outputs: { token: { value: '${{ steps.script.outputs.token }}' } },
    runs: {
      using: 'composite',
      steps: [{ id: 'script', shell: 'bash', run, env: each((name) => `\${{ inputs.${name} }}`) }],
    },
  });
}

/** act and Gitea, in a network namespace that has only loopback: act calls out at every start, whatever its flags. */
class Runner {
  #holder;
  #actions = {};
  #repositories = 0;

  async start() {
    this.root = mkdtempSync(join(tmpdir(), 'rotator-runner-'));
    // The namespace lasts until this process loses its input.
    const [program, ...args] = [...UNSHARE, 'sh', '-c', '/bin/ip link set lo up && echo ready && exec cat'];
    this.#holder = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    const [said] = await Promise.race([once(this.#holder.stdout, 'data'), once(this.#holder, 'exit')]);
    if (String(said) !== 'ready\n') throw new Error('No network namespace could be made.');
    const asUser = IS_ROOT ? [] : ['--user', '--preserve-credentials'];
    this.enter = ['nsenter', `--target=${this.#holder.pid}`, '--net', ...asUser];

    this.gitea = new Gitea('gitea', this.enter);
    await this.gitea.open();
    this.#actions[`${OUR_REPOSITORY}@v1`] = this.#copyOfAction();
    for (const [name, script] of Object.entries(STAND_INS)) {
      this.#actions[name] = writeFiles(this.#folder(), { 'action.yml': standIn(script) });
    }
  }

  async stop() {
    await this.gitea?.stop();
    this.#holder.stdin.end();
    rmSync(this.root, { recursive: true });
  }

  #folder() {
    return mkdtempSync(join(this.root, 'folder-'));
  }

  /** A folder for PATH, with Node and these shell scripts. */
  #programs(scripts) {
    const bin = this.#folder();
    // Nothing here may install anything on the machine of the tests.
    for (const [name, script] of Object.entries({ sudo: 'exit 1', ...scripts })) {
      chmodSync(join(writeFiles(bin, { [name]: `#!/bin/sh\n${script}\n` }), name), 0o755);
    }
    symlinkSync(process.env.NODE24 ?? NODE, join(bin, 'node'));
    return bin;
  }

  #copyOfAction() {
    const copy = this.#folder();
    for (const name of ['action.yml', 'dist', '.github']) {
      cpSync(join(PROJECT, name), join(copy, name), { recursive: true });
    }
    return copy;
  }

  async #push(local, repo, ...refs) {
    const { status, log } = await runProgram([...this.enter, 'git', 'push', repo.url, ...refs], {
      cwd: local.path,
      env: GIT_ENV,
    });
    if (status !== 0) throw new Error(log);
  }

  /** A new repository on Gitea, with these backups on each of these branches. */
  async repository(branches = {}, owner = 'acme') {
    const repo = this.gitea.create(`${owner}/shop-${++this.#repositories}`);
    const local = Repo.create(this.#folder());
    for (const [branch, backups] of Object.entries(branches)) local.add(backups, branch);
    if (Object.keys(branches).length > 0) await this.#push(local, repo, '--all');
    return repo;
  }

  /** Puts the action on Gitea, for a workflow that checks it out. */
  async publishAction() {
    const local = Repo.create(this.#copyOfAction(), { bare: false });
    local.git('add', '.');
    local.git('commit', '-qm', 'Release');
    await this.#push(local, this.gitea.create(OUR_REPOSITORY), 'main:refs/tags/v1');
  }

  /**
   * Runs a workflow's text in a repository. `now` reaches each step of the action as that input.
   * `programs` are shell scripts that come first on PATH.
   */
  async tryWorkflow(text, repo, { secrets, vars, inputs, env, now, programs } = {}) {
    const [home, bin, temp] = [this.#folder(), this.#programs(programs), this.#folder()];
    const checkout = Repo.create(writeFiles(this.#folder(), { '.github/workflows/it.yml': text }), {
      bare: false,
    });
    checkout.git('add', '.');
    checkout.git('commit', '-qm', 'Add the workflow');
    // The workflow runs as it is, so the time is set where the action starts.
    writeFiles(home, { 'clock.cjs': `process.env.INPUT_NOW ||= '${now ?? ''}';` });
    // Under load, act can lose what a step prints just before it ends.
    writeFiles(home, { 'linger.sh': "unset BASH_ENV; trap 'sleep 0.2' EXIT" });
    const artifacts = join(home, 'artifacts');
    mkdirSync(artifacts);

    const flags = (flag, values = {}) =>
      Object.entries(values).map(([name, value]) => `--${flag}=${name}=${value}`);
    const { token } = this.gitea;
    const context = {
      ...URLS,
      GITHUB_REPOSITORY: repo.slug,
      GITHUB_REPOSITORY_OWNER: repo.slug.split('/')[0],
    };
    const command = [
      ...['act', /workflow_dispatch/.test(text) ? 'workflow_dispatch' : 'schedule', ...ACT_FLAGS],
      ...flags('local-repository', this.#actions),
      // act overwrites the server's URLs unless they come as flags.
      ...flags('env', {
        ...context,
        GITEA_TOKEN: token,
        ARTIFACTS: artifacts,
        NODE_OPTIONS: `--require=${home}/clock.cjs`,
        BASH_ENV: join(home, 'linger.sh'),
        ...env,
      }),
      ...flags('secret', { GITHUB_TOKEN: token, ...secrets }),
      ...flags('var', vars),
      ...flags('input', inputs),
    ];
    // act hands its own environment to every step, so this one is bare.
    const { status, stdout, stderr } = await runProgram([...this.enter, ...command], {
      cwd: checkout.path,
      env: {
        ...URLS,
        PATH: `${bin}:${process.env.PATH}`,
        HOME: home,
        TMPDIR: temp,
        GIT_CONFIG_NOSYSTEM: '1',
        ACT_DISABLE_VERSION_CHECK: '1',
        DOCKER_HOST: `unix://${home}/none.sock`,
      },
    });
    return { status, artifacts, ...readLog(stdout + stderr) };
  }

  /** Runs a script as a user would on their own machine, with the command line installed and Gitea as their GitHub. */
  async shell(script, { home, env, programs }) {
    const bin = this.#programs(programs);
    symlinkSync(join(PROJECT, 'bin', 'git-backup-rotator.js'), join(bin, 'git-backup-rotator'));
    const result = await runProgram([...this.enter, 'bash', '-ec', script], {
      cwd: home,
      env: {
        ...URLS,
        PATH: `${bin}:${process.env.PATH}`,
        HOME: home,
        GIT_CONFIG_NOSYSTEM: '1',
        GITHUB_TOKEN: this.gitea.token,
        ...env,
      },
    });
    if (result.status !== 0) throw new Error(`The script failed:\n${result.log}`);
    return result;
  }

  async runWorkflow(text, repo, options) {
    const result = await this.tryWorkflow(text, repo, options);
    if (result.status !== 0) throw new Error(`The workflow failed:\n${result.log}`);
    return result;
  }
}

function readLog(output) {
  const lines = output.match(/.+/g).map((line) => (line.startsWith('{') ? JSON.parse(line) : { msg: line }));
  const given = (name) => lines.filter(({ command }) => command === name);
  return {
    log: lines.map(({ msg }) => msg.trimEnd()).join('\n'),
    warnings: given('warning').map(({ arg }) => arg),
    errors: given('error').map(({ arg }) => arg),
    /** Of each name, the last that a step set. */
    outputs: Object.fromEntries(given('set-output').map(({ name, arg }) => [name, arg])),
  };
}

/** A block of tests that share one runner. Where a tool for that is missing, they are skipped. */
export function describeWithRunner(name, defineTests) {
  (hasTools(...RUNNER_TOOLS) ? describe : describe.skip)(name, () => {
    const runner = new Runner();
    beforeAll(() => runner.start());
    afterAll(() => runner.stop());
    defineTests(runner);
  });
}
