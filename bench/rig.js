// @ts-check
// Runs the contenders of a scenario against a host on loopback, and measures them.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { basic, Host, TOKEN } from '../__tests__/support/host.js';
import { GIT_ENV, KIB, Repo } from '../__tests__/support/repo.js';
import { Machine, PROJECT, runProgram } from '../__tests__/support/run.js';
import { freePort, waitFor } from '../__tests__/support/servers.js';
import { sizeOf } from './changes.js';
import { floor, LINK, RESTIC, ROUND_TRIP_MS } from './contenders.js';
import { Link } from './link.js';

/** @import { Contender, Figures, Scenario } from './types.js' */

const root = mkdtempSync(join(tmpdir(), 'git-backup-rotator-bench-'));
// Under root, a database server runs as another user.
chmodSync(root, 0o755);
const host = await Host.start(join(root, 'host'));
const mirrorHost = await Host.start(join(root, 'mirror-host'));
const machine = new Machine(join(root, 'machine'), host);
const [data, cwd, restic] = [join(root, 'data'), join(root, 'work'), join(root, 'served', 'restic')];
const [mirror, resticMirror] = [new Repo(join(mirrorHost.root, 'mirror.git')), `${restic}-mirror`];
const [memoryFile, outputFile, callsFile] = [
  join(root, 'memory'),
  join(root, 'outputs'),
  join(root, 'calls'),
];
const [prepared, repo] = [new Repo(join(host.root, 'prepared.git')), new Repo(join(host.root, 'copy.git'))];
/** @type {Scenario['prepare'] | undefined} */
let preparedBy;

for (const folder of [join(root, 'served'), mirrorHost.root]) mkdirSync(folder, { recursive: true });
const resticUrl = `http://127.0.0.1:${await freePort()}`;
const rclone = spawn(
  'rclone',
  [
    'serve',
    'restic',
    '--cache-objects=false',
    '--config=',
    `--addr=${new URL(resticUrl).host}`,
    join(root, 'served'),
  ],
  { stdio: 'ignore' },
);
await waitFor(() => fetch(resticUrl));
const farUrl = await new Link(ROUND_TRIP_MS).proxyTo(host.url);
const link = new Link(LINK.roundTripMs, LINK.bitsPerSecond);
const linked = {
  host: await link.proxyTo(host.url),
  mirror: await link.proxyTo(mirrorHost.url),
  restic: await link.proxyTo(resticUrl),
};

// The checks run the command line too.
Object.assign(process.env, machine.env);

/** A folder with a `git` that notes each call. */
const countingBin = join(root, 'bin');
const realGit = execFileSync('sh', ['-c', 'command -v git']).toString().trim();
mkdirSync(countingBin);
writeFileSync(join(countingBin, 'git'), `#!/bin/sh\necho >> "${callsFile}"\nexec "${realGit}" "$@"\n`, {
  mode: 0o755,
});

export async function tearDown() {
  rclone.kill();
  for (const each of [host, mirrorHost]) await each.stop();
  remove(root);
}

/**
 * The figures of each contender, by name. Times are medians, and memory is the worst.
 * @param {string} name @param {Scenario} scenario
 */
export async function runScenario(name, scenario) {
  if (preparedBy !== scenario.prepare) {
    remove(prepared.path, data);
    host.create('prepared');
    mkdirSync(data);
    execFileSync(process.execPath, [join(PROJECT, 'bench', 'prepare.js'), name, prepared.path, data]);
    preparedBy = scenario.prepare;
  }
  const field = scenario.contenders.map((contender) => ({ contender, runs: /** @type {Figures[]} */ ([]) }));
  // In turns, so that a slow minute of the machine hits them all.
  for (let round = 0; round < scenario.rounds; round++) {
    for (const [index, { contender, runs }] of field.entries()) {
      if (round >= (contender.rounds ?? scenario.rounds)) continue;
      if (index === 0 || !scenario.isSequence) copyRepositories();
      const { env = {}, stop } = scenario.serve?.(data) ?? {};
      try {
        const figures = await measure(contender, scenario, env);
        if (round === 0) await check(contender, scenario, env);
        runs.push({ ...figures, grown: round === 0 && scenario.grows ? growth(contender) : 0 });
      } finally {
        await stop?.();
      }
    }
  }
  const results = new Map(field.map(({ contender, runs }) => [contender.name, summarise(runs)]));
  for (const [contender, figures] of Object.entries(scenario.recorded?.(data) ?? {})) {
    results.set(contender, /** @type {Figures} */ ({ ...results.get(contender), ...figures }));
  }
  return results;
}

function copyRepositories() {
  remove(repo.path, restic, mirror.path, resticMirror);
  execFileSync('cp', ['-al', prepared.path, repo.path]);
  const copies = { restic, 'restic-mirror': resticMirror, 'mirror.git': mirror.path };
  for (const [name, copy] of Object.entries(copies)) {
    if (existsSync(join(data, name))) execFileSync('cp', ['-al', join(data, name), copy]);
  }
}

/** @param {Contender} contender @param {Scenario} scenario @param {Record<string, string>} ofServer */
async function measure(contender, scenario, ofServer) {
  remove(cwd);
  mkdirSync(cwd);
  for (const file of [outputFile, callsFile]) writeFileSync(file, '');
  const env = { ...environmentOf(contender, scenario), ...ofServer };
  host.requests = [];
  link.bytes = { up: 0, down: 0 };
  // Nobody pays for writing out what the run before left in the cache.
  execFileSync('sync', ['--file-system', root]);
  const started = performance.now();
  const { status, log, moved, downloaded } = await host.measure(() =>
    runProgram(['/usr/bin/time', '-f%M', '-o', memoryFile, ...contender.command], { cwd, env }),
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${contender.name} failed:\n${log}`);
  const peakMiB = Number(readFileSync(memoryFile, 'utf8')) / KIB;
  const { up, down } = link.bytes;
  const wireSeconds = (Math.max(up, down) * 8) / LINK.bitsPerSecond;
  return {
    seconds,
    moved: scenario.isLinked ? up + down : moved,
    downloaded,
    wireSeconds,
    peakMiB,
    requests: host.requests.length,
    processes: statSync(callsFile).size,
  };
}

/** @param {Contender} contender @param {Scenario} scenario */
function environmentOf(contender, { countsProcesses, isLinked }) {
  const server = isLinked ? linked.host : contender.isFar ? farUrl : host.url;
  const mirrorUrl = `${linked.mirror.replace('//', `//x-access-token:${TOKEN}@`)}/mirror.git`;
  const URL = `${server}/copy.git`;
  const inputs = Object.entries({ repository: URL, token: TOKEN, ...contender.inputs });
  return {
    ...machine.env,
    ...GIT_ENV,
    ...Object.fromEntries(
      inputs.map(([name, value]) => [
        `INPUT_${name.toUpperCase()}`,
        value.replace('$DATA', data).replace('$MIRROR', mirrorUrl),
      ]),
    ),
    ...(countsProcesses && { PATH: countingBin + delimiter + process.env.PATH }),
    URL,
    DATA: data,
    RESTIC_REPOSITORY: isLinked ? `rest:${linked.restic}/restic` : restic,
    RESTIC_MIRROR: `rest:${linked.restic}/restic-mirror`,
    RESTIC_PASSWORD: 'bench',
    GITHUB_SERVER_URL: server,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: outputFile,
    // The peers send the token at once too, and so pay for no 401.
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `http.${server}/.extraheader`,
    GIT_CONFIG_VALUE_0: `Authorization: basic ${basic('x-access-token', TOKEN)}`,
  };
}

/** @param {Contender} contender @param {Scenario} scenario @param {Record<string, string>} env */
async function check(contender, scenario, env) {
  await host.idle();
  const report = () => {
    const [, path = ''] = /^report<<.*\n(.*)/m.exec(readFileSync(outputFile, 'utf8')) ?? [];
    return JSON.parse(readFileSync(path, 'utf8'));
  };
  if (contender !== floor) scenario.check({ repo, mirror, cwd, data, restic, contender, env, report });
}

/** @param {Contender} contender */
function growth({ name }) {
  if (name === RESTIC) return sizeOf(restic) - sizeOf(join(data, 'restic'));
  repo.git('gc', '--quiet', '--prune=now');
  return repo.size() - prepared.size();
}

/** @param {Figures[]} runs @returns {Figures} */
function summarise(runs) {
  const median = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1] ?? assert.fail('No run');
  return { ...median, peakMiB: Math.max(...runs.map((run) => run.peakMiB)), grown: runs[0]?.grown ?? 0 };
}

/** @param {string[]} paths */
function remove(...paths) {
  for (const path of paths) rmSync(path, { recursive: true, force: true });
}
